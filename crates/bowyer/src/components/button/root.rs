use bowyer_primitives::focus::use_focus_keeping;
use bowyer_primitives::{Aria, Attrs, Availability, Part, Render, dom, translatable, use_id};
use yew::prelude::*;

use super::options::{ButtonSize, ButtonState, ButtonType, ButtonVariant};
use crate::spinner::Spinner;
use crate::support::control::Submitting;
use crate::support::link::use_link;
use crate::support::part::{availability, classed, description, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    #[lenient(ButtonPropsBuilder)]
    /// The props of [`Button`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ButtonProps {
        /// How much it stands out.
        #[prop_or_default]
        pub variant: ButtonVariant,
        /// How large it is. [`ButtonSize::Icon`] needs an `aria_label`.
        #[prop_or_default]
        pub size: ButtonSize,
        /// What it does in a form. By default, nothing.
        #[prop_or_default]
        pub r#type: ButtonType,
        /// Makes it a link to this address.
        #[prop_or_default]
        pub href: Option<AttrValue>,
        /// Called when it is pressed, unless it is disabled or loading.
        #[prop_or_default]
        pub onclick: Option<Callback<MouseEvent>>,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, it stays focusable so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// Shows a spinner and ignores presses. It keeps its focus, name and width.
        #[prop_or_default]
        pub loading: bool,
        /// What is read out after its name while it is loading.
        #[prop_or(AttrValue::Static("Loading"))]
        pub loading_label: AttrValue,
        /// An icon before the label.
        #[prop_or_default]
        pub leading: Option<Html>,
        /// An icon after the label.
        #[prop_or_default]
        pub trailing: Option<Html>,
        /// Its name, where it shows no text.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// Draws it as an element of your own.
        #[prop_or_default]
        pub render: Option<Render<ButtonState>>,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(href: IntoHref);

/// A button, or with `href` a link that looks like one.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <>
///         <Button r#type={ButtonType::Submit} loading=true>{ "Save" }</Button>
///         <Button disabled=true disabled_reason="Nothing has changed">{ "Revert" }</Button>
///         <Button variant={ButtonVariant::Ghost} href="/help">{ "Help" }</Button>
///     </>
/// };
/// ```
#[component]
pub fn Button(props: &ButtonProps) -> Html {
    use_sheet(&sheets::BUTTON);
    use_focus_keeping();
    let (id, node) = (use_id(), use_part_ref(props.common()));
    let loading_label = use_words().or(Word::Loading, &props.loading_label);
    let is_submitter = |Submitting(button)| {
        props.r#type == ButtonType::Submit
            && button.is_none_or(|button| node.cast() == Some(button))
    };
    let loading =
        use_context::<Option<Submitting>>().flatten().is_some_and(is_submitter) || props.loading;
    let (availability, note) = match loading {
        // Also if it is disabled: a natively disabled button would lose focus.
        true => (Availability::DisabledFocusable, Some(&loading_label)),
        false => (
            availability(props.disabled, &props.disabled_reason),
            props.disabled_reason.as_ref().filter(|_| props.disabled),
        ),
    };
    let (described, note_element) = description(note, || id);

    let mut attrs = classed("bw-button bw-focusable")
        .attr("data-variant", props.variant.name())
        .attr("data-size", props.size.name())
        .flag("data-loading", loading)
        .attr("type", props.r#type.name().filter(|_| props.href.is_none()))
        .attr("href", &props.href)
        .attr("title", note.filter(|_| !loading).cloned())
        .aria(Aria::new().label(&props.aria_label).busy(loading.then_some(true)))
        .pressable(availability)
        .merge(&described);
    if let Some(onclick) = &props.onclick {
        attrs = attrs.onclick(onclick.clone());
    }
    let attrs = use_link(props.common().over(attrs));
    if props.size == ButtonSize::Icon
        && attrs.get("aria-label").or(attrs.get("aria-labelledby")).is_none()
    {
        dom::report("a <Button> of size Icon shows no text, so it needs an aria_label");
    }

    let icon = |icon: &Option<Html>| {
        icon.as_ref()
            .map(|icon| html! { <span class="bw-button-icon" aria-hidden="true">{ translatable(icon.clone()) }</span> })
    };
    let content = html! {
        <>
            <span class="bw-button-content">{ icon(&props.leading) }{ translatable(props.children.clone()) }{ icon(&props.trailing).unwrap_or_default() }</span>
            if loading {
                <Spinner class="bw-button-spinner" attrs={Attrs::from(Aria::new().hidden(true))} />
            }
            { note_element }
        </>
    };
    let state = ButtonState { disabled: props.disabled, loading };
    let tag = if props.href.is_some() { "a" } else { "button" };
    Part::new(attrs, node, content, state).render(tag, props.render.as_ref())
}
