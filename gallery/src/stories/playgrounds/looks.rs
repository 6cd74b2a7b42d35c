use bowyer::prelude::*;
use bowyer::tokens::Dimension;
use bowyer_stories::{Args, Color, Story, log, story};
use yew::prelude::*;

use crate::icons::{self, icon};
use crate::stories::tabs::sections;

pub(super) fn stories() -> Vec<Story> {
    vec![tabs(), button(), spinner(), alert(), popover(), tooltip(), toolbar(), theme()]
}

#[derive(Args)]
struct TabsArgs {
    #[arg(radio(TabsVariant::Underline, TabsVariant::Pill, TabsVariant::Enclosed))]
    variant: TabsVariant,
    #[arg(radio(Size::Small, Size::Medium, Size::Large), default = Size::Medium)]
    size: Size,
    /// Whether the arrow keys select, or only move.
    #[arg(radio(Activation::Automatic, Activation::Manual))]
    activation: Activation,
    /// Where the list stands.
    #[arg(select(
        TabsPlacement::Top,
        TabsPlacement::Bottom,
        TabsPlacement::Start,
        TabsPlacement::End
    ))]
    placement: TabsPlacement,
    /// The tabs share the length of the list.
    stretch: bool,
    /// An arrow at one end goes round to the other.
    #[arg(default = true)]
    wrap: bool,
}

/// Every look of the root, as controls.
#[story(Tabs, name = "Playground", variants(variant, size))]
fn tabs(args: &TabsArgs) -> Html {
    let TabsArgs { variant, size, activation, placement, stretch, wrap } = *args;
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
    /// How much it stands out.
    #[arg(select(
        ButtonVariant::Primary,
        ButtonVariant::Secondary,
        ButtonVariant::Outline,
        ButtonVariant::Ghost,
        ButtonVariant::Danger
    ))]
    variant: ButtonVariant,
    #[arg(radio(ButtonSize::Small, ButtonSize::Medium, ButtonSize::Large), default = ButtonSize::Medium)]
    size: ButtonSize,
    /// It keeps its focus and its width.
    loading: bool,
    disabled: bool,
}

/// Every look and state, as controls.
#[story(Button, name = "Playground", variants(variant, size))]
fn button(args: &ButtonArgs) -> Html {
    let ButtonArgs { ref label, variant, size, loading, disabled } = *args;
    html! { <Button {variant} {size} {loading} {disabled} onclick={log("onclick")}>{ label }</Button> }
}

#[derive(Args)]
struct SpinnerArgs {
    #[arg(radio(Size::Small, Size::Medium, Size::Large), default = Size::Medium)]
    size: Size,
}

/// It is sized relative to the text around it.
#[story(Spinner, name = "Playground", variants(size))]
fn spinner(args: &SpinnerArgs) -> Html {
    html! { <Spinner size={args.size} /> }
}

#[derive(Args)]
struct AlertArgs {
    /// What kind of news it is.
    #[arg(select(Tone::Info, Tone::Success, Tone::Warning, Tone::Danger))]
    tone: Tone,
    #[arg(default = "Maintenance on Sunday")]
    title: String,
    #[arg(default = "Builds will pause for an hour.")]
    message: String,
}

/// A title and a message, in any tone.
#[story(Alert, name = "Playground", variants(tone))]
fn alert(args: &AlertArgs) -> Html {
    html! { <Alert quiet=true tone={args.tone} title={Html::from(&args.title)}>{ &args.message }</Alert> }
}

#[derive(Args)]
struct PlacementArgs {
    /// The side that it prefers.
    #[arg(select(Side::Bottom, Side::Top, Side::Start, Side::End))]
    side: Side,
    /// How it lines up with the trigger.
    #[arg(radio(Align::Start, Align::Center, Align::End), default = Align::Center)]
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

#[derive(Args)]
struct ToolbarArgs {
    /// Which way it runs, and so which arrows move.
    #[arg(radio(Orientation::Horizontal, Orientation::Vertical))]
    orientation: Orientation,
}

/// Across or down.
#[story(Toolbar, name = "Playground", variants(orientation))]
fn toolbar(args: &ToolbarArgs) -> Html {
    let tool = |name: &'static str, path: &'static str| {
        html! { <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={name} onclick={log(name)}>{ icon(path) }</Button> }
    };
    html! {
        <Toolbar aria_label="File" orientation={args.orientation}>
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
