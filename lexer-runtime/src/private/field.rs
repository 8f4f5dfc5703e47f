//! Fills a field from text: by `FromStr` if its type has that, and else by `From`.
//!
//! `String` has both, so no impl can choose. Method lookup can: it passes over a method whose bounds do
//! not hold, and goes on through `Deref`. So `Field::<T>::NEW.__way()` is the first way that fits `T`.

use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

pub struct Parsed;
pub struct Converted;

pub struct Field<T>(OptionalField<T>);
pub struct OptionalField<T>(PhantomData<fn() -> T>);
pub struct OtherField;

impl<T> Field<T> {
    pub const NEW: Self = Field(OptionalField(PhantomData));
}

impl<T: FromStr> Field<T> {
    #[inline(always)]
    pub fn __way(&self) -> Parsed {
        Parsed
    }
}

impl<T: FromStr> OptionalField<Option<T>> {
    #[inline(always)]
    pub fn __way(&self) -> Parsed {
        Parsed
    }
}

impl OtherField {
    #[inline(always)]
    pub fn __way(&self) -> Converted {
        Converted
    }
}

impl<T> Deref for Field<T> {
    type Target = OptionalField<T>;

    #[inline(always)]
    fn deref(&self) -> &OptionalField<T> {
        &self.0
    }
}

impl<T> Deref for OptionalField<T> {
    type Target = OtherField;

    #[inline(always)]
    fn deref(&self) -> &OtherField {
        &OtherField
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot fill a field of type `{Self}` from the matched text",
    label = "is neither `{Slice}` nor `FromStr`",
    note = "give the rule a callback that returns it, make the field `{Slice}` or a `Cow`, `Box`, `Rc` or `Arc` of that text, or implement `FromStr` if the type is yours"
)]
pub trait FromSlice<Slice, Way>: Sized {
    fn from_slice(way: Way, slice: Slice) -> Option<Self>;
}

/// The slice itself, and what holds one: `Cow`, `Box`, `Rc` and `Arc`, which this crate cannot name.
#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized, T: From<&'s S> + Deref<Target = S>> FromSlice<&'s S, Converted> for T {
    #[inline(always)]
    fn from_slice(_: Converted, slice: &'s S) -> Option<Self> {
        Some(slice.into())
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromSlice<&str, Parsed> for T {
    #[inline]
    fn from_slice(_: Parsed, slice: &str) -> Option<Self> {
        slice.parse().ok()
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromSlice<&[u8], Parsed> for T {
    #[inline]
    fn from_slice(_: Parsed, slice: &[u8]) -> Option<Self> {
        core::str::from_utf8(slice).ok()?.parse().ok()
    }
}

/// These only keep the impls of [`FromGroup`] apart, and are inferred from the field's type.
pub enum Bare {}
pub enum InOption {}

#[diagnostic::on_unimplemented(
    message = "cannot fill a field of type `{Self}` from its group",
    label = "is neither `{Slice}` nor `FromStr`",
    note = "make the field `{Slice}`, a `Cow`, `Box`, `Rc` or `Arc` of that text, a type that is `FromStr`, or an `Option` of one of these"
)]
pub trait FromGroup<Slice, Way, Shape>: Sized {
    fn from_group(way: Way, group: Option<Slice>) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<Slice, Way, T: FromSlice<Slice, Way>> FromGroup<Slice, Way, Bare> for T {
    #[inline(always)]
    fn from_group(way: Way, group: Option<Slice>) -> Option<Self> {
        T::from_slice(way, group?)
    }
}

#[diagnostic::do_not_recommend]
impl<Slice, Way, T: FromSlice<Slice, Way>> FromGroup<Slice, Way, InOption> for Option<T> {
    #[inline(always)]
    fn from_group(way: Way, group: Option<Slice>) -> Option<Self> {
        FromOptionalGroup::from_group(way, group)
    }
}

#[diagnostic::on_unimplemented(
    message = "this field's group may be absent from a match, so `{Self}` cannot hold it",
    label = "needs to be an `Option`",
    note = "make the field an `Option` of `{Slice}` or of a type that is `FromStr`, or make the group part of every match"
)]
pub trait FromOptionalGroup<Slice, Way>: Sized {
    fn from_group(way: Way, group: Option<Slice>) -> Option<Self>;
}

impl<Slice, Way, T: FromSlice<Slice, Way>> FromOptionalGroup<Slice, Way> for Option<T> {
    #[inline(always)]
    fn from_group(way: Way, group: Option<Slice>) -> Option<Self> {
        match group {
            Some(slice) => T::from_slice(way, slice).map(Some),
            None => Some(None),
        }
    }
}
