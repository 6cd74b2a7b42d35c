use bowyer_primitives::focus::{Rescue, try_focus};
use bowyer_primitives::layer::Side;
use bowyer_primitives::{Aria, Attrs, Change, Reason, dom, translatable, use_effect_on_change};
use web_sys::Element;
use yew::prelude::*;

use super::root::{Scope, use_scope};
use crate::drawer::{Drawer, DrawerContent};
use crate::support::link::{CurrentPath, opens_elsewhere};
use crate::support::part::{classed, use_part_ref};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`AppSidebar`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AppSidebarProps {
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
        /// The navigation, and whatever goes with it. It is made anew when the window becomes narrow or wide.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The column beside the main content of an [`AppShell`](super::AppShell), or its drawer in a narrow window.
#[component]
pub fn AppSidebar(props: &AppSidebarProps) -> Html {
    let (Scope { is_narrow, open, toggle, .. }, words) = (use_scope("<AppSidebar>"), use_words());
    let (node, path) = (use_part_ref(props.common()), use_context::<CurrentPath>());
    let name = props.aria_label.clone().unwrap_or(words.get(Word::Sidebar));
    use_effect_with((node.clone(), toggle, is_narrow), |(node, toggle, _)| {
        let toggle = toggle.clone();
        let plan = move |_: &Element| {
            let toggle = toggle.clone();
            move || toggle.cast().is_some_and(|toggle| try_focus(&toggle))
        };
        let rescue = node.cast().map(|side| Rescue::new(&side, plan));
        move || drop(rescue)
    });
    let left = open.clone();
    use_effect_on_change(path, move |_| {
        if is_narrow {
            left.set(false, Reason::Programmatic);
        }
    });

    if !is_narrow {
        let attrs = classed("bw-shell-sidebar").aria(Aria::new().label(name)).flag("inert", !*open);
        return props.common().over(attrs).into_element(
            "aside",
            node,
            translatable(props.children.clone()),
        );
    }
    let followed = open.clone();
    // A router has prevented the default by now, so this listener must not be one that yields to that.
    let onclick = move |click: MouseEvent| {
        let link = dom::target(&click).and_then(|target| {
            dom::closest(&target, "a[href], button.bw-nav-link:not([aria-haspopup])")
        });
        if link.is_some_and(|link| !opens_elsewhere(&link, &click)) {
            followed.set(false, Reason::of_click(&click));
        }
    };
    let attrs = props.common().over(Attrs::new().class("bw-shell-drawer"));
    html! {
        <Drawer open={*open} onchange={move |change: Change<bool>| open.set(change.value, change.reason)}>
            <DrawerContent side={Side::Start} aria_label={name} node_ref={node} {attrs}>
                <div class="bw-shell-drawer-content" {onclick}>{ translatable(props.children.clone()) }</div>
            </DrawerContent>
        </Drawer>
    }
}
