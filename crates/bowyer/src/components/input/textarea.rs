use bowyer_primitives::Change;
use yew::prelude::*;

use crate::support::control::{use_control, use_text};
use crate::support::part::use_part_ref;
use crate::support::styles::{sheets, use_sheet};

control_props! {
    #[lenient(TextareaPropsBuilder)]
    /// The props of [`Textarea`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TextareaProps {
        /// The text, if you control it.
        #[prop_or_default]
        pub value: Option<AttrValue>,
        /// The text at first if you do not, and after a reset.
        #[prop_or_default]
        pub default_value: AttrValue,
        /// Called on each edit.
        #[prop_or_default]
        pub onchange: Callback<Change<AttrValue>>,
        /// An example, shown while it is empty. It is no label.
        #[prop_or_default]
        pub placeholder: Option<AttrValue>,
        /// Lets the text be read, copied and submitted, but not changed.
        #[prop_or_default]
        pub readonly: bool,
        /// What the browser may fill in, such as `email`, or `off`.
        #[prop_or_default]
        pub autocomplete: Option<AttrValue>,
        /// How many lines it shows. Left out, three.
        #[prop_or_default]
        pub rows: Option<u32>,
    }
}

lenient!(default_value: IntoText);

/// A native input for several lines of text.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Field label="About you"><Textarea rows={5} /></Field> };
/// ```
#[component]
pub fn Textarea(props: &TextareaProps) -> Html {
    use_sheet(&sheets::INPUT);
    let node = use_part_ref(props.common());
    let control = use_control(props.control(), false);
    let text =
        use_text(&node, &props.value, &props.default_value, &props.onchange, control.availability);
    let attrs = control
        .native("bw-textarea bw-input-box bw-focusable")
        .attr("placeholder", &props.placeholder)
        .attr("rows", props.rows.unwrap_or(3).to_string())
        .flag("readonly", props.readonly)
        .attr("autocomplete", &props.autocomplete)
        .merge(&text);
    let attrs = props.common().over(attrs);
    // It has no `value` attribute: its starting text is its content.
    let Html::VTag(filled) = (html! { <textarea defaultvalue={attrs.get("value").cloned()} /> })
    else {
        return Html::default();
    };
    html! { <>{ control.note }{ attrs.without("value").onto(std::rc::Rc::unwrap_or_clone(filled), node, Html::default()) }</> }
}
