//! The text input, its button, and the calendar that this opens.

use std::rc::Rc;

use bowyer_primitives::layer::{Align, LayerKind, Placement, Side};
use bowyer_primitives::{Aria, Popup, Reason, Role, dom, use_layer};
use web_sys::Element;
use yew::prelude::*;

use super::notation::{Dates, Spelling};
use crate::Size;
use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::calendar::control::{DateOptions, Days};
use crate::calendar::month::CURSOR;
use crate::support::control::{use_control, use_typed};
use crate::support::icon::{self, icon};
use crate::support::overlay::{use_overlay, use_passing_content};
use crate::support::part::{classed, description, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

#[hook]
pub(super) fn use_picker<T>(
    options: DateOptions<'_, T>,
    placeholder: &Option<AttrValue>,
    is_readonly: bool,
    size: Size,
) -> Html
where
    T: Days,
{
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::INPUT);
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::CALENDAR);
    use_sheet(&sheets::DATE_PICKER);
    let common = options.control.common;
    let (node, control, words) =
        (use_part_ref(common), use_control(options.control, false), use_words());
    let spelling = use_memo(words.locale_or(options.locale), Spelling::new);
    let pattern = AttrValue::from(spelling.pattern(&words, T::IS_RANGE));
    let dates = Rc::new(Dates { spelling, rules: options.rules.clone(), words: words.clone() });
    let (typed, text, hidden) = use_typed(&node, &control, options.given, dates);

    let (overlay, popup, can_change) = (
        use_overlay(None, false, &Callback::noop()),
        use_node_ref(),
        control.is_enabled() && !is_readonly,
    );
    let is_open = overlay.is_open() && can_change;
    let focus_day = Callback::from(|popup: Element| {
        dom::focus(&dom::find_all(&popup, CURSOR).next().unwrap_or(popup));
    });
    let layer = use_layer(
        &popup,
        is_open,
        overlay
            .layer(LayerKind::Popup)
            .placement(Placement::new(Side::Bottom, Align::End))
            .onopen(focus_day),
    );
    let (closed, keyed, toggled) = (overlay.clone(), overlay.clone(), overlay.clone());
    let month = options.month(typed.shown(), true, move |days, reason| {
        typed.choose(Some(days), reason);
        closed.set(false, reason);
    });
    let name = words.get(if T::IS_RANGE { Word::ChooseDates } else { Word::ChooseDate });
    let popup = (classed("bw-date-popup bw-calendar bw-popup")
        .aria(Aria::role(Role::Dialog).label(&name)))
    .attr("id", overlay.content_id())
    .attr("tabindex", "-1")
    .merge(&layer.attrs)
    .into_element("div", popup, use_passing_content(is_open, layer.is_present, &month));

    // The order of the numbers is still to be heard once the placeholder has gone.
    let (described, hint) = description(Some(&pattern), || overlay.id.part("pattern"));
    let attrs = (text.class("bw-date-picker").merge(&described))
        .attr("placeholder", placeholder.as_ref().unwrap_or(&pattern))
        .flag("readonly", is_readonly)
        .onkeydown(move |key: KeyboardEvent| {
            if key.key() == "ArrowDown" && key.alt_key() && can_change {
                key.prevent_default();
                keyed.set(true, Reason::Keyboard);
            }
        });
    let onclick = move |click: MouseEvent| {
        // Safari does not focus what is clicked, and the popup gives focus back to where it was.
        toggled.trigger().inspect(dom::focus);
        toggled.toggle(Reason::of_click(&click));
    };
    let inside = html! {
        <>
            { common.over(attrs).into_element("input", node, Html::default()) }
            { hidden }{ hint }{ control.note.clone() }
            <span class="bw-input-slot">
                <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={name} disabled={!can_change}
                    node_ref={overlay.trigger_ref(&None)} attrs={overlay.trigger_attrs(Popup::Dialog)} {onclick}>{ icon(icon::CALENDAR) }</Button>
            </span>
        </>
    };
    let group = classed("bw-input-group bw-input-box").attr("data-size", size.name());
    html! { <>{ common.on_box(group).into_element("div", NodeRef::default(), inside) }{ popup }</> }
}
