//! The switches that change how things are shown.

use bowyer::prelude::*;
use yew::prelude::*;

use super::visit::{Visit, VisitProps};
use crate::address::{self, Switch};
use crate::story::slug;
use crate::widgets::icon::{self, icon};

/// The first option is the default, and is left out of the URL.
fn menu(
    visit: &Visit,
    (label, path): (&'static str, &'static str),
    name: &'static str,
    options: Vec<(String, &'static str)>,
) -> Html {
    let (value, chosen) = options
        .iter()
        .find(|(value, _)| visit.address.get(name) == Some(value))
        .unwrap_or(&options[0])
        .clone();
    let default = options[0].0.clone();
    let onchange = visit.on(move |visit, change: ValueChange| {
        visit.go(visit.address.with(
            name,
            change.value.as_ref().map(Value::as_str).filter(|&value| value != default),
        ));
    });
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Ghost} size={ButtonSize::Small} leading={icon(path)} aria_label={format!("{label}: {chosen}")}>
                <span class="bws-chosen">{ chosen }</span>
            </MenuTrigger>
            <MenuContent align={Align::End}>
                <MenuRadioGroup {label} {value} {onchange}>
                    for (value, label) in options {
                        <MenuRadioItem {value}>{ label }</MenuRadioItem>
                    }
                </MenuRadioGroup>
            </MenuContent>
        </Menu>
    }
}

fn switch(visit: &Visit, look: (&'static str, &'static str), switch: &Switch) -> Html {
    menu(
        visit,
        look,
        switch.name,
        switch.options.iter().map(|&(value, label)| (value.into(), label)).collect(),
    )
}

/// Those for the whole gallery.
#[component]
pub(super) fn Switches(VisitProps { visit }: &VisitProps) -> Html {
    let themes =
        ["Default"].into_iter().chain(visit.gallery.themes.iter().map(|&(label, _)| label));
    html! {
        <Toolbar aria_label="Look" class="bws-switches">
            if !visit.gallery.themes.is_empty() {
                { menu(visit, ("Theme", icon::THEME), "theme", themes.map(|label| (slug(label), label)).collect()) }
            }
            { switch(visit, ("Mode", icon::MODE), &address::MODE) }
        </Toolbar>
    }
}

/// Those for the canvas.
pub(super) fn canvas_switches(visit: &Visit, reload: Callback<()>) -> Html {
    let tool = |label: &'static str,
                path: &'static str,
                href: Option<String>,
                onclick: Callback<()>| {
        html! {
            <Tooltip>
                <TooltipTrigger variant={ButtonVariant::Ghost} size={ButtonSize::Small} aria_label={label} {href} onclick={onclick.reform(drop)}>{ icon(path) }</TooltipTrigger>
                <TooltipContent side={Side::Bottom}>{ label }</TooltipContent>
            </Tooltip>
        }
    };
    html! {
        <Toolbar aria_label="Canvas" class="bws-switches">
            { switch(visit, ("Viewport", icon::VIEWPORT), &address::VIEWPORT) }
            { switch(visit, ("Background", icon::BACKGROUND), &address::BACKGROUND) }
            { switch(visit, ("Direction", icon::DIRECTION), &address::DIRECTION) }
            <Separator />
            { tool("Start again", icon::RELOAD, None, reload) }
            { tool("Open alone", icon::ALONE, Some(visit.address.for_canvas().href()), Callback::noop()) }
        </Toolbar>
    }
}
