use std::rc::Rc;

use bowyer_primitives::{Reason, Value, ValueProp};
use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;

use super::context::{use_rerender_on, use_store};
use crate::tabs::state::store::{Signal, Store};

/// Reads and sets the selection of one [`Tabs`](crate::tabs::Tabs).
#[derive(Clone, PartialEq)]
pub struct TabsHandle {
    pub(super) store: Rc<Store>,
    /// Makes the handle differ after a change, so that a component that takes it as a prop renders.
    rendered: Option<Value>,
}

impl TabsHandle {
    /// The selected value. With no default, it is `None` until the tabs are in the DOM.
    pub fn value(&self) -> Option<Value> {
        self.store.public_selection()
    }

    /// Selects a tab, or if the tabs are controlled asks their owner to. It does not move focus
    /// into the list. A disabled tab is not selected; one that is not there yet is when it arrives.
    pub fn select(&self, value: impl Into<Value>) {
        self.store.request(Some(value.into()), Reason::Programmatic);
    }

    /// Selects nothing.
    pub fn clear(&self) {
        self.store.request(None, Reason::Programmatic);
    }
}

impl ImplicitClone for TabsHandle {}

#[hook]
fn use_handle(store: Rc<Store>) -> TabsHandle {
    use_rerender_on(&store, |signal| matches!(signal, Signal::Selection));
    TabsHandle { rendered: store.public_selection(), store }
}

/// The [`Tabs`](crate::tabs::Tabs) around this component, which renders again when the selection changes.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn ToPayment() -> Html {
///     let tabs = use_tabs();
///     html! { <Button onclick={move |_| tabs.select("payment")}>{ "Continue" }</Button> }
/// }
/// ```
///
/// # Panics
///
/// Outside `Tabs`.
#[hook]
pub fn use_tabs() -> TabsHandle {
    let store = use_store("use_tabs()");
    use_handle(store)
}

/// A selection that lives outside its [`Tabs`](crate::tabs::Tabs), to pass as their `store`.
///
/// It starts at `default_value`. With [`ValueProp::Unset`], the root decides.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Inbox() -> Html {
///     let store = use_tabs_store("unread");
///     let tabs = store.clone();
///     html! {
///         <>
///             <Button onclick={move |_| tabs.select("all")}>{ "Show all" }</Button>
///             <Tabs {store}>{ "…" }</Tabs>
///         </>
///     }
/// }
/// ```
#[hook]
pub fn use_tabs_store<V>(default_value: V) -> TabsHandle
where
    V: IntoPropValue<ValueProp>,
{
    let store = use_ref(|| {
        let store = Store::default();
        default_value
            .into_prop_value()
            .given()
            .into_iter()
            .for_each(|default| store.start_at(default));
        store
    });
    use_handle(store)
}
