use super::*;

impl Page {
    fn indicator(&self) -> Element {
        self.css(".bw-tab-indicator")
    }

    fn variable(&self, side: &str) -> f64 {
        js_sys::parse_float(&dom::computed_style(
            &self.indicator(),
            &format!("--active-tab-{side}"),
        ))
    }

    fn is_gliding(&self) -> bool {
        let animations: js_sys::Function =
            js_sys::Reflect::get(&self.indicator(), &"getAnimations".into()).unwrap().into();
        js_sys::Array::from(&animations.call0(&self.indicator()).unwrap()).length() > 0
    }

    async fn until_marked(&self, name: &str, after: &str) {
        until(&format!("the indicator is at {name} after {after}"), || {
            let [mark, tab] = [self.indicator(), self.tab(name)]
                .map(|element| element.get_bounding_client_rect());
            (mark.left() - tab.left()).abs() < 0.1 && (mark.width() - tab.width()).abs() < 0.1
        })
        .await;
    }
}

#[wasm_bindgen_test]
async fn its_variables_give_the_tabs_place_in_the_list_with_fractions() {
    let sheet = ".bw-tab-list { width: 300.5px; gap: 0; padding: 5px; border: 2px solid } .bw-tab { width: 60.25px; height: 40.5px }";
    let page = Page::show(
        html! { <><style>{ sheet }</style><Tabs default_value="b">{ parts("a b c") }</Tabs></> },
    )
    .await;
    let sides =
        ["left", "width", "right", "top", "height", "bottom"].map(|side| page.variable(side));
    assert_eq!(sides, [65.25, 60.25, 171.0, 5.0, 40.5, 5.0]);
}

#[wasm_bindgen_test]
async fn it_takes_its_first_place_at_once_and_then_glides() {
    let page = Page::show(html! { <Tabs default_value="c">{ parts("a b c") }</Tabs> }).await;
    assert!(dom::is_visible(&page.indicator()) && !page.is_gliding());
    click(&page.tab("a")).await;
    assert!(page.is_gliding());
    page.until_marked("a", "a click").await;
}

#[wasm_bindgen_test]
async fn it_sets_out_from_where_it_is_at_the_pace_of_the_apps_transition() {
    let view = |sheet: &'static str| html! { <><style>{ sheet }</style><Tabs default_value="a">{ parts("a longer c") }</Tabs></> };
    let page = Page::show(view(".bw-tab-indicator { transition-duration: 9999s }")).await;
    for tab in ["longer", "c"] {
        click(&page.tab(tab)).await;
        assert!(page.is_gliding());
        page.until_marked("a", "the start of a slow glide").await;
    }
    page.update(view(".bw-tab-indicator { transition: none }")).await;
    click(&page.tab("longer")).await;
    assert!(!page.is_gliding());
    page.until_marked("longer", "a jump").await;
}

#[wasm_bindgen_test]
async fn it_tells_which_way_on_the_screen_the_selection_went() {
    for (dir, placement, forward, back) in [
        ("ltr", TabsPlacement::Top, "right", "left"),
        ("rtl", TabsPlacement::Bottom, "left", "right"),
        ("rtl", TabsPlacement::Start, "bottom", "top"),
    ] {
        let page =
            Page::show(html! { <div {dir}><Tabs {placement}>{ parts("a b") }</Tabs></div> }).await;
        let direction = || attribute(&page.indicator(), "data-activation-direction");
        assert_eq!(direction(), "none");
        for (tab, expected) in [("b", forward), ("a", back)] {
            click(&page.tab(tab)).await;
            assert_eq!(
                [direction(), attribute(&page.css(".bw-tabs"), "data-activation-direction")],
                [expected; 2]
            );
        }
    }
}

#[wasm_bindgen_test]
async fn it_follows_its_tab_through_every_change_of_layout() {
    let view = |style: &'static str, sheet: &'static str, words: &'static str| {
        html! { <div {style}><style>{ sheet }</style><Tabs default_value="b">{ parts(words) }</Tabs></div> }
    };
    let page = Page::show(view("display: none", "", "a b c")).await;
    let wide = "[data-value=a] { width: 133.3px }";
    let centred = ".bw-tab-list { justify-content: center }";
    for (change, style, sheet, words) in [
        ("a late reveal", "", "", "a b c"),
        ("a new font", "", ".bw-tab { font: 21px monospace }", "a b c"),
        ("a sibling's growth", "", wide, "a b c"),
        ("an insertion", "", wide, "x a b c"),
        ("a reordering", "", wide, "b x a c"),
        ("a new direction", "direction: rtl", wide, "b x a c"),
        ("centring", "width: 500px", centred, "a b c"),
        ("a resize", "width: 401px", centred, "a b c"),
        ("a scaled ancestor", "transform: scale(0.5)", wide, "x a b c"),
        ("overflow, right to left", "width: 90px; direction: rtl", wide, "x a c b"),
    ] {
        page.update(view(style, sheet, words)).await;
        page.until_marked("b", change).await;
    }
    page.get("tablist", "list").set_scroll_left(-20);
    page.until_marked("b", "scrolling").await;
}

#[wasm_bindgen_test]
async fn under_a_rotation_it_is_within_a_pixel() {
    let page = Page::show(html! { <div style="rotate: 40deg"><Tabs default_value="c">{ parts("a b c") }</Tabs></div> }).await;
    let tab: HtmlElement = page.tab("c").unchecked_into();
    assert!((page.variable("left") - f64::from(tab.offset_left())).abs() < 1.5);
    assert!((page.variable("width") - f64::from(tab.offset_width())).abs() < 1.5);
}

#[wasm_bindgen_test]
async fn it_gives_the_list_no_scrollbar_when_the_last_tab_goes() {
    let view = |words| html! { <div style="width: max-content"><Tabs default_value="longest">{ parts(words) }</Tabs></div> };
    let page = Page::show(view("a b longest")).await;
    page.update(view("a b")).await;
    let list = page.get("tablist", "list");
    assert_eq!(
        (list.scroll_width(), list.scroll_height()),
        (list.client_width(), list.client_height())
    );
}

#[wasm_bindgen_test]
async fn it_hides_with_nothing_selected_and_the_tab_marks_itself_without_it() {
    let mark = |page: &Page| {
        let style = gloo::utils::window()
            .get_computed_style_with_pseudo_elt(&page.tab("a"), "::after")
            .unwrap()
            .unwrap();
        style.get_property_value("content").unwrap()
    };
    let page = Page::show(html! { <Tabs value="a">{ list("a") }</Tabs> }).await;
    assert_eq!(mark(&page), "none");
    page.update(html! { <Tabs value={ValueProp::None}>{ list("a") }</Tabs> }).await;
    assert!(!dom::is_visible(&page.indicator()));
    page.update(html! { <Tabs value="a"><TabList>{ tabs("a") }</TabList></Tabs> }).await;
    assert_eq!(mark(&page), "\"\"");
}

#[wasm_bindgen_test]
async fn revealing_the_selected_tab_scrolls_the_list_and_not_the_page() {
    let view = |value: &str| html! { <div style="width: 120px; margin-top: 300vh"><Tabs {value}>{ parts("a b c d e f g h") }</Tabs></div> };
    let page = Page::show(view("h")).await;
    gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    for value in ["h", "a", "e"] {
        page.update(view(value)).await;
        let [list, tab] = [page.get("tablist", "list"), page.tab(value)]
            .map(|element| element.get_bounding_client_rect());
        assert!(tab.left() >= list.left() - 0.5 && tab.right() <= list.right() + 0.5, "{value}");
        assert_eq!(gloo::utils::window().scroll_y().unwrap(), 0.0);
    }
}
