//! Async work of which only the latest counts.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::time::Duration;

use futures_util::future::{AbortHandle, Abortable};
use yew::html::ImplicitClone;
use yew::prelude::*;

/// An async function as a prop.
///
/// ```
/// use bowyer_primitives::AsyncCallback;
///
/// let double = AsyncCallback::new(async |number: u32| number * 2);
/// # let _ = double.call(2);
/// ```
pub struct AsyncCallback<Input, Output>(Callback<Input, Pin<Box<dyn Future<Output = Output>>>>);

impl<Input: 'static, Output: 'static> AsyncCallback<Input, Output> {
    /// Wraps an async function or closure.
    pub fn new(function: impl AsyncFn(Input) -> Output + 'static) -> Self {
        let function = Rc::new(function);
        Self(Callback::from(move |input| {
            let function = function.clone();
            Box::pin(async move { function(input).await }) as Pin<Box<dyn Future<Output = Output>>>
        }))
    }

    /// Starts it.
    pub fn call(&self, input: Input) -> impl Future<Output = Output> + use<Input, Output> {
        self.0.emit(input)
    }
}

impl<Input, Output> Clone for AsyncCallback<Input, Output> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<Input, Output> ImplicitClone for AsyncCallback<Input, Output> {}

impl<Input, Output> PartialEq for AsyncCallback<Input, Output> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

/// Work that is running. Dropping this drops its future, so no stale answer can arrive.
///
/// ```
/// use bowyer_primitives::Task;
/// use yew::prelude::*;
///
/// #[hook]
/// fn use_search(text: String) {
///     use_effect_with(text, |text| {
///         let text = text.clone();
///         let task = Task::after(200, async move { println!("look for {text}") });
///         move || drop(task)
///     });
/// }
/// ```
#[must_use]
pub struct Task {
    handle: AbortHandle,
    has_begun: Rc<Cell<bool>>,
}

impl Task {
    /// Runs work after a delay. Starting a new task in place of the last on each key debounces it.
    pub fn after(delay_ms: u32, work: impl Future<Output = ()> + 'static) -> Self {
        let ((handle, registration), has_begun) =
            (AbortHandle::new_pair(), Rc::new(Cell::new(delay_ms == 0)));
        let (begun, work): (_, Pin<Box<dyn Future<Output = ()>>>) =
            (has_begun.clone(), Box::pin(work));
        let delayed = async move {
            if delay_ms > 0 {
                yew::platform::time::sleep(Duration::from_millis(delay_ms.into())).await;
            }
            begun.set(true);
            work.await;
        };
        yew::platform::spawn_local(async { _ = Abortable::new(delayed, registration).await });
        Self { handle, has_begun }
    }

    /// Whether its delay is over.
    pub fn has_begun(&self) -> bool {
        self.has_begun.get()
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.handle.abort();
    }
}
