//! [`Card`] and its parts.

use yew::prelude::*;

use crate::HeadingLevel;
use crate::support::part::classed;
use crate::support::styles::{sheets, use_sheet};

plain_part! {
    /// A box for one subject. Every part of it is optional.
    ///
    /// ```
    /// use bowyer::prelude::*;
    /// use yew::prelude::*;
    ///
    /// let _ = html! {
    ///     <Card>
    ///         <CardHeader>
    ///             <CardTitle>{ "Storage" }</CardTitle>
    ///             <CardDescription>{ "Shared by the whole team." }</CardDescription>
    ///         </CardHeader>
    ///         <CardContent>{ "12 GB of 20 GB" }</CardContent>
    ///         <CardFooter><Button>{ "Add more" }</Button></CardFooter>
    ///     </Card>
    /// };
    /// ```
    Card, CardProps, "div", "bw-card", CARD
}

plain_part! {
    /// Holds a [`Card`]'s title and description.
    CardHeader, CardHeaderProps, "div", "bw-card-header", CARD
}

plain_part! {
    /// A line under a [`Card`]'s title.
    CardDescription, CardDescriptionProps, "p", "bw-card-description", CARD
}

plain_part! {
    /// The body of a [`Card`].
    CardContent, CardContentProps, "div", "bw-card-content", CARD
}

plain_part! {
    /// A row of actions at the end of a [`Card`].
    CardFooter, CardFooterProps, "div", "bw-card-footer", CARD
}

part_props! {
    /// The props of [`CardTitle`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct CardTitleProps {
        /// Its place in the page's outline. It looks the same at each.
        #[prop_or_default]
        pub level: HeadingLevel,
        /// The title.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The heading of a [`Card`].
#[component]
pub fn CardTitle(props: &CardTitleProps) -> Html {
    use_sheet(&sheets::CARD);
    props.common().element(props.level.name(), classed("bw-card-title"), props.children.clone())
}
