use bowyer_primitives::{
    AsyncCallback, dom, translatable, use_announcer, use_effect_on_change, use_id, use_root_effect,
};
use yew::prelude::*;

use super::FieldValue;
use super::watcher::{Occasion, Watcher};
use crate::form::FormErrors;
use crate::support::control::{FieldScope, Wiring};
use crate::support::icon::{self, icon};
use crate::support::orca::announce_change;
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`Field`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct FieldProps {
        /// The label. A checkbox or a switch brings its own.
        #[prop_or_default]
        pub label: Option<Html>,
        /// A hint, which is read out after the label.
        #[prop_or_default]
        pub help: Option<Html>,
        /// The name that its control is submitted under, and that the form's `errors` use.
        #[prop_or_default]
        pub name: Option<AttrValue>,
        /// Marks it, and makes its control required.
        #[prop_or_default]
        pub required: bool,
        /// Returns what is wrong with a value. With `None`, the browser's own checks decide.
        #[prop_or_default]
        pub validate: Option<Callback<FieldValue, Option<AttrValue>>>,
        /// The same, for a check that takes time. It runs once the others pass, and a submit waits for it.
        #[prop_or_default]
        pub validate_async: Option<AsyncCallback<FieldValue, Option<AttrValue>>>,
        /// How long typing must pause before `validate_async` runs.
        #[prop_or(300)]
        pub debounce_ms: u32,
        /// An error of yours, which is shown for as long as you pass it.
        #[prop_or_default]
        pub error: Option<AttrValue>,
        /// The control.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Gives a control a label, help and validation. It shows no error until it is left or its form is
/// submitted, and takes one away as soon as it is mended.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let validate = |field: FieldValue| field.value.contains(' ').then_some("Leave out spaces.".into());
/// let _ = html! {
///     <Field name="handle" label="Handle" help="Others see this." required=true {validate}>
///         <Input />
///     </Field>
/// };
/// ```
#[component]
pub fn Field(props: &FieldProps) -> Html {
    use_sheet(&sheets::FIELD);
    let (id, node, announcer, rerender) =
        (use_id(), use_part_ref(props.common()), use_announcer(), use_force_update());
    let watcher = use_ref(|| Watcher::new(rerender));
    watcher.node.replace(node.clone());
    watcher.validator.replace(props.validate.clone());
    watcher.inquiry.borrow_mut().validator =
        props.validate_async.clone().map(|validator| (validator, props.debounce_ms));
    let checking = use_words().get(Word::Checking);
    watcher.pending_label.replace(checking.clone());
    let pending = watcher.is_pending.get().then_some(checking);
    let listening = watcher.clone();
    use_root_effect(&node, move |root| listening.listen(root));

    let label_for = use_state_eq(|| Some(AttrValue::from(id.part("control"))));
    let checked = watcher.clone();
    let report = use_callback(label_for.setter(), move |control, label_for| {
        label_for.set(control);
        checked.check_soon();
    });

    // The server judged an earlier value, so its error goes with the first edit.
    let server = use_context::<FormErrors>();
    let outdated = use_state_eq(|| None::<FormErrors>);
    let dismiss = use_callback((outdated.setter(), server.clone()), |(), (outdated, server)| {
        outdated.set(server.clone());
    });
    watcher.onreset.replace(dismiss.clone());
    let from_server = server
        .filter(|server| outdated.as_ref() != Some(server))
        .and_then(|server| server.get(props.name.as_ref()?).cloned());
    let finding = watcher.finding.borrow().clone();
    let error = props.error.clone().or(finding.clone().map(|(message, _)| message)).or(from_server);

    // After a submit, the form speaks for all its fields.
    let news = props.error.clone().or(finding
        .filter(|(_, occasion)| *occasion == Occasion::Blur)
        .map(|(message, _)| message));
    let field = node.clone();
    use_effect_on_change(news, move |news| {
        if let (Some(news), Some(field)) = (news, field.cast()) {
            let label =
                dom::find_all(&field, "label").next().map(|label| dom::label_of(&label) + ": ");
            announce_change(announcer, &field, &(label.unwrap_or_default() + news));
        }
    });

    let [label_id, help_id, error_id] = ["label", "help", "error"].map(|part| id.part(part));
    let described_by = Vec::from_iter(
        error
            .as_ref()
            .or(pending.as_ref())
            .map(|_| error_id.as_str())
            .into_iter()
            .chain(props.help.as_ref().map(|_| help_id.as_str())),
    );
    let wiring = Wiring {
        control: id.part("control"),
        label: props.label.as_ref().map(|_| label_id.clone()),
        described_by: (!described_by.is_empty()).then(|| described_by.join(" ").into()),
        name: props.name.clone(),
        invalid: error.as_ref().map(|_| true).or(watcher.sounds_invalid.get().then_some(false)),
        required: props.required,
        report,
    };
    let group = use_context::<FieldScope>().and_then(|outer| outer.group);
    let (scope, field) = (FieldScope { field: Some(wiring), group }, node.clone());
    let attrs = classed("bw-field")
        .flag("data-invalid", error.is_some())
        .attr("data-name", &props.name)
        .oninput(move |edit: InputEvent| {
            if field.cast().is_some_and(|field| !dom::is_from_layer_within(&field, &edit)) {
                dismiss.emit(());
            }
        })
        .onfocusout(move |_| watcher.focus_out());
    let content = html! {
        <>
            if let Some(label) = &props.label {
                <label class="bw-field-label" id={label_id} for={&*label_for}>
                    { translatable(label.clone()) }
                    if props.required {
                        <span class="bw-field-required" aria-hidden="true">{ "*" }</span>
                    }
                </label>
            }
            <ContextProvider<FieldScope> context={scope}>{ translatable(props.children.clone()) }</ContextProvider<FieldScope>>
            if let Some(error) = error {
                <p class="bw-field-error" id={error_id}>{ icon(icon::WARNING) }{ translatable(error) }</p>
            } else if let Some(pending) = pending {
                <p class="bw-field-pending" id={error_id}>{ translatable(pending) }</p>
            }
            if let Some(help) = &props.help {
                <p class="bw-field-help" id={help_id}>{ translatable(help.clone()) }</p>
            }
        </>
    };
    props.common().over(attrs).into_element("div", node, content)
}
