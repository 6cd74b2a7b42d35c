use yew::prelude::*;

use crate::Attrs;

/// The props of [`AnyElement`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct AnyElementProps {
    /// The element's name.
    #[prop_or("div")]
    pub tag: &'static str,
    /// Its attributes and listeners.
    #[prop_or_default]
    pub attrs: Attrs,
    /// Classes, added to those in `attrs`.
    #[prop_or_default]
    pub class: Classes,
    /// Its id.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Receives the element.
    #[prop_or_default]
    pub node_ref: Option<NodeRef>,
    /// Its content.
    #[prop_or_default]
    pub children: Html,
}

/// An element of any tag that takes [`Attrs`] and a ref.
///
/// ```
/// use bowyer_primitives::{AnyElement, Aria, Role};
/// use yew::prelude::*;
///
/// let _ = html! {
///     <AnyElement tag="ul" attrs={Aria::role(Role::Listbox).label("Fruit")} />
/// };
/// ```
#[component]
pub fn AnyElement(props: &AnyElementProps) -> Html {
    let AnyElementProps { tag, attrs, class, id, node_ref, children } = props.clone();
    attrs.class(class).attr("id", id).into_element(tag, node_ref.unwrap_or_default(), children)
}
