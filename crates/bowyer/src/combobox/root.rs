use bowyer_primitives::navigation::{Jump, Start};
use bowyer_primitives::{
    Aria, Attrs, Autocomplete, Change, Reason, Selection, SelectionProps, UseControllableHandle,
    ValueChange, ValueProp, dom, use_announcer, use_controllable, use_selection,
};
use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::filter::{Filter, use_filter};
use crate::Size;
use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::field::{Control, use_control, use_form_value};
use crate::icon::{self, icon};
use crate::input::use_text;
use crate::listbox::use_selected_label;
use crate::overlay::use_overlay;
use crate::part::use_part_ref;
use crate::select::{ListPopup, use_list_popup};
use crate::spinner::Spinner;
use crate::styles::{sheets, use_sheet};

/// The count is announced when typing pauses, and not over each letter.
const ANNOUNCE_DELAY_MS: u32 = 500;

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
        /// Called when the list opens or closes, or asks to.
        #[prop_or_default]
        pub onopenchange: Callback<Change<bool>>,
        /// Which options fit the text.
        #[prop_or_default]
        pub filter: Filter,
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

/// The text and the selection are separate, and these are the moments when one follows the other.
#[derive(Clone)]
struct Editor {
    popup: ListPopup,
    selection: Selection,
    text: UseControllableHandle<AttrValue>,
    /// Whether the text is a search, rather than the selection's label.
    searching: UseStateHandle<bool>,
    label: AttrValue,
    input: NodeRef,
}

impl Editor {
    fn show(&self, text: AttrValue, reason: Reason) {
        self.searching.set(false);
        self.text.set(text, reason);
    }

    fn clear(&self, reason: Reason) {
        self.selection.set(Vec::new(), reason);
        self.show(AttrValue::default(), reason);
    }

    /// Emptied text clears the selection, and any other search gives way to its label.
    fn leave(&self, reason: Reason) {
        self.popup.overlay.set(false, reason);
        match self.text.current().is_empty() {
            _ if !*self.searching => {}
            true => self.clear(reason),
            false => self.show(self.label.clone(), reason),
        }
    }

    fn key_down(&self, key: &KeyboardEvent) {
        let (overlay, navigation) = (&self.popup.overlay, &self.popup.navigation);
        match key.key().as_str() {
            _ if dom::is_composing(key) || key.ctrl_key() || key.meta_key() || key.shift_key() => {
                return;
            }
            "ArrowUp" if overlay.is_open() && key.alt_key() => overlay.set(false, Reason::Keyboard),
            "ArrowDown" | "ArrowUp" if !overlay.is_open() => overlay.set(true, Reason::Keyboard),
            "Enter" if overlay.is_open() => match navigation.current() {
                Some(option) if self.popup.commit(&option, Reason::Keyboard) => {
                    self.show(dom::label_of(&option).into(), Reason::Keyboard)
                }
                _ => self.leave(Reason::Keyboard),
            },
            "Escape" if !overlay.is_open() && *self.searching => {
                self.show(self.label.clone(), Reason::Escape)
            }
            // The caret is the user's again.
            "ArrowLeft" | "ArrowRight" | "Home" | "End" => return navigation.reset(),
            _ => return,
        }
        key.prevent_default();
    }

    fn on<E: 'static>(&self, act: fn(&Self, E)) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| act(&this, event))
    }

    /// A button for pointers, which leaves focus in the input.
    fn button(
        &self,
        label: &AttrValue,
        path: &'static str,
        disabled: bool,
        act: fn(&Self),
    ) -> Html {
        let this = self.clone();
        let attrs = Attrs::new()
            .attr("tabindex", "-1")
            .onmousedown(|press: MouseEvent| press.prevent_default());
        let onclick = move |_| {
            this.input.cast().iter().for_each(dom::focus);
            act(&this);
        };
        html! { <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={label} {disabled} {attrs} {onclick}>{ icon(path) }</Button> }
    }
}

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
    let (node, control) = (use_part_ref(props.common()), use_control(props.control(), false));
    let overlay = use_overlay(props.open, false, &props.onopenchange);
    let selection =
        use_selection(SelectionProps::single(&props.value, &props.default_value, &props.onchange));
    let popup = use_list_popup(&overlay, &selection, &node, |options| {
        options.wrap(true).jump(Jump::Never).start(Start::Nothing)
    });
    use_sheet(&sheets::COMBOBOX);

    let selected = selection.values().pop();
    let preset = props.value_label.clone().filter(|_| selected.is_some());
    let label = use_selected_label(&popup.list, selected.clone()).or(preset).unwrap_or_default();
    let text = use_controllable(props.text.clone(), label.clone(), props.ontextchange.clone());
    let editor = Editor {
        popup: popup.clone(),
        selection: selection.clone(),
        text,
        searching: use_state_eq(|| false),
        label,
        input: node.clone(),
    };
    let follower = editor.clone();
    use_effect_with((editor.label.clone(), *editor.searching), move |(label, searching)| {
        if !searching {
            follower.text.set(label.clone(), Reason::Programmatic);
        }
    });

    let query = if *editor.searching { (*editor.text).clone() } else { AttrValue::default() };
    let count = use_filter(&popup.list, props.filter, query);
    let status = use_status(props, overlay.is_open(), count);

    let typed = editor.on(|editor, change: Change<AttrValue>| {
        let is_typed = change.reason == Reason::Input;
        editor.searching.set(is_typed);
        editor.text.set(change.value, change.reason);
        editor.popup.navigation.reset();
        editor.popup.overlay.set(is_typed, change.reason);
    });
    let text =
        use_text(&node, &Some((*editor.text).clone()), &editor.label, &typed, control.availability);
    let own = Attrs::new()
        .onkeydown(editor.on(|editor, key: KeyboardEvent| editor.key_down(&key)))
        .onclick(editor.on(|editor, _| editor.popup.overlay.set(true, Reason::Pointer)))
        .onblur(editor.on(|editor, _| editor.leave(Reason::Focus)));
    let attrs = Control { name: None, required: false, ..control.clone() }
        .native("bw-combobox bw-input bw-input-box")
        .attr("type", "text")
        .attr("autocomplete", "off")
        .attr("placeholder", &props.placeholder)
        .flag("data-bw-not-the-value", true)
        .aria(
            Aria::new().autocomplete(Autocomplete::List).required(control.required.then_some(true)),
        )
        .merge(&text)
        .merge(
            &if control.is_enabled() { own } else { Attrs::new() }.merge(&popup.control_attrs()),
        );

    let committed = editor
        .on(|editor, option: Element| editor.show(dom::label_of(&option).into(), Reason::Pointer));
    let value = use_form_value(&control, &selection, &node);
    html! {
        <>
            <div ref={overlay.trigger_ref(&None)} class="bw-input-group bw-input-box" data-size={props.size.name()}>
                { props.common().over(attrs).into_element("input", node, Html::default()) }
                <span class="bw-input-slot">
                    if control.is_enabled() && (selected.is_some() || !editor.text.is_empty()) {
                        { editor.button(&props.clear_label, icon::CROSS, false, |editor| editor.clear(Reason::Pointer)) }
                    }
                    { editor.button(&props.open_label, icon::CHEVRON_DOWN, !control.is_enabled(), |editor| editor.popup.overlay.toggle(Reason::Pointer)) }
                </span>
            </div>
            { popup.view(&control, &props.aria_label, &props.children, status, committed) }
            { value }
            { control.note.clone() }
        </>
    }
}

/// Announces how the search stands, and returns what the list shows beside its options.
#[hook]
fn use_status(props: &ComboboxProps, is_open: bool, count: usize) -> Html {
    let announcer = use_announcer();
    let status = match (count, &props.count_label) {
        _ if props.loading => props.loading_label.to_string(),
        (0, _) => props.empty_label.to_string(),
        (_, Some(label)) => label.emit(count),
        (1, None) => "1 result".into(),
        (_, None) => format!("{count} results"),
    };
    use_effect_with(Some(status.clone()).filter(|_| is_open), move |status| {
        let pending = status
            .clone()
            .map(|status| Timeout::new(ANNOUNCE_DELAY_MS, move || announcer.polite(&status)));
        move || drop(pending)
    });
    html! {
        if props.loading || count == 0 {
            <div class="bw-combobox-status">
                if props.loading {
                    <Spinner size={Size::Small} attrs={Aria::new().hidden(true)} />
                }
                { status }
            </div>
        }
    }
}
