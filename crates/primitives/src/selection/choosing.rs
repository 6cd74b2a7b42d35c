//! Selecting by key and pointer, among items that have a `data-value`.

use web_sys::Element;
use yew::prelude::*;

use crate::navigation::{KeyPress, Navigation};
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
        let stay = || navigation.current().inspect(|item| navigation.point_at(item));
        let choose_current =
            || _ = stay().is_some_and(|item| self.choose_item(&item, Reason::Keyboard));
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
            " " if self.is_multiple() && key.shift_key() && !command => {
                if let Some(item) = stay() {
                    self.extend_to(navigation, &item, Reason::Keyboard);
                }
            }
            name @ ("Home" | "End") if self.is_multiple() && key.shift_key() && command => {
                let (items, from) = (navigation.items(), stay());
                navigation.press(&KeyPress::new(name));
                if let Some((from, to)) = from.zip(navigation.current()) {
                    self.add_range(&items, &from, &to, Reason::Keyboard);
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
        match dom::pressed(click, "[data-value]").filter(|item| navigation.items().contains(item)) {
            Some(item) if self.is_multiple() && click.shift_key() => {
                self.extend_to(navigation, &item, Reason::Pointer);
            }
            Some(item) => _ = self.choose_item(&item, Reason::Pointer),
            None => {}
        }
    }

    /// Adds all from the item that was chosen last to this one.
    fn extend_to(&self, navigation: &Navigation, item: &Element, reason: Reason) {
        let (items, last) = (navigation.items(), self.values().pop());
        let from = items.iter().find(|own| last.is_some() && value_of(own) == last);
        self.add_range(&items, from.unwrap_or(item), item, reason);
    }

    fn add_range(&self, items: &[Element], from: &Element, to: &Element, reason: Reason) {
        let position = |item: &Element| items.iter().position(|own| own == item);
        let Some((from, to)) = position(from).zip(position(to)) else { return };
        let range = items[from.min(to)..=from.max(to)].iter().filter_map(value_of);
        let added = range.filter(|value| !self.contains(value));
        self.set(self.values().into_iter().chain(added).collect(), reason);
    }
}
