use std::any::Any;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;
use yew::virtual_dom::{self, ListenerKind};

use super::Attrs;
use crate::dom;

#[derive(Clone)]
pub(super) struct Listener {
    /// As Yew names it, such as `onclick`, or the DOM's name for one from [`Attrs::on`].
    name: &'static str,
    /// A function, since cloning Yew's enum takes a branch for each of its many variants.
    kind: fn(&'static str) -> ListenerKind,
    /// Whether a prevented default skips it.
    pub(super) yields: bool,
    callback: Rc<dyn AnyCallback>,
    /// Its element, if it ignores what happens in a layer inside that.
    pub(super) pressable: Option<NodeRef>,
}

impl Listener {
    pub(super) fn is_for_click(&self) -> bool {
        matches!((self.kind)(self.name), ListenerKind::onclick)
    }

    pub(super) fn into_yew(self) -> Rc<dyn virtual_dom::Listener> {
        Rc::new(self)
    }
}

impl PartialEq for Listener {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.yields == other.yields && self.callback.is(&*other.callback)
    }
}

impl virtual_dom::Listener for Listener {
    fn kind(&self) -> ListenerKind {
        (self.kind)(self.name)
    }

    fn handle(&self, event: Event) {
        let element = self.pressable.as_ref().and_then(NodeRef::cast);
        let is_foreign = element.is_some_and(|element| dom::is_from_layer_within(&element, &event));
        if !(is_foreign || self.yields && event.default_prevented()) {
            self.callback.call(event);
        }
    }

    // As in Yew, so that ours share its one listener per event and keep their order.
    fn passive(&self) -> bool {
        matches!(
            self.kind(),
            ListenerKind::onscroll | ListenerKind::ontouchmove | ListenerKind::ontouchstart
        )
    }
}

trait AnyCallback: Any {
    fn call(&self, event: Event);
    fn is(&self, other: &dyn AnyCallback) -> bool;
}

impl<E: JsCast + 'static> AnyCallback for Callback<E> {
    fn call(&self, event: Event) {
        self.emit(event.unchecked_into());
    }

    fn is(&self, other: &dyn AnyCallback) -> bool {
        (other as &dyn Any).downcast_ref() == Some(self)
    }
}

impl Attrs {
    fn listen<E: JsCast + 'static>(
        mut self,
        name: &'static str,
        kind: fn(&'static str) -> ListenerKind,
        callback: Callback<E>,
    ) -> Self {
        let callback = Rc::new(callback);
        self.listeners.push(Listener { name, kind, yields: false, callback, pressable: None });
        self
    }
}

macro_rules! listeners {
    ($($event:ident: $($name:ident)*;)*) => {
        impl Attrs {
            /// Listens for any event by its DOM name, such as `"scrollend"` or one of your own.
            pub fn on(self, event: &'static str, callback: impl Into<Callback<Event>>) -> Self {
                let kind = |event: &'static str| {
                    let known = [$($(ListenerKind::$name,)*)*].into_iter().find(|kind| kind.type_name() == event);
                    known.unwrap_or(ListenerKind::other(event.into()))
                };
                self.listen(event, kind, callback.into())
            }

            $($(
                #[doc = concat!("Adds an `", stringify!($name), "` listener.")]
                pub fn $name(self, callback: impl Into<Callback<$event>>) -> Self {
                    self.listen(stringify!($name), |_| ListenerKind::$name, callback.into())
                }
            )*)*
        }
    };
}

listeners! {
    MouseEvent: onauxclick onclick oncontextmenu ondblclick onmousedown onmouseenter
        onmouseleave onmousemove onmouseout onmouseover onmouseup;
    KeyboardEvent: onkeydown onkeypress onkeyup;
    FocusEvent: onblur onfocus onfocusin onfocusout;
    InputEvent: oninput;
    SubmitEvent: onsubmit;
    WheelEvent: onwheel;
    PointerEvent: ongotpointercapture onlostpointercapture onpointercancel onpointerdown
        onpointerenter onpointerleave onpointermove onpointerout onpointerover onpointerup;
    TouchEvent: ontouchcancel ontouchend ontouchmove ontouchstart;
    DragEvent: ondrag ondragend ondragenter ondragleave ondragover ondragstart ondrop;
    AnimationEvent: onanimationend onanimationstart;
    TransitionEvent: ontransitionend;
    Event: oncancel onchange onclose oncopy oncut onerror oninvalid onload onpaste onreset
        onscroll onselect ontoggle;
}
