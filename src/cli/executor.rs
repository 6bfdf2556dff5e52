//! Threads and a progress bar for long work.

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::progress;

/// Runs jobs on the thread pool, and shows one stage after another on a bar.
pub struct Terminal(ProgressBar);

impl Terminal {
    pub fn new() -> Self {
        Self(progress::bar("starting", Some(1)))
    }
}

impl regraft::Executor for Terminal {
    fn run(&self, count: usize, job: &(dyn Fn(usize) + Sync)) {
        (0..count).into_par_iter().for_each(job);
    }

    fn report(&self, stage: &str, done: usize, total: usize) {
        if done == 0 {
            self.0.reset();
            self.0.set_message(stage.to_owned());
            self.0.set_length(total as u64);
        }
        self.0.set_position(done as u64);
    }
}
