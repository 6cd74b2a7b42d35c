//! [`CommandPalette`]: a dialog that searches an app's commands.

use bowyer_primitives::dom::{self, Listener};
use bowyer_primitives::navigation::Jump;
use bowyer_primitives::{
    Aria, Attrs, Autocomplete, Change, Reason, Role, SelectionProps, Value, ValueChange, ValueProp,
    use_controllable, use_id, use_latest, use_navigation, use_selection,
};
use yew::prelude::*;

use crate::combobox::marker::{Marker, use_marker};
use crate::combobox::results::{Labels, Search, use_finder, use_results};
use crate::dialog::{Dialog, DialogContent, use_dialog};
use crate::input::Input;
use crate::support::icon::{self, icon};
use crate::support::list::{Filter, OPTION, OptionScope, list_navigation, provide_options};
use crate::support::part::classed;
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`CommandPalette`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct CommandPaletteProps {
        /// Whether it is open, if you control that.
        #[prop_or_default]
        pub open: Option<bool>,
        /// Whether it is open at first, if you do not.
        #[prop_or_default]
        pub default_open: bool,
        /// Called when it opens or closes, or asks to.
        #[prop_or_default]
        pub onchange: Callback<Change<bool>>,
        /// Called with the value of the option that is chosen. It closes too.
        #[prop_or_default]
        pub onaction: Callback<Value>,
        /// The letter that opens and closes it, with Ctrl or ⌘. `None` leaves that to you.
        #[prop_or(Some('k'))]
        pub shortcut: Option<char>,
        /// Which options fit the text.
        #[prop_or_default]
        pub filter: Filter,
        /// A hint, shown while nothing is typed.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The same options and groups as a `Combobox` takes.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A dialog in which people type to find a command. Ctrl+K or ⌘K opens it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <CommandPalette onaction={|command: Value| println!("{command}")}>
///         <ListGroup label="Go to"><ListOption value="users">{ "Users" }</ListOption></ListGroup>
///     </CommandPalette>
/// };
/// ```
#[component]
pub fn CommandPalette(props: &CommandPaletteProps) -> Html {
    use_sheet(&sheets::INPUT);
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::ITEM);
    use_sheet(&sheets::DIALOG);
    use_sheet(&sheets::LISTBOX);
    use_sheet(&sheets::COMMAND_PALETTE);
    let (open, words) =
        (use_controllable(props.open, props.default_open, props.onchange.clone()), use_words());
    let toggled = open.clone();
    let toggle =
        use_latest(Callback::from(move |()| toggled.set(!toggled.current(), Reason::Keyboard)));
    use_effect_with(props.shortcut, move |&shortcut| {
        let listener = shortcut.map(|letter| {
            Listener::last(&["keydown"], move |event| {
                if is_shortcut(event, letter) {
                    event.prevent_default();
                    toggle.emit(());
                }
            })
        });
        move || drop(listener)
    });
    let name = props.aria_label.clone().unwrap_or(words.get(Word::Commands));
    let inside = CommandPaletteProps { aria_label: Some(name.clone()), ..props.clone() };
    html! {
        <Dialog open={*open} onchange={move |change: Change<bool>| open.set(change.value, change.reason)}>
            <DialogContent aria_label={name} node_ref={&props.node_ref} attrs={props.common().over(classed("bw-command-palette"))}>
                <Commands ..inside />
            </DialogContent>
        </Dialog>
    }
}

fn is_shortcut(event: &Event, letter: char) -> bool {
    use wasm_bindgen::JsCast;
    event.dyn_ref::<KeyboardEvent>().is_some_and(|key| {
        let (typed, letter) = (key.key(), letter.to_ascii_uppercase());
        // A keyboard without Latin letters still has the key in its place.
        let fits = if typed.is_ascii() {
            typed.eq_ignore_ascii_case(&letter.to_string())
        } else {
            key.code() == format!("Key{letter}")
        };
        fits && (key.ctrl_key() || key.meta_key())
            && !(key.alt_key() || key.shift_key() || key.repeat() || key.default_prevented())
    })
}

/// It exists only while the dialog is open, so each search starts afresh.
#[component]
fn Commands(props: &CommandPaletteProps) -> Html {
    let (dialog, words, id, finder) = (use_dialog(), use_words(), use_id(), use_finder());
    let (input, list, scroller, text) =
        (use_node_ref(), use_node_ref(), use_node_ref(), use_state_eq(AttrValue::default));
    let (onaction, is_open) = (props.onaction.clone(), dialog.is_open());
    // It may be opened again while it is still fading out.
    let set_text = text.setter();
    use_effect_with(is_open, move |&is_open| {
        if is_open {
            set_text.set(AttrValue::default());
        }
    });
    let run = Callback::from(move |change: ValueChange| {
        if let Some(value) = change.value.filter(|_| dialog.is_open()) {
            dialog.set(false, change.reason);
            onaction.emit(value);
        }
    });
    let selection = use_selection(SelectionProps::single(&ValueProp::None, &ValueProp::None, &run));
    let marker = use_ref(Marker::default);
    let navigation = use_navigation(
        &list,
        list_navigation(&input).wrap(true).jump(Jump::Never).follow_pointer(true),
        marker.listener(),
    );
    use_marker(marker, &list, &navigation);
    let search = Search {
        finder: &finder,
        list: &list,
        scroller: &scroller,
        filter: props.filter,
        text: (*text).clone(),
        is_open,
        is_typing: true,
        is_loading: false,
        options: &props.children,
    };
    let (options, status) = use_results(search, Labels::default());

    let is_choosing = use_mut_ref(|| false);
    let (keyed, clicked, reset) =
        ((selection.clone(), navigation.clone()), selection.clone(), navigation.clone());
    let attrs = Attrs::from(
        Aria::role(Role::Combobox).expanded(true).controls(&id).autocomplete(Autocomplete::List),
    )
    .onkeydown(move |key: KeyboardEvent| {
        if key.key() == "Enter" && !dom::is_modified(&key) {
            key.prevent_default();
            let ((selection, navigation), is_choosing) = (keyed.clone(), is_choosing.clone());
            if is_choosing.replace(true) {
                return;
            }
            // The list may not have caught up with the last letter.
            dom::after_render(move || {
                is_choosing.replace(false);
                _ = navigation
                    .current_value()
                    .map(|value| selection.choose(value, Reason::Keyboard));
            });
        }
    })
    .merge(&navigation.attrs());
    let typed = (*text).clone();
    let onchange = move |change: Change<AttrValue>| {
        text.set(change.value);
        reset.reset();
    };
    let listbox = Attrs::from(Aria::role(Role::Listbox).label(&props.aria_label))
        .attr("id", id)
        .merge(&navigation.pointer_attrs())
        .onclick(move |click: MouseEvent| {
            _ = dom::pressed(&click, OPTION)
                .map(|option| clicked.choose_item(&option, Reason::Pointer));
        })
        .into_element(
            "div",
            list,
            provide_options(OptionScope { selection, navigation, marks_selection: true }, &options),
        );
    let search = words.get(Word::Search);
    html! {
        <>
            <Input class="bw-command-input" node_ref={input} value={typed} leading={icon(icon::SEARCH)} aria_label={&search} placeholder={props.placeholder.clone().unwrap_or(search)} autocomplete="off" {attrs} {onchange} />
            <div ref={scroller} class="bw-command-list" tabindex="-1" onmousedown={|press: MouseEvent| press.prevent_default()}>{ listbox }{ status }</div>
        </>
    }
}
