//! Clones and compares extras where their type allows it, without a bound that would shut out other types.
//!
//! Method lookup passes over a method whose bounds do not hold, and goes on through `Deref`.

use core::marker::PhantomData;
use core::ops::Deref;

pub struct Probe<'e, E>(&'e E, Opaque<E>);
pub struct Opaque<E>(PhantomData<E>);

impl<'e, E> Probe<'e, E> {
    #[inline(always)]
    pub fn new(extras: &'e E) -> Self {
        Probe(extras, Opaque(PhantomData))
    }
}

impl<E: Clone> Probe<'_, E> {
    #[inline(always)]
    pub fn __copy(&self) -> Option<E> {
        Some(self.0.clone())
    }
}

impl<E: PartialEq> Probe<'_, E> {
    #[inline(always)]
    pub fn __equals(&self, other: &E) -> bool {
        self.0 == other
    }
}

impl<E> Opaque<E> {
    #[inline(always)]
    pub fn __copy(&self) -> Option<E> {
        None
    }

    #[inline(always)]
    pub fn __equals(&self, _: &E) -> bool {
        false
    }
}

impl<E> Deref for Probe<'_, E> {
    type Target = Opaque<E>;

    #[inline(always)]
    fn deref(&self) -> &Opaque<E> {
        &self.1
    }
}
