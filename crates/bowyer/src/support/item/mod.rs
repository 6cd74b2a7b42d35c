//! What the rows of menus, lists and trees share.

use bowyer_primitives::{Aria, Role, translatable, use_id};
use yew::prelude::*;

use super::part::{Common, classed};

/// Items of a menu or a list, under a heading.
#[hook]
pub(crate) fn use_labelled_group(
    common: Common<'_>,
    class: &'static str,
    label: &Option<Html>,
    items: Html,
) -> Html {
    let id = use_id();
    let attrs = classed(class).aria(
        Aria::role(Role::Group).labelled_by(label.as_ref().map(|_| AttrValue::from(id.clone()))),
    );
    let heading = label.clone().map(
        |label| html! { <div {id} role="presentation" class="bw-item-group-label">{ translatable(label) }</div> },
    );
    common.element("div", attrs, html! { <>{ heading }{ items }</> })
}
