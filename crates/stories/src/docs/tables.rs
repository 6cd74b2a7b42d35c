//! The parts of a docs page that come from the code.

use bowyer::tokens::Mode;
use yew::prelude::*;

use crate::reference::{PartInfo, PropInfo};
use crate::widgets::compiled;
use crate::{Docs, Gallery};

type Outline = [(usize, &'static str)];

fn nested(gallery: &Gallery, outline: &Outline) -> Html {
    let Some(&(top, _)) = outline.first() else { return Html::default() };
    html! {
        <ul>
            for branch in outline.chunk_by(|_, &(depth, _)| depth > top) {
                <li>
                    <div><code>{ branch[0].1 }</code><span>{ compiled(gallery.description(branch[0].1)) }</span></div>
                    { nested(gallery, &branch[1..]) }
                </li>
            }
        </ul>
    }
}

pub(super) fn anatomy(gallery: &Gallery, outline: &Outline) -> Option<Html> {
    (outline.len() > 1)
        .then(|| html! { <div class="bws-anatomy">{ nested(gallery, outline) }</div> })
}

/// A name that may break only after its dots, hyphens and the like.
fn name(text: &'static str) -> Html {
    html! { for piece in text.split_inclusive(['.', '_', '<', ':']) { { piece }<wbr /> } }
}

fn table(
    label: String,
    columns: [&'static str; 3],
    rows: impl Iterator<Item = (String, [Html; 3])>,
) -> Html {
    html! {
        <table class="bws-table" aria-label={label}>
            <thead><tr>for column in columns { <th scope="col">{ column }</th> }</tr></thead>
            <tbody>
                for (id, [name, value, about]) in rows {
                    <tr {id}><th scope="row">{ name }</th><td>{ value }</td><td>{ about }</td></tr>
                }
            </tbody>
        </table>
    }
}

fn prop_row(prop: &PropInfo) -> [Html; 3] {
    let default = match prop.default {
        None => html! { <strong>{ "Required" }</strong> },
        Some("") => Html::default(),
        Some(default) => html! { <code>{ name(default) }</code> },
    };
    [
        html! { <><code>{ prop.name }</code><small>{ name(prop.kind) }</small></> },
        default,
        compiled(prop.about),
    ]
}

pub(super) fn props(gallery: &Gallery, outline: &Outline) -> Option<Html> {
    let mut parts: Vec<&PartInfo> = Vec::new();
    for part in outline.iter().filter_map(|(_, name)| gallery.part(name)) {
        parts.extend(
            (!part.props.is_empty() && parts.iter().all(|known| known.name != part.name))
                .then_some(part),
        );
    }
    let view = |(index, part): (usize, &&PartInfo)| {
        html! {
            <>
                <h3 id={part.name}>{ part.name }</h3>
                if let Some(twin) = parts[..index].iter().find(|earlier| earlier.props_name == part.props_name) {
                    <p>{ "The same as " }<code>{ twin.name }</code>{ "." }</p>
                } else {
                    { table(format!("Props of {}", part.name), ["Prop", "Default", "Description"], part.props.iter().map(|prop| (format!("{}.{}", part.name, prop.name), prop_row(prop)))) }
                }
            </>
        }
    };
    (!parts.is_empty())
        .then(|| html! { <div class="bws-prose">{ for parts.iter().enumerate().map(view) }</div> })
}

pub(super) fn tokens(docs: &Docs) -> Option<Html> {
    let tokens = docs.tokens();
    let rows = tokens.iter().map(|token| {
        let value = token.alias(Mode::Light).map_or(token.value(Mode::Light), |target| target.path);
        let cells = [
            html! { <><code>{ name(token.path) }</code><small>{ token.variable }</small></> },
            html! { <code>{ name(value) }</code> },
            html! { { token.description } },
        ];
        (token.path.into(), cells)
    });
    (!tokens.is_empty()).then(|| html! { <div class="bws-prose">{ table("Tokens".into(), ["Token", "Default", "Description"], rows) }</div> })
}
