use bowyer_primitives::dom::{self, ResizeWatcher};
use web_sys::Element;
use yew::prelude::*;

use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`DialogBody`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct DialogBodyProps {
        /// The content.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The part of a [`Dialog`](super::Dialog) that scrolls, so that its title and buttons stay in view.
#[component]
pub fn DialogBody(props: &DialogBodyProps) -> Html {
    use_sheet(&sheets::DIALOG);
    let node = use_part_ref(props.common());
    use_effect_with(node.clone(), |node| {
        let watcher = node.cast::<Element>().map(|body| {
            let watched = body.clone();
            let watcher = ResizeWatcher::new(move || note_overflow(&watched));
            [Some(body.clone()), body.first_element_child()]
                .iter()
                .flatten()
                .for_each(|each| watcher.watch(each));
            watcher
        });
        move || drop(watcher)
    });
    let content = html! { <div class="bw-dialog-body-content">{ bowyer_primitives::translatable(props.children.clone()) }</div> };
    props.common().over(classed("bw-dialog-body")).into_element("div", node, content)
}

/// Text alone can be scrolled by keyboard only if its box takes focus, which Safari does not see to.
fn note_overflow(body: &Element) {
    let overflows = body.scroll_height() > body.client_height();
    dom::set_attribute(body, "data-overflowing", overflows.then_some(""));
    if overflows && !body.has_attribute("tabindex") && !dom::has_controls(body) {
        dom::set_attribute(body, "tabindex", Some("0"));
    }
}
