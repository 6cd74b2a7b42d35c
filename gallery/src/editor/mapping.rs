//! The proposed mapping, with a field for correcting each line.

use bowyer::prelude::*;
use bowyer::tokens::{Kind, Tier};
use bowyer_token_compiler::{Basis, MappedToken};
use yew::prelude::*;

use super::SectionProps;
use super::draft::Edit;
use super::edits::value_input;

const KINDS: [Kind; 4] = [Kind::Color, Kind::Dimension, Kind::FontFamily, Kind::Shadow];

#[component]
pub(super) fn MappingRows(props: &SectionProps) -> Html {
    let choices = use_memo(props.outcome.clone(), |outcome| {
        let list = |kind: Kind| {
            let aliases = outcome.mapping.iter().flat_map(|mapping| mapping.choices(kind));
            html! { <datalist id={list_id(kind)}>{ for aliases.map(|alias| html! { <option value={alias.to_owned()} /> }) }</datalist> }
        };
        Html::from_iter(KINDS.map(list))
    });
    let Some(mapping) = &props.outcome.mapping else { return Html::default() };
    let is_shown = |entry: &&MappedToken| match entry.mode {
        Some(mode) => mode == props.mode,
        None => (entry.token.kind, entry.token.tier) != (Kind::Color, Tier::Primitive),
    };
    let entries = Vec::from_iter(mapping.entries().iter().filter(is_shown));
    let unsure = entries.iter().filter(|entry| entry.basis == Basis::Guessed).count();
    html! {
        <section class="stacked" aria-labelledby="mapping">
            <h2 id="mapping" class="bws-title">{ format!("Mapping for {}", props.mode) }</h2>
            <p class="bws-quiet">
                { format!("Guesses to check: {unsure} of {}. Switch the gallery's mode to correct another.", entries.len()) }
            </p>
            <ul class="rows mapping">{ for entries.into_iter().map(|entry| row(props, entry)) }</ul>
            { Html::clone(&choices) }
        </section>
    }
}

fn list_id(kind: Kind) -> String {
    format!("choices-{kind:?}")
}

fn row(SectionProps { editing, outcome, mode }: &SectionProps, entry: &MappedToken) -> Html {
    let proposed =
        Edit { token: entry.token.path.into(), mode: entry.mode, value: entry.value.clone() };
    let name = proposed.label();
    let correction = editing.draft().corrections.iter().find(|edit| edit.label() == name);
    let help = match &entry.basis {
        Basis::Guessed => Some(html! { <strong>{ "A guess: check it." }</strong> }),
        Basis::Derived => Some("Derived from your other colours.".into()),
        Basis::Moved { from } => Some(format!("Moved from {from}, to meet WCAG AA.").into()),
        _ => None,
    };
    let error =
        correction.and_then(|_| outcome.correction_error(entry.token.path)).map(AttrValue::from);
    let onchange = editing.on(|draft, edit: Edit| edit.put_in(&mut draft.corrections));
    let attrs = Attrs::new().attr("list", list_id(entry.token.kind));
    let label = name.clone();
    let undo = editing.on(move |draft, _| draft.corrections.retain(|edit| edit.label() != label));
    html! {
        <li key={name.clone()}>
            <Field label={entry.token.path} {help} {error}>
                { value_input(correction.unwrap_or(&proposed), &outcome.theme, *mode, &onchange, attrs) }
            </Field>
            if correction.is_some() {
                { super::remove_button(&format!("the correction of {name}"), undo) }
            }
        </li>
    }
}
