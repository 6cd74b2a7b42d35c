//! Follows the scroll position, measures the rows that are drawn, and keeps the view still meanwhile.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::prelude::*;

use super::heights::Heights;
use super::slots::{self, Slot};
use super::viewport::Viewport;
use crate::dom::{self, Listener, ResizeWatcher};

const CONTINUES: &str = "data-continues";

/// A handle on a [`VirtualList`](super::VirtualList).
#[derive(Clone, Default)]
pub struct Virtualizer(Rc<Shared>);

type Arrival = Box<dyn FnOnce()>;

#[derive(Default)]
struct Shared {
    ends: [NodeRef; 2],
    heights: RefCell<Heights>,
    /// The rows in view and near it, once that has been measured.
    near: RefCell<Option<Range<usize>>>,
    /// Those that were when it last measured.
    measured: RefCell<Range<usize>>,
    slots: RefCell<Vec<Slot>>,
    /// Between a render and its effect, the slots are ahead of the page.
    is_rendering: Cell<bool>,
    target: Cell<Option<usize>>,
    arrival: Cell<Option<Arrival>>,
    sticks_to_end: Cell<bool>,
    sizes: RefCell<Option<Rc<ResizeWatcher>>>,
    rerender: RefCell<Option<UseForceUpdateHandle>>,
}

impl PartialEq for Virtualizer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A handle to pass to one [`VirtualList`](super::VirtualList).
#[hook]
pub fn use_virtualizer() -> Virtualizer {
    Virtualizer::clone(&use_ref(Virtualizer::default))
}

/// Stops the listeners and the observer when it is dropped.
pub(super) struct Listening(Virtualizer, #[expect(dead_code)] [Option<Listener>; 2]);

impl Drop for Listening {
    fn drop(&mut self) {
        drop((self.0.0.sizes.take(), self.0.0.arrival.take()));
    }
}

impl Virtualizer {
    /// Scrolls as little as it takes to show a row.
    pub fn scroll_to(&self, index: usize) {
        self.scroll_to_then(index, || ());
    }

    /// The same, and calls back once the row is drawn. A later call takes its place.
    pub fn scroll_to_then(&self, index: usize, arrival: impl FnOnce() + 'static) {
        self.0.target.set(Some(index));
        self.0.arrival.set(Some(Box::new(arrival)));
        self.rerender();
    }

    fn rerender(&self) {
        if let Some(rerender) = self.0.rerender.borrow().clone() {
            rerender.force_update();
        }
    }

    pub(super) fn ends(&self) -> [NodeRef; 2] {
        self.0.ends.clone()
    }

    pub(super) fn plan(
        &self,
        count: usize,
        keep: &[usize],
        rerender: UseForceUpdateHandle,
    ) -> (Range<usize>, Vec<Slot>) {
        self.0.rerender.replace(Some(rerender));
        self.0.heights.borrow_mut().count = count;
        let kept = keep
            .iter()
            .copied()
            .chain(self.0.target.get())
            .chain(self.in_use().unwrap_or_default());
        let near = self.near();
        let slots = slots::slots(&self.0.heights.borrow(), near.clone(), kept.collect());
        self.0.slots.replace(slots.clone());
        self.0.is_rendering.set(true);
        (near, slots)
    }

    fn near(&self) -> Range<usize> {
        slots::within(
            self.0.near.borrow().as_ref().unwrap_or(&(0..slots::AT_FIRST)),
            self.0.heights.borrow().count,
        )
    }

    /// Each slot with its first element, unless a row has drawn more or fewer than it should.
    fn elements(&self) -> Option<Vec<(Slot, Element)>> {
        let siblings = std::iter::successors(self.0.ends[0].cast(), Element::next_element_sibling);
        let firsts = siblings.filter(|element| !element.has_attribute(CONTINUES));
        let all = Vec::from_iter(self.0.slots.borrow().iter().copied().zip(firsts));
        (all.len() == self.0.slots.borrow().len()
            && Some(&all.last()?.1) == self.0.ends[1].cast().as_ref())
        .then_some(all)
    }

    fn in_use(&self) -> Option<Vec<usize>> {
        let list = self.0.ends[0].cast::<Element>()?.parent_element()?;
        let used = Vec::from_iter(
            dom::find_all(&list, "[data-highlighted], .bw-popup[data-open], dialog[open]")
                .chain(dom::focused(&list)),
        );
        let all = self.elements().filter(|_| !used.is_empty())?;
        let row_of = |element: &Element| {
            let child =
                dom::ancestors(element).find(|each| each.parent_element().as_ref() == Some(&list));
            let first = std::iter::successors(child, Element::previous_element_sibling)
                .find(|each| !each.has_attribute(CONTINUES))?;
            all.iter().find_map(|(slot, own)| match slot {
                Slot::Row(index) if *own == first => Some(*index),
                _ => None,
            })
        };
        Some(used.iter().filter_map(row_of).collect())
    }

    pub(super) fn listen(&self, root: &Node) -> Listening {
        let this = Rc::downgrade(&self.0);
        let resized = this.clone();
        // Rendering from inside the observer would make the browser report a loop.
        let sizes = ResizeWatcher::new(move || {
            let this = resized.clone();
            dom::after_event(move || _ = this.upgrade().map(|this| Self(this).update(false)));
        });
        self.0.sizes.replace(Some(sizes.into()));
        self.watch_sizes();
        let moved = move |event: &Event| {
            let Some(this) = this.upgrade().map(Self) else { return };
            let scroller = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            if scroller
                .zip(this.0.ends[0].cast())
                .is_none_or(|(scroller, start)| dom::contains(&scroller, &start))
            {
                this.update(true);
            }
        };
        // Scrolling is not heard outside its shadow root.
        let inner = dom::host(root).map(|_| Listener::capturing(root, &["scroll"], moved.clone()));
        if let Some(list) =
            self.0.ends[0].cast::<Element>().and_then(|start| start.parent_element())
        {
            dom::set_style(&list, "overflow-anchor", "none");
        }
        Listening(self.clone(), [Some(Listener::first(&["scroll", "resize"], moved)), inner])
    }

    fn watch_sizes(&self) {
        let (Some(sizes), Some(start)) =
            (self.0.sizes.borrow().clone(), self.0.ends[0].cast::<Element>())
        else {
            return;
        };
        sizes.clear();
        let rows =
            std::iter::successors(start.next_element_sibling(), Element::next_element_sibling);
        rows.chain(Viewport::scroller_of(&start)).for_each(|element| sizes.watch(&element));
    }

    pub(super) fn rendered(&self) {
        self.0.is_rendering.set(false);
        self.update(false);
        self.watch_sizes();
    }

    fn update(&self, has_scrolled: bool) {
        let Some(start) = self.0.ends[0].cast::<Element>().filter(|_| !self.0.is_rendering.get())
        else {
            return;
        };
        let (all, before) = (self.elements().unwrap_or_default(), self.near());
        if let Some(viewport) = Viewport::of(&start) {
            self.measure(&all, &viewport);
        }
        let target = all.iter().find(|(slot, _)| Some(*slot) == self.0.target.get().map(Slot::Row));
        if let Some((_, row)) = target {
            dom::scroll_into_view(row);
        }
        let viewport = Viewport::of(&start);
        let heights = self.0.heights.borrow();
        self.0.near.replace(
            viewport
                .as_ref()
                .map(|seen| slots::around(heights.row_at(seen.top), heights.row_at(seen.bottom))),
        );
        let is_sized = |pair: &[Slot]| match *pair {
            [Slot::Gap { from, height }, Slot::Row(to)] => {
                (heights.top(to) - heights.top(from) - height).abs() < 0.5
            }
            _ => true,
        };
        let slots = [&self.0.slots.borrow()[..], &[Slot::Row(heights.count)]].concat();
        let is_settled = self.near() == before && slots.windows(2).all(is_sized);
        drop(heights);
        if is_settled {
            self.0.target.take();
            self.0.sticks_to_end.take();
        } else {
            if has_scrolled {
                self.0.sticks_to_end.set(viewport.is_some_and(|seen| seen.is_at_end()));
            }
            self.rerender();
        }
        if let Some(arrival) = self.0.arrival.take() {
            arrival();
        }
    }

    /// Rows above the view may turn out taller or shorter than was thought. It scrolls by as much, so that nothing jumps.
    fn measure(&self, all: &[(Slot, Element)], viewport: &Viewport) {
        let tops =
            Vec::from_iter(all.iter().map(|(_, element)| element.get_bounding_client_rect().top()));
        let exact = |height: f64| {
            if viewport.scale == 1.0 {
                (height * 64.0).round() / 64.0
            } else {
                (height / viewport.scale).round()
            }
        };
        let rows = all.iter().zip(tops.windows(2)).filter_map(|((slot, _), edges)| match slot {
            Slot::Row(index) if edges[1] > edges[0] => Some((*index, exact(edges[1] - edges[0]))),
            _ => None,
        });
        let known = self.0.measured.replace(self.near());
        let mut heights = self.0.heights.borrow_mut();
        let (first, last) = (heights.row_at(viewport.top), heights.row_at(viewport.bottom));
        let still = if (first..=last).contains(&known.start) && viewport.top > 0.0 {
            known.start
        } else {
            first
        };
        let top = heights.top(still);
        heights.note(&Vec::from_iter(rows));
        let shift = if self.0.sticks_to_end.get() {
            heights.top(heights.count)
        } else {
            heights.top(still) - top
        };
        if shift.abs() >= 0.5 {
            viewport.scroll_by(shift);
        }
    }
}
