//! [`Slider`] and [`RangeSlider`]: a number, or two, chosen along a track.

mod track;

use bowyer_primitives::{Change, use_controllable};
use track::{Scale, Track, use_track};
use yew::prelude::*;

use crate::{NumberFormat, OptionProp};

control_props! {
    /// The props of [`Slider`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct SliderProps {
        /// The value, if you control it.
        #[prop_or_default]
        pub value: OptionProp<f64>,
        /// The value at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: OptionProp<f64>,
        /// Called as the thumb moves.
        #[prop_or_default]
        pub onchange: Callback<Change<f64>>,
        /// Called when a drag ends, and after each key.
        #[prop_or_default]
        pub oncommit: Callback<f64>,
        /// The least value.
        #[prop_or(OptionProp::Some(0.0))]
        pub min: OptionProp<f64>,
        /// The greatest.
        #[prop_or(OptionProp::Some(100.0))]
        pub max: OptionProp<f64>,
        /// The step between those that it takes.
        #[prop_or(OptionProp::Some(1.0))]
        pub step: OptionProp<f64>,
        /// How the value is shown and read out.
        #[prop_or_default]
        pub format: NumberFormat,
        /// The locale, such as `de-CH`, in place of that of the `WordsProvider` or the browser.
        #[prop_or_default]
        pub locale: Option<AttrValue>,
        /// Shows the value beside it.
        #[prop_or_default]
        pub show_value: bool,
    }
}

/// A number that is chosen by moving a thumb along a track.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field name="volume" label="Volume"><Slider default_value={40} show_value=true /></Field> };
/// ```
#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let scale = Scale::new(props.min, props.max, props.step);
    let default = props.default_value.value().unwrap_or(scale.min);
    let value = use_controllable(
        props.value.given().map(|value| value.unwrap_or(scale.min)),
        default,
        props.onchange.clone(),
    );
    use_track(Track {
        control: props.control(),
        values: vec![*value],
        default: vec![default],
        set: Callback::from(move |(values, reason): (Vec<f64>, _)| value.set(values[0], reason)),
        commit: props.oncommit.reform(|values: Vec<f64>| values[0]),
        scale,
        format: (&props.format, &props.locale),
        shows_value: props.show_value,
    })
}

control_props! {
    /// The props of [`RangeSlider`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct RangeSliderProps {
        /// The lower and the upper value, if you control them.
        #[prop_or_default]
        pub value: Option<[f64; 2]>,
        /// Those at first if you do not, and after a reset. Left out, they are the ends of the track.
        #[prop_or_default]
        pub default_value: Option<[f64; 2]>,
        /// Called as a thumb moves.
        #[prop_or_default]
        pub onchange: Callback<Change<[f64; 2]>>,
        /// Called when a drag ends, and after each key.
        #[prop_or_default]
        pub oncommit: Callback<[f64; 2]>,
        /// The least value.
        #[prop_or(OptionProp::Some(0.0))]
        pub min: OptionProp<f64>,
        /// The greatest.
        #[prop_or(OptionProp::Some(100.0))]
        pub max: OptionProp<f64>,
        /// The step between those that it takes.
        #[prop_or(OptionProp::Some(1.0))]
        pub step: OptionProp<f64>,
        /// How the value is shown and read out.
        #[prop_or_default]
        pub format: NumberFormat,
        /// The locale, such as `de-CH`, in place of that of the `WordsProvider` or the browser.
        #[prop_or_default]
        pub locale: Option<AttrValue>,
        /// Shows the value beside it.
        #[prop_or_default]
        pub show_value: bool,
    }
}

/// A [`Slider`] with two thumbs, which cannot pass each other. Both values are submitted under its name.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field name="price" label="Price"><RangeSlider default_value={[20.0, 80.0]} /></Field> };
/// ```
#[component]
pub fn RangeSlider(props: &RangeSliderProps) -> Html {
    let scale = Scale::new(props.min, props.max, props.step);
    let default = props.default_value.unwrap_or([scale.min, scale.max]);
    let value = use_controllable(props.value, default, props.onchange.clone());
    use_track(Track {
        control: props.control(),
        values: vec![value[0].min(value[1]), value[0].max(value[1])],
        default: default.into(),
        set: Callback::from(move |(values, reason): (Vec<f64>, _)| {
            value.set([values[0], values[1]], reason);
        }),
        commit: props.oncommit.reform(|values: Vec<f64>| [values[0], values[1]]),
        scale,
        format: (&props.format, &props.locale),
        shows_value: props.show_value,
    })
}
