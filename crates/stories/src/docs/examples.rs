//! Live stories on a docs page.

use std::rc::Rc;

use bowyer::prelude::*;
use yew::prelude::*;

use crate::address::{Address, DIRECTION};
use crate::controls::Controls;
use crate::target::Target;
use crate::themes::use_theme;
use crate::widgets::compiled;
use crate::{Code, CodeBlock, Gallery, Story};

/// Puts an example on a page. On one that is written ahead, that is as a picture which comes alive later.
#[derive(Clone, PartialEq)]
pub(crate) struct Hosting(pub(crate) Callback<ExampleProps, Html>);

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct ExampleProps {
    pub(crate) gallery: Rc<Gallery>,
    pub(crate) story: Story,
    pub(crate) address: Address,
    /// Shows the grid of its variants, in place of the story with its controls and source.
    pub(crate) is_grid: bool,
    pub(crate) is_source_open: bool,
    /// The story as HTML, where it cannot run.
    pub(crate) picture: Option<AttrValue>,
}

#[component]
pub(crate) fn Example(props: &ExampleProps) -> Html {
    let ExampleProps { gallery, story, picture, .. } = props;
    let (args, name, place) = (
        use_state_eq(Address::default),
        story.definition.name,
        Target::Story(story.clone()).address(),
    );
    let (address, set_args) = (props.address.then(&place), args.setter());
    let resolved = gallery.resolve(&address);
    let (theme, shown, controls) =
        (use_theme(resolved.theme), resolved.shown, gallery.controls_of(story));
    let content = match picture {
        Some(picture) => html! { <div inert=true>{ compiled(picture.clone()) }</div> },
        None => props.content(&args),
    };
    let themed = |class: &'static str| {
        html! { <ThemeProvider {class} mode={shown.mode()} {theme} attrs={Attrs::new().attr("dir", shown.chosen(&DIRECTION))}>{ content }</ThemeProvider> }
    };
    if props.is_grid {
        return themed("bws-grid");
    }
    html! {
        <div class="bws-card">
            if story.definition.is_whole_page {
                <iframe title={name} loading="lazy" src={address.for_canvas().href()} />
            } else {
                { themed("bws-story") }
                if !controls.is_empty() {
                    <div inert={picture.is_some()}><Controls address={(*args).clone()} {controls} onchange={move |(next, _)| set_args.set(next)} /></div>
                }
            }
            <details open={props.is_source_open}>
                <summary class="bw-focusable">{ "Source" }<span class="bw-visually-hidden">{ " of " }{ name }</span></summary>
                <CodeBlock aria_label={format!("source of {name}")} code={Code::highlighted(story.source_at(&args))} />
            </details>
        </div>
    }
}

impl ExampleProps {
    pub(crate) fn content(&self, args: &Address) -> Html {
        let view = |args: &Address| self.gallery.wrap.emit(self.story.view_at(args));
        if !self.is_grid {
            return view(args);
        }
        html! {
            <div class="bws-variants">
                for (words, args) in combinations(&self.story) {
                    <figure>
                        <figcaption>{ if words.is_empty() { "Default".into() } else { words.join(" · ") } }</figcaption>
                        <div>{ view(&args) }</div>
                    </figure>
                }
            </div>
        }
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
