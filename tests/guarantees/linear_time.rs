//! Ten times the hostile input takes about ten times the reads. Needs `--features count_steps`.

use lexer_runtime::internal::steps;
use lexer_runtime::{Lexer, Scanner};

const SMALL: usize = 2_000;

/// `run` lexes `text(n)`, which grows in proportion to `n`.
#[track_caller]
fn assert_linear(text: impl Fn(usize) -> String, run: impl Fn(&str)) {
    let [few, many] = [SMALL, 10 * SMALL].map(|n| {
        let text = text(n);
        steps::take();
        run(&text);
        steps::take()
    });
    // A vector reads 16 bytes in a step, and a mask may hold four of them.
    assert!(few >= SMALL as u64 / 64, "only {few} steps are counted");
    assert!(many <= 12 * few, "{few} steps grow to {many}");
}

fn drain<'s, Token: Lexer<'s, Source = str>>(mut scanner: Scanner<'s, Token>) {
    while scanner.next().is_some() {}
    assert_eq!(scanner.span().end, scanner.source().len());
}

macro_rules! on_backend {
    ($backend:ident) => {
        #[allow(deprecated, reason = "the derive warns that far look-ahead tests are left to the tables")]
        mod $backend {
            use super::*;

            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(backend = $backend, skip " ")]
            enum Arrows {
                #[regex("=+>")]
                Arrow,
                #[token("=")]
                Equals,
                #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
                Comment,
                #[regex("(?s)«.*?»")]
                Quoted,
                #[regex("[/*«]")]
                Mark,
                #[regex("(xx)+y|(xxx)+z|(xxxxx)+!")]
                Cycle,
                #[token("x")]
                X,
            }

            #[test]
            fn tokens_that_end_inside_a_run_of_letters() {
                #[derive(Lexer, Debug, PartialEq)]
                #[lexer(backend = $backend)]
                enum Bounded {
                    #[token("if")]
                    If,
                    #[regex("[a-z]{1,25}")]
                    Name,
                }
                #[derive(Lexer, Debug, PartialEq)]
                #[lexer(backend = $backend, matching = first)]
                enum Ordered {
                    #[token("ifelse")]
                    If,
                    #[token("return")]
                    Return,
                    #[regex("[a-z]+")]
                    Name,
                }
                let count = |text: &str| Bounded::lexer(text).filter(|it| *it == Ok(Bounded::Name)).count();
                assert_linear(|n| "a".repeat(n), |text| assert_eq!(count(text), text.len() / 25));
                let count = |text: &str| Ordered::lexer(text).filter(|it| *it == Ok(Ordered::If)).count();
                assert_linear(|n| "ifelse".repeat(n), |text| assert_eq!(count(text), text.len() / 6));
            }

            #[test]
            fn a_run_of_equals_signs() {
                assert_linear(
                    |n| "=".repeat(n),
                    |text| assert!(Arrows::lexer(text).eq(text.bytes().map(|_| Ok(Arrows::Equals)))),
                );
            }

            #[test]
            fn comments_that_never_close() {
                assert_linear(|n| "/* ".repeat(n), |text| drain(Arrows::lexer(text)));
                assert_linear(|n| "«é ".repeat(n), |text| drain(Arrows::lexer(text)));
            }

            #[test]
            fn two_kinds_of_failure_in_turn() {
                assert_linear(|n| "/* « ".repeat(n), |text| drain(Arrows::lexer(text)));
                assert_linear(
                    |n| format!("/* {}", "=".repeat(40)).repeat(n / 20),
                    |text| drain(Arrows::lexer(text)),
                );
            }

            #[test]
            fn cycles_whose_state_depends_on_where_the_scan_began() {
                assert_linear(|n| "x".repeat(n), |text| drain(Arrows::lexer(text)));
            }

            #[test]
            fn a_partial_scanner() {
                assert_linear(
                    |n| "=".repeat(n) + " =",
                    |text| assert_eq!(Scanner::<Arrows>::new_partial(text).count(), text.len() - 2),
                );
            }

            #[test]
            fn with_a_peek_before_each_token() {
                assert_linear(
                    |n| "=".repeat(n),
                    |text| {
                        let mut scanner = Arrows::lexer(text);
                        while let Some(peeked) = scanner.peek() {
                            assert_eq!(scanner.next(), Some(peeked));
                        }
                    },
                );
            }

            #[test]
            fn with_a_bump_or_a_seek_after_each_token() {
                type Move = fn(&mut Scanner<'_, Arrows>);
                let moves: [Move; 3] = [
                    |scanner| scanner.bump(1),
                    |scanner| scanner.seek(scanner.span().end + 2),
                    // Back to the token, and over it again.
                    |scanner| {
                        scanner.seek(scanner.span().start);
                        scanner.next();
                    },
                ];
                for step in moves {
                    for unit in ["=", "x", "/* "] {
                        assert_linear(
                            |n| unit.repeat(n),
                            |text| {
                                let mut scanner = Arrows::lexer(text);
                                while scanner.next().is_some() && scanner.remainder().len() > 2 {
                                    step(&mut scanner);
                                }
                            },
                        );
                    }
                }
            }

            #[derive(Lexer)]
            #[lexer(backend = $backend, skip " ")]
            enum Ahead {
                #[token("<", followed_by = "[< a]*>")]
                Generic,
                #[token("<")]
                Less,
                #[regex("a+", not_followed_by = "(a|  )*;")]
                Name,
                #[regex("[0-9]+", followed_by = "[0-9]*%")]
                Share,
                #[regex("[0-9a>;%]", priority = 0)]
                Other,
            }

            #[test]
            fn look_ahead_that_fails_far_away() {
                assert_linear(|n| "<".repeat(n), |text| drain(Ahead::lexer(text)));
                assert_linear(|n| "< a".repeat(n), |text| drain(Ahead::lexer(text)));
            }

            #[test]
            fn look_ahead_that_matches_far_away() {
                assert_linear(|n| "<".repeat(n) + ">", |text| drain(Ahead::lexer(text)));
                assert_linear(|n| "a  ".repeat(n) + ";", |text| drain(Ahead::lexer(text)));
            }

            #[test]
            fn look_ahead_at_every_length_of_a_long_match() {
                assert_linear(|n| "1".repeat(n), |text| drain(Ahead::lexer(text)));
                assert_linear(|n| "1".repeat(n) + "%", |text| drain(Ahead::lexer(text)));
                assert_linear(|n| "a".repeat(n) + ";", |text| drain(Ahead::lexer(text)));
            }

            #[test]
            fn two_far_tests_in_text_that_is_given_back() {
                #[derive(Lexer, Clone, Debug, PartialEq)]
                #[lexer(backend = $backend)]
                enum Token {
                    #[regex("<[a-z]+", followed_by = "[^>]*>")]
                    Tag,
                    #[regex("[a-z]+", followed_by = "[^=]*=")]
                    Key,
                    #[regex("<|[a-z]+", priority = 1)]
                    Text,
                }
                let tag = |length| format!("<{}", "a".repeat(length));
                assert_linear(|n| tag(100).repeat(n / 20), |text| drain(Token::lexer(text)));
                assert_linear(tag, |text| drain(Token::lexer(text)));
                assert_linear(
                    |n| tag(100).repeat(n / 20) + "=",
                    |text| {
                        let expected = vec![[Token::Text, Token::Key]; text.len() / 101].concat();
                        assert!(Token::lexer(text).flatten().eq(expected));
                    },
                );
            }

            #[test]
            fn far_tests_between_nested_fall_backs_whose_own_tests_are_short() {
                #[derive(Lexer)]
                #[lexer(backend = $backend)]
                enum Token {
                    #[token("#", followed_by = "[^!]*!")]
                    #[token("y", followed_by = "[^=]*=")]
                    Far,
                    #[regex(r"<[^;]*;|\([^,]*,", followed_by = "qq")]
                    GivenBack,
                    #[regex(".", priority = 0)]
                    Other,
                }
                let unit = format!("#<y(y{0},q{0};q", "a".repeat(100));
                assert_linear(|n| unit.repeat(n / 40), |text| drain(Token::lexer(text)));
            }

            #[test]
            fn far_tests_at_two_fixed_lengths() {
                #[derive(Lexer)]
                #[lexer(backend = $backend)]
                enum Token {
                    #[token("a", followed_by = "a*b")]
                    Short,
                    #[regex("a{100}", followed_by = "a*c")]
                    Long,
                    #[token("a")]
                    Plain,
                }
                assert_linear(|n| "a".repeat(n), |text| drain(Token::lexer(text)));
            }

            #[test]
            fn far_tests_in_fall_backs_that_nest() {
                #[derive(Lexer)]
                #[lexer(backend = $backend)]
                enum Token {
                    #[regex("w[^;,.]*", followed_by = "[^#]*#")]
                    #[regex("x[^;]*", followed_by = "[^!]*!")]
                    #[regex("y[^;,]*", followed_by = r"[^?]*\?")]
                    #[regex("a", followed_by = "[^%]*%")]
                    #[regex("b{3}", followed_by = "[^=]*=")]
                    Far,
                    #[regex(".", priority = 0)]
                    Other,
                }
                for unit in ["x_y_,_;", "x_y_w_._,_;", "xyw;bbbb"] {
                    let unit = unit.replace('_', &"a".repeat(70));
                    assert_linear(|n| unit.repeat(n / 100), |text| drain(Token::lexer(text)));
                }
            }

            #[test]
            fn a_morph_to_the_same_lexer_after_each_token() {
                assert_linear(
                    |n| "/* ".repeat(n),
                    |text| {
                        let mut scanner = Arrows::lexer(text);
                        while scanner.next().is_some() {
                            scanner = scanner.morph();
                        }
                    },
                );
            }

            #[test]
            fn two_lexers_that_take_turns_by_seeking() {
                assert_linear(
                    |n| "/* ".repeat(n),
                    |text| {
                        let (mut one, mut other) = (Arrows::lexer(text), Ahead::lexer(text));
                        while one.next().is_some() {
                            other.seek(one.span().end);
                            other.next();
                            one.seek(other.span().end);
                        }
                    },
                );
            }

            #[test]
            fn a_counted_loop_costs_its_count_and_not_the_square() {
                #[derive(Lexer)]
                #[lexer(backend = $backend)]
                enum Token {
                    #[regex("(a{200})+!|b{200}b*!|c{100}(c{200})+!")]
                    #[token("d", followed_by = "(d{200})+!")]
                    Long,
                    #[regex("[a-d]", priority = 0)]
                    Short,
                }
                for letter in ["a", "b", "c", "d"] {
                    steps::take();
                    assert_eq!(Token::lexer(&letter.repeat(SMALL)).count(), SMALL);
                    let for_each_byte = steps::take() / SMALL as u64;
                    assert!(for_each_byte < 25 * 200, "{for_each_byte} steps for each `{letter}`");
                }
            }

            #[test]
            fn look_ahead_that_waits_for_more_text_while_longer_matches_win() {
                #[derive(Lexer)]
                #[lexer(backend = $backend)]
                enum Token {
                    #[token("a", followed_by = "[ab]*;")]
                    Single,
                    #[token("ab")]
                    Pair,
                }
                assert_linear(
                    |n| "ab".repeat(n),
                    |text| assert_eq!(Scanner::<Token>::new_partial(text).count(), text.len() / 2),
                );
            }

            #[derive(Lexer)]
            #[lexer(backend = $backend, modes(Even, Odd))]
            enum Modal {
                #[token("=", then = switch(Odd))]
                #[token("=", mode = Odd, then = switch(Even))]
                Equals,
                #[regex("=+>")]
                #[regex("=+<", mode = Odd)]
                Arrow,
            }

            #[test]
            fn modes_that_fail_in_turn() {
                assert_linear(|n| "=".repeat(n), |text| drain(Modal::lexer(text)));
            }

            #[derive(Lexer)]
            #[lexer(backend = $backend)]
            enum Delimited<'s> {
                #[token("(*", nested = "*)")]
                Comment,
                #[regex("r(?<hashes>#*)'", until = "'{hashes}")]
                Raw,
                #[regex("<(?<tag>[ab]+)>", until = "{tag}")]
                Tagged,
                #[regex("@(?<head>[ab]*)(?<tail>(a|ab)*);")]
                Groups { head: &'s str, tail: &'s str },
            }

            #[test]
            fn delimiters_that_never_close() {
                assert_linear(|n| "(*".repeat(n), |text| drain(Delimited::lexer(text)));
                let almost = |n| format!("'{}", "#".repeat(n - 1)).repeat(3);
                assert_linear(
                    |n| format!("r{}'{}", "#".repeat(n), almost(n)),
                    |text| drain(Delimited::lexer(text)),
                );
            }

            #[test]
            fn a_long_closer_that_overlaps_itself() {
                let text = |n| format!("<{}b>{}", "a".repeat(n), "a".repeat(4 * n));
                assert_linear(text, |text| drain(Delimited::lexer(text)));
            }

            #[test]
            fn groups_in_a_long_token() {
                assert_linear(
                    |n| format!("@{};", "ab".repeat(n)),
                    |text| {
                        let Some(Ok(Delimited::Groups { head, tail })) = Delimited::lexer(text).next() else {
                            panic!("no groups");
                        };
                        assert_eq!((head.len(), tail), (text.len() - 2, ""));
                    },
                );
            }
        }
    };
}

on_backend!(direct);
on_backend!(table);
