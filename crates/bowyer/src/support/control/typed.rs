//! A text input that stands for a number or a date.
//!
//! While someone types, it shows their *draft*, and its value is whatever the draft means. When they
//! leave, a draft that makes sense gives way to the value's own spelling. Any other stays, as an error.

use std::cell::RefCell;
use std::fmt::Display;
use std::rc::Rc;

use bowyer_primitives::{
    Attrs, Availability, Change, Reason, UseControllableHandle, dom, use_controllable,
    use_form_reset,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{Control, use_text};
use crate::OptionProp;

#[derive(Clone, Debug, PartialEq)]
enum Problem {
    Unreadable(String),
    OutOfRange(String),
}

/// How a value is written and read.
pub(crate) trait Notation<T> {
    fn write(&self, value: T) -> String;
    fn read(&self, text: &str) -> Result<T, String>;
    /// Why a value is not allowed.
    fn refusal(&self, value: T) -> Option<String>;
}

fn meaning<T: Copy>(notation: &dyn Notation<T>, text: &str) -> Result<Option<T>, Problem> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    let value = notation.read(text).map_err(Problem::Unreadable)?;
    notation.refusal(value).map_or(Ok(Some(value)), |refusal| Err(Problem::OutOfRange(refusal)))
}

/// The `value`, `default_value` and `onchange` props.
pub(crate) type Given<'a, T> = (OptionProp<T>, OptionProp<T>, &'a Callback<Change<Option<T>>>);

struct Draft<T> {
    text: AttrValue,
    /// The values that it has stood for. Any other comes from the owner, and ends it.
    meant: Vec<Option<T>>,
}

#[derive(Clone)]
pub(crate) struct Typed<T> {
    pub(crate) value: UseControllableHandle<Option<T>>,
    draft: Rc<RefCell<Option<Draft<T>>>>,
    notation: Rc<dyn Notation<T>>,
    hidden: NodeRef,
    rerender: UseForceUpdateHandle,
}

impl<T: Copy + PartialEq> Typed<T> {
    /// What is shown at this moment, even if it is out of range.
    pub(crate) fn shown(&self) -> Option<T> {
        match &*self.draft.borrow() {
            Some(draft) => self.notation.read(&draft.text).ok(),
            None => self.value.current(),
        }
    }

    /// Takes a value that was not typed. Fields and forms hear of it as of an edit.
    pub(crate) fn choose(&self, value: Option<T>, reason: Reason) {
        self.draft.take();
        self.rerender.force_update();
        self.value.set(value, reason);
        let hidden = self.hidden.clone();
        dom::after_render(move || _ = hidden.cast().inspect(dom::send_edit));
    }

    fn edit(&self, text: AttrValue) {
        let value = meaning(&*self.notation, &text).ok().flatten();
        let mut meant = self.draft.take().map_or(vec![self.value.current()], |draft| draft.meant);
        meant.push(value);
        self.draft.replace(Some(Draft { text, meant }));
        self.rerender.force_update();
        self.value.set(value, Reason::Input);
    }

    fn finish(&self) {
        let finished =
            self.draft.borrow_mut().take_if(|draft| meaning(&*self.notation, &draft.text).is_ok());
        if finished.is_some() {
            self.rerender.force_update();
        }
    }
}

/// The state, the attributes of the text input, and a hidden input that submits the value as `Display` writes it.
#[hook]
pub(crate) fn use_typed<T>(
    node: &NodeRef,
    control: &Control,
    given: Given<'_, T>,
    notation: Rc<dyn Notation<T>>,
) -> (Typed<T>, Attrs, Html)
where
    T: Copy + PartialEq + Display + 'static,
{
    let (value, default, onchange) = given;
    let value = use_controllable(value.given(), default.value(), onchange.clone());
    let typed = Typed {
        value,
        draft: use_mut_ref(|| None),
        notation,
        hidden: use_node_ref(),
        rerender: use_force_update(),
    };
    typed.draft.borrow_mut().take_if(|draft| !draft.meant.contains(&typed.value));
    let draft = typed.draft.borrow().as_ref().map(|draft| draft.text.clone());
    let write = |value: Option<T>| {
        AttrValue::from(value.map(|value| typed.notation.write(value)).unwrap_or_default())
    };
    let problem = match &draft {
        Some(text) => meaning(&*typed.notation, text).err(),
        None => {
            typed.value.and_then(|value| typed.notation.refusal(value)).map(Problem::OutOfRange)
        }
    };
    let (broken, message) = match problem {
        Some(Problem::Unreadable(message)) => (Some("type"), message),
        Some(Problem::OutOfRange(message)) => (Some("range"), message),
        None => (None, String::new()),
    };
    use_effect_with((node.clone(), message), |(node, message)| {
        node.cast::<HtmlInputElement>().inspect(|input| input.set_custom_validity(message));
    });

    let (edited, reset, left, entered) =
        (typed.clone(), typed.clone(), typed.clone(), typed.clone());
    let onedit = Callback::from(move |change: Change<AttrValue>| {
        if change.reason != Reason::Reset {
            edited.edit(change.value);
        }
    });
    let text = use_text(
        node,
        &Some(draft.unwrap_or_else(|| write(*typed.value))),
        &write(default.value()),
        &onedit,
        control.availability,
    );
    use_form_reset(
        node,
        Callback::from(move |()| {
            reset.draft.take();
            reset.rerender.force_update();
            reset.value.set(default.value(), Reason::Reset);
        }),
    );
    // NaN, which differs from itself, is no value.
    let submitted = typed
        .shown()
        .filter(|value| value.eq(value))
        .map(|value| value.to_string())
        .unwrap_or_default();
    let attrs = (control.native("bw-input bw-input-box").without("name"))
        .attr("type", "text")
        .attr("autocomplete", "off")
        .attr("spellcheck", "false")
        .attr("data-value", submitted.clone())
        .attr("data-broken", broken)
        .merge(&text)
        .onblur(move |_| left.finish())
        .onkeydown(move |key: KeyboardEvent| {
            if key.key() == "Enter" && !dom::is_composing(&key) {
                entered.finish();
            }
        });
    let hidden = html! {
        <input ref={&typed.hidden} type="hidden" name={&control.name} form={&control.form} value={submitted}
            disabled={control.availability != Availability::Enabled} data-bw-not-the-value="" />
    };
    (typed, attrs, hidden)
}
