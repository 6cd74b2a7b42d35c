use yew::prelude::*;

use crate::Attrs;

/// The type of a `render` prop: it draws a part in place of the part's own element.
pub type Render<State> = Callback<Part<State>, Html>;

/// All that a part would put on its element, and its state.
///
/// A `render` callback must put both `attrs` and `node_ref` on one element: with
/// [`into_element`](Self::into_element), or through a component that takes them.
///
/// ```
/// use bowyer_primitives::{AnyElement, Part, Render};
/// use yew::prelude::*;
///
/// let plain: Render<bool> = Callback::from(|part: Part<bool>| part.into_element("span"));
///
/// let ticked: Render<bool> = Callback::from(|part: Part<bool>| html! {
///     <AnyElement tag="li" attrs={part.attrs} node_ref={part.node_ref}>
///         { part.children }{ if part.state { " ✓" } else { "" } }
///     </AnyElement>
/// });
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Part<State> {
    /// Its attributes and listeners, with the user's merged in.
    pub attrs: Attrs,
    /// How the part finds its element.
    pub node_ref: NodeRef,
    /// Its content.
    pub children: Html,
    /// What it is like now, such as selected or disabled.
    pub state: State,
}

impl<State> Part<State> {
    /// A part about to be drawn.
    pub fn new(attrs: Attrs, node_ref: NodeRef, children: Html, state: State) -> Self {
        Self { attrs, node_ref, children, state }
    }

    /// Draws it as an element with this tag.
    pub fn into_element(self, tag: &'static str) -> Html {
        self.attrs.into_element(tag, self.node_ref, self.children)
    }

    /// Draws it with the user's `render` prop if there is one, and as a `tag` otherwise.
    pub fn render(self, tag: &'static str, render: Option<&Render<State>>) -> Html {
        match render {
            Some(render) => render.emit(self),
            None => self.into_element(tag),
        }
    }
}
