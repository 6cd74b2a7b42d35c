mod script;

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use bowyer_primitives::dom::{self, Glide, MutationWatcher, ResizeWatcher};
use bowyer_primitives::{Aria, Part, Render, ValueChange};
use web_sys::{Element, MutationRecord};
use yew::prelude::*;

use crate::support::part::{classed, use_part_ref};
use crate::tabs::parts::context::{use_config, use_store};
use crate::tabs::parts::geometry::{self, DIRECTION, Span};
use crate::tabs::state::seat::Side;
use crate::tabs::state::store::{Signal, Store, Update, Watcher};
pub use script::{TabIndicatorScript, TabIndicatorScriptProps};

part_props! {
    /// The props of [`TabIndicator`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabIndicatorProps {
        /// Draws it as an element of your own.
        #[prop_or_default]
        pub render: Option<Render<()>>,
    }
}

/// A mark that glides to the selected tab. Put it in the [`TabList`](crate::tabs::TabList).
///
/// For CSS of your own, it has `--active-tab-left`, `-right`, `-top`, `-bottom`, `-width` and
/// `-height`, in pixels relative to the list, and `data-activation-direction`: `left`, `right`,
/// `top`, `bottom` or `none`.
#[component]
pub fn TabIndicator(props: &TabIndicatorProps) -> Html {
    let store = use_store("<TabIndicator>");
    let config = use_config(&store);
    let node = use_part_ref(props.common());
    use_effect_with((store, node.clone()), |(store, node)| {
        let tracker = Tracker::start(store, node);
        move || drop(tracker)
    });
    let attrs = classed("bw-tab-indicator")
        .aria(Aria::new().hidden(true))
        .attr("data-orientation", config.orientation().name())
        .attr(DIRECTION, "none");
    Part::new(props.common().over(attrs), node, Html::default(), ())
        .render("span", props.render.as_ref())
}

/// Attributes that can move a tab without resizing anything, such as by changing the direction.
const LAYOUT_ATTRIBUTES: &[&str] = &["class", "dir", "style"];

/// Keeps the indicator's variables true. It writes to the element, so moving renders nothing.
struct Tracker {
    store: Rc<Store>,
    node: NodeRef,
    placed: Cell<Option<[Span; 2]>>,
    /// With where it set out from.
    glide: RefCell<Option<(Glide, [Span; 2])>>,
    sizes: ResizeWatcher,
    attributes: MutationWatcher,
    switches: OnceCell<Watcher>,
}

impl Tracker {
    fn start(store: &Rc<Store>, node: &NodeRef) -> Rc<Self> {
        let tracker = Rc::new_cyclic(|this: &Weak<Self>| {
            let (resized, mutated) = (this.clone(), this.clone());
            Self {
                store: store.clone(),
                node: node.clone(),
                placed: Cell::default(),
                glide: RefCell::default(),
                sizes: ResizeWatcher::new(move || {
                    if let Some(this) = resized.upgrade() {
                        this.on_layout();
                    }
                }),
                attributes: MutationWatcher::new(move |records| {
                    if let Some(this) = mutated.upgrade() {
                        this.on_mutation(&records);
                    }
                }),
                switches: OnceCell::new(),
            }
        });
        let this = Rc::downgrade(&tracker);
        tracker.switches.get_or_init(|| {
            store.watch(Rc::new(move |signal| match (signal, this.upgrade()) {
                (Signal::Switching(switch), Some(this)) => this.on_switch(switch),
                (Signal::Rendered(update), Some(this)) => this.on_render(update),
                _ => {}
            }))
        });
        // The tabs may be at rest already, if the indicator is new among them.
        store.invalidate();
        tracker
    }

    /// Measuring is free until the DOM changes, and setting out now spares the switch a second layout.
    fn on_switch(&self, switch: &ValueChange) {
        let direction = geometry::direction(&self.store, switch);
        if let (Some(list), Some(indicator), true) =
            (self.store.list_element(), self.node.cast(), direction != "none")
        {
            self.place(&list, &indicator, true);
            dom::set_attribute(&indicator, DIRECTION, Some(direction));
        }
    }

    fn on_render(&self, update: &Update) {
        let (Some(list), Some(indicator)) = (self.store.list_element(), self.node.cast()) else {
            return;
        };
        if update.list_changed {
            dom::set_attribute(&indicator, "data-bw-early", None);
            self.sizes.clear();
            self.sizes.watch(&list);
            self.store
                .seats(Side::Tab)
                .iter()
                .filter_map(|seat| seat.element())
                .for_each(|tab| self.sizes.watch(&tab));
            self.watch_attributes(&list);
        }
        let direction =
            update.switch.as_ref().map(|switch| geometry::direction(&self.store, switch));
        if direction.is_some() {
            dom::set_attribute(&indicator, DIRECTION, direction);
        }
        self.place(&list, &indicator, direction.is_some_and(|direction| direction != "none"));
    }

    fn on_mutation(&self, records: &[MutationRecord]) {
        let is_wiped = || self.node.cast().is_some_and(|indicator| !has_variables(&indicator));
        if records.iter().any(|record| record.target() != self.node.get())
            || self.placed.get().is_some() && is_wiped()
        {
            self.on_layout();
        }
    }

    fn on_layout(&self) {
        if let (Some(list), Some(indicator), false) =
            (self.store.list_element(), self.node.cast(), self.store.is_switching())
        {
            let was_hidden = self.placed.get().is_none();
            self.place(&list, &indicator, false);
            // What was hidden may have been detached, and have new ancestors now.
            if was_hidden && self.placed.get().is_some() {
                self.watch_attributes(&list);
            }
        }
    }

    fn watch_attributes(&self, list: &Element) {
        self.attributes.clear();
        self.attributes.watch_tree(list, LAYOUT_ATTRIBUTES);
        for ancestor in dom::ancestors(list).skip(1) {
            self.attributes.watch(&ancestor, LAYOUT_ATTRIBUTES);
        }
    }

    /// Only a switch glides. After a change of layout, the way there could lie outside the list
    /// and give it a scrollbar.
    fn place(&self, list: &Element, indicator: &Element, glide: bool) {
        let spans =
            self.store.selected_element(Side::Tab).and_then(|tab| geometry::measure(list, &tab));
        let before = self.placed.replace(spans);
        if before == spans && (spans.is_none() || has_variables(indicator)) {
            return;
        }
        let way = before.zip(spans).filter(|_| glide);
        // Read first, while the styles are still worked out.
        let (pace, earlier) = (way.and_then(|_| Glide::pace(indicator)), self.glide.take());
        if way.is_none() {
            dom::set_style(indicator, "transition", "none");
        }
        if let Some([x, y]) = spans {
            for (variable, length) in [
                ("--active-tab-left", x.start),
                ("--active-tab-right", x.end),
                ("--active-tab-width", x.size),
                ("--active-tab-top", y.start),
                ("--active-tab-bottom", y.end),
                ("--active-tab-height", y.size),
            ] {
                dom::set_style(indicator, variable, &dom::px(length));
            }
        }
        if let Some(((before, to), pace)) = way.zip(pace) {
            let from = earlier.map_or(before, |(glide, from)| {
                [0, 1].map(|axis| before[axis].toward(from[axis], glide.remaining()))
            });
            let shift = [0, 1].map(|axis| from[axis].middle() - to[axis].middle());
            let scale = [0, 1].map(|axis| from[axis].size / to[axis].size);
            self.glide
                .replace(Glide::start(indicator, &pace, shift, scale).map(|glide| (glide, from)));
        }
        dom::set_attribute(indicator, "data-placed", spans.map(|_| ""));
        dom::set_attribute(list, "data-indicator", spans.map(|_| ""));
        if way.is_none() {
            // Reading a style makes the browser take the new place before an app's transitions come back.
            dom::computed_style(indicator, "left");
            dom::set_style(indicator, "transition", "");
        }
    }
}

/// A `style` of the app's replaces them, and a new element never had them.
fn has_variables(indicator: &Element) -> bool {
    !dom::inline_style(indicator, "--active-tab-left").is_empty()
}

impl Drop for Tracker {
    fn drop(&mut self) {
        if let Some(list) = self.store.list_element() {
            dom::set_attribute(&list, "data-indicator", None);
        }
    }
}
