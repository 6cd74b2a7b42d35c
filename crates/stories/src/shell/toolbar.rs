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
        .find(|(value, _)| visit.resolved.shown.get(name) == Some(value))
        .unwrap_or(&options[0])
        .clone();
    let (default, is_default) = (options[0].0.clone(), value == options[0].0);
    let onchange = visit.on(move |visit, change: ValueChange| {
        change.value.inspect(|value| visit.choose(name, value.as_str(), &default));
    });
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Ghost} size={ButtonSize::Small} leading={icon(path)} aria_label={format!("{label}: {chosen}")} attrs={Attrs::new().attr("title", label)}>
                <span class="bws-chosen" data-default={is_default.then_some("")}>{ chosen }</span>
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

/// A width and a height of the visitor's own.
fn free_size(visit: &Visit) -> Html {
    let size = visit.resolved.shown.free_size();
    let [width, height] = size.unwrap_or([800, 600]);
    let onsubmit = visit.on(|visit, form: Submission| {
        let [width, height] = ["width", "height"].map(|name| form.get(name).unwrap_or_default());
        visit.choose(address::VIEWPORT.name, &format!("{width}x{height}"), "");
    });
    html! {
        <Popover>
            <PopoverTrigger variant={ButtonVariant::Ghost} size={ButtonSize::Small} leading={icon(icon::RESIZE)} aria_label="Size" attrs={Attrs::new().attr("title", "Size")}>
                <span class="bws-chosen" data-default={size.is_none().then_some("")}>{ format!("{width} × {height}") }</span>
            </PopoverTrigger>
            <PopoverContent align={Align::End} aria_label="Size">
                <Form {onsubmit}>
                    for (name, label, default_value) in [("width", "Width", width), ("height", "Height", height)] {
                        <Field {name} {label} required=true><NumberInput {default_value} min={100} max={9999} step={10} decimals={0} format={NumberFormat::Ungrouped} /></Field>
                    }
                    <Button r#type={ButtonType::Submit} size={ButtonSize::Small}>{ "Resize" }</Button>
                </Form>
            </PopoverContent>
        </Popover>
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
        <Toolbar aria_label="Canvas" class="bws-switches bws-tools">
            { switch(visit, ("Viewport", icon::VIEWPORT), &address::VIEWPORT) }
            { free_size(visit) }
            { switch(visit, ("Background", icon::BACKGROUND), &address::BACKGROUND) }
            { switch(visit, ("Direction", icon::DIRECTION), &address::DIRECTION) }
            { switch(visit, ("Side by side", icon::COMPARE), &address::COMPARE) }
            { switch(visit, ("State", icon::POINTER), &address::FORCE) }
            { switch(visit, ("Inspect", icon::RULER), &address::INSPECT) }
            <Separator />
            { tool("Start again", icon::RELOAD, None, reload) }
            { tool("Open alone", icon::ALONE, Some(visit.address.for_canvas().href()), Callback::noop()) }
        </Toolbar>
    }
}
