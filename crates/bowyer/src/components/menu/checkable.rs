//! Menu items that are on or off.

use bowyer_primitives::{
    Aria, Attrs, Change, Reason, Role, Selection, SelectionProps, Value, ValueChange, ValueProp,
    use_controllable, use_is_selected, use_selection,
};
use yew::prelude::*;

use super::item::{ItemView, use_item};
use super::root::use_menu_of_item;
use crate::support::icon::{self, icon};
use crate::support::item::use_labelled_group;
use crate::support::part::expect_root;

/// Space leaves the menu open, to change several settings in one visit.
#[hook]
fn use_checkable(role: Role, checked: bool, change: Callback<Reason>) -> Attrs {
    let (menu, is_space) = (use_menu_of_item(), use_mut_ref(|| false));
    let pressed = is_space.clone();
    Attrs::from(Aria::role(role).checked(checked))
        .flag("data-checked", checked)
        .onkeydown(move |key: KeyboardEvent| *pressed.borrow_mut() = key.key() == " ")
        .onclick(move |click: MouseEvent| {
            let reason = Reason::of_click(&click);
            change.emit(reason);
            let stays_open = is_space.take() && reason == Reason::Keyboard;
            if let Some(menu) = menu.as_ref().filter(|_| !stays_open) {
                menu.close_all(reason);
            }
        })
}

/// The frame shows even while it is off, and by its shape tells a checkbox from a radio.
fn marked(label: &Html, mark: Html) -> Html {
    html! { <>{ label.clone() }<span class="bw-item-end"><span class="bw-menu-indicator"><span class="bw-item-mark">{ mark }</span></span></span></> }
}

part_props! {
    /// The props of [`MenuCheckboxItem`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MenuCheckboxItemProps {
        /// Whether it is on, if you control it.
        #[prop_or_default]
        pub checked: Option<bool>,
        /// Whether it is on at first, if you do not.
        #[prop_or_default]
        pub default_checked: bool,
        /// Called when it is turned on or off.
        #[prop_or_default]
        pub onchange: Callback<Change<bool>>,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, the arrow keys stop at it so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A setting in a [`Menu`](super::Menu).
#[component]
pub fn MenuCheckboxItem(props: &MenuCheckboxItemProps) -> Html {
    let checked = use_controllable(props.checked, props.default_checked, props.onchange.clone());
    let attrs = use_checkable(
        Role::MenuItemCheckbox,
        *checked,
        Callback::from(move |reason| checked.set(!checked.current(), reason)),
    );
    use_item(ItemView {
        common: props.common(),
        attrs,
        disabled: props.disabled,
        disabled_reason: &props.disabled_reason,
        content: marked(&props.children, icon(icon::CHECK)),
    })
}

#[derive(Clone, PartialEq)]
struct RadioScope(Selection);

part_props! {
    /// The props of [`MenuRadioGroup`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MenuRadioGroupProps {
        /// The checked value, if you control it.
        #[prop_or_default]
        pub value: ValueProp,
        /// The value that is checked at first, if you do not.
        #[prop_or_default]
        pub default_value: ValueProp,
        /// Called when another is checked.
        #[prop_or_default]
        pub onchange: Callback<ValueChange>,
        /// The heading above its items.
        #[prop_or_default]
        pub label: Option<Html>,
        /// The radio items.
        #[prop_or_default]
        pub children: Html,
    }
}

selects_none!(MenuRadioGroupPropsBuilder);

/// Items of a [`Menu`](super::Menu) of which one is checked.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <MenuRadioGroup label="Sort by" default_value="name">
///         <MenuRadioItem value="name">{ "Name" }</MenuRadioItem>
///         <MenuRadioItem value="date">{ "Date" }</MenuRadioItem>
///     </MenuRadioGroup>
/// };
/// ```
#[component]
pub fn MenuRadioGroup(props: &MenuRadioGroupProps) -> Html {
    let selection = use_selection(
        SelectionProps::single(&props.value, &props.default_value, &props.onchange)
            .follow_items(true),
    );
    let items = html! { <ContextProvider<RadioScope> context={RadioScope(selection)}>{ props.children.clone() }</ContextProvider<RadioScope>> };
    use_labelled_group(props.common(), "bw-menu-group", &props.label, items)
}

part_props! {
    /// The props of [`MenuRadioItem`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct MenuRadioItemProps {
        /// What the group's value is while this is checked.
        pub value: Value,
        /// Turns it off.
        #[prop_or_default]
        pub disabled: bool,
        /// Why it is disabled. With a reason, the arrow keys stop at it so that the reason can be heard.
        #[prop_or_default]
        pub disabled_reason: Option<AttrValue>,
        /// The label.
        #[prop_or_default]
        pub children: Html,
    }
}

/// One choice of a [`MenuRadioGroup`].
#[component]
pub fn MenuRadioItem(props: &MenuRadioItemProps) -> Html {
    let group = use_context::<RadioScope>();
    let RadioScope(selection) = expect_root(group, "<MenuRadioItem>", "MenuRadioGroup");
    let (checked, value) = (use_is_selected(Some(&selection), &props.value), props.value.clone());
    let attrs = use_checkable(
        Role::MenuItemRadio,
        checked,
        Callback::from(move |reason| selection.choose(value.clone(), reason)),
    );
    use_item(ItemView {
        common: props.common(),
        attrs: attrs.attr("data-value", AttrValue::from(props.value.clone())),
        disabled: props.disabled,
        disabled_reason: &props.disabled_reason,
        content: marked(&props.children, Html::default()),
    })
}
