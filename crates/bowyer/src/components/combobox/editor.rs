use std::cell::Cell;
use std::rc::Rc;

use bowyer_primitives::focus::when_left;
use bowyer_primitives::{
    Aria, Attrs, Autocomplete, Change, Reason, Selection, UseControllableHandle, Value, dom,
};
use yew::prelude::*;

use super::filter::Index;
use crate::button::inset_button;
use crate::support::control::Control;
use crate::support::list::ListPopup;

/// Several keys can come between two renders, so this is read live.
pub(super) struct Search {
    /// Whether the text is a search, rather than the selection's label.
    pub(super) is_on: Cell<bool>,
    /// How often the text has been asked to give way to the label, and why it last was.
    pub(super) settled: Cell<(u32, Reason)>,
}

impl Default for Search {
    fn default() -> Self {
        Self { is_on: false.into(), settled: (0, Reason::Programmatic).into() }
    }
}

/// The text and the selection are separate, and these are the moments when one follows the other.
#[derive(Clone)]
pub(super) struct Editor {
    pub(super) popup: ListPopup,
    pub(super) selection: Selection,
    pub(super) text: UseControllableHandle<AttrValue>,
    pub(super) search: Rc<Search>,
    pub(super) index: Rc<Index>,
    pub(super) input: NodeRef,
    pub(super) takes_free_text: bool,
    pub(super) rerender: UseForceUpdateHandle,
}

impl Editor {
    /// The label is written after the next render, by when an owner has accepted or refused a choice.
    pub(super) fn show_label(&self, reason: Reason) {
        self.search.is_on.set(false);
        self.search.settled.set((self.search.settled.get().0.wrapping_add(1), reason));
        self.rerender.force_update();
    }

    pub(super) fn clear(&self, reason: Reason) {
        self.selection.set(Vec::new(), reason);
        self.show_label(reason);
    }

    pub(super) fn edit(&self, change: Change<AttrValue>) {
        let is_typed = change.reason == Reason::Input;
        self.search.is_on.set(is_typed);
        self.text.set(change.value, change.reason);
        self.rerender.force_update();
        self.popup.navigation.reset();
        let is_filled = self.input.cast().is_some_and(|input| {
            dom::matches(&input, ":autofill") || !dom::has_focus_within(&input)
        });
        if is_typed && is_filled {
            let this = self.clone();
            return dom::after_render(move || this.leave(Reason::Input));
        }
        self.popup.overlay.set(is_typed, change.reason);
    }

    pub(super) fn value_for(&self, text: &str) -> Option<Value> {
        self.index.value_for(text, self.takes_free_text)
    }

    /// Ends a search. Emptied text clears the selection, and an option's whole label chooses it.
    /// Unless it takes free text, any other gives way to the label that was there.
    pub(super) fn leave(&self, reason: Reason) {
        self.popup.overlay.set(false, reason);
        if !self.search.is_on.get() {
            return;
        }
        let text = self.text.current();
        let named = self.value_for(&text);
        if text.trim().is_empty() || named.is_some() {
            self.selection.set(Vec::from_iter(named), reason);
        }
        self.show_label(reason);
    }

    pub(super) fn blur(&self, blur: FocusEvent) {
        let this = self.clone();
        when_left(&blur, move || this.leave(Reason::Focus));
    }

    fn choose_highlighted(&self) {
        if self.popup.commit_current(Reason::Keyboard) {
            self.show_label(Reason::Keyboard);
        }
    }

    pub(super) fn key_down(&self, key: &KeyboardEvent) {
        let (overlay, navigation) = (&self.popup.overlay, &self.popup.navigation);
        match key.key().as_str() {
            _ if dom::is_composing(key) || key.ctrl_key() || key.meta_key() => return,
            "Tab" => return self.choose_highlighted(),
            _ if key.shift_key() && key.key() != "Enter" => return,
            "Enter" if overlay.is_open() => {
                self.choose_highlighted();
                if navigation.current().is_none() {
                    self.leave(Reason::Keyboard);
                }
            }
            // The key goes on to submit the form.
            "Enter" => return self.leave(Reason::Keyboard),
            "Escape" if !overlay.is_open() && self.search.is_on.get() => {
                self.show_label(Reason::Escape);
            }
            _ => return move_in_list(&self.popup, key),
        }
        key.prevent_default();
    }

    pub(super) fn on<E: 'static>(&self, act: fn(&Self, E)) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| act(&this, event))
    }

    /// A button for pointers, which leaves focus in the input.
    pub(super) fn button(
        &self,
        label: &AttrValue,
        path: &'static str,
        (disabled, aria): (bool, Aria),
        act: fn(&Self),
    ) -> Html {
        let this = self.clone();
        let onclick = move |_| {
            if let Some(input) = this.input.cast() {
                dom::focus(&input);
            }
            act(&this);
        };
        inset_button(label, path, disabled, Attrs::from(aria).onclick(onclick))
    }
}

/// The keys that open and close a list from a text input, and those that give the caret back.
pub(super) fn move_in_list(popup: &ListPopup, key: &KeyboardEvent) {
    let overlay = &popup.overlay;
    match key.key().as_str() {
        "ArrowUp" if overlay.is_open() && key.alt_key() => overlay.set(false, Reason::Keyboard),
        "ArrowDown" | "ArrowUp" if !overlay.is_open() => {
            overlay.set(true, Reason::Keyboard);
            if !key.alt_key() {
                popup.press_when_open(key);
            }
        }
        "ArrowLeft" | "ArrowRight" | "Home" | "End" => return popup.navigation.reset(),
        _ => return,
    }
    key.prevent_default();
}

/// The input holds a label or a search. The value is submitted and checked by a stand-in.
pub(super) fn input_attrs(
    control: &Control,
    popup: &ListPopup,
    text: &Attrs,
    listeners: Attrs,
) -> Attrs {
    Control { name: None, required: false, invalid: None, ..control.clone() }
        .native("bw-combobox bw-input bw-input-box")
        .attr("type", "text")
        .attr("autocomplete", "off")
        .flag("data-bw-not-the-value", true)
        .aria(control.states().autocomplete(Autocomplete::List))
        .merge(text)
        .merge(
            &if control.is_enabled() { listeners } else { Attrs::new() }
                .merge(&popup.control_attrs()),
        )
}
