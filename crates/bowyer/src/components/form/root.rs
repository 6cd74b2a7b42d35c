use bowyer_primitives::focus::after_rescue;
use bowyer_primitives::{Announcer, dom, reveal, translatable, use_announcer};
use wasm_bindgen::JsCast;
use web_sys::{Element, FormData, HtmlInputElement};
use yew::prelude::*;

use super::FormErrors;
use crate::support::control::{VALIDATE, controls_of, field_of, form_of_field};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

/// What a valid [`Form`] holds when it is submitted.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Submission {
    /// The browser's own record, with any files, ready to be a request's body.
    pub data: FormData,
}

impl Submission {
    /// The first value under a name.
    pub fn get(&self, name: &str) -> Option<String> {
        self.data.get(name).as_string()
    }

    /// Every value under a name.
    pub fn all(&self, name: &str) -> Vec<String> {
        self.data.get_all(name).iter().filter_map(|value| value.as_string()).collect()
    }
}

part_props! {
    /// The props of [`Form`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct FormProps {
        /// Called when it is submitted and valid. Without this, the browser sends it to its `action`.
        #[prop_or_default]
        pub onsubmit: Option<Callback<Submission>>,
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
    let words = use_words();
    let invalid_label = props.invalid_label.clone().unwrap_or_else(|| {
        Callback::from(move |count| words.count(Word::FieldsNeedAttention, count))
    });
    use_sheet(&sheets::FORM);
    let (node, announcer) = (use_part_ref(props.common()), use_announcer());
    let failures = use_state(|| 0_u32);
    let awaits_answer = use_mut_ref(|| false);

    let (form, awaited, label) = (node.clone(), awaits_answer.clone(), invalid_label.clone());
    use_effect_with((*failures, props.errors.clone()), move |_| {
        if let Some(form) = form.cast::<Element>() {
            // Until this runs, the browser's own checks guard the form.
            dom::set_attribute(&form, "novalidate", Some(""));
            if *awaited.borrow() && lead_to_errors(&form, announcer, label) {
                awaited.replace(false);
            }
        }
    });

    let (form, onsubmit) = (node.clone(), props.onsubmit.clone());
    let attrs = classed("bw-form").onsubmit(move |submit: SubmitEvent| {
        let Some(form) =
            form.cast::<Element>().filter(|form| dom::target(&submit).as_ref() == Some(form))
        else {
            return;
        };
        let submitter = submit.submitter();
        let unchecked =
            submitter.as_ref().is_some_and(|button| button.has_attribute("formnovalidate"));
        awaits_answer.replace(true);
        if !unchecked && !is_valid(&form) {
            submit.prevent_default();
            failures.set(failures.wrapping_add(1));
        } else if let (Some(onsubmit), Ok(data)) =
            (&onsubmit, FormData::new_with_form(form.unchecked_ref()))
        {
            submit.prevent_default();
            if let Some((name, button)) =
                submitter.and_then(|button| Some((button.get_attribute("name")?, button)))
            {
                let _ =
                    data.append_with_str(&name, &button.get_attribute("value").unwrap_or_default());
            }
            onsubmit.emit(Submission { data });
        }
    });
    let content = html! { <ContextProvider<FormErrors> context={&props.errors}>{ translatable(props.children.clone()) }</ContextProvider<FormErrors>> };
    props.common().over(attrs).into_element("form", node, content)
}

const INVALID_CONTROL: &str = ":invalid:not(form, fieldset)";

/// A form's controls need not be inside it, and those inside may be another form's.
fn is_valid(form: &Element) -> bool {
    dom::send(form, VALIDATE);
    !dom::find_in(&dom::root(form), INVALID_CONTROL)
        .any(|control| dom::form_of(&control).as_ref() == Some(form))
}

/// The form's fields that show an error, and its invalid controls that have no field to show one.
fn errors_of(form: &Element) -> Vec<Element> {
    let found =
        dom::find_in(&dom::root(form), &[".bw-field[data-invalid], ", INVALID_CONTROL].concat());
    let owner = |error: &Element| match field_of(error) {
        Some(field) if field == *error => form_of_field(&field),
        Some(_) => None,
        None => dom::form_of(error),
    };
    found.filter(|error| owner(error).as_ref() == Some(form)).collect()
}

fn focus_error(error: &Element) {
    if !error.has_attribute("data-invalid") {
        // It has no field to show its error, so the browser does.
        error.unchecked_ref::<HtmlInputElement>().report_validity();
        return;
    }
    let checked = controls_of(error).find(|control| dom::matches(control, "[type=radio]:checked"));
    let is_control =
        |stop: &Element| !dom::matches(stop, ":is(.bw-field-label, .bw-choice-label) *");
    dom::focus_any(
        &checked.or_else(|| dom::tabbable(error).find(is_control)).unwrap_or(error.clone()),
    );
    dom::scroll_into_view(error);
}

/// Moves focus to the first error, and says whether there is one.
fn lead_to_errors(form: &Element, announcer: Announcer, label: Callback<usize, String>) -> bool {
    let errors = errors_of(form);
    let Some(first) = errors.first().cloned() else { return false };
    reveal(&first);
    after_rescue(move || focus_error(&first));
    announcer.assertive(&label.emit(errors.len()));
    true
}
