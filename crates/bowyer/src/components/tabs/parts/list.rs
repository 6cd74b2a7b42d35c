use std::rc::Rc;

use bowyer_primitives::navigation::{Axis, Jump, NavigationEvent, NavigationOptions, Start};
use bowyer_primitives::{Aria, Reason, Role, Value, dom, translatable, use_navigation};
use web_sys::Element;
use yew::prelude::*;

use super::context::{use_config, use_store};
use super::{fade, geometry};
use crate::Activation;
use crate::support::part::use_part_ref;
use crate::tabs::state::seat::Side;
use crate::tabs::state::store::{ListBeingWritten, Signal, Store};

part_props! {
    /// The props of [`TabList`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabListProps {
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The id of visible text that names it.
        #[prop_or_default]
        pub aria_labelledby: Option<AttrValue>,
        /// The tabs, and an indicator.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Holds the tabs and moves among them by keyboard. If they do not fit it scrolls, and keeps the
/// selected one in view.
#[component]
pub fn TabList(props: &TabListProps) -> Html {
    let store = use_store("<TabList>");
    let config = use_config(&store);
    let node = use_part_ref(props.common());
    store.list.replace(node.clone());
    use_ref(|| ListBeingWritten(store.clone()));

    let options = NavigationOptions::new("[role=tab]")
        .ignore(dom::LAYERS)
        .by_value(true)
        .axis(Axis::along(config.orientation()))
        .wrap(config.wrap)
        .jump(Jump::HomeEndPage)
        .start(Start::Selected)
        .reset_to(Start::Selected);
    let navigated = store.clone();
    let navigation =
        use_navigation(&node, options, Callback::from(move |event| follow(&navigated, event)));
    use_effect_with((store, node.clone()), |(store, _)| {
        let watchers = (keep_selection_in_view(store), fade::watch(store));
        move || drop(watchers)
    });

    let aria = Aria::role(Role::TabList)
        .orientation(config.orientation())
        .label(&props.aria_label)
        .labelled_by(&props.aria_labelledby);
    // Firefox would make a list that scrolls a tab stop of its own.
    let attrs = config
        .layout_attrs("bw-tab-list bw-tab-strip")
        .aria(aria)
        .attr("tabindex", "-1")
        .merge(&navigation.attrs());
    props.common().over(attrs).into_element("div", node, translatable(props.children.clone()))
}

fn follow(store: &Store, event: NavigationEvent<Element>) {
    match event {
        NavigationEvent::ListChange => store.invalidate(),
        NavigationEvent::Change { to: Some(tab), reason: Reason::Keyboard, .. }
            if store.config().activation == Activation::Automatic
                && !dom::matches(&tab, "[href], [aria-disabled=true]") =>
        {
            if let Some(value) = tab.get_attribute("data-value") {
                store.request(Some(Value::from(value)), Reason::Keyboard);
            }
        }
        _ => {}
    }
}

/// Reveals the selected tab when it changes, and when the list is resized or first shown.
fn keep_selection_in_view(store: &Rc<Store>) -> impl Sized + use<> {
    let revealed = store.clone();
    let reveal = move || {
        if let (Some(list), Some(tab)) =
            (revealed.list_element(), revealed.selected_element(Side::Tab))
        {
            geometry::reveal(&list, &tab);
        }
    };
    let size = dom::ResizeWatcher::new(reveal.clone());
    if let Some(list) = store.list_element() {
        size.watch(&list);
    }

    let (watched, shown) = (store.clone(), std::cell::RefCell::new(None));
    let switches = store.watch(Rc::new(move |signal| {
        let Signal::Rendered(update) = signal else { return };
        let tab = watched.selected_element(Side::Tab);
        if shown.replace(tab.clone()) != tab {
            reveal();
        }
        if let (Some(root), Some(switch)) = (watched.root.borrow().cast(), &update.switch) {
            dom::set_attribute(
                &root,
                geometry::DIRECTION,
                Some(geometry::direction(&watched, switch)),
            );
        }
    }));
    (size, switches)
}
