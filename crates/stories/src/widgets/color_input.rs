use bowyer::prelude::*;
use bowyer::tokens::Color;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The props of [`ColorInput`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ColorInputProps {
    /// The text, which need not be a colour yet.
    pub value: AttrValue,
    /// Called on each edit, and when a colour is picked.
    pub onchange: Callback<Change<AttrValue>>,
    /// The colour of the swatch while the text is not a hexadecimal one.
    #[prop_or_default]
    pub swatch: Option<Color>,
    /// An example, shown while it is empty.
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// The name of the swatch, which opens the browser's picker.
    #[prop_or(AttrValue::Static("Pick a colour"))]
    pub picker_label: AttrValue,
    /// Other attributes of the text input.
    #[prop_or_default]
    pub attrs: Attrs,
}

/// A text input for a colour, with a picker. Put it in a `Field`.
#[component]
pub fn ColorInput(props: &ColorInputProps) -> Html {
    let shown =
        props.value.parse().ok().or(props.swatch).unwrap_or(Color::hex(0)).with_alpha(u8::MAX);
    let previous = props.value.clone();
    let oninput = props.onchange.reform(move |input: InputEvent| {
        Change::new(
            input.target_unchecked_into::<HtmlInputElement>().value().into(),
            previous.clone(),
            Reason::Input,
        )
    });
    let picker = html! { <input type="color" class="bws-picker bw-focusable" aria-label={&props.picker_label} value={shown.to_string()} {oninput} /> };
    html! {
        <Input value={&props.value} onchange={&props.onchange} placeholder={&props.placeholder} leading={picker} attrs={props.attrs.clone().attr("spellcheck", "false")} />
    }
}
