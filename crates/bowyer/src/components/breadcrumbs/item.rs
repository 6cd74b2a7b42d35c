use bowyer_primitives::{Aria, Current, Part, Render, translatable};
use yew::prelude::*;

use super::folding::Folding;
use crate::support::icon::{self, icon};
use crate::support::link::{CurrentPath, Nearness, use_link};
use crate::support::part::{classed, expect_root, use_part_ref, with_onclick};
use crate::support::words::{Word, use_words};

part_props! {
    #[lenient(BreadcrumbPropsBuilder)]
    /// The props of [`Breadcrumb`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct BreadcrumbProps {
        /// Where it leads: an address, or a route.
        #[prop_or_default]
        pub href: Option<AttrValue>,
        /// Whether it is the page that is shown. Left out, it is if it has no `href`, or the current route's.
        #[prop_or_default]
        pub current: Option<bool>,
        /// Called when it is followed.
        #[prop_or_default]
        pub onclick: Option<Callback<MouseEvent>>,
        /// Draws it as an element of your own. The state is whether it is current.
        #[prop_or_default]
        pub render: Option<Render<bool>>,
        /// The label, with any icon.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(href: IntoHref);

/// One step of [`Breadcrumbs`](super::Breadcrumbs).
#[component]
pub fn Breadcrumb(props: &BreadcrumbProps) -> Html {
    let (folding, path, words) =
        (use_context::<Folding>(), use_context::<CurrentPath>(), use_words());
    let folding = expect_root(folding, "<Breadcrumb>", "Breadcrumbs");
    let node = use_part_ref(props.common());
    let is_here = |href: &AttrValue| path.is_some_and(|path| path.nearness(href) == Nearness::Here);
    let is_current = props.current.unwrap_or_else(|| props.href.as_ref().is_none_or(is_here));
    let attrs = classed("bw-breadcrumb bw-focusable")
        .attr("href", &props.href)
        .flag("data-current", is_current)
        .aria(Aria::new().current(is_current.then_some(Current::Page)));
    let attrs = use_link(props.common().over(with_onclick(&attrs, &props.onclick)));
    let tag = if props.href.is_some() { "a" } else { "span" };
    html! {
        <li class="bw-breadcrumb-step">
            <span class="bw-breadcrumb-separator bw-slot">{ icon(icon::CHEVRON) }</span>
            // Each step has the button, so that it is in its place in the tab order whichever is the first to fold.
            <button type="button" class="bw-breadcrumb-more bw-slot bw-focusable" aria-label={words.get(Word::ShowWholePath)} onclick={move |_| folding.unfold()}>{ icon(icon::ELLIPSIS) }</button>
            { Part::new(attrs, node, translatable(props.children.clone()), is_current).render(tag, props.render.as_ref()) }
        </li>
    }
}
