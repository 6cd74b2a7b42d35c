use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Document, Element, FocusOptions, HtmlElement, KeyboardEvent, Node};

use super::forms::form_of;
use super::page::document;
use super::style::{computed_style, is_visible};
use super::tree::{
    closest, contains, drawn_in, find_in, matches, root, set_attribute, shadow_root,
};

const FOCUSABLE: &str = "a[href], button, input, select, textarea, summary, iframe, audio[controls], video[controls], [tabindex], [contenteditable]:not([contenteditable=false])";

fn focused_in(root: &Node) -> Option<Element> {
    root.unchecked_ref::<Document>().active_element().filter(|active| !matches(active, "body"))
}

/// The focused element of the document or shadow root that holds `near`. The body does not count.
pub fn focused(near: &Element) -> Option<Element> {
    focused_in(&root(near))
}

/// The element that has focus, in whichever shadow root. The body does not count.
pub fn active() -> Option<Element> {
    let outermost = focused_in(&document()?.into());
    std::iter::successors(outermost, |host| focused_in(&shadow_root(host)?)).last()
}

/// Whether focus is on an element or inside it.
pub fn has_focus_within(element: &Element) -> bool {
    focused(element).or_else(active).is_some_and(|focused| contains(element, &focused))
}

/// Focuses an element without scrolling.
pub fn focus(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    // Once something was clicked, WebKit shows no ring where a key's handler puts focus.
    if is_handling_key() {
        let _ = Reflect::set(&options, &"focusVisible".into(), &JsValue::TRUE);
    }
    let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

fn is_handling_key() -> bool {
    let event = web_sys::window().map(|window| window.event());
    event.is_some_and(|event| event.has_type::<KeyboardEvent>())
}

/// Focuses an element, first making it able to take focus if it is not, as a heading is not.
pub fn focus_any(element: &Element) {
    focus(element);
    if focused(element).as_ref() != Some(element) && !matches(element, FOCUSABLE) {
        // A box that scrolls belongs in the tab order, where every engine but WebKit has it already.
        set_attribute(element, "tabindex", Some(if scrolls(element) { "0" } else { "-1" }));
        focus(element);
    }
}

/// Whether someone can use an element: it is drawn, and neither disabled nor inert.
#[doc(hidden)]
pub fn is_usable(element: &Element) -> bool {
    // A modal dialog escapes the inertness of what is around it.
    let is_inert =
        closest(element, "[inert], dialog:modal").is_some_and(|own| matches(&own, "[inert]"));
    !is_inert && !matches(element, ":disabled") && is_visible(element)
}

/// Whether keys go into an element as text.
#[doc(hidden)]
pub fn is_text_field(element: &Element) -> bool {
    matches(element, ":read-write")
}

/// The descendants that the Tab key stops at, in the order of the DOM, its open shadow roots and
/// their slots.
///
/// Use it to choose where focus starts. Only the browser knows the whole tab order.
pub fn tabbable(parent: &Element) -> impl DoubleEndedIterator<Item = Element> + use<> {
    let inside = drawn_in(parent).into_iter().flat_map(|child| {
        // A negative index takes all that a web component shows out of the order.
        let is_passed = shadow_root(&child).is_some() && matches(&child, "[tabindex^='-']");
        let below = (!is_passed).then(|| tabbable(&child));
        std::iter::once(child).filter(is_tab_stop).chain(below.into_iter().flatten())
    });
    Box::new(inside) as Box<dyn DoubleEndedIterator<Item = Element>>
}

/// Every element under a node, with the content of each open shadow root after its host.
pub(crate) fn descendants(parent: &Node) -> Box<dyn DoubleEndedIterator<Item = Element>> {
    Box::new(find_in(parent, "*").flat_map(|element| {
        let inside = shadow_root(&element).map(|root| descendants(&root));
        std::iter::once(element).chain(inside.into_iter().flatten())
    }))
}

pub(crate) fn is_tab_stop(element: &Element) -> bool {
    match matches(element, FOCUSABLE) {
        true => {
            !matches(element, "[tabindex^='-']") && is_usable(element) && !is_passed_radio(element)
        }
        false => scrolls(element) && is_usable(element) && tabbable(element).next().is_none(),
    }
}

/// Tab stops only at the checked radio of a group that has one.
fn is_passed_radio(element: &Element) -> bool {
    let group = |radio: &Element| (radio.get_attribute("name"), form_of(radio));
    matches(element, "[type=radio][name]:not(:checked)")
        && find_in(&root(element), "[type=radio]:checked")
            .any(|other| group(&other) == group(element))
}

fn scrolls(element: &Element) -> bool {
    let allows = |axis: &str| matches!(computed_style(element, axis).as_str(), "auto" | "scroll");
    element.scroll_height() > element.client_height() && allows("overflow-y")
        || element.scroll_width() > element.client_width() && allows("overflow-x")
}

/// Whether an element has a control of its own, in the tab order or not. Those of layers do not count.
#[doc(hidden)]
pub fn has_controls(element: &Element) -> bool {
    let mut controls =
        super::find_all(element, "a[href], button, input, select, textarea, summary, [tabindex]");
    controls.any(|control| !super::is_in_layer_within(element, &control))
}
