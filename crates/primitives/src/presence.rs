use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::{Attrs, dom};

/// Whether showing and hiding wait for CSS.
///
/// These are constants and not an enum, so that an app links only the one that it names.
#[derive(Clone, Copy, Debug, Default)]
pub struct Transition(Option<Wait>);

type Wait = fn(&Element, Callback<()>);

impl Transition {
    /// Shows and hides at once.
    pub const NONE: Self = Self(None);

    /// The element has `data-entering` or `data-leaving` until its CSS animations and
    /// transitions end, and is hidden only then.
    pub const CSS: Self = Self(Some(dom::after_animations));
}

impl PartialEq for Transition {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_some() == other.0.is_some()
    }
}

/// Keeps an element on the page while it animates out.
///
/// In a function component, call [`use_presence`]. Elsewhere, call [`show`](Self::show) before
/// each render and [`rendered`](Self::rendered) after it.
#[derive(Debug, Default)]
pub struct Presence {
    shown: bool,
    moving: Option<Movement>,
}

#[derive(Debug)]
struct Movement {
    wait: Option<Wait>,
    /// The waiting task holds a clone until the animations end.
    running: Rc<()>,
}

impl Presence {
    /// An element at rest.
    pub fn new(shown: bool) -> Self {
        Self { shown, moving: None }
    }

    /// Says whether the element should be shown. A change starts a transition.
    pub fn show(&mut self, shown: bool, transition: Transition) {
        if std::mem::replace(&mut self.shown, shown) != shown {
            self.moving =
                transition.0.map(|wait| Movement { wait: Some(wait), running: Rc::default() });
        }
        self.moving
            .take_if(|moving| moving.wait.is_none() && Rc::strong_count(&moving.running) == 1);
    }

    /// Starts waiting for a transition that was just rendered. `rerender` is called at its end.
    pub fn rendered(&mut self, element: &Element, rerender: Callback<()>) {
        let Some(moving) = &mut self.moving else { return };
        let Some(wait) = moving.wait.take() else { return };
        let running = std::cell::Cell::new(Some(moving.running.clone()));
        let finish = move |()| {
            running.take();
            rerender.emit(());
        };
        wait(element, finish.into());
    }

    /// Whether the element is shown or still leaving.
    pub fn is_present(&self) -> bool {
        self.shown || self.moving.is_some()
    }

    /// `data-entering` or `data-leaving`, while one applies.
    pub fn attrs(&self) -> Attrs {
        Attrs::new()
            .flag(if self.shown { "data-entering" } else { "data-leaving" }, self.moving.is_some())
    }
}

/// What [`use_presence`] returns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct UsePresenceHandle {
    /// For the element: `data-entering` or `data-leaving` while it moves, and `inert` once it is not shown.
    pub attrs: Attrs,
    /// Whether it is shown or still leaving, and so must be rendered.
    pub is_present: bool,
}

/// Keeps an element rendered until the CSS animations that take it away have ended.
///
/// ```
/// use bowyer_primitives::{AnyElement, use_last_shown, use_presence};
/// use yew::prelude::*;
///
/// #[derive(PartialEq, Properties)]
/// struct Props { message: Option<AttrValue> }
///
/// #[component]
/// fn Banner(props: &Props) -> Html {
///     let (node, shown) = (use_node_ref(), props.message.is_some());
///     let presence = use_presence(&node, shown);
///     let message = use_last_shown(shown, props.message.clone());
///     html! {
///         if presence.is_present {
///             <AnyElement class="banner" attrs={presence.attrs} node_ref={node}>{ message }</AnyElement>
///         }
///     }
/// }
/// ```
#[hook]
pub fn use_presence(node: &NodeRef, shown: bool) -> UsePresenceHandle {
    use_presence_around(node, shown, |_, _| ())
}

/// `prepare` runs after each render, before the animations are waited for. It is given the element
/// and whether that is present.
#[hook]
pub(crate) fn use_presence_around<F>(node: &NodeRef, shown: bool, prepare: F) -> UsePresenceHandle
where
    F: FnOnce(&Element, bool) + 'static,
{
    let (presence, rerender) = (use_mut_ref(|| Presence::new(shown)), use_force_update());
    presence.borrow_mut().show(shown, Transition::CSS);
    let (attrs, is_present) = (presence.borrow().attrs(), presence.borrow().is_present());
    let node = node.clone();
    use_effect(move || {
        if let Some(element) = node.cast() {
            prepare(&element, is_present);
            presence.borrow_mut().rendered(&element, (move |()| rerender.force_update()).into());
        }
    });
    UsePresenceHandle { attrs: attrs.flag("inert", is_present && !shown), is_present }
}

/// `content` while `shown`, and afterwards what it was when last shown. So what animates out keeps
/// its look, though the state that it was made from has gone.
#[hook]
pub fn use_last_shown<T>(shown: bool, content: T) -> T
where
    T: Clone + 'static,
{
    let last = use_mut_ref(|| content.clone());
    if shown {
        last.replace(content);
    }
    last.borrow().clone()
}
