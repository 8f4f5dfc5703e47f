//! Where an engine keeps its window, which has 26 kB. A text that needs none does not pay for clearing it.

use super::window::Window;

pub trait Place: Default + Send + Sync {
    /// The window, which is made when it is first asked for.
    fn window(&mut self) -> Option<&mut Window>;
}

/// For a lexer without `bulk`.
impl Place for () {
    #[inline(always)]
    fn window(&mut self) -> Option<&mut Window> {
        None
    }
}

#[derive(Default)]
pub struct Inline(Option<Window>);

impl Place for Inline {
    #[inline]
    fn window(&mut self) -> Option<&mut Window> {
        if self.0.is_none() {
            self.0 = Some(Window::EMPTY);
        }
        self.0.as_mut()
    }
}

/// It keeps the stack small, also where an unoptimised build copies what it moves.
#[cfg(feature = "alloc")]
#[derive(Default)]
pub struct OnHeap(Option<alloc::boxed::Box<Window>>);

#[cfg(feature = "alloc")]
impl Place for OnHeap {
    #[inline]
    fn window(&mut self) -> Option<&mut Window> {
        #[cold]
        fn new() -> alloc::boxed::Box<Window> {
            alloc::boxed::Box::new(Window::EMPTY)
        }
        Some(self.0.get_or_insert_with(new))
    }
}
