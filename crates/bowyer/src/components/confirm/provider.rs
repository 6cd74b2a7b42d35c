use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use bowyer_primitives::Change;
use yew::html::Scope;
use yew::platform::pinned::oneshot::{self, Sender};
use yew::prelude::*;

use super::Confirm;
use crate::Tone;
use crate::alert::Alert;
use crate::button::{Button, ButtonVariant};
use crate::dialog::{
    AlertDialog, DialogClose, DialogContent, DialogDescription, DialogFooter, DialogTitle,
};
use crate::support::part::expect_root;
use crate::support::words::{Word, use_words};

#[derive(Default)]
struct Queue {
    /// The first is shown.
    questions: VecDeque<(Confirm, Sender<bool>)>,
    answered: usize,
    is_working: bool,
    error: Option<String>,
    rerender: Callback<()>,
}

/// What [`use_confirm`] returns.
// Weak, since a waiting question's action may hold one.
#[derive(Clone)]
pub struct Confirmer(Weak<RefCell<Queue>>);

impl PartialEq for Confirmer {
    fn eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl Confirmer {
    /// The confirmer for a struct component, from its `ctx.link()`.
    ///
    /// # Panics
    ///
    /// Outside a [`ConfirmProvider`].
    pub fn of<C: BaseComponent>(link: &Scope<C>) -> Self {
        expect_root(link.context(Callback::noop()), "Confirmer::of()", "ConfirmProvider").0
    }

    /// Shows a question, after any that are waiting. The answer is true once it is confirmed and
    /// its action has succeeded. The question is shown whether or not you await the answer.
    pub fn ask(&self, question: Confirm) -> impl Future<Output = bool> + use<> {
        let (sender, answer) = oneshot::channel();
        self.change(|queue| queue.questions.push_back((question, sender)));
        async { answer.await.unwrap_or(false) }
    }

    /// Shows a question, and calls back only if it is confirmed.
    pub fn ask_then(&self, question: Confirm, confirmed: impl FnOnce() + 'static) {
        let answer = self.ask(question);
        yew::platform::spawn_local(async {
            if answer.await {
                confirmed();
            }
        });
    }

    fn change<T>(&self, change: impl FnOnce(&mut Queue) -> T) -> Option<T> {
        let queue = self.0.upgrade()?;
        let result = change(&mut queue.borrow_mut());
        let rerender = queue.borrow().rerender.clone();
        rerender.emit(());
        Some(result)
    }

    /// `number` is that of the question which was shown, so that one gesture answers only one.
    fn answer(&self, number: usize, is_yes: bool) {
        let taken = self.change(|queue| {
            let is_due = queue.answered == number && !queue.is_working;
            let question = is_due.then(|| queue.questions.pop_front())??;
            (queue.answered, queue.error) = (number + 1, None);
            Some(question)
        });
        if let Some((_, sender)) = taken.flatten() {
            let _ = sender.send(is_yes);
        }
    }

    fn confirm(&self, number: usize, question: &Confirm) {
        let Some(action) = &question.action else { return self.answer(number, true) };
        let start = |queue: &mut Queue| {
            queue.error = None;
            queue.answered == number && !std::mem::replace(&mut queue.is_working, true)
        };
        if self.change(start) == Some(true) {
            let (work, this) = (action.emit(()), self.clone());
            yew::platform::spawn_local(async move {
                let error = work.await.err();
                let has_succeeded = error.is_none();
                this.change(|queue| (queue.is_working, queue.error) = (false, error));
                if has_succeeded {
                    this.answer(number, true);
                }
            });
        }
    }
}

/// The props of [`ConfirmProvider`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct ConfirmProviderProps {
    /// The app.
    #[prop_or_default]
    pub children: Html,
}

/// Gives the components inside it [`use_confirm`], and shows their questions.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Delete() -> Html {
///     let confirmer = use_confirm();
///     let onclick = move |_| {
///         let question = Confirm::new("Delete the project?").confirm_label("Delete").danger();
///         confirmer.ask_then(question, || { /* delete it */ });
///     };
///     html! { <Button {onclick}>{ "Delete" }</Button> }
/// }
///
/// let _ = html! { <ConfirmProvider><Delete /></ConfirmProvider> };
/// ```
#[component]
pub fn ConfirmProvider(props: &ConfirmProviderProps) -> Html {
    let confirmer = Confirmer(Rc::downgrade(&use_mut_ref(Queue::default)));
    html! {
        <ContextProvider<Confirmer> context={confirmer}>
            { props.children.clone() }
            <Asking />
        </ContextProvider<Confirmer>>
    }
}

#[component]
fn Asking() -> Html {
    let (confirmer, words, rerender) = (use_confirm(), use_words(), use_force_update());
    // A question that follows another opens afresh, so that focus starts at the safe button and it is read out.
    let shown = use_state_eq(|| 0);
    let queue = confirmer.0.upgrade().unwrap_or_default();
    queue.borrow_mut().rerender = Callback::from(move |()| rerender.force_update());
    let Queue { questions, answered: number, is_working, error, .. } = &*queue.borrow();
    let (number, question) = (*number, questions.front().filter(|_| *number == *shown));
    use_effect_with((number, shown.setter()), |(number, shown)| shown.set(*number));

    let content = question.map(|(question, _)| {
        let (confirmer, asked) = (confirmer.clone(), question.clone());
        let variant = if question.is_dangerous { ButtonVariant::Danger } else { ButtonVariant::Primary };
        html! {
            <key={number}>
                <DialogTitle>{ &question.title }</DialogTitle>
                if let Some(description) = &question.description {
                    <DialogDescription>{ description }</DialogDescription>
                }
                if let Some(error) = error {
                    <Alert tone={Tone::Danger}>{ error }</Alert>
                }
                <DialogFooter>
                    <DialogClose variant={ButtonVariant::Outline} disabled={*is_working}>{ question.cancel_label.clone().unwrap_or(words.get(Word::Cancel)) }</DialogClose>
                    <Button {variant} loading={*is_working} onclick={move |_| confirmer.confirm(number, &asked)}>{ question.confirm_label.clone().unwrap_or(words.get(Word::Confirm)) }</Button>
                </DialogFooter>
            </>
        }
    });
    let onchange = move |_: Change<bool>| confirmer.answer(number, false);
    html! { <AlertDialog open={content.is_some()} {onchange}><DialogContent class="bw-confirm">{ content }</DialogContent></AlertDialog> }
}

/// Asks questions.
///
/// # Panics
///
/// Outside a [`ConfirmProvider`].
#[hook]
pub fn use_confirm() -> Confirmer {
    expect_root(use_context(), "use_confirm()", "ConfirmProvider")
}
