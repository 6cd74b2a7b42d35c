use std::rc::Rc;

use bowyer_primitives::focus::when_left;
use bowyer_primitives::navigation::{Jump, NavigationOptions, Start};
use bowyer_primitives::{
    Attrs, Change, Reason, Selection, SelectionProps, UseControllableHandle, Value, ValuesChange,
    dom, use_controllable, use_last_shown, use_selection,
};
use yew::prelude::*;

use super::editor::{input_attrs, move_in_list};
use super::filter::Index;
use super::results::{Labels, Search, use_finder, use_results};
use crate::Size;
use crate::badge::tags::{TagsOptions, use_tags};
use crate::listbox::ListItems;
use crate::support::control::{FormValue, use_control, use_form_value, use_text};
use crate::support::list::{Filter, ListPopup, use_list_popup};
use crate::support::overlay::use_overlay;
use crate::support::part::use_part_ref;

control_props! {
    #[lenient(MultiComboboxPropsBuilder)]
    /// The props of [`MultiCombobox`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MultiComboboxProps {
        /// The selected values, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<Value>>,
        /// Those that are selected at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: Vec<Value>,
        /// Called when one is added or removed.
        #[prop_or_default]
        pub onchange: Callback<ValuesChange>,
        /// Whether the list is open, if you control that.
        #[prop_or_default]
        pub open: Option<bool>,
        /// Whether the list is open at first, if you do not.
        #[prop_or_default]
        pub default_open: bool,
        /// Called when the list opens or closes, or asks to.
        #[prop_or_default]
        pub onopenchange: Callback<Change<bool>>,
        /// What it shows while nothing is selected.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// The tags' labels until their options arrive, and on a server.
        #[prop_or_default]
        pub value_labels: ListItems,
        /// The most tags that are shown. The rest are counted.
        #[prop_or(20)]
        pub max_tags: usize,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
        /// The text of the search, if you control that.
        #[prop_or_default]
        pub text: Option<AttrValue>,
        /// Called when the text changes. For typing, the reason is [`Reason::Input`].
        #[prop_or_default]
        pub ontextchange: Callback<Change<AttrValue>>,
        /// Which options fit the text.
        #[prop_or_default]
        pub filter: Filter,
        /// Makes a tag of text that is no option's label.
        #[prop_or_default]
        pub free_text: bool,
        /// Says that options are on their way.
        #[prop_or_default]
        pub loading: bool,
        /// The options and groups.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_value: IntoValues);

/// A [`Combobox`](super::Combobox) from which any number of options are chosen. Each becomes a removable tag.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Field name="topics" label="Topics">
///         <MultiCombobox free_text=true><ListOption value="rust">{ "Rust" }</ListOption></MultiCombobox>
///     </Field>
/// };
/// ```
#[component]
pub fn MultiCombobox(props: &MultiComboboxProps) -> Html {
    let (node, control) = (use_part_ref(props.common()), use_control(props.control(), false));
    let (overlay, finder) =
        (use_overlay(props.open, props.default_open, &props.onopenchange), use_finder());
    let text =
        use_controllable(props.text.clone(), AttrValue::default(), props.ontextchange.clone());
    let is_typing = !text.is_empty();
    if props.filter == Filter::None || props.loading && is_typing {
        finder.index.answers_searches.set(true);
    }
    // Options that answer a search come and go, and the choices outlast them. Free text never has one.
    let follows =
        !(finder.index.answers_searches.get() || is_typing || props.loading || props.free_text);
    let selection = SelectionProps::multiple(&props.value, &props.default_value, &props.onchange);
    let selection = use_selection(selection.follow_items(follows));
    let tune =
        |options: NavigationOptions| options.wrap(true).jump(Jump::Never).start(Start::Nothing);
    let popup = use_list_popup(&overlay, &selection, &node, control.is_enabled(), tune, None);
    let tags = use_tags(TagsOptions {
        selection: &selection,
        popup: &popup,
        control: &control,
        feed: &finder.feed,
        presets: &props.value_labels,
        most: props.max_tags,
    });
    let search = Search {
        finder: &finder,
        list: &popup.list,
        scroller: &popup.popup,
        filter: props.filter,
        text: use_last_shown(overlay.is_open(), (*text).clone()),
        is_open: overlay.is_open(),
        is_typing,
        is_loading: props.loading,
        options: &props.children,
    };
    let (options, status) = use_results(search, Labels::default());

    let shown = Some((*text).clone());
    let editor = Rc::new(Editor {
        popup: popup.clone(),
        selection: selection.clone(),
        text,
        index: finder.index.clone(),
        takes_free_text: props.free_text,
    });
    let (typed, keyed, left, clicked) =
        (editor.clone(), editor.clone(), editor.clone(), overlay.clone());
    let text = use_text(
        &node,
        &shown,
        &AttrValue::default(),
        &Callback::from(move |change| typed.edit(change)),
        control.availability,
    );
    let own = Attrs::new()
        .onkeydown(move |key: KeyboardEvent| keyed.key_down(&key))
        .onclick(move |_| clicked.set(true, Reason::Pointer))
        .onblur(move |blur: FocusEvent| {
            let editor = left.clone();
            when_left(&blur, move || editor.leave(Reason::Focus));
        });
    // The tags tell an empty input by its placeholder, so it always has one.
    let placeholder = props.placeholder.clone().filter(|_| tags.is_empty).unwrap_or(" ".into());
    let attrs = input_attrs(&control, &popup, &text, own)
        .class("bw-multi-combobox")
        .attr("placeholder", placeholder)
        .merge(&tags.attrs);
    let input = props.common().over(attrs).into_element("input", node.clone(), Html::default());
    let value = use_form_value(FormValue::new(&control, &selection, &node));
    let chosen = Callback::from(move |()| editor.text.set(AttrValue::default(), Reason::Pointer));
    html! {
        <>
            { tags.around(props.common(), props.size, &node, input) }
            { popup.view(&control, &props.aria_label, &options, status, chosen) }
            { control.note.clone() }
            { value }
        </>
    }
}

/// The text is only ever a search, which ends with each choice.
struct Editor {
    popup: ListPopup,
    selection: Selection,
    text: UseControllableHandle<AttrValue>,
    index: Rc<Index>,
    takes_free_text: bool,
}

impl Editor {
    fn edit(&self, change: Change<AttrValue>) {
        self.text.set(change.value, change.reason);
        self.popup.navigation.reset();
        self.popup.overlay.set(change.reason == Reason::Input, change.reason);
    }

    /// Adds the option that the text names, or else the text itself if that is allowed.
    fn take_text(&self, reason: Reason) -> bool {
        let text = self.text.current();
        let value = self.index.value_for(&text, self.takes_free_text);
        if let Some(value) = value.clone().filter(|value| !self.selection.contains(value)) {
            self.selection.toggle(value, reason);
        }
        value.is_some()
    }

    fn leave(&self, reason: Reason) {
        self.take_text(reason);
        self.text.set(AttrValue::default(), reason);
        self.popup.overlay.set(false, reason);
    }

    fn key_down(&self, key: &KeyboardEvent) {
        let (is_open, has_text) = (self.popup.overlay.is_open(), !self.text.current().is_empty());
        match key.key().as_str() {
            _ if dom::is_composing(key) || key.ctrl_key() || key.meta_key() || key.shift_key() => {
                return;
            }
            "Enter" if is_open || has_text => {
                if self.popup.commit_current(Reason::Keyboard) || self.take_text(Reason::Keyboard) {
                    self.text.set(AttrValue::default(), Reason::Keyboard);
                } else if !has_text {
                    self.popup.overlay.set(false, Reason::Keyboard);
                }
            }
            "Escape" if !is_open && has_text => self.text.set(AttrValue::default(), Reason::Escape),
            _ => return move_in_list(&self.popup, key),
        }
        key.prevent_default();
    }
}
