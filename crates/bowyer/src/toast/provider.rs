use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::queue::Queue;
use super::region::Region;
use super::{Toast, ToastId};
use crate::part::expect_root;

/// What [`use_toast`] returns.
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

part_props! {
    /// The props of [`ToastProvider`]. Those that every part takes go on the toasts' region.
    #[derive(Clone, PartialEq, Properties)]
    pub struct ToastProviderProps {
        /// How many toasts are shown at once.
        #[prop_or(3)]
        pub limit: usize,
        /// The region's name.
        #[prop_or(AttrValue::Static("Notifications"))]
        pub aria_label: AttrValue,
        /// The name of each toast's cross.
        #[prop_or(AttrValue::Static("Dismiss"))]
        pub dismiss_label: AttrValue,
        /// What is announced after the label of a toast's action.
        #[prop_or(AttrValue::Static("Press F8 to reach it."))]
        pub action_hint: AttrValue,
        /// The app.
        #[prop_or_default]
        pub children: Html,
    }
}

impl ToastProviderProps {
    pub(super) fn region(&self) -> crate::part::Common<'_> {
        self.common()
    }
}

/// Gives the components inside it [`use_toast`], and shows their toasts.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Save() -> Html {
///     let toaster = use_toast();
///     let onclick = move |_| {
///         toaster.show(Toast::new("Saved").tone(Tone::Success).action("Undo", |()| {}));
///     };
///     html! { <Button {onclick}>{ "Save" }</Button> }
/// }
///
/// let _ = html! { <ToastProvider><Save /></ToastProvider> };
/// ```
#[component]
pub fn ToastProvider(props: &ToastProviderProps) -> Html {
    let toaster = Toaster::clone(&use_ref(Toaster::default));
    toaster.queue().borrow_mut().limit = props.limit;
    // A waiting toast's action may hold a handle to the queue, and so keep both alive.
    use_effect_with(toaster.clone(), |toaster| {
        let toaster = toaster.clone();
        move || drop(toaster.queue().take())
    });
    html! {
        <ContextProvider<Toaster> context={toaster.clone()}>
            { props.children.clone() }
            <Region {toaster} options={ToastProviderProps { children: Html::default(), ..props.clone() }} />
        </ContextProvider<Toaster>>
    }
}

/// Raises toasts.
///
/// # Panics
///
/// Outside a [`ToastProvider`].
#[hook]
pub fn use_toast() -> Toaster {
    expect_root(use_context(), "use_toast()", "ToastProvider")
}
