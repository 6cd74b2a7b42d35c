//! Keeps a native text control and its owner in step.

use bowyer_primitives::{Attrs, Availability, Change, Reason, use_controllable, use_form_reset};
use web_sys::HtmlInputElement;
use yew::prelude::*;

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
        control
            .cast::<HtmlInputElement>()
            .iter()
            .for_each(|control| state.set(control.value().into(), reason));
    };
    let (control, state, composing, is_controlled, adopt, served) = (
        node.clone(),
        text.clone(),
        is_composing.clone(),
        value.is_some(),
        read.clone(),
        first.clone(),
    );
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
        } else if is_controlled && !*composing.borrow() {
            show(&control, &state.current());
        }
    });

    let (control, state, default_text, rerender) =
        (node.clone(), text.clone(), default.clone(), use_force_update());
    use_form_reset(
        node,
        Callback::from(move |()| {
            control
                .cast::<HtmlInputElement>()
                .iter()
                .for_each(|control| control.set_value(&default_text));
            state.set(default_text.clone(), Reason::Reset);
            rerender.force_update();
        }),
    );

    let (started, ended, after) = (is_composing.clone(), is_composing, use_force_update());
    Attrs::new()
        // Only the starting text: the browser would take each new attribute for a new default.
        .attr("value", Some((*first).clone()).filter(|first| !first.is_empty()))
        .flag("readonly", availability == Availability::DisabledFocusable)
        .oninput(move |_| read(Reason::Input))
        .on("compositionstart", move |_| *started.borrow_mut() = true)
        .on("compositionend", move |_| {
            ended.replace(false);
            after.force_update();
        })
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
        .filter(|_| bowyer_primitives::dom::has_focus_within(control))
    {
        let _ = control.set_selection_range(caret, caret);
    }
}
