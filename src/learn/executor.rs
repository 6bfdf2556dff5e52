//! What long work needs from its surroundings: threads, and somewhere to report progress.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Lends threads to long work and hears how far it has come. Results never depend on the executor.
pub trait Executor: Sync {
    /// Calls `job` once with each number below `count`, in any order, and waits for all calls.
    fn run(&self, count: usize, job: &(dyn Fn(usize) + Sync)) {
        (0..count).for_each(job);
    }

    /// Hears that `done` of the `total` steps of `stage` are finished.
    fn report(&self, _stage: &str, _done: usize, _total: usize) {}
}

/// An executor with one thread that reports nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct SingleThread;

impl Executor for SingleThread {}

/// The results of `job(0)` to `job(count - 1)`.
pub(crate) fn run_all<T: Send + Sync>(
    executor: &dyn Executor,
    count: usize,
    job: impl Fn(usize) -> T + Sync,
) -> Vec<T> {
    let results: Vec<OnceLock<T>> = (0..count).map(|_| OnceLock::new()).collect();
    executor.run(count, &|index| {
        results[index].get_or_init(|| job(index));
    });
    let finished = results.into_iter().map(OnceLock::into_inner).enumerate();
    finished
        .map(|(index, result)| result.unwrap_or_else(|| job(index)))
        .collect()
}

/// Counts the steps of one stage, from any thread.
pub(crate) struct Progress<'a> {
    executor: &'a dyn Executor,
    stage: &'a str,
    done: AtomicUsize,
    total: usize,
}

impl<'a> Progress<'a> {
    pub(crate) fn start(executor: &'a dyn Executor, stage: &'a str, total: usize) -> Self {
        executor.report(stage, 0, total);
        Self {
            executor,
            stage,
            done: AtomicUsize::new(0),
            total,
        }
    }

    pub(crate) fn step(&self) {
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        self.executor.report(self.stage, done, self.total);
    }
}
