use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use yew::prelude::*;
use yew_router::history::{AnyHistory, MemoryHistory};
use yew_router::{Routable, Router};

use crate::icons::{self, icon};
use crate::plays;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![
        shell(),
        nav(),
        nav_row(),
        trail(),
        folded_trail(),
        pages(),
        stack(),
        text(),
        routed(),
        french(),
    ]
}

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/")]
    Overview,
    #[at("/members")]
    Members,
    #[at("/members/:name")]
    Member { name: String },
    #[at("/files")]
    Files,
}

fn page(route: Route, level: HeadingLevel) -> Html {
    let (title, content) = match route {
        Route::Overview => (
            "Overview".into(),
            html! { <Button href={Route::Members}>{ "See the members" }</Button> },
        ),
        Route::Members => (
            "Members".into(),
            html! { <TextLink href={Route::Member { name: "Marian".into() }}>{ "Marian" }</TextLink> },
        ),
        Route::Member { name } => (
            name,
            html! { <Text muted=true>{ "Members is still marked, as the nearest link." }</Text> },
        ),
        Route::Files => {
            ("Files".into(), html! { <Text muted=true>{ "Nothing has been shared yet." }</Text> })
        }
    };
    html! { <Stack><Heading {level}>{ title }</Heading>{ content }</Stack> }
}

/// The button in the header collapses the sidebar. In a narrow window, the sidebar is a drawer.
#[story(AppShell, name = "Basic", whole_page, play = plays::frame::app_shell)]
fn shell() -> Html {
    let history = use_memo((), |()| AnyHistory::from(MemoryHistory::new()));
    html! {
        <Router history={(*history).clone()}>
            <RouteProvider>
                <AppShell>
                    <AppHeader actions={html! { <Avatar name="Robin Hood" size={Size::Small} /> }}>{ "Sherwood" }</AppHeader>
                    <AppSidebar>
                        <Nav aria_label="Main">
                            <NavLink href={Route::Overview} leading={icon(icons::HOME)}>{ "Overview" }</NavLink>
                            <NavGroup label="Team">
                                <NavLink href={Route::Members} leading={icon(icons::PEOPLE)}>{ "Members" }</NavLink>
                                <NavLink href={Route::Files} leading={icon(icons::FILE)}>{ "Files" }</NavLink>
                            </NavGroup>
                        </Nav>
                    </AppSidebar>
                    <AppMain><yew_router::Switch<Route> render={|route| page(route, HeadingLevel::H1)} /></AppMain>
                </AppShell>
            </RouteProvider>
        </Router>
    }
}

/// Links can have an icon and a count, and stand in groups.
#[story(Nav, name = "Basic", play = plays::frame::nav)]
fn nav() -> Html {
    let count = html! { <Badge size={Size::Small}>{ 12 }</Badge> };
    html! {
        <Nav aria_label="Mail" class={narrow()}>
            <NavLink href="#inbox" current=true leading={icon(icons::INBOX)} trailing={count}>{ "Inbox" }</NavLink>
            <NavLink href="#drafts" leading={icon(icons::FILE)}>{ "Drafts" }</NavLink>
            <NavGroup label="Shared">
                <NavLink href="#team" leading={icon(icons::PEOPLE)}>{ "Team" }</NavLink>
                <NavLink href="#bin" leading={icon(icons::TRASH)} disabled=true disabled_reason="Only owners can open it">{ "Bin" }</NavLink>
            </NavGroup>
        </Nav>
    }
}

/// A row of links suits a header.
#[story(Nav, name = "In a row")]
fn nav_row() -> Html {
    html! {
        <Nav aria_label="Site" orientation={Orientation::Horizontal}>
            <NavLink href="#product" current=true>{ "Product" }</NavLink>
            <NavLink href="#pricing">{ "Pricing" }</NavLink>
            <NavLink href="#blog">{ "Blog" }</NavLink>
        </Nav>
    }
}

/// The step without an address is the current page.
#[story(Breadcrumbs, name = "Basic")]
fn trail() -> Html {
    html! {
        <Breadcrumbs>
            <Breadcrumb href="#home">{ "Home" }</Breadcrumb>
            <Breadcrumb href="#members">{ "Members" }</Breadcrumb>
            <Breadcrumb>{ "Marian" }</Breadcrumb>
        </Breadcrumbs>
    }
}

/// Steps that do not fit fold into a button.
#[story(Breadcrumbs, name = "Folded", play = plays::frame::breadcrumbs)]
fn folded_trail() -> Html {
    html! {
        <Breadcrumbs aria_label="Folder" class={narrow()}>
            for folder in ["Home", "Workshop", "Longbows", "Commissions", "Autumn"] {
                <Breadcrumb href={format!("#{folder}")}>{ folder }</Breadcrumb>
            }
            <Breadcrumb>{ "Order 114" }</Breadcrumb>
        </Breadcrumbs>
    }
}

/// The row keeps its length, so Next stays under the pointer.
#[story(Pagination, name = "Basic", play = plays::frame::pagination)]
fn pages() -> Html {
    html! { <Pagination count={40} default_value={6} /> }
}

/// A column of rows, spaced by tokens.
#[story(Stack, name = "Basic")]
fn stack() -> Html {
    html! {
        <Stack class={narrow()}>
            <Stack direction={StackDirection::Row} justify={StackAlign::Spread}>
                <Heading level={HeadingLevel::H2} looks_like={HeadingLevel::H3}>{ "Order 114" }</Heading>
                <Badge tone={Tone::Success}>{ "Paid" }</Badge>
            </Stack>
            <Text muted=true>{ "One longbow in yew, and a dozen arrows." }</Text>
            <Stack direction={StackDirection::Row} gap={token::SPACE_2} justify={StackAlign::End}>
                <Button variant={ButtonVariant::Outline}>{ "Refund" }</Button>
                <Button>{ "Send" }</Button>
            </Stack>
        </Stack>
    }
}

/// Headings, paragraphs and links in the theme's type.
#[story(Text, name = "Basic", play = plays::frame::text_link)]
fn text() -> Html {
    html! {
        <Stack gap={token::SPACE_3}>
            <Heading level={HeadingLevel::H2} looks_like={HeadingLevel::H1}>{ "Making a longbow" }</Heading>
            <Text size={Size::Large} muted=true>{ "A season's work, from the tree to the first shot." }</Text>
            <Heading level={HeadingLevel::H3}>{ "Choosing a stave" }</Heading>
            <Text>
                { "Look for " }<TextLink href="#grain">{ "straight grain" }</TextLink>{ ", or " }
                <TextLink href="https://yew.rs" new_tab=true>{ "read about Yew" }</TextLink>{ "." }
            </Text>
            <Text size={Size::Small} tone={Tone::Danger}>{ "Warning: the dust is poisonous." }</Text>
        </Stack>
    }
}

/// Every part with an `href` navigates in the app. This story keeps a history of its own.
#[story(RouteProvider, name = "Basic")]
fn routed() -> Html {
    let history = use_memo((), |()| AnyHistory::from(MemoryHistory::new()));
    html! {
        <Router history={(*history).clone()}>
            <RouteProvider>
                <Stack>
                    <Nav aria_label="Pages" orientation={Orientation::Horizontal}>
                        <NavLink href={Route::Overview}>{ "Overview" }</NavLink>
                        <NavLink href={Route::Members}>{ "Members" }</NavLink>
                    </Nav>
                    <yew_router::Switch<Route> render={|route| page(route, HeadingLevel::H2)} />
                </Stack>
            </RouteProvider>
        </Router>
    }
}

/// The built-in words are translated once, for everything inside.
#[story(WordsProvider, name = "Basic")]
fn french() -> Html {
    let words =
        Words::new().set(Word::NoResults, "Aucun résultat").set(Word::Percent, "{count}\u{a0}%");
    html! {
        <WordsProvider {words}>
            <Stack class={narrow()} attrs={Attrs::new().attr("lang", "fr")}>
                <Field label="Bois"><Combobox><ListOption value="if">{ "If" }</ListOption></Combobox></Field>
                <Progress label="Séchage" value={40.0} />
            </Stack>
        </WordsProvider>
    }
}
