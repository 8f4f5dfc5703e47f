//! Patterns in, minimal DFA out.
