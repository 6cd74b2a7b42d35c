//! [`Breadcrumbs`]: the way from the top of a site to this page.

mod folding;
mod item;

use bowyer_primitives::Aria;
use folding::{Folding, use_folding};
pub use item::{Breadcrumb, BreadcrumbProps};
use yew::prelude::*;

use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`Breadcrumbs`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct BreadcrumbsProps {
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The most that are shown, however much room there is. The first and the last always are.
        #[prop_or_default]
        pub max_items: Option<usize>,
        /// The steps, from the top down.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A trail of links on one line. Those that do not fit fold into a button, which shows them again.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Breadcrumbs>
///         <Breadcrumb href="/">{ "Home" }</Breadcrumb>
///         <Breadcrumb href="/users">{ "Users" }</Breadcrumb>
///         <Breadcrumb>{ "Ada" }</Breadcrumb>
///     </Breadcrumbs>
/// };
/// ```
#[component]
pub fn Breadcrumbs(props: &BreadcrumbsProps) -> Html {
    use_sheet(&sheets::BREADCRUMBS);
    let (list, words) = (use_ref(NodeRef::default), use_words());
    let context = use_folding(&list, props.max_items);
    let name = props.aria_label.clone().unwrap_or(words.get(Word::Breadcrumbs));
    let content = html! {
        <ol ref={&*list} class="bw-breadcrumb-list"><ContextProvider<Folding> {context}>{ props.children.clone() }</ContextProvider<Folding>></ol>
    };
    use_element(
        props.common(),
        "nav",
        classed("bw-breadcrumbs").aria(Aria::new().label(name)),
        &content,
    )
}
