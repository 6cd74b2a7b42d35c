//! [`Collapsible`]: a section that a button shows and hides.

use bowyer_primitives::{Change, use_controllable};
use yew::prelude::*;

use crate::button::{ButtonProps, button_with};
use crate::support::disclosure::{Disclosure, use_disclosure, use_panel};
use crate::support::icon::{self, icon};
use crate::support::part::{classed, expect_root, use_element};
use crate::support::styles::{sheets, use_sheet};

#[derive(Clone, PartialEq)]
struct Scope(Disclosure);

#[hook]
fn use_scope(part: &'static str) -> Disclosure {
    let scope = use_context::<Scope>();
    expect_root(scope, part, "Collapsible").0
}

part_props! {
    /// The props of [`Collapsible`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct CollapsibleProps {
        /// Whether it is open, if you control it.
        #[prop_or_default]
        pub open: Option<bool>,
        /// Whether it is open at first, if you do not.
        #[prop_or_default]
        pub default_open: bool,
        /// Called when it opens or closes, or asks to.
        #[prop_or_default]
        pub onchange: Callback<Change<bool>>,
        /// Keeps it as it is.
        #[prop_or_default]
        pub disabled: bool,
        /// The trigger and the content.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A section that folds away. It opens by itself when the browser's search or a form's error leads into it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Collapsible>
///         <CollapsibleTrigger variant={ButtonVariant::Ghost}>{ "Advanced" }</CollapsibleTrigger>
///         <CollapsibleContent><Field label="Proxy"><Input /></Field></CollapsibleContent>
///     </Collapsible>
/// };
/// ```
#[component]
pub fn Collapsible(props: &CollapsibleProps) -> Html {
    let open = use_controllable(props.open, props.default_open, props.onchange.clone());
    let is_open = *open;
    let request = move |(wanted, reason): (Option<bool>, _)| {
        open.set(wanted.unwrap_or(!open.current()), reason);
    };
    let disclosure = use_disclosure(is_open, props.disabled, request.into());
    use_sheet(&sheets::COLLAPSIBLE);
    let attrs = classed("bw-collapsible").merge(&disclosure.attrs());
    let children = bowyer_primitives::translatable(props.children.clone());
    let content = html! { <ContextProvider<Scope> context={Scope(disclosure)}>{ children }</ContextProvider<Scope>> };
    use_element(props.common(), "div", attrs, &content)
}

/// A [`Button`](crate::button::Button) that opens and closes its [`Collapsible`]. It ends in a
/// chevron, unless it has a `trailing` of its own or is an icon alone.
#[component]
pub fn CollapsibleTrigger(props: &ButtonProps) -> Html {
    let disclosure = use_scope("<CollapsibleTrigger>");
    let own = use_ref(NodeRef::default);
    let node = props.node_ref.as_ref().unwrap_or(&own).clone();
    let mut props =
        ButtonProps { disabled: props.disabled || disclosure.is_disabled, ..props.clone() };
    if props.trailing.is_none() && props.size != crate::button::ButtonSize::Icon {
        props.trailing =
            Some(html! { <span class="bw-chevron bw-slot">{ icon(icon::CHEVRON_DOWN) }</span> });
    }
    button_with(&props, disclosure.trigger_attrs(&node).class("bw-collapsible-trigger"), Some(node))
}

part_props! {
    /// The props of [`CollapsibleContent`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct CollapsibleContentProps {
        /// The content. It keeps its state while it is closed.
        #[prop_or_default]
        pub children: Html,
    }
}

/// What a [`Collapsible`] shows and hides.
#[component]
pub fn CollapsibleContent(props: &CollapsibleContentProps) -> Html {
    let disclosure = use_scope("<CollapsibleContent>");
    use_panel(&disclosure, props.common(), "bw-collapsible-content", &props.children)
}
