use super::*;

#[wasm_bindgen_test]
async fn with_no_default_the_first_enabled_tab_is_selected_and_linked_to_its_panel() {
    let log = Log::default();
    let page =
        Page::show(html! { <Tabs onchange={changes(&log)}>{ parts("-a b c") }</Tabs> }).await;
    page.assert_shows("b");
    assert_eq!(attribute(&page.tab("b"), "aria-controls"), page.get("tabpanel", "b").id());
    assert_eq!(
        (page.tab_stop(), log.take(), focused()),
        ("b".into(), String::new(), "(body)".into())
    );
}

#[wasm_bindgen_test]
async fn a_primary_click_moves_focus_and_then_reports_once() {
    let log = Log::default();
    let onchange =
        log.record(|change: ValueChange| format!("{} on {}", change.reason.name(), focused()));
    let page = Page::show(html! { <Tabs {onchange}>{ parts("a b ?c") }</Tabs> }).await;
    mouse(&page.tab("b"), "mousedown", 0).await;
    mouse(&page.tab("b"), "click", 2).await;
    click(&page.tab("c")).await;
    page.assert_shows("a");
    click(&page.tab("b")).await;
    click(&page.tab("b")).await;
    page.assert_shows("b");
    assert_eq!(log.take(), "pointer on b");
}

#[wasm_bindgen_test]
async fn tabs_without_values_pair_by_position_however_they_are_wrapped() {
    #[component]
    fn Wrapped() -> Html {
        html! { <Tab>{ "a" }</Tab> }
    }
    let log = Log::default();
    let page = Page::show(html! {
        <Tabs default_value={1} onchange={changes(&log)}>
            <TabList><Wrapped /><Tab>{ "b" }</Tab><span><Tab>{ "c" }</Tab></span></TabList>
            <div><TabPanel>{ "a!" }</TabPanel></div><TabPanel>{ "b!" }</TabPanel><TabPanel>{ "c!" }</TabPanel>
        </Tabs>
    })
    .await;
    page.assert_shows("b");
    click(&page.tab("a")).await;
    page.assert_shows("a");
    assert_eq!(log.take(), "1>0 pointer");
}

#[wasm_bindgen_test]
async fn an_owner_that_refuses_or_is_late_sees_one_event_per_gesture() {
    let log = Log::default();
    let view =
        |value: &str| html! { <Tabs {value} onchange={changes(&log)}>{ parts("a b c") }</Tabs> };
    let page = Page::show(view("a")).await;
    click(&page.tab("b")).await;
    click(&page.tab("b")).await;
    press("ArrowRight").await;
    page.assert_shows("a");
    assert_eq!(log.take(), "a>b pointer; a>b pointer; a>c keyboard");
    page.update(view("b")).await;
    page.assert_shows("b");
    assert_eq!((log.take(), focused(), page.tab_stop()), (String::new(), "c".into(), "c".into()));
}

#[wasm_bindgen_test]
async fn controlled_with_nothing_selected_shows_nothing_and_keeps_a_tab_stop() {
    let page = Page::show(html! { <Tabs value={None}>{ parts("-a b c") }</Tabs> }).await;
    assert_eq!([page.selected(), page.shown(), page.tab_stop()], ["", "", "b"]);
}

#[wasm_bindgen_test]
async fn a_controlled_value_with_no_tab_shows_no_panel_until_its_tab_arrives() {
    let log = Log::default();
    let view = |words| html! { <Tabs value="z" onchange={changes(&log)}>{ list(words) }{ panels("a z") }</Tabs> };
    let page = Page::show(view("a")).await;
    assert_eq!([page.selected(), page.shown(), page.tab_stop()], ["", "", "a"]);
    page.assert_ids_are_sound();
    page.update(view("a z")).await;
    page.assert_shows("z");
    assert_eq!([page.tab_stop(), log.take()], ["z", ""]);
}

#[wasm_bindgen_test]
async fn a_change_from_outside_moves_the_tab_stop_but_not_focus() {
    let view = |value: &str| html! { <><button>{ "outside" }</button><Tabs {value}>{ parts("a b") }</Tabs></> };
    let page = Page::show(view("a")).await;
    focus(&page.tab("a")).await;
    focus(&page.get("button", "outside")).await;
    page.update(view("b")).await;
    assert_eq!([page.tab_stop(), focused()], ["b", "outside"]);
}

#[derive(PartialEq, Properties)]
struct JumpProps {
    to: AttrValue,
}

#[component]
fn Jump(props: &JumpProps) -> Html {
    let (tabs, to) = (use_tabs(), props.to.clone());
    let label = format!("{} to {to}", tabs.value().map_or("-".into(), |value| value.to_string()));
    html! { <button onclick={move |_| tabs.select(&to)}>{ label }</button> }
}

#[wasm_bindgen_test]
async fn a_descendant_reads_and_sets_the_selection_but_not_to_a_disabled_tab() {
    let log = Log::default();
    let page = Page::show(html! { <Tabs onchange={changes(&log)}>{ parts("a -b c") }<Jump to="b" /><Jump to="c" /></Tabs> }).await;
    click(&page.get("button", "a to b")).await;
    click(&page.get("button", "a to c")).await;
    page.assert_shows("c");
    assert_eq!(
        [page.names("button:not([role])"), log.take(), focused()],
        ["c to b,c to c", "a>c programmatic", "(body)"]
    );
}

#[wasm_bindgen_test]
async fn a_field_in_the_old_panel_is_blurred_while_it_is_still_there() {
    let log = Log::default();
    let onblur = log.record(|blur: FocusEvent| {
        format!("blur, visible: {}", dom::is_visible(&dom::target(&blur).unwrap()))
    });
    let view = |value: &str| {
        html! { <Tabs {value}>{ list("a b") }<TabPanel value="a"><input aria-label="field" onblur={&onblur} /></TabPanel>{ panels("b") }</Tabs> }
    };
    let page = Page::show(view("a")).await;
    focus(&page.get("textbox", "field")).await;
    page.update(view("b")).await;
    assert_eq!(log.take(), "blur, visible: true");
    assert_eq!(active(), page.get("tabpanel", "b"));
}

#[wasm_bindgen_test]
async fn any_text_is_a_value_with_ids_of_its_own() {
    let values = ["a b", "a_b", "a-b", "\"'<>", "שלום", "", "a_20_b"];
    let page = Page::show(html! {
        <Tabs>
            <TabList>for value in values { <Tab {value}>{ value }</Tab> }</TabList>
            for value in values { <TabPanel {value}>{ format!("{value}!") }</TabPanel> }
        </Tabs>
    })
    .await;
    focus(&page.tab("a b")).await;
    for value in values {
        page.assert_shows(value);
        press("ArrowRight").await;
    }
}

#[wasm_bindgen_test]
async fn a_repeated_value_or_a_missing_panel_breaks_no_link() {
    let page = Page::show(html! {
        <Tabs><TabList><Tab value="a">{ "a" }</Tab><Tab value="a">{ "twin" }</Tab><Tab value="b" /></TabList>{ panels("a") }</Tabs>
    })
    .await;
    page.assert_shows("a");
}

#[wasm_bindgen_test]
async fn nested_tabs_share_no_state_ids_or_look() {
    let page = Page::show(html! {
        <Tabs variant={TabsVariant::Pill} size={Size::Large} placement={TabsPlacement::Start}>
            { list("a b") }
            <TabPanel value="a"><Tabs>{ parts("b a") }</Tabs></TabPanel>
        </Tabs>
    })
    .await;
    let inner = page.all("tab")[2].clone();
    assert_eq!(dom::computed_style(&inner, "font-size"), "14px");
    assert_eq!(
        page.css(".bw-tab-panel .bw-tab-indicator").get_bounding_client_rect().height(),
        2.0
    );
    focus(&inner).await;
    assert!(!press("ArrowDown").await && press("ArrowRight").await);
    assert_eq!([page.selected(), page.tab_stop()], ["a,a", "a,a"]);
    page.assert_ids_are_sound();
}

#[wasm_bindgen_test]
async fn a_hidden_panel_stays_hidden_when_the_app_gives_panels_a_display() {
    let page = Page::show(html! { <Tabs><style>{ "div[role=tabpanel] { display: grid }" }</style>{ parts("a b") }</Tabs> }).await;
    assert_eq!(page.all("tabpanel").len(), 1);
}

#[wasm_bindgen_test]
async fn a_switch_renders_two_tabs_and_two_panels_out_of_hundreds() {
    let log = Log::default();
    let counted = |tag: &'static str| {
        let log = log.clone();
        Callback::from(move |part: Part<TabState>| {
            log.push(format!("{tag} {}", part.state.value.as_ref().unwrap()));
            part.into_element(tag)
        })
    };
    let (tab, panel) = (counted("button"), counted("div"));
    let view = |value: ValueProp| {
        html! {
            <Tabs {value}>
                <TabList>for index in 0..300 { <Tab value={index} render={&tab}>{ index }</Tab> }<TabIndicator /></TabList>
                for index in 0..300 { <TabPanel value={index} render={&panel}>{ index }</TabPanel> }
            </Tabs>
        }
    };
    let renders = || {
        let mut lines = Vec::from_iter(log.take().split("; ").map(String::from));
        lines.sort();
        lines
    };
    let page = Page::show(view(ValueProp::Unset)).await;
    assert_eq!(renders().len(), 602);
    click(&page.tab("7")).await;
    assert_eq!(renders(), ["button 0", "button 7", "div 0", "div 7"]);
    page.update(view(ValueProp::Some(9.into()))).await;
    assert_eq!(renders(), ["button 7", "button 9", "div 7", "div 9"]);
}
