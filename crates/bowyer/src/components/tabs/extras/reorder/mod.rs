mod drag;
mod keys;
mod mover;
mod pointer;
mod slots;

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{dom, use_announcer};
use web_sys::Element;
use yew::prelude::*;

use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::tabs::parts::context::{use_list_effect, use_store};
use crate::tabs::state::store::Signal;
use mover::Mover;
pub use mover::{TabMove, TabMoved, TabReorderProps};

/// Lets people reorder the tabs: by dragging, by holding and then dragging on a touch screen, and
/// by Ctrl or ⌘ with Shift and an arrow key. Escape takes a move back. It draws nothing, and can
/// be anywhere in [`Tabs`](crate::tabs::Tabs).
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Files() -> Html {
///     let files = use_state(|| vec!["main.rs", "lib.rs"]);
///     let state = files.clone();
///     let onreorder = move |request: TabMove| {
///         let mut files = (*state).clone();
///         request.apply(&mut files);
///         state.set(files);
///     };
///     html! {
///         <Tabs>
///             <TabList>for &file in files.iter() { <Tab key={file} value={file}>{ file }</Tab> }</TabList>
///             <TabReorder {onreorder} />
///         </Tabs>
///     }
/// }
/// ```
#[component]
pub fn TabReorder(props: &TabReorderProps) -> Html {
    let words = use_words();
    use_sheet(&sheets::TABS_REORDER);
    let store = use_store("<TabReorder>");
    let announcer = use_announcer();
    let mover = use_ref(|| Mover {
        store: store.clone(),
        announcer,
        props: props.clone().into(),
        words: RefCell::default(),
        awaited: RefCell::default(),
    });
    let (hint, cancelled_label) = (
        words.or(Word::TabMoveHint, &props.hint),
        words.or(Word::MoveCancelled, &props.cancelled_label),
    );
    mover.props.replace(TabReorderProps { hint: hint.clone(), cancelled_label, ..props.clone() });
    *mover.words.borrow_mut() = words;

    use_effect_with((store.clone(), hint), |(store, _)| store.invalidate());
    use_list_effect(&store, move |list| {
        let (watching, hint) = (mover.clone(), Hint(list.clone()));
        hint.show(&mover);
        let lists = mover.store.watch(Rc::new(move |signal| {
            if matches!(signal, Signal::Rendered(update) if update.list_changed) {
                hint.show(&watching);
                watching.announce_arrival();
            }
        }));
        (lists, keys::listen(&mover, list), pointer::listen(&mover, list))
    });
    Html::default()
}

/// Takes the hint off the list when dropped.
struct Hint(Element);

impl Hint {
    fn show(&self, mover: &Mover) {
        dom::set_attribute(&self.0, "aria-description", Some(&mover.props.borrow().hint));
    }
}

impl Drop for Hint {
    fn drop(&mut self) {
        dom::set_attribute(&self.0, "aria-description", None);
    }
}
