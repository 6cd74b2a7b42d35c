//! Finding elements, and reading and writing their attributes.
//!
//! A form's controls hide its members of the same name, so that `form.matches` can be an input.
//! Any element may be a form, so these go through the prototypes.

use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Node, NodeList, ShadowRoot};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["Element", "prototype", "matches"], js_name = call)]
    fn native_matches(element: &Element, selector: &str) -> Result<bool, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["Element", "prototype", "closest"], js_name = call)]
    fn native_closest(element: &Element, selector: &str) -> Result<Option<Element>, JsValue>;
    #[wasm_bindgen(js_namespace = ["Node", "prototype", "getRootNode"], js_name = call)]
    fn native_root(node: &Node) -> Node;
    #[wasm_bindgen(js_namespace = ["Node", "prototype", "contains"], js_name = call)]
    fn native_contains(outer: &Node, inner: &Node) -> bool;
    #[wasm_bindgen(catch, js_namespace = ["Element", "prototype", "setAttribute"], js_name = call)]
    fn native_set(element: &Element, name: &str, value: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(js_namespace = ["Element", "prototype", "removeAttribute"], js_name = call)]
    fn native_remove(element: &Element, name: &str);
    #[wasm_bindgen(js_namespace = Reflect, js_name = get)]
    fn get_from(prototype: &JsValue, name: &str, receiver: &JsValue) -> JsValue;
    #[wasm_bindgen(catch, js_namespace = ["Function", "prototype", "call"], js_name = call)]
    fn query_all(method: &JsValue, parent: &Node, selector: &str) -> Result<NodeList, JsValue>;
}

/// A property as the node's class defines it.
pub(super) fn built_in(node: &Node, name: &str) -> JsValue {
    get_from(&js_sys::Object::get_prototype_of(node), name, node)
}

/// The same, for a property that holds an object or nothing.
pub(super) fn related<T: JsCast>(node: &Node, name: &str) -> Option<T> {
    Some(built_in(node, name)).filter(JsValue::is_truthy).map(JsCast::unchecked_into)
}

/// Whether an element matches a selector.
pub fn matches(element: &Element, selector: &str) -> bool {
    native_matches(element, selector).unwrap_or(false)
}

/// The element itself or its nearest ancestor that matches a selector, also beyond a shadow root.
pub fn closest(element: &Element, selector: &str) -> Option<Element> {
    native_closest(element, selector).ok()?.or_else(|| closest(&host(&root(element))?, selector))
}

/// The descendants that match a selector, in the DOM's order.
pub fn find_all(
    parent: &Element,
    selector: &str,
) -> impl DoubleEndedIterator<Item = Element> + use<> {
    find_in(parent, selector)
}

/// The same under any node, such as a [`root`].
#[doc(hidden)]
pub fn find_in(parent: &Node, selector: &str) -> impl DoubleEndedIterator<Item = Element> + use<> {
    let found = query_all(&built_in(parent, "querySelectorAll"), parent, selector).ok();
    let count = found.as_ref().map_or(0, NodeList::length);
    (0..count).filter_map(move |index| Some(found.as_ref()?.get(index)?.unchecked_into()))
}

/// The document or shadow root that holds a node. Off the page, it is the topmost ancestor.
#[doc(hidden)]
pub fn root(node: &Node) -> Node {
    native_root(node)
}

/// The element whose shadow root this is.
#[doc(hidden)]
pub fn host(root: &Node) -> Option<Element> {
    root.dyn_ref().map(ShadowRoot::host)
}

pub(crate) fn shadow_root(element: &Element) -> Option<Node> {
    related(element, "shadowRoot")
}

/// The roots around a node, from its own out to the document.
pub(crate) fn roots(node: &Node) -> impl Iterator<Item = Node> + use<> {
    std::iter::successors(Some(root(node)), |inner| Some(root(&host(inner)?.into())))
}

/// The element with an id, in the root that holds `near` or in one around that.
pub fn by_id(near: &Element, id: &str) -> Option<Element> {
    let mut on_page = roots(near).filter(|root| !root.has_type::<Element>());
    on_page.find_map(|root| root.unchecked_ref::<Document>().get_element_by_id(id))
}

/// The element that an element is drawn in: its slot, its parent or its shadow root's host.
#[doc(hidden)]
pub fn parent(element: &Element) -> Option<Element> {
    related(element, "assignedSlot")
        .or_else(|| related(element, "parentElement"))
        .or_else(|| host(&root(element)))
}

/// The elements that are drawn directly in an element: those whose [`parent`] it is.
pub(super) fn drawn_in(element: &Element) -> Vec<Element> {
    let children = |node: &Node| {
        let next = |child: &Element| related(child, "nextElementSibling");
        Vec::from_iter(std::iter::successors(related(node, "firstElementChild"), next))
    };
    let owner = matches(element, "slot").then(|| host(&root(element))).flatten();
    let mut assigned = owner.map(|owner| children(&owner)).unwrap_or_default();
    assigned.retain(|child| parent(child).as_ref() == Some(element));
    match assigned.is_empty() {
        true => children(shadow_root(element).as_ref().unwrap_or(element)),
        false => assigned,
    }
}

/// An element and all that it is drawn in, from the inside out.
#[doc(hidden)]
pub fn ancestors(element: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(Some(element.clone()), parent)
}

/// Whether `inner` is `outer` or is drawn inside it, through shadow roots and slots too.
pub fn contains(outer: &Element, inner: &Element) -> bool {
    native_contains(outer, inner)
        || root(outer) != root(inner) && ancestors(inner).any(|ancestor| ancestor == *outer)
}

/// Sets an attribute, or with `None` removes it.
pub fn set_attribute(element: &Element, name: &str, value: Option<&str>) {
    match value {
        Some(value) => drop(native_set(element, name, value)),
        None => native_remove(element, name),
    }
}

/// Adds a word to an attribute that is a list of words, or takes it out.
#[doc(hidden)]
pub fn set_word(element: &Element, attribute: &str, word: &str, present: bool) {
    let words = element.get_attribute(attribute).unwrap_or_default();
    let words = Vec::from_iter(
        words.split_ascii_whitespace().filter(|&own| own != word).chain(present.then_some(word)),
    );
    set_attribute(element, attribute, (!words.is_empty()).then(|| words.join(" ")).as_deref());
}
