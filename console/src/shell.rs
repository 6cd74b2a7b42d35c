//! The frame around every page, and the command palette.

use bowyer::prelude::*;
use yew::prelude::*;
use yew_icons::{Icon, IconData};
use yew_router::Routable;
use yew_router::hooks::{use_navigator, use_route};

use crate::pages;
use crate::route::Route;
use crate::store::use_store;

const PLACES: [(Route, &str, IconData); 3] = [
    (Route::Dashboard, "Dashboard", IconData::LUCIDE_LAYOUT_DASHBOARD),
    (Route::Users, "Users", IconData::LUCIDE_USERS),
    (Route::Settings, "Settings", IconData::LUCIDE_SETTINGS),
];

#[component]
pub(crate) fn Shell() -> Html {
    let (store, route, navigator, mode) =
        (use_store(), use_route().unwrap_or(Route::Missing), use_navigator(), use_stored_mode());
    let is_searching = use_state(|| false);
    let (open, set_open) = (is_searching.setter(), is_searching.setter());
    // A command's value is a path, or the name of a mode.
    let onaction = move |command: Value| match (
        command.parse(),
        Route::recognize(command.as_str()),
        &navigator,
    ) {
        (Ok(chosen), ..) => mode.set(chosen),
        (_, Some(route), Some(navigator)) => navigator.push(&route),
        _ => {}
    };
    let actions = html! {
        <>
            <Button variant={ButtonVariant::Outline} leading={html! { <Icon data={IconData::LUCIDE_SEARCH} /> }} onclick={move |_| open.set(true)}>{ "Commands" }</Button>
            <Avatar name="Rowan Fletcher" />
        </>
    };
    html! {
        <AppShell>
            <AppHeader {actions}>{ "Quiver" }</AppHeader>
            <AppSidebar>
                <Nav aria_label="Main">
                    for (href, label, data) in PLACES {
                        <NavLink {href} leading={html! { <Icon {data} /> }}>{ label }</NavLink>
                    }
                </Nav>
            </AppSidebar>
            <AppMain>{ pages::page(route, store) }</AppMain>
            <CommandPalette open={*is_searching} onchange={move |change: Change<bool>| set_open.set(change.value)} {onaction}>
                <ListGroup label="Go to">
                    for (route, label, _) in PLACES {
                        <ListOption value={route.to_path()}>{ label }</ListOption>
                    }
                </ListGroup>
                <ListGroup label="Do">
                    <ListOption value={Route::NewUser.to_path()}>{ "Add a user" }</ListOption>
                    <ListOption value={ThemeMode::Dark}>{ "Switch to dark" }</ListOption>
                    <ListOption value={ThemeMode::Light}>{ "Switch to light" }</ListOption>
                </ListGroup>
            </CommandPalette>
        </AppShell>
    }
}
