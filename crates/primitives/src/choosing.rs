//! Selecting by key and pointer, among items that have a `data-value`.

use web_sys::Element;
use yew::prelude::*;

use crate::navigation::Navigation;
use crate::{Attrs, Reason, Selection, Value, dom};

fn value_of(item: &Element) -> Option<Value> {
    item.get_attribute("data-value")
        .filter(|_| !dom::matches(item, "[aria-disabled=true], [hidden]"))
        .map(Value::from)
}

impl Selection {
    /// [Chooses](Self::choose) an item by its `data-value`, unless it is disabled. Says whether it could.
    pub fn choose_item(&self, item: &Element, reason: Reason) -> bool {
        value_of(item).map(|value| self.choose(value, reason)).is_some()
    }

    /// The listeners that select among a widget's items. Merge the navigation's over them, so that
    /// Space can continue a search.
    ///
    /// A click, Enter or Space chooses. Among several, Shift with a click adds a range, Shift with
    /// Up or Down moves and toggles, and Ctrl or ⌘ with A selects all or none.
    pub fn attrs(&self, navigation: &Navigation) -> Attrs {
        let (keyed, clicked) =
            ((self.clone(), navigation.clone()), (self.clone(), navigation.clone()));
        Attrs::new()
            .onkeydown(move |key: KeyboardEvent| keyed.0.key_down(&keyed.1, &key))
            .onclick(move |click: MouseEvent| clicked.0.click(&clicked.1, &click))
    }

    fn key_down(&self, navigation: &Navigation, key: &KeyboardEvent) {
        let in_nested_control = dom::target(key)
            .is_some_and(|target| dom::matches(&target, "a, button, input, select, textarea"));
        // An item that nobody has moved to would follow the selection as that changes.
        let stay = || navigation.current().inspect(|item| navigation.point_at(item));
        let choose_current =
            || stay().iter().for_each(|item| _ = self.choose_item(item, Reason::Keyboard));
        let command = key.ctrl_key() || key.meta_key();
        match key.key().as_str() {
            _ if in_nested_control || key.alt_key() || dom::is_composing(key) => return,
            "Enter" | " " if !dom::is_modified(key) => choose_current(),
            name @ ("ArrowDown" | "ArrowUp")
                if self.is_multiple() && key.shift_key() && !command =>
            {
                let before = navigation.current();
                navigation.step(name == "ArrowDown");
                if navigation.current() != before {
                    choose_current();
                }
            }
            "a" | "A" if self.is_multiple() && command => {
                stay();
                let all: Vec<Value> = navigation.items().iter().filter_map(value_of).collect();
                // What is disabled stays as it is.
                let mut values = self.values();
                values.retain(|value| !all.contains(value));
                if !all.iter().all(|value| self.contains(value)) {
                    values.extend(all);
                }
                self.set(values, Reason::Keyboard);
            }
            _ => return,
        }
        key.prevent_default();
    }

    fn click(&self, navigation: &Navigation, click: &MouseEvent) {
        let Some(item) = dom::pressed(click, "[data-value]") else {
            return;
        };
        let (items, mut values) = (navigation.items(), self.values());
        let Some(to) = items.iter().position(|own| *own == item) else { return };
        let last_chosen = values.last().filter(|_| self.is_multiple() && click.shift_key());
        match last_chosen
            .and_then(|last| items.iter().position(|own| value_of(own).as_ref() == Some(last)))
        {
            Some(from) => {
                values.extend(
                    items[from.min(to)..=from.max(to)]
                        .iter()
                        .filter_map(value_of)
                        .filter(|value| !self.contains(value)),
                );
                self.set(values, Reason::Pointer);
            }
            None => _ = self.choose_item(&item, Reason::Pointer),
        }
    }
}
