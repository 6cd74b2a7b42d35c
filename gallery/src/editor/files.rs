//! A design system's folder and single token files, dropped or picked.

use bowyer::prelude::*;
use bowyer_gallery_compiler::{Draft, File};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::picked::Picked;
use super::{Editing, SectionProps, remove_button};

#[component]
pub(super) fn Sources(SectionProps { editing, .. }: &SectionProps) -> Html {
    let (list, input) = (use_node_ref(), use_node_ref());
    use_removal_focus(&list, "li", &input);
    let sources = &editing.draft().sources;
    let mut tops = Vec::from_iter(sources.iter().map(|file| top(&file.name).to_owned()));
    tops.dedup();
    let row = |name: String| {
        let count = sources.iter().filter(|file| top(&file.name) == name).count();
        let removed = name.clone();
        let remove = editing.on(move |draft, _| {
            draft.sources.retain(|file| top(&file.name) != removed);
            if draft.sources.is_empty() {
                draft.corrections.clear();
            }
        });
        html! {
            <li key={name.clone()}>
                <code>{ &name }{ (count > 1).then(|| format!(" ({count} files)")) }</code>
                { remove_button(&name, remove) }
            </li>
        }
    };
    html! {
        <>
            <DropZone editing={editing.clone()} {input} is_for_sources=true label="Add a design system"
                hint="Drop or pick its folder of tokens, and a mapping is proposed." />
            <ul ref={list} class="rows">{ for tops.into_iter().map(row) }</ul>
        </>
    }
}

/// The folder that was picked, or the name of a single file.
fn top(path: &str) -> &str {
    path.split('/').next().unwrap_or(path)
}

/// A folder that is picked again replaces what it held.
fn add_sources(draft: &mut Draft, files: Vec<File>) {
    draft.sources.retain(|known| files.iter().all(|file| top(&file.name) != top(&known.name)));
    draft.sources.extend(files);
    draft.sources.sort_by(|one, other| one.name.cmp(&other.name));
}

#[component]
pub(super) fn Files(SectionProps { editing, outcome, .. }: &SectionProps) -> Html {
    let (list, input) = (use_node_ref(), use_node_ref());
    use_removal_focus(&list, "li", &input);
    let row = |file: &File| {
        let [removed, moved] = [(); 2].map(|()| file.name.clone());
        let map_it = editing.on(move |draft, _| {
            let file = draft.take_file(&moved);
            add_sources(draft, Vec::from_iter(file));
        });
        html! {
            <li key={file.name.clone()}>
                <code>{ &file.name }</code>
                { remove_button(&file.name, editing.on(move |draft, _| drop(draft.take_file(&removed)))) }
                if outcome.idle_files.contains(&file.name) {
                    <Alert tone={Tone::Warning} class="idle">
                        <p>{ format!("{} changes nothing: none of its tokens has one of Bowyer's names, or something later replaces them.", file.name) }</p>
                        <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} onclick={map_it}>{ "Propose a mapping" }</Button>
                    </Alert>
                }
            </li>
        }
    };
    html! {
        <>
            <DropZone editing={editing.clone()} {input} is_for_sources=false label="Add token files"
                hint="Drop or pick a theme, or any files that use Bowyer's names." />
            <ul ref={list} class="rows">{ for editing.draft().files.iter().map(row) }</ul>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct DropZoneProps {
    editing: Editing,
    input: NodeRef,
    is_for_sources: bool,
    label: &'static str,
    hint: &'static str,
}

#[component]
fn DropZone(DropZoneProps { editing, input, is_for_sources, label, hint }: &DropZoneProps) -> Html {
    let (failure, is_over, is_for_sources) =
        (use_state(|| None::<String>), use_state_eq(|| false), *is_for_sources);
    let add = editing.on(|draft, (files, are_sources): (Vec<File>, bool)| {
        if are_sources {
            return add_sources(draft, files);
        }
        for file in files {
            match draft.files.iter_mut().find(|known| known.name == file.name) {
                Some(known) => *known = file,
                None => draft.files.push(file),
            }
        }
    });
    let set_failure = failure.setter();
    let take = Callback::from(move |picked: Picked| {
        let (add, set_failure, are_sources) =
            (add.clone(), set_failure.clone(), is_for_sources || picked.has_folder());
        wasm_bindgen_futures::spawn_local(async move {
            set_failure.set(picked.read().await.map(|files| add.emit((files, are_sources))).err());
        });
    });

    let picked = take.clone();
    let onchange = move |change: Event| {
        let input: HtmlInputElement = change.target_unchecked_into();
        picked.emit(Picked::from_list(input.files()));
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
        drop.data_transfer().as_ref().map(Picked::from_drop).unwrap_or_default()
    });
    html! {
        <>
            <label class={if is_for_sources { "drop-folder" } else { "drop" }} data-over={is_over.then_some("")} ondragover={hover(true)} ondragleave={hover(false)} {ondrop}>
                <input ref={input} class="bw-visually-hidden" type="file" multiple=true webkitdirectory={is_for_sources} aria-label={*label} {onchange} />
                <strong>{ *label }</strong>
                { *hint }
            </label>
            if let Some(message) = &*failure {
                <Alert tone={Tone::Danger}>{ message }</Alert>
            }
        </>
    }
}
