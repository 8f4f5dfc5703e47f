//! Numbers lists of integers in order of first appearance.
//!
//! Macros run unoptimised, where this is several times quicker than `HashMap<Vec<u32>, u32>`.

/// A set of lists, each with a number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interner {
    items: Vec<u32>,
    ends: Vec<usize>,
    /// Open addressing; a slot holds a list's number plus one, or zero.
    slots: Vec<u32>,
}

impl Interner {
    /// How many lists there are.
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// The list with this number.
    pub fn get(&self, id: u32) -> &[u32] {
        let ends: &[usize] = &self.ends;
        let start = if id == 0 { 0 } else { ends[id as usize - 1] };
        &self.items[start..ends[id as usize]]
    }

    /// All lists, one after the other.
    pub fn concatenated(&self) -> &[u32] {
        &self.items
    }

    /// Where the list with this number starts in [`Interner::concatenated`].
    pub fn offset(&self, id: u32) -> usize {
        self.ends[id as usize] - self.get(id).len()
    }

    /// The list's number, if it is known.
    pub fn find(&self, list: &[u32]) -> Option<u32> {
        (!self.slots.is_empty()).then(|| self.slots[self.slot(list)])?.checked_sub(1)
    }

    /// The list's number, which is `count()` if it is new.
    pub fn intern(&mut self, list: &[u32]) -> u32 {
        if self.ends.len() * 2 >= self.slots.len() {
            self.grow();
        }
        let slot = self.slot(list);
        if self.slots[slot] == 0 {
            self.items.extend_from_slice(list);
            self.ends.push(self.items.len());
            self.slots[slot] = self.ends.len() as u32;
        }
        self.slots[slot] - 1
    }

    fn slot(&self, list: &[u32]) -> usize {
        let slots: &[u32] = &self.slots;
        let (mut hash, mut index) = (list.len() as u64, 0);
        while index < list.len() {
            hash = (hash ^ (hash >> 29) ^ list[index] as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            index += 1;
        }
        let mask = slots.len() - 1;
        let mut slot = (hash >> 32) as usize & mask;
        while slots[slot] != 0 && self.get(slots[slot] - 1) != list {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn grow(&mut self) {
        self.slots = vec![0; (self.slots.len() * 4).max(16)];
        for id in 0..self.ends.len() as u32 {
            let slot = self.slot(self.get(id));
            self.slots[slot] = id + 1;
        }
    }
}
