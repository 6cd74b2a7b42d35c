use bowyer_primitives::{Aria, Current, Part, Render, dom, translatable, use_id};
use yew::prelude::*;

use super::root::Scope;
use crate::support::link::{Nearness, use_link};
use crate::support::part::{
    availability, classed, description, expect_root, slot, use_part_ref, with_onclick,
};

part_props! {
    #[lenient(NavLinkPropsBuilder)]
    /// The props of [`NavLink`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct NavLinkProps {
        /// Where it leads: an address, or a route.
        #[prop_or_default]
        pub href: Option<AttrValue>,
        /// Whether it is the page that is shown. Left out, the path decides.
        #[prop_or_default]
        pub current: Option<bool>,
        /// Makes it current only on its own page, and not on those under it.
        #[prop_or_default]
        pub exact: bool,
        /// Called when it is followed. Without an `href`, it is a button.
        #[prop_or_default]
        pub onclick: Option<Callback<MouseEvent>>,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, it stays focusable so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// An icon before the label.
        #[prop_or_default]
        pub leading: Option<Html>,
        /// What stands at its end, such as a count. It is read out with the label.
        #[prop_or_default]
        pub trailing: Option<Html>,
        /// Draws it as an element of your own. The state is whether it is current.
        #[prop_or_default]
        pub render: Option<Render<bool>>,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(href: IntoHref);

/// A link of a [`Nav`](super::Nav). Where no link leads to the very page, the nearest above it is current.
#[component]
pub fn NavLink(props: &NavLinkProps) -> Html {
    let scope = use_context::<Scope>();
    let scope = expect_root(scope, "<NavLink>", "Nav");
    let (node, id) = (use_part_ref(props.common()), use_id());
    let by_path =
        || scope.path.as_ref().zip(props.href.as_ref()).map(|(path, href)| path.nearness(href));
    let nearness = match (props.current, by_path()) {
        (Some(true), _) | (None, Some(Nearness::Here)) => Nearness::Here,
        (None, Some(above)) if !props.exact => above,
        _ => Nearness::Elsewhere,
    };
    let current = use_current(&scope, nearness);
    use_effect_with((node.clone(), current.is_some()), |(node, is_current)| {
        if let Some(link) = node.cast().filter(|_| *is_current) {
            scroll_in_side(&link);
        }
    });

    let reason = props.disabled_reason.as_ref().filter(|_| props.disabled);
    let (described, note) = description(reason, || id);
    let attrs = classed("bw-nav-link bw-focusable")
        .attr("href", &props.href)
        .attr("title", reason.cloned())
        .flag("data-current", current.is_some())
        .aria(Aria::new().current(current))
        .pressable(availability(props.disabled, &props.disabled_reason))
        .merge(&described);
    let attrs = use_link(props.common().over(with_onclick(&attrs, &props.onclick)));
    let content = html! {
        <>
            { slot("bw-slot", &props.leading) }
            <span class="bw-nav-text">{ translatable(props.children.clone()) }</span>
            if let Some(trailing) = &props.trailing {
                <span class="bw-slot">{ translatable(trailing.clone()) }</span>
            }
            { note }
        </>
    };
    let tag = if props.href.is_some() { "a" } else { "button" };
    html! { <li class="bw-nav-item">{ Part::new(attrs, node, content, current.is_some()).render(tag, props.render.as_ref()) }</li> }
}

/// A link cannot see the others, so each tells the list how near it is.
#[hook]
fn use_current(scope: &Scope, nearness: Nearness) -> Option<Current> {
    let length = match nearness {
        Nearness::Elsewhere => None,
        Nearness::Above(length) => Some(length),
        Nearness::Here => Some(usize::MAX),
    };
    let (lengths, longest) = (scope.lengths.clone(), scope.longest.setter());
    use_effect_with(length, move |&length| {
        let note = move |is_present: bool| {
            let Some(length) = length else { return };
            let mut all = lengths.take();
            match all.iter().position(|&known| known == length).filter(|_| !is_present) {
                Some(index) => _ = all.remove(index),
                None => all.push(length),
            }
            let most = all.iter().copied().max();
            lengths.replace(all);
            longest.set(most.unwrap_or(0));
        };
        note(true);
        move || note(false)
    });
    match nearness {
        Nearness::Here => Some(Current::Page),
        _ => (length == Some(*scope.longest)).then_some(Current::True),
    }
}

/// Brings a link into view in an app's sidebar, and never scrolls the page.
fn scroll_in_side(link: &web_sys::Element) {
    let Some(side) = dom::closest(link, ".bw-shell-sidebar") else { return };
    let (own, pane) = (link.get_bounding_client_rect(), side.get_bounding_client_rect());
    if own.top() < pane.top() || own.bottom() > pane.bottom() {
        side.set_scroll_top(
            side.scroll_top() + (own.top() - pane.top() - pane.height() / 2.0) as i32,
        );
    }
}
