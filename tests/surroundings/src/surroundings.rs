//! The places that a component is put in. The test itself translates and zooms the page.

use bowyer::prelude::*;
use yew::prelude::*;

use crate::disturbance::{Resorted, Slow, Suspending};
use crate::specimens::required;

type Surround = fn(Html) -> Html;

pub(crate) const ALL: &[(&str, Surround)] = &[
    ("nothing", |content| content),
    ("a shadow root", |content| content),
    ("a translated page", |content| content),
    ("400% zoom", |content| content),
    (
        "a label",
        |content| html! { <label><input type="checkbox" id="consent" />{ content }</label> },
    ),
    ("a dialog", in_dialog),
    ("a grid cell", in_cell),
    (
        "a scrolling pane",
        |content| html! { <div style="height: 300px; overflow: auto"><div style="height: 2000px" />{ content }</div> },
    ),
    (
        "a form in another's dialog",
        |content| html! { <>{ required() }{ in_dialog(html! { <Form onsubmit={|_| ()}>{ content }</Form> }) }</> },
    ),
    ("a keyed list", |content| html! { <Resorted>{ content }</Resorted> }),
    ("a Suspense", |content| html! { <Suspending>{ content }</Suspending> }),
    ("a disabled fieldset", |content| html! { <fieldset disabled=true>{ content }</fieldset> }),
    ("a slow render", |content| html! { <><Slow />{ content }</> }),
];

fn in_dialog(content: Html) -> Html {
    html! { <Dialog default_open=true><DialogContent aria_label="Around">{ content }</DialogContent></Dialog> }
}

fn in_cell(content: Html) -> Html {
    html! { <Grid aria_label="Around"><GridHead><GridRow><GridColumnHeader>{ content }</GridColumnHeader></GridRow></GridHead></Grid> }
}
