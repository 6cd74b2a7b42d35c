use bowyer::primitives::{use_controllable, use_id};

use crate::page::*;

#[derive(PartialEq, Properties)]
struct CounterProps {
    #[prop_or_default]
    value: Option<u8>,
    onchange: Callback<Change<u8>>,
}

#[component]
fn Counter(props: &CounterProps) -> Html {
    let count = use_controllable(props.value, 1, props.onchange.clone());
    let (id, shown) = (use_id(), *count);
    html! { <button {id} onclick={move |_| count.set(count.current() + 1, Reason::Pointer)}>{ shown }</button> }
}

#[wasm_bindgen_test]
async fn controllable_state_moves_alone_or_only_with_its_owner() {
    let log = Log::default();
    let onchange = log.record(|change: Change<u8>| format!("{}>{}", change.previous, change.value));
    let page =
        Page::show(html! { <><Counter onchange={&onchange} /><Counter value={7} {onchange} /></> })
            .await;
    let id = page.get("button", "1").id();
    for button in page.all("button") {
        let button: HtmlElement = button.unchecked_into();
        button.click();
        button.click();
    }
    settle().await;
    assert_eq!((page.names("button"), log.take()), ("3,7".into(), "1>2; 2>3; 7>8; 7>8".into()));
    assert_eq!(page.get("button", "3").id(), id);
    page.assert_ids_are_sound();
}

#[wasm_bindgen_test]
async fn any_element_takes_aria_and_a_ref_and_skips_a_bad_attribute() {
    let node = NodeRef::default();
    let attrs = Attrs::from(Aria::role(Role::Heading).level(2_usize).label("Title"))
        .attr("not a name", "x");
    let page = Page::show(html! { <AnyElement tag="p" {attrs} node_ref={&node} /> }).await;
    assert_eq!(node.cast(), Some(page.css("p[role=heading][aria-level='2'][aria-label=Title]")));
}
