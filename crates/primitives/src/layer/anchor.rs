//! Ties a layer to its trigger.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::placement::{Extents, Placement};
use crate::Id;
use crate::dom::{self, ResizeWatcher};

pub(super) enum Anchor {
    Css { trigger: Element, name: String },
    Measured { _sizes: ResizeWatcher, _moves: Option<[EventListener; 2]> },
}

const MEASURED: &str = "data-bw-measured";

impl Anchor {
    /// Decides how a layer will be placed, before it is shown.
    ///
    /// WebKit 2.50 has anchors, but an animated popover that uses them stays invisible or hangs the
    /// page. No query tells of that, so it is known by a property that only it has.
    pub(super) fn prepare(layer: &Element) {
        let has_anchors =
            web_sys::css::supports("(position-area: top) and (not (-webkit-nbsp-mode: space))")
                .unwrap_or(false);
        dom::set_attribute(layer, MEASURED, (!has_anchors).then_some(""));
    }

    pub(super) fn tie(layer: &Element, trigger: &Element, placement: Placement) -> Self {
        if !layer.has_attribute(MEASURED) {
            let name = format!("--{}", Id::unique());
            set_anchor_name(trigger, &name, true);
            dom::set_style(layer, "position-anchor", &name);
            return Self::Css { trigger: trigger.clone(), name };
        }
        let (own, tied) = (layer.clone(), trigger.clone());
        let update = move || place(&own, &tied, placement);
        update();
        let sizes = ResizeWatcher::new(update.clone());
        [layer, trigger].into_iter().for_each(|element| sizes.watch(element));
        let moves = web_sys::window().map(|window| {
            ["scroll", "resize"].map(|kind| {
                let update = update.clone();
                EventListener::new_with_options(
                    &window,
                    kind,
                    EventListenerOptions::run_in_capture_phase(),
                    move |_| update(),
                )
            })
        });
        Self::Measured { _sizes: sizes, _moves: moves }
    }
}

impl Drop for Anchor {
    fn drop(&mut self) {
        if let Self::Css { trigger, name } = self {
            set_anchor_name(trigger, name, false);
        }
    }
}

/// A button can anchor a tooltip and a menu at once, so its names are a list.
fn set_anchor_name(trigger: &Element, name: &str, present: bool) {
    let names = dom::inline_style(trigger, "anchor-name");
    let others = names.split(", ").filter(|other| other.starts_with("--") && *other != name);
    dom::set_style(
        trigger,
        "anchor-name",
        &Vec::from_iter(others.chain(present.then_some(name))).join(", "),
    );
}

fn place(layer: &Element, trigger: &Element, placement: Placement) {
    let Some(page) = dom::document().and_then(|document| document.document_element()) else {
        return;
    };
    let (area, own) = (trigger.get_bounding_client_rect(), layer.unchecked_ref::<HtmlElement>());
    dom::set_style(layer, "--_trigger-width", &dom::px(area.width()));
    let axes = [
        Extents {
            trigger: (area.left(), area.width()),
            layer: own.offset_width().into(),
            window: page.client_width().into(),
        },
        Extents {
            trigger: (area.top(), area.height()),
            layer: own.offset_height().into(),
            window: page.client_height().into(),
        },
    ];
    let [left, top] = placement.locate(axes, dom::is_rtl(layer));
    dom::set_style(layer, "inset", &[&dom::px(top), " auto auto ", &dom::px(left)].concat());
}
