use patternfly_yew::prelude::{Tab, Tabs};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Props {
    count: usize,
}

#[component]
fn App(&Props { count }: &Props) -> Html {
    let selected = use_state(|| 0);
    let onselect = use_callback(selected.setter(), |index, setter| setter.set(index));
    let tab = |index: usize| {
        html_nested! {
            <Tab<usize> {index} title={format!("Tab {index}")}><p id={format!("content-{index}")}>{ format!("Panel {index}") }</p></Tab<usize>>
        }
    };
    html! { <Tabs<usize> selected={*selected} {onselect}>{ for (0..count).map(tab) }</Tabs<usize>> }
}

#[wasm_bindgen]
pub fn mount(count: usize) {
    yew::Renderer::<App>::with_props(Props { count }).render();
}

fn main() {}
