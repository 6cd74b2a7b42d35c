//! Where toasts are shown, how the keyboard reaches them, and when their time runs.

use std::cell::RefCell;

use bowyer_primitives::layer::watch_top_modal;
use bowyer_primitives::{Aria, dom, use_announcer};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Interval;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::card::Card;
use super::{ToastProviderProps, Toaster};
use crate::part::{classed, use_part_ref};
use crate::styles::{sheets, use_sheet};

const TICK_MS: u32 = 100;

#[derive(PartialEq, Properties)]
pub(super) struct RegionProps {
    pub(super) toaster: Toaster,
    pub(super) options: ToastProviderProps,
}

#[component]
pub(super) fn Region(RegionProps { toaster, options }: &RegionProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::TOAST);
    use_announcer();
    let (home, node, rerender) =
        (use_node_ref(), use_part_ref(options.region()), use_force_update());
    toaster.render_with(Callback::from(move |()| rerender.force_update()));
    let entries = toaster.queue().borrow().shown().to_vec();

    // The host is moved by hand, since Yew never frees all of a portal. So the toasts listen natively:
    // Yew would not hear them in a dialog of another app on the page.
    let (host, came_from) = (use_node_ref(), use_mut_ref(|| None::<Element>));
    let (moved, placed, region, entered) =
        (host.clone(), home.clone(), node.clone(), came_from.clone());
    use_effect_with((), move |()| {
        let host = moved.cast::<Element>();
        let guards = host.clone().map(|host| {
            let focus = EventListener::new(&host, "focusin", move |focus| {
                note_arrival(focus.unchecked_ref(), &entered);
            });
            (
                focus,
                watch_top_modal(move |modal| {
                    rehouse(&host, modal.or_else(|| placed.cast()), &region);
                }),
            )
        });
        move || drop((guards, host.inspect(Element::remove)))
    });
    use_effect_with(
        (!entries.is_empty(), node.clone(), toaster.clone()),
        |(any, node, toaster)| {
            let running = node.cast().filter(|_| *any).map(|region| run(region, toaster.clone()));
            move || drop(running)
        },
    );

    let attrs = classed("bw-toast-region")
        .attr("popover", "manual")
        .aria(Aria::new().label(&options.aria_label).key_shortcuts("F8"));
    let cards = entries.into_iter().map(|entry| {
        html! { <Card key={entry.id.0} entry={entry.clone()} toaster={toaster.clone()} came_from={&came_from} dismiss_label={&options.dismiss_label} action_hint={&options.action_hint} /> }
    });
    let region = options.region().over(attrs).into_element("section", node, cards.collect());
    html! { <div ref={home} class="bw-toast-home"><div ref={host} class="bw-toast-home">{ region }</div></div> }
}

fn note_arrival(focus: &FocusEvent, came_from: &RefCell<Option<Element>>) {
    let from = focus.related_target().and_then(|from| from.dyn_into::<Element>().ok());
    if let Some(from) = from.filter(|from| dom::closest(from, ".bw-toast-region").is_none()) {
        came_from.replace(Some(from));
    }
}

fn rehouse(host: &Element, parent: Option<Element>, region: &NodeRef) {
    let _ = parent
        .filter(|parent| host.parent_element().as_ref() != Some(parent))
        .map(|parent| parent.append_child(host));
    // Moving a popover closes it.
    if let Some(region) =
        region.cast::<HtmlElement>().filter(|region| region.child_element_count() > 0)
    {
        let _ = region.show_popover();
    }
}

struct Shown(HtmlElement);

impl Drop for Shown {
    fn drop(&mut self) {
        let _ = self.0.hide_popover();
    }
}

fn run(region: HtmlElement, toaster: Toaster) -> impl Sized {
    let _ = region.show_popover();
    let (watched, reached) = (region.clone(), region.clone());
    // Asking each time, and not counting enters and leaves, means that a pause cannot stick.
    let clock = Interval::new(TICK_MS, move || {
        if !is_attended(&watched) && toaster.queue().borrow_mut().tick(TICK_MS) {
            toaster.change(|_| ());
        }
    });
    let hotkey = dom::document().map(|document| {
        EventListener::new_with_options(
            &document,
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |key| {
                let key: &KeyboardEvent = key.unchecked_ref();
                if let Some(newest) = dom::find_all(&reached, ".bw-toast:not([inert])")
                    .next_back()
                    .filter(|_| key.key() == "F8" && !dom::is_modified(key))
                {
                    key.prevent_default();
                    dom::focus(&newest);
                }
            },
        )
    });
    (Shown(region), clock, hotkey)
}

/// A tap leaves `:hover` behind and a click leaves focus, and neither means that someone is reading.
fn is_attended(region: &Element) -> bool {
    let can_hover = web_sys::window()
        .and_then(|window| window.match_media("(hover: hover)").ok()?)
        .is_some_and(|query| query.matches());
    dom::matches(region, ":has(:focus-visible)")
        || can_hover && dom::matches(region, ":hover")
        || dom::document().is_some_and(|document| document.hidden())
}
