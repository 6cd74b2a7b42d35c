//! The bodies of the written pages.

use std::rc::Rc;

use bowyer::prelude::*;
use yew::prelude::*;

use super::pictures::{Subject, render};
use crate::Gallery;
use crate::address::{Address, MODE};
use crate::docs::{DocsPage, Example, ExampleProps, Hosting};
use crate::sidebar::Sidebar;
use crate::story::slug;
use crate::target::Target;
use crate::widgets::compiled;
use crate::widgets::icon::{self, icon};

type Pictures = Rc<[(Subject, AttrValue)]>;

fn find(pictures: &Pictures, wanted: &Subject) -> Option<AttrValue> {
    pictures.iter().find(|(subject, _)| subject == wanted).map(|(_, html)| html.clone())
}

fn switch(label: &'static str, name: &'static str, options: Vec<(String, &'static str)>) -> Html {
    html! {
        <select class="bws-select bw-focusable" aria-label={label} data-parameter={name}>
            for (value, label) in options { <option {value}>{ label }</option> }
        </select>
    }
}

fn frame(gallery: &Rc<Gallery>, current: Option<Target>, content: Html) -> Html {
    let themes = ["Default"].into_iter().chain(gallery.themes.iter().map(|&(label, _)| label));
    let here = current.as_ref().and_then(Target::folder).unwrap_or_default();
    html! {
        <ThemeProvider page=true class="bws-root bws-shell bws-written">
            <header class="bws-bar">
                <a class="bws-skip bw-focusable" href={format!("{here}#bws-content")}>{ "Skip to the content" }</a>
                <div class="bws-home">
                    <Button class="bws-menu" variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="Stories" attrs={Attrs::new().attr("popovertarget", "bws-side")}>{ icon(icon::MENU) }</Button>
                    <a class="bws-brand bw-focusable" href="./">{ gallery.title }</a>
                </div>
                <div class="bws-selects">
                    if !gallery.themes.is_empty() {
                        { switch("Theme", "theme", themes.map(|label| (slug(label), label)).collect()) }
                    }
                    { switch("Mode", MODE.name, MODE.options.iter().map(|&(value, label)| (value.into(), label)).collect()) }
                </div>
            </header>
            <div id="bws-side" class="bws-side" popover="auto"><Sidebar {gallery} {current} /></div>
            <main id="bws-content" class="bws-main" tabindex="-1">{ content }</main>
        </ThemeProvider>
    }
}

pub(super) fn front(gallery: &Rc<Gallery>, pictures: &Pictures) -> Option<String> {
    let content = find(pictures, &Subject::Front)
        .map_or_else(|| html! { <div class="bws-page"><h1>{ gallery.title }</h1></div> }, compiled);
    render(frame(gallery, gallery.pages.first().cloned().map(Target::Page), content))
}

pub(super) fn docs(gallery: &Rc<Gallery>, target: &Target, pictures: &Pictures) -> Option<String> {
    let pictures = pictures.clone();
    let host = move |props: ExampleProps| {
        let picture = find(&pictures, &Subject::Example(props.story.clone(), props.is_grid))
            .unwrap_or_default();
        html! { <div data-story={props.story.id.clone()} data-grid={props.is_grid.then_some("")}><Example {picture} ..props.clone() /></div> }
    };
    let page =
        html! { <DocsPage {gallery} target={target.clone()} address={Address::default()} /> };
    render(frame(
        gallery,
        Some(target.clone()),
        html! { <ContextProvider<Hosting> context={Hosting(host.into())}>{ page }</ContextProvider<Hosting>> },
    ))
}
