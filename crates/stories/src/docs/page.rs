use std::rc::Rc;

use bowyer::primitives::dom;
use yew::prelude::*;

use super::{examples, tables};
use crate::Gallery;
use crate::address::Address;
use crate::reference::Guide;
use crate::story::slug;
use crate::widgets::compiled;

#[derive(PartialEq, Properties)]
pub(crate) struct DocsPageProps {
    pub(crate) gallery: Rc<Gallery>,
    pub(crate) component: &'static str,
    pub(crate) address: Address,
}

#[component]
pub(crate) fn DocsPage(DocsPageProps { gallery, component, address }: &DocsPageProps) -> Html {
    let docs = gallery.docs_of(component);
    let outline = docs.outline();
    let from_guides = |part: fn(&Guide) -> &'static str| {
        let parts = Vec::from_iter(docs.guides.iter().map(part).filter(|html| !html.is_empty()));
        (!parts.is_empty())
            .then(|| html! { <div class="bws-prose">{ for parts.into_iter().map(compiled) }</div> })
    };
    let example = |story: &crate::Story| examples::example(gallery, story, address);
    let (first, others) = (
        gallery.stories_of(component).next(),
        Vec::from_iter(gallery.stories_of(component).skip(1)),
    );
    let sections = [
        ("Example", first.map(example)),
        ("Anatomy", tables::anatomy(gallery, &outline)),
        ("Usage", from_guides(|guide| guide.prose)),
        ("Variants", examples::variants(gallery, component, address)),
        ("More examples", (!others.is_empty()).then(|| others.into_iter().map(example).collect())),
        ("Props", tables::props(gallery, &outline)),
        ("Keyboard", from_guides(|guide| guide.keyboard)),
        ("Styling", from_guides(|guide| guide.styling)),
        (
            "Tokens",
            tables::tokens(&Vec::from_iter(
                docs.guides.iter().flat_map(|guide| guide.tokens).copied(),
            )),
        ),
    ];
    let sections =
        Vec::from_iter(sections.into_iter().filter_map(|(title, content)| {
            Some((format!("bws-{}", slug(title)), title, content?))
        }));
    html! {
        <div class="bws-docs">
            <nav aria-label="On this page">
                for (id, title, _) in &sections {
                    <a class="bw-focusable" href={format!("#{id}")} onclick={jump_to(id.clone())}>{ *title }</a>
                }
            </nav>
            <div>
                for (id, title, content) in sections {
                    <section><h2 {id} tabindex="-1" class="bws-title">{ title }</h2>{ content }</section>
                }
            </div>
        </div>
    }
}

/// Following the link would add a step to the history that the gallery's URL does not show.
fn jump_to(id: String) -> impl Fn(MouseEvent) {
    move |click| {
        if let Some(heading) = gloo::utils::document().get_element_by_id(&id) {
            click.prevent_default();
            dom::focus(&heading);
            heading.scroll_into_view();
        }
    }
}
