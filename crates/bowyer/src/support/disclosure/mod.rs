//! What a collapsible and an accordion's item share: a trigger, and a panel that folds away.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::focus::{Rescue, try_focus};
use bowyer_primitives::{
    Aria, Attrs, Id, Reason, dom, translatable, use_id, use_presence, use_reveal,
};
use web_sys::Element;
use yew::prelude::*;

use super::part::{Common, classed, use_part_ref};
use super::styles::{sheets, use_sheet};

#[derive(Clone, PartialEq)]
pub(crate) struct Disclosure {
    pub(crate) is_open: bool,
    pub(crate) is_disabled: bool,
    /// Asks to be open or closed, or with `None` the opposite of what it is by then.
    request: Callback<(Option<bool>, Reason)>,
    id: Id,
    /// Set once there is a panel.
    panel_id: UseStateHandle<Option<AttrValue>>,
    trigger: Rc<RefCell<NodeRef>>,
}

#[hook]
pub(crate) fn use_disclosure(
    is_open: bool,
    is_disabled: bool,
    request: Callback<(Option<bool>, Reason)>,
) -> Disclosure {
    use_sheet(&sheets::DISCLOSURE);
    let request = bowyer_primitives::use_latest(request);
    Disclosure {
        is_open,
        is_disabled,
        request,
        id: use_id(),
        panel_id: use_state_eq(|| None),
        trigger: use_mut_ref(NodeRef::default),
    }
}

impl Disclosure {
    pub(crate) fn attrs(&self) -> Attrs {
        Attrs::new().flag("data-open", self.is_open).flag("data-disabled", self.is_disabled)
    }

    pub(crate) fn trigger_attrs(&self, node: &NodeRef) -> Attrs {
        self.trigger.replace(node.clone());
        let request = self.request.clone();
        Attrs::from(Aria::new().expanded(self.is_open).controls(&*self.panel_id))
            .flag("data-open", self.is_open)
            .onclick(move |click: MouseEvent| request.emit((None, Reason::of_click(&click))))
    }
}

/// The panel. It keeps its content while it is closed, where the browser's search still finds it.
#[hook]
pub(crate) fn use_panel(
    disclosure: &Disclosure,
    common: Common<'_>,
    class: &'static str,
    children: &Html,
) -> Html {
    let (node, rerender) = (use_part_ref(common), use_force_update());
    let id = common.id().unwrap_or_else(|| disclosure.id.part("panel").into());
    use_effect_with((disclosure.panel_id.setter(), id.clone()), |(known, id)| {
        known.set(Some(id.clone()));
        let known = known.clone();
        move || known.set(None)
    });
    use_effect_with((node.clone(), disclosure.trigger.clone()), |(node, trigger)| {
        let trigger = trigger.clone();
        let plan = move |_: &Element| {
            let trigger = trigger.borrow().clone();
            move || trigger.cast().is_some_and(|trigger| try_focus(&trigger))
        };
        let rescue = node.cast().map(|panel| Rescue::new(&panel, plan));
        move || drop(rescue)
    });

    // The browser scrolls to what it found at once, so that must not have to unfold first.
    let (presence, is_found) = (use_presence(&node, disclosure.is_open), use_mut_ref(|| false));
    let (found, request) = (is_found.clone(), disclosure.request.clone());
    let open_at_once = Callback::from(move |()| {
        found.replace(true);
        request.emit((Some(true), Reason::Programmatic));
        rerender.force_update();
    });
    use_reveal(&node, open_at_once.reform(drop));
    let is_instant = *is_found.borrow() && disclosure.is_open;
    is_found.replace(is_instant);
    // A disabled one cannot open, and so must not be found.
    let hidden =
        (!presence.is_present).then_some(if disclosure.is_disabled { "" } else { "until-found" });
    let panel = node.clone();
    // The browser takes the attribute away by itself, though an owner may refuse to open.
    use_effect(move || {
        if let Some(panel) = panel.cast().filter(|_| hidden.is_some()) {
            dom::set_attribute(&panel, "hidden", hidden);
        }
    });

    let attrs = classed("bw-panel")
        .class(class)
        .attr("id", id)
        .attr("hidden", hidden)
        .flag("data-open", disclosure.is_open)
        .flag("data-bw-instant", is_instant)
        .on("beforematch", open_at_once.reform(drop))
        .merge(&presence.attrs);
    let content = html! { <div class="bw-panel-clip"><div class="bw-panel-content">{ translatable(children.clone()) }</div></div> };
    common.over(attrs).into_element("div", node, content)
}
