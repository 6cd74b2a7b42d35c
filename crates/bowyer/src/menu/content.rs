use bowyer_primitives::layer::{Align, LayerKind, Placement, Side};
use bowyer_primitives::navigation::{Axis, Navigation, NavigationEvent, NavigationOptions, Start};
use bowyer_primitives::{Aria, Reason, Role, dom, use_layer, use_navigation};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::aim::Aim;
use super::root::{Entry, Scope, use_scope};
use super::trigger::POINTED_AT;
use crate::overlay::use_content_id;
use crate::part::{Host, classed, use_part_ref};
use crate::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`MenuContent`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MenuContentProps {
        /// The side of the trigger that it prefers. Left out, below, or for a submenu the end.
        #[prop_or_default]
        pub side: Option<Side>,
        /// How it lines up with the trigger.
        #[prop_or(Align::Start)]
        pub align: Align,
        /// The items, groups, separators and submenus. They keep their state while it is closed.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The list of a [`Menu`](super::Menu).
#[component]
pub fn MenuContent(props: &MenuContentProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::OVERLAY_ITEM);
    use_sheet(&sheets::MENU);
    let scope = use_scope("<MenuContent>");
    let (node, id) = (use_part_ref(props.common()), use_content_id(&scope.overlay, props.common()));

    let options = NavigationOptions::new("[role^=menuitem]")
        .axis(Axis::Y)
        .wrap(true)
        .typeahead(true)
        .follow_pointer(true)
        .start(Start::Nothing);
    let navigation = use_navigation(&node, options, Callback::from(open_submenu_under_pointer));
    let enter = {
        let (scope, navigation, node) = (scope.clone(), navigation.clone(), node.clone());
        // Weak, since the entrance holds this callback.
        let (entrance, overlay) = (std::rc::Rc::downgrade(&scope.entrance), scope.overlay);
        Callback::from(move |()| {
            if let (Some(entrance), Some(menu)) = (entrance.upgrade(), node.cast()) {
                enter(&menu, &navigation, entrance.next.take(), overlay.trigger());
            }
        })
    };
    scope.entrance.enter.replace(enter.clone());
    let side = props.side.unwrap_or(if scope.parent.is_some() { Side::End } else { Side::Bottom });
    let options = scope
        .overlay
        .layer(LayerKind::Popup)
        .placement(Placement::new(side, props.align))
        .onopen(enter.reform(drop));
    let layer = use_layer(&node, scope.overlay.is_open(), options);

    let (aim, menu, settling, keyed) =
        (use_ref(Aim::default), node.clone(), navigation.clone(), scope.clone());
    let own = bowyer_primitives::Attrs::new()
        .onkeydown(move |key: KeyboardEvent| key_down(&keyed, &key))
        .onpointermove(move |movement: PointerEvent| {
            let settling = settling.clone();
            if menu.cast().is_some_and(|menu| {
                aim.is_on_its_way(&menu, &movement, move |item| settling.point_at(&item))
            }) {
                movement.prevent_default();
            }
        });
    let attrs = classed("bw-menu bw-popup")
        .attr("id", id)
        .attr("tabindex", "-1")
        .aria(Aria::role(Role::Menu))
        .merge(&layer.attrs)
        .merge(&navigation.attrs())
        .merge(&own);
    let content = html! { <ContextProvider<Host> context={Host::Menu(navigation)}>{ props.children.clone() }</ContextProvider<Host>> };
    props.common().over(attrs).into_element("div", node, content)
}

fn enter(menu: &Element, navigation: &Navigation, entry: Entry, trigger: Option<Element>) {
    // The trigger's id may be the user's, so it is read now.
    if let Some(trigger) = trigger.filter(|_| !menu.has_attribute("aria-label")) {
        dom::set_attribute(menu, "aria-labelledby", Some(&trigger.id()));
    }
    navigation.reset();
    if entry != Entry::Stay {
        dom::focus(menu);
    }
    if matches!(entry, Entry::First | Entry::Last) {
        navigation.step(entry == Entry::First);
    }
}

fn open_submenu_under_pointer(event: NavigationEvent<Element>) {
    if let NavigationEvent::Change { to: Some(item), reason: Reason::Pointer, .. } = event
        && dom::matches(&item, ".bw-submenu-trigger:not([data-disabled])")
    {
        let _ = Event::new(POINTED_AT).map(|event| item.dispatch_event(&event));
    }
}

fn key_down(scope: &Scope, key: &KeyboardEvent) {
    let Some(menu) = dom::target(key).and_then(|target| dom::closest(&target, "[role=menu]"))
    else {
        return;
    };
    if menu.id() != scope.overlay.content_id().as_str() {
        return;
    }
    if key.key() == "Tab" {
        // From the trigger, the browser then goes on to the next stop.
        return scope.close_all(Reason::Focus);
    }
    let is_typing = dom::target(key).is_some_and(|target| dom::matches(&target, ":read-write"));
    let Some(forward) =
        dom::arrow_is_forward(&key.key(), &menu).filter(|_| !is_typing && !dom::is_modified(key))
    else {
        return;
    };
    key.prevent_default();
    match scope.bar() {
        _ if scope.parent.is_some() && !forward => scope.overlay.set(false, Reason::Keyboard),
        Some(bar) => {
            scope.close_all(Reason::Keyboard);
            bar.step(forward);
            bar.current()
                .iter()
                .filter(|next| Some(*next) != scope.outermost().overlay.trigger().as_ref())
                .for_each(|next| next.unchecked_ref::<HtmlElement>().click());
        }
        None => {}
    }
}
