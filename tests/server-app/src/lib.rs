//! Two roots on one page, made awkward on purpose: tabs without values, unevenly wrapped, and
//! parts that hydrate late.

#[cfg(not(target_arch = "wasm32"))]
pub mod server;

use std::time::Duration;

use bowyer::prelude::*;
use bowyer::tokens::Color;
use yew::prelude::*;
use yew::suspense::use_future;
use yew_router::history::{AnyHistory, BrowserHistory, MemoryHistory};
use yew_router::{Routable, Router};

/// What only the server knows.
#[derive(Clone, Default, PartialEq, Properties)]
pub struct Request {
    /// The page's path.
    #[prop_or_default]
    pub path: Option<String>,
    /// The nonce of its Content Security Policy.
    #[prop_or_default]
    pub nonce: Option<String>,
}

#[derive(PartialEq, Properties)]
struct Wrapped {
    children: Html,
}

/// Holds its children back for a moment, as fetching would.
#[component]
fn Slow(props: &Wrapped) -> HtmlResult {
    use_future(|| yew::platform::time::sleep(Duration::from_millis(60)))?;
    Ok(props.children.clone())
}

#[component]
fn Plain(props: &Wrapped) -> Html {
    props.children.clone()
}

/// The first root.
#[component]
pub fn Project(request: &Request) -> Html {
    let theme = Theme::new().set(token::TABS_INDICATOR_COLOR, Color::hex(0x0b756b));
    let late = Loader::new(|| async { Ok::<_, String>(html! { "Loaded in the browser." }) });
    html! {
        <ThemeProvider {theme} nonce={request.nonce.clone()}>
            <Tabs variant={TabsVariant::Underline}>
                <TabBar actions={html! { <TabPicker above={2} /> }}>
                    <TabScroller>
                        <TabList aria_label="Project">
                            <Tab disabled=true disabled_reason="Retired">{ "Legacy" }</Tab>
                            <Plain><Plain><Tab>{ "Overview" }<TabCount>{ 2 }</TabCount></Tab></Plain></Plain>
                            <Tab>{ "Files" }<TabClose /></Tab>
                            <Tab>{ "Bare" }</Tab>
                            <TabIndicator />
                        </TabList>
                    </TabScroller>
                </TabBar>
                <TabIndicatorScript nonce={request.nonce.clone()} />
                <TabReorder onreorder={Callback::noop()} />
                <TabSelect aria_label="Section" />
                <TabPanel>{ "Never shown." }</TabPanel>
                <Plain><Plain>
                    <TabPanel>
                        <Suspense><Slow><Button loading=true>{ "Deploy" }</Button></Slow></Suspense>
                        <Tabs default_value="b">
                            <TabList aria_label="Inner">
                                <Tab value="a">{ "One" }</Tab>
                                <Suspense><Slow><Tab value="b" class="late">{ "Two" }</Tab></Slow></Suspense>
                            </TabList>
                            <TabPanel value="a">{ "1" }</TabPanel>
                            <TabPanel value="b"><button>{ "Kept" }</button></TabPanel>
                        </Tabs>
                    </TabPanel>
                </Plain></Plain>
                <AsyncTabPanel load={late} />
            </Tabs>
            <Card>
                <Form>
                    <Field name="title" label="Title" help="Keep it short." required=true><Input default_value="Longbow" leading="#" /></Field>
                    <Field name="notes" label="Notes"><Textarea default_value="Yew & <ash>" /></Field>
                    <Field name="plan" label="Plan"><RadioGroup default_value="team"><Radio value="team">{ "Team" }</Radio></RadioGroup></Field>
                    <Switch name="sync" default_checked=true>{ "Sync" }</Switch>
                    <ToggleGroup name="view" aria_label="View" default_value="list"><Toggle value="list">{ "List" }</Toggle></ToggleGroup>
                    <Field name="wood" label="Wood"><Select default_value="yew" value_label="Yew"><ListOption value="yew">{ "Yew" }</ListOption></Select></Field>
                    <Field name="lane" label="Lane"><Combobox default_value="1" value_label="First"><ListOption value="1">{ "First" }</ListOption></Combobox></Field>
                    <Field name="hand" label="Hand"><Listbox default_value="left"><ListOption value="left">{ "Left" }</ListOption></Listbox></Field>
                </Form>
                { overlays() }
                { everyday_parts() }
                <Alert quiet=true>{ "All is well." }</Alert>
            </Card>
        </ThemeProvider>
    }
}

fn everyday_parts() -> Html {
    html! {
        <ConfirmProvider>
            <Nav aria_label="Site" current_path="/a/b"><NavLink href="/a">{ "Orders" }</NavLink></Nav>
            <Breadcrumbs><Breadcrumb href="/">{ "Start" }</Breadcrumb><Breadcrumb>{ "Here" }</Breadcrumb></Breadcrumbs>
            <Stack><Avatar name="Ada" /><Badge onremove={|()| ()}>{ "New" }</Badge><Meter label="Disk" value={3.0} /><Pagination count={9} /></Stack>
            <Collapsible><CollapsibleTrigger>{ "Details" }</CollapsibleTrigger><CollapsibleContent>{ "Folded" }</CollapsibleContent></Collapsible>
            <ContextMenu><ContextMenuTrigger><TextLink href="/b">{ "A file" }</TextLink></ContextMenuTrigger><MenuContent /></ContextMenu>
            <Drawer><DrawerContent aria_label="Filters" /></Drawer>
        </ConfirmProvider>
    }
}

fn overlays() -> Html {
    html! {
        <ToastProvider>
            <Toolbar aria_label="Tools">
                <Dialog>
                    <DialogTrigger>{ "Rename" }</DialogTrigger>
                    <DialogContent><DialogTitle>{ "Rename it" }</DialogTitle></DialogContent>
                </Dialog>
                <Popover><PopoverTrigger>{ "Share" }</PopoverTrigger><PopoverContent aria_label="Link" /></Popover>
                <Tooltip><TooltipTrigger>{ "Archive" }</TooltipTrigger><TooltipContent>{ "For a month" }</TooltipContent></Tooltip>
                <Menu><MenuTrigger>{ "More" }</MenuTrigger><MenuContent><MenuItem>{ "Copy" }</MenuItem></MenuContent></Menu>
            </Toolbar>
            <Tree aria_label="Folders" default_expanded={vec!["src".into()]}>
                <TreeBranch value="src" label="src"><TreeItem value="lib">{ "lib.rs" }</TreeItem></TreeBranch>
            </Tree>
            <Grid aria_label="Bows">
                <GridHead><GridRow><GridColumnHeader sort_by="name">{ "Name" }</GridColumnHeader></GridRow></GridHead>
                <GridBody><GridRow><GridCell>{ "Flatbow" }</GridCell></GridRow></GridBody>
            </Grid>
        </ToastProvider>
    }
}

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/")]
    Inbox,
    #[at("/sent")]
    Sent,
}

/// The second root, which follows the URL.
#[component]
pub fn Mail(request: &Request) -> Html {
    let history = use_memo(request.path.clone(), |path| match path {
        Some(path) => AnyHistory::from(MemoryHistory::with_entries(vec![path.clone()])),
        None => BrowserHistory::new().into(),
    });
    html! {
        <Router history={(*history).clone()}>
            <RouteTabs<Route>>
                <TabList aria_label="Mail">
                    <RouteTab value="/">{ "Inbox" }</RouteTab>
                    <RouteTab value="/sent">{ "Sent" }</RouteTab>
                    <TabIndicator />
                </TabList>
                <Suspense>
                    <Slow>
                        <TabPanel value="/"><p>{ "Nothing new." }</p></TabPanel>
                        <TabPanel value="/sent"><h2>{ "Nothing sent." }</h2></TabPanel>
                    </Slow>
                </Suspense>
            </RouteTabs<Route>>
        </Router>
    }
}
