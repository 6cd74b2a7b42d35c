//! Layers that are moved, nested in other widgets, or among layers that are not ours.

use crate::page::*;

fn modals(page: &Page) -> String {
    page.names("dialog:modal")
}

async fn until_faded(page: &Page) {
    until("nothing is leaving", || page.names("[data-leaving]").is_empty()).await;
}

#[wasm_bindgen_test]
async fn moved_layers_keep_their_order_focus_and_scrolling() {
    let view = |order: [&'static str; 3]| {
        let row = |key: &'static str| {
            html! {
                <div {key}>
                    if key == "own" {
                        <Dialog default_open=true><DialogContent aria_label="Lower"><button>{ "Low" }</button><p style="height: 2000px" /></DialogContent></Dialog>
                    }
                </div>
            }
        };
        html! {
            <>
                <Dialog><DialogTrigger>{ "Open" }</DialogTrigger><DialogContent aria_label="Upper"><button>{ "One" }</button><button>{ "Two" }</button></DialogContent></Dialog>
                <div>{ order.map(row).into_iter().collect::<Html>() }</div>
            </>
        }
    };
    let page = Page::show(view(["own", "a", "b"])).await;
    let lower = page.get("dialog", "Lower");
    lower.set_scroll_top(300);
    send(&lower, "scroll").await;
    click(&page.get("button", "Open")).await;
    focus(&page.get("button", "Two")).await;
    for order in [["a", "b", "own"], ["own", "b", "a"]] {
        page.update(view(order)).await;
        assert_eq!(
            (modals(&page), focused(), lower.scroll_top()),
            ("Upper,Lower".into(), "Two".into(), 300)
        );
    }
    press("Escape").await;
    assert_eq!([modals(&page), focused()], ["Lower", "Low"]);
}

#[wasm_bindgen_test]
async fn the_pages_own_overflow_comes_back_after_a_dialog() {
    let html = gloo::utils::document_element();
    html.set_attribute("style", "overflow-y: scroll !important;").unwrap();
    let page = Page::show(html! { <Dialog default_open=true><DialogContent /></Dialog> }).await;
    assert_eq!(dom::computed_style(&html, "overflow-y"), "hidden");
    page.update(html! {}).await;
    assert_eq!(attribute(&html, "style"), "overflow-y: scroll !important;");
    html.remove_attribute("style").unwrap();
}

#[wasm_bindgen_test]
async fn whatever_fades_keeps_its_last_content() {
    type View = fn(bool, Option<&'static str>) -> Html;
    let views: [View; 6] = [
        |open, user| html! { <Dialog {open}><DialogContent>{ user }</DialogContent></Dialog> },
        |open, user| html! { <Popover {open}><PopoverContent>{ user }</PopoverContent></Popover> },
        |open, user| html! { <Tooltip {open}><TooltipContent>{ user }</TooltipContent></Tooltip> },
        |open, user| html! { <Menu {open}><MenuContent>{ user }</MenuContent></Menu> },
        |open, user| html! { <Tree expanded={Vec::from_iter(open.then(|| "a".into()))}><TreeBranch value="a">{ user }</TreeBranch></Tree> },
        |open, user| html! { <Tabs value={u8::from(open)} transition={Transition::CSS}><TabList><Tab /><Tab /></TabList><TabPanel /><TabPanel>{ user }</TabPanel></Tabs> },
    ];
    for view in views {
        let slowly =
            |content: Html| html! { <div style="--bw-duration-fast: 60s">{ content }</div> };
        let page = Page::show(slowly(view(true, Some("Ada")))).await;
        page.update(slowly(view(false, None))).await;
        let leaving = page.css("[data-leaving]");
        assert_eq!(leaving.text_content().unwrap(), "Ada");
        dom::set_style(&leaving, "animation", "none");
        dom::set_style(&leaving, "transition", "none");
        until("it has gone", || page.root.text_content().unwrap().is_empty()).await;
    }
}

#[wasm_bindgen_test]
async fn a_press_in_a_layer_activates_nothing_around_it() {
    let log = Log::default();
    let dialog = html! {
        <Dialog default_open=true><DialogContent><p id="terms">{ "Terms" }</p><Checkbox>{ "Inner" }</Checkbox></DialogContent></Dialog>
    };
    let inside = || dialog.clone();
    for around in [
        html! { <Checkbox onchange={log.note("checked")}>{ "I accept " }{ inside() }</Checkbox> },
        html! { <details open=true><summary>{ inside() }</summary></details> },
        html! { <a href="#followed">{ inside() }</a> },
        html! { <Button onclick={log.note("pressed")}>{ inside() }</Button> },
        html! { <Menu default_open=true><MenuContent><MenuItem onclick={log.note("chosen")}>{ inside() }</MenuItem></MenuContent></Menu> },
        html! { <Tree onchange={log.note("selected")}><TreeItem value="a">{ inside() }</TreeItem></Tree> },
        html! { <Input leading={inside()} /> },
        html! { <Grid onsortchange={log.note("sorted")}><GridHead><GridRow><GridColumnHeader sort_by="a">{ inside() }</GridColumnHeader></GridRow></GridHead></Grid> },
    ] {
        let page = Page::show(around).await;
        click(&page.css("#terms")).await;
        focus(&page.css("dialog")).await;
        assert!(!press("Enter").await && !press("ArrowDown").await);
        click(&page.css("dialog .bw-choice")).await;
        let hash = gloo::utils::window().location().hash().unwrap();
        assert_eq!(
            [log.take(), page.names("input:checked"), page.names("details:not([open])")],
            ["", "Inner", ""]
        );
        assert_ne!(hash, "#followed");
    }
}

#[wasm_bindgen_test]
async fn a_layer_inherits_theme_and_direction_only() {
    let layers = html! {
        <>
            <Dialog default_open=true><DialogContent><Button /></DialogContent></Dialog>
            <Popover><PopoverContent /></Popover>
        </>
    };
    let styles = |page: &Page| {
        let properties = [
            "font",
            "letter-spacing",
            "text-transform",
            "text-align",
            "text-indent",
            "white-space",
            "cursor",
            "pointer-events",
            "user-select",
            "min-block-size",
        ];
        [".bw-dialog", ".bw-dialog .bw-button", ".bw-popover"]
            .map(|part| properties.map(|property| dom::computed_style(&page.css(part), property)))
    };
    let page = Page::show(layers.clone()).await;
    let alone = styles(&page);
    let loud = "font: italic small-caps 900 40px serif; letter-spacing: 3px; text-transform: uppercase; text-align: center; text-indent: 9px; cursor: wait; pointer-events: none; user-select: none";
    page.update(html! { <div style={loud} dir="rtl"><Input leading={layers} /></div> }).await;
    assert_eq!(styles(&page), alone);
    assert!(dom::is_rtl(&page.css("dialog")));
}

#[wasm_bindgen_test]
async fn a_dialog_declared_in_a_menu_outlives_it_and_returns_focus_to_its_button() {
    #[component]
    fn Actions() -> Html {
        let open = use_state(|| false);
        let (opened, closed) = (open.setter(), open.setter());
        html! {
            <Menu>
                <MenuTrigger>{ "Actions" }</MenuTrigger>
                <MenuContent>
                    <MenuItem onclick={move |_| opened.set(true)}>{ "Delete" }</MenuItem>
                    <Dialog open={*open} onchange={move |change: Change<bool>| closed.set(change.value)}>
                        <DialogContent aria_label="Sure?"><DialogClose>{ "No" }</DialogClose></DialogContent>
                    </Dialog>
                </MenuContent>
            </Menu>
        }
    }
    let page = Page::show(html! { <Actions /> }).await;
    for _ in 0..2 {
        click(&page.get("button", "Actions")).await;
        click(&page.get("menuitem", "Delete")).await;
        until("the dialog has focus", || focused() == "No").await;
        until_faded(&page).await;
        assert_eq!((page.all("menuitem"), page.all("dialog").len()), (vec![], 1));
        click(&active()).await;
        assert_eq!(focused(), "Actions");
        until("the menu is not laid out", || {
            dom::computed_style(&page.css("[role=menu]"), "display") == "none"
        })
        .await;
    }
}

#[wasm_bindgen_test]
async fn a_plain_item_in_a_menu_bar_is_reached_and_pressed_but_not_by_passing() {
    let log = Log::default();
    let page = Page::show(html! {
        <MenuBar>
            <Menu><MenuTrigger>{ "File" }</MenuTrigger><MenuContent><MenuItem>{ "New" }</MenuItem></MenuContent></Menu>
            <MenuItem onclick={log.note("help")}>{ "Help" }</MenuItem>
        </MenuBar>
    })
    .await;
    focus(&page.get("menuitem", "File")).await;
    press("ArrowDown").await;
    press("ArrowRight").await;
    assert_eq!([focused(), log.take()], ["Help", ""]);
    press("Enter").await;
    assert_eq!(log.take(), "help");
}

#[wasm_bindgen_test]
async fn a_menu_that_its_owner_opens_returns_focus_to_where_it_was() {
    let view = |open: bool| html! { <><input aria-label="Note" /><Menu {open}><MenuTrigger>{ "Menu" }</MenuTrigger><MenuContent><MenuItem>{ "Item" }</MenuItem></MenuContent></Menu></> };
    let page = Page::show(view(false)).await;
    for chooses in [false, true] {
        focus(&page.get("textbox", "Note")).await;
        page.update(view(true)).await;
        assert_eq!(focused(), "Item");
        if chooses {
            press("Enter").await;
        }
        page.update(view(false)).await;
        assert_eq!(focused(), "Note");
    }
}

#[wasm_bindgen_test]
async fn a_dialog_that_starts_with_radios_focuses_the_checked_one() {
    let _page = Page::show(html! {
        <Dialog default_open=true><DialogContent><RadioGroup default_value="b"><Radio value="a">{ "a" }</Radio><Radio value="b">{ "b" }</Radio></RadioGroup></DialogContent></Dialog>
    })
    .await;
    assert_eq!(focused(), "b");
}

#[wasm_bindgen_test]
async fn a_popover_that_a_script_hides_is_closed_or_shown_again_as_its_owner_says() {
    for (open, count) in [(None, 0), (Some(true), 1)] {
        let page =
            Page::show(html! { <Popover {open} default_open=true><PopoverContent /></Popover> })
                .await;
        page.css("[popover]").unchecked_ref::<HtmlElement>().hide_popover().unwrap();
        let counts = || {
            ["[data-open]", ":popover-open"].map(|state| dom::find_all(&page.root, state).count())
        };
        until("the two agree", || counts() == [count; 2]).await;
    }
}

#[wasm_bindgen_test]
async fn the_heading_of_a_new_route_wins_over_a_dialog_that_closes_with_it() {
    #[derive(PartialEq, Properties)]
    struct LayoutProps {
        route: &'static str,
    }
    #[component]
    fn Layout(props: &LayoutProps) -> Html {
        use_route_focus(props.route, props.route);
        html! { <main><h1>{ props.route }</h1></main> }
    }
    let dialog = |open: bool| html! { <Dialog {open}><DialogTrigger /><DialogContent><button /></DialogContent></Dialog> };
    for dialog_first in [false, true] {
        let view = |route, open: bool| html! { <>{ dialog(open && dialog_first) }<Layout {route} />{ dialog(open && !dialog_first) }</> };
        let page = Page::show(view("Home", true)).await;
        page.update(view("Shop", false)).await;
        until_faded(&page).await;
        assert_eq!(focused(), "Shop");
    }
}

#[wasm_bindgen_test]
async fn a_dialog_in_the_summary_of_closed_details_survives_a_move() {
    let view = |order: [&'static str; 3]| {
        let row = |key: &'static str| {
            html! {
                <details {key}><summary>
                    if key == "own" { <Dialog default_open=true><DialogContent aria_label="Own" /></Dialog> }
                </summary></details>
            }
        };
        order.map(row).into_iter().collect::<Html>()
    };
    let page = Page::show(view(["own", "a", "b"])).await;
    for order in [["a", "b", "own"], ["own", "b", "a"]] {
        page.update(view(order)).await;
        assert_eq!(modals(&page), "Own");
    }
}

#[wasm_bindgen_test]
async fn a_popup_that_an_ancestor_hides_asks_to_close() {
    let log = Log::default();
    let onchange = log.record(|change: Change<bool>| change.reason.name().into());
    let page = Page::show(html! {
        <>
            <p id="actions"><Menu default_open=true {onchange}><MenuTrigger /><MenuContent><MenuItem /></MenuContent></Menu></p>
            <style />
        </>
    })
    .await;
    page.css("style").set_text_content(Some("#actions { display: none }"));
    until("it has closed", || {
        page.names("[role=menu]:is([data-open], :popover-open)").is_empty()
            && attribute(&page.css("button"), "aria-expanded") == "false"
    })
    .await;
    assert_eq!(log.take(), "removed");
}
