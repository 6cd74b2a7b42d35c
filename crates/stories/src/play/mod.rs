//! A play acts on a story as a user would, and says what should follow.
//!
//! ```
//! use bowyer_stories::play::{Played, User, role};
//! use bowyer_stories::story;
//! use yew::prelude::*;
//!
//! #[story(Greeting, play = greet)]
//! fn basic() -> Html {
//!     html! { <button>{ "Hello" }</button> }
//! }
//!
//! async fn greet(user: User) -> Played {
//!     user.step("Reach the button");
//!     user.press("Tab").await?;
//!     user.expect(role("button", "Hello").focused()).await
//! }
//! ```
//!
//! In the gallery, a script imitates the keys and clicks. Under `bowyer-test`, they are real.

mod query;
mod user;

use std::pin::Pin;

use bowyer::primitives::Task;
pub use query::{Query, label, role, text};
pub use user::{PlayError, Played, User};
use yew::prelude::*;

use crate::address::Address;
use crate::channel::Message;
use crate::target::Target;

#[doc(hidden)]
pub type Playing = Pin<Box<dyn Future<Output = Played>>>;

/// Runs the story's play if the address asks for it. A test runner also hears of a story that has none.
#[hook]
pub(crate) fn use_play(target: &Option<Target>, address: &Address) {
    let story = if let Some(Target::Story(story)) = target { Some(story.clone()) } else { None };
    let [wanted, run] = ["play", "run"].map(|name| address.get(name).map(String::from));
    use_effect_with(
        (story, wanted.filter(|wanted| wanted != "false"), run),
        |(story, wanted, run)| {
            let play =
                story.as_ref().and_then(|story| story.definition.play).filter(|_| wanted.is_some());
            let (user, run) = (
                User { is_real: wanted.as_deref() == Some("real") },
                run.clone().unwrap_or_default(),
            );
            let task = Task::after(0, async move {
                user::start();
                let failure = match play {
                    Some(play) => play(user).await.err().map(|error| error.to_string()),
                    None => None,
                };
                user::finish(&run, failure.as_deref());
                play.inspect(|_| Message::Played(failure).send());
            });
            move || drop(task)
        },
    );
}
