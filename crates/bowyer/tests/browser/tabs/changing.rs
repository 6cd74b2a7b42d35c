//! Lists that change while they are in use.

use super::*;

struct Changing {
    page: Page,
    log: Log,
    value: ValueProp,
}

impl Changing {
    /// Tabs with `b` selected and focused.
    async fn start(controlled: bool) -> Self {
        let value = if controlled { ValueProp::Some("b".into()) } else { ValueProp::Unset };
        let tabs = Self { page: Page::show(Html::default()).await, log: Log::default(), value };
        tabs.set("a b c d").await;
        focus(&tabs.page.tab("b")).await;
        tabs
    }

    /// Returns the selected tab, the focused one, the tab stop and what was reported.
    async fn set(&self, words: &str) -> [String; 4] {
        self.page.update(html! { <Tabs default_value="b" value={&self.value} onchange={changes(&self.log)}>{ parts(words) }</Tabs> }).await;
        self.page.assert_ids_are_sound();
        [self.page.selected(), focused(), self.page.tab_stop(), self.log.take()]
    }
}

#[wasm_bindgen_test]
async fn inserting_and_reordering_keep_selection_and_focus_and_report_nothing() {
    let tabs = Changing::start(false).await;
    for words in ["x a b c d", "d c b a x", "b d c a x", "d c a x b", "d b x"] {
        assert_eq!(tabs.set(words).await, ["b", "b", "b", ""], "{words}");
    }
    press("ArrowRight").await;
    tabs.page.assert_shows("x");
}

#[wasm_bindgen_test]
async fn uncontrolled_a_lost_tab_hands_selection_and_focus_to_a_neighbour() {
    let tabs = Changing::start(false).await;
    assert_eq!(tabs.set("a -c d").await, ["d", "d", "d", "b>d removed"]);
    assert_eq!(tabs.set("a -c -d").await, ["a", "a", "a", "d>a disabled"]);
    tabs.page.assert_shows("a");
    assert_eq!(tabs.set("").await, ["", "list", "", "a>- removed"]);
}

#[wasm_bindgen_test]
async fn controlled_a_lost_tab_moves_focus_but_leaves_the_value_to_the_owner() {
    let tabs = Changing::start(true).await;
    assert_eq!(tabs.set("a -b c d").await, ["b", "c", "c", ""]);
    assert_eq!(tabs.set("a d").await, ["", "d", "d", ""]);
}

#[wasm_bindgen_test]
async fn a_hidden_selected_tab_passes_on_the_tab_stop() {
    let tabs = Changing::start(false).await;
    assert_eq!(tabs.set("a ~b c d").await, ["b", "c", "c", ""]);
}

#[wasm_bindgen_test]
async fn a_tab_that_css_hides_passes_on_the_tab_stop_and_focus() {
    let view = |sheet: &str| html! { <><style>{ sheet }</style><Tabs>{ parts("a b") }</Tabs></> };
    let page = Page::show(view("")).await;
    focus(&page.tab("a")).await;
    until("the tabs are painted", || page.css(".bw-tab-indicator").has_attribute("data-placed"))
        .await;
    page.update(view("[data-value=a] { display: none }")).await;
    until("b has taken over", || page.tab_stop() == "b" && focused() == "b").await;
}

#[wasm_bindgen_test]
async fn a_removal_does_not_pull_in_focus_that_had_left() {
    let tabs = Changing::start(false).await;
    active().unchecked_into::<HtmlElement>().blur().unwrap();
    settle().await;
    assert_eq!(tabs.set("a c").await, ["c", "(body)", "c", "b>c removed"]);
}

#[wasm_bindgen_test]
async fn a_tab_can_be_added_or_enabled_and_selected_in_one_update() {
    #[component]
    fn Growing() -> Html {
        let (words, store) = (use_state(|| "a -b"), use_tabs_store(ValueProp::Unset));
        let step = |next: &'static str, value: &'static str| {
            let (words, store) = (words.clone(), store.clone());
            let onclick = move |_| {
                store.select(value);
                words.set(next);
            };
            html! { <button {onclick}>{ value }</button> }
        };
        html! { <>{ step("a -b c", "c") }{ step("a b c", "b") }<Tabs store={&store}>{ parts(*words) }</Tabs></> }
    }
    let page = Page::show(html! { <Growing /> }).await;
    for value in ["c", "b"] {
        click(&page.get("button", value)).await;
        page.assert_shows(value);
    }
}

#[wasm_bindgen_test]
async fn a_list_without_keys_can_grow_and_shrink() {
    let log = Log::default();
    let view = |words: &str| {
        html! {
            <Tabs default_value="b" onchange={changes(&log)}>
                <TabList>for value in words.split(' ') { <Tab {value}>{ value }</Tab> }</TabList>
                for value in words.split(' ') { <TabPanel {value}>{ format!("{value}!") }</TabPanel> }
            </Tabs>
        }
    };
    let page = Page::show(view("a b")).await;
    for words in ["a b c d", "b c", "c a b"] {
        page.update(view(words)).await;
        page.assert_shows("b");
        assert_eq!([page.tab_stop(), log.take()], ["b", ""]);
    }
}

#[wasm_bindgen_test]
async fn removing_the_panel_that_has_focus_blurs_its_field_and_focuses_the_next() {
    let log = Log::default();
    let view = |words: &str| {
        let field = html! { <TabPanel value="a"><input aria-label="field" onblur={log.note("blur")} /></TabPanel> };
        html! { <Tabs>{ list(words) }{ words.contains('a').then_some(field) }{ panels("b") }</Tabs> }
    };
    let page = Page::show(view("a b")).await;
    focus(&page.get("textbox", "field")).await;
    page.update(view("b")).await;
    assert_eq!((log.take(), active()), ("blur".into(), page.get("tabpanel", "b")));
}
