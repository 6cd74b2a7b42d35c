use bowyer_primitives::layer::{Align, LayerKind, Placement, Side};
use bowyer_primitives::navigation::{Axis, Navigation, NavigationEvent, NavigationOptions, Start};
use bowyer_primitives::{Aria, Part, Reason, Role, dom, use_layer, use_navigation};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::aim::Aim;
use super::item::MenuItem;
use super::root::{Entry, Scope, use_scope};
use super::trigger::{POINTED_AT, POINTED_AWAY};
use crate::support::control::FieldScope;
use crate::support::host::Host;
use crate::support::overlay::{use_content_id, use_lasting_content};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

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
    let words = use_words();
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::ITEM);
    use_sheet(&sheets::MENU);
    let scope = use_scope("<MenuContent>");
    let (node, id) = (use_part_ref(props.common()), use_content_id(&scope.overlay, props.common()));

    let options = NavigationOptions::new("[role^=menuitem]")
        .ignore(dom::LAYERS)
        .axis(Axis::Y)
        .wrap(true)
        .typeahead(true)
        .follow_pointer(true)
        .start(Start::Nothing);
    let navigation = use_navigation(&node, options, Callback::from(follow_pointer_with_submenus));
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
    scope.entrance.content.replace(node.clone());
    let side = props.side.unwrap_or(if scope.parent.is_some() { Side::End } else { Side::Bottom });
    let options = scope
        .overlay
        .layer(LayerKind::Popup)
        .placement(Placement::new(side, props.align))
        .onopen(enter.reform(drop));
    let layer = use_layer(&node, scope.overlay.is_open(), options);

    let (aim, menu, settling, keyed) =
        (use_ref(Aim::default), node.clone(), navigation.clone(), scope.clone());
    let stepping = navigation.clone();
    let own = bowyer_primitives::Attrs::new()
        .onkeydown(move |key: KeyboardEvent| key_down(&keyed, &stepping, &key))
        .onpointermove(move |movement: PointerEvent| {
            let settling = settling.clone();
            if menu.cast().is_some_and(|menu| {
                aim.is_on_its_way(&menu, &movement, move |item| settling.point_at(&item))
            }) {
                movement.prevent_default();
            }
        });
    let attrs = classed("bw-menu bw-popup")
        .attr("class", scope.parent.is_some().then_some("bw-submenu"))
        .attr("id", id)
        .attr("tabindex", "-1")
        .aria(Aria::role(Role::Menu))
        .merge(&layer.attrs)
        .merge(&navigation.attrs())
        .merge(&own);
    let draw_item = use_callback((), |part: Part<()>, ()| {
        html! { <MenuItem attrs={part.attrs} node_ref={part.node_ref}>{ part.children }</MenuItem> }
    });
    let children = use_lasting_content(scope.overlay.is_open(), layer.is_present, &props.children);
    let content = html! {
        <ContextProvider<FieldScope> context={FieldScope::default()}>
            <ContextProvider<Host> context={Host::Menu(navigation, draw_item)}>{ children }</ContextProvider<Host>>
        </ContextProvider<FieldScope>>
    };
    if !scope.is_at_point {
        return props.common().over(attrs).into_element("div", node, content);
    }
    let attrs = attrs
        .aria(Aria::new().label(words.get(Word::ContextMenu)))
        // Windows asks for its own menu when the key that opened ours comes up.
        .oncontextmenu(|event: MouseEvent| {
            if dom::pressed(&event, "[role=menu]").is_some()
                || dom::target(&event).is_some_and(|own| dom::matches(&own, "[role^=menu]"))
            {
                event.prevent_default();
            }
        });
    html! {
        <>
            <span ref={scope.overlay.trigger_ref(&None)} class="bw-menu-point" />
            { props.common().over(attrs).into_element("div", node, content) }
        </>
    }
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

fn follow_pointer_with_submenus(event: NavigationEvent<Element>) {
    let NavigationEvent::Change { from, to, reason: Reason::Pointer, .. } = event else { return };
    // Otherwise focus has left with the pointer, which closes the submenu.
    let from = from.filter(|_| to.as_ref().is_some_and(|to| !dom::has_focus_within(to)));
    for (item, kind) in [(from, POINTED_AWAY), (to, POINTED_AT)] {
        if let Some(item) =
            item.filter(|item| dom::matches(item, ".bw-submenu-trigger:not([data-disabled])"))
        {
            let _ = Event::new(kind).map(|event| item.dispatch_event(&event));
        }
    }
}

fn key_down(scope: &Scope, navigation: &Navigation, key: &KeyboardEvent) {
    let Some(target) = dom::target(key) else { return };
    let own = scope.entrance.content.borrow().cast::<Element>();
    let Some(menu) = dom::layer_of(&target).filter(|layer| Some(layer) == own.as_ref()) else {
        return;
    };
    let name = key.key();
    if name == "Tab" {
        // From where focus came, the browser then goes on to the next stop.
        return scope.close_all(Reason::Focus);
    }
    if dom::is_modified(key) {
        return;
    }
    if dom::origin(key).is_some_and(|origin| dom::is_text_field(&origin)) {
        let is_one_line = dom::matches(&target, "input:not([type=number], [role=combobox])");
        if is_one_line && matches!(name.as_str(), "ArrowDown" | "ArrowUp") {
            key.prevent_default();
            navigation.reset();
            navigation.step(name == "ArrowDown");
        }
        return;
    }
    let Some(forward) = dom::arrow_is_forward(&name, &menu) else { return };
    key.prevent_default();
    match scope.bar() {
        _ if scope.parent.is_some() && !forward => scope.overlay.set(false, Reason::Keyboard),
        Some(bar) => {
            scope.close_all(Reason::Keyboard);
            bar.step(forward);
            let left = scope.outermost().overlay.trigger();
            let next = bar.current().filter(|next| Some(next) != left.as_ref());
            if let Some(next) = next.filter(|next| dom::matches(next, "[aria-haspopup=menu]")) {
                next.unchecked_ref::<HtmlElement>().click();
            }
        }
        None => {}
    }
}
