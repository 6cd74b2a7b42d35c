use bowyer_primitives::navigation::{Axis, NavigationOptions};
use bowyer_primitives::{Aria, Role, dom, translatable, use_navigation};
use yew::prelude::*;

use crate::support::host::Host;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`MenuBar`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MenuBarProps {
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The id of visible text that names it.
        #[prop_or_default]
        pub aria_labelledby: Option<AttrValue>,
        /// The menus, and any plain items.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A row of [`Menu`](super::Menu)s that is one tab stop, as at the top of a desktop app.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <MenuBar aria_label="Editor">
///         <Menu>
///             <MenuTrigger>{ "File" }</MenuTrigger>
///             <MenuContent><MenuItem>{ "New" }</MenuItem></MenuContent>
///         </Menu>
///     </MenuBar>
/// };
/// ```
#[component]
pub fn MenuBar(props: &MenuBarProps) -> Html {
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::ITEM);
    use_sheet(&sheets::MENU);
    let node = use_part_ref(props.common());
    let navigation = use_navigation(
        &node,
        NavigationOptions::new(".bw-menu-bar-item")
            .ignore(dom::LAYERS)
            .axis(Axis::X)
            .wrap(true)
            .typeahead(true),
        Callback::noop(),
    );
    let attrs = classed("bw-menu-bar")
        .aria(
            Aria::role(Role::MenuBar).label(&props.aria_label).labelled_by(&props.aria_labelledby),
        )
        .merge(&navigation.attrs());
    let content = html! { <ContextProvider<Host> context={Host::MenuBar(navigation)}>{ translatable(props.children.clone()) }</ContextProvider<Host>> };
    props.common().over(attrs).into_element("div", node, content)
}
