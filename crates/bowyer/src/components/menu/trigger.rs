use bowyer_primitives::{Aria, Attrs, Popup, Reason, Role, dom};
use yew::prelude::*;

use super::item::{ItemView, use_item};
use super::root::{Entry, Scope, use_scope};
use crate::button::{ButtonProps, ButtonVariant, button_with, user_attrs};
use crate::support::host::{Host, is_hosts_key};
use crate::support::icon::{self, icon};
use crate::support::overlay::open_on_press;
use crate::support::part::classed;

/// A menu sends this to a submenu's trigger when the pointer has settled on it.
pub(super) const POINTED_AT: &str = "bowyer:pointed-at";
/// And this when the pointer has gone on to another item, if focus has not gone with it.
pub(super) const POINTED_AWAY: &str = "bowyer:pointed-away";

/// What opens a [`Menu`](super::Menu): a [`Button`](crate::button::Button), or for a submenu an item.
/// Of the props that change how a button is drawn, an item takes only `leading`.
#[component]
pub fn MenuTrigger(props: &ButtonProps) -> Html {
    let scope = use_scope("<MenuTrigger>");
    let node = scope.overlay.trigger_ref(&props.node_ref);
    let attrs = scope
        .overlay
        .trigger_attrs(Popup::Menu)
        .attr("id", scope.overlay.id.part("trigger"))
        .merge(&listeners(&scope));
    match &scope.host {
        Host::Menu(..) => html! { <SubmenuItem props={props.clone()} {attrs} {node} /> },
        Host::MenuBar(_) => {
            let props = ButtonProps { variant: ButtonVariant::Ghost, ..props.clone() };
            button_with(
                &props,
                attrs.class("bw-menu-bar-item").aria(Aria::role(Role::MenuItem)),
                Some(node),
            )
        }
        _ => button_with(props, attrs, Some(node)),
    }
}

#[derive(PartialEq, Properties)]
struct SubmenuItemProps {
    props: ButtonProps,
    attrs: Attrs,
    node: NodeRef,
}

#[component]
fn SubmenuItem(SubmenuItemProps { props, attrs, node }: &SubmenuItemProps) -> Html {
    let (user, node_ref) = (user_attrs(props), Some(node.clone()));
    let arrow = html! { <span class="bw-item-end bw-item-arrow">{ icon(icon::CHEVRON) }</span> };
    use_item(ItemView {
        common: crate::support::part::Common {
            class: &props.class,
            id: &props.id,
            node_ref: &node_ref,
            attrs: &user,
        },
        attrs: classed("bw-submenu-trigger")
            .aria(Aria::role(Role::MenuItem).label(&props.aria_label))
            .merge(attrs),
        disabled: props.disabled,
        disabled_reason: &props.disabled_reason,
        content: html! { <>{ props.leading.clone() }{ props.children.clone() }{ arrow }</> },
    })
}

fn listeners(scope: &Scope) -> Attrs {
    let is_submenu = scope.parent.is_some();
    let (clicked, keyed, pointed, rested) =
        (scope.clone(), scope.clone(), scope.clone(), scope.clone());
    let left = scope.overlay.clone();
    if is_submenu { Attrs::new() } else { open_on_press(&scope.overlay) }
        .on(POINTED_AWAY, move |_| left.set(false, Reason::Pointer))
        .on(POINTED_AT, move |_| rested.open(Entry::Stay, Reason::Pointer))
        .onclick(move |click: MouseEvent| {
            // Safari does not focus what is clicked, and the menu gives focus back to where it was.
            if let Some(trigger) = clicked.overlay.trigger() {
                dom::focus(&trigger);
            }
            match Reason::of_click(&click) {
                reason if clicked.overlay.is_open() && !is_submenu => {
                    clicked.overlay.set(false, reason);
                }
                Reason::Pointer => clicked
                    .open(if is_submenu { Entry::Stay } else { Entry::Content }, Reason::Pointer),
                reason => clicked.open(Entry::First, reason),
            }
        })
        .onkeydown(move |key: KeyboardEvent| {
            let Some(trigger) = keyed
                .overlay
                .trigger()
                .filter(|trigger| is_enabled(trigger) && !dom::is_modified(&key))
            else {
                return;
            };
            let in_a_column =
                is_submenu || keyed.host == Host::Toolbar(bowyer_primitives::Orientation::Vertical);
            let entry = match key.key().as_str() {
                name if in_a_column && dom::arrow_is_forward(name, &trigger) == Some(true) => {
                    Entry::First
                }
                _ if is_submenu || is_hosts_key(&key) => return,
                "ArrowDown" => Entry::First,
                "ArrowUp" => Entry::Last,
                _ => return,
            };
            key.prevent_default();
            keyed.open(entry, Reason::Keyboard);
        })
        .onpointermove(move |movement: PointerEvent| {
            let Some(trigger) = pointed
                .overlay
                .trigger()
                .filter(|trigger| is_enabled(trigger) && dom::is_real_movement(&movement))
            else {
                return;
            };
            // Once one of a bar's menus is open, the others open as the pointer passes.
            let is_bar_open = matches!(pointed.host, Host::MenuBar(_))
                && dom::closest(&trigger, "[role=menubar]").is_some_and(|bar| {
                    dom::find_all(&bar, ".bw-menu-bar-item[aria-haspopup=menu][data-open]")
                        .next()
                        .is_some()
                });
            if is_bar_open && !pointed.overlay.is_open() {
                dom::focus(&trigger);
                pointed.open(Entry::Content, Reason::Pointer);
            }
        })
}

fn is_enabled(trigger: &web_sys::Element) -> bool {
    !trigger.has_attribute("data-disabled")
}
