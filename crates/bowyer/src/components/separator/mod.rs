//! [`Separator`]: a line between groups.

use bowyer_primitives::{Aria, Orientation, Role};
use yew::prelude::*;

use crate::support::host::Host;
use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`Separator`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct SeparatorProps {
        /// Which way the line runs. Left out, it crosses the toolbar that it is in, or else is horizontal.
        #[prop_or_default]
        pub orientation: Option<Orientation>,
    }
}

/// A line between groups, in a menu, a toolbar or the page.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Separator /> };
/// ```
#[component]
pub fn Separator(props: &SeparatorProps) -> Html {
    use_sheet(&sheets::SEPARATOR);
    let in_a_row = use_context::<Host>() == Some(Host::Toolbar(Orientation::Horizontal));
    let orientation = props.orientation.unwrap_or(if in_a_row {
        Orientation::Vertical
    } else {
        Orientation::Horizontal
    });
    let attrs = classed("bw-separator")
        .aria(Aria::role(Role::Separator).orientation(orientation))
        .attr("data-orientation", orientation.name());
    use_element(props.common(), "div", attrs, &Html::default())
}
