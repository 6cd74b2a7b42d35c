//! An unseen native range input for each thumb, over a track that we draw.

use bowyer_primitives::{Aria, Attrs, Reason, Role, dom, translatable, use_form_reset};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::support::control::{Control, ControlProps, use_control};
use crate::support::intl::call;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::{NumberFormat, OptionProp};

#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub(super) min: f64,
    pub(super) max: f64,
    step: f64,
}

impl Scale {
    pub(super) fn new(min: OptionProp<f64>, max: OptionProp<f64>, step: OptionProp<f64>) -> Self {
        let [min, max, step] =
            [min, max, step].map(|number| number.value().filter(|number| number.is_finite()));
        let min = min.unwrap_or(0.0);
        Self {
            min,
            max: max.unwrap_or(100.0).max(min),
            step: step.filter(|step| *step > 0.0).unwrap_or(1.0),
        }
    }

    /// The nearest value that a native input takes, which is what it would submit.
    fn fit(self, value: f64) -> f64 {
        let most = ((self.max - self.min) / self.step + 1e-7).floor();
        let fitted =
            self.min + ((value - self.min) / self.step).round().max(0.0).min(most) * self.step;
        if (fitted - value).abs() < self.step * 1e-7 { value } else { fitted }
    }

    fn fraction(self, value: f64) -> f64 {
        ((value - self.min) / (self.max - self.min)).max(0.0)
    }
}

pub(super) struct Track<'a> {
    pub(super) control: ControlProps<'a>,
    /// One for each thumb, in order.
    pub(super) values: Vec<f64>,
    pub(super) default: Vec<f64>,
    pub(super) set: Callback<(Vec<f64>, Reason)>,
    pub(super) commit: Callback<Vec<f64>>,
    pub(super) scale: Scale,
    pub(super) format: (&'a NumberFormat, &'a Option<AttrValue>),
    pub(super) shows_value: bool,
}

fn inputs(root: &NodeRef) -> Vec<HtmlInputElement> {
    let all = root.cast().into_iter().flat_map(|root| dom::find_all(&root, "input"));
    all.map(JsCast::unchecked_into).collect()
}

/// Right to left, the left arrow raises a value. WebKit's own range input does not know that.
fn step_mirrored(key: KeyboardEvent) {
    let Some(input) = dom::target(&key).filter(dom::is_rtl) else { return };
    let input: &HtmlInputElement = input.unchecked_ref();
    let is_plain = !(key.default_prevented() || key.alt_key() || key.ctrl_key() || key.meta_key());
    let before = input.value_as_number();
    let step = match &*key.key() {
        "ArrowLeft" if is_plain => "stepUp",
        "ArrowRight" if is_plain => "stepDown",
        _ => return,
    };
    key.prevent_default();
    call(input, step, &1.into());
    if input.value_as_number() != before {
        dom::send_edit(input);
    }
}

#[hook]
pub(super) fn use_track(track: Track<'_>) -> Html {
    use_sheet(&sheets::SLIDER);
    let Track { default, set, commit, scale, .. } = track;
    let values = Vec::from_iter(track.values.iter().map(|&value| scale.fit(value)));
    let (common, is_range) = (track.control.common, values.len() > 1);
    // A range is a group, and that is the element which the user's props are for.
    let (node, own) = (use_part_ref(common), use_node_ref());
    let root = if is_range { node.clone() } else { own };
    let (control, words, rerender) =
        (use_control(track.control, is_range), use_words(), use_force_update());
    let intl =
        use_memo((track.format.0.clone(), words.locale_or(track.format.1)), |(format, locale)| {
            format.formatter(locale, 6)
        });
    let write = |value: f64| {
        Option::as_ref(&intl).map_or_else(|| value.to_string(), |intl| intl.format(value))
    };

    let [low, high] = [
        if is_range { scale.fraction(values[0]) } else { 0.0 },
        scale.fraction(values[values.len() - 1]),
    ];
    let (drawn, shown) = (root.clone(), values.clone());
    use_effect(move || {
        // An owner may have refused a move, or a thumb have met the other.
        inputs(&drawn)
            .iter()
            .zip(shown)
            .for_each(|(input, value)| input.set_value_as_number(value));
        if let Some(root) = drawn.cast::<Element>() {
            dom::set_style(&root, "--_low", &low.to_string());
            dom::set_style(&root, "--_high", &high.to_string());
        }
    });
    let (first, restore, redraw) = (use_node_ref(), set.clone(), rerender.clone());
    let first = if is_range { first } else { node.clone() };
    use_form_reset(
        &first,
        Callback::from(move |()| {
            restore.emit((default.clone(), Reason::Reset));
            redraw.force_update();
        }),
    );

    let thumb = |(index, &value): (usize, &f64)| {
        let (read, committed, set, rerender, is_enabled) =
            (root.clone(), root.clone(), set.clone(), rerender.clone(), control.is_enabled());
        let numbers = |root: &NodeRef| {
            Vec::from_iter(inputs(root).iter().map(HtmlInputElement::value_as_number))
        };
        let links = if is_range {
            Aria::new().label(words.get([Word::Minimum, Word::Maximum][index])).into()
        } else {
            control.links.clone()
        };
        let attrs = (Control { links, required: false, ..control.clone() }
            .native("bw-slider-input"))
        .attr("type", "range")
        .attr("form", &control.form)
        .attr("min", scale.min.to_string())
        .attr("max", scale.max.to_string())
        .attr("step", scale.step.to_string())
        .attr("value", value.to_string())
        .aria(Aria::new().value_text(write(value)))
        .onkeydown(step_mirrored)
        .oninput(move |_| {
            let mut values = numbers(&read);
            if matches!(values[..], [low, high] if low > high) {
                values[index] = values[1 - index];
            }
            rerender.force_update();
            if is_enabled {
                set.emit((values, Reason::Input));
            }
        });
        let commit = commit.clone();
        let attrs = attrs.onchange(move |_| {
            let (commit, root) = (commit.clone(), committed.clone());
            dom::after_render(move || {
                _ = Some(numbers(&root))
                    .filter(|values| is_enabled && !values.is_empty())
                    .map(|values| commit.emit(values));
            });
        });
        let node = if index == 0 { first.clone() } else { NodeRef::default() };
        let attrs = if is_range { attrs } else { common.over(attrs) };
        html! { <>{ attrs.into_element("input", node, Html::default()) }<span class="bw-slider-thumb" /></> }
    };
    let text = Vec::from_iter(values.iter().map(|&value| write(value))).join(" – ");
    // The widest that it can be, so that the track keeps its length as the value changes.
    let widest = [scale.min, scale.max, scale.max - scale.step]
        .map(write)
        .into_iter()
        .max_by_key(String::len)
        .unwrap_or_default();
    let inside = html! {
        <>
            <div class="bw-slider-track">{ for values.iter().enumerate().map(thumb) }</div>
            if track.shows_value {
                <span class="bw-slider-value" aria-hidden="true" data-widest={vec![widest; values.len()].join(" – ")}>{ translatable(text) }</span>
            }
            { control.note.clone() }
        </>
    };
    let attrs = classed("bw-slider")
        .flag("data-range", is_range)
        .flag("data-disabled", !control.is_enabled())
        .attr("style", dom::is_server().then(|| format!("--_low:{low};--_high:{high}")));
    let attrs = match is_range {
        true => {
            common.over(attrs.merge(&Attrs::from(Aria::role(Role::Group))).merge(&control.links))
        }
        false => common.on_box(attrs),
    };
    attrs.into_element("div", root, inside)
}
