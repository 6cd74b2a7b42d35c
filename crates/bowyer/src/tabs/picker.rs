use bowyer_primitives::Attrs;
use yew::prelude::*;

use super::TabSelect;
use super::context::{use_rerender_on, use_store};
use super::seat::Side;
use super::store::Signal;

part_props! {
    /// The props of [`TabPicker`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabPickerProps {
        /// It appears when there are more tabs than this.
        #[prop_or_default]
        pub above: usize,
        /// Its name.
        #[prop_or(AttrValue::Static("All tabs"))]
        pub aria_label: AttrValue,
    }
}

/// An arrow that opens a list of all the tabs. It is a [`TabSelect`] without the text.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tabs>
///         <TabBar actions={html! { <TabPicker above={8} /> }}><TabList>{ "…" }</TabList></TabBar>
///     </Tabs>
/// };
/// ```
#[component]
pub fn TabPicker(props: &TabPickerProps) -> Html {
    let store = use_store("<TabPicker>");
    use_rerender_on(
        &store,
        |signal| matches!(signal, Signal::Rendered(update) if update.list_changed),
    );
    // A server and a hydrating browser may have met different numbers of tabs by now.
    let mounted = use_state_eq(|| false);
    let set_mounted = mounted.setter();
    use_effect_with((), move |()| set_mounted.set(true));

    let attrs =
        props.common().over(Attrs::new().class("bw-tab-picker").attr("title", &props.aria_label));
    html! {
        if props.above == 0 || *mounted && store.seats(Side::Tab).len() > props.above {
            <TabSelect aria_label={&props.aria_label} node_ref={&props.node_ref} {attrs} />
        }
    }
}
