//! Lets a pointer cross other items on its way to an open submenu.

use std::cell::{Cell, RefCell};

use bowyer_primitives::dom;
use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

/// A pointer that rests this long was not on its way after all.
const PATIENCE_MS: u32 = 300;

#[derive(Default)]
pub(super) struct Aim {
    last: Cell<[f64; 2]>,
    patience: RefCell<Option<Timeout>>,
}

impl Aim {
    /// Whether the pointer is heading for the submenu. If it then stops, `settle` gets what it is on.
    pub(super) fn is_on_its_way(
        &self,
        menu: &Element,
        movement: &PointerEvent,
        settle: impl FnOnce(Element) + 'static,
    ) -> bool {
        let at = [movement.client_x(), movement.client_y()].map(f64::from);
        let (from, target) = (self.last.replace(at), dom::target(movement));
        self.patience.take();
        let submenu = dom::find_all(menu, "[role=menu][data-open]")
            .next()
            .filter(|submenu| !submenu.contains(target.as_deref()));
        let Some(area) = submenu.map(|submenu| submenu.get_bounding_client_rect()) else {
            return false;
        };
        let edge = if area.left() > at[0] { area.left() } else { area.right() };
        let heading = heads_for(from, at, edge, area.top()..=area.bottom());
        if let Some(target) = target.filter(|_| heading) {
            self.patience.replace(Some(Timeout::new(PATIENCE_MS, move || settle(target))));
        }
        heading
    }
}

/// Whether going on in a straight line would meet an upright edge, with some slack for a shaky hand.
fn heads_for(from: [f64; 2], to: [f64; 2], edge: f64, span: std::ops::RangeInclusive<f64>) -> bool {
    const SLACK: f64 = 24.0;
    let steps = (edge - to[0]) / (to[0] - from[0]);
    steps.is_finite()
        && steps >= 0.0
        && (span.start() - SLACK..=span.end() + SLACK)
            .contains(&(to[1] + (to[1] - from[1]) * steps))
}

#[cfg(test)]
mod tests {
    use super::heads_for;

    #[test]
    fn only_a_line_that_meets_the_edge_counts() {
        let toward = |to: [f64; 2]| heads_for([50.0, 10.0], to, 100.0, 0.0..=100.0);
        assert_eq!(
            [[60.0, 20.0], [50.0, 20.0], [40.0, 20.0], [51.0, 40.0]].map(toward),
            [true, false, false, false]
        );
    }
}
