//! Navigation among items that are data, of which only some are drawn.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use super::controller::Controller;
use super::{Items, KeyOutcome, KeyPress, Navigation, NavigationEvent, Start};
use crate::{Reason, Value, Virtualizer, dom};

/// All of a widget's items, whether or not they are drawn.
pub trait ItemData {
    /// How many there are.
    fn count(&self) -> usize;
    /// An item's value, which its element has in `data-value`.
    fn value(&self, index: usize) -> Value;
    /// Where the item with a value is.
    fn position(&self, value: &Value) -> Option<usize>;
    /// The text that typing searches.
    fn label(&self, index: usize) -> &str;
    /// Whether an item can be reached and chosen.
    fn is_enabled(&self, index: usize) -> bool;
}

/// What the controller asks in place of the DOM. As a trait, it is linked only where there is data.
pub(super) trait Undrawn {
    fn press(self: Rc<Self>, controller: &Rc<Controller>, key: &KeyPress) -> bool;
    fn move_to(self: Rc<Self>, controller: &Rc<Controller>, value: &Value);
    /// The item that a key has moved to, until it is drawn.
    fn awaited(&self) -> Option<Value>;
    fn values(&self) -> Vec<Value>;
}

struct Cursor {
    data: Rc<dyn ItemData>,
    virtualizer: Virtualizer,
    awaited: Cell<Option<usize>>,
}

impl Items for Cursor {
    type Item = usize;

    fn count(&self) -> usize {
        self.data.count()
    }

    fn get(&self, index: usize) -> usize {
        index
    }

    fn position(&self, &index: &usize) -> Option<usize> {
        Some(index)
    }

    fn is_reachable(&self, &index: &usize) -> bool {
        self.data.is_enabled(index)
    }

    fn label_starts_with(&self, &index: &usize, typed: &str) -> bool {
        dom::fold(self.data.label(index)).starts_with(&dom::fold(typed))
    }

    fn find(&self, _: &Start) -> Option<usize> {
        None
    }
}

impl Cursor {
    fn go(self: Rc<Self>, controller: &Rc<Controller>, index: usize, reason: Reason) {
        let value = self.data.value(index);
        self.awaited.set((!controller.arrive_at(&value, reason)).then_some(index));
        if self.awaited.get().is_some() {
            let (this, controller) = (Rc::downgrade(&self), Rc::downgrade(controller));
            self.virtualizer.scroll_to_then(index, move || {
                let is_overtaken =
                    this.upgrade().is_some_and(|this| this.awaited.take() != Some(index));
                if let Some(controller) = controller.upgrade().filter(|_| !is_overtaken) {
                    controller.arrive_at(&value, reason);
                }
            });
        }
    }
}

impl Undrawn for Cursor {
    fn press(self: Rc<Self>, controller: &Rc<Controller>, key: &KeyPress) -> bool {
        let drawn = controller.items();
        let current =
            || self.data.position(&controller.current()?.get_attribute("data-value")?.into());
        let at = self.awaited.get().or_else(current);
        let outcome = controller.model.borrow_mut().press_among(
            key,
            &drawn,
            (&*self, at),
            &controller.options.borrow(),
        );
        match outcome {
            KeyOutcome::Ignored => return false,
            KeyOutcome::Handled(Some(NavigationEvent::Change { to: Some(index), .. })) => {
                self.go(controller, index, Reason::Keyboard);
            }
            KeyOutcome::Handled(_) if self.awaited.get().is_none() => controller.show_current(),
            KeyOutcome::Handled(_) => {}
        }
        true
    }

    fn move_to(self: Rc<Self>, controller: &Rc<Controller>, value: &Value) {
        if let Some(index) = self.data.position(value) {
            self.go(controller, index, Reason::Programmatic);
        }
    }

    fn awaited(&self) -> Option<Value> {
        self.awaited.get().map(|index| self.data.value(index))
    }

    fn values(&self) -> Vec<Value> {
        let enabled = (0..self.data.count()).filter(|&index| self.data.is_enabled(index));
        enabled.map(|index| self.data.value(index)).collect()
    }
}

/// Has a navigation's keys, typeahead and select-all cover all the items of a
/// [`VirtualList`](crate::VirtualList), and not only those that are drawn. Keep `data` from one render to the next.
#[hook]
pub fn use_item_data(navigation: &Navigation, virtualizer: &Virtualizer, data: Rc<dyn ItemData>) {
    let identity = Rc::as_ptr(&data).cast::<()>();
    use_effect_with(
        (navigation.clone(), virtualizer.clone(), identity),
        move |(navigation, virtualizer, _)| {
            let cursor =
                Cursor { data, virtualizer: virtualizer.clone(), awaited: Cell::default() };
            let cursor: Rc<dyn Undrawn> = Rc::new(cursor);
            navigation.set_undrawn(Rc::downgrade(&cursor));
            move || drop(cursor)
        },
    );
}
