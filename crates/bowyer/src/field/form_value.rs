use bowyer_primitives::{Selection, dom};
use yew::prelude::*;

use super::Control;

/// Unseen inputs that submit and validate a selection which has no native control. `stand_in` is
/// the element that people operate.
#[hook]
pub(crate) fn use_form_value(control: &Control, selection: &Selection, stand_in: &NodeRef) -> Html {
    let (values, first, is_first) = (selection.values(), use_node_ref(), use_mut_ref(|| true));
    use_effect_with((values.clone(), first.clone()), move |(_, first)| {
        // As a native control would, so that fields and forms hear of the edit.
        if let (false, Some(input)) = (is_first.replace(false), first.get()) {
            let init = web_sys::EventInit::new();
            init.set_bubbles(true);
            init.set_composed(true);
            let _ = Event::new_with_event_init_dict("input", &init)
                .map(|event| input.dispatch_event(&event));
        }
    });
    let (name, stand_in) =
        (control.name.clone().filter(|_| control.is_enabled()), stand_in.clone());
    html! {
        <>
            for value in &values {
                <input type="hidden" name={&name} form={&control.form} value={AttrValue::from(value.clone())} data-bw-not-the-value="" />
            }
            <input ref={first} form={&control.form} class="bw-visually-hidden" tabindex="-1" aria-hidden="true" autocomplete="off"
                required={control.required} disabled={!control.is_enabled()}
                value={values.first().cloned().map(AttrValue::from).unwrap_or_default()}
                onfocus={move |_| stand_in.cast().iter().for_each(dom::focus)} />
        </>
    }
}
