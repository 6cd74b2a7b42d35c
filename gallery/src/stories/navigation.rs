use bowyer::prelude::*;
use bowyer::primitives::navigation::{Axis, FocusMode, NavigationEvent, NavigationOptions, Start};
use bowyer::primitives::use_navigation;
use bowyer_stories::{Story, story};
use stylist::css;
use web_sys::Element;
use yew::prelude::*;

use crate::plays;
use crate::style::row;

pub(super) fn stories() -> Vec<Story> {
    vec![roving(), active_descendant()]
}

/// A toolbar of your own from use_navigation: one tab stop, and arrow keys within.
#[story(Navigation, name = "Roving tabindex", play = plays::lists::navigation)]
fn roving() -> Html {
    let toolbar = use_node_ref();
    let navigation = use_navigation(
        &toolbar,
        NavigationOptions::new("button").axis(Axis::X).wrap(true),
        Callback::noop(),
    );
    html! {
        <AnyElement class={row()} node_ref={toolbar} attrs={navigation.attrs().aria(Aria::role(Role::Toolbar).label("Edit"))}>
            <Button variant={ButtonVariant::Outline}>{ "Cut" }</Button>
            <Button variant={ButtonVariant::Outline}>{ "Copy" }</Button>
            <Button variant={ButtonVariant::Outline} disabled=true>{ "Paste" }</Button>
            <Button variant={ButtonVariant::Outline}>{ "Select all" }</Button>
        </AnyElement>
    }
}

/// The same model where focus stays on the list. Type a few letters to find a wood.
#[story(Navigation)]
fn active_descendant() -> Html {
    let list = use_node_ref();
    let chosen = use_state(|| Some("Ash".to_owned()));
    let options = NavigationOptions::new("[role=option]")
        .focus(FocusMode::ActiveDescendant(list.clone()))
        .axis(Axis::Y)
        .typeahead(true)
        .start(Start::Selected);
    let choose = chosen.setter();
    let onevent = Callback::from(move |event: NavigationEvent<Element>| {
        if let NavigationEvent::Change { to: Some(option), .. } = event {
            choose.set(option.text_content());
        }
    });
    let navigation = use_navigation(&list, options, onevent);

    let look = css!(
        r#"
        max-inline-size: 16rem; padding: var(--bw-space-1);
        border: 1px solid var(--bw-color-border-strong); border-radius: var(--bw-radius-lg);
        div { padding: var(--bw-space-1) var(--bw-space-3); border-radius: var(--bw-radius-sm); cursor: default; }
        [data-highlighted] { background: var(--bw-color-background-accent); color: var(--bw-color-text-accent); font-weight: 600; }
        "#
    );
    let attrs =
        navigation.attrs().aria(Aria::role(Role::Listbox).label("Wood")).attr("tabindex", "0");
    html! {
        <AnyElement class={classes!("bw-focusable", look)} node_ref={list} {attrs}>
            for wood in ["Ash", "Black locust", "Black walnut", "Elm", "Hickory", "Osage orange", "Yew"] {
                <div role="option" aria-selected={(chosen.as_deref() == Some(wood)).to_string()}>{ wood }</div>
            }
        </AnyElement>
    }
}
