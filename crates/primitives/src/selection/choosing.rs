//! Selecting by key and pointer, among items that have a `data-value`.

use std::collections::HashSet;

use web_sys::Element;
use yew::prelude::*;

use crate::navigation::{KeyPress, Navigation, value_of};
use crate::{Attrs, Reason, Selection, Value, dom};

impl Selection {
    /// [Chooses](Self::choose) an item by its `data-value`, unless it is disabled. Says whether it could.
    pub fn choose_item(&self, item: &Element, reason: Reason) -> bool {
        value_of(item).map(|value| self.choose(value, reason)).is_some()
    }

    /// The listeners that select among a widget's items. Merge the navigation's over them, so that
    /// Space can continue a search.
    ///
    /// A click, Enter or Space chooses. Among several, Shift with a click or Space adds a range, Shift
    /// with Up or Down moves and toggles, Ctrl and Shift with Home or End add all as far as that end,
    /// and Ctrl or ⌘ with A selects all or none.
    pub fn attrs(&self, navigation: &Navigation) -> Attrs {
        let (keyed, clicked) =
            ((self.clone(), navigation.clone()), (self.clone(), navigation.clone()));
        Attrs::new()
            .onkeydown(move |key: KeyboardEvent| keyed.0.key_down(&keyed.1, &key))
            .onclick(move |click: MouseEvent| clicked.0.click(&clicked.1, &click))
    }

    fn key_down(&self, navigation: &Navigation, key: &KeyboardEvent) {
        let in_nested_control = !navigation.owns_key(key)
            || dom::target(key)
                .is_some_and(|target| dom::matches(&target, "a, button, input, select, textarea"));
        // An item that nobody has moved to would follow the selection as that changes.
        let stay = || {
            navigation.current().inspect(|item| navigation.point_at(item));
            navigation.current_value()
        };
        let choose_current = || _ = stay().map(|value| self.choose(value, Reason::Keyboard));
        let command = key.ctrl_key() || key.meta_key();
        match key.key().as_str() {
            _ if in_nested_control || key.alt_key() || dom::is_composing(key) => return,
            "Enter" | " " if !dom::is_modified(key) => choose_current(),
            name @ ("ArrowDown" | "ArrowUp")
                if self.is_multiple() && key.shift_key() && !command =>
            {
                let before = navigation.current_value();
                navigation.step(name == "ArrowDown");
                if navigation.current_value() != before {
                    choose_current();
                }
            }
            " " if self.is_multiple() && key.shift_key() && !command => {
                if let Some(value) = stay() {
                    self.extend_to(&navigation.values(), &value, Reason::Keyboard);
                }
            }
            name @ ("Home" | "End") if self.is_multiple() && key.shift_key() && command => {
                let from = stay();
                navigation.press(&KeyPress::new(name));
                if let Some((from, to)) = from.zip(navigation.current_value()) {
                    self.add_range(&navigation.values(), &from, &to, Reason::Keyboard);
                }
            }
            "a" | "A" if self.is_multiple() && command => {
                stay();
                self.toggle_all(navigation.values(), Reason::Keyboard);
            }
            _ => return,
        }
        key.prevent_default();
    }

    fn click(&self, navigation: &Navigation, click: &MouseEvent) {
        match dom::pressed(click, "[data-value]").filter(|item| navigation.items().contains(item)) {
            Some(item) if self.is_multiple() && click.shift_key() => {
                if let Some(value) = value_of(&item) {
                    self.extend_to(&navigation.values(), &value, Reason::Pointer);
                }
            }
            Some(item) => _ = self.choose_item(&item, Reason::Pointer),
            None => {}
        }
    }

    /// Selects all of these, or none of them if all are. Other values stay as they are.
    pub fn toggle_all(&self, all: Vec<Value>, reason: Reason) {
        let (mut values, listed) = (self.values(), HashSet::<&Value>::from_iter(&all));
        values.retain(|value| !listed.contains(value));
        if !all.iter().all(|value| self.contains(value)) {
            values.extend(all);
        }
        self.set(values, reason);
    }

    /// Adds those of `all` that lie from the value which was chosen last to this one.
    pub fn extend_to(&self, all: &[Value], to: &Value, reason: Reason) {
        let last = self.values().pop().filter(|last| all.contains(last));
        self.add_range(all, last.as_ref().unwrap_or(to), to, reason);
    }

    fn add_range(&self, all: &[Value], from: &Value, to: &Value, reason: Reason) {
        let position = |value: &Value| all.iter().position(|own| own == value);
        let Some((from, to)) = position(from).zip(position(to)) else { return };
        let added = all[from.min(to)..=from.max(to)].iter().filter(|value| !self.contains(value));
        self.set(self.values().into_iter().chain(added.cloned()).collect(), reason);
    }
}
