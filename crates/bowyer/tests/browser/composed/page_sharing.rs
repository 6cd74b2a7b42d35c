//! A page that a translator, a shadow root or a slow render has a hand in.

use std::cell::Cell;
use std::rc::Rc;

use bowyer::primitives::use_presence;
use web_sys::{ShadowRootInit, ShadowRootMode};

use crate::page::*;
use crate::submitting::*;

const TRANSLATE: &str = "for (const parent of root.querySelectorAll(':not(font, style, [translate=no] *)'))
    for (const text of [...parent.childNodes].filter(node => node.nodeType === 3))
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }))";

fn translate(page: &Page) {
    js_sys::Function::new_with_args("root", TRANSLATE).call1(&0.into(), &page.root).unwrap();
}

/// Longer than Yew renders before it lets the browser in.
fn dawdle() {
    let until = js_sys::Date::now() + 30.0;
    while js_sys::Date::now() < until {}
}

#[wasm_bindgen_test]
async fn no_text_goes_stale_or_panics_once_the_page_is_translated() {
    let view = |word: &'static str, more: bool| {
        let (icon, reason) = (more.then(|| html! { <i /> }), more.then_some(word));
        html! {
            <>
                <Combobox default_open=true loading={more} empty_label={word} loading_label={word} />
                <Select placeholder={word}><ListGroup label={word}><ListOption value="a">{ word }</ListOption></ListGroup></Select>
                <Fieldset legend={word}><Field label={word} help={word} error={word} required={more}><Input leading={word} /></Field></Fieldset>
                <p><Input disabled={more} disabled_reason={reason} /><Textarea disabled={more} disabled_reason={reason} />{ "after" }</p>
                <Button leading={icon.clone()} trailing={icon} loading={more} loading_label={word}>{ word }{ "!" }</Button>
                <Alert quiet=true title={word} tone_label={word}>{ word }</Alert>
                <Checkbox>{ word }</Checkbox>
                <Card><CardTitle>{ word }</CardTitle></Card>
                <SimpleTabs items={vec![TabItem::new("a", word, word).closable(more)]}><TabSelect placeholder={word} /></SimpleTabs>
                <Menu><MenuContent><MenuItem trailing={word}>{ word }</MenuItem></MenuContent></Menu>
                <Tree><TreeBranch value="a" label={word} /></Tree>
                <Grid><GridHead><GridRow><GridColumnHeader sort_by="a">{ word }</GridColumnHeader><GridCell>{ word }</GridCell></GridRow></GridHead></Grid>
                <Tooltip><TooltipContent>{ word }</TooltipContent></Tooltip>
            </>
        }
    };
    let page = Page::show(view("Ash", false)).await;
    for (word, more, before) in [("Elm", true, "Ash"), ("Oak", false, "Elm")] {
        translate(&page);
        page.update(view(word, more)).await;
        let text = page.root.text_content().unwrap();
        assert!(!text.contains(before) && text.matches(word).count() > 20, "{text}");
    }
}

#[wasm_bindgen_test]
async fn in_a_shadow_root_a_form_is_styled_checked_and_reset() {
    #[component]
    fn Shadowed() -> Html {
        html! {
            <Form>
                <SkipLink target="wood">{ "Skip" }</SkipLink>
                <Field name="wood" required=true><Select id="wood"><ListOption value="oak">{ "Oak" }</ListOption></Select></Field>
                <Checkbox name="box" />
            </Form>
        }
    }
    let outer = Page::show(html! { <div id="host" /> }).await;
    let shadow =
        outer.css("#host").attach_shadow(&ShadowRootInit::new(ShadowRootMode::Open)).unwrap();
    let root = dom::create("div", &[]).unwrap();
    shadow.append_child(&root).unwrap();
    let app = yew::Renderer::<Shadowed>::with_root(root.clone()).render();
    settle().await;
    let find = |selector: &str| dom::find_all(&root, selector).next().unwrap();
    let form: web_sys::HtmlFormElement = find("form").unchecked_into();
    assert_eq!(dom::computed_style(&find(".bw-select"), "display"), "flex");

    click(&find("a")).await;
    assert_eq!(dom::active(), Some(find("#wood")));
    for _ in 0..2 {
        form.request_submit().unwrap();
        settle().await;
        find(".bw-field-error");
        for part in [".bw-select", "[role=option]", "[type=checkbox]"] {
            click(&find(part)).await;
        }
        assert_eq!(sent_by(&form), "wood=oak box=on");
        form.reset();
        until("it is empty", || sent_by(&form).is_empty()).await;
        settle().await;
    }
    app.destroy();
}

#[wasm_bindgen_test]
async fn hidden_helpers_take_no_room() {
    let height = || gloo::utils::document_element().scroll_height();
    let view = |content: Html| html! { <div style="height: 100px; overflow: auto"><div style="height: 2000px" />{ content }</div> };
    let page = Page::show(view(html! {})).await;
    let before = height();
    page.update(view(html! { <><Select /><Combobox /><Listbox /><ToggleGroup /><VisuallyHidden>{ "a" }</VisuallyHidden></> })).await;
    assert_eq!(height(), before);
}

#[wasm_bindgen_test]
async fn a_message_sent_as_a_dialog_slowly_closes_lands_outside_it() {
    #[component]
    fn Saver() -> Html {
        let (open, announcer) = (use_state(|| true), use_announcer());
        let shown = *open;
        if !shown {
            dawdle();
        }
        let onclick = move |_| {
            announcer.polite("Saved slowly");
            open.set(false);
        };
        html! { <Dialog open={shown}><DialogContent><Button {onclick}>{ "Save" }</Button></DialogContent></Dialog> }
    }
    let page = Page::show(html! { <Saver /> }).await;
    // Not through `click`, which would flush the scheduler.
    page.get("button", "Save").unchecked_into::<HtmlElement>().click();
    let body = gloo::utils::body();
    until("it is on the page", || {
        dom::find_all(&body, ":scope > [aria-live] > *").any(|line| name(&line) == "Saved slowly")
    })
    .await;
}

#[wasm_bindgen_test]
async fn after_render_waits_for_every_effect_of_a_chain_of_slow_renders() {
    #[derive(PartialEq, Properties)]
    struct ChainProps {
        reached: Rc<Cell<u8>>,
        seen: Log,
    }
    #[component]
    fn Chain(props: &ChainProps) -> Html {
        let (count, reached, seen) = (use_state(|| 0), props.reached.clone(), props.seen.clone());
        dawdle();
        let (counted, effect_reached) = (count.clone(), reached.clone());
        use_effect_with(*count, move |&count| {
            effect_reached.set(count);
            if (1..4).contains(&count) {
                counted.set(count + 1);
            }
        });
        let onclick = move |_| {
            let (reached, seen) = (reached.clone(), seen.clone());
            dom::after_render(move || seen.push(reached.get().to_string()));
            count.set(1);
        };
        html! { <button {onclick} /> }
    }
    let (seen, result) = (Log::default(), std::cell::RefCell::new(String::new()));
    let page = Page::show(html! { <Chain reached={Rc::default()} seen={seen.clone()} /> }).await;
    page.css("button").unchecked_into::<HtmlElement>().click();
    until("the task has run", || {
        !result.replace_with(|so_far| so_far.clone() + &seen.take()).is_empty()
    })
    .await;
    assert_eq!(result.take(), "4");
}

#[wasm_bindgen_test]
async fn a_listener_may_cause_its_own_event() {
    let (page, log) = (Page::show(html! { <div><button /><input /></div> }).await, Log::default());
    let (heard, input) = (log.clone(), page.css("input"));
    let _listener = dom::Listener::new(&page.root, &["focusin"], move |event| {
        heard.push(dom::target(event).unwrap().local_name());
        dom::focus(&input);
    });
    focus(&page.css("button")).await;
    assert_eq!(log.take(), "button; input");
}

#[wasm_bindgen_test]
async fn the_presence_hook_holds_an_element_until_it_has_animated_out() {
    #[derive(PartialEq, Properties)]
    struct BannerProps {
        shown: bool,
    }
    #[component]
    fn Banner(props: &BannerProps) -> Html {
        let node = use_node_ref();
        let presence = use_presence(&node, props.shown);
        html! { if presence.is_present { <AnyElement tag="p" attrs={presence.attrs} node_ref={node}>{ "Hello" }</AnyElement> } }
    }
    let view = |shown: bool| html! { <><style>{ "p[data-leaving] { transition: opacity 60s; opacity: 0 }" }</style><Banner {shown} /></> };
    let page = Page::show(view(true)).await;
    dom::computed_style(&page.css("p"), "opacity");
    page.update(view(false)).await;
    dom::set_style(&page.css("p[data-leaving][inert]"), "transition", "none");
    until("it has gone", || page.names("p").is_empty()).await;
}

/// Sheets travel through stylist as the condition of an at-rule, which it happens to leave alone.
#[wasm_bindgen_test]
async fn stylist_passes_every_sheet_into_the_page_unchanged() {
    let sheets = include_str!(concat!(env!("OUT_DIR"), "/sheets.rs")).lines();
    let sheets = sheets.map(|line| {
        line.split_once("(\"").unwrap().1.trim_end_matches("\");").replace("\\\"", "\"")
    });
    for &(_, view) in crate::conformance::PARTS {
        Page::show(view(crate::conformance::Given::default())).await;
    }
    Page::show(html! { <Tabs><TabReorder onreorder={|_| ()} /></Tabs> }).await;
    let head: Element = gloo::utils::head().into();
    let arrived = Vec::from_iter(
        dom::find_all(&head, "bw-styles > style").map(|style| style.text_content().unwrap()),
    );
    for sheet in sheets {
        let rest = arrived.iter().find_map(|text| text.strip_prefix(&sheet));
        let rest = rest.unwrap_or_else(|| panic!("this did not arrive as it was sent: {sheet}"));
        assert_eq!(String::from_iter(rest.split_whitespace()), "@medianotall{all:unset;}");
    }
}
