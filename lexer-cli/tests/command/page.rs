//! docs/command.md shows what the command prints today.

use crate::Folder;

fn blocks<'p>(page: &'p str, language: &str) -> Vec<&'p str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

#[test]
fn each_session_on_the_page_is_the_real_one() {
    let page = include_str!("../../../docs/command.md").replace("\r\n", "\n");
    let (source, sessions) = (blocks(&page, "rust")[0], blocks(&page, "console"));
    assert_eq!(sessions.len(), 4);
    for session in sessions {
        let (line, shown) = session.split_once('\n').unwrap();
        let (input, arguments) = line.split_once("cargo lexer ").unwrap();
        let input = input.split('\'').nth(1).map_or(String::new(), |text| format!("{text}\n"));
        let arguments: Vec<&str> = arguments.split(' ').filter(|&it| it != "token.rs").collect();
        // The page's one mistake.
        let source =
            if shown.starts_with("error") { source.replace("[0-9]", "[9-0]") } else { source.into() };
        let ran = Folder::new(source).run_on(&arguments, input);
        assert_eq!((ran.out + &ran.errors).trim_end(), shown.trim_end(), "{line}");
    }
}
