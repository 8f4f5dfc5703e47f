//! How well the tables of a real grammar compress.

use lexer_runtime::private::State;
use lexer_runtime::Lexer;

#[path = "../../examples/languages/c.rs"]
mod c;

#[test]
fn the_tables_for_c_take_a_tenth_of_one_byte_for_each_state_and_input_byte() {
    let table = <c::Token as Lexer>::State::TABLE;
    let lists = [
        &table.classes.top,
        &table.classes.middle,
        &table.classes.leaves,
        &table.neighbours,
        &table.starts,
        &table.base,
        &table.default,
        &table.check,
        &table.next,
        &table.loops,
        &table.accept,
        &table.conditional,
        &table.branches,
    ];
    let bytes: usize = lists.iter().map(|list| list.1.len()).sum::<usize>() + table.stops.len();
    let states = table.base.1.len() / table.base.0 - 1;
    println!("{states} states take {bytes} bytes");
    assert!(states > 256, "{states} states are too few for C");
    assert!(bytes * 10 <= states * 256, "{states} states take {bytes} bytes");
}
