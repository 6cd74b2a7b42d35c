use bowyer_primitives::navigation::{Jump, NavigationOptions, Start};
use bowyer_primitives::{
    Aria, Attrs, Change, Reason, SelectionProps, ValueChange, ValueProp, use_controllable,
    use_form_event, use_last_shown, use_selection,
};
use yew::prelude::*;

use super::editor::{Editor, Search, input_attrs};
use super::marker::{Marker, use_marker};
use super::results::{self, Labels, use_finder, use_results};
use crate::Size;
use crate::support::control::{FormValue, use_control, use_form_value, use_text};
use crate::support::icon;
use crate::support::list::{Filter, use_list_popup, use_selected_label};
use crate::support::overlay::use_overlay;
use crate::support::part::{classed, use_part_ref};
use crate::support::words::{Word, use_words};

control_props! {
    /// The props of [`Combobox`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ComboboxProps {
        /// The selected value, if you control it. `None` selects nothing.
        #[prop_or_default]
        pub value: ValueProp,
        /// The value that is selected at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when another is selected, or it is cleared.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// The text, if you control that.
        #[prop_or_default]
        pub text: Option<AttrValue>,
        /// Called when the text changes. For typing, the reason is [`Reason::Input`].
        #[prop_or_default]
        pub ontextchange: Callback<Change<AttrValue>>,
        /// Whether the list is open, if you control that.
        #[prop_or_default]
        pub open: Option<bool>,
        /// Whether the list is open at first, if you do not.
        #[prop_or_default]
        pub default_open: bool,
        /// Called when the list opens or closes, or asks to.
        #[prop_or_default]
        pub onopenchange: Callback<Change<bool>>,
        /// Which options fit the text.
        #[prop_or_default]
        pub filter: Filter,
        /// Takes text that is no option's label as the value.
        #[prop_or_default]
        pub free_text: bool,
        /// Says that options are on their way.
        #[prop_or_default]
        pub loading: bool,
        /// An example, shown while it is empty.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// The text for the selected value until its option arrives, and on a server.
        #[prop_or_default]
        pub value_label: Option<AttrValue>,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
        /// What it shows and says while it is loading.
        #[prop_or(AttrValue::Static("Loading"))]
        pub loading_label: AttrValue,
        /// What it shows and says when no option fits.
        #[prop_or(AttrValue::Static("No results"))]
        pub empty_label: AttrValue,
        /// What it says for the number of options that fit.
        #[prop_or_default]
        pub count_label: Option<Callback<usize, String>>,
        /// The name of the button that clears it.
        #[prop_or(AttrValue::Static("Clear"))]
        pub clear_label: AttrValue,
        /// The name of the button that opens the list.
        #[prop_or(AttrValue::Static("Show options"))]
        pub open_label: AttrValue,
        /// The options and groups.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(ComboboxPropsBuilder);

/// A text input that narrows a list of options, of which one is chosen. It submits that option's value.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Field name="wood" label="Wood">
///         <Combobox>
///             <ListOption value="ash">{ "Ash" }</ListOption>
///             <ListOption value="yew">{ "Yew" }</ListOption>
///         </Combobox>
///     </Field>
/// };
/// ```
#[component]
pub fn Combobox(props: &ComboboxProps) -> Html {
    let words = use_words();
    let (node, control) = (use_part_ref(props.common()), use_control(props.control(), false));
    let overlay = use_overlay(props.open, props.default_open, &props.onopenchange);
    let (finder, search) = (use_finder(), use_ref(Search::default));
    let index = finder.index.clone();
    if props.filter == Filter::None || props.loading && search.is_on.get() {
        index.answers_searches.set(true);
    }
    // Options that answer a search come and go, and the choice outlasts them.
    let is_fed = index.answers_searches.get() || search.is_on.get() || props.loading;
    let selection = SelectionProps::single(&props.value, &props.default_value, &props.onchange);
    let selection = use_selection(selection.follow_items(!is_fed));
    let marker = use_ref(Marker::default);
    let tune =
        |options: NavigationOptions| options.wrap(true).jump(Jump::Never).start(Start::Nothing);
    let popup = use_list_popup(
        &overlay,
        &selection,
        &node,
        control.is_enabled(),
        tune,
        Some(marker.listener()),
    );
    use_marker(marker, &popup.list, &popup.navigation);

    let selected = selection.values().pop();
    // Free text is its own label. A `value_label` is for the value that the app gave.
    let is_given =
        [&props.value, &props.default_value].iter().any(|given| given.value() == selected.as_ref());
    let fed = finder
        .feed
        .as_ref()
        .zip(selected.as_ref())
        .and_then(|(feed, value)| feed.catalogue.label(value));
    let preset = fed.or(props.value_label.clone().filter(|_| is_given || !props.free_text));
    let preset = preset.or(selected.clone().filter(|_| props.free_text).map(AttrValue::from));
    let shown = use_selected_label(&popup.list, selected.clone(), &preset, is_fed);
    let label = shown.label.unwrap_or_default();
    let editor = Editor {
        popup: popup.clone(),
        selection: selection.clone(),
        text: use_controllable(props.text.clone(), label.clone(), props.ontextchange.clone()),
        search,
        index,
        input: node.clone(),
        takes_free_text: props.free_text,
        rerender: use_force_update(),
    };
    let is_searching = editor.search.is_on.get();
    let (follower, followed) = (editor.text.clone(), use_mut_ref(|| 0));
    use_effect_with(
        (label.clone(), is_searching, editor.search.settled.get()),
        move |(label, searching, (count, reason))| {
            if !searching {
                follower.set(
                    label.clone(),
                    if followed.replace(*count) == *count { Reason::Programmatic } else { *reason },
                );
            }
        },
    );
    use_form_event(&node, &["submit"], editor.on(|editor, _| editor.leave(Reason::Programmatic)));

    let query = if is_searching { (*editor.text).clone() } else { AttrValue::default() };
    // What leaving it now would come to, since a script can read its form at any moment.
    let submitted = match is_searching {
        true if query.trim().is_empty() => None,
        true => editor.value_for(&query).or(shown.value),
        false => shown.value,
    };
    let query = use_last_shown(overlay.is_open(), query);
    let search = results::Search {
        finder: &finder,
        list: &popup.list,
        scroller: &popup.popup,
        filter: props.filter,
        text: query,
        is_open: overlay.is_open(),
        is_typing: is_searching,
        is_loading: props.loading,
        options: &props.children,
    };
    let (loading, empty) = (
        words.or(Word::Loading, &props.loading_label),
        words.or(Word::NoResults, &props.empty_label),
    );
    let (options, status) = use_results(
        search,
        Labels { loading: Some(loading), empty: Some(empty), count: props.count_label.clone() },
    );

    let typed = editor.on(Editor::edit);
    let text = use_text(&node, &Some((*editor.text).clone()), &label, &typed, control.availability);
    let own = Attrs::new()
        .onkeydown(editor.on(|editor, key: KeyboardEvent| editor.key_down(&key)))
        .onclick(editor.on(|editor, _| editor.popup.overlay.set(true, Reason::Pointer)))
        .onblur(editor.on(Editor::blur));
    let attrs = input_attrs(&control, &popup, &text, own).attr("placeholder", &props.placeholder);

    let committed = editor.on(|editor, ()| editor.show_label(Reason::Pointer));
    let value = use_form_value(FormValue {
        shown: Vec::from_iter(submitted),
        ..FormValue::new(&control, &selection, &node)
    });
    let opener = Aria::new().expanded(overlay.is_open()).controls(overlay.content_id());
    let inside = html! {
        <>
            { props.common().over(attrs).into_element("input", node, Html::default()) }
            <span class="bw-input-slot">
                if control.is_enabled() && (selected.is_some() || !editor.text.is_empty()) {
                    { editor.button(&words.or(Word::Clear, &props.clear_label), icon::CROSS, (false, Aria::new()), |editor| editor.clear(Reason::Pointer)) }
                }
                { editor.button(&words.or(Word::ShowOptions, &props.open_label), icon::CHEVRON_DOWN, (!control.is_enabled(), opener), |editor| editor.popup.overlay.toggle(Reason::Pointer)) }
            </span>
        </>
    };
    let group = classed("bw-input-group bw-input-box").attr("data-size", props.size.name());
    html! {
        <>
            { props.common().on_box(group).into_element("div", overlay.trigger_ref(&None), inside) }
            { popup.view(&control, &props.aria_label, &options, status, committed) }
            { control.note.clone() }
            { value }
        </>
    }
}
