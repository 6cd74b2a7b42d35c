use web_sys::HtmlInputElement;

use crate::page::*;
use crate::submitting::*;

fn input(page: &Page, name: &str) -> HtmlInputElement {
    page.css(&format!("[name={name}]")).unchecked_into()
}

fn no_spaces(field: FieldValue) -> Option<AttrValue> {
    field.value.contains(' ').then_some("No spaces.".into())
}

#[wasm_bindgen_test]
async fn a_field_labels_and_describes_its_control_whatever_its_id() {
    let page = Page::show(html! {
        <>
            <p id="mine">{ "Mine." }</p>
            <Field label="Handle" help="Public." required=true error="Taken."><Input id="own" attrs={Aria::new().described_by("mine")} /></Field>
        </>
    })
    .await;
    let control = page.get("textbox", "Handle");
    assert!(
        dom::matches(&control, "#own[required][aria-invalid=true]")
            && dom::is_visible(&page.css(".bw-field-error svg"))
    );
    assert_eq!(description(&control), "Taken. Public. Mine.");
    page.assert_ids_are_sound();
}

#[wasm_bindgen_test]
async fn an_error_waits_for_blur_is_announced_leaves_the_input_alone_and_goes_when_mended() {
    let page = Page::show(html! { <><Field label="Handle" name="a" validate={no_spaces}><Input /></Field><button>{ "next" }</button></> }).await;
    let control = input(&page, "a");
    type_into(&control, "a b").await;
    control.set_selection_range(1, 1).unwrap();
    assert_eq!(error(&page), "");

    focus(&page.get("button", "next")).await;
    until_announced("Handle: No spaces.").await;
    assert_eq!(
        (description(&control), input(&page, "a"), control.selection_start().unwrap()),
        ("No spaces.".into(), control.clone(), Some(1))
    );
    type_into(&control, "ab").await;
    until("the error has gone", || error(&page).is_empty()).await;
    type_into(&control, "a b").await;
    settle().await;
    assert!(error(&page).is_empty() && attribute(&control, "aria-invalid") == "false");
}

#[wasm_bindgen_test]
async fn a_failed_submit_shows_every_error_and_focuses_the_first() {
    let log = Log::default();
    let again = |field: FieldValue| {
        (Some(&field.value) != field.other("a").as_ref()).then_some("Not the same.".into())
    };
    let page = Page::show(html! {
        <Form onsubmit={log.record(|form: Submission| format!("{:?} {:?}", form.get("a"), form.all("c")))}>
            <Field label="A" name="a"><Input default_value="x" /></Field>
            <Field label="B" name="b" validate={again}><Input /></Field>
            <Field label="C" name="c" required=true><CheckboxGroup><Checkbox value="1">{ "One" }</Checkbox></CheckboxGroup></Field>
            <Field label="D" name="d" required=true><Input disabled=true disabled_reason="Later" /></Field>
        </Form>
    })
    .await;
    submit(&page).await;
    assert_eq!(
        [error(&page), focused(), log.take()],
        ["Not the same.,Choose at least one.", "B", ""]
    );
    assert_eq!(description(&page.get("group", "C")), "Choose at least one.");
    until_announced("2 fields need attention").await;

    type_into(&input(&page, "a"), "").await;
    click(&page.get("checkbox", "One")).await;
    until("both are mended", || error(&page).is_empty()).await;
    submit(&page).await;
    assert_eq!(log.take(), r#"Some("") ["1"]"#);
}

#[wasm_bindgen_test]
async fn native_constraints_give_the_browsers_message_even_in_a_plain_form() {
    let page = Page::show(html! { <form><Field label="Mail" name="a"><Input r#type={InputType::Email} default_value="no" /></Field></form> }).await;
    submit(&page).await;
    assert!(error(&page).contains('@'));
}

#[wasm_bindgen_test]
async fn a_servers_error_takes_focus_goes_on_edit_and_can_come_again() {
    let view = |errors: FormErrors| {
        html! { <Form {errors} onsubmit={|_| ()}><Field label="A" name="a"><Input /></Field><Field label="B" name="b"><Input /></Field></Form> }
    };
    let page = Page::show(view(FormErrors::default())).await;
    for _ in 0..2 {
        focus(&input(&page, "a")).await;
        submit(&page).await;
        page.update(view(FormErrors::from_iter([("b", "Taken.")]))).await;
        assert_eq!([focused(), description(&active())], ["B", "Taken."]);
        type_into(&active(), "other").await;
        assert_eq!(error(&page), "");
    }
}

fn every_control(disabled: bool) -> Html {
    let disabled_reason = Some(AttrValue::from("Locked"));
    html! {
        <Form>
            <Field name="input" validate={no_spaces}><Input aria_label="input" default_value="a" {disabled} disabled_reason={&disabled_reason} /></Field>
            <Textarea name="area" aria_label="area" default_value="b" {disabled} disabled_reason={&disabled_reason} />
            <Checkbox name="box" default_checked=true {disabled} disabled_reason={&disabled_reason}>{ "box" }</Checkbox>
            <Switch name="switch" value="yes" {disabled} disabled_reason={&disabled_reason}>{ "switch" }</Switch>
            <CheckboxGroup name="many" default_value={vec!["1".into()]} {disabled} disabled_reason={&disabled_reason}>
                <Checkbox value="1">{ "c1" }</Checkbox><Checkbox value="2">{ "c2" }</Checkbox>
            </CheckboxGroup>
            <RadioGroup name="one" default_value="1" {disabled} disabled_reason={&disabled_reason}>
                <Radio value="1">{ "r1" }</Radio><Radio value="2">{ "r2" }</Radio>
            </RadioGroup>
            <RadioGroup default_value="1"><Radio value="1">{ "unnamed" }</Radio></RadioGroup>
            <ToggleGroup name="toggle" default_value="1" {disabled} {disabled_reason}>
                <Toggle value="1">{ "t1" }</Toggle><Toggle value="2">{ "t2" }</Toggle>
            </ToggleGroup>
        </Form>
    }
}

const CLICKABLE: [(&str, &str); 5] = [
    ("checkbox", "box"),
    ("switch", "switch"),
    ("checkbox", "c2"),
    ("radio", "r2"),
    ("button", "t2"),
];

#[wasm_bindgen_test]
async fn every_control_submits_under_its_name_and_a_reset_restores_defaults_and_clears_errors() {
    let page = Page::show(every_control(false)).await;
    let defaults = "input=a area=b box=on many=1 one=1 toggle=1";
    assert_eq!(sent(&page), defaults);
    type_into(&input(&page, "input"), "x y").await;
    type_into(&input(&page, "area"), "z").await;
    for (role, name) in CLICKABLE {
        click(&page.get(role, name)).await;
    }
    submit(&page).await;
    assert_eq!(
        [sent(&page), error(&page)],
        ["input=x y area=z switch=yes many=1 many=2 one=2 toggle=2", "No spaces."]
    );
    reset(&page).await;
    until("it is as it was", || sent(&page) == defaults && error(&page).is_empty()).await;
}

#[wasm_bindgen_test]
async fn disabled_with_a_reason_every_control_takes_focus_says_why_and_changes_nothing() {
    let page = Page::show(every_control(true)).await;
    let before = page.names(":checked, [aria-pressed=true]");
    for (role, name) in CLICKABLE.into_iter().chain([("textbox", "input"), ("textbox", "area")]) {
        focus(&page.get(role, name)).await;
        click(&active()).await;
        assert_eq!(
            [focused(), description(&active()), attribute(&active(), "aria-disabled")],
            [name, "Locked", "true"]
        );
    }
    assert_eq!(
        [page.names(":checked, [aria-pressed=true]"), page.names(":read-write"), sent(&page)],
        [before.as_str(), "", ""]
    );
}

#[wasm_bindgen_test]
async fn a_controlled_control_shows_only_its_owners_value() {
    let log = Log::default();
    let page = Page::show(html! {
        <form>
            <Input name="text" value="abc" onchange={log.record(|change: Change<AttrValue>| change.value.to_string())} />
            <Checkbox name="box" checked=false mixed=true onchange={log.note("box")}>{ "box" }</Checkbox>
            <RadioGroup name="one" value="1" onchange={log.note("radio")}><Radio value="1">{ "r1" }</Radio><Radio value="2">{ "r2" }</Radio></RadioGroup>
        </form>
    })
    .await;
    for _ in 0..2 {
        type_into(&input(&page, "text"), "abcd").await;
        click(&page.get("checkbox", "box")).await;
        click(&page.get("radio", "r2")).await;
        assert_eq!([sent(&page), log.take()], ["text=abc one=1", "abcd; box; radio"]);
        assert!(input(&page, "box").indeterminate());
    }
}

#[wasm_bindgen_test]
async fn a_fieldset_is_named_by_its_legend_and_disables_what_it_holds() {
    let page = Page::show(
        html! { <Fieldset legend="Address" disabled=true><Input aria_label="Street" /></Fieldset> },
    )
    .await;
    assert_eq!(
        [page.names("fieldset > legend"), page.names("input:disabled")],
        ["Address", "Street"]
    );
}

#[wasm_bindgen_test]
async fn toggles_are_one_tab_stop_and_press_singly_or_together() {
    let toggles = html! { <><Toggle value="a">{ "a" }</Toggle><Toggle value="b" disabled=true>{ "b" }</Toggle><Toggle value="c">{ "c" }</Toggle></> };
    for (group, after_each) in [
        (html! { <ToggleGroup default_value="c">{ toggles.clone() }</ToggleGroup> }, ["a", ""]),
        (
            html! { <ToggleGroup default_value="c" keep_one=true>{ toggles.clone() }</ToggleGroup> },
            ["a", "a"],
        ),
        (
            html! { <MultiToggleGroup default_value={vec!["c".into()]}>{ toggles.clone() }</MultiToggleGroup> },
            ["a,c", "c"],
        ),
    ] {
        let page = Page::show(group).await;
        assert_eq!(page.names("[tabindex='0']"), "c");
        focus(&page.get("button", "c")).await;
        press("ArrowLeft").await;
        assert_eq!([focused(), page.names("[aria-pressed=true]")], ["a", "c"]);
        for expected in after_each {
            click(&active()).await;
            assert_eq!(page.names("[aria-pressed=true]"), expected);
        }
    }
}

#[wasm_bindgen_test]
async fn a_radio_group_can_be_reached_when_its_checked_radio_is_disabled_or_it_is_cleared() {
    let view = |value: ValueProp| html! { <RadioGroup {value}><Radio value="old" disabled=true>{ "Old" }</Radio><Radio value="new">{ "New" }</Radio></RadioGroup> };
    let page = Page::show(view(ValueProp::Some("old".into()))).await;
    assert_eq!(page.names(":checked:enabled[aria-disabled=true]"), "Old");
    page.update(view(ValueProp::None)).await;
    assert_eq!(
        [page.names("input:checked"), page.names("input:enabled:not([tabindex])")],
        ["", "New"]
    );
}
