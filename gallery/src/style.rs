//! Layout and text for the stories' own content.

use bowyer::prelude::token::*;
use stylist::css;
use yew::prelude::*;

/// Side by side, wrapping.
pub(crate) fn row() -> Classes {
    classes!(css!(
        "display: flex; flex-wrap: wrap; align-items: center; gap: ${gap};",
        gap = SPACE_3
    ))
}

/// One under another, well apart.
pub(crate) fn stack() -> Classes {
    classes!(css!(
        "display: grid; grid-template-columns: minmax(0, 1fr); gap: ${gap};",
        gap = SPACE_8
    ))
}

/// As wide as a form should be.
pub(crate) fn narrow() -> Classes {
    classes!(css!("max-inline-size: 26rem;"))
}

/// A title over a line of text.
pub(crate) fn blurb(title: impl Into<AttrValue>, text: impl Into<AttrValue>) -> Html {
    let heading = css!(
        "margin: 0; font-size: ${size}; font-weight: ${weight};",
        size = FONT_SIZE_MD,
        weight = FONT_WEIGHT_SEMIBOLD
    );
    html! { <div><h2 class={heading}>{ title.into() }</h2>{ note(text) }</div> }
}

/// Quiet text.
pub(crate) fn note(text: impl Into<AttrValue>) -> Html {
    let class = css!("margin: ${gap} 0; color: ${color};", gap = SPACE_1, color = COLOR_TEXT_MUTED);
    html! { <p {class}>{ text.into() }</p> }
}
