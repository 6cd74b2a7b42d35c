use std::cell::RefCell;
use std::rc::Rc;

use yew::html::Scope;
use yew::{BaseComponent, Callback};

use super::message::Toast;
use super::queue::{Queue, ToastId};
use crate::support::part::expect_root;

/// What [`use_toast`](super::use_toast) returns.
#[derive(Clone, Default)]
pub struct Toaster(Rc<Shared>);

#[derive(Default)]
struct Shared {
    queue: RefCell<Queue>,
    rerender: RefCell<Callback<()>>,
}

impl PartialEq for Toaster {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Toaster {
    /// The toaster for a struct component, from its `ctx.link()`.
    ///
    /// # Panics
    ///
    /// Outside a [`ToastProvider`](super::ToastProvider).
    pub fn of<C: BaseComponent>(link: &Scope<C>) -> Self {
        expect_root(link.context(Callback::noop()), "Toaster::of()", "ToastProvider").0
    }

    /// Shows `pending` with a spinner while `work` runs, and then the toast that it gives. The work
    /// goes on if the toast is dismissed, and its result is still shown.
    ///
    /// ```
    /// use bowyer::prelude::*;
    ///
    /// # async fn upload() -> Result<u32, String> { Ok(3) }
    /// fn start(toaster: &Toaster) {
    ///     toaster.follow(Toast::new("Uploading"), async {
    ///         match upload().await {
    ///             Ok(count) => Toast::new(format!("{count} files uploaded")).tone(Tone::Success),
    ///             Err(why) => Toast::new("Upload failed").description(why).tone(Tone::Danger),
    ///         }
    ///     });
    /// }
    /// ```
    pub fn follow(
        &self,
        mut pending: Toast,
        work: impl Future<Output = Toast> + 'static,
    ) -> ToastId {
        pending.is_pending = true;
        let (id, shared) = (self.show(pending), Rc::downgrade(&self.0));
        yew::platform::spawn_local(async move {
            let result = work.await;
            if let Some(shared) = shared.upgrade() {
                Self(shared).change(|queue| queue.replace(id, result));
            }
        });
        id
    }

    /// Shows a toast, or if there are too many queues it.
    pub fn show(&self, toast: Toast) -> ToastId {
        self.change(|queue| queue.push(toast))
    }

    /// Takes a toast away, whether it is shown or waiting.
    pub fn dismiss(&self, id: ToastId) {
        self.change(|queue| queue.dismiss(id));
    }

    pub(super) fn change<T>(&self, change: impl FnOnce(&mut Queue) -> T) -> T {
        let result = change(&mut self.queue().borrow_mut());
        self.0.rerender.borrow().emit(());
        result
    }

    pub(super) fn queue(&self) -> &RefCell<Queue> {
        &self.0.queue
    }

    pub(super) fn render_with(&self, rerender: Callback<()>) {
        self.0.rerender.replace(rerender);
    }
}
