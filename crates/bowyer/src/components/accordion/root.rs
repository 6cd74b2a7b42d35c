use bowyer_primitives::{
    Selection, SelectionProps, Value, ValueChange, ValueProp, ValuesChange, dom, translatable,
    use_selection,
};
use yew::prelude::*;

use crate::HeadingLevel;
use crate::support::part::{Common, classed, use_element};
use crate::support::styles::{sheets, use_sheet};

#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) selection: Selection,
    pub(super) level: HeadingLevel,
    pub(super) is_disabled: bool,
}

part_props! {
    /// The props of [`Accordion`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AccordionProps {
        /// The item that is open, if you control it. `None` closes all.
        #[prop_or_default]
        pub value: ValueProp,
        /// The item that is open at first, if you do not.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when another opens, or the open one closes.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// The place of the items' headings in the page's outline.
        #[prop_or_default]
        pub level: HeadingLevel,
        /// Turns every item off.
        #[prop_or_default]
        pub disabled: bool,
        /// The items.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(AccordionPropsBuilder);

/// Sections of which at most one is open.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Accordion default_value="shipping">
///         <AccordionItem value="shipping">
///             <AccordionTrigger>{ "Shipping" }</AccordionTrigger>
///             <AccordionPanel>{ "Orders leave within two days." }</AccordionPanel>
///         </AccordionItem>
///     </Accordion>
/// };
/// ```
#[component]
pub fn Accordion(props: &AccordionProps) -> Html {
    let selection =
        use_selection(SelectionProps::single(&props.value, &props.default_value, &props.onchange));
    use_root(
        props.common(),
        Scope { selection, level: props.level, is_disabled: props.disabled },
        &props.children,
    )
}

part_props! {
    #[lenient(MultiAccordionPropsBuilder)]
    /// The props of [`MultiAccordion`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MultiAccordionProps {
        /// The items that are open, if you control them.
        #[prop_or_default]
        pub value: Option<Vec<Value>>,
        /// The items that are open at first, if you do not.
        #[prop_or_default]
        pub default_value: Vec<Value>,
        /// Called when one opens or closes.
        #[prop_or_default]
        pub onchange: Callback<ValuesChange>,
        /// The place of the items' headings in the page's outline.
        #[prop_or_default]
        pub level: HeadingLevel,
        /// Turns every item off.
        #[prop_or_default]
        pub disabled: bool,
        /// The items.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(default_value: IntoValues);

/// An [`Accordion`] in which any number of sections can be open.
#[component]
pub fn MultiAccordion(props: &MultiAccordionProps) -> Html {
    let selection = use_selection(SelectionProps::multiple(
        &props.value,
        &props.default_value,
        &props.onchange,
    ));
    use_root(
        props.common(),
        Scope { selection, level: props.level, is_disabled: props.disabled },
        &props.children,
    )
}

#[hook]
fn use_root(common: Common<'_>, scope: Scope, children: &Html) -> Html {
    use_sheet(&sheets::DISCLOSURE);
    use_sheet(&sheets::ACCORDION);
    let content = html! { <ContextProvider<Scope> context={scope}>{ translatable(children.clone()) }</ContextProvider<Scope>> };
    use_element(common, "div", classed("bw-accordion"), &content)
}

/// Every heading is a tab stop, so the arrows are only a short cut past the open panels.
pub(super) fn move_among_triggers(key: &KeyboardEvent) -> Option<()> {
    let own = dom::target(key).filter(|_| !dom::is_modified(key))?;
    let root = dom::closest(&own, ".bw-accordion")?;
    let triggers =
        dom::find_all(&root, ".bw-accordion-trigger:not([data-disabled]:not([data-focusable]))");
    let triggers = Vec::from_iter(triggers.filter(|each| {
        dom::is_visible(each) && dom::closest(each, ".bw-accordion").as_ref() == Some(&root)
    }));
    let (index, count) = (triggers.iter().position(|each| *each == own)?, triggers.len());
    let next = match key.key().as_str() {
        "ArrowDown" => (index + 1) % count,
        "ArrowUp" => (index + count - 1) % count,
        "Home" => 0,
        "End" => count - 1,
        _ => return None,
    };
    key.prevent_default();
    dom::focus(&triggers[next]);
    dom::scroll_into_view(&triggers[next]);
    Some(())
}
