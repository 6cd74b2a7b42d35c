use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::tree::{find_all, matches};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = getSelection)]
    fn selection() -> Option<js_sys::Object>;

    type Texted;
    #[wasm_bindgen(method, getter = textContent)]
    fn text(this: &Texted) -> JsValue;
}

/// Whether any text on the page is selected, as it is when a click ends a drag over some.
pub fn is_text_selected() -> bool {
    selection().is_some_and(|selection| selection.to_string().length() > 0)
}

const UNSPOKEN: &str = "[hidden], [aria-hidden=true], [role=treeitem], script, dialog, [popover]";
/// A page's translation is in `<font>` elements.
const WITHIN_WORDS: &str = "b, em, i, mark, strong, u, font, bw-text";

/// An item's `data-label` or `aria-label`, or else its text without what is hidden from screen readers.
pub fn label_of(item: &Element) -> String {
    fn gather(node: &web_sys::Node, text: &mut String) {
        for child in std::iter::successors(node.first_child(), web_sys::Node::next_sibling) {
            match child.dyn_ref::<Element>() {
                Some(hidden) if matches(hidden, UNSPOKEN) => {}
                Some(element) => {
                    // The parts of a label are mostly boxes of their own, unlike marks within a word.
                    let gap = if matches(element, WITHIN_WORDS) { "" } else { " " };
                    text.push_str(gap);
                    gather(element, text);
                    text.push_str(gap);
                }
                None if child.node_type() == web_sys::Node::TEXT_NODE => {
                    text.extend(child.node_value());
                }
                None => {}
            }
        }
    }
    item.get_attribute("data-label").or_else(|| item.get_attribute("aria-label")).unwrap_or_else(
        || {
            let mut text = String::new();
            gather(item, &mut text);
            tidy(&text)
        },
    )
}

/// The descendants that match a selector, each with its [label](label_of).
///
/// Most labels are plain text. Those cross from the page all in one string, which is many times quicker.
#[doc(hidden)]
pub fn labelled(parent: &Element, selector: &str) -> Vec<(Element, String)> {
    let intricate = [selector, ":is([data-label], [aria-label], :has(:not(bw-text)))"].concat();
    let mut intricate = find_all(parent, &intricate).peekable();
    let items = Vec::from_iter(find_all(parent, selector));
    let joined = joined_text(&items);
    let texts = Vec::from_iter(joined.split('\0'));
    let label = |(index, item): (usize, &Element)| {
        let is_plain = intricate.next_if_eq(item).is_none() && texts.len() == items.len();
        (item.clone(), if is_plain { tidy(texts[index]) } else { label_of(item) })
    };
    items.iter().enumerate().map(label).collect()
}

fn joined_text(elements: &[Element]) -> String {
    let texts = js_sys::Array::new();
    for element in elements {
        texts.push(&element.unchecked_ref::<Texted>().text());
    }
    texts.join("\0").into()
}

fn tidy(text: &str) -> String {
    text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}

/// Text for comparing in a search: in lower case, and without accents. The browser does this, which
/// keeps Unicode tables out of the wasm.
#[doc(hidden)]
pub fn fold(text: &str) -> String {
    if text.is_ascii() || super::is_server() {
        return text.to_ascii_lowercase();
    }
    let folded = String::from(js_sys::JsString::from(text).normalize("NFD").to_lower_case());
    folded.chars().filter(|letter| !('\u{300}'..='\u{36f}').contains(letter)).collect()
}
