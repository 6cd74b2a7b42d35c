//! What a server passes to the browser that hydrates its page.

use std::rc::Rc;

use bowyer_primitives::{Id, dom};
use web_sys::Element;

use super::Store;
use crate::tabs::state::roster;
use crate::tabs::state::seat::{Partner, Seat, Side, View};
use crate::tabs::state::selection::TabInfo;

/// A server drops a component once all inside it is written, suspended parts included.
pub(crate) struct ListBeingWritten(pub(crate) Rc<Store>);

impl Drop for ListBeingWritten {
    fn drop(&mut self) {
        self.0.list_is_written.set(dom::is_server());
    }
}

impl Store {
    pub(crate) fn adopt(&self, base: Id) {
        self.base.replace(Some(base));
        self.hydrating.set(true);
    }

    /// What the server decided for a seat, for [`Self::restore`].
    pub(crate) fn save(seat: &Seat) -> String {
        let view = seat.view.borrow();
        let flags = [view.selected, view.partner != Partner::Missing, seat.duplicate.get()];
        let mut saved = String::from_iter(flags.map(|on| if on { '+' } else { '-' }));
        saved.extend(seat.position.get().map(|position| position.to_string()));
        saved
    }

    /// Hydration panics on other elements than the server's, and keeps attributes that it does not
    /// render. So a part starts as the server left it, and catches up when the store settles.
    pub(crate) fn restore(&self, seat: &Rc<Seat>, saved: &str) {
        let [selected, linked, duplicate] =
            [0, 1, 2].map(|index| saved.as_bytes().get(index) == Some(&b'+'));
        seat.position.set(saved.get(3..).and_then(|position| position.parse().ok()));
        seat.duplicate.set(duplicate);
        self.roster(seat.side).borrow_mut().index(seat);
        if let Some(value) = seat.value().filter(|_| selected) {
            self.state.borrow_mut().offer(&TabInfo { value, disabled: false });
        }
        let partner = if linked { Partner::Derived } else { Partner::Missing };
        seat.view.replace(View { value: seat.value(), selected, partner });
    }

    /// Whether the page still holds parts of the server's that are suspended here. Settling now
    /// would take them for removed.
    pub(crate) fn awaits_hydration(&self, root: &Element) -> bool {
        let has_strangers = |side: Side| {
            let own = self
                .seats(side)
                .iter()
                .filter_map(|seat| seat.element())
                .filter(|element| root.contains(Some(element)))
                .count();
            dom::find_all(root, &roster::selector(&roster::mark(&self.base_id(), side))).count()
                > own
        };
        let waits = cfg!(feature = "hydration")
            && self.hydrating.get()
            && [Side::Tab, Side::Panel].into_iter().any(has_strangers);
        self.hydrating.set(waits);
        waits
    }
}
