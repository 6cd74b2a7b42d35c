use crate::page::*;

fn sections() -> Html {
    html! {
        for name in ["a", "b", "c"] {
            <AccordionItem value={name} disabled={name == "b"}>
                <AccordionTrigger>{ name }</AccordionTrigger>
                <AccordionPanel id={format!("panel-{name}")}><Input aria_label={name} /></AccordionPanel>
            </AccordionItem>
        }
    }
}

#[wasm_bindgen_test]
async fn one_section_is_open_or_in_a_multi_accordion_several() {
    for (accordion, open) in [
        (html! { <Accordion default_value="a">{ sections() }</Accordion> }, "c"),
        (html! { <MultiAccordion default_value={["a"]}>{ sections() }</MultiAccordion> }, "a,c"),
    ] {
        let page = Page::show(accordion).await;
        click(&page.get("button", "c")).await;
        assert_eq!(page.names("h2 > [aria-expanded=true]"), open);
        page.assert_ids_are_sound();
    }
}

#[wasm_bindgen_test]
async fn arrows_move_among_enabled_headings_and_leave_a_panels_keys_alone() {
    let page = Page::show(html! { <Accordion default_value="a">{ sections() }</Accordion> }).await;
    focus(&page.get("button", "a")).await;
    press("ArrowDown").await;
    assert_eq!(focused(), "c");
    focus(&page.get("textbox", "a")).await;
    assert!(!press("ArrowDown").await);
}

#[wasm_bindgen_test]
async fn find_in_page_opens_a_section_unless_its_owner_refuses() {
    for (value, hidden) in [(ValueProp::default(), "(none)"), (ValueProp::None, "until-found")] {
        let page = Page::show(html! { <Accordion {value}>{ sections() }</Accordion> }).await;
        let panel = page.css("#panel-c[hidden=until-found]");
        panel.dispatch_event(&Event::new("beforematch").unwrap()).unwrap();
        panel.remove_attribute("hidden").unwrap();
        settle().await;
        assert_eq!(attribute(&panel, "hidden"), hidden);
    }
}

#[wasm_bindgen_test]
async fn closing_keeps_what_was_typed_and_moves_focus_to_the_trigger() {
    let section = |open: bool| html! { <Collapsible {open}><CollapsibleTrigger>{ "More" }</CollapsibleTrigger><CollapsibleContent><Input /></CollapsibleContent></Collapsible> };
    let page = Page::show(section(true)).await;
    type_into(&page.css("input"), "kept").await;
    page.update(section(false)).await;
    until("the trigger has focus", || focused() == "More").await;
    until("it is hidden", || page.all("textbox").is_empty()).await;
    page.update(section(true)).await;
    assert_eq!(page.css("input").unchecked_ref::<web_sys::HtmlInputElement>().value(), "kept");
}

#[wasm_bindgen_test]
async fn a_failed_submit_opens_the_sections_around_the_error() {
    let page = Page::show(html! {
        <Form onsubmit={|_| ()}>
            <Accordion><AccordionItem value="a"><AccordionPanel>
                <Collapsible><CollapsibleContent><Field label="Port" required=true><Input /></Field></CollapsibleContent></Collapsible>
            </AccordionPanel></AccordionItem></Accordion>
            <Button r#type={ButtonType::Submit}>{ "Send" }</Button>
        </Form>
    })
    .await;
    click(&page.get("button", "Send")).await;
    until("the field has focus", || focused() == "Port").await;
}
