use std::cell::RefCell;
use std::rc::Rc;

use yew::Callback;

use super::message::Toast;
use super::queue::{Queue, ToastId};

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
