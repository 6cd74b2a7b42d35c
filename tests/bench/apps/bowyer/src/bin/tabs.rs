use bowyer::prelude::*;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Props {
    count: usize,
    controlled: bool,
    has_indicator: bool,
}

#[component]
fn App(&Props { count, controlled, has_indicator }: &Props) -> Html {
    let selected = use_state(|| Value::from(0));
    let setter = selected.setter();
    let value = if controlled { ValueProp::Some((*selected).clone()) } else { ValueProp::Unset };
    let onchange = move |change: ValueChange| {
        change.value.into_iter().filter(|_| controlled).for_each(|value| setter.set(value))
    };
    html! {
        <Tabs default_value={0} {value} {onchange}>
            <TabList aria_label="Sections">
                for index in 0..count {
                    <Tab value={index}>{ format!("Tab {index}") }</Tab>
                }
                if has_indicator {
                    <TabIndicator />
                }
            </TabList>
            for index in 0..count {
                <TabPanel value={index}><p id={format!("content-{index}")}>{ format!("Panel {index}") }</p></TabPanel>
            }
        </Tabs>
    }
}

#[wasm_bindgen]
pub fn mount(count: usize, variant: &str) {
    yew::Renderer::<App>::with_props(Props {
        count,
        controlled: variant == "controlled",
        has_indicator: variant != "bare",
    })
    .render();
}

fn main() {}
