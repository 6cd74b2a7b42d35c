use std::rc::Rc;

use bowyer_primitives::{AsyncCallback, dom, translatable, use_announcer};
use web_sys::Element;
use yew::prelude::*;

use super::checks::lead_to_errors;
use super::sender::{Sender, Shown};
use super::{FormErrors, Submission};
use crate::support::control::{ANSWERED, Submitting};
use crate::support::icon::{self, icon};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`Form`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct FormProps {
        /// Called when it is submitted and valid. Without this, the browser sends it to its `action`.
        #[prop_or_default]
        pub onsubmit: Option<Callback<Submission>>,
        /// The same, for work that takes time. The submit button shows that it is loading, repeats are
        /// ignored, and the errors that it returns are shown.
        #[prop_or_default]
        pub onsubmit_async: Option<AsyncCallback<Submission, Result<(), FormErrors>>>,
        /// What a server found wrong. Each error is shown until its field is edited.
        #[prop_or_default]
        pub errors: FormErrors,
        /// What is announced when a submit fails, given the number of fields with an error.
        #[prop_or_default]
        pub invalid_label: Option<Callback<usize, String>>,
        /// The fields and buttons.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A form that checks its fields on submit, and moves focus to the first with an error.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Form onsubmit={|form: Submission| println!("{:?}", form.get("email"))}>
///         <Field name="email" label="Email" required=true><Input r#type={InputType::Email} /></Field>
///         <Button r#type={ButtonType::Submit}>{ "Subscribe" }</Button>
///     </Form>
/// };
/// ```
#[component]
pub fn Form(props: &FormProps) -> Html {
    use_sheet(&sheets::FORM);
    let (words, node, announcer, rerender) =
        (use_words(), use_part_ref(props.common()), use_announcer(), use_force_update());
    let state = use_ref(Default::default);
    let sender = Rc::new(Sender {
        state,
        form: node.clone(),
        onsubmit: props.onsubmit.clone(),
        onsubmit_async: props.onsubmit_async.clone(),
        words: words.clone(),
        rerender,
    });
    let Shown { failures, errors, general, submitting } = sender.shown(&props.errors);

    let label = props.invalid_label.clone().unwrap_or_else(|| {
        Callback::from(move |count| words.count(Word::FieldsNeedAttention, count))
    });
    let led = sender.clone();
    use_effect_with((failures, errors.clone()), move |_| {
        if let Some(form) = led.form.cast::<Element>() {
            // Until this runs, the browser's own checks guard the form.
            dom::set_attribute(&form, "novalidate", Some(""));
            if led.awaits_answer() && lead_to_errors(&form, announcer, label) {
                led.stop_awaiting();
            }
        }
    });

    let on = |handle: fn(&Sender, &Event)| {
        let sender = sender.clone();
        Callback::from(move |event: Event| handle(&sender, &event))
    };
    let attrs = classed("bw-form")
        .flag("data-submitting", submitting.is_some())
        .onsubmit(on(Sender::submit).reform(Event::from))
        .oninput(on(Sender::release).reform(Event::from))
        .onreset(on(Sender::reset))
        .on(ANSWERED, on(Sender::resume));
    let content = html! {
        <>
            if let Some(general) = general {
                <p class="bw-form-error">{ icon(icon::DANGER) }<span>{ translatable(general) }</span></p>
            }
            <ContextProvider<FormErrors> context={errors}>
                <ContextProvider<Option<Submitting>> context={submitting}>{ translatable(props.children.clone()) }</ContextProvider<Option<Submitting>>>
            </ContextProvider<FormErrors>>
        </>
    };
    props.common().over(attrs).into_element("form", node, content)
}
