//! Choosing tokens, and typing their values.

use bowyer::prelude::*;
use bowyer::primitives::dom;
use bowyer::tokens::{CATALOGUE, Kind, Mode, Tier};
use bowyer_gallery_compiler::{Edit, Outcome, editable_value};
use bowyer_stories::ColorInput;
use yew::prelude::*;

use super::{Editing, SectionProps, remove_button};

#[component]
pub(super) fn Edits(SectionProps { editing, outcome, mode }: &SectionProps) -> Html {
    let (list, picker) = (use_node_ref(), use_node_ref());
    use_removal_focus(&list, "li", &picker);
    let chosen = use_state(|| (0_u32, String::new()));
    use_effect_with(((*chosen).clone(), list.clone()), |((_, name), list)| {
        let row = list.cast().and_then(|list| {
            dom::find_all(&list, "li")
                .find(|row| row.get_attribute("data-edit").as_ref() == Some(name))
        });
        if let Some(input) = row.and_then(|row| dom::find_all(&row, ".bw-input").next()) {
            dom::focus(&input);
        }
    });

    let add = editing.on(|draft, edit: Edit| {
        if draft.edits.iter().all(|known| known.label() != edit.label()) {
            draft.edits.push(edit);
        }
    });
    let (shown, mode, set_chosen, count) =
        (outcome.theme.clone(), *mode, chosen.setter(), chosen.0);
    let onchange = move |change: ValueChange| {
        let Some(token) = CATALOGUE.iter().find(|token| change.value == Some(token.path.into()))
        else {
            return;
        };
        let differs_by_mode = token.kind == Kind::Color && token.tier != Tier::Primitive;
        let edit = Edit {
            token: token.path.into(),
            mode: differs_by_mode.then_some(mode),
            value: editable_value(token, &shown, mode),
        };
        set_chosen.set((count.wrapping_add(1), edit.label()));
        add.emit(edit);
    };
    let options = use_memo((), |()| {
        CATALOGUE
            .iter()
            .map(|token| html! { <ListOption value={token.path}>{ token.path }</ListOption> })
            .collect::<Html>()
    });
    html! {
        <>
            <Field label="Edit a token" help="Write CSS, or an alias such as {radius.full}. A colour with a purpose is edited for the mode that is shown.">
                // With a new key it is empty again, ready for the next token.
                <Combobox key={count} node_ref={picker} placeholder="Search the tokens" {onchange}>{ Html::clone(&options) }</Combobox>
            </Field>
            <ul ref={list} class="rows">
                { for editing.draft().edits.iter().map(|edit| row(editing, outcome, mode, edit)) }
            </ul>
        </>
    }
}

fn row(editing: &Editing, outcome: &Outcome, mode: Mode, edit: &Edit) -> Html {
    let (name, removed) = (edit.label(), edit.clone());
    let error = outcome.edit_errors.iter().find(|(label, _)| *label == name);
    let onchange = editing.on(|draft, edit: Edit| edit.put_in(&mut draft.edits));
    html! {
        <li key={name.clone()} data-edit={name.clone()}>
            <Field label={Html::from(&name)} error={error.map(|(_, error)| AttrValue::from(error.clone()))}>
                { value_input(edit, &outcome.theme, mode, &onchange, Attrs::new()) }
            </Field>
            { remove_button(&name, editing.on(move |draft, _| draft.edits.retain(|edit| *edit != removed))) }
        </li>
    }
}

/// An input for a token's value, with a picker if that is a colour.
pub(super) fn value_input(
    edit: &Edit,
    theme: &Theme,
    mode: Mode,
    onchange: &Callback<Edit>,
    attrs: Attrs,
) -> Html {
    let colour =
        CATALOGUE.iter().find(|token| token.path == edit.token && token.kind == Kind::Color);
    let (value, edited) = (AttrValue::from(edit.value.clone()), edit.clone());
    let onchange = onchange.reform(move |change: Change<AttrValue>| Edit {
        value: change.value.to_string(),
        ..edited.clone()
    });
    html! {
        if let Some(token) = colour {
            <ColorInput {value} {onchange} {attrs} picker_label={format!("Pick {}", edit.label())}
                swatch={theme.resolve_variable(token.variable, edit.mode.unwrap_or(mode)).parse().ok()} />
        } else {
            <Input {value} {onchange} attrs={attrs.attr("spellcheck", "false")} />
        }
    }
}
