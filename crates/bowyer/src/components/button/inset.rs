use bowyer_primitives::Attrs;
use yew::prelude::*;

use super::{Button, ButtonSize, ButtonVariant};
use crate::support::icon::icon;

/// A button inside an input's box, for pointers alone: it leaves focus where it is, and keys do its job.
pub(crate) fn inset_button(
    label: &AttrValue,
    path: &'static str,
    disabled: bool,
    attrs: Attrs,
) -> Html {
    let attrs =
        attrs.attr("tabindex", "-1").onmousedown(|press: MouseEvent| press.prevent_default());
    html! { <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={label} {disabled} {attrs}>{ icon(path) }</Button> }
}
