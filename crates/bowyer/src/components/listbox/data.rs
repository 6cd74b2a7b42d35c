//! Options that come from data, in memory or from a search.

use bowyer_primitives::navigation::{ItemData, use_item_data};
use bowyer_primitives::{
    Aria, AsyncCallback, Task, Value, VirtualList, translatable, use_selected_values,
    use_virtualizer,
};
use yew::prelude::*;

use super::ListOption;
use super::items::{Fitting, ListItem, ListItems};
use crate::support::list::{Feed, Filter, OptionScope, Query, Remote};
use crate::support::part::expect_root;

/// The props of [`ListOptions`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ListOptionsProps {
    /// The options, whose values differ.
    pub items: ListItems,
    /// Draws an option's content, in place of its label. Options may differ in height.
    #[prop_or_default]
    pub content: Option<Callback<ListItem, Html>>,
}

/// All the options of a list, a select or a combobox, from data. Only those in view are drawn.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Rooms() -> Html {
///     let items = use_memo((), |()| (1..=10_000).map(|room| (room, format!("Room {room}"))).collect::<ListItems>());
///     html! { <Combobox aria_label="Room"><ListOptions items={&*items} /></Combobox> }
/// }
/// ```
#[component]
pub fn ListOptions(props: &ListOptionsProps) -> Html {
    use_options(&props.items, &props.content, None)
}

#[hook]
fn use_options(
    items: &ListItems,
    content: &Option<Callback<ListItem, Html>>,
    remote: Option<Remote>,
) -> Html {
    let (scope, query) = (use_context::<OptionScope>(), use_context::<Query>().unwrap_or_default());
    let OptionScope { selection, navigation, .. } =
        expect_root(scope, "<ListOptions>", "Listbox>, <Select> or <Combobox");
    let filter = if remote.is_some() { Filter::None } else { query.filter };
    let fitting = use_memo((items.clone(), filter, query.text), |(items, filter, text)| {
        Fitting::new(items, *filter, text)
    });
    let (virtualizer, count) = (use_virtualizer(), fitting.count());
    use_item_data(&navigation, &virtualizer, fitting.clone());
    use_effect_with((selection.clone(), items.clone()), |(selection, items)| {
        let (selection, items) = (selection.clone(), items.clone());
        selection.set_undrawn(Some(Callback::from(move |value: Value| {
            items.0.position(&value).is_some()
        })));
        move || selection.set_undrawn(None)
    });
    use_effect_with(
        (query.report, Feed { catalogue: items.0.clone(), count, remote }),
        |(report, feed)| {
            report.emit(Some(feed.clone()));
            let report = report.clone();
            move || report.emit(None)
        },
    );

    // The highlight starts at one of these, and a closed select reads its label from the first.
    let selected =
        use_selected_values(&selection).iter().filter_map(|value| fitting.position(value)).min();
    let keep = Vec::from_iter(
        selected.into_iter().chain((0..count).find(|&index| fitting.is_enabled(index))),
    );
    let content = content.clone();
    let row = move |index: usize| {
        let item = fitting.item(index);
        let children = content
            .as_ref()
            .map_or_else(|| item.label.clone().into(), |content| content.emit(item.clone()));
        let attrs = Aria::new().pos_in_set(index + 1).set_size(count);
        html! {
            <ListOption key={item.value.as_str()} value={item.value.clone()} label={&item.label} disabled={item.disabled} {attrs}>
                { translatable(children) }
            </ListOption>
        }
    };
    html! { <VirtualList {count} {row} {virtualizer} {keep} /> }
}

/// The props of [`AsyncOptions`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct AsyncOptionsProps {
    /// Gives the options for what was typed, or the text of an error. It is asked with empty text when the list opens.
    pub load: AsyncCallback<String, Result<ListItems, String>>,
    /// How long typing must pause before it asks.
    #[prop_or(250)]
    pub debounce_ms: u32,
    /// Draws an option's content, in place of its label.
    #[prop_or_default]
    pub content: Option<Callback<ListItem, Html>>,
}

/// All the options of a combobox or a command palette, from an async search. Only the answer to the latest text is shown.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// async fn find_people(text: String) -> Result<ListItems, String> {
///     Ok([("ada", "Ada"), ("alan", "Alan")].into_iter().filter(|(_, name)| name.contains(&text)).collect())
/// }
///
/// let _ = html! { <Combobox aria_label="Owner"><AsyncOptions load={AsyncCallback::new(find_people)} /></Combobox> };
/// ```
#[component]
pub fn AsyncOptions(props: &AsyncOptionsProps) -> Html {
    let query = use_context::<Query>();
    let query = expect_root(query, "<AsyncOptions>", "Combobox");
    let text = query.text.trim().to_owned();
    let answer = use_state(|| None::<(String, Result<ListItems, String>)>);
    let (load, delay, set_answer) = (props.load.clone(), props.debounce_ms, answer.setter());
    use_effect_with(query.is_open.then(|| text.clone()), move |text| {
        let task = text.clone().map(|text| {
            Task::after(if text.is_empty() { 0 } else { delay }, async move {
                let result = load.call(text.clone()).await;
                set_answer.set(Some((text, result)));
            })
        });
        move || drop(task)
    });
    let (items, remote) = match &*answer {
        Some((asked, Ok(items))) if *asked == text => (items.clone(), Remote::Loaded),
        Some((asked, Err(error))) if *asked == text => {
            (ListItems::default(), Remote::Failed(error.clone().into()))
        }
        _ => (ListItems::default(), Remote::Loading),
    };
    use_options(&items, &props.content, Some(remote))
}
