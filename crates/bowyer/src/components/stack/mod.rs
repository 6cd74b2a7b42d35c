//! [`Stack`]: a row or a column, spaced by a token.

use bowyer_tokens::{Dimension, Token, token};
use yew::prelude::*;

use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

keywords! {
    /// Which way a [`Stack`] runs.
    pub enum StackDirection {
        /// Downward.
        #[default]
        Column = "column",
        /// Along the line of text.
        Row = "row",
    }
}

keywords! {
    /// Where a [`Stack`] puts its children.
    pub enum StackAlign {
        /// Filling the width of a column, and in the middle of a row's height. Along a stack, at its start.
        #[default]
        Auto = "auto",
        /// At the start.
        Start = "start",
        /// In the middle.
        Center = "center",
        /// At the end.
        End = "end",
        /// Across a stack, filling it. Along it, as far apart as they go.
        Spread = "spread",
    }
}

part_props! {
    /// The props of [`Stack`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct StackProps {
        /// Which way it runs.
        #[prop_or_default]
        pub direction: StackDirection,
        /// The space between its children, such as `token::SPACE_2`.
        #[prop_or(token::SPACE_4)]
        pub gap: Token<Dimension>,
        /// Where its children stand across it.
        #[prop_or_default]
        pub align: StackAlign,
        /// Where its children stand along it.
        #[prop_or_default]
        pub justify: StackAlign,
        /// Lets a row go on in another line.
        #[prop_or_default]
        pub wrap: bool,
        /// The element, such as `section` or `ul`.
        #[prop_or("div")]
        pub tag: &'static str,
        /// What it lays out.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A row or a column.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Stack direction={StackDirection::Row} gap={token::SPACE_2} justify={StackAlign::End}>
///         <Button variant={ButtonVariant::Outline}>{ "Cancel" }</Button>
///         <Button>{ "Save" }</Button>
///     </Stack>
/// };
/// ```
#[component]
pub fn Stack(props: &StackProps) -> Html {
    use_sheet(&sheets::STACK);
    // The sheet knows the steps of the scale, so they need no inline style, which a strict policy forbids.
    let step = props.gap.variable().strip_prefix("--bw-space-");
    let attrs = classed("bw-stack")
        .attr("data-direction", props.direction.name())
        .attr("data-gap", step)
        .attr("style", step.is_none().then(|| format!("gap:{}", props.gap)))
        .attr("data-align", props.align.name())
        .attr("data-justify", props.justify.name())
        .flag("data-wrap", props.wrap);
    use_element(props.common(), props.tag, attrs, &props.children)
}
