//! What the shortcuts do, and their help.

use bowyer::prelude::*;
use bowyer::primitives::dom;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::visit::Visit;
use crate::shortcut::Shortcut;
use crate::sidebar::SEARCH;
use crate::target::Target;
use crate::window::use_window_event;

pub(super) const DRAWER: &str = "bws-drawer-trigger";

pub(super) fn run(shortcut: Shortcut, visit: &Visit) {
    let find = |selector: &str| dom::find_all(&gloo::utils::body(), selector).next();
    match shortcut {
        Shortcut::Search => match find(&format!("#{SEARCH}")) {
            Some(search) => {
                dom::focus(&search);
                search.unchecked_ref::<web_sys::HtmlInputElement>().select();
            }
            None => find(&format!("#{DRAWER}"))
                .iter()
                .for_each(|drawer| drawer.unchecked_ref::<HtmlElement>().click()),
        },
        Shortcut::Panels => {
            find(".bws-panels [role=tab][aria-selected=true]").iter().for_each(dom::focus);
        }
        Shortcut::Previous | Shortcut::Next => {
            let mut targets = visit.gallery.targets();
            targets.retain(|target| {
                matches!(target, Target::Story(_)) || Some(target) == visit.resolved.target.as_ref()
            });
            let at =
                targets.iter().position(|target| Some(target) == visit.resolved.target.as_ref());
            let next = at.and_then(|at| {
                targets.get(at.checked_add_signed(if shortcut == Shortcut::Next {
                    1
                } else {
                    -1
                })?)
            });
            next.iter().for_each(|next| visit.open(&next.address()));
        }
    }
}

#[hook]
pub(super) fn use_shortcuts(visit: &Visit) {
    let visit = visit.clone();
    use_window_event(&["keydown"], move |key: &KeyboardEvent| {
        if let Some(shortcut) = Shortcut::of(key) {
            key.prevent_default();
            run(shortcut, &visit);
        }
    });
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
