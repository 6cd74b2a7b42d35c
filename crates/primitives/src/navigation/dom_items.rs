use std::ops::Range;

use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::readers::Readers;
use super::{Items, NavigationOptions, Start};
use crate::dom;

/// Marks a container, so that an outer widget leaves its items alone.
pub(super) const CONTAINER: &str = "data-bw-navigation";
const ANY_CONTAINER: &str = "[data-bw-navigation]";

const SKIPPED: &str = ":disabled, [hidden], [inert], [aria-disabled=true]:not([data-focusable])";

/// The items in a container, read at one moment. They stay in a JavaScript array, since a call
/// across the wasm boundary for each would make a key press slow in a long list.
#[derive(Clone)]
pub(super) struct DomItems {
    container: Element,
    elements: Array,
    readers: Readers,
}

impl DomItems {
    pub(super) fn read(container: &Element, options: &NavigationOptions) -> Self {
        let found = container.query_selector_all(&options.items);
        let mut elements = found.map(|found| Array::from(&found)).unwrap_or_default();
        let has_nested = matches!(container.query_selector(ANY_CONTAINER), Ok(Some(_)));
        let has_ignored = options
            .ignore
            .as_ref()
            .is_some_and(|ignore| matches!(container.query_selector(ignore), Ok(Some(_))));
        if has_nested || has_ignored {
            elements = elements
                .iter()
                .filter(|item| owns(container, item.unchecked_ref(), options))
                .collect();
        }
        Self { container: container.clone(), elements, readers: options.readers }
    }

    pub(super) fn each(&self) -> impl Iterator<Item = Element> {
        self.elements.iter().map(JsCast::unchecked_into)
    }

    pub(super) fn container(&self) -> &Element {
        &self.container
    }

    pub(super) fn same_as(&self, other: &Self) -> bool {
        self.elements == other.elements
            || self.count() == other.count() && self.elements.iter().eq(other.elements.iter())
    }

    /// The items that match a selector.
    pub(super) fn matching(&self, selector: &str) -> impl Iterator<Item = Element> {
        dom::find_all(&self.container, selector).filter(|element| self.position(element).is_some())
    }

    pub(super) fn with_value(&self, value: &str) -> Option<Element> {
        let selector = ["[data-value=\"", &web_sys::css::escape(value), "\"]"].concat();
        self.matching(&selector).next()
    }

    /// The item that an element is, or is inside.
    pub(super) fn around(&self, element: &Element, options: &NavigationOptions) -> Option<Element> {
        let item = dom::closest(element, &options.items)?;
        (self.position(&item).is_some() && !is_ignored(&self.container, element, options))
            .then_some(item)
    }
}

fn owns(container: &Element, item: &Element, options: &NavigationOptions) -> bool {
    let nearest = item.parent_element().and_then(|parent| dom::closest(&parent, ANY_CONTAINER));
    let nested =
        nearest.is_some_and(|nearest| nearest != *container && container.contains(Some(&nearest)));
    !nested && !is_ignored(container, item, options)
}

pub(super) fn is_ignored(
    container: &Element,
    element: &Element,
    options: &NavigationOptions,
) -> bool {
    let ignored = options.ignore.as_ref().and_then(|selector| dom::closest(element, selector));
    ignored.is_some_and(|ignored| ignored != *container && container.contains(Some(&ignored)))
}

impl Items for DomItems {
    type Item = Element;

    fn count(&self) -> usize {
        self.elements.length() as usize
    }

    fn get(&self, index: usize) -> Element {
        self.elements.get(index as u32).unchecked_into()
    }

    fn position(&self, item: &Element) -> Option<usize> {
        self.elements.index_of(item, 0).try_into().ok()
    }

    // While the whole widget is hidden its items still need a tab stop, for when it is revealed.
    fn is_reachable(&self, item: &Element) -> bool {
        !dom::matches(item, SKIPPED) && (dom::is_visible(item) || !dom::is_visible(&self.container))
    }

    fn label_starts_with(&self, item: &Element, typed: &str) -> bool {
        self.readers.label.is_some_and(|starts_with| starts_with(item, typed))
    }

    fn row(&self, index: usize) -> Range<usize> {
        self.readers.cells.map_or(index..index + 1, |(row, ..)| row(&self.elements, index))
    }

    fn column(&self, index: usize) -> usize {
        self.readers.cells.map_or(0, |(_, column, _)| column(&self.get(index)))
    }

    fn row_span(&self, index: usize) -> usize {
        self.readers.cells.map_or(1, |(.., row_span)| row_span(&self.get(index)))
    }

    fn find(&self, start: &Start) -> Option<Element> {
        let selector = match start {
            Start::Value(value) => {
                return self.with_value(value.as_str()).filter(|item| self.is_reachable(item));
            }
            Start::Selected => "[aria-selected=true]",
            Start::Checked => "[aria-checked=true], [aria-pressed=true], :checked",
            Start::Nothing | Start::FirstEnabled => return None,
        };
        self.matching(selector).find(|item| self.is_reachable(item))
    }
}
