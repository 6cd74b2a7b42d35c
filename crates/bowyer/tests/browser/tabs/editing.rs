use super::*;

fn closable(log: &Log) -> Html {
    let onclose = log
        .record(|closing: TabClosing| format!("close {} {}", closing.value, closing.reason.name()));
    let items = vec![
        TabItem::new("a", "a", "a!"),
        TabItem::new("b", "b", "b!").closable(true).icon(html! { <svg /> }),
        TabItem::new("c", "c", "c!").closable(true).disabled(true),
    ];
    html! { <SimpleTabs {items} {onclose} onchange={changes(log)} /> }
}

#[wasm_bindgen_test]
async fn a_cross_or_a_middle_click_asks_to_close_without_selecting() {
    let log = Log::default();
    let page = Page::show(closable(&log)).await;
    click(&page.css("[data-value=b] .bw-tab-close")).await;
    click(&page.css("[data-value=c] .bw-tab-close")).await;
    for (tab, button) in [("a", 1), ("b", 2), ("b", 1), ("c", 1)] {
        mouse(&page.tab(tab), "auxclick", button).await;
    }
    assert_eq!(log.take(), "close b pointer; close b pointer");
    page.assert_shows("a");
}

#[wasm_bindgen_test]
async fn delete_closes_only_a_closable_tab_which_holds_nothing_focusable() {
    let log = Log::default();
    let page = Page::show(closable(&log)).await;
    focus(&page.tab("a")).await;
    assert!(!press("Delete").await);
    focus(&page.tab("b")).await;
    assert!(!press("Shift+Delete").await && press("Delete").await);
    assert_eq!(
        [log.take(), attribute(&active(), "aria-keyshortcuts")],
        ["close b keyboard", "Delete"]
    );
    assert_eq!(page.names("[role=tab] :is(button, a, [tabindex])"), "");
}

#[derive(PartialEq, Properties)]
struct MovableProps {
    #[prop_or_default]
    placement: TabsPlacement,
}

#[component]
fn Movable(props: &MovableProps) -> Html {
    let words = use_state(|| vec!["a", "b", "~c", "d"]);
    let state = words.clone();
    let onreorder = move |request: TabMove| {
        let mut words = (*state).clone();
        request.apply(&mut words);
        state.set(words);
    };
    html! { <Tabs placement={props.placement}><TabReorder {onreorder} />{ parts(&words.join(" ")) }</Tabs> }
}

#[wasm_bindgen_test]
async fn keys_move_a_tab_along_the_list_and_escape_takes_it_back() {
    for (dir, placement, onward, across) in [
        ("ltr", TabsPlacement::Top, "ArrowRight", "ArrowDown"),
        ("rtl", TabsPlacement::Top, "ArrowLeft", "ArrowUp"),
        ("ltr", TabsPlacement::Start, "ArrowDown", "ArrowRight"),
    ] {
        let page = Page::show(html! { <div {dir}><Movable {placement} /></div> }).await;
        focus(&page.tab("a")).await;
        assert!(!press("Escape").await && !press(&format!("Ctrl+Shift+{across}")).await);
        for order in ["b,a,c,d", "b,c,d,a", "b,c,d,a"] {
            press(&format!("Ctrl+Shift+{onward}")).await;
            assert_eq!([page.names("[role=tab]"), focused(), page.selected()], [order, "a", "a"]);
        }
        until_announced("a moved to position 4 of 4").await;
        press("Escape").await;
        assert_eq!([page.names("[role=tab]"), focused()], ["a,b,c,d", "a"]);
        until_announced("a moved to position 1 of 4").await;
    }
}

#[wasm_bindgen_test]
async fn a_move_is_announced_in_the_apps_words_only_once_the_app_has_made_it() {
    let log = Log::default();
    let view = |words: &str| {
        let onreorder = log.record(|request: TabMove| {
            format!("{} {}>{}", request.value, request.from, request.to)
        });
        let moved_label = log.clone();
        let moved_label = move |moved: TabMoved| {
            moved_label.push("announce");
            format!("{} ist {}.", moved.label, moved.position)
        };
        html! { <Tabs>{ parts(words) }<TabReorder {onreorder} {moved_label} hint="Hinweis" /></Tabs> }
    };
    let page = Page::show(view("a b c")).await;
    focus(&page.tab("a")).await;
    press("Meta+Shift+End").await;
    assert_eq!(
        [log.take(), page.names("[role=tab]"), page.names("[aria-description=Hinweis]")],
        ["a 0>2", "a,b,c", "list"]
    );
    page.update(view("b c a")).await;
    until_announced("a ist 3.").await;
}
