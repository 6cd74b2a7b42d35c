use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, MutationObserver, MutationObserverInit, MutationRecord, Node, ResizeObserver,
    ResizeObserverBoxOptions, ResizeObserverOptions,
};

type Handler = Closure<dyn Fn(Array)>;

/// A `ResizeObserver` that stops when it is dropped.
pub struct ResizeWatcher {
    observer: ResizeObserver,
    _handler: Handler,
}

impl ResizeWatcher {
    /// Calls back before the next paint when a watched element changes size, and when it is first watched.
    pub fn new(callback: impl Fn() + 'static) -> Self {
        let handler = Handler::new(move |_| callback());
        let observer = ResizeObserver::new(handler.as_ref().unchecked_ref()).unwrap_throw();
        Self { observer, _handler: handler }
    }

    /// Starts watching an element's border box.
    pub fn watch(&self, element: &Element) {
        let options = ResizeObserverOptions::new();
        options.set_box(ResizeObserverBoxOptions::BorderBox);
        self.observer.observe_with_options(element, &options);
    }

    /// Stops watching every element.
    pub fn clear(&self) {
        self.observer.disconnect();
    }
}

impl Drop for ResizeWatcher {
    fn drop(&mut self) {
        self.clear();
    }
}

/// A `MutationObserver` that stops when it is dropped.
pub struct MutationWatcher {
    observer: MutationObserver,
    _handler: Handler,
}

impl MutationWatcher {
    /// Calls back with each batch of changes.
    pub fn new(callback: impl Fn(Vec<MutationRecord>) + 'static) -> Self {
        let handler = Handler::new(move |batch| callback(records(&batch)));
        let observer = MutationObserver::new(handler.as_ref().unchecked_ref()).unwrap_throw();
        Self { observer, _handler: handler }
    }

    /// Watches these attributes of one element.
    pub fn watch(&self, element: &Element, attributes: &[&str]) {
        let _ = self.observer.observe_with_options(element, &options(attributes));
    }

    /// Watches these attributes, and the children, of an element and of all inside it.
    pub fn watch_tree(&self, element: &Element, attributes: &[&str]) {
        let options = options(attributes);
        options.set_child_list(true);
        options.set_subtree(true);
        let _ = self.observer.observe_with_options(element, &options);
    }

    /// Watches the text and the children of an element and of all inside it.
    pub fn watch_text(&self, element: &Element) {
        self.watch_content(element, &[]);
    }

    /// The same, and these attributes too.
    pub fn watch_content(&self, element: &Element, attributes: &[&str]) {
        let options = options(attributes);
        options.set_character_data(true);
        options.set_child_list(true);
        options.set_subtree(true);
        let _ = self.observer.observe_with_options(element, &options);
    }

    /// Watches every attribute and the children of one node.
    pub(super) fn watch_node(&self, node: &Node) {
        let options = MutationObserverInit::new();
        options.set_attributes(true);
        options.set_child_list(true);
        let _ = self.observer.observe_with_options(node, &options);
    }

    /// Takes the changes that the callback has not been given yet.
    pub fn take_pending(&self) -> Vec<MutationRecord> {
        records(&self.observer.take_records())
    }

    /// Stops watching every element.
    pub fn clear(&self) {
        self.observer.disconnect();
    }
}

impl Drop for MutationWatcher {
    fn drop(&mut self) {
        self.clear();
    }
}

fn options(attributes: &[&str]) -> MutationObserverInit {
    let options = MutationObserverInit::new();
    options.set_attribute_filter(
        &attributes.iter().copied().map(JsValue::from_str).collect::<Array>(),
    );
    options
}

fn records(batch: &Array) -> Vec<MutationRecord> {
    batch.iter().map(JsCast::unchecked_into).collect()
}
