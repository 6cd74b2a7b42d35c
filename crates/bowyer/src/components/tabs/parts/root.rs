use std::rc::Rc;

use bowyer_primitives::focus::{Rescue, try_focus};
use bowyer_primitives::{Transition, ValueChange, ValueProp, translatable, use_reveal};
use yew::prelude::*;

use super::driver::Driver;
use super::handle::TabsHandle;
use crate::support::part::use_part_ref;
use crate::support::styles::{sheets, use_sheet};
use crate::tabs::state::config::{Config, Mount, TabsPlacement, TabsVariant};
use crate::tabs::state::seat::Side;
use crate::tabs::state::store::Store;
use crate::{Activation, Size};

part_props! {
    /// The props of [`Tabs`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabsProps {
        /// The selected tab, if you control it. `None` selects nothing.
        #[prop_or_default]
        pub value: ValueProp,
        /// The tab that is selected at first, if you do not. Left out, it is the first enabled one.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when the selection changes, or when controlled tabs ask for a change.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// A store from [`use_tabs_store`](crate::tabs::use_tabs_store), to read and set the selection from outside.
        #[prop_or_default]
        pub store: Option<TabsHandle>,
        /// Where the list stands, and so which way it runs.
        #[prop_or_default]
        pub placement: TabsPlacement,
        /// Whether the arrow keys select, or only move focus.
        #[prop_or_default]
        pub activation: Activation,
        /// Whether an arrow key at one end goes round to the other.
        #[prop_or(true)]
        pub wrap: bool,
        /// How the tabs look.
        #[prop_or_default]
        pub variant: TabsVariant,
        /// How large the tabs are.
        #[prop_or_default]
        pub size: Size,
        /// Whether the tabs share the whole length of the list.
        #[prop_or_default]
        pub stretch: bool,
        /// When the panels' content exists.
        #[prop_or_default]
        pub mount: Mount,
        /// With [`Transition::CSS`], panels animate in and out.
        #[prop_or_default]
        pub transition: Transition,
        /// The list and the panels, at any depth.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(TabsPropsBuilder);

/// A list of tabs that each show a panel. It holds the selection for the parts inside it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn Account() -> Html {
///     let section = use_state(|| Some(Value::from("profile")));
///     let set_section = section.setter();
///     html! {
///         <Tabs value={(*section).clone()} onchange={move |change: ValueChange| set_section.set(change.value)}>
///             <TabList aria_label="Account">
///                 <Tab value="profile">{ "Profile" }</Tab>
///                 <Tab value="billing">{ "Billing" }</Tab>
///                 <TabIndicator />
///             </TabList>
///             <TabPanel value="profile">{ "Your name and picture." }</TabPanel>
///             <TabPanel value="billing">{ "Your plan." }</TabPanel>
///         </Tabs>
///     }
/// }
/// ```
#[component]
pub fn Tabs(props: &TabsProps) -> Html {
    use_sheet(&sheets::TABS);
    let node = use_part_ref(props.common());
    let own_store = use_ref(Store::default);
    let store = props.store.as_ref().map_or(own_store, |handle| handle.store.clone());

    let TabsProps {
        placement, activation, wrap, variant, size, stretch, mount, transition, ..
    } = *props;
    let config = Config { placement, activation, wrap, variant, size, stretch, mount, transition };
    store.root.replace(node.clone());
    store.onchange.replace(props.onchange.clone());
    store.configure(config);
    use_memo(store.clone(), |store| {
        props.default_value.given().map(|default| store.start_at(default))
    });
    store.control(props.value.given());

    let revealing = store.clone();
    use_reveal(&node, Callback::from(move |element| revealing.show(&element)));
    use_effect_with((node.clone(), store.clone()), |(node, store)| {
        let store = Rc::downgrade(store);
        let rescue = node.cast().map(|root| {
            Rescue::new(&root, move |_| {
                let store = store.clone();
                move || {
                    store
                        .upgrade()
                        .and_then(|store| store.selected_element(Side::Panel))
                        .is_some_and(|panel| try_focus(&panel))
                }
            })
        });
        move || drop(rescue)
    });

    let attrs =
        config.layout_attrs("bw-tabs").flag("data-transition", transition != Transition::NONE);
    // Parts keep the store that they first met, so another store needs new parts.
    let key = Rc::as_ptr(&store) as usize;
    let content = html! {
        <ContextProvider<Rc<Store>> {key} context={store}><Driver />{ translatable(props.children.clone()) }</ContextProvider<Rc<Store>>>
    };
    props.common().over(attrs).into_element("div", node, content)
}
