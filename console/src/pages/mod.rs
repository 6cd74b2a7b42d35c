mod dashboard;
mod settings;
mod user_form;
mod users;

use bowyer::prelude::*;
use yew::prelude::*;

use crate::route::Route;
use crate::store::Store;

pub(crate) fn page(route: Route, store: Store) -> Html {
    let missing = html! { <EmptyState title="There is nothing here" actions={html! { <Button href={Route::Dashboard}>{ "Go to the dashboard" }</Button> }} /> };
    let (mut title, mut actions) = (None, Html::default());
    let content = match route {
        Route::Dashboard => html! { <dashboard::Dashboard {store} /> },
        Route::Users => {
            actions = html! { <Button href={Route::NewUser}>{ "Add a user" }</Button> };
            html! { <users::Users {store} /> }
        }
        Route::NewUser => html! { <user_form::UserForm {store} /> },
        Route::User { id } => {
            match store.users.as_ref().map(|users| users.iter().find(|user| user.id == id).cloned())
            {
                None => html! { <Skeleton lines={6} /> },
                Some(None) => missing,
                Some(Some(user)) => {
                    title = Some(user.name.clone());
                    html! { <user_form::UserForm key={id} {store} {user} /> }
                }
            }
        }
        Route::Settings => html! { <settings::Settings /> },
        Route::Missing => missing,
    };
    html! { <Page {route} title={title.unwrap_or(name_of(route).into())} {actions}>{ content }</Page> }
}

fn name_of(route: Route) -> &'static str {
    match route {
        Route::Dashboard => "Dashboard",
        Route::Users => "Users",
        Route::NewUser => "Add a user",
        Route::User { .. } => "User",
        Route::Settings => "Settings",
        Route::Missing => "Not found",
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    route: Route,
    title: AttrValue,
    actions: Html,
    children: Html,
}

#[component]
fn Page(Props { route, title, actions, children }: &Props) -> Html {
    use_route_focus(*route, format!("{title} · Quiver"));
    html! {
        <Stack gap={token::SPACE_5}>
            if matches!(route, Route::NewUser | Route::User { .. }) {
                <Breadcrumbs><Breadcrumb href={Route::Users}>{ "Users" }</Breadcrumb><Breadcrumb>{ title }</Breadcrumb></Breadcrumbs>
            }
            <Stack direction={StackDirection::Row} justify={StackAlign::Spread} wrap=true>
                <Heading level={HeadingLevel::H1}>{ title }</Heading>
                { actions.clone() }
            </Stack>
            { children.clone() }
        </Stack>
    }
}
