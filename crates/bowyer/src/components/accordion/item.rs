use bowyer_primitives::focus::use_focus_keeping;
use bowyer_primitives::{Part, Render, Value, translatable, use_id, use_is_selected};
use yew::prelude::*;

use super::root::{Scope, move_among_triggers};
use crate::HeadingLevel;
use crate::support::disclosure::{Disclosure, use_disclosure, use_panel};
use crate::support::icon::{self, icon};
use crate::support::part::{availability, classed, description, expect_root, slot, use_part_ref};

#[derive(Clone, PartialEq)]
struct Item {
    disclosure: Disclosure,
    level: HeadingLevel,
    disabled_reason: Option<AttrValue>,
}

#[hook]
fn use_item(part: &'static str) -> Item {
    expect_root(use_context(), part, "AccordionItem")
}

part_props! {
    /// The props of [`AccordionItem`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AccordionItemProps {
        /// What the accordion's value is while this is open.
        pub value: Value,
        /// Keeps it as it is.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, it stays focusable so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// The trigger and the panel.
        #[prop_or_default]
        pub children: Html,
    }
}

/// One section of an [`Accordion`](super::Accordion).
#[component]
pub fn AccordionItem(props: &AccordionItemProps) -> Html {
    let scope = use_context::<Scope>();
    let Scope { selection, level, is_disabled } =
        expect_root(scope, "<AccordionItem>", "Accordion");
    let (is_open, value) = (use_is_selected(Some(&selection), &props.value), props.value.clone());
    let request = move |(wanted, reason): (Option<bool>, _)| {
        if wanted != Some(selection.contains(&value)) {
            selection.toggle(value.clone(), reason);
        }
    };
    let disclosure = use_disclosure(is_open, is_disabled || props.disabled, request.into());
    let attrs = classed("bw-accordion-item")
        .attr("data-value", AttrValue::from(props.value.clone()))
        .merge(&disclosure.attrs());
    let context = Item { disclosure, level, disabled_reason: props.disabled_reason.clone() };
    let content = html! { <ContextProvider<Item> {context}>{ translatable(props.children.clone()) }</ContextProvider<Item>> };
    props.common().element("div", attrs, content)
}

part_props! {
    /// The props of [`AccordionTrigger`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AccordionTriggerProps {
        /// An icon before the label.
        #[prop_or_default]
        pub leading: Option<Html>,
        /// Draws its button as an element of your own. The state is whether it is open.
        #[prop_or_default]
        pub render: Option<Render<bool>>,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The heading of an [`AccordionItem`], which is a button that opens and closes it.
#[component]
pub fn AccordionTrigger(props: &AccordionTriggerProps) -> Html {
    use_focus_keeping();
    let Item { disclosure, level, disabled_reason } = use_item("<AccordionTrigger>");
    let (node, id) = (use_part_ref(props.common()), use_id());
    let reason = disabled_reason.as_ref().filter(|_| disclosure.is_disabled);
    let (described, note) = description(reason, || id);
    let attrs = classed("bw-accordion-trigger bw-focusable")
        .attr("title", reason.cloned())
        .pressable(availability(disclosure.is_disabled, &disabled_reason))
        .onkeydown(|key: KeyboardEvent| _ = move_among_triggers(&key))
        .merge(&disclosure.trigger_attrs(&node))
        .merge(&described);
    let content = html! {
        <>
            { slot("bw-slot", &props.leading) }
            <span class="bw-accordion-label">{ translatable(props.children.clone()) }</span>
            <span class="bw-chevron bw-slot">{ icon(icon::CHEVRON_DOWN) }</span>
            { note }
        </>
    };
    let button = Part::new(props.common().over(attrs), node, content, disclosure.is_open)
        .render("button", props.render.as_ref());
    html! { <@{level.name()} class="bw-accordion-heading">{ button }</@> }
}

part_props! {
    /// The props of [`AccordionPanel`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AccordionPanelProps {
        /// The content. It keeps its state while it is closed.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The content of an [`AccordionItem`].
#[component]
pub fn AccordionPanel(props: &AccordionPanelProps) -> Html {
    let item = use_item("<AccordionPanel>");
    use_panel(&item.disclosure, props.common(), "bw-accordion-panel", &props.children)
}
