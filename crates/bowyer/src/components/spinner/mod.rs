//! [`Spinner`]: shows that something is under way.

use bowyer_primitives::{Aria, Role};
use yew::prelude::*;

use crate::Size;
use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`Spinner`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct SpinnerProps {
        /// What a screen reader calls it.
        #[prop_or(AttrValue::Static("Loading"))]
        pub aria_label: AttrValue,
        /// How large it is, relative to the text around it.
        #[prop_or_default]
        pub size: Size,
    }
}

/// A turning ring in the colour of the text, read out as a progress bar of unknown length.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Spinner aria_label="Fetching invoices" /> };
/// ```
#[component]
pub fn Spinner(props: &SpinnerProps) -> Html {
    let words = use_words();
    use_sheet(&sheets::SPINNER);
    let attrs = classed("bw-spinner")
        .attr("data-size", props.size.name())
        .aria(Aria::role(Role::ProgressBar).label(words.or(Word::Loading, &props.aria_label)));
    use_element(props.common(), "span", attrs, &Html::default())
}
