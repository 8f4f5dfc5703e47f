//! Counts reads of the input, so that tests can show linear time without a clock.

#[cfg(feature = "__count_steps")]
std::thread_local!(static STEPS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) });

/// Notes one read. A macro, so that it costs unoptimised builds nothing either.
macro_rules! count_step {
    () => {
        #[cfg(feature = "__count_steps")]
        $crate::engine::steps::add_one();
    };
}
pub(crate) use count_step;

#[cfg(feature = "__count_steps")]
pub(crate) fn add_one() {
    STEPS.set(STEPS.get() + 1);
}

/// This thread's reads since the last call.
#[cfg(feature = "__count_steps")]
pub fn take() -> u64 {
    STEPS.take()
}
