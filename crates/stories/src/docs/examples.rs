//! Live stories on a docs page.

use yew::prelude::*;

use crate::address::{Address, DIRECTION};
use crate::target::Target;
use crate::{CodeBlock, Gallery, Story};

pub(super) fn example(gallery: &Gallery, story: &Story, address: &Address) -> Html {
    let (name, place) = (story.definition.name, Target::Story(story.clone()).address());
    html! {
        <div class="bws-example">
            <h3><a class="bw-focusable" href={place.href()}>{ name }</a></h3>
            <p>{ story.definition.about }</p>
            <div class="bws-card">
                if story.definition.is_whole_page {
                    <iframe title={name} loading="lazy" src={address.then(&place).for_canvas().href()} />
                } else {
                    <div class="bws-story" dir={address.chosen(&DIRECTION)}>{ gallery.wrap.emit(story.view()) }</div>
                }
                <details>
                    <summary class="bw-focusable">{ "Source" }<span class="bw-visually-hidden">{ " of " }{ name }</span></summary>
                    <CodeBlock aria_label={format!("source of {name}")} code={story.source()} />
                </details>
            </div>
        </div>
    }
}

/// Each combination of a story's variants, with its caption.
fn combinations(story: &Story) -> Vec<(Vec<String>, Address)> {
    let mut all = vec![(Vec::new(), Address::default())];
    for control in
        story.controls().iter().filter(|control| story.definition.variants.contains(&control.name))
    {
        let extend = |(words, address): &(Vec<String>, Address), &choice: &&str| {
            let word = match choice {
                "false" => None,
                "true" => Some(control.label.into()),
                _ => Some(choice.into()),
            };
            (words.iter().cloned().chain(word).collect(), address.with_arg(control, choice))
        };
        if !control.kind.choices().is_empty() {
            all = all
                .iter()
                .flat_map(|so_far| {
                    control.kind.choices().iter().map(move |choice| extend(so_far, choice))
                })
                .collect();
        }
    }
    all
}

pub(super) fn variants(gallery: &Gallery, component: &str, address: &Address) -> Option<Html> {
    let grid = |story: &Story| {
        html! {
            <div class="bws-variants" dir={address.chosen(&DIRECTION)}>
                for (words, args) in combinations(story) {
                    <figure>
                        <figcaption>{ if words.is_empty() { "Default".into() } else { words.join(" · ") } }</figcaption>
                        <div>{ gallery.wrap.emit(story.view_at(&args)) }</div>
                    </figure>
                }
            </div>
        }
    };
    let grids = Vec::from_iter(
        gallery
            .stories_of(component)
            .filter(|story| !story.definition.variants.is_empty())
            .map(grid),
    );
    (!grids.is_empty()).then(|| grids.into_iter().collect())
}
