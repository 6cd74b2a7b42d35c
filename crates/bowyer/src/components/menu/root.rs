use std::cell::{Cell, RefCell};
use std::rc::Rc;

use bowyer_primitives::navigation::Navigation;
use bowyer_primitives::{Reason, layer};
use yew::prelude::*;

use crate::support::host::Host;
use crate::support::overlay::{OverlayHandle, OverlayProps, use_overlay};
use crate::support::part::expect_root;

/// Where focus goes when a menu opens.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Entry {
    #[default]
    First,
    Last,
    /// To the menu itself, so that a pointer finds no item marked.
    Content,
    /// Nowhere: the pointer is only resting on a submenu's trigger.
    Stay,
}

#[derive(Default)]
pub(super) struct Entrance {
    pub(super) next: Cell<Entry>,
    /// Moves focus in. The content sets it.
    pub(super) enter: RefCell<Callback<()>>,
    pub(super) content: RefCell<NodeRef>,
}

impl PartialEq for Entrance {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) overlay: OverlayHandle,
    pub(super) entrance: Rc<Entrance>,
    /// What its trigger stands in.
    pub(super) host: Host,
    /// The menu that it is a submenu of.
    pub(super) parent: Option<Rc<Scope>>,
    /// Whether it opens at a point, and has no button.
    pub(super) is_at_point: bool,
}

impl Scope {
    pub(super) fn open(&self, entry: Entry, reason: Reason) {
        self.entrance.next.set(entry);
        match self.overlay.is_open() {
            true => self.entrance.enter.borrow().clone().emit(()),
            false => self.overlay.set(true, reason),
        }
    }

    pub(super) fn outermost(&self) -> &Self {
        self.parent.as_deref().map_or(self, Self::outermost)
    }

    /// Focus goes back first, so that a dialog which the item opens knows where to return it.
    pub(super) fn close_all(&self, reason: Reason) {
        self.overlay.set(false, reason);
        let content = self.entrance.content.borrow().cast();
        match (&self.parent, content) {
            (Some(parent), _) => parent.close_all(reason),
            (None, Some(content)) => layer::give_focus_back(&content),
            (None, None) => {}
        }
    }

    pub(super) fn bar(&self) -> Option<&Navigation> {
        if let Host::MenuBar(bar) = &self.outermost().host { Some(bar) } else { None }
    }
}

/// The menu that an item closes. One that stands in a bar has none.
#[hook]
pub(super) fn use_menu_of_item() -> Option<Scope> {
    let is_in_bar = use_context::<Host>().is_some_and(|host| matches!(host, Host::MenuBar(_)));
    use_context::<Scope>().filter(|_| !is_in_bar)
}

#[hook]
pub(super) fn use_scope(part: &'static str) -> Scope {
    expect_root(use_context(), part, "Menu")
}

/// A list of actions that opens from a button. Inside a [`MenuContent`](super::MenuContent) it is
/// a submenu, and inside a [`MenuBar`](super::MenuBar) one of the bar's menus.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Menu>
///         <MenuTrigger>{ "Actions" }</MenuTrigger>
///         <MenuContent>
///             <MenuItem onclick={|_| {}}>{ "Duplicate" }</MenuItem>
///             <MenuCheckboxItem default_checked=true>{ "Pinned" }</MenuCheckboxItem>
///             <Separator />
///             <Menu>
///                 <MenuTrigger>{ "Export" }</MenuTrigger>
///                 <MenuContent><MenuItem href="/export.csv">{ "CSV" }</MenuItem></MenuContent>
///             </Menu>
///         </MenuContent>
///     </Menu>
/// };
/// ```
#[component]
pub fn Menu(props: &OverlayProps) -> Html {
    let overlay = use_overlay(props.open, props.default_open, &props.onchange);
    let host = use_context::<Host>().unwrap_or(Host::Page);
    let parent = use_context::<Scope>().filter(|_| matches!(host, Host::Menu(..))).map(Rc::new);
    let is_cut_off = parent.as_ref().is_some_and(|parent| !parent.overlay.is_open());
    use_effect_with((is_cut_off, overlay.clone()), |(is_cut_off, overlay)| {
        if *is_cut_off {
            overlay.close();
        }
    });
    let scope =
        Scope { overlay, entrance: use_ref(Entrance::default), host, parent, is_at_point: false };
    html! { <ContextProvider<Scope> context={scope}>{ props.children.clone() }</ContextProvider<Scope>> }
}
