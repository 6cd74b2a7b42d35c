use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::dom::{self, MutationWatcher};
use web_sys::Element;
use yew::prelude::*;

use crate::listbox::OPTION;

/// Which options a [`Combobox`](super::Combobox) shows for what was typed. Case and accents do not count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filter {
    /// Those whose label has the text anywhere.
    #[default]
    Contains,
    /// Those whose label starts with it.
    StartsWith,
    /// All of them, since you pass only those that fit, as from a server.
    None,
}

/// The options with their folded labels, and whether each is shown. They are read once, not for each key.
type Index = Vec<(Element, String, bool)>;

/// Hides the options that do not fit, without rendering any, and counts the rest.
#[hook]
pub(super) fn use_filter(list: &NodeRef, filter: Filter, query: AttrValue) -> usize {
    let (count, rerender) = (use_state_eq(|| 0), use_force_update());
    let index: Rc<RefCell<Option<Index>>> = use_mut_ref(|| None);
    let outdated = index.clone();
    use_effect_with(list.clone(), move |list| {
        let watcher = MutationWatcher::new(move |_| {
            outdated.take();
            rerender.force_update();
        });
        list.cast().iter().for_each(|list| watcher.watch_text(list));
        move || drop(watcher)
    });

    let (list, set_count) = (list.clone(), count.setter());
    use_effect(move || {
        let Some(list) = list.cast::<Element>() else { return };
        let read = |option: Element| {
            (option.clone(), dom::fold(&dom::label_of(&option)), !option.has_attribute("hidden"))
        };
        let (mut index, query) = (index.borrow_mut(), dom::fold(query.trim()));
        let options = index.get_or_insert_with(|| dom::find_all(&list, OPTION).map(read).collect());
        for (option, label, shown) in options.iter_mut() {
            let fits = match filter {
                Filter::Contains => label.contains(&query),
                Filter::StartsWith => label.starts_with(&query),
                Filter::None => *shown,
            };
            if std::mem::replace(shown, fits) != fits {
                dom::set_attribute(option, "hidden", (!fits).then_some(""));
            }
        }
        set_count.set(options.iter().filter(|(.., shown)| *shown).count());
    });
    *count
}
