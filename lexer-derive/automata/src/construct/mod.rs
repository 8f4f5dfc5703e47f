//! From pattern trees to automata: the textbook's constructions, a file each.

pub mod alphabet;
pub mod captures;
pub mod determinise;
pub mod dfa;
pub mod followpos;
pub mod minimise;
pub mod neighbour;
pub mod nfa;
pub mod ordered;
pub mod pattern_list;
pub mod resolve;
pub mod subset;
