use bowyer::primitives::navigation::{Axis, FocusMode, NavigationEvent, NavigationOptions, Start};
use bowyer::primitives::use_navigation;

use crate::page::*;

#[derive(PartialEq, Properties)]
struct WidgetProps {
    options: NavigationOptions,
    #[prop_or_default]
    log: Log,
    /// A field that keeps focus in the list's place.
    #[prop_or_default]
    field: Option<NodeRef>,
    #[prop_or_default]
    children: Html,
}

#[component]
fn Widget(props: &WidgetProps) -> Html {
    let list = use_node_ref();
    let onevent = props.log.record(|event: NavigationEvent<Element>| {
        let named = |item: Option<Element>| item.map_or("-".into(), |item| name(&item));
        match event {
            NavigationEvent::Init { to, .. } => format!("init {}", named(to)),
            NavigationEvent::Change { from, to, reason, .. } => {
                format!("{}>{} {}", named(from), named(to), reason.name())
            }
            NavigationEvent::Reset { from, to, .. } => {
                format!("reset {}>{}", named(from), named(to))
            }
            _ => "list".into(),
        }
    });
    let navigation = use_navigation(&list, props.options.clone(), onevent);
    let (mover, resetter) = (navigation.clone(), navigation.clone());
    html! {
        <>
            if let Some(field) = &props.field {
                <AnyElement tag="input" attrs={navigation.attrs().attr("aria-label", "field")} node_ref={field} />
            }
            <AnyElement attrs={if props.field.is_some() { Attrs::new() } else { navigation.attrs() }} node_ref={list}>
                { props.children.clone() }
            </AnyElement>
            <button onclick={move |_| mover.move_to_value("c")}>{ "move" }</button>
            <button onclick={move |_| resetter.reset()}>{ "reset" }</button>
        </>
    }
}

fn options() -> NavigationOptions {
    NavigationOptions::new("[role=option]")
}

fn items(names: &'static str) -> Html {
    names
        .split(' ')
        .map(|name| html! { <div role="option" key={name} data-value={name}>{ name }</div> })
        .collect()
}

#[wasm_bindgen_test]
async fn it_reports_init_moves_resets_and_list_changes() {
    let log = Log::default();
    let options = options().start(Start::Value("b".into())).reset_to(Start::FirstEnabled);
    let view = |names| html! { <Widget options={options.clone()} log={log.clone()}>{ items(names) }</Widget> };
    let page = Page::show(view("a b c")).await;
    assert_eq!((log.take(), page.names("[tabindex='0']")), ("init b".into(), "b".into()));

    click(&page.get("button", "move")).await;
    press("ArrowUp").await;
    assert_eq!((log.take(), focused()), ("b>c programmatic; c>b keyboard".into(), "b".into()));
    page.update(view("a c")).await;
    assert_eq!((log.take(), focused()), ("list; b>c removed".into(), "c".into()));
    focus(&page.get("button", "reset")).await;
    assert_eq!((log.take(), page.names("[tabindex='0']")), ("reset c>a".into(), "a".into()));
}

#[wasm_bindgen_test]
async fn without_a_reset_the_tab_stop_stays_where_focus_left_it() {
    let checked = html! { <><div role="option">{ "a" }</div><div role="option" aria-checked="true">{ "b" }</div></> };
    let page = Page::show(
        html! { <Widget options={options().start(Start::Checked)}>{ checked }</Widget> },
    )
    .await;
    assert_eq!(page.names("[tabindex='0']"), "b");
    focus(&page.get("option", "a")).await;
    focus(&page.get("button", "move")).await;
    assert_eq!(page.names("[tabindex='0']"), "a");
    click(&page.get("button", "reset")).await;
    assert_eq!((page.names("[tabindex='0']"), focused()), ("b".into(), "move".into()));
}

#[wasm_bindgen_test]
async fn an_active_descendant_moves_while_focus_stays_in_the_field() {
    let field = NodeRef::default();
    let options = options()
        .focus(FocusMode::ActiveDescendant(field.clone()))
        .axis(Axis::Y)
        .start(Start::Nothing)
        .reset_to(Start::Nothing);
    let view = |names| html! { <Widget options={options.clone()} field={&field}>{ items(names) }</Widget> };
    let page = Page::show(view("a b c")).await;
    let field = page.get("textbox", "field");
    let pointed_at = || {
        page.names(&format!(
            "[id='{}'][data-highlighted]",
            attribute(&field, "aria-activedescendant")
        ))
    };

    focus(&field).await;
    assert!(!field.has_attribute("aria-activedescendant") && !press("ArrowLeft").await);
    press("ArrowUp").await;
    assert_eq!(
        (pointed_at(), focused(), page.names("[tabindex]")),
        ("c".into(), "field".into(), String::new())
    );
    page.update(view("a b")).await;
    assert_eq!(pointed_at(), "b");
    focus(&page.get("button", "move")).await;
    assert!(!field.has_attribute("aria-activedescendant"));
}

#[wasm_bindgen_test]
async fn typing_finds_an_item_by_its_label_or_its_text_in_any_case() {
    let page = Page::show(html! {
        <Widget options={options().typeahead(true)}>
            <div role="option">{ "Ash" }</div>
            <div role="option" data-label="Éclair">{ "🍰" }</div>
            <div role="option">{ "  New Delhi" }</div>
            <div role="option">{ "New York" }</div>
        </Widget>
    })
    .await;
    focus(&page.get("option", "Ash")).await;
    press("e").await;
    assert_eq!(focused(), "🍰");
    press("Home").await;
    assert!(["Shift+N", "e", "w", " ", "y"].into_iter().all(key_down));
    assert_eq!(focused(), "New York");
}

#[wasm_bindgen_test]
async fn ignored_descendants_nested_widgets_and_nested_controls_keep_their_keys() {
    let page = Page::show(html! {
        <Widget options={options().ignore(".aside")}>
            <div role="option" aria-label="a"><input aria-label="inside" /></div>
            <div class="aside"><div role="option">{ "aside" }</div></div>
            <Widget options={options()}>{ items("x y") }</Widget>
            <div role="option" style="visibility: hidden">{ "unseen" }</div>
            <div role="option">{ "b" }</div>
        </Widget>
    })
    .await;
    focus(&page.get("textbox", "inside")).await;
    assert!(!press("End").await);
    focus(&page.get("option", "a")).await;
    press("ArrowDown").await;
    assert_eq!(focused(), "b");
    focus(&page.get("option", "y")).await;
    press("ArrowDown").await;
    assert_eq!((focused(), page.names("[tabindex='0']")), ("y".into(), "y,b".into()));
}
