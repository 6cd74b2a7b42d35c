//! Choosing tokens, and typing their values.

use bowyer::prelude::*;
use bowyer::primitives::dom;
use bowyer::tokens::{CATALOGUE, Kind, Mode, Tier};
use bowyer_stories::ColorInput;
use yew::prelude::*;

use super::compile::editable_value;
use super::draft::Edit;
use super::{Editing, remove_button};

#[derive(PartialEq, Properties)]
pub(super) struct EditsProps {
    pub(super) editing: Editing,
    pub(super) theme: Theme,
    pub(super) mode: Mode,
}

fn label(edit: &Edit) -> String {
    edit.mode.map_or(edit.token.clone(), |mode| format!("{} in {}", edit.token, mode.name()))
}

#[component]
pub(super) fn Edits(EditsProps { editing, theme, mode }: &EditsProps) -> Html {
    let (list, picker) = (use_node_ref(), use_node_ref());
    use_removal_focus(&list, "li", &picker);
    let chosen = use_state(|| (0_u32, String::new()));
    use_effect_with(((*chosen).clone(), list.clone()), |((_, name), list)| {
        let row = list.cast().and_then(|list| {
            dom::find_all(&list, "li")
                .find(|row| row.get_attribute("data-edit").as_ref() == Some(name))
        });
        row.and_then(|row| dom::find_all(&row, ".bw-input").next()).iter().for_each(dom::focus);
    });

    let add = editing.on(|draft, edit: Edit| {
        if draft.edits.iter().all(|known| label(known) != label(&edit)) {
            draft.edits.push(edit);
        }
    });
    let (shown, mode, set_chosen, count) = (theme.clone(), *mode, chosen.setter(), chosen.0);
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
        set_chosen.set((count.wrapping_add(1), label(&edit)));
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
                { for editing.draft().edits.iter().enumerate().map(|(index, edit)| row(editing, theme, mode, index, edit)) }
            </ul>
        </>
    }
}

fn row(editing: &Editing, theme: &Theme, mode: Mode, index: usize, edit: &Edit) -> Html {
    let (name, value) = (label(edit), AttrValue::from(edit.value.clone()));
    let colour =
        CATALOGUE.iter().find(|token| token.path == edit.token && token.kind == Kind::Color);
    let onchange = editing.on(move |draft, change: Change<AttrValue>| {
        draft
            .edits
            .iter_mut()
            .skip(index)
            .take(1)
            .for_each(|edit| edit.value = change.value.to_string());
    });
    let removed = edit.clone();
    html! {
        <li key={name.clone()} data-edit={name.clone()}>
            <Field label={Html::from(&name)}>
                if let Some(token) = colour {
                    <ColorInput {value} {onchange} picker_label={format!("Pick {name}")} swatch={theme.resolve_variable(token.variable, edit.mode.unwrap_or(mode)).parse().ok()} />
                } else {
                    <Input {value} {onchange} attrs={Attrs::new().attr("spellcheck", "false")} />
                }
            </Field>
            { remove_button(&name, editing.on(move |draft, _| draft.edits.retain(|edit| *edit != removed))) }
        </li>
    }
}
