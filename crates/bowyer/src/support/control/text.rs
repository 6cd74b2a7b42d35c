//! Keeps a native text control and its owner in step.

use bowyer_primitives::{
    Attrs, Availability, Change, Reason, dom, use_controllable, use_form_reset,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_hooks::use_previous;

/// The attributes for an `<input>` or a `<textarea>`, which has the same properties.
#[hook]
pub(crate) fn use_text(
    node: &NodeRef,
    value: &Option<AttrValue>,
    default: &AttrValue,
    onchange: &Callback<Change<AttrValue>>,
    availability: Availability,
) -> Attrs {
    let text = use_controllable(value.clone(), default.clone(), onchange.clone());
    let first = use_memo((), |()| (*text).clone());
    let (is_composing, is_first) = (use_mut_ref(|| false), use_mut_ref(|| true));

    let (control, state) = (node.clone(), text.clone());
    let read = move |reason: Reason| {
        if let Some(control) = control.cast::<HtmlInputElement>() {
            state.set(control.value().into(), reason);
        }
    };
    let (control, state, composing, is_controlled, adopt, served) = (
        node.clone(),
        text.clone(),
        is_composing.clone(),
        value.is_some(),
        read.clone(),
        first.clone(),
    );
    // A listener ahead of ours can bring about a render, which must not undo an edit that is yet to be read.
    let is_edit_unread = use_mut_ref(|| false);
    let unread = is_edit_unread.clone();
    let is_news = *use_previous(value.clone()) != *value;
    use_effect(move || {
        let Some(control) = control.cast::<HtmlInputElement>() else { return };
        if is_first.replace(false) {
            // Someone may have typed before the page hydrated.
            if cfg!(feature = "hydration")
                && control.value() != served.as_str()
                && control.matches(":focus, :user-valid, :user-invalid, :autofill").unwrap_or(false)
            {
                adopt(Reason::Input);
            }
        } else if is_controlled
            && !*composing.borrow()
            && !*unread.borrow()
            && !is_unfinished_number(&control, &state.current(), is_news)
        {
            show(&control, &state.current());
        }
    });

    let (control, state, default_text, rerender) =
        (node.clone(), text.clone(), default.clone(), use_force_update());
    use_form_reset(
        node,
        Callback::from(move |()| {
            if let Some(control) = control.cast::<HtmlInputElement>() {
                control.set_value(&default_text);
            }
            state.set(default_text.clone(), Reason::Reset);
            rerender.force_update();
        }),
    );

    let (started, ended, after) = (is_composing.clone(), is_composing, use_force_update());
    let (left, control) = (after.clone(), node.clone());
    let (edited, caught_up) = (is_edit_unread.clone(), after.clone());
    Attrs::new()
        // Only the starting text: the browser would take each new attribute for a new default.
        .attr("value", Some((*first).clone()).filter(|first| !first.is_empty()))
        .flag("readonly", availability == Availability::DisabledFocusable)
        .on("beforeinput", move |_| {
            is_edit_unread.replace(true);
            // No edit follows a key that changes nothing.
            let (unread, caught_up) = (is_edit_unread.clone(), caught_up.clone());
            dom::after_event(move || {
                if unread.replace(false) {
                    caught_up.force_update();
                }
            });
        })
        .oninput(move |_| {
            edited.replace(false);
            read(Reason::Input);
        })
        .onfocusout(move |_| {
            if control.cast().is_some_and(|control| dom::matches(&control, "[type=number]")) {
                left.force_update();
            }
        })
        .on("compositionstart", move |_| *started.borrow_mut() = true)
        .on("compositionend", move |_| {
            ended.replace(false);
            after.force_update();
        })
}

/// Whether someone is typing a number that the owner has only spelt another way, as `1` for `1.0`,
/// or has not been given yet, as `-`. It gets the owner's spelling when it is left.
fn is_unfinished_number(control: &HtmlInputElement, text: &str, is_news: bool) -> bool {
    control.type_() == "number"
        && dom::has_focus_within(control)
        && (control.value_as_number() == js_sys::parse_float(text)
            || control.validity().bad_input() && !is_news)
}

/// Writes the owner's text, keeping the caret as far from the end as it was.
fn show(control: &HtmlInputElement, text: &str) {
    let typed = control.value();
    if typed == text {
        return;
    }
    let length = |text: &str| text.encode_utf16().count() as u32;
    let from_end =
        control.selection_end().ok().flatten().map(|caret| length(&typed).saturating_sub(caret));
    control.set_value(text);
    if let Some(caret) = from_end
        .map(|from_end| length(text).saturating_sub(from_end))
        .filter(|_| dom::has_focus_within(control))
    {
        let _ = control.set_selection_range(caret, caret);
    }
}
