//! Following an element that Yew moves. Nothing is told when a keyed node moves, or when a
//! `Suspense` takes its content off the page and puts it back.

use std::any::Any;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord, Node};

use super::observers::MutationWatcher;
use super::tree::{ancestors, built_in, contains, root, roots};

/// Watches the attributes and the children of an element and of each of its ancestors, until it is dropped.
#[doc(hidden)]
pub struct AncestryWatcher {
    watcher: Rc<MutationWatcher>,
}

impl AncestryWatcher {
    /// The callback is told whether the element was taken from its place, even if only to be put in another.
    pub fn new(element: &Element, callback: impl Fn(bool) + 'static) -> Self {
        Self::start(element, Box::new(callback))
    }

    fn start(element: &Element, callback: Box<dyn Fn(bool)>) -> Self {
        let watcher = Rc::new_cyclic(|this: &Weak<MutationWatcher>| {
            let (this, element) = (this.clone(), element.clone());
            MutationWatcher::new(move |records| {
                let moved = records.iter().any(|record| took_out(record, &element));
                if let Some(this) = this.upgrade().filter(|_| moved) {
                    aim(&this, &element);
                }
                callback(moved);
            })
        });
        aim(&watcher, element);
        Self { watcher }
    }

    /// Whether its element has just been taken from its place. The callback is then not told.
    pub(crate) fn take_move(&self, element: &Element) -> bool {
        let moved = self.watcher.take_pending().iter().any(|record| took_out(record, element));
        if moved {
            aim(&self.watcher, element);
        }
        moved
    }
}

fn aim(watcher: &MutationWatcher, element: &Element) {
    watcher.clear();
    ancestors(element)
        .map(Node::from)
        .chain(roots(element))
        .for_each(|node| watcher.watch_node(&node));
}

fn took_out(record: &MutationRecord, element: &Element) -> bool {
    let removed = record.removed_nodes();
    (0..removed.length())
        .filter_map(|index| removed.get(index))
        .any(|node| contains(node.unchecked_ref(), element))
}

/// Runs an effect on an element's document or shadow root, as soon as it is on the page. What the
/// effect returns is dropped with this.
#[doc(hidden)]
pub struct RootEffect {
    _held: Rc<RefCell<Box<dyn Any>>>,
}

type Effect = dyn Fn(&Node) -> Box<dyn Any>;

impl RootEffect {
    pub fn new<T: 'static>(element: &Element, effect: impl Fn(&Node) -> T + 'static) -> Self {
        Self::start(element, Box::new(move |root| Box::new(effect(root))))
    }

    fn start(element: &Element, effect: Box<Effect>) -> Self {
        let own = element.clone();
        let run = move || built_in(&own, "isConnected").is_truthy().then(|| effect(&root(&own)));
        let held = Rc::new_cyclic(|held: &Weak<RefCell<Box<dyn Any>>>| {
            let held = held.clone();
            RefCell::new(run().unwrap_or_else(|| {
                Box::new(AncestryWatcher::new(element, move |_| {
                    if let Some((held, result)) = held.upgrade().zip(run()) {
                        held.replace(result);
                    }
                }))
            }))
        });
        Self { _held: held }
    }
}
