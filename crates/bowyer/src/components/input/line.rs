use bowyer_primitives::{Change, ValueProp, dom, translatable};
use yew::prelude::*;

use crate::Size;
use crate::support::control::{use_control, use_text};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};

keywords! {
    /// What an [`Input`] takes, which decides its checks and the keyboard on a phone.
    pub enum InputType {
        /// Any text.
        #[default]
        Text = "text",
        /// An email address.
        Email = "email",
        /// Hidden text.
        Password = "password",
        /// A search.
        Search = "search",
        /// A telephone number.
        Tel = "tel",
        /// A web address.
        Url = "url",
        /// A number.
        Number = "number",
        /// A date.
        Date = "date",
        /// A time of day.
        Time = "time",
    }
}

control_props! {
    #[lenient(InputPropsBuilder)]
    /// The props of [`Input`]. Give `minlength`, `pattern` and the like in `attrs`.
    #[derive(Clone, PartialEq, Properties)]
    pub struct InputProps {
        /// The text, if you control it.
        #[prop_or_default]
        pub value: Option<AttrValue>,
        /// The text at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: AttrValue,
        /// Called on each edit.
        #[prop_or_default]
        pub onchange: Callback<Change<AttrValue>>,
        /// What it takes.
        #[prop_or_default]
        pub r#type: InputType,
        /// An example, shown while it is empty. It is no label.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// Lets the text be read, copied and submitted, but not changed.
        #[prop_or_default]
        pub readonly: bool,
        /// What the browser may fill in, such as `email`, or `off`.
        #[prop_or_default]
        pub autocomplete: Option<AttrValue>,
        /// The least number, date or time.
        #[prop_or_default]
        pub min: ValueProp,
        /// The greatest.
        #[prop_or_default]
        pub max: ValueProp,
        /// The step between those that it takes, or `any`.
        #[prop_or_default]
        pub step: ValueProp,
        /// How tall it is.
        #[prop_or_default]
        pub size: Size,
        /// An icon or text inside its start. Adding the first slot later makes the input anew.
        #[prop_or_default]
        pub leading: Option<Html>,
        /// An icon, text or button inside its end.
        #[prop_or_default]
        pub trailing: Option<Html>,
    }
}

lenient!(default_value: IntoText);

/// A native one-line text input.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field label="Price"><Input r#type={InputType::Number} leading="€" /></Field> };
/// ```
#[component]
pub fn Input(props: &InputProps) -> Html {
    use_sheet(&sheets::INPUT);
    let node = use_part_ref(props.common());
    let control = use_control(props.control(), false);
    let text =
        use_text(&node, &props.value, &props.default_value, &props.onchange, control.availability);
    let text_of = |bound: &ValueProp| bound.value().cloned().map(AttrValue::from);
    let attrs = control
        .native("bw-input bw-input-box bw-focusable")
        .attr("type", props.r#type.name())
        .attr("placeholder", &props.placeholder)
        .attr("data-size", props.size.name())
        .flag("readonly", props.readonly)
        .attr("autocomplete", &props.autocomplete)
        .attr("min", text_of(&props.min))
        .attr("max", text_of(&props.max))
        .attr("step", text_of(&props.step))
        .merge(&text);
    let input = props.common().over(attrs).into_element("input", node.clone(), Html::default());
    if props.leading.is_none() && props.trailing.is_none() {
        // The note comes and goes, so it stands before the input: what follows is not ours to insert before.
        return html! { <>{ control.note }{ input }</> };
    }

    let slot = |content: &Option<Html>| {
        content
            .clone()
            .map(|content| html! { <span class="bw-input-slot">{ translatable(content) }</span> })
    };
    // The whole box looks like the input, so all of it focuses the input.
    let onmousedown = move |press: MouseEvent| {
        let on_control = dom::pressed(&press, ".bw-input-group").is_none();
        if let Some(input) = node.cast().filter(|_| !on_control) {
            press.prevent_default();
            dom::focus(&input);
        }
    };
    let group = classed("bw-input-group bw-input-box")
        .attr("data-size", props.size.name())
        .onmousedown(onmousedown);
    let inside =
        html! { <>{ slot(&props.leading) }{ input }{ slot(&props.trailing) }{ control.note }</> };
    props.common().on_box(group).into_element("div", NodeRef::default(), inside)
}
