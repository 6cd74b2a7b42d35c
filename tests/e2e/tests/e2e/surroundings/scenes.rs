//! Single situations that only real keys and a real pointer bring about.

use super::lab::Lab;
use crate::page::*;

async fn scene(name: &str) -> Lab {
    let lab = Lab::open().await;
    lab.show("scene", name, "").await;
    lab
}

async fn finish(lab: Lab) {
    assert_eq!(lab.problems(false).await, [""; 0]);
    lab.0.close().await;
}

/// Takes each step, and gives the names of what had focus after them.
async fn path(lab: &Lab, steps: &str) -> String {
    let mut names = Vec::new();
    for step in steps.split(' ') {
        lab.step(step).await;
        names.push(lab.read("probe.focusName()").await.as_str().unwrap().to_owned());
    }
    names.join(" ")
}

#[tokio::test]
async fn a_native_dialog_or_popover_above_ours_keeps_its_keys() {
    let lab = scene("native above").await;
    assert_eq!(
        path(&lab, "Tab Enter Enter Tab Escape Tab Enter Escape Escape").await,
        "Open Native One Two Native Hint Hint Hint Open"
    );
    finish(lab).await;
}

#[tokio::test]
async fn tab_in_a_dialog_reaches_a_scrolling_box_and_a_web_component_except_in_webkit() {
    let lab = scene("odd stops").await;
    assert_eq!(
        path(&lab, "Tab Enter Tab Tab Tab Shift+Tab Shift+Tab Shift+Tab").await,
        "Open Scroller Middle Shadowed Scroller Shadowed Middle Scroller"
    );
    finish(lab).await;
}

#[tokio::test]
async fn leaving_a_dialog_by_escape_or_cancel_brings_up_no_error() {
    let lab = scene("cancel").await;
    lab.0.run("new MutationObserver(() => window.erred ||= !!document.querySelector('.bw-field-error')).observe(document, { subtree: true, childList: true })").await;
    assert_eq!(path(&lab, "Tab Enter Escape Enter").await, "Open Name* Open Name*");
    let cancel = lab.0.get("button", "Cancel").await;
    lab.0
        .mouse([over(&cancel, 0, -15), down(0), json!({ "type": "pause", "duration": 150 }), up(0)])
        .await;
    lab.0.expect_open(&[]).await;
    assert_eq!(lab.read("!!window.erred").await, false);
    finish(lab).await;
}

#[tokio::test]
async fn a_number_that_its_owner_parses_can_be_typed_and_is_respelt_on_leaving() {
    let lab = scene("number").await;
    for (typed, shown) in [("1.05", "1.05"), ("-0.50", "-0.50")] {
        lab.0.fill("spinbutton", "Amount", typed).await;
        assert_eq!(lab.read("probe.focused().value").await, shown);
    }
    lab.step("Tab").await;
    assert_eq!(lab.read("probe.all('input')[0].value").await, "-0.5");
    finish(lab).await;
}

#[tokio::test]
async fn press_drag_and_release_chooses_and_a_slow_click_only_opens() {
    let lab = scene("press and drag").await;
    for (role, name, item_role, item, chosen) in [
        ("combobox", "Wood", "option", "elm", "[aria-selected=true]"),
        ("button", "Menu", "menuitemcheckbox", "Pinned", "[aria-checked=true]"),
    ] {
        let (trigger, count) =
            (lab.0.get(role, name).await, format!("probe.all('{chosen}').length"));
        lab.0.mouse([over(&trigger, 0, 0), down(0)]).await;
        lab.0.get(item_role, item).await;
        lab.0.mouse([up(0)]).await;
        assert_eq!(
            [lab.read("probe.all(':popover-open').length").await, lab.read(&count).await],
            [1, 0]
        );
        lab.step("Escape").await;
        lab.read("0").await;

        lab.0.mouse([over(&trigger, 0, 0), down(0)]).await;
        lab.0.mouse([over(&lab.0.get(item_role, item).await, 0, 0), up(0)]).await;
        lab.0.expect_open(&[]).await;
        lab.0.expect_focus(&format!("{role} {name}")).await;
        assert_eq!(lab.read(&count).await, 1);
    }
    finish(lab).await;
}

#[tokio::test]
async fn a_radio_that_is_disabled_with_a_reason_adds_no_tab_stop() {
    let lab = scene("radios").await;
    assert_eq!(path(&lab, "Tab Tab Tab Tab Tab").await, "Start b b b End");
    assert_eq!(path(&lab, "Shift+Tab Shift+Tab Shift+Tab Shift+Tab").await, "b b b Start");
    assert_eq!(
        path(&lab, "Tab Up Tab Down Shift+Tab Tab Tab Down Tab").await,
        "b a b c b b b c End"
    );
    finish(lab).await;
}

#[tokio::test]
async fn a_click_beside_a_cells_control_leaves_focus_in_the_grid() {
    let lab = scene("grid").await;
    assert!(lab.click("probe.aim(probe.all('#cell')[0])").await);
    lab.0.expect_focus("button Edit").await;
    finish(lab).await;
}

#[tokio::test]
async fn the_pointer_leaves_focus_in_a_menus_text_field() {
    let lab = scene("search menu").await;
    lab.0.click("button", "Menu").await;
    lab.0.click("textbox", "Filter").await;
    for (item, open) in [("More", &["menu Menu", "menu More"][..]), ("Plain", &["menu Menu"])] {
        let item = lab.0.get("menuitem", item).await;
        lab.0.mouse([over(&item, 0, 0), over(&item, -5, 0)]).await;
        lab.0.expect_open(open).await;
        lab.0.expect_focus("textbox Filter").await;
    }
    assert_eq!(path(&lab, "Down").await, "More");
    finish(lab).await;
}

#[tokio::test]
async fn a_tooltip_opens_neither_with_its_dialog_nor_over_its_triggers_menu() {
    let lab = scene("tooltips").await;
    let tips = "probe.all('[role=tooltip][data-open]').length";
    assert_eq!(path(&lab, "Tab Enter").await, "Open Menu");
    assert_eq!(lab.read(tips).await, 0);
    assert_eq!(path(&lab, "Enter").await, "Item");
    let trigger = lab.0.get("button", "Menu").await;
    lab.0.mouse([over(&trigger, 0, 0), over(&trigger, 3, 0)]).await;
    assert_eq!(lab.read(tips).await, 0);
    lab.step("Escape").await;
    lab.0.expect_open(&["dialog Ours", "tooltip Tip"]).await;
    finish(lab).await;
}

#[tokio::test]
async fn a_popover_stays_put_when_styles_change_and_its_callback_may_move_focus() {
    let lab = Lab::open().await;
    let gap = "(([box, button]) => Math.round(Math.abs(box.left - button.left) + Math.abs(box.top - button.bottom)))(
        ['.bw-popover', '[aria-haspopup]'].map(each => probe.all(each)[0].getBoundingClientRect()))";
    for (root, anchors) in [("", ""), ("shadow", ""), ("", "CSS.supports = () => false")] {
        lab.0.run(anchors).await;
        lab.show("scene", "popover", root).await;
        lab.read("probe.all('button')[0].focus()").await;
        assert_eq!(path(&lab, "Enter").await, "Inside");
        lab.read("probe.disturb()").await;
        assert!(lab.read(gap).await.as_i64().unwrap() <= 6);
        assert_eq!(path(&lab, "Tab").await, "Far");
    }
    finish(lab).await;
}

#[tokio::test]
async fn a_field_is_not_called_invalid_until_its_error_shows_in_chromium() {
    let lab = scene("untouched").await;
    let invalid = async || {
        lab.read("0").await;
        let tree = lab.0.devtools("Accessibility.getFullAXTree", json!({})).await;
        let properties = tree["nodes"]
            .as_array()
            .unwrap()
            .iter()
            .filter_map(|node| node["properties"].as_array());
        properties
            .flatten()
            .filter(|own| own["name"] == "invalid" && own["value"]["value"] != "false")
            .count()
    };
    lab.step("Tab").await;
    assert_eq!(invalid().await, 0);
    lab.step("Tab").await;
    eventually(invalid, 1).await;
    finish(lab).await;
}

#[tokio::test]
async fn the_browser_autofills_a_select_in_chromium() {
    let lab = scene("country").await;
    let field =
        lab.0.devtools("Runtime.evaluate", json!({ "expression": "probe.all('input')[0]" })).await;
    let node = lab
        .0
        .devtools("DOM.describeNode", json!({ "objectId": field["result"]["objectId"] }))
        .await;
    let fields = [
        ("NAME_FULL", "Ada Lovelace"),
        ("ADDRESS_HOME_CITY", "Boston"),
        ("ADDRESS_HOME_COUNTRY", "US"),
    ]
    .map(|(name, value)| json!({ "name": name, "value": value }));
    let params =
        json!({ "fieldId": node["node"]["backendNodeId"], "address": { "fields": fields } });
    // The browser takes a moment to notice a form.
    let fill = async || {
        let command = json!({ "cmd": "Autofill.trigger", "params": params });
        drop(lab.0.browser.command("goog/cdp/execute", Some(command)).await);
        lab.read("[probe.all('.bw-select')[0].textContent, new FormData(document.forms[0]).get('country')]").await
    };
    eventually(fill, json!(["United States", "US"])).await;
    finish(lab).await;
}

#[tokio::test]
async fn a_plain_form_shows_the_panel_that_holds_its_error() {
    let lab = scene("plain form").await;
    lab.0.click("button", "Submit").await;
    lab.0.expect_tab("Second").await;
    lab.0.expect_focus("textbox Name").await;
    finish(lab).await;
}

#[tokio::test]
async fn tab_comes_round_a_dialog_in_the_order_of_its_slots() {
    let lab = scene("slot").await;
    assert_eq!(
        path(&lab, "Tab Enter Tab Tab Shift+Tab Shift+Tab").await,
        "Open Slotted Shadowed Slotted Shadowed Slotted"
    );
    finish(lab).await;
}

#[tokio::test]
async fn focus_goes_on_from_a_field_that_is_removed_as_it_is_left() {
    let lab = scene("inline edit").await;
    assert_eq!(path(&lab, "Tab Enter").await, "Open Edit");
    for _ in 0..3 {
        assert_eq!(path(&lab, "Enter Tab Tab Shift+Tab").await, "Edit Draft Next Edit");
    }
    finish(lab).await;
}

#[tokio::test]
async fn focus_that_the_user_took_away_does_not_return_to_a_row_that_then_moves() {
    let lab = scene("sorted on change").await;
    for row in ["a", "a", "c", "c"] {
        lab.0.click("textbox", row).await;
        lab.step("'x").await;
        assert!(lab.click("[5, innerHeight - 5]").await);
        assert_eq!(lab.read("document.activeElement === document.body").await, true, "{row}");
        lab.0.click("textbox", row).await;
        lab.step("'x").await;
        lab.0.click("button", "Next").await;
        lab.0.expect_focus("button Next").await;
    }
    finish(lab).await;
}

#[tokio::test]
async fn tab_does_not_choose_an_option_that_the_pointer_has_only_passed_over() {
    let lab = scene("combobox").await;
    lab.0.click("combobox", "Wood").await;
    let (option, input) = (lab.0.get("option", "elm").await, lab.0.get("combobox", "Wood").await);
    lab.0.mouse([over(&option, 0, 0), over(&option, 3, 0)]).await;
    assert_eq!(lab.read("probe.all('[data-highlighted]').length").await, 1);
    lab.0.mouse([over(&input, 0, 0)]).await;
    lab.step("Tab").await;
    assert_eq!(lab.read("probe.all('.bw-combobox')[0].value").await, "");
    finish(lab).await;
}
