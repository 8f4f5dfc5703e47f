//! A scanner's context in little room. A context itself has room for `max_depth` levels.

use alloc::vec::Vec;

use crate::context::{Context, Stacked};
use crate::private::State;

pub(super) struct Checkpoint<S: State> {
    modes: Packed<S::Modes>,
    layout: Packed<S::Layout>,
    last_token: S::LastToken,
    empties: S::Empties,
}

#[derive(Clone)]
struct Packed<Part: Stacked>(Part::Top, Vec<Part::Level>);

impl<Part: Stacked> Packed<Part> {
    fn new(part: &Part) -> Self {
        let (top, levels) = part.split();
        Packed(top, levels.to_vec())
    }

    fn set(&mut self, part: &Part) {
        let (top, levels) = part.split();
        self.0 = top;
        self.1.clear();
        self.1.extend_from_slice(levels);
    }
}

impl<S: State> Checkpoint<S> {
    pub fn new(Context { modes, layout, last_token, empties }: &Context<S>) -> Self {
        let (last_token, empties) = (last_token.clone(), empties.clone());
        Checkpoint { modes: Packed::new(modes), layout: Packed::new(layout), last_token, empties }
    }

    /// Like `new`, in the memory that this one has.
    pub fn set(&mut self, Context { modes, layout, last_token, empties }: &Context<S>) {
        self.modes.set(modes);
        self.layout.set(layout);
        (self.last_token, self.empties) = (last_token.clone(), empties.clone());
    }

    pub fn context(&self) -> Context<S> {
        Context {
            modes: Stacked::join(self.modes.0, &self.modes.1),
            layout: Stacked::join(self.layout.0, &self.layout.1),
            last_token: self.last_token.clone(),
            empties: self.empties.clone(),
        }
    }
}

impl<S: State> Clone for Checkpoint<S> {
    fn clone(&self) -> Self {
        Checkpoint::new(&self.context())
    }
}
