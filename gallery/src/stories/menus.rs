use bowyer::prelude::*;
use bowyer_stories::Story;
use yew::prelude::*;

use crate::icons::{self, icon};

pub(super) fn stories() -> Vec<Story> {
    vec![
        Story::of::<Actions>("Menu", "Basic")
            .about("Actions, a link and a submenu. Type to jump to an item."),
        Story::of::<View>("Menu", "Settings")
            .about("Space changes a setting and leaves the menu open."),
        Story::of::<Editor>("MenuBar", "Basic")
            .about("One tab stop. Left and Right move between the menus, open or closed."),
        Story::of::<Formatting>("Toolbar", "Basic")
            .about("Buttons, toggles and a menu share one tab stop."),
    ]
}

#[component]
fn Actions() -> Html {
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Outline}>{ "Actions" }</MenuTrigger>
            <MenuContent>
                <MenuItem trailing="Ctrl D">{ icon(icons::FILE) }{ "Duplicate" }</MenuItem>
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
                <MenuItem danger=true>{ icon(icons::TRASH) }{ "Delete" }</MenuItem>
            </MenuContent>
        </Menu>
    }
}

#[component]
fn View() -> Html {
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Outline}>{ "View" }</MenuTrigger>
            <MenuContent>
                <MenuGroup label="Show">
                    <MenuCheckboxItem default_checked=true>{ "Previews" }</MenuCheckboxItem>
                    <MenuCheckboxItem>{ "Hidden files" }</MenuCheckboxItem>
                </MenuGroup>
                <Separator />
                <MenuRadioGroup label="Sort by" default_value="name">
                    <MenuRadioItem value="name">{ "Name" }</MenuRadioItem>
                    <MenuRadioItem value="date">{ "Date" }</MenuRadioItem>
                    <MenuRadioItem value="size">{ "Size" }</MenuRadioItem>
                </MenuRadioGroup>
            </MenuContent>
        </Menu>
    }
}

#[component]
fn Editor() -> Html {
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

#[component]
fn Formatting() -> Html {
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
