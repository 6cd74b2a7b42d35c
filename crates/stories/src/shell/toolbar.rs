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
    let switch = |label: &'static str, on: bool, target: Address| {
        html! {
            <Button
                size={ButtonSize::Small}
                variant={if on { ButtonVariant::Secondary } else { ButtonVariant::Ghost }}
                class="bws-switch"
                attrs={Aria::new().pressed(on)}
                onclick={go.reform(move |_| target.clone())}
            >
                { label }
            </Button>
        }
    };
    let modes = MODES.iter().map(|&(name, label, mode)| {
        switch(label, address.mode() == mode, Address { mode: Some(name), ..address.clone() })
    });
    let own = gallery.themes.iter().map(|(name, label, _)| (Some(name.clone()), *label));
    let themes = [(None, "Default")].into_iter().chain(own).map(|(theme, label)| {
        switch(label, address.theme == theme, Address { theme, ..address.clone() })
    });
    let alone = Address { canvas_only: true, ..address.clone() }.href();
    html! {
        <div class="bws-toolbar">
            if !gallery.themes.is_empty() {
                <div role="group" aria-label="Theme" class="bws-themes">{ for themes }</div>
            }
            <div role="group" aria-label="Mode">{ for modes }</div>
            <div>
                { switch("Right to left", address.rtl, Address { rtl: !address.rtl, ..address.clone() }) }
                <Button size={ButtonSize::Small} variant={ButtonVariant::Ghost} href={alone}>{ "Open alone" }</Button>
            </div>
        </div>
    }
}
