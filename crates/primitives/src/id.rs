use std::fmt::{self, Write};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;

/// An element id that nothing else on the page has, and a base to derive more from.
///
/// A random prefix keeps apart the ids of each server process and each wasm module, so any of
/// them can render parts of one page. Hydration replaces the server's ids with the client's.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Id(AttrValue);

impl Id {
    /// A new id. In a function component, call [`use_id`].
    pub fn unique() -> Self {
        static PREFIX: OnceLock<u32> = OnceLock::new();
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let (prefix, count) = (PREFIX.get_or_init(random), COUNT.fetch_add(1, Ordering::Relaxed));
        Self(format!("bw{prefix:x}-{count}").into())
    }

    /// The id of one of the widget's parts. Any text gives a distinct id that is safe in a selector.
    ///
    /// ```
    /// let id = bowyer_primitives::Id::unique();
    /// assert_eq!(id.part("tab").part("a b").to_string(), format!("{id}-tab-a_20_b"));
    /// ```
    #[must_use]
    pub fn part(&self, name: &str) -> Self {
        let mut id = String::with_capacity(self.0.len() + 1 + name.len());
        id.push_str(&self.0);
        id.push('-');
        for letter in name.chars() {
            if letter.is_ascii_alphanumeric() {
                id.push(letter);
            } else {
                let _ = write!(id, "_{:x}_", u32::from(letter));
            }
        }
        Self(id.into())
    }

    /// Takes over an id from its text, such as one that the server made. Refuses other text.
    pub fn restore(text: &str) -> Option<Self> {
        let plain = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
        (plain && text.starts_with("bw")).then(|| Self(text.to_owned().into()))
    }

    /// Its text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
fn random() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
fn random() -> u32 {
    std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), ()) as u32
}

impl ImplicitClone for Id {}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl From<Id> for AttrValue {
    fn from(id: Id) -> Self {
        id.0
    }
}

macro_rules! id_as_prop {
    ($($source:ty),*) => {$(
        impl IntoPropValue<AttrValue> for $source {
            fn into_prop_value(self) -> AttrValue {
                self.0.clone()
            }
        }

        impl IntoPropValue<Option<AttrValue>> for $source {
            fn into_prop_value(self) -> Option<AttrValue> {
                Some(self.0.clone())
            }
        }
    )*};
}

id_as_prop!(Id, &Id);

/// An [`Id`] that stays the same for the life of the component.
///
/// ```
/// use bowyer_primitives::use_id;
/// use yew::prelude::*;
///
/// #[component]
/// fn Nickname() -> Html {
///     let id = use_id();
///     html! { <><label for={&id}>{ "Nickname" }</label><input id={&id} /></> }
/// }
/// ```
#[hook]
pub fn use_id() -> Id {
    Id::clone(&use_ref(Id::unique))
}

#[cfg(test)]
mod tests {
    use std::collections::{HashMap, HashSet};

    use super::Id;

    #[test]
    fn different_names_give_different_plain_ids() {
        let (base, mut random) = (Id::unique(), fastrand::Rng::with_seed(2));
        let letters = ['a', '2', '0', '_', '-', ' ', '"', '<', 'é', 'ב', '😀'];
        let mut seen = HashMap::new();
        for _ in 0..20_000 {
            let name: String =
                (0..random.usize(..6)).filter_map(|_| random.choice(letters)).collect();
            let id = base.part(&name);
            assert_eq!(Id::restore(id.as_str()).as_ref(), Some(&id));
            assert_eq!(*seen.entry(id).or_insert(name.clone()), name);
        }
    }

    #[test]
    fn threads_never_share_an_id() {
        let threads: Vec<_> = (0..4)
            .map(|_| {
                std::thread::spawn(|| Vec::from_iter((0..500).map(|_| Id::unique().to_string())))
            })
            .collect();
        let ids: HashSet<_> =
            threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect();
        assert_eq!(ids.len(), 2000);
    }

    #[test]
    fn foreign_text_is_not_restored() {
        assert_eq!(Id::restore("bw\"]"), None);
    }
}
