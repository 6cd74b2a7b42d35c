use bowyer_primitives::{Attrs, Reason, Selection, UseControllableHandle, dom};
use yew::prelude::*;

use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::icon::icon;
use crate::select::ListPopup;

/// The text and the selection are separate, and these are the moments when one follows the other.
#[derive(Clone)]
pub(super) struct Editor {
    pub(super) popup: ListPopup,
    pub(super) selection: Selection,
    pub(super) text: UseControllableHandle<AttrValue>,
    /// Whether the text is a search, rather than the selection's label.
    pub(super) searching: UseStateHandle<bool>,
    /// How often the text has been asked to give way to the label, and why it last was.
    pub(super) settled: UseStateHandle<(u32, Reason)>,
    pub(super) input: NodeRef,
}

impl Editor {
    /// The label is written after the next render, by when an owner has accepted or refused a choice.
    pub(super) fn show_label(&self, reason: Reason) {
        self.searching.set(false);
        self.settled.set((self.settled.0.wrapping_add(1), reason));
    }

    pub(super) fn clear(&self, reason: Reason) {
        self.selection.set(Vec::new(), reason);
        self.show_label(reason);
    }

    /// Emptied text clears the selection, and any other search gives way to its label.
    pub(super) fn leave(&self, reason: Reason) {
        self.popup.overlay.set(false, reason);
        match self.text.current().is_empty() {
            _ if !*self.searching => {}
            true => self.clear(reason),
            false => self.show_label(reason),
        }
    }

    pub(super) fn key_down(&self, key: &KeyboardEvent) {
        let (overlay, navigation) = (&self.popup.overlay, &self.popup.navigation);
        match key.key().as_str() {
            _ if dom::is_composing(key) || key.ctrl_key() || key.meta_key() || key.shift_key() => {
                return;
            }
            "ArrowUp" if overlay.is_open() && key.alt_key() => overlay.set(false, Reason::Keyboard),
            "ArrowDown" | "ArrowUp" if !overlay.is_open() => overlay.set(true, Reason::Keyboard),
            "Enter" if overlay.is_open() => match navigation.current() {
                Some(option) if self.popup.commit(&option, Reason::Keyboard) => {
                    self.show_label(Reason::Keyboard);
                }
                _ => self.leave(Reason::Keyboard),
            },
            "Escape" if !overlay.is_open() && *self.searching => self.show_label(Reason::Escape),
            // The caret is the user's again.
            "ArrowLeft" | "ArrowRight" | "Home" | "End" => return navigation.reset(),
            _ => return,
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
        disabled: bool,
        act: fn(&Self),
    ) -> Html {
        let this = self.clone();
        let attrs = Attrs::new()
            .attr("tabindex", "-1")
            .onmousedown(|press: MouseEvent| press.prevent_default());
        let onclick = move |_| {
            this.input.cast().iter().for_each(dom::focus);
            act(&this);
        };
        html! { <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={label} {disabled} {attrs} {onclick}>{ icon(path) }</Button> }
    }
}
