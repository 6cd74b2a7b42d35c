//! Loading a panel's content, apart from showing it.

use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::pin::Pin;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::prelude::*;

type Loading = Pin<Box<dyn Future<Output = Result<Html, String>>>>;

/// Makes the future that gives an [`AsyncTabPanel`](crate::tabs::AsyncTabPanel) its content.
#[derive(Clone)]
pub struct Loader(Rc<dyn Fn() -> Loading>);

impl Loader {
    /// A loader from a function that is called for each attempt. Its error is shown as text.
    pub fn new<F, E>(load: impl Fn() -> F + 'static) -> Self
    where
        F: Future<Output = Result<Html, E>> + 'static,
        E: Display,
    {
        Self(Rc::new(move || {
            let loading = load();
            Box::pin(async { loading.await.map_err(|error| error.to_string()) })
        }))
    }
}

impl PartialEq for Loader {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl ImplicitClone for Loader {}

/// The content of one panel, which outlives the visits to it.
#[derive(Default)]
pub(super) struct Job {
    pub(super) result: RefCell<Option<Result<Html, String>>>,
    pub(super) onfinish: RefCell<Callback<()>>,
    running: Cell<bool>,
    /// A result counts only if no later attempt has begun.
    attempt: Cell<u32>,
}

impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Job {
    /// Starts loading, unless there is a result or one is on its way.
    pub(super) fn ensure(self: &Rc<Self>, loader: &Loader) {
        if self.result.borrow().is_some() || self.running.replace(true) {
            return;
        }
        let (job, attempt, loading) = (Rc::downgrade(self), self.attempt.get(), loader.0());
        wasm_bindgen_futures::spawn_local(async move {
            let result = loading.await;
            if let Some(job) = job.upgrade().filter(|job| job.attempt.get() == attempt) {
                job.running.set(false);
                job.result.replace(Some(result));
                job.onfinish.borrow().emit(());
            }
        });
    }

    /// Forgets the result, and disowns any that is on its way.
    pub(super) fn forget(&self) {
        self.attempt.set(self.attempt.get().wrapping_add(1));
        self.running.set(false);
        self.result.take();
    }

    pub(super) fn has_failed(&self) -> bool {
        matches!(*self.result.borrow(), Some(Err(_)))
    }
}
