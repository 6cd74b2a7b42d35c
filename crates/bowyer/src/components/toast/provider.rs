use yew::prelude::*;

use super::region::{Region, ToastProviderProps};
use super::toaster::Toaster;
use crate::support::part::expect_root;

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
