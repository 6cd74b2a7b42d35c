//! What every part promises, checked on every part.

use crate::page::*;

#[derive(Clone)]
struct Given {
    class: Classes,
    id: AttrValue,
    node_ref: NodeRef,
    attrs: Attrs,
}

/// Its stable class, and a page that holds it.
type Case = (&'static str, fn(Given) -> Html);

macro_rules! part {
    ($given:ident, $name:ident $($rest:tt)*) => {
        html! { <$name class={$given.class} id={$given.id} node_ref={$given.node_ref} attrs={$given.attrs} $($rest)* /> }
    };
}

fn in_root(part: Html) -> Html {
    html! { <Tabs><TabList><Tab value="a">{ "a" }</Tab></TabList>{ part }</Tabs> }
}

fn in_list(part: Html) -> Html {
    html! { <Tabs><TabList><Tab value="a">{ "a" }</Tab>{ part }</TabList><TabPanel value="b" /></Tabs> }
}

const PARTS: &[Case] = &[
    ("bw-theme", |given| part!(given, ThemeProvider)),
    ("bw-button", |given| part!(given, Button)),
    ("bw-spinner", |given| part!(given, Spinner)),
    ("bw-field", |given| part!(given, Field)),
    ("bw-form", |given| part!(given, Form)),
    ("bw-fieldset", |given| part!(given, Fieldset)),
    ("bw-input", |given| part!(given, Input)),
    ("bw-input", |given| part!(given, Input leading="€")),
    ("bw-textarea", |given| part!(given, Textarea)),
    ("bw-checkbox", |given| part!(given, Checkbox)),
    ("bw-switch", |given| part!(given, Switch)),
    ("bw-choice-group", |given| part!(given, CheckboxGroup)),
    ("bw-choice-group", |given| part!(given, RadioGroup)),
    ("bw-toggle-group", |given| part!(given, ToggleGroup)),
    ("bw-toggle-group", |given| part!(given, MultiToggleGroup)),
    ("bw-card", |given| part!(given, Card)),
    ("bw-card-header", |given| part!(given, CardHeader)),
    ("bw-card-title", |given| part!(given, CardTitle)),
    ("bw-card-description", |given| part!(given, CardDescription)),
    ("bw-card-content", |given| part!(given, CardContent)),
    ("bw-card-footer", |given| part!(given, CardFooter)),
    ("bw-alert", |given| part!(given, Alert quiet=true)),
    ("bw-visually-hidden", |given| part!(given, VisuallyHidden)),
    ("bw-skip-link", |given| part!(given, SkipLink target="given")),
    ("bw-radio", |given| html! { <RadioGroup>{ part!(given, Radio value="a") }</RadioGroup> }),
    ("bw-toggle", |given| html! { <ToggleGroup>{ part!(given, Toggle value="a") }</ToggleGroup> }),
    ("bw-tabs", |given| part!(given, Tabs)),
    ("bw-tab-list", |given| html! { <Tabs>{ part!(given, TabList) }</Tabs> }),
    ("bw-tab", |given| in_list(part!(given, Tab value="b"))),
    ("bw-tab-indicator", |given| in_list(part!(given, TabIndicator))),
    ("bw-tab-panel", |given| {
        in_root(
            part!(given, AsyncTabPanel value="a" load={Loader::new(std::future::pending::<Result<Html, String>>)}),
        )
    }),
    ("bw-tab-bar", |given| in_root(part!(given, TabBar))),
    ("bw-tab-scroller", |given| in_root(part!(given, TabScroller))),
    ("bw-tab-select", |given| in_root(part!(given, TabSelect))),
    ("bw-tab-picker", |given| in_root(part!(given, TabPicker))),
    ("bw-tab-count", |given| part!(given, TabCount)),
    ("bw-tab-close", |given| in_list(html! { <Tab value="b">{ part!(given, TabClose) }</Tab> })),
    ("bw-tabs", |given| part!(given, SimpleTabs items={vec![]})),
    ("bw-tab-panel", |given| in_root(part!(given, TabPanel value="a"))),
];

#[wasm_bindgen_test]
async fn every_part_takes_class_id_ref_and_attrs() {
    for &(class, view) in PARTS {
        let (log, node_ref) = (Log::default(), NodeRef::default());
        let attrs = Attrs::new()
            .class("more")
            .attr("lang", "cy")
            .ondblclick(log.note("typed"))
            .on("ping", log.note("custom"));
        let page = Page::show(view(Given {
            class: classes!("mine"),
            id: "given".into(),
            node_ref: node_ref.clone(),
            attrs,
        }))
        .await;

        let element = page.css(&format!("#given.{class}.mine.more[lang=cy]"));
        assert_eq!(node_ref.cast(), Some(element.clone()), "{class}");
        mouse(&element, "dblclick", 0).await;
        element.dispatch_event(&Event::new("ping").unwrap()).unwrap();
        assert_eq!(log.take(), "typed; custom", "{class}");
        page.assert_ids_are_sound();
    }
}

#[wasm_bindgen_test]
async fn one_class_of_the_apps_wins_over_every_part() {
    for &(class, view) in PARTS {
        let given = Given {
            class: classes!("mine"),
            id: "given".into(),
            node_ref: NodeRef::default(),
            attrs: Attrs::new(),
        };
        let sheet = ".mine { color: rgb(1, 2, 3); position: sticky; background: none }";
        let page = Page::show(html! { <><style>{ sheet }</style>{ view(given) }</> }).await;
        let styles = ["color", "position"]
            .map(|property| dom::computed_style(&page.css("#given"), property));
        assert_eq!(styles, ["rgb(1, 2, 3)", "sticky"], "{class}");
    }
}

#[wasm_bindgen_test]
async fn sheets_are_added_once_and_before_the_apps() {
    let head: Element = gloo::utils::head().into();
    let count = || dom::find_all(&head, "style").count();
    let page = Page::show(html! { <Button /> }).await;
    let before = count();
    page.update(html! { <div><Button /><Button /></div> }).await;
    assert_eq!(count(), before);
    assert!(head.first_element_child().unwrap().text_content().unwrap().contains(".bw-button"));
}
