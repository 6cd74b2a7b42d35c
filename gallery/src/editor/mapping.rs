//! The proposed mapping, with a field for correcting each line.

use bowyer::prelude::*;
use bowyer_gallery_compiler::{Edit, MappingRow, Note};
use yew::prelude::*;

use super::SectionProps;
use super::edits::value_input;

#[component]
pub(super) fn MappingRows(props: &SectionProps) -> Html {
    let choices = use_memo(props.outcome.clone(), |outcome| {
        let list = |(kind, aliases): (usize, &Vec<String>)| {
            html! { <datalist id={list_id(kind)}>for alias in aliases { <option value={alias.clone()} /> }</datalist> }
        };
        Html::from_iter(
            outcome.mapping.iter().flat_map(|mapping| mapping.choices.iter().enumerate()).map(list),
        )
    });
    let Some(mapping) = &props.outcome.mapping else { return Html::default() };
    let is_shown =
        |entry: &&MappingRow| entry.mode.as_ref().is_none_or(|mode| mode == props.mode.name());
    let entries = Vec::from_iter(mapping.rows.iter().filter(is_shown));
    let unsure = entries.iter().filter(|entry| entry.note == Some(Note::Guessed)).count();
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

fn list_id(kind: usize) -> String {
    format!("choices-{kind}")
}

fn row(SectionProps { editing, outcome, mode }: &SectionProps, entry: &MappingRow) -> Html {
    let proposed = entry.as_edit();
    let name = proposed.label();
    let correction = editing.draft().corrections.iter().find(|edit| edit.label() == name);
    let help = entry.note.as_ref().map(|note| match note {
        Note::Guessed => html! { <strong>{ "A guess: check it." }</strong> },
        Note::Derived => "Derived from your other colours.".into(),
        Note::MovedFrom(from) => format!("Moved from {from}, to meet WCAG AA.").into(),
    });
    let error = correction.and(entry.error.clone()).map(AttrValue::from);
    let onchange = editing.on(|draft, edit: Edit| edit.put_in(&mut draft.corrections));
    let attrs = Attrs::new().attr("list", entry.kind.map(list_id));
    let label = name.clone();
    let undo = editing.on(move |draft, _| draft.corrections.retain(|edit| edit.label() != label));
    html! {
        <li key={name.clone()}>
            <Field label={Html::from(&entry.token)} {help} {error}>
                { value_input(correction.unwrap_or(&proposed), &outcome.theme, *mode, &onchange, attrs) }
            </Field>
            if correction.is_some() {
                { super::remove_button(&format!("the correction of {name}"), undo) }
            }
        </li>
    }
}
