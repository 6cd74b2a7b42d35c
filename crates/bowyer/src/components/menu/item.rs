use bowyer_primitives::{Aria, Attrs, Reason, Role, translatable, use_id};
use yew::prelude::*;

use super::root::use_menu_of_item;
use crate::support::host::Host;
use crate::support::item::use_labelled_group;
use crate::support::link::use_link;
use crate::support::part::{
    Common, availability, classed, description, expect_root, use_part_ref, with_onclick,
};

/// What every kind of item is drawn from.
pub(super) struct ItemView<'a> {
    pub(super) common: Common<'a>,
    pub(super) attrs: Attrs,
    pub(super) disabled: bool,
    pub(super) disabled_reason: &'a Option<AttrValue>,
    pub(super) content: Html,
}

#[hook]
pub(super) fn use_item(item: ItemView<'_>) -> Html {
    let id = use_id();
    let place = use_context::<Host>().and_then(|host| match host {
        Host::Menu(navigation, _) => Some((navigation, None)),
        Host::MenuBar(navigation) => Some((navigation, Some("bw-menu-bar-item"))),
        _ => None,
    });
    let (navigation, bar_class) = expect_root(place, "A menu's item", "MenuContent> or <MenuBar");
    let reason = item.disabled_reason.as_ref().filter(|_| item.disabled);
    let (described, note) = description(reason, || id);
    let attrs = classed("bw-menu-item bw-item bw-focusable")
        .attr("class", bar_class)
        .attr("tabindex", "-1")
        .attr("title", reason.cloned())
        .pressable(availability(item.disabled, item.disabled_reason))
        .merge(&navigation.item_attrs())
        .merge(&described)
        .merge(&item.attrs);
    let tag = if attrs.get("href").is_some() { "a" } else { "div" };
    let node = use_part_ref(item.common);
    use_link(item.common.over(attrs)).into_element(
        tag,
        node,
        translatable(html! { <>{ item.content }{ note }</> }),
    )
}

keywords! {
    /// How a [`MenuItem`] looks.
    pub enum MenuItemVariant {
        /// As most do.
        #[default]
        Plain = "plain",
        /// An action that destroys something.
        Danger = "danger",
    }
}

part_props! {
    #[lenient(MenuItemPropsBuilder)]
    /// The props of [`MenuItem`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MenuItemProps {
        /// Called when it is chosen. The menu then closes, unless this prevents the default.
        #[prop_or_default]
        pub onclick: Option<Callback<MouseEvent>>,
        /// Makes it a link to this address.
        #[prop_or_default]
        pub href: Option<AttrValue>,
        /// How it looks.
        #[prop_or_default]
        pub variant: MenuItemVariant,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, the arrow keys stop at it so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// A hint at its end, such as a shortcut. It stays out of the name.
        #[prop_or_default]
        pub trailing: Option<Html>,
        /// The label, with any icon.
        #[prop_or_default]
        pub children: Html,
    }
}

lenient!(href: IntoHref);

/// An action or a link in a [`Menu`](super::Menu) or a [`MenuBar`](super::MenuBar).
#[component]
pub fn MenuItem(props: &MenuItemProps) -> Html {
    let menu = use_menu_of_item();
    let user = with_onclick(&props.attrs, &props.onclick);
    let attrs = Attrs::from(Aria::role(Role::MenuItem))
        .attr("href", &props.href)
        .attr("data-variant", props.variant.name())
        .onclick(move |click: MouseEvent| {
            if let Some(menu) = &menu {
                menu.close_all(Reason::of_click(&click));
            }
        });
    let hint = props.trailing.clone().map(
        |hint| html! { <span class="bw-item-end bw-menu-hint" aria-hidden="true">{ translatable(hint) }</span> },
    );
    use_item(ItemView {
        common: Common { attrs: &user, ..props.common() },
        attrs,
        disabled: props.disabled,
        disabled_reason: &props.disabled_reason,
        content: html! { <>{ props.children.clone() }{ hint.unwrap_or_default() }</> },
    })
}

part_props! {
    /// The props of [`MenuGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MenuGroupProps {
        /// The heading above its items.
        #[prop_or_default]
        pub label: Option<Html>,
        /// The items.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Items of a [`Menu`](super::Menu) under a heading.
#[component]
pub fn MenuGroup(props: &MenuGroupProps) -> Html {
    use_labelled_group(props.common(), "bw-menu-group", &props.label, props.children.clone())
}
