//! Keys that work anywhere in the gallery, the canvas included.

use bowyer::prelude::*;
use bowyer::primitives::dom;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::Visit;

pub(super) const SEARCH: &str = "bws-search";
pub(super) const DRAWER: &str = "bws-drawer-trigger";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shortcut {
    Search,
    Previous,
    Next,
    Panels,
}

impl Shortcut {
    pub(crate) const ALL: [Self; 4] = [Self::Search, Self::Previous, Self::Next, Self::Panels];

    pub(crate) fn of(key: &KeyboardEvent) -> Option<Self> {
        // A form's autofill sends a plain event of this name.
        key.dyn_ref::<KeyboardEvent>()
            .filter(|key| !key.default_prevented() && !key.shift_key())?;
        let uses_arrows = dom::target(key)
            .is_some_and(|target| dom::matches(&target, "select, [role=combobox], :read-write"));
        Some(match (key.ctrl_key() || key.meta_key(), key.alt_key(), key.key().as_str()) {
            (true, false, "k") => Self::Search,
            (true, false, ".") => Self::Panels,
            (false, true, "ArrowUp") if !uses_arrows => Self::Previous,
            (false, true, "ArrowDown") if !uses_arrows => Self::Next,
            _ => return None,
        })
    }

    fn help(self) -> (&'static str, &'static str) {
        match self {
            Self::Search => ("Ctrl K", "Search"),
            Self::Previous => ("Alt ↑", "Previous story"),
            Self::Next => ("Alt ↓", "Next story"),
            Self::Panels => ("Ctrl .", "Go to the panels"),
        }
    }

    pub(super) fn run(self, visit: &Visit) {
        let find = |selector: &str| dom::find_all(&gloo::utils::body(), selector).next();
        match self {
            Self::Search => match find(&format!("#{SEARCH}")) {
                Some(search) => dom::focus(&search),
                None => find(&format!("#{DRAWER}"))
                    .iter()
                    .for_each(|drawer| drawer.unchecked_ref::<HtmlElement>().click()),
            },
            Self::Panels => {
                find(".bws-panels [role=tab][aria-selected=true]").iter().for_each(dom::focus);
            }
            Self::Previous | Self::Next => {
                let targets = visit.gallery.targets();
                let at = targets
                    .iter()
                    .position(|target| Some(target) == visit.resolved.target.as_ref());
                let next = at.and_then(|at| {
                    targets.get(at.checked_add_signed(if self == Self::Next { 1 } else { -1 })?)
                });
                next.iter().for_each(|next| visit.open(&next.address()));
            }
        }
    }
}

#[component]
pub(super) fn ShortcutHelp() -> Html {
    html! {
        <Popover>
            <PopoverTrigger variant={ButtonVariant::Ghost} size={ButtonSize::Small} class="bws-help">{ "Keyboard shortcuts" }</PopoverTrigger>
            <PopoverContent side={Side::Top} aria_label="Keyboard shortcuts">
                <dl class="bws-shortcuts">
                    for (keys, does) in Shortcut::ALL.map(Shortcut::help) {
                        <dt>{ does }</dt>
                        <dd><kbd>{ keys }</kbd></dd>
                    }
                </dl>
            </PopoverContent>
        </Popover>
    }
}
