//! Compiles and runs the Rust examples of the manual and the READMEs. Each page that has any is listed here.

#[cfg(test)]
mod speed_chart;

#[cfg(doctest)]
#[doc = include_str!("../../docs/attributes.md")]
struct Attributes;

#[cfg(doctest)]
#[doc = include_str!("../../docs/command.md")]
struct Command;

#[cfg(doctest)]
#[doc = include_str!("../../docs/context.md")]
struct Context;

#[cfg(doctest)]
#[doc = include_str!("../../docs/delimited.md")]
struct Delimited;

#[cfg(doctest)]
#[doc = include_str!("../../docs/editors.md")]
struct Editors;

#[cfg(doctest)]
#[doc = include_str!("../../docs/files.md")]
struct Files;

#[cfg(doctest)]
#[doc = include_str!("../../docs/languages.md")]
struct Languages;

#[cfg(doctest)]
#[doc = include_str!("../../docs/from-logos.md")]
struct FromLogos;

#[cfg(doctest)]
#[doc = include_str!("../../docs/parsers.md")]
struct Parsers;

#[cfg(doctest)]
#[doc = include_str!("../../docs/patterns.md")]
struct Patterns;

#[cfg(doctest)]
#[doc = include_str!("../../docs/recipes.md")]
struct Recipes;

#[cfg(doctest)]
#[doc = include_str!("../../docs/stages.md")]
struct Stages;

#[cfg(doctest)]
#[doc = include_str!("../../lexer-runtime/README.md")]
struct RuntimeReadme;

#[cfg(doctest)]
#[doc = include_str!("../../docs/streams.md")]
struct Streams;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../docs/tokens.md")]
struct Tokens;

#[cfg(doctest)]
#[doc = include_str!("../../docs/tutorial.md")]
struct Tutorial;
