//! How the shell and its canvas talk. Each runs its own copy of the wasm, so that a panic stops only
//! the canvas. The shell writes an attribute on the `<iframe>`, and the canvas sends events to it.

use std::fmt::Debug;

use wasm_bindgen::JsCast;
use web_sys::{CustomEvent, CustomEventInit, Element, Event};

use crate::shortcut::Shortcut;

/// The attribute that holds the canvas's address.
pub(crate) const ADDRESS: &str = "data-bws-address";
/// The attribute that holds how many steps a play may take, while it is paused.
pub(crate) const ALLOWED: &str = "data-bws-allowed";
pub(crate) const MESSAGE: &str = "bws-message";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Message {
    Rendered,
    /// The frame is leaving the canvas for another page.
    Left,
    Panicked(String),
    /// A callback's name, and what it was given.
    Logged(String, String),
    /// A link to another place was followed.
    Followed(String),
    Pressed(Shortcut),
    /// The play has come to this step, which with `true` is the name of those that follow.
    Step(String, bool),
    /// The play is over, with what failed.
    Played(Option<String>),
}

/// The shell's element around this page, if this is its canvas.
pub(crate) fn frame() -> Option<Element> {
    gloo::utils::window().frame_element().ok()?.filter(|frame| frame.has_attribute(ADDRESS))
}

impl Message {
    pub(crate) fn send(&self) {
        let text = match self {
            Self::Rendered => "rendered\n".into(),
            Self::Left => "left\n".into(),
            Self::Panicked(message) => format!("panicked\n{message}"),
            Self::Logged(name, value) => format!("logged\n{name}\n{value}"),
            Self::Followed(href) => format!("followed\n{href}"),
            Self::Pressed(shortcut) => format!("pressed\n{}", *shortcut as usize),
            Self::Step(text, is_name) => {
                format!("{}\n{text}", if *is_name { "named" } else { "step" })
            }
            Self::Played(failure) => format!("played\n{}", failure.as_deref().unwrap_or_default()),
        };
        let init = CustomEventInit::new();
        init.set_detail(&text.into());
        if let (Some(frame), Ok(event)) =
            (frame(), CustomEvent::new_with_event_init_dict(MESSAGE, &init))
        {
            let _ = frame.dispatch_event(&event);
        }
    }

    pub(crate) fn read(event: &Event) -> Option<Self> {
        // It was made in the frame, whose classes are not this window's.
        let text = event.unchecked_ref::<CustomEvent>().detail().as_string()?;
        Some(match text.split_once('\n')? {
            ("rendered", _) => Self::Rendered,
            ("left", _) => Self::Left,
            ("panicked", message) => Self::Panicked(message.into()),
            ("logged", rest) => rest
                .split_once('\n')
                .map(|(name, value)| Self::Logged(name.into(), value.into()))?,
            ("followed", href) => Self::Followed(href.into()),
            ("pressed", index) => Self::Pressed(*Shortcut::ALL.get(index.parse::<usize>().ok()?)?),
            (kind @ ("named" | "step"), text) => Self::Step(text.into(), kind == "named"),
            ("played", failure) => Self::Played((!failure.is_empty()).then(|| failure.into())),
            _ => return None,
        })
    }
}

/// A callback that writes what it is given to the Events panel, as in `onclick={log("onclick")}`.
pub fn log<T: Debug>(name: &'static str) -> impl Fn(T) + Clone {
    move |value| {
        let text = format!("{value:?}");
        // A DOM event prints as layers of wrappers around its class.
        let class = text.split_once("obj: JsValue(").and_then(|(_, rest)| rest.split(')').next());
        Message::Logged(name.into(), class.unwrap_or(&text).into()).send();
    }
}
