//! A menu that opens where it is asked for: by a right click, a long press or the menu key.

use std::cell::Cell;
use std::rc::Rc;

use bowyer_primitives::dom::{self, Listener};
use bowyer_primitives::{Attrs, Part, Reason, Render, translatable};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::root::{Entrance, Entry, Scope};
use crate::support::host::Host;
use crate::support::overlay::{OverlayProps, use_overlay};
use crate::support::part::{classed, expect_root, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

/// A little longer than Android waits, so that its own `contextmenu` comes first.
const LONG_PRESS_MS: u32 = 600;
/// A finger that has moved further is scrolling.
const SLACK_PX: i32 = 10;

/// A [`Menu`](super::Menu) for an area, with the same content and items.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <ContextMenu>
///         <ContextMenuTrigger>{ "notes.txt" }</ContextMenuTrigger>
///         <MenuContent><MenuItem>{ "Rename" }</MenuItem></MenuContent>
///     </ContextMenu>
/// };
/// ```
#[component]
pub fn ContextMenu(props: &OverlayProps) -> Html {
    let overlay = use_overlay(props.open, props.default_open, &props.onchange);
    let scope = Scope {
        overlay,
        entrance: use_ref(Entrance::default),
        host: Host::Page,
        parent: None,
        is_at_point: true,
    };
    html! {
        <ContextProvider<Area> context={Area(scope.clone())}>
            <ContextProvider<Scope> context={scope}>{ props.children.clone() }</ContextProvider<Scope>>
        </ContextProvider<Area>>
    }
}

/// The nearest context menu, whatever other menus lie between.
#[derive(Clone, PartialEq)]
struct Area(Scope);

part_props! {
    /// The props of [`ContextMenuTrigger`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ContextMenuTriggerProps {
        /// Leaves the area to the browser's own menu.
        #[prop_or_default]
        pub disabled: bool,
        /// Draws it as an element of your own, such as a row. The state is whether the menu is open.
        #[prop_or_default]
        pub render: Option<Render<bool>>,
        /// The area's content.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The area that a [`ContextMenu`] belongs to. If nothing in it takes focus, it does itself.
#[component]
pub fn ContextMenuTrigger(props: &ContextMenuTriggerProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::ITEM);
    use_sheet(&sheets::MENU);
    let area = use_context::<Area>();
    let Area(scope) = expect_root(area, "<ContextMenuTrigger>", "ContextMenu");
    let (node, press) = (use_part_ref(props.common()), use_ref(LongPress::default));
    use_effect_with(node.clone(), |node| {
        let is_bare = |area: &Element| !area.has_attribute("tabindex") && !dom::has_controls(area);
        if let Some(area) = node.cast().filter(is_bare) {
            dom::set_attribute(&area, "tabindex", Some("0"));
        }
    });
    let is_open = scope.overlay.is_open();
    let mut attrs = classed("bw-context-menu-trigger bw-focusable").flag("data-open", is_open);
    if !props.disabled {
        attrs = attrs.merge(&listeners(Opener { scope, area: node.clone() }, press));
    }
    Part::new(props.common().over(attrs), node, translatable(props.children.clone()), is_open)
        .render("div", props.render.as_ref())
}

#[derive(Clone)]
struct Opener {
    scope: Scope,
    area: NodeRef,
}

impl Opener {
    /// A text field keeps the browser's menu, with its spelling and its clipboard.
    fn is_ours(&self, event: &Event) -> bool {
        self.area.cast().is_some_and(|area| !dom::is_from_layer_within(&area, event))
            && dom::origin(event).is_some_and(|origin| !dom::is_text_field(&origin))
    }

    fn open_at(&self, [x, y]: [f64; 2], entry: Entry, reason: Reason) {
        if let Some(point) = self.scope.overlay.trigger() {
            // Under a transform, a fixed box is not placed from the window's corner.
            let mut place = [0.0; 2];
            for _ in 0..2 {
                dom::set_style(&point, "left", &dom::px(place[0]));
                dom::set_style(&point, "top", &dom::px(place[1]));
                let found = point.get_bounding_client_rect();
                place = [x - found.left(), y - found.top()];
            }
        }
        self.scope.open(entry, reason);
    }

    fn open_by_key(&self, event: &Event) {
        let Some(focused) = dom::origin(event) else { return };
        let area = focused.get_bounding_client_rect();
        let start = if dom::is_rtl(&focused) { area.right() } else { area.left() };
        // Of a tall area, the bottom may be far out of sight.
        self.open_at(
            [start, area.bottom().min(area.top().max(0.0) + 48.0)],
            Entry::First,
            Reason::Keyboard,
        );
    }
}

fn point_of(event: &MouseEvent) -> [f64; 2] {
    [event.client_x(), event.client_y()].map(f64::from)
}

fn listeners(opener: Opener, press: Rc<LongPress>) -> Attrs {
    let (keyed, pressed, asked) = (opener.clone(), opener.clone(), press.clone());
    Attrs::new()
        .oncontextmenu(move |event: MouseEvent| {
            if opener.is_ours(&event) {
                event.prevent_default();
                asked.timer.take();
                asked.has_opened.set(true);
                match point_of(&event) {
                    // A screen reader's command has no place.
                    [0.0, 0.0] => opener.open_by_key(&event),
                    point => opener.open_at(point, Entry::Content, Reason::Pointer),
                }
            }
        })
        .onkeydown(move |key: KeyboardEvent| {
            let name = key.key();
            if (name == "ContextMenu" || name == "F10" && key.shift_key()) && keyed.is_ours(&key) {
                key.prevent_default();
                keyed.open_by_key(&key);
            }
        })
        .onpointerdown(move |down: PointerEvent| {
            if !pressed.is_ours(&down) {
                return;
            }
            match down.pointer_type().as_str() {
                // Otherwise the release would dismiss the menu that this press is about to open.
                "mouse" if down.button() == 2 || down.ctrl_key() => {
                    pressed.scope.overlay.set(false, Reason::Outside);
                }
                "mouse" => {}
                _ => press.begin(&pressed, &down),
            }
        })
}

/// iOS sends no `contextmenu`, so a finger is timed.
#[derive(Default)]
struct LongPress {
    timer: Cell<Option<Timeout>>,
    listener: Cell<Option<Listener>>,
    has_opened: Cell<bool>,
}

thread_local! {
    /// Areas nest, and a press belongs to the innermost, which hears of it first.
    static TAKEN_AT: Cell<f64> = const { Cell::new(f64::NAN) };
}

impl LongPress {
    fn begin(self: &Rc<Self>, opener: &Opener, down: &PointerEvent) {
        self.has_opened.set(false);
        if !down.is_primary() || TAKEN_AT.replace(down.time_stamp()) == down.time_stamp() {
            return drop(self.timer.take());
        }
        let (this, opener, point) = (Rc::downgrade(self), opener.clone(), point_of(down));
        self.timer.set(Some(Timeout::new(LONG_PRESS_MS, move || {
            if let Some(this) = this.upgrade() {
                this.has_opened.set(true);
                opener.open_at(point, Entry::Content, Reason::Pointer);
            }
        })));
        let (this, down) = (Rc::downgrade(self), down.clone());
        let kinds = &["pointermove", "pointerup", "pointercancel", "touchend", "touchcancel"];
        self.listener.set(Some(Listener::first(kinds, move |event| {
            let Some(this) = this.upgrade() else { return };
            let (kind, at) = (event.type_(), event.unchecked_ref::<MouseEvent>());
            let distance = || {
                (at.client_x() - down.client_x()).abs() + (at.client_y() - down.client_y()).abs()
            };
            if kind != "pointermove" || distance() > SLACK_PX {
                this.timer.take();
            }
            if kind.starts_with("touch") {
                // The finger's lifting would click the item that is now under it.
                if this.has_opened.get() && event.cancelable() {
                    event.prevent_default();
                }
                this.listener.take();
            }
        })));
    }
}
