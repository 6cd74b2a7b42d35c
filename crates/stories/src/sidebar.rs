//! The search and the links, in the shell and on the pages that are written ahead.

use std::rc::Rc;

use bowyer::prelude::*;
use bowyer::primitives::dom;
use yew::prelude::*;

use crate::Gallery;
use crate::target::Target;
use crate::widgets::icon::{self, icon};

pub(crate) const SEARCH: &str = "bws-search";

#[derive(PartialEq, Properties)]
pub(crate) struct SidebarProps {
    pub(crate) gallery: Rc<Gallery>,
    pub(crate) current: Option<Target>,
    #[prop_or_default]
    pub(crate) query: AttrValue,
    #[prop_or_default]
    pub(crate) onsearch: Callback<Change<AttrValue>>,
    #[prop_or_default]
    pub(crate) children: Html,
}

/// `script/search.js` fills the results and their count, so that a search needs no wasm.
#[component]
pub(crate) fn Sidebar(
    SidebarProps { gallery, current, query, onsearch, children }: &SidebarProps,
) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), current.clone(), query.clone()), |(node, ..)| {
        node.cast().inspect(|sidebar| dom::send(sidebar, "bws-sidebar"));
    });
    let link = |target: &Target| {
        html! { <a class="bw-focusable" href={target.href()} aria-current={(current.as_ref() == Some(target)).then_some("page")}>{ target.name() }</a> }
    };
    let row = |target: &Target| {
        let open = target
            .component()
            .filter(|&component| current.as_ref().and_then(Target::component) == Some(component));
        html! {
            <li>
                { link(target) }
                if let Some(component) = open {
                    <ul>for story in gallery.stories_of(component) { <li>{ link(&Target::Story(story.clone())) }</li> }</ul>
                }
            </li>
        }
    };
    html! {
        <nav ref={node} class="bws-sidebar" aria-label="Gallery">
            <Input id={SEARCH} r#type={InputType::Search} aria_label="Search" placeholder="Search" autocomplete="off" leading={icon(icon::SEARCH)} value={query} onchange={onsearch} />
            <p class="bws-count bws-quiet" role="status" />
            <div class="bws-links">
                <ul class="bws-results" aria-label="Results" />
                for (heading, targets) in gallery.groups() {
                    <div class="bws-group">
                        if !heading.is_empty() {
                            <p aria-hidden="true">{ heading }</p>
                        }
                        <ul aria-label={(!heading.is_empty()).then_some(heading)}>{ for targets.iter().map(row) }</ul>
                    </div>
                }
            </div>
            { children.clone() }
        </nav>
    }
}
