//! A count of elementary steps, by which tests bound an algorithm's work without timing it.

#[cfg(test)]
thread_local!(static STEPS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });

/// Compiles to nothing outside the tests.
#[inline(always)]
pub fn count_steps(_steps: usize) {
    #[cfg(test)]
    STEPS.set(STEPS.get() + _steps);
}

/// The result of `work`, and the steps that it took on this thread.
#[cfg(test)]
pub fn with_steps<T>(work: impl FnOnce() -> T) -> (T, usize) {
    let before = STEPS.get();
    (work(), STEPS.get() - before)
}
