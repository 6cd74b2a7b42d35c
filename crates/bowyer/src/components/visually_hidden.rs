//! [`VisuallyHidden`]: text for screen readers alone.

plain_part! {
    /// Text that a screen reader reads and nobody sees.
    ///
    /// ```
    /// use bowyer::prelude::*;
    /// use yew::prelude::*;
    ///
    /// let _ = html! { <a href="/plans">{ "More" }<VisuallyHidden>{ " about plans" }</VisuallyHidden></a> };
    /// ```
    VisuallyHidden, VisuallyHiddenProps, "span", "bw-visually-hidden", STYLES
}
