use bowyer::prelude::*;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Props {
    count: usize,
    variant: String,
}

#[component]
fn App(Props { count, variant }: &Props) -> Html {
    let options = html! {
        for index in 0..*count {
            <ListOption value={index}>{ format!("Option {index}") }</ListOption>
        }
    };
    match variant.as_str() {
        "Listbox" => {
            html! { <Listbox id="control" aria_label="Options" activation={Activation::Manual}>{ options }</Listbox> }
        }
        "Combobox" => html! { <Combobox id="control" aria_label="Options">{ options }</Combobox> },
        _ => html! {
            <Menu>
                <MenuTrigger id="control">{ "Options" }</MenuTrigger>
                <MenuContent>
                    for index in 0..*count {
                        <MenuItem>{ format!("Option {index}") }</MenuItem>
                    }
                </MenuContent>
            </Menu>
        },
    }
}

#[wasm_bindgen]
pub fn mount(count: usize, variant: String) {
    yew::Renderer::<App>::with_props(Props { count, variant }).render();
}

fn main() {}
