//! Token files, dropped or picked.

use bowyer::prelude::*;
use bowyer_token_compiler::limits;
use gloo::file::FileList;
use gloo::file::futures::read_as_bytes;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::draft::File;
use super::{Editing, remove_button};

#[derive(PartialEq, Properties)]
pub(super) struct FilesProps {
    pub(super) editing: Editing,
}

async fn read(file: &gloo::file::File) -> Result<File, String> {
    if file.size() > limits::INPUT_BYTES as u64 {
        return Err(format!(
            "{} is larger than the limit of {} MB.",
            file.name(),
            limits::INPUT_BYTES >> 20
        ));
    }
    let bytes = read_as_bytes(file).await.map_err(|_| {
        format!("{} could not be read. If it is a folder, drop its files.", file.name())
    })?;
    Ok(File { name: file.name(), bytes })
}

#[component]
pub(super) fn Files(FilesProps { editing }: &FilesProps) -> Html {
    let (list, input, failure, is_over) =
        (use_node_ref(), use_node_ref(), use_state(|| None::<String>), use_state_eq(|| false));
    use_removal_focus(&list, "li", &input);
    let add = editing.on(|draft, file: File| {
        match draft.files.iter_mut().find(|known| known.name == file.name) {
            Some(known) => *known = file,
            None => draft.files.push(file),
        }
    });
    let set_failure = failure.setter();
    let take = Callback::from(move |files: Option<web_sys::FileList>| {
        let (add, set_failure, files) =
            (add.clone(), set_failure.clone(), files.map(FileList::from));
        set_failure.set(None);
        wasm_bindgen_futures::spawn_local(async move {
            for file in files.iter().flat_map(|files| files.iter()) {
                read(file)
                    .await
                    .map_or_else(|message| set_failure.set(Some(message)), |file| add.emit(file));
            }
        });
    });

    let picked = take.clone();
    let onchange = move |change: Event| {
        let input: HtmlInputElement = change.target_unchecked_into();
        picked.emit(input.files());
        // So that the same file can be picked again, once it is mended.
        input.set_value("");
    };
    let hover = |over: bool| {
        let is_over = is_over.setter();
        Callback::from(move |drag: DragEvent| {
            drag.prevent_default();
            is_over.set(over);
        })
    };
    let leave = hover(false);
    let ondrop = take.reform(move |drop: DragEvent| {
        leave.emit(drop.clone());
        drop.data_transfer()?.files()
    });
    html! {
        <>
            <label class="drop" data-over={is_over.then_some("")} ondragover={hover(true)} ondragleave={hover(false)} {ondrop}>
                <input ref={input} class="bw-visually-hidden" type="file" multiple=true aria-label="Add token files" {onchange} />
                <strong>{ "Add token files" }</strong>
                { "Drop or pick DTCG, Figma or Tokens Studio files. They stay in this browser." }
            </label>
            if let Some(message) = &*failure {
                <Alert tone={Tone::Danger}>{ message }</Alert>
            }
            <ul ref={list} class="rows">
                for name in editing.draft().files.iter().map(|file| file.name.clone()) {
                    <li key={name.clone()}>
                        <code>{ &name }</code>
                        { remove_button(&name.clone(), editing.on(move |draft, _| draft.files.retain(|file| file.name != name))) }
                    </li>
                }
            </ul>
        </>
    }
}
