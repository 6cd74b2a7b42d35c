//! Starts each example of a written page when `script/page.js` says that it is near the view.

use std::rc::Rc;

use bowyer::primitives::dom::{self, Listener};
use web_sys::Element;
use yew::prelude::*;

use crate::Gallery;
use crate::address::Address;
use crate::docs::{Example, ExampleProps};
use crate::window::use_window_event;

/// It follows the page's switches.
#[component]
fn Island(props: &ExampleProps) -> Html {
    let address = use_state_eq(Address::current);
    let shown = (*address).clone();
    use_window_event(&["bws-address"], move |_: &Event| address.set(Address::current()));
    html! { <Example address={shown} ..props.clone() /> }
}

fn start(gallery: &Rc<Gallery>, place: Element) -> Option<()> {
    let id = place.get_attribute("data-story")?;
    let story = gallery.stories.iter().find(|story| story.id == id)?.clone();
    let (is_grid, is_source_open) = (
        place.has_attribute("data-grid"),
        dom::matches(&place, ":has(> .bws-card > details[open])"),
    );
    dom::set_attribute(&place, "data-state", Some("live"));
    let props = ExampleProps {
        gallery: gallery.clone(),
        story,
        address: Address::default(),
        is_grid,
        is_source_open,
        picture: None,
    };
    yew::Renderer::<Island>::with_root_and_props(place, props).render();
    Some(())
}

pub(crate) fn start_examples(gallery: Rc<Gallery>) {
    let start_all = move || {
        for place in dom::find_all(&gloo::utils::body(), "[data-story][data-state=wanted]") {
            start(&gallery, place);
        }
    };
    start_all();
    // It lasts as long as the page.
    std::mem::forget(Listener::first(&["bws-wanted"], move |_| start_all()));
}
