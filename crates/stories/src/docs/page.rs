use std::rc::Rc;

use yew::prelude::*;

use super::examples::{Example, ExampleProps, Hosting};
use super::{speech, tables};
use crate::address::Address;
use crate::reference::Content;
use crate::story::slug;
use crate::target::Target;
use crate::widgets::compiled;
use crate::{Gallery, Story};

#[derive(PartialEq, Properties)]
pub(crate) struct DocsPageProps {
    pub(crate) gallery: Rc<Gallery>,
    /// A component or a guide.
    pub(crate) target: Target,
    pub(crate) address: Address,
}

#[component]
pub(crate) fn DocsPage(props: &DocsPageProps) -> Html {
    let (DocsPageProps { gallery, target, .. }, hosting) = (props, use_context::<Hosting>());
    let (contents, body): (Vec<(String, &str)>, Html) = match *target {
        Target::Guide(file, _) => {
            let content = gallery.guide_in(file).content;
            let contents =
                content.sections.iter().skip(1).map(|section| (section.id.into(), section.title));
            (
                contents.collect(),
                html! { <div class="bws-prose">{ gallery.linked(file, content.html) }</div> },
            )
        }
        _ => {
            let sections = sections(props, target.name(), hosting);
            let contents = sections.iter().map(|&(title, _)| (slug(title), title)).collect();
            let section = |(title, content)| html! { <section><h2 id={slug(title)} tabindex="-1" class="bws-title">{ title }</h2>{ content }</section> };
            (contents, sections.into_iter().map(section).collect())
        }
    };
    let about = gallery.description(target.component().unwrap_or_default());
    html! {
        <div class="bws-docs">
            <article>
                <h1>{ target.name() }</h1>
                if !about.is_empty() {
                    <p class="bws-lead">{ compiled(about) }</p>
                }
                { body }
            </article>
            if contents.len() > 1 {
                <nav aria-label="On this page">
                    for (id, title) in contents {
                        <a class="bw-focusable" href={format!("{}#{id}", target.folder().unwrap_or_default())}>{ title }</a>
                    }
                </nav>
            }
        </div>
    }
}

fn sections(
    DocsPageProps { gallery, address, .. }: &DocsPageProps,
    component: &'static str,
    hosting: Option<Hosting>,
) -> Vec<(&'static str, Html)> {
    let docs = gallery.docs_of(component);
    let (outline, stories) = (docs.outline(), Vec::from_iter(gallery.stories_of(component)));
    let from_guides = |part: fn(&Content) -> &'static str| {
        let filled = docs.guides.iter().filter(|guide| !part(guide.content).is_empty());
        let parts =
            Vec::from_iter(filled.map(|guide| gallery.linked(guide.file, part(guide.content))));
        (!parts.is_empty()).then(|| html! { <div class="bws-prose">{ for parts }</div> })
    };
    let live = |story: &Story, is_grid: bool| {
        let props = ExampleProps {
            gallery: gallery.clone(),
            story: story.clone(),
            address: address.clone(),
            is_grid,
            is_source_open: false,
            picture: None,
        };
        hosting.as_ref().map_or_else(
            || html! { <Example ..props.clone() /> },
            |hosting| hosting.0.emit(props.clone()),
        )
    };
    let example = |story: &&Story| {
        html! {
            <div class="bws-example">
                <h3 id={story.id.clone()}><a class="bw-focusable" href={Target::Story((*story).clone()).href()}>{ story.definition.name }</a></h3>
                <p>{ story.definition.about }</p>
                { live(story, false) }
            </div>
        }
    };
    let all = |views: Vec<Html>| (!views.is_empty()).then(|| views.into_iter().collect());
    let grids = stories
        .iter()
        .filter(|story| !story.definition.variants.is_empty())
        .map(|story| live(story, true));
    let sections = [
        ("Example", stories.first().map(example)),
        ("Usage", from_guides(|content| content.prose)),
        ("Anatomy", tables::anatomy(gallery, &outline)),
        ("Variants", all(grids.collect())),
        ("More examples", all(stories.iter().skip(1).map(example).collect())),
        ("Props", tables::props(gallery, &outline)),
        ("Keyboard", from_guides(|content| content.keyboard)),
        ("Screen reader", speech::speech(gallery, component)),
        ("Styling", from_guides(|content| content.styling)),
        ("Tokens", tables::tokens(&docs)),
    ];
    sections.into_iter().filter_map(|(title, content)| Some((title, content?))).collect()
}
