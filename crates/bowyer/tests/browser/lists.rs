use crate::page::*;

fn options(names: &str) -> Html {
    names.split(' ').map(|name| html! { <ListOption key={name} value={name.trim_end_matches('!')} disabled={name.ends_with('!')}>{ name }</ListOption> }).collect()
}

fn single(log: &Log) -> Callback<ValueChange> {
    log.record(|change: ValueChange| {
        format!("{} {}", change.value.unwrap_or("none".into()), change.reason.name())
    })
}

fn submitted(page: &Page) -> String {
    let data = web_sys::FormData::new_with_form(page.css("form").unchecked_ref()).unwrap();
    js_sys::Array::from(&data).join(" ").into()
}

#[wasm_bindgen_test]
async fn a_listbox_selects_as_it_moves_unless_activation_is_manual() {
    for (activation, expected) in
        [(Activation::Automatic, "c keyboard; d keyboard"), (Activation::Manual, "d keyboard")]
    {
        let log = Log::default();
        let page = Page::show(html! { <Listbox aria_label="List" default_value="a" {activation} onchange={single(&log)}>{ options("a b! c d") }</Listbox> }).await;
        focus(&page.get("listbox", "List")).await;
        for key in ["ArrowDown", "End", "Enter"] {
            press(key).await;
        }
        click(&page.get("option", "b!")).await;
        assert_eq!(
            [log.take(), page.names("[aria-selected=true]"), focused()],
            [expected, "d", "List"]
        );
        page.assert_ids_are_sound();
    }
}

#[wasm_bindgen_test]
async fn a_multiple_listbox_toggles_extends_selects_all_and_submits_each() {
    let page = Page::show(html! { <form><MultiListbox name="n" aria_label="List">{ options("a b! c d") }</MultiListbox></form> }).await;
    focus(&page.get("listbox", "List")).await;
    for (key, expected) in
        [(" ", "n,a"), ("Shift+ArrowDown", "n,a n,c"), ("Ctrl+a", "n,a n,c n,d"), ("Ctrl+a", "")]
    {
        press(key).await;
        assert_eq!(submitted(&page), expected, "{key}");
    }
}

#[wasm_bindgen_test]
async fn moving_among_a_thousand_options_touches_two_of_them() {
    let names = Vec::from_iter((0..1000).map(|index| index.to_string())).join(" ");
    let page = Page::show(
        html! { <Listbox aria_label="List" default_value="500">{ options(&names) }</Listbox> },
    )
    .await;
    let (list, log) = (page.get("listbox", "List"), Log::default());
    focus(&list).await;
    let seen = log.clone();
    let watcher = dom::MutationWatcher::new(move |records| {
        records
            .iter()
            .filter_map(|record| dom::closest(record.target()?.unchecked_ref(), "[role=option]"))
            .for_each(|option| seen.push(name(&option)));
    });
    watcher.watch_tree(&list, &["aria-selected", "data-highlighted", "class", "id"]);
    press("ArrowDown").await;
    let touched = log.take();
    assert_eq!(
        Vec::from_iter(std::collections::BTreeSet::from_iter(touched.split("; "))),
        ["500", "501"]
    );
}

#[wasm_bindgen_test]
async fn a_controlled_select_shows_only_its_owners_value_and_any_text_is_a_value() {
    let log = Log::default();
    let view = |value: &str| html! { <form><Select name="n" aria_label="Pick" {value} onchange={single(&log)}>{ options("a \"]\\ב") }</Select></form> };
    let page = Page::show(view("a")).await;
    let select = page.get("combobox", "Pick");
    for _ in 0..2 {
        click(&select).await;
        click(&page.get("option", "\"]\\ב")).await;
    }
    assert_eq!(
        [log.take(), select.text_content().unwrap(), submitted(&page)],
        ["\"]\\ב pointer; \"]\\ב pointer", "a", "n,a"]
    );
    page.update(view("\"]\\ב")).await;
    assert_eq!(select.text_content().unwrap(), "\"]\\ב");
    page.assert_ids_are_sound();
}

#[wasm_bindgen_test]
async fn an_explained_select_or_combobox_takes_focus_and_stays_shut() {
    let page = Page::show(html! {
        <>
            <Select aria_label="One" disabled=true disabled_reason="Why">{ options("a") }</Select>
            <Combobox aria_label="Other" disabled=true disabled_reason="Why">{ options("a") }</Combobox>
        </>
    })
    .await;
    for control in page.all("combobox") {
        focus(&control).await;
        press("ArrowDown").await;
        click(&control).await;
        assert_eq!(
            (active(), description(&control), page.all("option")),
            (control, "Why".into(), vec![])
        );
    }
}

#[wasm_bindgen_test]
async fn a_comboboxs_search_leaves_its_value_until_an_option_is_chosen_or_it_is_emptied() {
    let log = Log::default();
    let page = Page::show(html! {
        <form><Combobox name="n" aria_label="Find" default_value="ash" onchange={single(&log)}>{ options("ash Érable elm") }</Combobox><button>{ "Next" }</button></form>
    })
    .await;
    let input = page.get("combobox", "Find");
    let text = || input.unchecked_ref::<web_sys::HtmlInputElement>().value();
    type_into(&input, "ERA").await;
    assert_eq!([page.names("[role=option]:not([hidden])"), submitted(&page)], ["Érable", "n,ash"]);
    focus(&page.get("button", "Next")).await;
    assert_eq!([text(), log.take()], ["ash", ""]);
    type_into(&input, "").await;
    focus(&page.get("button", "Next")).await;
    assert_eq!([log.take(), submitted(&page)], ["none focus", ""]);
    page.css("form").unchecked_ref::<web_sys::HtmlFormElement>().reset();
    until("the default is back", || text() == "ash").await;
}

#[wasm_bindgen_test]
async fn a_tree_opens_closes_searches_and_selects() {
    let log = Log::default();
    let page = Page::show(html! {
        <Tree aria_label="Files" onchange={single(&log)}>
            <TreeBranch value="a" label="a"><TreeItem value="x">{ "x" }</TreeItem><TreeItem value="y">{ "y" }</TreeItem></TreeBranch>
            <TreeBranch value="b" label="b"><TreeItem value="z">{ "z" }</TreeItem></TreeBranch>
        </Tree>
    })
    .await;
    focus(&page.get("treeitem", "a")).await;
    let steps = [
        ("ArrowRight", "a", "a,x,y,b"),
        ("ArrowRight", "x", "a,x,y,b"),
        ("ArrowLeft", "a", "a,x,y,b"),
        ("ArrowLeft", "a", "a,b"),
        ("Ctrl+*", "a", "a,b"),
        ("*", "a", "a,x,y,b,z"),
        ("y", "y", "a,x,y,b,z"),
        ("Enter", "y", "a,x,y,b,z"),
    ];
    for (key, focus, shown) in steps {
        press(key).await;
        assert_eq!(
            [focused(), page.names("[role=treeitem]:not([inert] *)")],
            [focus, shown],
            "{key}"
        );
    }
    assert_eq!([log.take(), page.names("[tabindex='0']")], ["y keyboard", "y"]);
}

#[wasm_bindgen_test]
async fn a_grid_moves_in_two_dimensions_and_keeps_the_column_when_a_row_goes() {
    let view = |rows: &str| {
        html! {
            <Grid aria_label="Table" row_count=50>
                <GridHead><GridRow index=0><GridColumnHeader>{ "1" }</GridColumnHeader><GridColumnHeader sort_by="2">{ "2" }</GridColumnHeader></GridRow></GridHead>
                <GridBody>
                    for row in rows.chars() {
                        <GridRow key={row}><GridCell>{ format!("{row}1") }</GridCell><GridCell>{ format!("{row}2") }</GridCell></GridRow>
                    }
                </GridBody>
            </Grid>
        }
    };
    let page = Page::show(view("abc")).await;
    page.css("[aria-rowcount='50'] [aria-rowindex='1']");
    focus(&page.css("[tabindex='0']")).await;
    for (key, cell) in [
        ("ArrowLeft", "1"),
        ("ArrowDown", "a1"),
        ("End", "a2"),
        ("ArrowRight", "a2"),
        ("PageUp", "2"),
        ("Ctrl+End", "c2"),
        ("ArrowUp", "b2"),
    ] {
        press(key).await;
        assert_eq!([focused(), page.names("[tabindex='0']")], [cell, cell], "{key}");
    }
    page.update(view("ac")).await;
    assert_eq!(focused(), "c2");
    for direction in ["ascending", "descending"] {
        click(&page.get("button", "2")).await;
        assert_eq!(attribute(&page.css("[aria-sort]"), "aria-sort"), direction);
    }
}

#[wasm_bindgen_test]
async fn a_combobox_reports_a_choices_text_once_and_shows_none_that_its_owner_refused() {
    for (value, expected) in
        [(ValueProp::Unset, ["elm", "e; elm"]), (ValueProp::Some("ash".into()), ["ash", "e; ash"])]
    {
        let log = Log::default();
        let ontextchange = log.record(|change: Change<AttrValue>| change.value.to_string());
        let page = Page::show(html! { <Combobox aria_label="Find" {value} {ontextchange}>{ options("ash elm") }</Combobox> }).await;
        let input = page.get("combobox", "Find");
        log.take();
        type_into(&input, "e").await;
        click(&page.get("option", "elm")).await;
        assert_eq!(
            [input.unchecked_ref::<web_sys::HtmlInputElement>().value(), log.take()],
            expected
        );
    }
}

#[wasm_bindgen_test]
async fn an_open_combobox_lets_focus_go() {
    let page =
        Page::show(html! { <Combobox aria_label="Find">{ options("ash elm") }</Combobox> }).await;
    type_into(&page.get("combobox", "Find"), "e").await;
    active().unchecked_ref::<HtmlElement>().blur().unwrap();
    until("it has closed", || page.all("option").is_empty()).await;
    assert_eq!(focused(), "(body)");
}

#[wasm_bindgen_test]
async fn toggling_leaves_the_highlight_where_it_is_and_a_disabled_fieldset_turns_a_list_off() {
    let view = |disabled: bool| html! { <Fieldset {disabled}><MultiListbox aria_label="Wood" default_value={vec!["elm".into()]}>{ options("ash elm") }</MultiListbox></Fieldset> };
    let page = Page::show(view(false)).await;
    focus(&page.get("listbox", "Wood")).await;
    press(" ").await;
    press(" ").await;
    assert_eq!(page.names("[aria-selected=true]"), "elm");
    page.update(view(true)).await;
    click(&page.get("option", "ash")).await;
    assert_eq!(
        [page.names("[aria-selected=true]"), page.names("[aria-disabled=true]")],
        ["elm", "Wood"]
    );
}

#[wasm_bindgen_test]
async fn a_button_in_a_trees_row_keeps_its_click() {
    let page = Page::show(html! { <Tree><TreeBranch value="a" label={html! { <button>{ "More" }</button> }} /></Tree> }).await;
    click(&page.get("button", "More")).await;
    assert_eq!(page.names("[aria-selected=true], [aria-expanded=true]"), "");
}

#[wasm_bindgen_test]
async fn a_grid_moves_past_menu_buttons_and_takes_focus_after_a_confirmed_deletion() {
    let view = |rows: &[&'static str], open: bool| {
        html! {
            <>
                <Grid>
                    <GridBody>
                        for &row in rows {
                            <GridRow key={row}><GridCell><Menu><MenuTrigger>{ row }</MenuTrigger><MenuContent /></Menu></GridCell></GridRow>
                        }
                        <GridRow key="last"><GridCell>{ "off" }<Button disabled=true /></GridCell></GridRow>
                    </GridBody>
                </Grid>
                <AlertDialog {open}><DialogContent><Button>{ "Delete" }</Button></DialogContent></AlertDialog>
            </>
        }
    };
    let page = Page::show(view(&["a", "b", "c"], false)).await;
    focus(&page.get("button", "a")).await;
    press("ArrowDown").await;
    page.update(view(&["a", "b", "c"], true)).await;
    page.update(view(&["a", "c"], false)).await;
    until("the next row has focus", || focused() == "c").await;
    press("ArrowDown").await;
    assert_eq!(focused(), "off");
}

#[wasm_bindgen_test]
async fn a_closing_branch_is_out_of_reach_at_once_and_gone_when_it_has_animated_out() {
    let view = |expanded: Vec<Value>| {
        html! {
            <Tree {expanded} attrs={Attrs::new().attr("style", "--bw-duration-fast: 60s")}>
                <TreeBranch value="a" label="a"><TreeItem value="x">{ "x" }</TreeItem></TreeBranch>
                <TreeItem value="b">{ "b" }</TreeItem>
            </Tree>
        }
    };
    let page = Page::show(view(vec!["a".into()])).await;
    focus(&page.get("treeitem", "x")).await;
    page.update(view(vec![])).await;
    assert_eq!([focused(), page.names("[data-leaving] > *")], ["b", "x"]);
    press("ArrowUp").await;
    assert_eq!(focused(), "a");
    dom::set_style(&page.css("[data-leaving]"), "animation", "none");
    until("it has gone", || page.names("[role=treeitem]") == "a,b").await;
}

#[wasm_bindgen_test]
async fn a_grid_keeps_one_tab_stop_when_its_buttons_are_enabled() {
    let view = |disabled: bool| {
        html! {
            <Grid><GridBody><GridRow>
                for name in ["a", "b"] { <GridCell><Button {disabled}>{ name }</Button></GridCell> }
            </GridRow></GridBody></Grid>
        }
    };
    let page = Page::show(view(true)).await;
    page.update(view(false)).await;
    assert_eq!(Vec::from_iter(dom::tabbable(&page.css("table"))), [page.get("button", "a")]);
}

#[wasm_bindgen_test]
async fn a_grid_that_its_owner_keeps_unsorted_stays_so() {
    let page = Page::show(html! { <Grid sort={None}><GridHead><GridRow><GridColumnHeader sort_by="a">{ "a" }</GridColumnHeader></GridRow></GridHead></Grid> }).await;
    click(&page.get("button", "a")).await;
    assert_eq!(page.names("[aria-sort]"), "");
}

#[wasm_bindgen_test]
async fn selecting_all_or_none_leaves_a_disabled_option_as_it_is() {
    let page = Page::show(html! {
        <MultiListbox aria_label="Roles" default_value={vec!["owner".into()]}><ListOption value="owner" disabled=true>{ "owner" }</ListOption>{ options("ash elm") }</MultiListbox>
    })
    .await;
    focus(&page.get("listbox", "Roles")).await;
    for selected in ["owner,ash,elm", "owner"] {
        press("Ctrl+a").await;
        assert_eq!(page.names("[aria-selected=true]"), selected);
    }
}

#[wasm_bindgen_test]
async fn a_select_submits_with_the_form_that_it_names() {
    let page = Page::show(html! { <><form id="far" /><Select name="n" default_value="ash" attrs={Attrs::new().attr("form", "far")}>{ options("ash") }</Select></> }).await;
    assert_eq!(submitted(&page), "n,ash");
}

#[wasm_bindgen_test]
async fn a_validator_sees_every_value_of_a_list_that_has_no_name() {
    let validate = |field: FieldValue| Some(AttrValue::from(field.values.join("+")));
    let page = Page::show(html! {
        <Form><Field {validate}><MultiListbox default_value={vec!["ash".into(), "elm".into()]}>{ options("ash elm") }</MultiListbox></Field></Form>
    })
    .await;
    page.css("form").unchecked_ref::<web_sys::HtmlFormElement>().request_submit().unwrap();
    until("its error shows", || page.names(".bw-field-error").ends_with("ash+elm")).await;
}

#[wasm_bindgen_test]
async fn enter_waits_for_the_letter_that_is_still_opening_a_select() {
    let page = Page::show(html! { <form><Select name="n" aria_label="Pick" default_value="a">{ options("a b c") }</Select></form> }).await;
    focus(&page.get("combobox", "Pick")).await;
    key_down("c");
    key_down("Enter");
    until("the choice", || submitted(&page) == "n,c").await;
    assert_eq!(attribute(&active(), "aria-expanded"), "false");
}

#[wasm_bindgen_test]
async fn a_search_reads_each_options_label_whatever_its_neighbours_hold() {
    for odd in ["Yew", "Y\0w"] {
        let page = Page::show(html! {
            <Combobox aria_label="Find">
                <ListOption value="odd">{ odd }</ListOption>
                <ListOption value="marked"><b>{ "Red" }</b>{ " oak" }</ListOption>
                <ListOption value="unspoken">{ "Elm" }<i aria-hidden="true">{ "red oak" }</i></ListOption>
                <ListOption value="spaced">{ " Red \n" }{ " oak " }</ListOption>
                <ListOption value="plain">{ "Ash" }</ListOption>
            </Combobox>
        })
        .await;
        type_into(&page.get("combobox", "Find"), "red oak").await;
        assert_eq!(page.names("[role=option][hidden]"), format!("{odd},Elm,Ash"));
    }
}
