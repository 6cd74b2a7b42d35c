use crate::page::*;
use crate::sites::serve_site;

const PAGE_IS_FREE: &str =
    "return document.documentElement.style.cssText === '' && !document.querySelector(':modal')";

#[tokio::test]
async fn notification_settings_are_changed_by_keyboard() {
    let page = Page::story("popover--notification-settings").await;
    page.press(Key::Tab).await;
    page.expect_focus("button Notifications: Push").await;
    page.press(Key::Enter).await;
    page.expect_open(&["dialog Notification settings"]).await;
    page.get("group", "Channels").await;
    page.expect_focus("checkbox Email").await;

    page.type_text("\t\t\t ").await;
    page.expect_focus("switch Daily digest").await;
    page.expect_description("Turn on email first. One message each morning.").await;
    page.until("return document.activeElement.checked", false).await;
    assert_eq!(page.violations().await, json!([]));

    for _ in 0..3 {
        page.chord(&[Key::Shift], Key::Tab).await;
    }
    page.type_text(" \t\t\t").await;
    page.expect_description("One message each morning.").await;
    page.type_text(" \t\n").await;
    page.expect_announced("Saved. Notifications: Push, Email, daily digest").await;
    page.expect_focus("button Notifications: Push, Email, daily digest").await;
    page.expect_open(&[]).await;
    page.close().await;
}

#[tokio::test]
async fn menu_dialog_select_and_toast_unwind_one_escape_at_a_time() {
    let page = Page::story("dialog--layers").await;
    page.type_text("\t\n").await;
    page.expect_focus("menuitem Duplicate").await;
    page.type_text("m\n").await;
    page.expect_open(&["dialog Move project"]).await;
    page.expect_focus("combobox Team").await;
    page.press(Key::Down).await;
    page.expect_highlight("Design").await;
    page.type_text("r\n").await;
    page.expect_announced("Success: Moved to Research").await;
    page.until(
        "return document.querySelector(':modal > [aria-live=polite]').textContent",
        "Success: Moved to Research",
    )
    .await;

    page.press(Key::F8).await;
    page.expect_focus("group Moved to Research").await;
    page.press(Key::Escape).await;
    page.expect_focus("combobox Team").await;
    page.press(Key::Down).await;
    page.expect_open(&["dialog Move project", "listbox Team"]).await;
    assert_eq!(page.violations().await, json!([]));
    page.press(Key::Escape).await;
    page.expect_open(&["dialog Move project"]).await;
    page.expect_focus("combobox Team").await;
    page.press(Key::Escape).await;
    page.expect_open(&[]).await;
    page.expect_focus("button Project").await;
    page.until(PAGE_IS_FREE, true).await;
    page.close().await;
}

#[tokio::test]
async fn a_toast_over_a_dialog_takes_a_click_and_outlives_the_dialog() {
    let page = Page::story("dialog--layers").await;
    page.click("button", "Project").await;
    page.click("menuitem", "Move…").await;
    for team in ["Design", "Support"] {
        page.click("combobox", "Team").await;
        page.click("option", team).await;
    }
    page.click("button", "Dismiss").await;
    page.until("return document.querySelectorAll('.bw-toast').length", 1).await;
    page.click("button", "Done").await;
    page.expect_focus("button Project").await;
    page.click("button", "Dismiss").await;
    page.until("return document.querySelectorAll('.bw-toast').length", 0).await;
    page.close().await;
}

#[tokio::test]
async fn a_dialog_keeps_focus_and_closes_only_for_a_press_that_begins_and_ends_outside() {
    let page = Page::story("dialog--basic").await;
    page.run("document.body.style.height = '300vh'").await;
    let width = "return document.querySelector('main').getBoundingClientRect().width";
    let before = page.run(width).await;
    page.click("button", "Rename").await;
    page.expect_focus("textbox Name").await;
    assert_eq!(page.run(width).await, before);
    page.until("return getComputedStyle(document.documentElement).overflow", "hidden").await;
    assert_eq!(page.violations().await, json!([]));

    page.chord(&[Key::Shift], Key::Tab).await;
    page.expect_focus("button Save").await;
    page.press(Key::Tab).await;
    page.expect_focus("textbox Name").await;

    let title = page.get("heading", "Rename project").await;
    page.mouse([over(&title, 0, 0), down(0), at(5, 5), up(0), down(0), over(&title, 0, 0), up(0)])
        .await;
    page.expect_open(&["dialog Rename project"]).await;
    page.mouse([at(5, 5), down(0), up(0)]).await;
    page.expect_open(&[]).await;
    page.expect_focus("button Rename").await;
    page.until(PAGE_IS_FREE, true).await;
    page.close().await;
}

#[tokio::test]
async fn a_long_dialog_opens_at_its_top_and_a_nested_one_closes_first() {
    let page = Page::story("dialog--long-and-nested").await;
    page.type_text("\t\n").await;
    page.expect_focus("dialog Rules of the range").await;
    page.until("const dialog = document.activeElement; return [dialog.scrollTop, dialog.scrollHeight > dialog.clientHeight]", json!([0, true])).await;
    page.type_text("\t\n").await;
    page.expect_focus("textbox Question").await;
    page.press(Key::Escape).await;
    page.expect_focus("button Ask a question").await;
    page.press(Key::Escape).await;
    page.expect_focus("button Range rules").await;
    page.until(PAGE_IS_FREE, true).await;
    page.close().await;
}

#[tokio::test]
async fn a_confirm_action_holds_its_dialog_open_and_shows_its_error_there() {
    let page = Page::story("alert-dialog--confirm").await;
    page.click("button", "Delete project").await;
    page.expect_focus("button Keep it").await;
    page.type_text("\t\n").await;
    page.expect_text("The server did not answer").await;
    page.expect_focus("button Delete").await;
    page.mouse([at(5, 5), down(0), up(0)]).await;
    page.expect_open(&["alertdialog Delete Longbow?"]).await;
    page.click("button", "Delete").await;
    page.expect_focus("button Delete project").await;
    page.close().await;
}

/// Where the popover is, against its trigger and the window.
const PLACE: &str = "const [box, button] = ['.bw-popover', '[aria-haspopup]'].map(each => document.querySelector(each).getBoundingClientRect());
    const near = (one, other) => Math.abs(one - other) < 9;
    return [near(box.top, button.bottom) ? 'below' : near(box.bottom, button.top) ? 'above' : 'apart',
        near(box.left, button.left) ? 'left' : near(box.right, button.right) ? 'right' : 'apart'].join()";

#[tokio::test]
async fn a_popover_is_placed_and_flips_with_css_anchors_and_without() {
    let page = Page::gallery().await;
    for (dir, start) in [("ltr", "left"), ("rtl", "right")] {
        for has_anchors in [true, false] {
            page.open_story(&format!("popover--basic&dir={dir}")).await;
            page.run(if has_anchors { "" } else { "CSS.supports = () => false" }).await;
            for (style, side) in [("top: 20px", "below"), ("bottom: 20px", "above")] {
                page.run(&format!("document.querySelector('[aria-haspopup]').style.cssText = 'position: fixed; left: 45%; {style}'")).await;
                page.click("button", "Share").await;
                page.until(PLACE, format!("{side},{start}")).await;
                page.click("button", "Share").await;
                page.until("return document.querySelector(':popover-open')", Value::Null).await;
            }
        }
    }
    page.close().await;
}

#[tokio::test]
async fn a_tooltip_opens_on_focus_and_hover_can_be_hovered_and_closes_on_escape() {
    let page = Page::story("tooltip--basic").await;
    let tip = "tooltip You can restore it for thirty days";
    page.press(Key::Tab).await;
    page.expect_open(&[tip]).await;
    page.press(Key::Escape).await;
    page.expect_open(&[]).await;
    page.expect_description("You can restore it for thirty days").await;

    page.mouse([over(&page.get("button", "Download").await, 0, 0)]).await;
    page.expect_open(&["tooltip As one zip file"]).await;
    let tip = page.get("tooltip", "As one zip file").await;
    assert_eq!(page.violations().await, json!([]));
    page.mouse([over(&tip, 0, 0), json!({ "type": "pause", "duration": 400 })]).await;
    page.expect_open(&["tooltip As one zip file"]).await;
    page.mouse([at(5, 300)]).await;
    page.expect_open(&[]).await;
    page.close().await;
}

#[tokio::test]
async fn a_toast_is_reached_with_f8_and_its_action_returns_focus() {
    let page = Page::story("toast--basic").await;
    page.type_text("\t\t\n").await;
    page.expect_announced("Project archived. Undo: Press F8 to reach it.").await;
    assert_eq!(page.violations().await, json!([]));
    page.press(Key::F8).await;
    page.type_text("\t\n").await;
    page.expect_focus("group Project restored").await;
    page.press(Key::Escape).await;
    page.expect_focus("button Archive").await;
    page.close().await;
}

#[tokio::test]
async fn a_toasts_time_stands_still_under_the_pointer() {
    let page = Page::story("toast--basic").await;
    // The test turns the clock. A headless browser may say that it has nothing to hover with.
    page.run("window.setInterval = tick => (window.minute = () => Array.from({ length: 600 }, () => tick()), 1);
        const media = matchMedia; window.matchMedia = query => media(query.replace('(hover: hover)', 'all'))").await;
    page.click("button", "Archive").await;
    page.mouse([over(&page.get("group", "Project archived").await, 0, 0)]).await;
    let stays_a_minute = "minute(); return new Promise(done => setTimeout(() => done(!!document.querySelector('.bw-toast:not([inert])'))))";
    page.until("return !!document.querySelector('.bw-toast:hover')", true).await;
    assert_eq!(page.run(stays_a_minute).await, true);
    page.mouse([at(5, 5)]).await;
    page.until(stays_a_minute, false).await;
    page.close().await;
}

#[tokio::test]
async fn layers_animate_in_and_out_unless_motion_is_reduced() {
    for (preference, animations) in
        [(None, "bw-pop-in,bw-pop-out"), (Some(Preference::ReducedMotion), "")]
    {
        let page = Page::preferring(preference, serve_site("gallery").await).await;
        for story in ["dialog--basic", "popover--basic", "menu--basic", "select--playground"] {
            page.open_story(story).await;
            page.run("window.ended = []; addEventListener('animationend', event => ended.push(event.animationName), true)").await;
            page.type_text("\t\n").await;
            page.until("return !!document.querySelector(':is(dialog, [popover])[data-open]:not([data-entering])')", true).await;
            page.press(Key::Escape).await;
            page.until(
                "return document.querySelector('[data-open], [data-leaving]') ?? ended.filter(name => name.startsWith('bw-pop')).join()",
                animations,
            )
            .await;
        }
        page.close().await;
    }
}
