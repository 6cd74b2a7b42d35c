//! An unseen `<select>` that stands in for a selection in its form. The browser submits, validates
//! and autofills it as it would any other.

use bowyer_primitives::dom::{self, MutationWatcher};
use bowyer_primitives::{
    Reason, Selection, Value, use_effect_on_change, use_form_reset, use_root_effect,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlOptionElement, HtmlSelectElement};
use yew::prelude::*;

use super::wiring::Control;

/// Autofill chooses among countries or years, so a much longer list is not worth copying.
const MOST_TO_OFFER: usize = 500;

pub(crate) struct FormValue<'a> {
    pub(crate) control: &'a Control,
    pub(crate) selection: &'a Selection,
    /// The element that people operate.
    pub(crate) widget: &'a NodeRef,
    /// What the widget shows, which is what is submitted.
    pub(crate) shown: Vec<Value>,
    /// Holds the options that autofill may choose from.
    pub(crate) options: Option<&'a NodeRef>,
}

impl<'a> FormValue<'a> {
    pub(crate) fn new(control: &'a Control, selection: &'a Selection, widget: &'a NodeRef) -> Self {
        Self { control, selection, widget, shown: selection.present_values(), options: None }
    }
}

#[hook]
pub(crate) fn use_form_value(form_value: FormValue<'_>) -> Html {
    let FormValue { control, selection, widget, shown, options } = form_value;
    let (node, rerender, is_multiple) =
        (use_node_ref(), use_force_update(), selection.is_multiple());
    let is_fillable = !is_multiple && (control.name.is_some() || control.autocomplete.is_some());
    let offered = use_offered(options.filter(|_| is_fillable).cloned());

    let reset = selection.clone();
    use_form_reset(&node, Callback::from(move |()| reset.reset()));
    let (edited, select) = (selection.clone(), node.clone());
    // As a native control does, so that fields and forms hear of an edit and of nothing else.
    use_effect_on_change(selection.values(), move |_| {
        let is_edit =
            matches!(edited.take_reason(), Reason::Pointer | Reason::Keyboard | Reason::Focus);
        if let Some(select) = select.cast().filter(|_| is_edit) {
            dom::send_edit(&select);
        }
    });
    // Autofill changes the selection behind Yew's back, and an owner may refuse it.
    let select = node.clone();
    use_effect(move || {
        let astray = "option[selected]:not(:checked), option:checked:not([selected])";
        for option in select.cast().iter().flat_map(|select| dom::find_all(select, astray)) {
            let option: HtmlOptionElement = option.unchecked_into();
            option.set_selected(option.default_selected());
        }
    });

    let (filled, select, choices) = (selection.clone(), node.clone(), offered.clone());
    let was_shown = shown.first().cloned();
    let onchange = Callback::from(move |_: Event| {
        let value = select.cast::<HtmlSelectElement>().map(|select| Value::from(select.value()));
        let choice =
            choices.iter().find(|(own, _)| Some(own) == value.as_ref() && value != was_shown);
        if let Some((value, _)) = choice {
            filled.set(vec![value.clone()], Reason::Input);
        }
        rerender.force_update();
    });
    // The browser focuses it to report that it is invalid.
    let widget = widget.clone();
    let onfocus = move |_| {
        if let Some(widget) = widget.cast::<Element>() {
            dom::focus(&dom::tabbable(&widget).next().unwrap_or(widget.clone()));
            dom::scroll_into_view(&widget);
        }
    };

    // A new key makes a new option, which heeds its attribute whatever was done to the old one.
    let option = |value: &Value, label: &str, selected: bool| {
        let key = [if selected { "+" } else { "-" }, value.as_str()].concat();
        html! { <option {key} value={AttrValue::from(value.clone())} {selected}>{ label }</option> }
    };
    // A first option without a value is what makes a required select invalid. Disabled, it is not submitted.
    let is_blank = !is_multiple && shown.first().is_none_or(|value| value.as_str().is_empty());
    let blank = (!is_multiple).then(|| {
        html! { <option key={u8::from(is_blank)} value="" selected={is_blank} disabled={!is_blank || shown.is_empty()} /> }
    });
    // Without a name nothing is submitted, and a selection can be as long as its data.
    let most = if control.name.is_some() { usize::MAX } else { MOST_TO_OFFER };
    let unlisted =
        shown.iter().filter(|&value| !is_blank && !offered.iter().any(|(own, _)| own == value));
    let all = (blank.into_iter())
        .chain(unlisted.take(most).map(|value| option(value, "", true)))
        .chain(offered.iter().map(|(value, label)| option(value, label, shown.contains(value))));
    let autocomplete = control.autocomplete.clone().filter(|_| options.is_some());
    html! {
        <select ref={node} name={&control.name} form={&control.form} multiple={is_multiple}
            required={control.required} disabled={!control.is_enabled()} {autocomplete}
            class="bw-visually-hidden" tabindex="-1" aria-hidden="true" translate="no"
            {onfocus} oninput={onchange.reform(Event::from)} {onchange}>
            { all.collect::<Html>() }
        </select>
    }
}

/// The value and label of each option that can be chosen.
#[hook]
fn use_offered(list: Option<NodeRef>) -> Vec<(Value, String)> {
    let offered = use_state_eq(Vec::new);
    use_effect_with((list, offered.setter()), |(list, offered)| {
        let watcher = list.as_ref().and_then(NodeRef::cast::<Element>).map(|list| {
            let (offered, options) = (offered.clone(), list.clone());
            let read = move || offered.set(read_options(&options));
            read();
            let watcher = MutationWatcher::new(move |_| read());
            watcher.watch_content(&list, &["aria-disabled", "data-label", "data-value"]);
            watcher
        });
        move || drop(watcher)
    });
    (*offered).clone()
}

fn read_options(list: &Element) -> Vec<(Value, String)> {
    let enabled = "[role=option]:not([aria-disabled=true], [aria-setsize], [data-value=''])";
    let options = Vec::from_iter(dom::find_all(list, enabled).take(MOST_TO_OFFER + 1));
    let mut offered: Vec<(Value, String)> = Vec::new();
    for option in options.iter().filter(|_| options.len() <= MOST_TO_OFFER) {
        let value = Value::from(option.get_attribute("data-value").unwrap_or_default());
        if offered.iter().all(|(own, _)| *own != value) {
            offered.push((value, dom::label_of(option)));
        }
    }
    offered
}

/// Whether a plain `<fieldset disabled>` is around a widget, of which no context tells.
#[hook]
pub(crate) fn use_is_in_disabled_fieldset(node: &NodeRef) -> bool {
    let is_disabled = use_state_eq(|| false);
    let (widget, set) = (node.clone(), is_disabled.setter());
    use_root_effect(node, move |_| {
        let widget = widget.cast::<Element>()?;
        let fieldsets = dom::ancestors(&widget).filter(|own| dom::matches(own, "fieldset"));
        let set = set.clone();
        let read = move || {
            set.set(dom::matches(
                &widget,
                "fieldset:disabled > :not(legend:first-of-type) *, fieldset:disabled > *",
            ));
        };
        read();
        let watcher = MutationWatcher::new(move |_| read());
        fieldsets.for_each(|fieldset| watcher.watch(&fieldset, &["disabled"]));
        Some(watcher)
    });
    *is_disabled
}
