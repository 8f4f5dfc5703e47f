//! Default priorities of patterns that mix UTF-8 with other bytes, which random grammars leave out.

use lexer_test_support::oracle::Oracle;
use lexer_test_support::product::lower;
use lexer_test_support::spec::{Literal, Rule, Spec};

#[test]
fn a_run_counts_characters_if_all_of_it_is_utf8_and_bytes_if_not() {
    for (pattern, priority) in [
        (&b"\xC3\xA9a"[..], 4),
        (b"\xC3\xA9a\xFF", 8),
        (b"\xFFa\xC3\xA9", 8),
        (b"\xC3\xA9[ab]\xFF", 6),
        (b"(?i)\xC3\xA9a\xFF", 6),
        (b"(?i)\xC3\xA9-\xFF", 8),
    ] {
        let spec = Spec::new(true, vec![Rule::new(Literal::Bytes(pattern.to_vec()), false)]);
        assert_eq!(lower(&spec).expect("a valid pattern").rules[0].priority, priority, "{spec}");
        assert_eq!(Oracle::new(&spec).expect("a valid pattern").judges[0].rank.0, priority, "{spec}");
    }
}
