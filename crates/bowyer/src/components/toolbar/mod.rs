//! [`Toolbar`]: controls that share one tab stop.

use bowyer_primitives::navigation::{Axis, NavigationOptions};
use bowyer_primitives::{Aria, Orientation, Role, translatable, use_navigation};
use yew::prelude::*;

use crate::support::host::Host;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`Toolbar`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ToolbarProps {
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The id of visible text that names it.
        #[prop_or_default]
        pub aria_labelledby: Option<AttrValue>,
        /// Which way it runs.
        #[prop_or(Orientation::Horizontal)]
        pub orientation: Orientation,
        /// Buttons, links, checkboxes, radios, toggle groups, menus and separators. A text field keeps its own tab stop.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A row of controls that is one tab stop, with arrow keys between them.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Toolbar aria_label="Format">
///         <MultiToggleGroup aria_label="Style"><Toggle value="bold">{ "Bold" }</Toggle></MultiToggleGroup>
///         <Separator />
///         <Button variant={ButtonVariant::Ghost}>{ "Clear" }</Button>
///     </Toolbar>
/// };
/// ```
#[component]
pub fn Toolbar(props: &ToolbarProps) -> Html {
    use_sheet(&sheets::TOOLBAR);
    let (node, orientation) = (use_part_ref(props.common()), props.orientation);
    let options = NavigationOptions::new("button, a, [role=button], [type=checkbox], [type=radio]")
        .ignore("dialog, [popover], .bw-input-group")
        .axis(Axis::along(orientation))
        .wrap(true);
    let navigation = use_navigation(&node, options, Callback::noop());
    let attrs = classed("bw-toolbar")
        .aria(
            Aria::role(Role::Toolbar)
                .orientation(orientation)
                .label(&props.aria_label)
                .labelled_by(&props.aria_labelledby),
        )
        .attr("data-orientation", orientation.name())
        .merge(&navigation.attrs());
    let content = html! { <ContextProvider<Host> context={Host::Toolbar(orientation)}>{ translatable(props.children.clone()) }</ContextProvider<Host>> };
    props.common().over(attrs).into_element("div", node, content)
}
