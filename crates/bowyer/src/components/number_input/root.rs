use std::rc::Rc;

use bowyer_primitives::{Aria, Change, Reason, Role, dom, use_announcer};
use yew::prelude::*;

use super::notation::{Numbers, Spelling};
use super::stepper::use_stepper;
use crate::button::inset_button;
use crate::support::control::{Notation, use_control, use_typed};
use crate::support::icon;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::{NumberFormat, OptionProp, Size};

control_props! {
    /// The props of [`NumberInput`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct NumberInputProps {
        /// The number, if you control it. `None` is empty.
        #[prop_or_default]
        pub value: OptionProp<f64>,
        /// The number at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: OptionProp<f64>,
        /// Called on each edit, with `None` while the text is empty, no number or out of bounds.
        #[prop_or_default]
        pub onchange: Callback<Change<Option<f64>>>,
        /// The least number.
        #[prop_or_default]
        pub min: OptionProp<f64>,
        /// The greatest.
        #[prop_or_default]
        pub max: OptionProp<f64>,
        /// How far a button or an arrow key moves it. Left out, it is 1, or one per cent.
        #[prop_or_default]
        pub step: OptionProp<f64>,
        /// The most decimal places, to which it rounds. With 0 it takes only whole numbers.
        #[prop_or(10)]
        pub decimals: u8,
        /// Whether it is a plain number, a percentage, money or a measure.
        #[prop_or_default]
        pub format: NumberFormat,
        /// The locale, such as `de-CH`, in place of that of the `WordsProvider` or the browser.
        #[prop_or_default]
        pub locale: Option<AttrValue>,
        /// An example, shown while it is empty.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// Lets it be read, copied and submitted, but not changed.
        #[prop_or_default]
        pub readonly: bool,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
    }
}

selects_none!(NumberInputPropsBuilder, OptionProp::None);

/// A number that people type as their locale writes it. It is submitted as Rust writes it, such as `1234.5`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Field name="price" label="Price">
///         <NumberInput default_value={9.5} min={0} decimals={2} format={NumberFormat::Currency("EUR".into())} />
///     </Field>
/// };
/// ```
#[component]
pub fn NumberInput(props: &NumberInputProps) -> Html {
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::INPUT);
    let (node, control, words) =
        (use_part_ref(props.common()), use_control(props.control(), false), use_words());
    let spelling = use_memo(
        (props.format.clone(), words.locale_or(&props.locale), props.decimals),
        |(format, locale, decimals)| Spelling::new(format, locale, *decimals),
    );
    let [min, max, step] = [props.min, props.max, props.step]
        .map(|bound| bound.value().filter(|bound| bound.is_finite()));
    let numbers =
        Rc::new(Numbers {
            spelling,
            min: min.unwrap_or(f64::NEG_INFINITY),
            max: max.unwrap_or(f64::INFINITY),
            step: step
                .filter(|step| *step > 0.0)
                .unwrap_or(if props.format == NumberFormat::Percent { 0.01 } else { 1.0 }),
            words: words.clone(),
        });
    let (typed, text, hidden) = use_typed(
        &node,
        &control,
        (props.value, props.default_value, &props.onchange),
        numbers.clone(),
    );
    let (shown, can_change) =
        (typed.shown().filter(|shown| shown.is_finite()), control.is_enabled() && !props.readonly);

    let (rules, input, announcer) = (numbers.clone(), node.clone(), use_announcer());
    let step = Callback::from(move |(steps, reason): (f64, Reason)| {
        let number = rules.stepped(typed.shown(), steps);
        typed.choose(Some(number), reason);
        // The buttons take no focus, so that a phone's keyboard stays down.
        if !input.cast().is_some_and(|input| dom::has_focus_within(&input)) {
            announcer.polite(&rules.write(number));
        }
    });
    let [can_fall, can_rise] = [
        shown.is_none_or(|shown| shown > numbers.min),
        shown.is_none_or(|shown| shown < numbers.max),
    ]
    .map(|has_room| has_room && can_change);
    let down = use_stepper(step.reform(|()| (-1.0, Reason::Pointer)), can_fall);
    let up = use_stepper(step.reform(|()| (1.0, Reason::Pointer)), can_rise);

    let aria = Aria::role(Role::SpinButton)
        .value_now(shown)
        .value_text(shown.map(|shown| numbers.write(shown)))
        .value_min(min)
        .value_max(max);
    // The number pads of phones have no minus.
    let keypad =
        (numbers.min >= 0.0).then_some(if props.decimals == 0 { "numeric" } else { "decimal" });
    let attrs = (text.class("bw-number-input").aria(aria))
        .attr("inputmode", keypad)
        .attr("placeholder", &props.placeholder)
        .flag("readonly", props.readonly)
        .onkeydown(move |key: KeyboardEvent| {
            let steps = match key.key().as_str() {
                _ if !can_change || dom::is_modified(&key) => return,
                "ArrowUp" => 1.0,
                "ArrowDown" => -1.0,
                "PageUp" => 10.0,
                "PageDown" => -10.0,
                _ => return,
            };
            key.prevent_default();
            step.emit((steps, Reason::Keyboard));
        });
    let inside = html! {
        <>
            { props.common().over(attrs).into_element("input", node, Html::default()) }
            { hidden }
            { control.note.clone() }
            <span class="bw-input-slot">
                { inset_button(&words.get(Word::Decrease), icon::MINUS, !can_fall, down) }
                { inset_button(&words.get(Word::Increase), icon::PLUS, !can_rise, up) }
            </span>
        </>
    };
    let group = classed("bw-input-group bw-input-box").attr("data-size", props.size.name());
    props.common().on_box(group).into_element("div", NodeRef::default(), inside)
}
