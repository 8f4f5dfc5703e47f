//! What a cursor takes where a parser names some kinds.

/// Some kinds of token: one kind, an array of kinds, or a set that `kind_set = ..` generates.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not name kinds of this lexer",
    note = "pass a variant of the enum that `kind = ..` generates, an array of them, or a set of `kind_set = ..`"
)]
pub trait KindSet<Kind>: Copy {
    /// Lets a cursor that skips nothing leave out the work.
    #[doc(hidden)]
    const IS_ALWAYS_EMPTY: bool = false;

    /// Whether the kind is among them.
    fn has(self, kind: Kind) -> bool;
}

impl<Kind: Copy + PartialEq> KindSet<Kind> for Kind {
    #[inline(always)]
    fn has(self, kind: Kind) -> bool {
        self == kind
    }
}

impl<Kind: Copy + PartialEq, const LEN: usize> KindSet<Kind> for [Kind; LEN] {
    const IS_ALWAYS_EMPTY: bool = LEN == 0;

    #[inline(always)]
    fn has(self, kind: Kind) -> bool {
        self.contains(&kind)
    }
}
