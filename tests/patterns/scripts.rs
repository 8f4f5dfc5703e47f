//! Direct code tests several characters of a word at once. It must stop where a plain loop does.

use lexer_runtime::Lexer;

/// Has characters of every length, and bounds inside a block of 64 and at each end of a length.
fn is_letter(character: char) -> bool {
    matches!(character, 'a'..='z' | '\u{80}' | 'α'..='ω' | '\u{7FF}'..='\u{800}' | '\u{905}'..='\u{963}'
        | '\u{4E00}'..='\u{9FA5}' | '\u{D7FF}' | '\u{E000}' | '\u{FFFF}'..='\u{10000}' | '\u{20000}'..='\u{20010}')
}

#[derive(Lexer, Debug, PartialEq)]
enum Mixed {
    #[regex(r"[a-z\x80α-ω\u{7FF}\u{800}\u{905}-\u{963}\u{4E00}-\u{9FA5}\u{D7FF}\u{E000}\u{FFFF}\u{10000}\u{20000}-\u{20010}]+")]
    Word,
}

/// Each loop has characters of one length only.
#[derive(Lexer, Debug, PartialEq)]
enum Apart {
    #[regex("[α-ω]+")]
    Greek,
    #[regex(r"[\u{4E00}-\u{9FA5}]+")]
    Han,
    #[regex(r"[\u{20000}-\u{20010}]+")]
    RareHan,
}

/// Longer than what direct code reads at once.
const PADDING: &str = "                                                  ";

#[track_caller]
fn check<Token>(text: &str, is_in_word: impl Fn(char) -> bool)
where
    Token: for<'s> Lexer<'s, Source = str, Extras: Default>,
{
    let mut scanner = Token::lexer(text);
    assert!(matches!(scanner.next(), Some(Ok(_))), "{text:?}");
    let end = text.find(|character| !is_in_word(character)).unwrap_or(text.len());
    assert_eq!(scanner.span(), 0..end, "{text:?}");
}

#[test]
fn every_character_continues_a_word_or_ends_it() {
    for character in ('\0'..='\u{10100}').chain('\u{1FFF0}'..='\u{20020}').chain([char::MAX]) {
        let count = 1 + character as usize % 19;
        for letter in ["α", "中"] {
            check::<Mixed>(&format!("{}{character}{letter}{PADDING}", letter.repeat(count)), is_letter);
        }
    }
}

/// Words of one letter, then of another, then any character, at the end of the text and far from it.
fn texts(first: char) -> Vec<String> {
    let mut texts = Vec::new();
    for second in ['a', 'β', 'क', '文', '\u{20001}'] {
        for (firsts, seconds) in (1..20).flat_map(|firsts| (0..12).map(move |seconds| (firsts, seconds))) {
            let word = first.to_string().repeat(firsts) + &second.to_string().repeat(seconds);
            for end in ["", ".", "é", "。", "🦀"] {
                texts.extend([format!("{word}{end}"), format!("{word}{end}{first}{PADDING}")]);
            }
        }
    }
    texts
}

#[test]
fn a_word_may_mix_characters_of_all_lengths() {
    for first in ['a', 'α', '中', '\u{20000}'] {
        texts(first).iter().for_each(|text| check::<Mixed>(text, is_letter));
    }
}

#[test]
fn a_word_in_one_script_ends_where_another_starts() {
    for script in ['α'..='ω', '\u{4E00}'..='\u{9FA5}', '\u{20000}'..='\u{20010}'] {
        for text in texts(*script.start()) {
            check::<Apart>(&text, |character| script.contains(&character));
        }
    }
}
