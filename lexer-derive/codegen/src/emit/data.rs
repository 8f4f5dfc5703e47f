//! Tables as literals.

use lexer_automata::plan::ByteMachine;
use lexer_automata::{pack, CaptureAutomaton, Encoding, Tables};
use proc_macro2::{Ident, Literal, Span, TokenStream};

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub fn table(tables: &Tables) -> TokenStream {
    let encoding = match tables.classes.encoding {
        Encoding::Bytes => code!(Bytes),
        Encoding::Ascii => code!(Ascii),
        Encoding::Unicode => code!(Unicode),
    };
    let (class_lists, lists) = (fields(&tables.classes.lists()), fields(&tables.lists()));
    let stops = Literal::byte_string(&tables.stops);
    let [count, first_test, first_branch, first_conditional, tracked] = [
        tables.classes.count,
        tables.first_test,
        tables.first_branch,
        tables.first_conditional,
        tables.tracked,
    ]
    .map(number);
    code! {
        __rt::Table {
            classes: __rt::Classes { encoding: __rt::Encoding::#encoding, count: #count, #class_lists },
            first_test: #first_test,
            first_branch: #first_branch,
            first_conditional: #first_conditional,
            tracked: #tracked,
            stops: #stops,
            #lists
        }
    }
}

/// With `for_edits` it records how far scans read.
pub fn memory_type(tables: &Tables, for_edits: bool) -> TokenStream {
    if tables.tracked == 0 {
        return code!(());
    }
    let (words, tests) = (number(tables.tracked.div_ceil(64)), number(tables.tests_run_far.into()));
    let memory = code!(__rt::FailedScans<#words, #tests>);
    if for_edits {
        code!(__rt::Reaching<#memory>)
    } else {
        memory
    }
}

pub fn captures(automaton: &CaptureAutomaton) -> TokenStream {
    let CaptureAutomaton { starts, next, on_step, on_end, programs, .. } = automaton;
    let lists = fields(&[
        ("starts", starts),
        ("next", next),
        ("on_step", on_step),
        ("on_end", on_end),
        ("programs", programs),
    ]);
    code!(__rt::Captures { #lists })
}

pub fn byte_machine(ByteMachine { steps, first_settled, codes }: &ByteMachine) -> TokenStream {
    let (steps, first_settled, codes) = (Literal::byte_string(steps), number(*first_settled), ints(codes));
    code!(__rt::ByteMachine { steps: #steps, first_settled: #first_settled, codes: #codes })
}

pub fn ints(values: &[u32]) -> TokenStream {
    let (width, bytes) = pack(values);
    let (width, bytes) = (number(width), Literal::byte_string(&bytes));
    code!(__rt::Ints(#width, #bytes))
}

fn fields(lists: &[(&str, &[u32])]) -> TokenStream {
    let names = lists.iter().map(|(name, _)| Ident::new(name, Span::mixed_site()));
    let values = lists.iter().map(|(_, values)| ints(values));
    code!(#(#names: #values,)*)
}
