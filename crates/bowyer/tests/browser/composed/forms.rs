//! A control belongs to its form owner, and its error to the right moment.

use bowyer::primitives::{SelectionProps, use_selection};
use web_sys::{HtmlFormElement, HtmlInputElement};

use crate::page::*;
use crate::submitting::*;

fn required(label: &'static str) -> Html {
    html! { <Field {label} name={label} required=true validate={move |field: FieldValue| field.value.is_empty().then(|| label.into())}><Input /></Field> }
}

fn in_dialog(content: Html) -> Html {
    html! { <Dialog default_open=true><DialogContent aria_label="Dialog">{ content }</DialogContent></Dialog> }
}

#[wasm_bindgen_test]
async fn a_form_in_anothers_dialog_is_checked_and_reset_apart_from_it() {
    let log = Log::default();
    let page = Page::show(html! {
        <Form onsubmit={log.note("outer")}>
            { required("Outer") }
            { in_dialog(html! { <Form id="inner" onsubmit={log.note("inner")}>{ required("Inner") }</Form> }) }
        </Form>
    })
    .await;
    let inner: HtmlFormElement = page.css("#inner").unchecked_into();
    inner.request_submit().unwrap();
    until("the inner error shows", || error(&page) == "Inner").await;
    page.css("[name=Outer]").unchecked_ref::<HtmlInputElement>().set_value("kept");
    submit(&page).await;
    inner.reset();
    until("its error has gone", || error(&page).is_empty()).await;
    assert_eq!([log.take(), sent(&page)], ["outer", "Outer=kept"]);
}

#[wasm_bindgen_test]
async fn a_field_and_a_group_take_no_control_from_a_dialog_inside_them() {
    let inside = html! { <><Checkbox value="inner">{ "Inner" }</Checkbox><form><input required=true /></form></> };
    let page = Page::show(html! {
        <Form onsubmit={|_| ()}><Field name="n"><CheckboxGroup><Checkbox value="outer">{ in_dialog(inside) }</Checkbox></CheckboxGroup></Field></Form>
    })
    .await;
    click(&page.css("dialog [type=checkbox]")).await;
    submit(&page).await;
    assert_eq!([sent(&page), error(&page)], ["", ""]);
}

#[wasm_bindgen_test]
async fn a_control_that_names_its_form_is_checked_focused_and_reset_by_it() {
    let attrs = Attrs::new().attr("form", "far");
    for control in [
        html! { <Input attrs={&attrs} /> },
        html! { <Select attrs={&attrs} /> },
        html! { <RadioGroup attrs={&attrs}><Radio value="a" /></RadioGroup> },
        html! { <CheckboxGroup attrs={&attrs}><Checkbox value="a" /></CheckboxGroup> },
    ] {
        let log = Log::default();
        let page = Page::show(html! { <><Form id="far" onsubmit={log.note("sent")} /><Field name="n" required=true>{ control }</Field></> }).await;
        submit(&page).await;
        assert!(
            log.take().is_empty()
                && !error(&page).is_empty()
                && dom::has_focus_within(&page.css(".bw-field"))
        );
        reset(&page).await;
        until("its error has gone", || error(&page).is_empty()).await;
    }
}

#[wasm_bindgen_test]
async fn a_required_radio_group_without_a_name_still_stops_its_form() {
    let log = Log::default();
    let page = Page::show(html! { <Form onsubmit={log.note("sent")}><Field required=true><RadioGroup><Radio value="a">{ "a" }</Radio></RadioGroup></Field></Form> }).await;
    submit(&page).await;
    assert_eq!([log.take(), focused()], ["", "a"]);
}

#[wasm_bindgen_test]
async fn a_field_may_have_the_name_of_any_member_of_a_form() {
    let members = "const names = []; for (const name in document.createElement('form')) names.push(name); return names.filter(name => !/^(on|aria|[A-Z])/.test(name))";
    let names =
        js_sys::Array::from(&js_sys::Function::new_no_args(members).call0(&0.into()).unwrap());
    let mut names = Vec::from_iter(names.iter().map(|name| name.as_string().unwrap()));
    // Yew itself calls these on any element, so no form of Yew's can have them.
    let yews = [
        "insertBefore",
        "removeChild",
        "setAttribute",
        "removeAttribute",
        "parentElement",
        "parentNode",
        "namespaceURI",
    ];
    names.retain(|name| !yews.contains(&name.as_str()));
    let log = Log::default();
    let view = |class: &'static str| {
        html! {
            <Form {class} onsubmit={log.record(|form: Submission| form.get("contains").unwrap_or_default())}>
                for name in &names { <Field name={name.clone()}><Input default_value={name.clone()} /></Field> }
                if class == "later" { <Field label="Wood" required=true><Select><ListOption value="a">{ "Ash" }</ListOption></Select></Field> }
                <Button r#type={ButtonType::Submit}>{ "Send" }</Button>
            </Form>
        }
    };
    let page = Page::show(view("first")).await;
    page.update(view("later")).await;
    click(&page.get("button", "Send")).await;
    until("the empty field has focus", || focused() == "Wood").await;
    click(&active()).await;
    click(&page.get("option", "Ash")).await;
    click(&page.get("button", "Send")).await;
    assert_eq!(log.take(), "contains");
}

#[wasm_bindgen_test]
async fn a_failed_submit_opens_all_that_hides_the_first_error() {
    let page = Page::show(html! {
        <Form>
            <Tabs mount={Mount::Always}>
                <TabList><Tab>{ "First" }</Tab><Tab>{ "Second" }</Tab></TabList>
                <TabPanel />
                <TabPanel><details><summary>{ "More" }</summary>{ required("Name") }</details></TabPanel>
            </Tabs>
        </Form>
    })
    .await;
    submit(&page).await;
    assert_eq!([page.names("[aria-selected=true]"), focused()], ["Second", "Name"]);
}

#[wasm_bindgen_test]
async fn the_apps_own_custom_validity_is_kept_shown_and_stops_the_form() {
    let log = Log::default();
    let page =
        Page::show(html! { <Form onsubmit={log.note("sent")}>{ required("Name") }</Form> }).await;
    let input: HtmlInputElement = page.get("textbox", "Name").unchecked_into();
    input.set_custom_validity("Taken.");
    type_into(&input, "Ada").await;
    submit(&page).await;
    assert_eq!(
        [input.validation_message().unwrap(), error(&page), log.take()],
        ["Taken.", "Taken.", ""]
    );
    input.set_custom_validity("");
    submit(&page).await;
    assert_eq!([error(&page), log.take()], ["", "sent"]);
}

#[wasm_bindgen_test]
async fn a_dialog_that_passes_over_a_field_on_opening_brings_up_no_error() {
    let chosen = NodeRef::default();
    let page = Page::show(html! { <Dialog default_open=true><DialogContent initial_focus={&chosen}>{ required("Name") }<Button node_ref={&chosen}>{ "Go" }</Button></DialogContent></Dialog> }).await;
    settle().await;
    assert_eq!([focused(), error(&page)], ["Go", ""]);
}

#[wasm_bindgen_test]
async fn a_widget_of_the_apps_own_is_submitted_checked_and_reset() {
    #[component]
    fn Swatch() -> Html {
        let node = use_node_ref();
        let selection = use_selection(SelectionProps::multiple(&None, &[], &Callback::noop()));
        let field = use_selection_field(&selection, &node);
        let attrs = field.attrs.onclick(move |_| selection.choose("red".into(), Reason::Pointer));
        html! { <><AnyElement tag="button" attrs={attrs.attr("type", "button")} node_ref={node} />{ field.input }</> }
    }
    let page = Page::show(
        html! { <Form><Field label="Colour" name="n" required=true><Swatch /></Field></Form> },
    )
    .await;
    submit(&page).await;
    assert_eq!(focused(), "Colour");
    click(&active()).await;
    until("it is mended", || sent(&page) == "n=red" && error(&page).is_empty()).await;
    reset(&page).await;
    until("it is empty", || sent(&page).is_empty()).await;
}
