//! Progress reports from long calls, which the page cancels by ending their worker.

use std::cell::RefCell;

use js_sys::Function;
use wasm_bindgen::prelude::*;

use crate::Executor;

#[wasm_bindgen]
extern "C" {
    /// Hears how far long work has come.
    #[wasm_bindgen(typescript_type = "(stage: string, done: number, total: number) => void")]
    pub type Listener;
}

thread_local! {
    /// An [`Executor`] must be `Sync` and a JavaScript function is not, so the function waits here.
    static LISTENER: RefCell<Option<Function>> = const { RefCell::new(None) };
}

struct Reporting;

impl Executor for Reporting {
    fn report(&self, stage: &str, done: usize, total: usize) {
        if let Some(listener) = LISTENER.with_borrow(Clone::clone) {
            // A listener's failure is no reason to stop learning.
            let _ = listener.call3(&JsValue::NULL, &stage.into(), &done.into(), &total.into());
        }
    }
}

/// Runs `work` with an executor that reports to `listener`.
pub(super) fn reporting<T>(listener: Listener, work: impl FnOnce(&dyn Executor) -> T) -> T {
    LISTENER.set(Some(listener.unchecked_into()));
    let outcome = work(&Reporting);
    LISTENER.set(None);
    outcome
}
