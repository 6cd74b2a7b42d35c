use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{Aria, Orientation, translatable, use_id};
use yew::prelude::*;

use crate::support::link::CurrentPath;
use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) path: Option<CurrentPath>,
    /// How long the paths are of the links that lead toward the page. The longest one is current.
    pub(super) lengths: Rc<RefCell<Vec<usize>>>,
    pub(super) longest: UseStateHandle<usize>,
}

part_props! {
    /// The props of [`Nav`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct NavProps {
        /// What a screen reader calls it. Give one if a page has several.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// Whether its links are in a column or a row.
        #[prop_or(Orientation::Vertical)]
        pub orientation: Orientation,
        /// The path of the page that is shown. A `RouteProvider` gives it by itself.
        #[prop_or_default]
        pub current_path: Option<AttrValue>,
        /// The links and groups.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A list of links, as a navigation landmark.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Nav aria_label="Main" current_path="/users/7">
///         <NavLink href="/">{ "Home" }</NavLink>
///         <NavGroup label="Team">
///             <NavLink href="/users">{ "Users" }</NavLink>
///         </NavGroup>
///     </Nav>
/// };
/// ```
#[component]
pub fn Nav(props: &NavProps) -> Html {
    use_sheet(&sheets::NAV);
    let routed = use_context::<CurrentPath>();
    let path = props.current_path.clone().map(CurrentPath).or(routed);
    let context = Scope { path, lengths: use_mut_ref(Vec::new), longest: use_state_eq(|| 0) };
    let attrs = classed("bw-nav")
        .attr("data-orientation", props.orientation.name())
        .aria(Aria::new().label(&props.aria_label));
    // Safari forgets that a list without bullets is a list, unless it is in a `<nav>`.
    let content = html! { <ul class="bw-nav-list"><ContextProvider<Scope> {context}>{ props.children.clone() }</ContextProvider<Scope>></ul> };
    use_element(props.common(), "nav", attrs, &content)
}

part_props! {
    /// The props of [`NavGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct NavGroupProps {
        /// The heading above its links.
        #[prop_or_default]
        pub label: Option<Html>,
        /// The links.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Links of a [`Nav`] under a heading.
#[component]
pub fn NavGroup(props: &NavGroupProps) -> Html {
    let id = use_id();
    let named = props.label.as_ref().map(|_| AttrValue::from(id.clone()));
    let content = html! {
        <>
            if let Some(label) = &props.label {
                <div {id} class="bw-nav-label">{ translatable(label.clone()) }</div>
            }
            <ul class="bw-nav-list" aria-labelledby={named}>{ props.children.clone() }</ul>
        </>
    };
    props.common().element("li", classed("bw-nav-group"), content)
}
