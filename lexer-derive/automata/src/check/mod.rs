//! What an automaton shows about its grammar: mistakes, and the states that could cost linear time.

pub mod circles;
pub mod lookahead;
pub mod order;
pub mod overrun;
pub mod problem;
pub mod rules;
