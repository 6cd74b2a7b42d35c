use bowyer_primitives::{Aria, Popup, Reason};
use yew::prelude::*;

use super::root::{Scope, use_scope};
use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::support::icon::{self, icon};
use crate::support::part::{classed, use_element};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`AppHeader`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AppHeaderProps {
        /// What stands at its end, such as the user's menu.
        #[prop_or_default]
        pub actions: Option<Html>,
        /// The app's name, and whatever follows it.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The bar at the top of an [`AppShell`](super::AppShell). If there is a sidebar, it starts with the button for that.
#[component]
pub fn AppHeader(props: &AppHeaderProps) -> Html {
    let (Scope { is_narrow, open, toggle, .. }, words) = (use_scope("<AppHeader>"), use_words());
    let attrs = Aria::new().expanded(*open).has_popup(is_narrow.then_some(Popup::Dialog));
    let onclick = move |click: MouseEvent| open.set(!open.current(), Reason::of_click(&click));
    let content = html! {
        <>
            <Button class="bw-shell-toggle" variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={words.get(Word::Sidebar)} node_ref={toggle} {attrs} {onclick}>{ icon(icon::SIDEBAR) }</Button>
            { props.children.clone() }
            if let Some(actions) = &props.actions {
                <div class="bw-shell-actions">{ bowyer_primitives::translatable(actions.clone()) }</div>
            }
        </>
    };
    use_element(props.common(), "header", classed("bw-shell-header"), &content)
}
