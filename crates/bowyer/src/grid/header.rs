use bowyer_primitives::{Aria, Reason, Sort, Value, ValueProp, dom, use_announcer};
use yew::prelude::*;

use super::root::Scope;
use crate::icon::{self, icon};
use crate::part::{classed, expect_root, use_part_ref};

/// For ascending, and for descending.
pub(super) type SortLabels = [AttrValue; 2];

/// How a [`Grid`](super::Grid) is sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GridSort {
    /// The `sort_by` of its column.
    pub column: Value,
    /// Which way.
    pub direction: Sort,
}

impl GridSort {
    /// Upward by a column.
    pub fn ascending(column: impl Into<Value>) -> Self {
        Self { column: column.into(), direction: Sort::Ascending }
    }

    /// Downward by a column.
    pub fn descending(column: impl Into<Value>) -> Self {
        Self { column: column.into(), direction: Sort::Descending }
    }
}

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

    // Few screen readers speak when `aria-sort` changes.
    let (header, is_first) = (node.clone(), use_mut_ref(|| true));
    use_effect_with(direction, move |direction| {
        if let (false, Some(direction), Some(header)) =
            (is_first.replace(false), direction, header.cast())
        {
            announcer.polite(&format!(
                "{} {}",
                dom::label_of(&header),
                labels[*direction as usize]
            ));
        }
    });

    let content = match props.sort_by.value().cloned() {
        None => props.children.clone(),
        Some(column) => {
            let next = if direction == Some(Sort::Ascending) {
                GridSort::descending(column)
            } else {
                GridSort::ascending(column)
            };
            let onclick =
                move |click: MouseEvent| sort.set(Some(next.clone()), Reason::of_click(&click));
            html! { <button type="button" class="bw-grid-sort bw-focusable" {onclick}>{ props.children.clone() }{ icon(icon::ARROW_UP) }</button> }
        }
    };
    let attrs = classed("bw-grid-header bw-grid-cell bw-focusable")
        .attr("scope", "col")
        .aria(Aria::new().sort(direction))
        .flag("data-numeric", props.numeric);
    props.common().over(attrs).into_element("th", node, content)
}
