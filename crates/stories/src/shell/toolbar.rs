use bowyer::prelude::*;
use yew::prelude::*;

use crate::Gallery;
use crate::address::{Address, MODES};

#[derive(PartialEq, Properties)]
pub(super) struct ToolbarProps {
    pub(super) gallery: Gallery,
    pub(super) address: Address,
    pub(super) go: Callback<Address>,
}

#[component]
pub(super) fn Toolbar(ToolbarProps { gallery, address, go }: &ToolbarProps) -> Html {
    let set = |change: fn(&mut Address, Option<Value>)| {
        let address = address.clone();
        go.reform(move |chosen: ValueChange| {
            let mut address = address.clone();
            change(&mut address, chosen.value);
            address
        })
    };
    let set_theme = set(|address, name| {
        address.theme = name.map(|name| name.to_string()).filter(|name| !name.is_empty())
    });
    let set_mode = set(|address, chosen| {
        address.mode =
            MODES.iter().map(|&(name, ..)| name).find(|&name| chosen == Some(name.into()))
    });
    let alone = Address { canvas_only: true, ..address.clone() }.href();
    html! {
        <div class="bws-toolbar">
            if !gallery.themes.is_empty() {
                <ToggleGroup aria_label="Theme" class="bws-themes" size={Size::Small} required=true
                    value={address.theme.clone().unwrap_or_default()} onchange={set_theme}>
                    <Toggle value="">{ "Default" }</Toggle>
                    for (name, label, _) in &gallery.themes {
                        <Toggle value={name}>{ *label }</Toggle>
                    }
                </ToggleGroup>
            }
            <ToggleGroup aria_label="Mode" size={Size::Small} required=true value={address.mode.unwrap_or(MODES[0].0)} onchange={set_mode}>
                for &(name, label, _) in MODES {
                    <Toggle value={name}>{ label }</Toggle>
                }
            </ToggleGroup>
            <div>
                <ToggleGroup aria_label="Direction" size={Size::Small} value={address.rtl.then_some("rtl")}
                    onchange={set(|address, chosen| address.rtl = chosen.is_some())}>
                    <Toggle value="rtl">{ "Right to left" }</Toggle>
                </ToggleGroup>
                <Button size={ButtonSize::Small} variant={ButtonVariant::Ghost} href={alone}>{ "Open alone" }</Button>
            </div>
        </div>
    }
}
