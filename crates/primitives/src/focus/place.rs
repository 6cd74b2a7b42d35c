use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;

use crate::dom::{self, Listener};

/// Asks the rescues around an element for their fallbacks. Bubbling gives them in order.
const SURVEY: &str = "bowyer:focus-survey";

type Fallback = Box<dyn Fn() -> bool>;

thread_local! {
    /// `None` between surveys, when another copy of Bowyer on the page may be making one.
    static GATHERED: RefCell<Option<Vec<Fallback>>> = const { RefCell::new(None) };
}

/// Focuses an element, and says whether that worked: the one sure test of whether it can.
pub fn try_focus(element: &Element) -> bool {
    dom::focus(element);
    dom::has_focus_within(element) && dom::is_usable(element)
}

/// An element for focus to return to, with the fallbacks for when it has gone.
#[derive(Clone)]
pub struct Place {
    element: Element,
    fallbacks: Rc<[Fallback]>,
}

impl Place {
    /// Notes an element while it is still on the page.
    pub fn of(element: &Element) -> Self {
        GATHERED.set(Some(Vec::new()));
        dom::send(element, SURVEY);
        Self { element: element.clone(), fallbacks: GATHERED.take().unwrap_or_default().into() }
    }

    /// The element.
    pub fn element(&self) -> &Element {
        &self.element
    }

    /// Focuses the element or a fallback, and says whether any took focus.
    pub fn restore(&self) -> bool {
        try_focus(&self.element) || self.fallbacks.iter().any(|fallback| fallback())
    }
}

/// Says where focus goes when it is lost inside an element, for as long as this is kept.
///
/// ```no_run
/// use bowyer_primitives::focus::{Rescue, try_focus};
/// use web_sys::Element;
///
/// fn guard(tags: &Element, field: Element) -> Rescue {
///     Rescue::new(tags, move |_focused| {
///         let field = field.clone();
///         move || try_focus(&field)
///     })
/// }
/// ```
#[must_use]
pub struct Rescue {
    _survey: Listener,
}

impl Rescue {
    pub(super) fn listen(element: &Element, plan: Box<dyn Fn(&Element) -> Fallback>) -> Self {
        let answer = move |survey: &web_sys::Event| {
            if let Some(focused) =
                dom::target(survey).filter(|_| GATHERED.with_borrow(Option::is_some))
            {
                let fallback = plan(&focused);
                GATHERED
                    .with_borrow_mut(|gathered| gathered.as_mut().map(|all| all.push(fallback)));
            }
        };
        Self { _survey: Listener::new(element, &[SURVEY], answer) }
    }
}
