//! What a server renders. `tests/e2e` opens such pages in a browser.
#![cfg(not(target_arch = "wasm32"))]

use bowyer::prelude::*;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Content {
    html: Html,
}

#[component]
fn App(content: &Content) -> Html {
    content.html.clone()
}

async fn render(html: Html) -> String {
    yew::LocalServerRenderer::<App>::with_props(Content { html }).hydratable(false).render().await
}

/// The start tags that hold all these words.
fn tags<'a>(page: &'a str, words: &[&str]) -> Vec<&'a str> {
    page.split('<').filter(|tag| words.iter().all(|word| tag.contains(word))).collect()
}

fn attribute<'a>(tag: &'a str, name: &str) -> &'a str {
    tag.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap()
}

#[tokio::test]
async fn with_no_default_and_no_values_the_first_enabled_tab_and_its_panel_are_rendered_and_linked()
{
    let page = render(html! {
        <Tabs>
            <TabList><Tab disabled=true>{ "a" }</Tab><Tab>{ "b" }</Tab><Tab>{ "c" }</Tab></TabList>
            <TabPanel>{ "a!" }</TabPanel><TabPanel>{ "b!" }</TabPanel><TabPanel>{ "c!" }</TabPanel>
        </Tabs>
    })
    .await
    .replace("<bw-text>", "");
    let ([tab], [panel]) =
        (&tags(&page, &["aria-selected=\"true\""])[..], &tags(&page, &["tabpanel", "!"])[..])
    else {
        panic!("{page}")
    };
    assert!(tab.ends_with(">b") && panel.ends_with(">b!") && !panel.contains("hidden"));
    assert_eq!(attribute(tab, "tabindex"), "0");
    assert_eq!(attribute(tab, "aria-controls"), attribute(panel, "id"));
    assert_eq!(attribute(panel, "aria-labelledby"), attribute(tab, "id"));
}

#[tokio::test]
async fn a_value_with_no_tab_shows_no_panel() {
    let page = render(html! { <Tabs value="z"><TabList><Tab value="a" /></TabList><TabPanel value="z">{ "z!" }</TabPanel></Tabs> }).await;
    assert!(!page.contains("z!") && !page.contains("aria-labelledby"), "{page}");
}

#[tokio::test]
async fn users_text_stays_text() {
    let hostile = "\"><img src=x></script></style>";
    let theme = Theme::new().set(token::FONT_BODY, bowyer::tokens::FontFamily::new([hostile]));
    let page = render(html! {
        <ThemeProvider {theme} nonce={hostile}>
            <Tabs attrs={Attrs::new().attr(hostile, "x")}>
                <TabList><Tab value={hostile}>{ hostile }</Tab></TabList>
                <TabIndicatorScript nonce={hostile} />
            </Tabs>
        </ThemeProvider>
    })
    .await;
    assert!(!(page + &bowyer::server::style_element(Some(hostile))).contains("<img"));
}

#[tokio::test]
#[should_panic = "<TabPanel> must be inside <Tabs>"]
async fn a_part_outside_its_root_names_both() {
    render(html! { <TabPanel /> }).await;
}

#[tokio::test]
async fn a_frame_is_rendered_with_its_landmarks_its_current_link_and_its_closed_sections() {
    let page = render(html! {
        <AppShell>
            <AppHeader><Avatar name="Ada" src="/ada.png" /></AppHeader>
            <AppSidebar><Nav current_path="/a"><NavLink href="/a" /><NavLink href="/b" /></Nav></AppSidebar>
            <AppMain><Collapsible><CollapsibleContent>{ "Findable" }</CollapsibleContent></Collapsible></AppMain>
        </AppShell>
    })
    .await;
    let main = tags(&page, &["main ", "bw-shell-main"])[0];
    assert_eq!(
        attribute(tags(&page, &["bw-skip-link"])[0], "href"),
        format!("#{}", attribute(main, "id"))
    );
    assert_eq!(attribute(tags(&page, &["aria-current=\"page\""])[0], "href"), "/a");
    assert!(
        ["<header", "<aside", "/ada.png", "until-found", "Findable"]
            .iter()
            .all(|part| page.contains(part)),
        "{page}"
    );
}

#[tokio::test]
async fn typed_values_and_the_first_rows_are_rendered_without_a_browser() {
    let page = render(html! {
        <Form>
            <NumberInput name="number" default_value={1234.5} format={NumberFormat::Currency("EUR".into())} />
            <DatePicker name="date" default_value={PlainDate::new(2026, 3, 9)} />
            <Calendar name="day" default_value={PlainDate::new(2026, 3, 10)} />
            <Slider name="slider" default_value={40} />
            <MultiSelect name="woods" default_value={["yew"]} value_labels={ListItems::from_iter([("yew", "Yew")])} />
            <FileInput /><CommandPalette /><MultiCombobox />
            <DataTable<u32> rows={TableRows::new(Vec::from_iter(0..1000), |row| *row)} columns={vec![TableColumn::new("n", "N", |row: &u32| *row)]} />
        </Form>
    })
    .await;
    let value = |name: &str| attribute(tags(&page, &[&format!(" name=\"{name}\"")])[0], "value");
    assert_eq!(
        ["number", "date", "day", "slider"].map(value),
        ["1234.5", "2026-03-09", "2026-03-10", "40"]
    );
    assert!(page.contains(">Yew<") && page.contains("aria-rowcount=\"1001\""));
    assert_eq!(tags(&page, &["aria-rowindex"]).len(), 17);
}
