//! Which controls belong to a field, and which form the field belongs to.

use bowyer_primitives::dom;
use web_sys::Element;

/// The field that an element is part of. One in a dialog or a popover is not part of a field around that.
pub(crate) fn field_of(element: &Element) -> Option<Element> {
    dom::closest(element, &[".bw-field, ", dom::LAYERS].concat())
        .filter(|own| dom::matches(own, ".bw-field"))
}

/// The native controls that hold a field's value. The members of its group may have fields of their own.
pub(crate) fn controls_of(field: &Element) -> impl Iterator<Item = Element> {
    let all = dom::find_all(field, "input:not([data-bw-not-the-value]), select, textarea");
    all.filter(|control| {
        match dom::matches(control, ".bw-choice-group :is([type=checkbox], [type=radio])") {
            true => !dom::is_in_layer_within(field, control),
            false => field_of(control).as_ref() == Some(field),
        }
    })
}

pub(crate) fn form_of_field(field: &Element) -> Option<Element> {
    dom::form_of(controls_of(field).next().as_ref().unwrap_or(field))
}

pub(crate) fn files_in(list: Option<web_sys::FileList>) -> Vec<web_sys::File> {
    (0..).map_while(|index| list.as_ref()?.item(index)).collect()
}
