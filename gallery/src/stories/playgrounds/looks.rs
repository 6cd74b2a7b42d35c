use bowyer::prelude::*;
use bowyer::tokens::Dimension;
use bowyer_stories::{Args, Color, Story, log, story};
use yew::prelude::*;

use crate::icons::{self, icon};
use crate::stories::tabs::sections;

pub(super) fn stories() -> Vec<Story> {
    vec![
        tabs(),
        button(),
        spinner(),
        alert(),
        popover(),
        tooltip(),
        toolbar(),
        theme(),
        stack(),
        pagination(),
    ]
}

/// Every look of the root, as controls.
#[story(
    Tabs,
    name = "Playground",
    controls(variant, size, activation, placement, stretch, wrap),
    variants(variant, size)
)]
fn tabs() -> Html {
    html! {
        <Tabs {variant} {size} {activation} {placement} {stretch} {wrap} onchange={log("onchange")}>
            { sections("Project") }
        </Tabs>
    }
}

#[derive(Args)]
struct ButtonArgs {
    /// What it says.
    #[arg(default = "Publish")]
    label: String,
    #[arg(radio(ButtonSize::Small, ButtonSize::Medium, ButtonSize::Large), default = ButtonSize::Medium)]
    size: ButtonSize,
}

/// Every look and state, as controls.
#[story(Button, name = "Playground", controls(variant, loading, disabled), variants(variant, size))]
fn button(args: &ButtonArgs) -> Html {
    let ButtonArgs { ref label, size } = *args;
    html! { <Button {variant} {size} {loading} {disabled} onclick={log("onclick")}>{ label }</Button> }
}

/// It is sized relative to the text around it.
#[story(Spinner, name = "Playground", controls(size), variants(size))]
fn spinner() -> Html {
    html! { <Spinner {size} /> }
}

#[derive(Args)]
struct AlertArgs {
    #[arg(default = "Maintenance on Sunday")]
    title: String,
    #[arg(default = "Builds will pause for an hour.")]
    message: String,
}

/// A title and a message, in any tone.
#[story(Alert, name = "Playground", controls(tone), variants(tone))]
fn alert(args: &AlertArgs) -> Html {
    html! { <Alert quiet=true {tone} title={Html::from(&args.title)}>{ &args.message }</Alert> }
}

#[derive(Args)]
struct PlacementArgs {
    /// The side that it prefers.
    side: Side,
    /// How it lines up with the trigger.
    align: Align,
}

fn centred() -> Classes {
    classes!(stylist::css!(
        "display: grid; place-content: center; min-block-size: min(12rem, 40vh);"
    ))
}

/// Any side and alignment.
#[story(Popover, name = "Playground", variants(side))]
fn popover(args: &PlacementArgs) -> Html {
    html! {
        <div class={centred()}>
            <Popover onchange={log("onchange")}>
                <PopoverTrigger variant={ButtonVariant::Outline}>{ "Details" }</PopoverTrigger>
                <PopoverContent side={args.side} align={args.align}>
                    <PopoverTitle>{ "Longbow" }</PopoverTitle>
                    <PopoverDescription>{ "Yew, 80 lb at 28 inches." }</PopoverDescription>
                </PopoverContent>
            </Popover>
        </div>
    }
}

/// Any side and alignment.
#[story(Tooltip, name = "Playground", variants(side))]
fn tooltip(args: &PlacementArgs) -> Html {
    html! {
        <div class={centred()}>
            <Tooltip onchange={log("onchange")}>
                <TooltipTrigger variant={ButtonVariant::Outline}>{ "Archive" }</TooltipTrigger>
                <TooltipContent side={args.side} align={args.align}>{ "Kept for thirty days" }</TooltipContent>
            </Tooltip>
        </div>
    }
}

/// Across or down.
#[story(Toolbar, name = "Playground", controls(orientation), variants(orientation))]
fn toolbar() -> Html {
    let tool = |name: &'static str, path: &'static str| {
        html! { <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={name} onclick={log(name)}>{ icon(path) }</Button> }
    };
    html! {
        <Toolbar aria_label="File" {orientation}>
            { tool("New", icons::PLUS) }
            { tool("Download", icons::DOWNLOAD) }
            <Separator />
            { tool("Delete", icons::TRASH) }
        </Toolbar>
    }
}

#[derive(Args)]
struct ThemeArgs {
    /// The token color.action.primary.background.
    #[arg(default = Color::hex(0x0f766e))]
    colour: Color,
    /// The token control.radius, in pixels.
    #[arg(default = 12, range = 0..=24)]
    radius: u8,
}

/// Two tokens, overridden in Rust.
#[story(ThemeProvider, name = "Playground")]
fn theme(args: &ThemeArgs) -> Html {
    let theme = Theme::new()
        .set(token::COLOR_ACTION_PRIMARY_BACKGROUND, args.colour)
        .set(token::COLOR_ACTION_PRIMARY_TEXT, token::COLOR_WHITE)
        .set(token::CONTROL_RADIUS, Dimension::Px(args.radius.into()));
    html! { <ThemeProvider {theme}><Button>{ "Publish" }</Button></ThemeProvider> }
}

/// Its direction and alignment, as controls.
#[story(Stack, name = "Playground", controls(direction, align, justify, wrap))]
fn stack() -> Html {
    html! {
        <Stack {direction} {align} {justify} {wrap}>
            for name in ["Ash", "Elm", "Yew"] {
                <Badge>{ name }</Badge>
            }
        </Stack>
    }
}

/// Its length and its size, as controls.
#[story(Pagination, name = "Playground", controls(count = 12, size))]
fn pagination() -> Html {
    html! { <Pagination aria_label="Results" {count} {size} onchange={log("onchange")} /> }
}
