//! Ties a layer to its trigger.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::placement::{Extents, Placement};
use crate::Id;
use crate::dom::{self, Listener, MutationWatcher, ResizeWatcher};

pub(super) struct Anchor {
    trigger: Element,
    placement: Placement,
    method: Method,
    /// Yew writes a `style` of the app's over all that is set here.
    styles: MutationWatcher,
}

enum Method {
    Css { name: String },
    Measured { _sizes: ResizeWatcher, _moves: Vec<Listener> },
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
        let name = (!layer.has_attribute(MEASURED)).then(|| format!("--{}", Id::unique()));
        let (own, tied, named) = (layer.clone(), trigger.clone(), name.clone());
        let update = move || match &named {
            Some(name) => link(&own, &tied, name),
            None => place(&own, &tied, placement),
        };
        update();
        let rewrite = update.clone();
        let styles = MutationWatcher::new(move |_| rewrite());
        [layer, trigger].into_iter().for_each(|element| styles.watch(element, &["style"]));
        let method = name.map(|name| Method::Css { name }).unwrap_or_else(|| {
            let sizes = ResizeWatcher::new(update.clone());
            [layer, trigger].into_iter().for_each(|element| sizes.watch(element));
            let listen = |root: web_sys::Node| {
                let update = update.clone();
                Listener::capturing(&root, &["scroll"], move |_| update())
            };
            let mut moves = Vec::from_iter(dom::roots(trigger).map(listen));
            moves.push(Listener::first(&["resize"], move |_| update()));
            Method::Measured { _sizes: sizes, _moves: moves }
        });
        Self { trigger: trigger.clone(), placement, method, styles }
    }

    pub(super) fn is_for(&self, trigger: &Element, placement: Placement) -> bool {
        self.trigger == *trigger && self.placement == placement
    }
}

impl Drop for Anchor {
    fn drop(&mut self) {
        self.styles.clear();
        if let Method::Css { name } = &self.method {
            set_anchor_name(&self.trigger, name, false);
        }
    }
}

/// Writes only what differs, since each write is watched.
fn set_style(element: &Element, property: &str, value: &str) {
    if dom::inline_style(element, property) != value {
        dom::set_style(element, property, value);
    }
}

fn link(layer: &Element, trigger: &Element, name: &str) {
    if !dom::inline_style(trigger, "anchor-name").split(", ").any(|own| own == name) {
        set_anchor_name(trigger, name, true);
    }
    set_style(layer, "position-anchor", name);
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
    let Some(page) = dom::page() else { return };
    let (area, own) = (trigger.get_bounding_client_rect(), layer.unchecked_ref::<HtmlElement>());
    set_style(layer, "--_trigger-width", &dom::px(area.width()));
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
    // Whole pixels, which the browser gives back as they were written.
    for (side, length) in [("left", left), ("top", top)] {
        set_style(layer, side, &dom::px(length.round()));
    }
    ["right", "bottom"].into_iter().for_each(|side| set_style(layer, side, "auto"));
}
