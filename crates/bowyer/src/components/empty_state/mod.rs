//! [`EmptyState`]: says that there is nothing here, and what to do about it.

use bowyer_primitives::translatable;
use yew::prelude::*;

use crate::HeadingLevel;
use crate::support::part::{classed, slot, use_element};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`EmptyState`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct EmptyStateProps {
        /// An icon above the title.
        #[prop_or_default]
        pub icon: Option<Html>,
        /// What is missing.
        #[prop_or_default]
        pub title: Option<Html>,
        /// The title's place in the page's outline.
        #[prop_or_default]
        pub level: HeadingLevel,
        /// Buttons or links that lead on.
        #[prop_or_default]
        pub actions: Option<Html>,
        /// Why, or what to do.
        #[prop_or_default]
        pub children: Html,
    }
}

/// What stands in for a list or a page that has nothing to show.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <EmptyState title="No invoices yet" actions={html! { <Button>{ "New invoice" }</Button> }}>
///         { "They will be listed here." }
///     </EmptyState>
/// };
/// ```
#[component]
pub fn EmptyState(props: &EmptyStateProps) -> Html {
    use_sheet(&sheets::EMPTY_STATE);
    let content = html! {
        <>
            { slot("bw-empty-state-icon bw-slot", &props.icon) }
            if let Some(title) = &props.title {
                <@{props.level.name()} class="bw-empty-state-title">{ translatable(title.clone()) }</@>
            }
            <div class="bw-empty-state-text">{ translatable(props.children.clone()) }</div>
            if let Some(actions) = &props.actions {
                <div class="bw-empty-state-actions">{ translatable(actions.clone()) }</div>
            }
        </>
    };
    use_element(props.common(), "div", classed("bw-empty-state"), &content)
}
