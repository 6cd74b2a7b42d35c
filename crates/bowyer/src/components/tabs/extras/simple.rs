use bowyer_primitives::{Value, ValueChange, ValueProp};
use yew::prelude::*;

use super::close::{TabClose, TabClosing};
use super::indicator::TabIndicator;
use crate::tabs::parts::{Tab, TabList, TabPanel, Tabs};
use crate::tabs::state::config::{Mount, TabsPlacement, TabsVariant};
use crate::{Activation, Size};

/// A tab and its panel, for [`SimpleTabs`].
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct TabItem {
    value: Value,
    label: AttrValue,
    content: Html,
    icon: Html,
    disabled: bool,
    closable: bool,
}

impl TabItem {
    /// An enabled tab with no icon, which cannot be closed.
    pub fn new(
        value: impl Into<Value>,
        label: impl Into<AttrValue>,
        content: impl Into<Html>,
    ) -> Self {
        Self {
            value: value.into(),
            label: label.into(),
            content: content.into(),
            icon: Html::default(),
            disabled: false,
            closable: false,
        }
    }

    /// Puts an icon before the label.
    pub fn icon(self, icon: Html) -> Self {
        Self { icon, ..self }
    }

    /// Turns it off.
    pub fn disabled(self, disabled: bool) -> Self {
        Self { disabled, ..self }
    }

    /// Lets people ask to close it, which is reported to `onclose`.
    pub fn closable(self, closable: bool) -> Self {
        Self { closable, ..self }
    }

    /// Its value.
    pub fn value(&self) -> &Value {
        &self.value
    }
}

part_props! {
    /// The props of [`SimpleTabs`]. Those that [`Tabs`] has too mean the same.
    #[derive(Clone, PartialEq, Properties)]
    pub struct SimpleTabsProps {
        /// The tabs, in order.
        pub items: Vec<TabItem>,
        /// What a screen reader calls the list.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The selected tab, if you control it.
        #[prop_or_default]
        pub value: ValueProp,
        /// The tab that is selected at first, if you do not.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when the selection changes, or is asked to.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// Called when someone asks to close a closable tab.
        #[prop_or_default]
        pub onclose: Callback<TabClosing>,
        /// The tooltip of a closable tab's cross.
        #[prop_or(AttrValue::Static("Close"))]
        pub close_label: AttrValue,
        /// Where the list stands.
        #[prop_or_default]
        pub placement: TabsPlacement,
        /// Whether the arrow keys select.
        #[prop_or_default]
        pub activation: Activation,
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
        /// Further parts for the root, such as a [`TabReorder`](crate::tabs::TabReorder).
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(SimpleTabsPropsBuilder);

/// Tabs from a list of items, where the parts' freedom is not needed.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let items = vec![
///     TabItem::new("profile", "Profile", "Your name and picture."),
///     TabItem::new("billing", "Billing", html! { <b>{ "Your plan." }</b> }),
/// ];
/// let _ = html! { <SimpleTabs {items} default_value="billing" aria_label="Account" /> };
/// ```
#[component]
pub fn SimpleTabs(props: &SimpleTabsProps) -> Html {
    let SimpleTabsProps { placement, activation, variant, size, stretch, mount, .. } = *props;
    let tab = |item: &TabItem| {
        html! {
            <Tab key={item.value.as_str()} value={&item.value} disabled={item.disabled}>
                { item.icon.clone() }
                { &item.label }
                if item.closable {
                    <TabClose onclose={&props.onclose} close_label={&props.close_label} />
                }
            </Tab>
        }
    };
    let panel = |item: &TabItem| html! { <TabPanel key={item.value.as_str()} value={&item.value}>{ item.content.clone() }</TabPanel> };
    html! {
        <Tabs value={&props.value} default_value={&props.default_value} onchange={&props.onchange}
            {placement} {activation} {variant} {size} {stretch} {mount}
            node_ref={&props.node_ref} attrs={props.common().over(Default::default())}>
            <TabList aria_label={&props.aria_label}>{ props.items.iter().map(tab).collect::<Html>() }<TabIndicator /></TabList>
            { props.items.iter().map(panel).collect::<Html>() }
            { props.children.clone() }
        </Tabs>
    }
}
