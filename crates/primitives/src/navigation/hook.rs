use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::prelude::*;
use yew_hooks::use_unmount;

use super::controller::Controller;
use super::data::Undrawn;
use super::dom_items::CONTAINER;
use super::{Items, KeyPress, NavigationEvent, NavigationOptions, Start};
use crate::{Attrs, Reason, Value, dom};

/// What [`use_navigation`] returns. Its calls do nothing until the container is mounted.
#[derive(Clone, Default)]
pub struct Navigation(Rc<Shared>);

#[derive(Default)]
struct Shared {
    controller: RefCell<Option<Rc<Controller>>>,
    onevent: RefCell<Callback<NavigationEvent<Element>>>,
    undrawn: RefCell<Option<Weak<dyn Undrawn>>>,
}

impl Navigation {
    /// The listeners, for the container or for the field that keeps focus in its place.
    pub fn attrs(&self) -> Attrs {
        self.item_attrs()
            .merge(&self.pointer_attrs())
            .flag(CONTAINER, true)
            .onfocusout(self.listener(|controller, focus: FocusEvent| controller.focus_out(&focus)))
            .onfocusin(self.listener(|controller, focus: FocusEvent| {
                if let Some(target) = dom::target(&focus) {
                    controller.focus_in(&target);
                }
            }))
            .onclick(self.listener(|controller, click: MouseEvent| {
                if let Some(target) = dom::target(&click).filter(|_| !controller.is_roving()) {
                    controller.move_to(&target, Reason::of_click(&click));
                }
            }))
    }

    /// The key listener alone, for an item that handles Space itself, so that a search can take it first.
    pub fn item_attrs(&self) -> Attrs {
        Attrs::new()
            .onkeydown(self.listener(|controller, key: KeyboardEvent| controller.key_down(&key)))
    }

    /// The pointer listener alone, for a container whose other listeners are on a field.
    pub fn pointer_attrs(&self) -> Attrs {
        Attrs::new().onpointermove(self.listener(|controller, movement: PointerEvent| {
            let follows =
                controller.options.borrow().follow_pointer && dom::is_real_movement(&movement);
            if let Some(target) = dom::target(&movement).filter(|_| follows) {
                controller.move_to(&target, Reason::Pointer);
            }
        }))
    }

    /// The items, in order.
    pub fn items(&self) -> Vec<Element> {
        let items = self.controller().map(|controller| controller.items());
        items.iter().flat_map(|items| (0..items.count()).map(|index| items.get(index))).collect()
    }

    /// The `data-value` of each item that can be chosen, in order, whether or not it is drawn.
    pub fn values(&self) -> Vec<Value> {
        match self.controller().and_then(|controller| controller.undrawn()) {
            Some(undrawn) => undrawn.values(),
            None => self.items().iter().filter_map(value_of).collect(),
        }
    }

    /// The current item's `data-value`, if it can be chosen.
    pub fn current_value(&self) -> Option<Value> {
        let awaited = self.controller()?.undrawn().and_then(|undrawn| undrawn.awaited());
        awaited.or_else(|| value_of(&self.current()?))
    }

    pub(super) fn set_undrawn(&self, undrawn: Weak<dyn Undrawn>) {
        if let Some(controller) = self.controller() {
            controller.undrawn.replace(Some(undrawn.clone()));
        }
        self.0.undrawn.replace(Some(undrawn));
    }

    /// Moves to the next or the previous item, as an arrow key does. From nothing, that is the first or the last.
    pub fn step(&self, forward: bool) {
        if let Some(controller) = self.controller() {
            controller.step(forward);
        }
    }

    /// Acts on a key that was pressed before the container was there.
    pub fn press(&self, key: &KeyPress) {
        if let Some(controller) = self.controller() {
            controller.press(key, || ());
        }
    }

    /// Makes an item current as a pointer does, without scrolling.
    pub fn point_at(&self, item: &Element) {
        if let Some(controller) = self.controller() {
            controller.move_to(item, Reason::Pointer);
        }
    }

    /// Scrolls to the current item.
    pub fn reveal(&self) {
        if let Some(controller) = self.controller() {
            controller.show_current();
        }
    }

    /// Whether a key was pressed in the widget itself, and not in a control or a layer inside an item.
    pub fn owns_key(&self, key: &KeyboardEvent) -> bool {
        self.controller().is_some_and(|controller| controller.owns_key(key))
    }

    /// The current item.
    pub fn current(&self) -> Option<Element> {
        self.controller()?.current()
    }

    /// Makes an item current and scrolls to it. With a roving tabindex, it takes focus.
    pub fn move_to(&self, item: &Element) {
        if let Some(controller) = self.controller() {
            controller.move_to(item, Reason::Programmatic);
        }
    }

    /// Moves to the item whose `data-value` is `value`.
    pub fn move_to_value(&self, value: impl Into<Value>) {
        let value = value.into();
        if let Some(controller) = self.controller()
            && let Some(undrawn) = controller.undrawn()
        {
            return undrawn.move_to(&controller, &value);
        }
        let start = Start::Value(value);
        if let Some(item) = self.controller().and_then(|controller| controller.items().find(&start))
        {
            self.move_to(&item);
        }
    }

    /// Goes back to the item to reset to, or without one to the starting item.
    pub fn reset(&self) {
        if let Some(controller) = self.controller() {
            controller.reset();
        }
    }

    fn controller(&self) -> Option<Rc<Controller>> {
        self.0.controller.borrow().clone()
    }

    fn listener<E: 'static>(&self, handle: fn(Rc<Controller>, E)) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| {
            if let Some(controller) = this.controller() {
                handle(controller, event);
            }
        })
    }

    fn connect(&self, container: Option<Element>, options: NavigationOptions) {
        match (self.controller(), container) {
            (Some(controller), Some(container)) if controller.container() == container => {
                controller.set_options(options);
            }
            (old, container) => {
                drop((old, self.0.controller.take()));
                let Some(container) = container else { return };
                let shared = Rc::downgrade(&self.0);
                let onevent = Callback::from(move |event| {
                    if let Some(onevent) =
                        shared.upgrade().map(|shared| shared.onevent.borrow().clone())
                    {
                        onevent.emit(event);
                    }
                });
                let controller = Controller::new(&container, options, onevent);
                controller.undrawn.replace(self.0.undrawn.borrow().clone());
                self.0.controller.replace(Some(controller.clone()));
                controller.init();
            }
        }
    }
}

pub(crate) fn value_of(item: &Element) -> Option<Value> {
    item.get_attribute("data-value")
        .filter(|_| !dom::matches(item, "[aria-disabled=true], [hidden]"))
        .map(Value::from)
}

impl PartialEq for Navigation {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// Keyboard navigation among the items inside `container`. The [module](crate::navigation) tells
/// how items are read.
///
/// ```
/// use bowyer_primitives::navigation::{Axis, NavigationOptions};
/// use bowyer_primitives::{AnyElement, Aria, Role, use_navigation};
/// use yew::prelude::*;
///
/// #[component]
/// fn Formatting() -> Html {
///     let toolbar = use_node_ref();
///     let options = NavigationOptions::new("button").axis(Axis::X).wrap(true);
///     let navigation = use_navigation(&toolbar, options, Callback::noop());
///     let attrs = navigation.attrs().aria(Aria::role(Role::Toolbar).label("Formatting"));
///     html! {
///         <AnyElement {attrs} node_ref={toolbar}>
///             <button>{ "Bold" }</button>
///             <button>{ "Italic" }</button>
///         </AnyElement>
///     }
/// }
/// ```
#[hook]
pub fn use_navigation(
    container: &NodeRef,
    options: NavigationOptions,
    onevent: Callback<NavigationEvent<Element>>,
) -> Navigation {
    let navigation = Navigation::clone(&use_ref(Navigation::default));
    navigation.0.onevent.replace(onevent);
    let (connected, container) = (navigation.clone(), container.clone());
    use_effect(move || connected.connect(container.cast(), options));
    let disconnected = navigation.clone();
    // The callback may hold this handle, and would keep the observers alive.
    use_unmount(move || drop((disconnected.0.controller.take(), disconnected.0.onevent.take())));
    navigation
}
