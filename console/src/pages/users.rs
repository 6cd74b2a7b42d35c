use std::collections::HashSet;
use std::rc::Rc;

use bowyer::prelude::*;
use yew::prelude::*;
use yew_icons::{Icon, IconData};
use yew_router::hooks::use_navigator;

use crate::route::Route;
use crate::server::{User, counted};
use crate::store::{PageProps, Store};
use crate::style;

#[component]
pub(super) fn Users(PageProps { store }: &PageProps) -> Html {
    let (search, selected, navigator) =
        (use_state(AttrValue::default), use_state(Vec::<Value>::new), use_navigator());
    let found = use_memo((store.clone(), search.trim().to_lowercase()), |(store, text)| {
        let all = store.users.clone().unwrap_or_default();
        let fits =
            |user: &&User| user.email.contains(text) || user.name.to_lowercase().contains(text);
        if text.is_empty() { all } else { Rc::new(all.iter().filter(fits).cloned().collect()) }
    });
    let columns = use_memo((), |()| columns(store.clone()));
    let rows = TableRows::new((*found).clone(), |user| user.id).query(&*search);

    // The bulk actions go with the last selected row, and focus then needs a place.
    let (bar, search_box) = (use_node_ref(), use_node_ref());
    use_removal_focus(&bar, "[role=group]", &search_box);
    let bulk = |label: &'static str, variant: ButtonVariant, act: fn(&Store, HashSet<u32>)| {
        let (store, selected) = (store.clone(), selected.clone());
        html! { <Button {variant} onclick={move |_| act(&store, selected.iter().filter_map(|id| id.parse().ok()).collect())}>{ label }</Button> }
    };
    let (set_search, set_selected) = (search.setter(), selected.setter());
    html! {
        <>
            <Stack node_ref={bar} direction={StackDirection::Row} justify={StackAlign::Spread} gap={token::SPACE_3} wrap=true>
                <Input node_ref={search_box} r#type={InputType::Search} class={style::search()} aria_label="Search users" placeholder="Search"
                    leading={html! { <Icon data={IconData::LUCIDE_SEARCH} /> }} onchange={move |change: Change<AttrValue>| set_search.set(change.value)} />
                if selected.is_empty() {
                    <Text muted=true attrs={Aria::role(Role::Status)}>{ counted(found.len()) }</Text>
                } else {
                    <Stack direction={StackDirection::Row} gap={token::SPACE_2} attrs={Aria::role(Role::Group).label("Selected users")}>
                        <Text muted=true>{ counted(selected.len()) }</Text>
                        { bulk("Suspend", ButtonVariant::Outline, |store, ids| store.set_active(ids, false)) }
                        { bulk("Delete", ButtonVariant::Danger, Store::delete) }
                    </Stack>
                }
            </Stack>
            <DataTable<User> aria_label="Users" class={style::tall()} {rows} columns={(*columns).clone()} loading={store.users.is_none()} resizable=true
                selection={RowSelection::Multiple} onchange={move |change: ValuesChange| set_selected.set(change.value)}
                onaction={move |User { id, .. }| _ = navigator.as_ref().map(|navigator| navigator.push(&Route::User { id }))}
                empty={html! { <EmptyState title="No one fits that search" /> }} />
        </>
    }
}

fn columns(store: Store) -> Vec<TableColumn<User>> {
    let status = |user: &User| match user.active {
        true => html! { <Badge tone={Tone::Success}>{ "Active" }</Badge> },
        false => html! { <Badge tone={Tone::Warning}>{ "Suspended" }</Badge> },
    };
    let euros = |user: &User| {
        user.budget
            .map(|budget| NumberFormat::Currency("EUR".into()).format(budget, None))
            .unwrap_or_default()
    };
    vec![
        TableColumn::details(details),
        TableColumn::text("name", "Name", |user: &User| &user.name),
        TableColumn::text("email", "Email", |user: &User| &user.email).width(220),
        TableColumn::new("access", "Access", |user: &User| Value::from(user.access).to_string())
            .sort_by(|user| user.access)
            .width(110),
        TableColumn::new("status", "Status", status).sort_by(|user| !user.active).width(130),
        TableColumn::new("budget", "Budget", euros)
            .sort_by(|user| user.budget)
            .numeric()
            .width(130),
        TableColumn::actions("Actions", move |user| menu(user, &store)),
    ]
}

fn details(user: &User) -> Html {
    html! {
        <DescriptionList>
            <DescriptionItem term="Teams">{ user.teams.join(", ") }</DescriptionItem>
            <DescriptionItem term="Start date">{ user.starts.format(None) }</DescriptionItem>
        </DescriptionList>
    }
}

fn menu(user: &User, store: &Store) -> Html {
    let (&User { id, active, .. }, toggled, deleted) = (user, store.clone(), store.clone());
    html! {
        <Menu>
            <MenuTrigger variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={format!("Actions for {}", user.name)}>
                <Icon data={IconData::LUCIDE_MORE_HORIZONTAL} />
            </MenuTrigger>
            <MenuContent align={Align::End}>
                <MenuItem href={Route::User { id }}>{ "Edit" }</MenuItem>
                <MenuItem onclick={move |_| toggled.set_active([id].into(), !active)}>{ if active { "Suspend" } else { "Restore" } }</MenuItem>
                <Separator />
                <MenuItem variant={MenuItemVariant::Danger} onclick={move |_| deleted.delete([id].into())}>{ "Delete" }</MenuItem>
            </MenuContent>
        </Menu>
    }
}
