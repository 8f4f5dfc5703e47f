//! `cargo lexer explain`: the stages of a lexer, and why each token of a text wins.

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{value_parser, Arg, ArgAction, ArgMatches, Command};
use lexer_inspect::automata::{Automata, Stage};
use lexer_inspect::text::{quoted, quoted_start};
use lexer_inspect::{Lexer, Token, Why};

use crate::failure::Failure;
use crate::source::{self, values, Source};
use crate::terminal::printable;

pub fn command() -> Command {
    let stages = Stage::NAMED.map(|(name, _)| name).into_iter().chain(["plan", "code"]).collect::<Vec<_>>();
    let graph = |id: &'static str| {
        Arg::new(id).long(id).action(ArgAction::SetTrue).group("graph").conflicts_with("input")
    };
    let rule =
        Arg::new("rule").long("rule").value_name("VARIANT").action(ArgAction::Append).value_delimiter(',');
    let input = Arg::new("input").long("input").value_name("TEXT").value_parser(value_parser!(OsString));
    source::command("explain")
        .about("Show each stage of the automaton, or why each token of a text wins")
        .args([
            input
                .allow_hyphen_values(true)
                .help("Say why each token of TEXT wins; with `--stage`, also the states on the way"),
            Arg::new("stage").long("stage").value_name("STAGE").value_parser(stages).help("Only this stage"),
            rule.help("Only the rules of these variants, or with `skip` the skips"),
            graph("dot").help("A graph for Graphviz, by default of the minimal DFA"),
            graph("mermaid").help("The same for Mermaid"),
        ])
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode, Failure> {
    let lexer = Source::read(matches)?.only_lexer()?;
    let rules = chosen_rules(&lexer, matches)?;
    let automata = rules.as_ref().map_or_else(|| lexer.automata(), |rules| lexer.automata_of(rules));
    let (name, input) =
        (matches.get_one::<String>("stage").map(String::as_str), matches.get_one::<OsString>("input"));
    let (stage, is_graph) =
        (name.and_then(Stage::named), matches.get_flag("dot") || matches.get_flag("mermaid"));
    let shown = stage.unwrap_or(Stage::Minimal);
    let refusal = |problems: &[_]| {
        let note = rules.as_ref().map(|_| "note: that is with only the rules of `--rule`".to_owned());
        problems.iter().map(|it| automata.describe(it)).chain(note).collect::<Vec<_>>().join("\n")
    };

    let mut out = Vec::new();
    match name {
        Some(name) if is_graph && stage.is_none() => {
            return Err(format!("`--stage {name}` is text, and has no graph").into())
        }
        Some("code") if rules.is_some() => {
            return Err("`--stage code` shows the whole enum, so it takes no `--rule`".to_owned().into())
        }
        Some("code") => out.extend(lexer.code()?.bytes()),
        None if input.is_some() => {}
        _ if is_graph => {
            let graph = automata.graph(shown).map_err(refusal)?;
            out.extend(if matches.get_flag("dot") { graph.dot() } else { graph.mermaid() }.bytes());
        }
        _ => {
            // A stage that cannot be built is a failure, not a line of the output.
            automata.count(shown).map_err(refusal)?;
            match (name, stage) {
                (None, _) => automata.write_report(&mut out)?,
                (_, Some(stage)) => automata.write_stage(&mut out, stage)?,
                (Some(_), None) => automata.write_plan(&mut out)?,
            }
        }
    }
    if let Some(text) = input.map(|it| it.as_encoded_bytes()) {
        let stage = stage.map(|stage| (&automata, stage));
        write_tokens(&mut out, &lexer, text, rules.as_deref(), stage)?;
    }
    io::stdout().write_all(printable(&String::from_utf8_lossy(&out)).as_bytes())?;
    Ok(ExitCode::SUCCESS)
}

/// None stands for all.
fn chosen_rules(lexer: &Lexer, matches: &ArgMatches) -> Result<Option<Vec<usize>>, String> {
    let mut names: Vec<&str> =
        lexer.rules().iter().map(|rule| rule.variant.as_deref().unwrap_or("skip")).collect();
    let wanted: Vec<&str> = values(matches, "rule").collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(name)) {
        names.dedup();
        return Err(format!("no rule is on a variant `{unknown}`\nhelp: choose from {}", names.join(", ")));
    }
    Ok((!wanted.is_empty()).then(|| (0..names.len()).filter(|&rule| wanted.contains(&names[rule])).collect()))
}

/// With `rules`, only the tokens at which one of them matches.
fn write_tokens(
    out: &mut Vec<u8>,
    lexer: &Lexer,
    text: &[u8],
    rules: Option<&[usize]>,
    stage: Option<(&Automata, Stage)>,
) -> Result<(), Failure> {
    let tokens = lexer
        .tokens_of_bytes(text)
        .map_err(|_| "`--input` is not UTF-8, and this lexer reads a `str`".to_owned())?;
    let length_before = out.len();
    for token in tokens {
        let why = lexer.why(text, &token);
        if rules.is_some_and(|rules| why.attempts.iter().all(|attempt| !rules.contains(&attempt.rule))) {
            continue;
        }
        out.extend((!out.is_empty()).then_some(b'\n'));
        write_why(out, lexer, text, &token, &why)?;
        let steps = stage.and_then(|(automata, stage)| automata.steps(stage, text, &token).ok());
        for step in steps.into_iter().flatten() {
            let states: Vec<String> = step.vertices.iter().map(u32::to_string).collect();
            writeln!(
                out,
                "  after {}: {}",
                quoted_start(&text[token.span.start..step.offset]),
                states.join(", ")
            )?;
        }
    }
    if out.len() == length_before {
        writeln!(
            out,
            "{} has no token{}",
            quoted(text),
            if rules.is_some() { " at which these rules match" } else { "s" }
        )?;
    }
    Ok(())
}

fn write_why(out: &mut Vec<u8>, lexer: &Lexer, text: &[u8], token: &Token, why: &Why) -> io::Result<()> {
    let (span, situation) =
        (token.span.clone(), why.situation.as_ref().map_or(String::new(), |it| format!(", {it}")));
    writeln!(
        out,
        "{span:?} {}: {}{situation}",
        quoted_start(&text[span.clone()]),
        lexer.kind_name(token.kind)
    )?;
    let rows = why
        .attempts
        .iter()
        .map(|it| (lexer.rules()[it.rule].describe(), quoted_start(&text[span.start..it.end]), it.outcome));
    let rows: Vec<_> = rows.collect();
    let rule_width = rows.iter().map(|row| row.0.chars().count()).max().unwrap_or(0);
    let text_width = rows.iter().map(|row| row.1.chars().count()).max().unwrap_or(0);
    for (rule, matched, outcome) in rows {
        writeln!(out, "  {rule:rule_width$}  matches {matched:text_width$}  and {outcome}")?;
    }
    why.reasons.iter().try_for_each(|reason| writeln!(out, "  {reason}"))
}
