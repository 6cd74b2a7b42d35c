use std::time::Duration;

use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use yew::prelude::*;

use super::lists::woods;
use crate::plays;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![rooms(), people(), several(), topics(), palette(), logs()]
}

/// The options are data, and only those in view are drawn.
#[story(Combobox, name = "100,000 options")]
fn rooms() -> Html {
    let items = use_memo((), |()| {
        (1..=100_000).map(|room| (room, format!("Room {room}"))).collect::<ListItems>()
    });
    html! { <Field label="Room" class={narrow()}><Combobox placeholder="Search"><ListOptions items={&*items} /></Combobox></Field> }
}

/// It asks when typing pauses, and shows only the answer to the latest text.
#[story(Combobox, name = "Async search")]
fn people() -> Html {
    async fn find(text: String) -> Result<ListItems, String> {
        yew::platform::time::sleep(Duration::from_millis(400)).await;
        let names = ["Ada Alder", "Bo Birch", "Chidi Cedar", "Dara Elm", "Elif Hazel"];
        Ok(names
            .into_iter()
            .filter(|name| name.to_lowercase().contains(&text.to_lowercase()))
            .map(|name| (name, name))
            .collect())
    }

    html! { <Field label="Owner" class={narrow()}><Combobox onchange={log("onchange")}><AsyncOptions load={AsyncCallback::new(find)} /></Combobox></Field> }
}

/// The list stays open while you choose. Backspace removes the last tag.
#[story(MultiSelect, name = "Basic", play = plays::lists::multi_select)]
fn several() -> Html {
    html! {
        <Field label="Woods" class={narrow()}>
            <MultiSelect default_value={["Yew", "Ash"]} placeholder="Choose some" onchange={log("onchange")}>{ woods() }</MultiSelect>
        </Field>
    }
}

/// With `free_text`, Enter makes a tag of whatever was typed.
#[story(MultiCombobox, name = "Basic", play = plays::lists::multi_combobox)]
fn topics() -> Html {
    html! {
        <Field label="Woods" help="Choose from the list, or add your own." class={narrow()}>
            <MultiCombobox default_value={["Yew"]} free_text=true onchange={log("onchange")}>{ woods() }</MultiCombobox>
        </Field>
    }
}

/// Ctrl+K or ⌘K opens it too.
#[story(CommandPalette, name = "Basic", play = plays::lists::command_palette)]
fn palette() -> Html {
    let open = use_state(|| false);
    let (show, set_open) = (open.setter(), open.setter());
    html! {
        <>
            <Button variant={ButtonVariant::Outline} onclick={move |_| show.set(true)}>{ "Commands" }</Button>
            <CommandPalette open={*open} onchange={move |change: Change<bool>| set_open.set(change.value)} onaction={log::<Value>("onaction")}>
                <ListGroup label="Go to">
                    <ListOption value="orders">{ "Orders" }</ListOption>
                    <ListOption value="settings">{ "Settings" }</ListOption>
                </ListGroup>
                <ListGroup label="Do">
                    <ListOption value="new">{ "New order" }</ListOption>
                    <ListOption value="sign-out">{ "Sign out" }</ListOption>
                </ListGroup>
            </CommandPalette>
        </>
    }
}

/// The items are data, and only those in view are drawn.
#[story(Tree, name = "10,000 items")]
fn logs() -> Html {
    let items = use_memo((), |()| {
        let files = |folder: u32| {
            (1..=1000).map(move |file| TreeNode::new(folder * 10_000 + file, format!("{file}.log")))
        };
        (1..=10)
            .map(|folder| TreeNode::new(folder, format!("Server {folder}")).children(files(folder)))
            .collect::<TreeNodes>()
    });
    html! { <Tree aria_label="Logs" default_expanded={[1]} attrs={Attrs::new().attr("style", "max-height: 20rem; max-width: 26rem")}><TreeItems items={&*items} /></Tree> }
}
