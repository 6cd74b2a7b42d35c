use std::rc::Rc;

use bowyer_primitives::dom;
use gloo::timers::callback::Interval;
use web_sys::Element;

use super::slots::{self, Slot};
use crate::tabs::parts::geometry;
use crate::tabs::state::seat::{Seat, Side};
use crate::tabs::state::store::Store;

/// The tabs while one is lifted. Dropping this puts them all back.
pub(super) struct Drag {
    list: Element,
    axis: usize,
    /// -1 where the tabs run against the axis, right to left.
    sign: f64,
    order: Vec<Rc<Seat>>,
    /// The visible tabs, in step with `slots` and `offsets`.
    tabs: Vec<(Rc<Seat>, Element)>,
    slots: Vec<Slot>,
    offsets: Vec<f64>,
    from: usize,
    to: usize,
    grabbed_at: f64,
    _frames: Interval,
}

impl Drag {
    pub(super) fn new(
        store: &Store,
        list: &Element,
        tab: &Rc<Seat>,
        pressed_at: [f64; 2],
        frames: Interval,
    ) -> Option<Self> {
        let axis = usize::from(store.config().is_vertical());
        let reversed = axis == 0 && dom::is_rtl(list);
        let order = store.seats(Side::Tab);
        let (tabs, slots): (Vec<_>, Vec<_>) = order
            .iter()
            .filter_map(|seat| {
                let element = seat.element()?;
                let span = geometry::measure(list, &element)?[axis];
                Some((
                    (seat.clone(), element),
                    Slot { start: if reversed { span.end } else { span.start }, size: span.size },
                ))
            })
            .unzip();
        let from = tabs.iter().position(|(seat, _)| Rc::ptr_eq(seat, tab))?;
        dom::set_attribute(list, "data-reordering", Some(""));
        dom::set_attribute(&tabs[from].1, "data-dragging", Some(""));
        let (sign, offsets) = (if reversed { -1.0 } else { 1.0 }, vec![0.0; tabs.len()]);
        let mut drag = Self {
            list: list.clone(),
            axis,
            sign,
            order,
            tabs,
            slots,
            offsets,
            from,
            to: from,
            grabbed_at: 0.0,
            _frames: frames,
        };
        drag.grabbed_at = drag.in_content(pressed_at);
        Some(drag)
    }

    /// Whether the app has left the list as it was when the drag began.
    pub(super) fn is_current(&self, store: &Store) -> bool {
        store.seats(Side::Tab).iter().map(Rc::as_ptr).eq(self.order.iter().map(Rc::as_ptr))
    }

    /// The position that the tab would get if it were let go.
    pub(super) fn destination(&self) -> Option<usize> {
        self.tabs[self.to].0.position.get()
    }

    /// A pointer's place in the list's visible part, and that part's length, undoing any scale.
    fn in_view(&self, at: [f64; 2]) -> (f64, f64) {
        let (drawn, list) = (self.list.get_bounding_client_rect(), &self.list);
        let (start, size, length) = [
            (drawn.left(), drawn.width(), list.client_width()),
            (drawn.top(), drawn.height(), list.client_height()),
        ][self.axis];
        ((at[self.axis] - start) * f64::from(length) / size.max(1.0), length.into())
    }

    fn in_content(&self, at: [f64; 2]) -> f64 {
        (self.in_view(at).0 + geometry::scroll_position(&self.list)[self.axis]) * self.sign
    }

    pub(super) fn scroll_at_edge(&self, at: [f64; 2]) {
        let (at, length) = self.in_view(at);
        let mut by = [0.0; 2];
        by[self.axis] = slots::edge_scroll(at, length);
        self.list.scroll_by_with_x_and_y(by[0], by[1]);
    }

    pub(super) fn move_to(&mut self, at: [f64; 2]) {
        let (to, offsets) =
            slots::arrange(&self.slots, self.from, self.in_content(at) - self.grabbed_at);
        for (((_, tab), before), offset) in self.tabs.iter().zip(&self.offsets).zip(&offsets) {
            if before != offset {
                dom::set_style(
                    tab,
                    "translate",
                    &[["", "0 "][self.axis], &dom::px(offset * self.sign)].concat(),
                );
            }
        }
        (self.to, self.offsets) = (to, offsets);
    }
}

impl Drop for Drag {
    fn drop(&mut self) {
        dom::set_attribute(&self.list, "data-reordering", None);
        dom::set_attribute(&self.tabs[self.from].1, "data-dragging", None);
        self.tabs.iter().for_each(|(_, tab)| dom::set_style(tab, "translate", ""));
    }
}
