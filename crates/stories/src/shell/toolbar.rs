use bowyer::prelude::*;
use yew::prelude::*;

use crate::address::{Address, THEMES};

#[derive(PartialEq, Properties)]
pub(super) struct ToolbarProps {
    pub(super) address: Address,
    pub(super) go: Callback<Address>,
}

#[component]
pub(super) fn Toolbar(ToolbarProps { address, go }: &ToolbarProps) -> Html {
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
    let themes = THEMES.iter().map(|&(name, label, mode)| {
        let on = address.mode().unwrap_or(ThemeMode::System) == mode;
        switch(label, on, Address { theme: Some(name.into()), ..address.clone() })
    });
    let alone = Address { canvas_only: true, ..address.clone() }.href();
    html! {
        <div class="bws-toolbar">
            <div role="group" aria-label="Theme">{ for themes }</div>
            <div>
                { switch("Right to left", address.rtl, Address { rtl: !address.rtl, ..address.clone() }) }
                <Button size={ButtonSize::Small} variant={ButtonVariant::Ghost} href={alone}>{ "Open alone" }</Button>
            </div>
        </div>
    }
}
