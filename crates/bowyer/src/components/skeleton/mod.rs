//! [`Skeleton`]: the shape of what is still loading.

use bowyer_primitives::{Aria, translatable};
use yew::prelude::*;

use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

keywords! {
    /// What a [`Skeleton`] stands for.
    pub enum SkeletonShape {
        /// Lines in the size of the text around it.
        #[default]
        Text = "text",
        /// A picture or a card. Give it a height, or children.
        Block = "block",
        /// An avatar.
        Circle = "circle",
    }
}

part_props! {
    /// The props of [`Skeleton`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct SkeletonProps {
        /// What it stands for.
        #[prop_or_default]
        pub shape: SkeletonShape,
        /// How many lines of text.
        #[prop_or(1)]
        pub lines: u8,
        /// Unseen content that gives it its size, in place of lines.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A grey stand-in, hidden from screen readers. Tell them with `aria-busy` on what is loading.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Skeleton lines={3} /> };
/// ```
#[component]
pub fn Skeleton(props: &SkeletonProps) -> Html {
    use_sheet(&sheets::SKELETON);
    let has_children = props.children != Html::default();
    let shape = if has_children && props.shape == SkeletonShape::Text {
        SkeletonShape::Block
    } else {
        props.shape
    };
    let content = match shape {
        SkeletonShape::Text => {
            html! { for _ in 0..props.lines { <span class="bw-skeleton-line" /> } }
        }
        _ => {
            html! { <span class="bw-skeleton-content">{ translatable(props.children.clone()) }</span> }
        }
    };
    let attrs = classed("bw-skeleton")
        .attr("data-shape", shape.name())
        .flag("data-fitted", has_children)
        .flag("inert", true);
    use_element(props.common(), "span", attrs.aria(Aria::new().hidden(true)), &content)
}
