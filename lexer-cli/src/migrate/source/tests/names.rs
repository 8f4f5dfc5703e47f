use super::{assert_moves, assert_stays, moved_package, new_text, plan};

#[test]
fn imports_and_their_uses_are_renamed() {
    assert_moves(
        "use logos::{Lexer, Logos, Span}; #[derive(Logos)] enum T {} fn f<'s, T: Logos<'s>>(l: Lexer<T>) { Lexer::new(l); }",
        "use lexer_runtime::{Lexer, Scanner, Span}; #[derive(Lexer)] enum T {} fn f<'s, T: Lexer<'s>>(l: Scanner<T>) { Scanner::new(l); }",
    );
}

#[test]
fn paths_are_renamed_wherever_they_stand() {
    assert_moves(
        "fn f<'a>(l: &'a ::logos::Lexer<T>, m: &mut ::logos :: /* c */ Lexer<T>) -> <T as ::logos::Logos>::Error { m!(logos::skip) }",
        "fn f<'a>(l: &'a ::lexer_runtime::Scanner<T>, m: &mut ::lexer_runtime :: /* c */ Scanner<T>) -> <T as ::lexer_runtime::Lexer>::Error { m!(lexer_runtime::skip) }",
    );
}

#[test]
fn nested_groups_and_aliases_are_followed() {
    assert_moves(
        "use {std::{fmt, io}, logos::{self, source::{Chunk}, {Lexer as L, Logos as Lexer}}};",
        "use {std::{fmt, io}, lexer_runtime::{self, source::{Chunk}, {Scanner as L, Lexer}}};",
    );
}

#[test]
fn an_alias_of_the_crate_stays_and_is_followed() {
    for import in ["use logos as lg;", "use logos::{self as lg};", "extern crate logos as lg;"] {
        let new = import.replace("logos", "lexer_runtime");
        assert_moves(
            &format!("{import} use lg::Logos; type A = lg::Lexer<T>;"),
            &format!("{new} use lg::Lexer; type A = lg::Scanner<T>;"),
        );
    }
    let [_, user] = moved_package([
        ("src/lib.rs", "pub use logos as lg;"),
        ("src/a.rs", "type A = crate::lg::Lexer<T>;"),
    ]);
    assert_eq!(user, "type A = crate::lg::Scanner<T>;");
}

#[test]
fn the_manifests_name_for_the_crate_is_replaced() {
    let file = ("src/lib.rs", "#[derive(lg::Logos)] #[logos(crate = lg)] enum T {} use logos::Lexer;");
    let new = "#[derive(lexer_runtime::Lexer)] #[lexer(crate = lexer_runtime)] enum T {} use logos::Lexer;";
    assert_eq!(new_text(&plan("lg", 15, &[file]), file), new);
}

#[test]
fn other_things_that_are_called_logos_stay() {
    assert_stays(
        r#"#[cfg(feature = "logos")] fn logos(logos: Logos) { logos::<u8>(a.logos); other::logos::Lexer::new(); }"#,
    );
    assert_stays("use crate::brand::logos; type A = logos::Lexer<T>;");
    assert_moves(
        "mod logos; type A = (logos::Lexer<T>, ::logos::Lexer<T>);",
        "mod logos; type A = (logos::Lexer<T>, ::lexer_runtime::Scanner<T>);",
    );
}

#[test]
fn a_users_own_lexer_stays() {
    assert_moves(
        "use logos::Logos; #[derive(Logos)] enum T {} struct Lexer<'s>(logos::Lexer<'s, T>); fn f() { Lexer(T::lexer(s)) }",
        "use lexer_runtime::Lexer as _; #[derive(lexer_runtime::Lexer)] enum T {} struct Lexer<'s>(lexer_runtime::Scanner<'s, T>); fn f() { Lexer(T::lexer(s)) }",
    );
    // Here an import `as _` would be unused.
    assert_moves(
        "use logos::Logos; use other::*; #[derive(Logos)] enum T {} fn f(l: Lexer<T>) {}",
        "use lexer_runtime::Lexer as Logos; use other::*; #[derive(Logos)] enum T {} fn f(l: Lexer<T>) {}",
    );
}

#[test]
fn a_users_own_scanner_stays() {
    assert_moves(
        "use logos::Lexer; struct Scanner<'s>(Lexer<'s, T>);",
        "use lexer_runtime::Scanner as Lexer; struct Scanner<'s>(Lexer<'s, T>);",
    );
}

#[test]
fn a_variant_called_lexer_is_no_clash() {
    assert_moves(
        "use logos::Lexer; enum E { #[a] Lexer(u8) } fn f(l: Lexer<T>) { E::Lexer(1) }",
        "use lexer_runtime::Scanner; enum E { #[a] Lexer(u8) } fn f(l: Scanner<T>) { E::Lexer(1) }",
    );
}

#[test]
fn an_import_reaches_only_its_block_and_modules_that_glob_it() {
    assert_moves(
        "use logos::Lexer; mod tests { use super::*; type A = Lexer<T>; }",
        "use lexer_runtime::Scanner; mod tests { use super::*; type A = Scanner<T>; }",
    );
    for rest in ["mod b { use other::*; type A = Lexer<T>; }", "mod b { type A = super::Lexer<T>; }"] {
        assert_moves(
            &format!("use logos::Lexer; {rest}"),
            &format!("use lexer_runtime::Scanner as Lexer; {rest}"),
        );
    }
    assert_moves(
        "fn f() { use logos::Lexer; } type A = Lexer<T>;",
        "fn f() { use lexer_runtime::Scanner as Lexer; } type A = Lexer<T>;",
    );
}

#[test]
fn a_public_import_keeps_its_name() {
    assert_moves(
        "pub use logos::Lexer; pub(crate) use logos::Logos;",
        "pub use lexer_runtime::Scanner as Lexer; pub(crate) use lexer_runtime::Lexer as Logos;",
    );
    assert_moves("pub use logos::*;", "pub use lexer_runtime::{Lexer as Logos, Scanner as Lexer, *};");
}

#[test]
fn no_new_name_hides_what_a_glob_exports() {
    assert_moves("pub use own::*; use logos::Logos;", "pub use own::*; use lexer_runtime::Lexer as Logos;");
}

#[test]
fn a_glob_counts_as_an_import_of_both_names() {
    assert_moves(
        "use logos::*; #[derive(Logos)] enum T {} type A = Lexer<T>;",
        "use lexer_runtime::*; #[derive(Lexer)] enum T {} type A = Scanner<T>;",
    );
    assert_moves(
        "use logos::*; #[derive(Logos)] enum T {} struct Lexer<T>(T); fn f() -> Lexer<T> { T::lexer(s) }",
        "use lexer_runtime::{Lexer as _, *}; #[derive(lexer_runtime::Lexer)] enum T {} struct Lexer<T>(T); fn f() -> Lexer<T> { T::lexer(s) }",
    );
}

#[test]
fn a_name_stays_if_a_module_in_another_file_takes_it() {
    let parent = |path: &str, child: &str| {
        let [parent, _] = moved_package([("src/lex.rs", "use logos::Lexer; mod tests;"), (path, child)]);
        parent.replace("use lexer_runtime::", "").replace("; mod tests;", "")
    };
    assert_eq!(parent("src/lex/tests.rs", "use super::*; type A = Lexer<T>;"), "Scanner as Lexer");
    assert_eq!(parent("src/lex/tests.rs", "use crate::lex::Lexer;"), "Scanner as Lexer");
    assert_eq!(parent("src/lex/tests.rs", "use super::*; struct Lexer;"), "Scanner");
    assert_eq!(parent("src/other.rs", "use own::*; type A = Lexer<T>;"), "Scanner");
}

#[test]
fn a_name_stays_if_a_macro_from_another_file_needs_it() {
    let caller = ("src/b.rs", "use logos::Logos; tokens!();");
    let [_, new] =
        moved_package([("src/a.rs", "macro_rules! tokens { () => { #[derive(Logos)] enum T {} } }"), caller]);
    assert_eq!(new, "use lexer_runtime::Lexer as Logos; tokens!();");

    let [_, new] = moved_package([
        ("src/a.rs", "macro_rules! tokens { () => { #[derive(logos::Logos)] enum T {} } }"),
        caller,
    ]);
    assert_eq!(new, "use lexer_runtime::Lexer; tokens!();");
}

#[test]
fn a_crate_that_is_exported_for_macros_is_followed() {
    assert_moves(
        "pub use logos; macro_rules! m { () => { #[derive($crate::logos::Logos)] #[logos(crate = $crate::logos)] enum T {} } }",
        "pub use lexer_runtime; macro_rules! m { () => { #[derive($crate::lexer_runtime::Lexer)] #[lexer(crate = $crate::lexer_runtime)] enum T {} } }",
    );
}

#[test]
fn macro_use_reaches_every_file() {
    let new = moved_package([
        ("src/lib.rs", "#[macro_use] extern crate logos;"),
        ("src/a.rs", "#[derive(Logos)] enum T {}"),
    ]);
    assert_eq!(new, ["#[macro_use] extern crate lexer_runtime;", "#[derive(Lexer)] enum T {}"]);
}
