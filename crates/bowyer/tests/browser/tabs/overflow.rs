use web_sys::HtmlSelectElement;

use super::*;

const MANY: &str = "a b c d e f g h i j k l";

fn scroller(style: &'static str, buttons: ScrollButtons, words: &str) -> Html {
    html! { <div {style}><Tabs><TabBar><TabScroller {buttons}>{ list(words) }</TabScroller></TabBar></Tabs></div> }
}

/// The arrows that are shown, with a `-` before a disabled one.
fn arrows(page: &Page) -> String {
    let arrow = |button: &Element| {
        format!("{}{}", if button.has_attribute("disabled") { "-" } else { "" }, name(button))
    };
    Vec::from_iter(page.all("button").iter().map(arrow)).join(",")
}

#[wasm_bindgen_test]
async fn arrows_show_always_never_or_while_the_tabs_do_not_fit() {
    let page = Page::show(Html::default()).await;
    for (style, buttons, words, expected) in [
        ("width: 200px", ScrollButtons::Auto, MANY, "-Scroll back,Scroll forward"),
        ("width: 200px", ScrollButtons::Auto, "a b c d e", ""),
        ("width: 100px", ScrollButtons::Auto, "a b c d e", "-Scroll back,Scroll forward"),
        ("width: 100px", ScrollButtons::Never, MANY, ""),
        ("width: 900px", ScrollButtons::Always, MANY, "-Scroll back,-Scroll forward"),
    ] {
        page.update(scroller(style, buttons, words)).await;
        until(&format!("the arrows are {expected:?} at {style}"), || arrows(&page) == expected)
            .await;
    }
}

#[wasm_bindgen_test]
async fn arrows_scroll_toward_the_last_tab_in_either_direction_and_select_nothing() {
    for style in ["width: 330px", "width: 330px; direction: rtl"] {
        let page = Page::show(scroller(style, ScrollButtons::Auto, MANY)).await;
        until("there are arrows", || arrows(&page) == "-Scroll back,Scroll forward").await;
        click(&page.get("button", "Scroll forward")).await;
        until("the end is reached", || arrows(&page) == "Scroll back,-Scroll forward").await;
        assert_eq!([page.selected(), page.names("button:not([tabindex='-1'])")], ["a", "a"]);
    }
}

fn select(page: &Page) -> HtmlSelectElement {
    page.css("select").unchecked_into()
}

async fn choose(page: &Page, value: &str) {
    select(page).set_value(value);
    send(&select(page), "change").await;
}

#[wasm_bindgen_test]
async fn the_select_stays_in_step_with_the_tabs_even_while_they_are_hidden() {
    let log = Log::default();
    let view = |words: &str| {
        html! { <Tabs onchange={changes(&log)}><TabSelect aria_label="Section" /><div hidden=true>{ list(words) }</div>{ panels(words) }</Tabs> }
    };
    let page = Page::show(view("a -b c")).await;
    assert_eq!(
        [
            page.names("option:not([hidden])"),
            page.names("option:disabled:not([hidden])"),
            select(&page).value()
        ],
        ["a,b,c", "b", "a"]
    );
    choose(&page, "c").await;
    assert_eq!([page.shown(), log.take()], ["c!", "a>c input"]);
    page.update(view("x c ~a b")).await;
    assert_eq!(
        [page.names("option:not([hidden], :disabled)"), select(&page).value()],
        ["x,c,b", "c"]
    );
    page.update(view("x b")).await;
    assert_eq!(select(&page).value(), "b");
}

#[wasm_bindgen_test]
async fn the_select_follows_labels_and_shows_only_its_owners_value() {
    let view = |count: u8| {
        html! { <Tabs value="a"><TabSelect /><TabList><Tab value="a">{ "Inbox" }<TabCount>{ count }</TabCount></Tab>{ tabs("?b c") }</TabList></Tabs> }
    };
    let page = Page::show(view(1)).await;
    page.update(view(2)).await;
    choose(&page, "c").await;
    assert_eq!([page.names("option:not([hidden])"), select(&page).value()], ["Inbox 2,b,c", "a"]);
}

#[wasm_bindgen_test]
async fn the_picker_appears_past_its_count() {
    let view = |words: &str| html! { <Tabs><TabBar actions={html! { <TabPicker above={2} /> }}>{ list(words) }</TabBar>{ panels(words) }</Tabs> };
    let page = Page::show(view("a b")).await;
    assert_eq!(page.all("combobox"), []);
    page.update(view("a b c")).await;
    click(&page.get("combobox", "All tabs")).await;
    assert_eq!(page.names("[role=option][aria-selected=true]"), "a");
    click(&page.get("option", "c")).await;
    page.assert_shows("c");
}

#[wasm_bindgen_test]
async fn a_list_fades_toward_each_end_that_has_more_tabs() {
    let page = Page::show(html! { <div style="width: 120px"><Tabs>{ list("first second third fourth") }</Tabs></div> }).await;
    let list = page.css("[role=tablist]");
    // The first frame scrolls to the selected tab, before anyone could have scrolled.
    let is_drawn = std::rc::Rc::new(std::cell::Cell::new(false));
    let drawn = is_drawn.clone();
    let size = dom::ResizeWatcher::new(move || drawn.set(true));
    size.watch(&list);
    until("it is drawn", || is_drawn.get()).await;
    for (scrolled, ends) in [(0, [false, true]), (40, [true, true]), (999, [true, false])] {
        list.set_scroll_left(scrolled);
        until("its ends are marked", || {
            ["data-more-before", "data-more-after"].map(|end| list.has_attribute(end)) == ends
        })
        .await;
        assert_ne!(dom::computed_style(&list, "mask-image"), "none");
    }
}
