use bowyer_primitives::translatable;
use yew::prelude::*;

use crate::support::styles::{sheets, use_sheet};
use crate::tabs::parts::context::{use_config, use_store};

part_props! {
    /// The props of [`TabBar`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabBarProps {
        /// Controls that follow the tabs, such as an "add" button or a [`TabPicker`](crate::tabs::TabPicker).
        #[prop_or_default]
        pub actions: Html,
        /// The list, or a scroller that holds it.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Lines up the list with other controls, which may not be inside a tab list.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let add = html! { <Button variant={ButtonVariant::Ghost}>{ "Add" }</Button> };
/// let _ = html! {
///     <Tabs>
///         <TabBar actions={add}><TabList><Tab>{ "Notes" }</Tab></TabList></TabBar>
///     </Tabs>
/// };
/// ```
#[component]
pub fn TabBar(props: &TabBarProps) -> Html {
    use_sheet(&sheets::TABS_BAR);
    let store = use_store("<TabBar>");
    let config = use_config(&store);
    let content = html! { <>{ props.children.clone() }<div class="bw-tab-actions">{ translatable(props.actions.clone()) }</div></> };
    props.common().element("div", config.layout_attrs("bw-tab-bar bw-tab-strip"), content)
}
