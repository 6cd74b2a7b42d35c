use std::rc::Rc;

use bowyer_primitives::dom::{self, MutationWatcher};
use bowyer_primitives::{Aria, Reason, Value};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlSelectElement};
use yew::prelude::*;

use super::context::{use_list_effect, use_store};
use super::seat::Side;
use super::store::{Signal, Store};
use crate::part::{classed, use_part_ref};
use crate::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`TabSelect`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabSelectProps {
        /// What a screen reader calls it, unless a `<label>` does.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// What it shows while no tab is selected, and on a server, which cannot read the labels.
        #[prop_or_default]
        pub placeholder: AttrValue,
    }
}

#[derive(Clone, PartialEq)]
struct Choice {
    value: Value,
    label: String,
    disabled: bool,
}

/// A native `<select>` with an option for each tab, for screens too narrow for the list.
/// It reads the tabs from the list, so hide that with CSS rather than leaving it out.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tabs>
///         <TabSelect aria_label="Section" class="narrow-only" />
///         <TabList class="wide-only"><Tab>{ "Profile" }</Tab><Tab>{ "Billing" }</Tab></TabList>
///     </Tabs>
/// };
/// ```
#[component]
pub fn TabSelect(props: &TabSelectProps) -> Html {
    use_sheet(&sheets::TABS_SELECT);
    let store = use_store("<TabSelect>");
    let node = use_part_ref(props.common());
    let choices = use_choices(&store);

    // The selection is written to the element, so that a switch renders no options.
    let show_selection = {
        let (store, node, choices) = (store.clone(), node.clone(), choices.clone());
        move || {
            let selected = store.selected();
            let index = choices.iter().position(|choice| Some(&choice.value) == selected.as_ref());
            if let Some(select) = node.cast::<HtmlSelectElement>() {
                select.set_selected_index(index.map_or(0, |index| index as i32 + 1));
            }
        }
    };
    let (watched, on_render) = (store.clone(), show_selection.clone());
    use_effect(move || {
        on_render();
        let watcher = watched.watch(Rc::new(move |_| on_render()));
        move || drop(watcher)
    });

    let (select, chosen) = (node.clone(), choices.clone());
    let onchange = move |_| {
        let index = select
            .cast::<HtmlSelectElement>()
            .and_then(|select| usize::try_from(select.selected_index() - 1).ok());
        if let Some(choice) = index.and_then(|index| chosen.get(index)) {
            choose(&store, &choice.value);
        }
        // An owner may refuse.
        show_selection();
    };
    let attrs = classed("bw-tab-select bw-focusable")
        .aria(Aria::new().label(&props.aria_label))
        .onchange(onchange);
    let options = html! {
        <>
            <option value="" hidden=true disabled=true selected=true>{ &props.placeholder }</option>
            for Choice { value, label, disabled } in choices.iter().cloned() {
                <option key={value.as_str()} value={AttrValue::from(value.clone())} {disabled}>{ label }</option>
            }
        </>
    };
    props.common().over(attrs).into_element("select", node, options)
}

fn choose(store: &Store, value: &Value) {
    let tab = store.find(Side::Tab, Some(value)).and_then(|seat| seat.element());
    match tab.filter(|tab| tab.has_attribute("href")) {
        Some(link) => {
            let select = dom::focused(&link);
            link.unchecked_into::<HtmlElement>().click();
            select.iter().for_each(dom::focus);
        }
        None => store.request(Some(value.clone()), Reason::Input),
    }
}

#[hook]
fn use_choices(store: &Rc<Store>) -> Rc<Vec<Choice>> {
    let choices = use_state_eq(Rc::<Vec<Choice>>::default);
    let (watched, set_choices) = (store.clone(), choices.setter());
    use_list_effect(store, move |list| {
        let (store, set_choices) = (watched.clone(), set_choices.clone());
        let read = move || {
            let choices = store.seats(Side::Tab).into_iter().filter_map(|seat| {
                let tab = seat.element().filter(|tab| !tab.has_attribute("hidden"))?;
                Some(Choice {
                    value: seat.value()?,
                    label: dom::label_of(&tab),
                    disabled: seat.is_disabled(),
                })
            });
            set_choices.set(Rc::new(choices.collect()));
        };
        read();
        let (on_text, on_attribute) = (read.clone(), read.clone());
        let (texts, attributes) = (
            MutationWatcher::new(move |_| on_text()),
            MutationWatcher::new(move |_| on_attribute()),
        );
        texts.watch_text(list);
        attributes.watch_tree(list, &["aria-label", "hidden"]);
        let lists = watched.watch(Rc::new(move |signal| {
            if matches!(signal, Signal::Rendered(update) if update.list_changed) {
                read();
            }
        }));
        (texts, attributes, lists)
    });
    (*choices).clone()
}
