//! Fills a field from text. `How` only keeps the impls apart, and is inferred from the field's type.

use core::marker::PhantomData;
use core::str::FromStr;

pub enum AsIs {}
pub enum Parsed {}
pub struct Optional<How>(PhantomData<How>);

#[diagnostic::on_unimplemented(
    message = "cannot fill a field of type `{Self}` from the matched text",
    label = "is neither `{Slice}` nor `FromStr`",
    note = "give the rule a callback that returns it, such as `|lex| lex.slice().into()`, make the field `{Slice}`, or implement `FromStr` if the type is yours"
)]
pub trait FromSlice<Slice, How>: Sized {
    fn from_slice(slice: Slice) -> Option<Self>;
}

impl<'s, S: ?Sized> FromSlice<&'s S, AsIs> for &'s S {
    #[inline(always)]
    fn from_slice(slice: &'s S) -> Option<Self> {
        Some(slice)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromSlice<&str, Parsed> for T {
    #[inline]
    fn from_slice(slice: &str) -> Option<Self> {
        slice.parse().ok()
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromSlice<&[u8], Parsed> for T {
    #[inline]
    fn from_slice(slice: &[u8]) -> Option<Self> {
        core::str::from_utf8(slice).ok()?.parse().ok()
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot fill a field of type `{Self}` from its group",
    label = "is neither `{Slice}` nor `FromStr`",
    note = "make the field `{Slice}`, a type that is `FromStr`, or an `Option` of either"
)]
pub trait FromGroup<Slice, How>: Sized {
    fn from_group(group: Option<Slice>) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<Slice, How, T: FromSlice<Slice, How>> FromGroup<Slice, (How,)> for T {
    #[inline(always)]
    fn from_group(group: Option<Slice>) -> Option<Self> {
        T::from_slice(group?)
    }
}

#[diagnostic::do_not_recommend]
impl<Slice, How, T: FromSlice<Slice, How>> FromGroup<Slice, Optional<How>> for Option<T> {
    #[inline(always)]
    fn from_group(group: Option<Slice>) -> Option<Self> {
        FromOptionalGroup::from_group(group)
    }
}

#[diagnostic::on_unimplemented(
    message = "this field's group may be absent from a match, so `{Self}` cannot hold it",
    label = "needs to be an `Option`",
    note = "make the field an `Option` of `{Slice}` or of a type that is `FromStr`, or make the group part of every match"
)]
pub trait FromOptionalGroup<Slice, How>: Sized {
    fn from_group(group: Option<Slice>) -> Option<Self>;
}

impl<Slice, How, T: FromSlice<Slice, How>> FromOptionalGroup<Slice, How> for Option<T> {
    #[inline(always)]
    fn from_group(group: Option<Slice>) -> Option<Self> {
        match group {
            Some(slice) => T::from_slice(slice).map(Some),
            None => Some(None),
        }
    }
}
