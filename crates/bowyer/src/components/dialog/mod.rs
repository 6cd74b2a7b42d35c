//! [`Dialog`] and [`AlertDialog`].

mod body;
mod content;
mod scope;

use yew::prelude::*;

use crate::button::{ButtonProps, close_button, use_trigger};
use crate::support::overlay::{OverlayHandle, OverlayProps, use_overlay};
pub use body::{DialogBody, DialogBodyProps};
pub use content::{DialogContent, DialogContentProps};
use scope::{Scope, use_scope};

#[hook]
pub(crate) fn use_root(props: &OverlayProps, is_alert: bool) -> Html {
    let overlay = use_overlay(props.open, props.default_open, &props.onchange);
    html! { <ContextProvider<Scope> context={Scope { overlay, is_alert }}>{ props.children.clone() }</ContextProvider<Scope>> }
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

/// A [`Button`](crate::button::Button) that opens its [`Dialog`]. In a menu, it is an item.
#[component]
pub fn DialogTrigger(props: &ButtonProps) -> Html {
    let scope = use_scope("<DialogTrigger>");
    use_trigger(scope.overlay, props, true)
}

/// A [`Button`](crate::button::Button) that closes its [`Dialog`], unless its `onclick` prevents the default.
#[component]
pub fn DialogClose(props: &ButtonProps) -> Html {
    close_button(use_scope("<DialogClose>").overlay, props)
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
