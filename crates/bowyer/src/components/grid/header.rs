use bowyer_primitives::{
    Aria, Availability, Reason, Sort, ValueProp, dom, translatable, use_announcer,
    use_effect_on_change,
};
use yew::prelude::*;

use super::rows::spanning;
use super::sort::{GridSort, Scope};
use crate::support::icon::{self, icon};
use crate::support::orca::announce_change;
use crate::support::part::{classed, expect_root, use_part_ref};

part_props! {
    /// The props of [`GridColumnHeader`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct GridColumnHeaderProps {
        /// Makes it a button that sorts by this column.
        #[prop_or_default]
        pub sort_by: ValueProp,
        /// Lines it up at the end, as for numbers.
        #[prop_or_default]
        pub numeric: bool,
        /// How many columns it reaches across.
        #[prop_or_default]
        pub col_span: Option<u16>,
        /// How many rows it reaches down through.
        #[prop_or_default]
        pub row_span: Option<u16>,
        /// What follows the name, outside the button that sorts.
        #[prop_or_default]
        pub trailing: Option<Html>,
        /// The column's name.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The header of a column of a [`Grid`](super::Grid).
#[component]
pub fn GridColumnHeader(props: &GridColumnHeaderProps) -> Html {
    let (scope, node, announcer) =
        (use_context::<Scope>(), use_part_ref(props.common()), use_announcer());
    let Scope { sort, labels } = expect_root(scope, "<GridColumnHeader>", "Grid");
    let direction = sort
        .as_ref()
        .filter(|sort| Some(&sort.column) == props.sort_by.value())
        .map(|sort| sort.direction);

    let (header, button) = (node.clone(), use_node_ref());
    use_effect_on_change(direction, move |direction| {
        if let (Some(direction), Some(header)) = (direction, header.cast()) {
            announce_change(
                announcer,
                &header,
                &format!("{} {}", dom::label_of(&header), labels[*direction as usize]),
            );
        }
    });

    let content = match props.sort_by.value().cloned() {
        None => translatable(props.children.clone()),
        Some(column) => {
            let next = if direction == Some(Sort::Ascending) {
                GridSort::descending(column)
            } else {
                GridSort::ascending(column)
            };
            let onclick =
                move |click: MouseEvent| sort.set(Some(next.clone()), Reason::of_click(&click));
            let label =
                html! { <>{ translatable(props.children.clone()) }{ icon(icon::ARROW_UP) }</> };
            let attrs = classed("bw-grid-sort bw-focusable")
                .pressable(Availability::Enabled)
                .onclick(onclick);
            attrs.into_element("button", button, label)
        }
    };
    let attrs = classed("bw-grid-header bw-grid-cell bw-focusable")
        .attr("scope", if props.col_span > Some(1) { "colgroup" } else { "col" })
        .aria(Aria::new().sort(direction))
        .flag("data-numeric", props.numeric);
    let content =
        html! { <>{ content }{ translatable(props.trailing.clone().unwrap_or_default()) }</> };
    props
        .common()
        .over(spanning(attrs, props.col_span, props.row_span))
        .into_element("th", node, content)
}
