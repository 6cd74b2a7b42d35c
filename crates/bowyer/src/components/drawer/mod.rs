//! [`Drawer`]: a dialog at an edge of the window.

use bowyer_primitives::layer::Side;
use yew::prelude::*;

use crate::button::{ButtonSize, ButtonVariant};
use crate::dialog::{DialogClose, DialogContent, use_root};
use crate::support::icon::{self, icon};
use crate::support::overlay::OverlayProps;
use crate::support::part::classed;
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

/// A [`Dialog`](crate::dialog::Dialog) that slides in from an edge. It has a dialog's parts, with
/// [`DrawerContent`] in place of `DialogContent`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Drawer>
///         <DialogTrigger>{ "Filters" }</DialogTrigger>
///         <DrawerContent side={Side::End}>
///             <DialogTitle>{ "Filters" }</DialogTitle>
///             <DialogBody><Checkbox>{ "Only mine" }</Checkbox></DialogBody>
///         </DrawerContent>
///     </Drawer>
/// };
/// ```
#[component]
pub fn Drawer(props: &OverlayProps) -> Html {
    use_root(props, false)
}

part_props! {
    /// The props of [`DrawerContent`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct DrawerContentProps {
        /// The edge that it stands at.
        #[prop_or(Side::End)]
        pub side: Side,
        /// What takes focus when it opens, in place of its first control.
        #[prop_or_default]
        pub initial_focus: Option<NodeRef>,
        /// Its name, where it has no title.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// Keeps it open when someone presses outside. Escape and its cross still close it.
        #[prop_or_default]
        pub persistent: bool,
        /// The content, which exists only while it is open.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The `<dialog>` element of a [`Drawer`], with a cross that closes it.
#[component]
pub fn DrawerContent(props: &DrawerContentProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::DIALOG);
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::DRAWER);
    let close = use_words().get(Word::Close);
    let attrs = props.common().over(classed("bw-drawer").attr("data-side", props.side.name()));
    html! {
        <DialogContent {attrs} node_ref={&props.node_ref} initial_focus={&props.initial_focus} aria_label={&props.aria_label} persistent={props.persistent}>
            { props.children.clone() }
            <DialogClose variant={ButtonVariant::Ghost} size={ButtonSize::Icon} class="bw-drawer-close" aria_label={close}>{ icon(icon::CROSS) }</DialogClose>
        </DialogContent>
    }
}
