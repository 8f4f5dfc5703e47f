//! The `main` of a package of generated lexers.

use std::time::Duration;

use crate::{check_every_split, check_moving_about, check_prefixes, check_reads, lex, lex_partial, Subject};
use crate::{check_lanes_on_pieces, check_random_edits, with_engine, Editor, Seen, Whole};

/// No lexer needs more than a few seconds, so this one hangs.
const PATIENCE: Duration = Duration::from_secs(120);

/// Texts longer than this are few, and are the ones on which a scanner remembers failed scans.
const LONG: usize = 100;

/// How many random edits a lexer with kinds gets, unless `LEXER_EDITS` says otherwise.
const EDITS: usize = 200;

/// Takes the index of a subject and a file of inputs as arguments. Each input in the file is a byte
/// for its task, its length in four bytes, and its text. Prints a line for each, so that the number
/// of lines tells on which input a lexer panics or crashes.
///
/// Tasks 0 and 1 print how many tokens a partial scanner gives and then the tokens, all apart by
/// tabs; 1 also runs the slow checks. Task 2, with the feature `count_steps`, prints the steps taken.
/// At the end, a lexer with kinds gets random edits, and its lanes get texts, that are made of the texts of task 0.
pub fn serve(subjects: &[Subject]) {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [index, path] = &arguments[..] else { panic!("expected an index and a path") };
    let subject = &subjects[index.parse::<usize>().expect("an index")];
    let file = std::fs::read(path).expect("a file of inputs");
    std::thread::spawn(|| {
        std::thread::sleep(PATIENCE);
        eprintln!("the lexer hangs");
        std::process::exit(1);
    });
    let (mut rest, mut pieces) = (&file[..], Vec::new());
    while let [task, a, b, c, d, ref tail @ ..] = *rest {
        let text;
        (text, rest) = tail.split_at(u32::from_le_bytes([a, b, c, d]) as usize);
        pieces.extend((task == 0 && text.len() <= LONG).then_some(text));
        match task {
            0 | 1 => println!("{}", checked_tokens(subject, text, task == 1)),
            #[cfg(feature = "count_steps")]
            2 => {
                lexer_runtime::internal::steps::take();
                lex(subject, text);
                println!("{}", lexer_runtime::internal::steps::take());
            }
            _ => panic!("this build has no task {task}"),
        }
    }
    if let Some(whole) = subject.whole.filter(|_| !pieces.is_empty()) {
        let edits =
            std::env::var("LEXER_EDITS").map_or(EDITS, |edits| edits.parse().expect("a number of edits"));
        check_random_edits(whole, &pieces, pieces.len() as u64, edits / 2);
        with_engine(Some(("portable", 170)), || check_random_edits(whole, &pieces, 0, edits / 2));
        check_lanes_on_pieces(whole, &pieces);
    }
}

fn checked_tokens(subject: &Subject, text: &[u8], thorough: bool) -> String {
    let tokens = lex(subject, text);
    let (early, _) = lex_partial(subject, text);
    assert!(tokens.starts_with(&early), "a partial scanner gives {early:?}, not the start of {tokens:?}");
    if thorough {
        check_prefixes(subject, text, &tokens);
        check_moving_about(subject, text, &tokens);
        check_every_split(subject, text, &tokens);
        subject.whole.inspect(|&whole| check_stored(whole, text, &tokens));
    } else if text.len() > LONG {
        check_reads(subject, text, &tokens, &[29, 1, 0, 70]);
    }
    let tokens: Vec<_> = tokens.iter().map(ToString::to_string).collect();
    format!("{}\t{}", early.len(), tokens.join("\t"))
}

/// `Tokens` has the scanner's tokens, and for errors the kinds that the scanner tells, if it does.
fn check_stored(lexer: Whole, text: &[u8], tokens: &[Seen]) {
    Editor::new(lexer, text, 2, 1);
    for ((kind, _), seen) in (lexer.store)(text, usize::MAX, 1).list().into_iter().zip(tokens) {
        assert!(
            kind.err().is_none_or(|kind| seen.what == "error" || seen.what == format!("{kind:?}")),
            "{kind:?} for {seen}"
        );
    }
}
