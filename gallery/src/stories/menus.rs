use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use yew::prelude::*;

use crate::icons::{self, icon};
use crate::plays;

pub(super) fn stories() -> Vec<Story> {
    vec![actions(), view(), editor(), formatting(), opened()]
}

/// Actions, a link and a submenu. Type to jump to an item.
#[story(Menu, name = "Basic", play = plays::layers::menu)]
fn actions() -> Html {
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Outline}>{ "Actions" }</MenuTrigger>
            <MenuContent>
                <MenuItem trailing="Ctrl D" onclick={log("onclick")}>{ icon(icons::FILE) }{ "Duplicate" }</MenuItem>
                <Menu>
                    <MenuTrigger leading={icon(icons::DOWNLOAD)}>{ "Export" }</MenuTrigger>
                    <MenuContent>
                        for format in ["CSV", "JSON", "PDF", "Plain text"] {
                            <MenuItem>{ format }</MenuItem>
                        }
                    </MenuContent>
                </Menu>
                <MenuItem href="#history">{ icon(icons::SEARCH) }{ "History" }</MenuItem>
                <MenuItem disabled=true disabled_reason="Only an owner can transfer it">{ icon(icons::ARROW) }{ "Transfer" }</MenuItem>
                <Separator />
                <MenuItem variant={MenuItemVariant::Danger}>{ icon(icons::TRASH) }{ "Delete" }</MenuItem>
            </MenuContent>
        </Menu>
    }
}

/// Space changes a setting and leaves the menu open.
#[story(Menu, name = "Settings")]
fn view() -> Html {
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Outline}>{ "View" }</MenuTrigger>
            <MenuContent>
                <MenuGroup label="Show">
                    <MenuCheckboxItem default_checked=true>{ "Previews" }</MenuCheckboxItem>
                    <MenuCheckboxItem>{ "Hidden files" }</MenuCheckboxItem>
                </MenuGroup>
                <Separator />
                <MenuRadioGroup label="Sort by" default_value="name" onchange={log("onchange")}>
                    <MenuRadioItem value="name">{ "Name" }</MenuRadioItem>
                    <MenuRadioItem value="date">{ "Date" }</MenuRadioItem>
                    <MenuRadioItem value="size">{ "Size" }</MenuRadioItem>
                </MenuRadioGroup>
            </MenuContent>
        </Menu>
    }
}

/// One tab stop. Left and Right move between the menus, open or closed.
#[story(MenuBar, name = "Basic", play = plays::layers::menu_bar)]
fn editor() -> Html {
    let menus = [
        ("File", ["New", "Open", "Save"]),
        ("Edit", ["Undo", "Copy", "Paste"]),
        ("Help", ["Manual", "Shortcuts", "About"]),
    ];
    html! {
        <MenuBar aria_label="Editor">
            for (name, items) in menus {
                <Menu>
                    <MenuTrigger>{ name }</MenuTrigger>
                    <MenuContent>
                        for item in items {
                            <MenuItem>{ item }</MenuItem>
                        }
                    </MenuContent>
                </Menu>
            }
        </MenuBar>
    }
}

/// Buttons, toggles and a menu share one tab stop.
#[story(Toolbar, name = "Basic", play = plays::layers::toolbar)]
fn formatting() -> Html {
    html! {
        <Toolbar aria_label="Format">
            <MultiToggleGroup aria_label="Style" default_value={vec!["bold".into()]}>
                <Toggle value="bold" aria_label="Bold"><b>{ "B" }</b></Toggle>
                <Toggle value="italic" aria_label="Italic"><i>{ "I" }</i></Toggle>
            </MultiToggleGroup>
            <Separator />
            <Menu>
                <MenuTrigger variant={ButtonVariant::Ghost}>{ "Insert" }</MenuTrigger>
                <MenuContent>
                    <MenuItem>{ "Table" }</MenuItem>
                    <MenuItem>{ "Picture" }</MenuItem>
                </MenuContent>
            </Menu>
            <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="Clear">{ icon(icons::TRASH) }</Button>
        </Toolbar>
    }
}

/// In the canvas, its play opens it.
#[story(Menu, name = "Open", settings = "play=true", play = plays::layers::open_menu)]
fn opened() -> Html {
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Outline}>{ "Sort" }</MenuTrigger>
            <MenuContent>
                <MenuRadioGroup label="Order" default_value="name">
                    <MenuRadioItem value="name">{ "By name" }</MenuRadioItem>
                    <MenuRadioItem value="date">{ "By date" }</MenuRadioItem>
                </MenuRadioGroup>
            </MenuContent>
        </Menu>
    }
}
