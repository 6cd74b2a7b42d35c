//! [`FileInput`]: files that are picked or dropped.

mod screening;

use std::rc::Rc;

use bowyer_primitives::{
    Aria, Attrs, Change, Reason, dom, translatable, use_announcer, use_controllable,
    use_form_reset, use_id, use_removal_focus,
};
use screening::Screening;
use web_sys::{DataTransfer, File, HtmlInputElement};
use yew::prelude::*;

use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::support::control::{files_in, use_control};
use crate::support::icon::{self, icon};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

control_props! {
    /// The props of [`FileInput`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct FileInputProps {
        /// The files, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<File>>,
        /// Those at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: Vec<File>,
        /// Called when files are added or removed.
        #[prop_or_default]
        pub onchange: Callback<Change<Vec<File>>>,
        /// The types that it takes, such as `image/*, .pdf`. Left out, it takes any.
        #[prop_or_default]
        pub accept: AttrValue,
        /// The size of the largest file that it takes, in bytes.
        #[prop_or_default]
        pub max_bytes: Option<u64>,
        /// Takes more than one. Later files join the earlier ones.
        #[prop_or_default]
        pub multiple: bool,
        /// What its area says, in place of the built-in text.
        #[prop_or_default]
        pub prompt: Option<Html>,
    }
}

/// An area that takes files by a press or a drop. It lists them, and says why it refuses any.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field name="photos" label="Photos"><FileInput accept="image/*" max_bytes={2_000_000} multiple=true /></Field> };
/// ```
#[component]
pub fn FileInput(props: &FileInputProps) -> Html {
    use_sheet(&sheets::FILE_INPUT);
    let (node, control, words) =
        (use_part_ref(props.common()), use_control(props.control(), false), use_words());
    let (id, list, announcer, is_enabled) =
        (use_id(), use_node_ref(), use_announcer(), control.is_enabled());
    let files =
        use_controllable(props.value.clone(), props.default_value.clone(), props.onchange.clone());
    let (refusals, is_target) = (use_state(Vec::<String>::new), use_state_eq(|| false));
    let screening = Rc::new(Screening {
        accept: props.accept.clone(),
        max_bytes: props.max_bytes,
        is_multiple: props.multiple,
        words: words.clone(),
    });
    use_removal_focus(&list, "li", &node);

    // The native input holds just the files that are listed, since that is what a form submits.
    let (input, listed, held) = (node.clone(), (*files).clone(), use_mut_ref(Vec::new));
    let synced = held.clone();
    use_effect(move || {
        let input =
            input.cast::<HtmlInputElement>().filter(|input| files_in(input.files()) != listed);
        if let Some((input, transfer)) =
            input.and_then(|input| Some((input, DataTransfer::new().ok()?)))
        {
            listed.iter().for_each(|file| drop(transfer.items().add_with_file(file)));
            input.set_files(transfer.files().as_ref());
        }
        synced.replace(listed);
    });
    let (state, said, input) = (files.clone(), refusals.setter(), node.clone());
    let update =
        Callback::from(move |(files, refused, reason): (Vec<File>, Vec<String>, Reason)| {
            said.set(refused);
            state.set(files, reason);
            if !matches!(reason, Reason::Input | Reason::Reset) {
                let input = input.clone();
                dom::after_render(move || {
                    _ = input.cast().inspect(|input| dom::send(input, "input"));
                });
            }
        });
    let default = props.default_value.clone();
    use_form_reset(&node, update.reform(move |()| (default.clone(), Vec::new(), Reason::Reset)));
    let (state, rules, added) = (files.clone(), screening.clone(), update.clone());
    let add = Callback::from(move |(more, reason): (Vec<(File, bool)>, Reason)| {
        let (files, refused) = rules.add(state.current(), more);
        announcer.polite(
            &[&refused[..], &[rules.words.count(Word::FilesChosen, files.len())]]
                .concat()
                .join(" "),
        );
        added.emit((files, refused, reason));
    });

    let (input, picked) = (node.clone(), add.clone());
    let attrs = (control.native("bw-file-input").attr("type", "file"))
        .attr("accept", Some(props.accept.clone()).filter(|accept| !accept.is_empty()))
        .flag("multiple", props.multiple)
        .aria(Aria::new().described_by((!refusals.is_empty()).then(|| AttrValue::from(id.clone()))))
        .onclick(move |click: MouseEvent| _ = (!is_enabled).then(|| click.prevent_default()))
        // A field would render between `input` and `change`, and the pick would be undone before it was read.
        .oninput(move |_| {
            let chosen = files_in(input.cast::<HtmlInputElement>().and_then(|input| input.files()));
            if chosen != *held.borrow() {
                picked
                    .emit((chosen.into_iter().map(|file| (file, false)).collect(), Reason::Input));
            }
        });
    let prompt = props.prompt.clone().unwrap_or_else(|| {
        words.get(if props.multiple { Word::ChooseFiles } else { Word::ChooseFile }).into()
    });
    let zone = html! { <>{ props.common().over(attrs).into_element("input", node, Html::default()) }{ icon(icon::UPLOAD) }<span>{ translatable(prompt) }</span></> };
    let zone = (classed("bw-file-zone bw-slot").flag("data-drop-target", *is_target))
        .merge(&drop_attrs(is_enabled, is_target.setter(), add))
        .into_element("div", NodeRef::default(), zone);

    let row = |file: &File| {
        let (state, update, removed, name) =
            (files.clone(), update.clone(), file.clone(), file.name());
        let news = words.fill(Word::Removed, &[("name", &name)]);
        let onclick = move |click: MouseEvent| {
            let (news, state_after, gone) = (news.clone(), state.clone(), removed.clone());
            // The owner may refuse.
            dom::after_event(move || {
                if !state_after.current().contains(&gone) {
                    announcer.polite(&news);
                }
            });
            update.emit((
                state.current().into_iter().filter(|file| *file != removed).collect(),
                Vec::new(),
                Reason::of_click(&click),
            ));
        };
        let label = [&words.get(Word::Remove), " ", &name].concat();
        html! {
            <li class="bw-file" translate="no">
                { icon(icon::FILE) }
                <bdi class="bw-file-name">{ name }</bdi>
                <bdi class="bw-file-size">{ screening.size(file.size()) }</bdi>
                <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={label} disabled={!is_enabled} {onclick}>{ icon(icon::CROSS) }</Button>
            </li>
        }
    };
    let inside = html! {
        <>
            { zone }
            <div {id} class="bw-file-refusals" hidden={refusals.is_empty()}>
                for refusal in refusals.iter() { <p>{ icon(icon::WARNING) }<span>{ translatable(refusal.clone()) }</span></p> }
            </div>
            <ul ref={list} class="bw-file-list" hidden={files.is_empty()}>{ for files.iter().map(row) }</ul>
            { control.note.clone() }
        </>
    };
    props.common().on_box(classed("bw-files")).into_element("div", NodeRef::default(), inside)
}

/// A drop is always taken, even while it is disabled, or the browser would leave the app to show the file.
fn drop_attrs(
    is_enabled: bool,
    is_target: UseStateSetter<bool>,
    add: Callback<(Vec<(File, bool)>, Reason)>,
) -> Attrs {
    let (entered, left) = (is_target.clone(), is_target.clone());
    Attrs::new()
        .ondragover(move |drag: DragEvent| {
            drag.prevent_default();
            entered.set(
                is_enabled
                    && drag
                        .data_transfer()
                        .is_some_and(|data| data.types().includes(&"Files".into(), 0)),
            );
        })
        .ondragleave(move |_| left.set(false))
        .ondrop(move |drop: DragEvent| {
            drop.prevent_default();
            is_target.set(false);
            let Some(items) = drop.data_transfer().map(|data| data.items()).filter(|_| is_enabled)
            else {
                return;
            };
            let files = Vec::from_iter((0..items.length()).filter_map(|index| {
                let item = items.get(index)?;
                Some((
                    item.get_as_file().ok()??,
                    item.webkit_get_as_entry()
                        .ok()
                        .flatten()
                        .is_some_and(|entry| entry.is_directory()),
                ))
            }));
            if !files.is_empty() {
                add.emit((files, Reason::Pointer));
            }
        })
}
