//! All of the console's own CSS.

use bowyer::prelude::token::*;
use stylist::css;
use yew::prelude::*;

/// As many columns as fit.
pub(crate) fn tiles() -> Classes {
    classes!(css!(
        "display: grid; grid-template-columns: repeat(auto-fit, minmax(min(13rem, 100%), 1fr)); gap: ${gap};",
        gap = SPACE_4
    ))
}

pub(crate) fn narrow() -> Classes {
    classes!(css!("max-inline-size: 36rem;"))
}

pub(crate) fn search() -> Classes {
    classes!(css!("max-inline-size: 18rem;"))
}

pub(crate) fn tall() -> Classes {
    classes!(css!("max-block-size: max(24rem, 100dvh - 15rem);"))
}

pub(crate) fn figure() -> Classes {
    classes!(css!(
        "font-size: ${size}; line-height: ${line}; font-weight: ${weight};",
        size = FONT_SIZE_3XL,
        line = FONT_LINE_HEIGHT_3XL,
        weight = FONT_WEIGHT_SEMIBOLD
    ))
}
