//! [`Dialog`] and [`AlertDialog`].

mod content;

use bowyer_primitives::Popup;
use yew::prelude::*;

use crate::button::ButtonProps;
use crate::overlay::{OverlayHandle, OverlayProps, use_overlay};
use crate::part::expect_root;
pub use content::{DialogContent, DialogContentProps};

#[derive(Clone, PartialEq)]
struct Scope {
    overlay: OverlayHandle,
    is_alert: bool,
}

#[hook]
fn use_root(props: &OverlayProps, is_alert: bool) -> Html {
    let overlay = use_overlay(props.open, props.default_open, &props.onchange);
    html! { <ContextProvider<Scope> context={Scope { overlay, is_alert }}>{ props.children.clone() }</ContextProvider<Scope>> }
}

#[hook]
fn use_scope(part: &'static str) -> Scope {
    expect_root(use_context(), part, "Dialog")
}

/// A window that holds focus until it is closed, with the page inert behind it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Dialog>
///         <DialogTrigger>{ "Rename" }</DialogTrigger>
///         <DialogContent>
///             <DialogTitle>{ "Rename project" }</DialogTitle>
///             <DialogDescription>{ "Its address stays the same." }</DialogDescription>
///             <Field label="Name"><Input /></Field>
///             <DialogFooter><DialogClose>{ "Done" }</DialogClose></DialogFooter>
///         </DialogContent>
///     </Dialog>
/// };
/// ```
#[component]
pub fn Dialog(props: &OverlayProps) -> Html {
    use_root(props, false)
}

/// A [`Dialog`] that needs an answer, so a press outside does not close it. It has the same parts.
/// Put the safest button first, since that takes focus.
#[component]
pub fn AlertDialog(props: &OverlayProps) -> Html {
    use_root(props, true)
}

/// The dialog around this component, to open it from a menu item or close it once work is done.
///
/// # Panics
///
/// Outside a [`Dialog`] or an [`AlertDialog`].
#[hook]
pub fn use_dialog() -> OverlayHandle {
    use_scope("use_dialog()").overlay
}

/// A [`Button`](crate::button::Button) that opens its [`Dialog`].
#[component]
pub fn DialogTrigger(props: &ButtonProps) -> Html {
    use_scope("<DialogTrigger>").overlay.trigger_button(props, Popup::Dialog)
}

/// A [`Button`](crate::button::Button) that closes its [`Dialog`], unless its `onclick` prevents the default.
#[component]
pub fn DialogClose(props: &ButtonProps) -> Html {
    use_scope("<DialogClose>").overlay.close_button(props)
}

naming_part! {
    /// The heading that names a [`Dialog`].
    DialogTitle, DialogTitleProps, "h2", "bw-dialog-title bw-overlay-title", "aria-labelledby", Scope, "Dialog"
}

naming_part! {
    /// Text that is read out when a [`Dialog`] opens.
    DialogDescription, DialogDescriptionProps, "p", "bw-dialog-description bw-overlay-description", "aria-describedby", Scope, "Dialog"
}

plain_part! {
    /// A row of buttons at the end of a [`Dialog`].
    DialogFooter, DialogFooterProps, "div", "bw-dialog-footer", DIALOG
}
