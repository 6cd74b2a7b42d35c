//! [`Progress`] and [`Meter`]: an amount as a bar.

mod bar;

use bar::{Bar, use_bar};
use bowyer_primitives::Role;
use yew::prelude::*;

use crate::{Size, Tone};

part_props! {
    /// The props of [`Progress`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ProgressProps {
        /// How much is done. Left out, it shows only that work goes on.
        #[prop_or_default]
        pub value: Option<f64>,
        /// How much there is to do.
        #[prop_or(100.0)]
        pub max: f64,
        /// Its name, shown above it.
        #[prop_or_default]
        pub label: Option<Html>,
        /// Its name, where none is shown.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The value in words, such as "12 of 20 GB". Left out, a percentage.
        #[prop_or_default]
        pub value_label: Option<AttrValue>,
        /// Its colour. Let its words say the same.
        #[prop_or_default]
        pub tone: Option<Tone>,
        /// How thick it is.
        #[prop_or_default]
        pub size: Size,
    }
}

/// How far a task has come.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Progress label="Uploading" value={3.0} max={8.0} /> };
/// ```
#[component]
pub fn Progress(props: &ProgressProps) -> Html {
    let ProgressProps { value, max, label, aria_label, value_label, tone, size, .. } =
        props.clone();
    use_bar(
        props.common(),
        Bar {
            class: "bw-progress",
            role: Role::ProgressBar,
            value,
            min: 0.0,
            max,
            label,
            aria_label,
            value_label,
            tone,
            size,
        },
    )
}

part_props! {
    /// The props of [`Meter`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MeterProps {
        /// The amount.
        pub value: f64,
        /// The least that it can be.
        #[prop_or_default]
        pub min: f64,
        /// The most.
        #[prop_or(100.0)]
        pub max: f64,
        /// Its name, shown above it.
        #[prop_or_default]
        pub label: Option<Html>,
        /// Its name, where none is shown.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The value in words, such as "12 of 20 GB". Left out, a percentage.
        #[prop_or_default]
        pub value_label: Option<AttrValue>,
        /// Its colour. Let its words say the same.
        #[prop_or_default]
        pub tone: Option<Tone>,
        /// How thick it is.
        #[prop_or_default]
        pub size: Size,
    }
}

/// An amount within a known range, such as how full a disk is.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Meter label="Storage" value={12.0} max={20.0} value_label="12 of 20 GB" /> };
/// ```
#[component]
pub fn Meter(props: &MeterProps) -> Html {
    let MeterProps { value, min, max, label, aria_label, value_label, tone, size, .. } =
        props.clone();
    // A meter always has a value.
    let value = Some(if value.is_nan() { min } else { value });
    use_bar(
        props.common(),
        Bar {
            class: "bw-meter",
            role: Role::Meter,
            value,
            min,
            max,
            label,
            aria_label,
            value_label,
            tone,
            size,
        },
    )
}
