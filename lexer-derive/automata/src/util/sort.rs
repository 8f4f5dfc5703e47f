//! The crate's one sort. Every user compiles this crate, and each type that `std` sorts costs
//! as much to compile as a whole stage.

/// A stable sort.
pub(crate) fn sort_by_key<T: Clone>(items: &mut [T], key: impl Fn(&T) -> u32) {
    if items.len() < 2 {
        return;
    }
    let mut order: Vec<u64> = Vec::with_capacity(items.len());
    for item in &*items {
        order.push((key(item) as u64) << 32 | order.len() as u64);
    }
    order.sort();
    let unsorted = items.to_vec();
    for (item, place) in items.iter_mut().zip(order) {
        *item = unsorted[place as u32 as usize].clone();
    }
}

pub(crate) fn sort_as_set(items: &mut Vec<u32>) {
    sort_by_key(items, |&item| item);
    items.dedup();
}
