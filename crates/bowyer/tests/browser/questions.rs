//! Confirmations, and toasts that wait for work.

use std::cell::RefCell;
use std::rc::Rc;

use yew::platform::pinned::oneshot;

use crate::page::*;

#[derive(PartialEq, Properties)]
struct Props {
    act: Callback<(Confirmer, Toaster)>,
}

/// A struct component, which has no hooks.
struct Actor;

impl Component for Actor {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let handles = (Confirmer::of(ctx.link()), Toaster::of(ctx.link()));
        html! { <Button onclick={ctx.props().act.reform(move |_| handles.clone())}>{ "Act" }</Button> }
    }
}

async fn acting(act: impl Fn((Confirmer, Toaster)) + 'static) -> Page {
    let page = Page::show(
        html! { <ToastProvider><ConfirmProvider><Actor {act} /></ConfirmProvider></ToastProvider> },
    )
    .await;
    focus(&page.get("button", "Act")).await;
    click(&active()).await;
    page
}

#[wasm_bindgen_test]
async fn questions_are_asked_in_turn_and_focus_comes_back() {
    let log = Log::default();
    let answers = log.clone();
    let page = acting(move |(confirmer, _)| {
        for title in ["One?", "Two?"] {
            let (answer, log) = (confirmer.ask(Confirm::new(title)), answers.clone());
            yew::platform::spawn_local(
                async move { log.push(format!("{title} {}", answer.await)) },
            );
        }
    })
    .await;
    page.get("alertdialog", "One?");
    assert_eq!(focused(), "Cancel");
    click(&page.get("button", "Confirm")).await;
    until("the second is asked", || {
        page.names("dialog[data-open]") == "Two?" && focused() == "Cancel"
    })
    .await;
    press("Escape").await;
    until("focus is back", || focused() == "Act").await;
    assert_eq!(log.take(), "One? true; Two? false");
}

#[wasm_bindgen_test]
async fn an_action_holds_the_dialog_shows_its_error_and_can_be_tried_again() {
    let (log, running) = (Log::default(), Rc::new(RefCell::new(Vec::new())));
    let (done, started) = (log.clone(), running.clone());
    let page = acting(move |(confirmer, _)| {
        let (done, started) = (done.clone(), started.clone());
        let action = move || {
            let (finish, outcome) = oneshot::channel::<Result<(), &str>>();
            started.borrow_mut().push(finish);
            async { outcome.await.unwrap() }
        };
        confirmer.ask_then(Confirm::new("Sure?").action(action), move || done.push("done"));
    })
    .await;
    for (outcome, logged) in [(Err("<b>Offline</b>"), ""), (Ok(()), "done")] {
        for _ in 0..2 {
            click(&page.get("button", "Confirm")).await;
        }
        press("Escape").await;
        assert_eq!(
            (page.names("dialog[data-open]").as_str(), running.borrow().len()),
            ("Sure?", 1)
        );
        running.take().remove(0).send(outcome).unwrap();
        settle().await;
        assert_eq!(log.take(), logged);
        if let Err(error) = outcome {
            assert!(name(&page.css(".bw-alert")).ends_with(error));
        }
    }
    assert_eq!(page.names("dialog[data-open]"), "");
}

#[wasm_bindgen_test]
async fn a_toast_follows_its_future_also_after_it_was_dismissed() {
    for dismisses in [false, true] {
        let (finish, outcome) = oneshot::channel::<()>();
        let outcome = RefCell::new(Some(outcome));
        let page = acting(move |(_, toaster)| {
            let outcome = outcome.take().unwrap();
            toaster.follow(Toast::new("Saving"), async {
                outcome.await.map(|()| Toast::new("Saved")).unwrap()
            });
        })
        .await;
        until_announced("Saving").await;
        if dismisses {
            click(&page.get("button", "Dismiss")).await;
        }
        finish.send(()).unwrap();
        until_announced("Saved").await;
        until("one toast is left", || page.names(".bw-toast-title") == "Saved").await;
    }
}
