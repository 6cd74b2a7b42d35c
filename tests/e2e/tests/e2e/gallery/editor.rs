use std::io::Write;
use std::process::{Command, Stdio};

use crate::page::*;
use crate::sites::site;

const EDITOR: &str = "?page=theme-editor&mode=light";
/// The main button's colour as it is painted, and its corners.
const LOOK: &str = "const style = getComputedStyle(document.querySelector('.preview [data-variant=primary]'));
    const paper = Object.assign(document.createElement('canvas').getContext('2d'), { fillStyle: style.backgroundColor });
    paper.fillRect(0, 0, 1, 1);
    return [`rgb(${paper.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`, style.borderRadius]";

impl Page {
    async fn edit_token(&self, token: &str, value: &str) {
        self.fill("combobox", "Edit a token", token).await;
        self.click("option", token).await;
        self.until("return document.activeElement.closest('li') !== null", true).await;
        self.chord(&[Key::Control], 'a').await;
        self.type_text(value).await;
    }

    async fn drop_file(&self, name: &str, text: &str) {
        self.drop_on(".drop", name, text).await;
    }

    async fn drop_on(&self, zone: &str, name: &str, text: &str) {
        let script = format!(
            "const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([{text:?}], {name:?}));
            const drop = new Event('drop', {{ bubbles: true, cancelable: true }});
            document.querySelector({zone:?}).dispatchEvent(Object.assign(drop, {{ dataTransfer }}))"
        );
        self.run(&script).await;
    }

    async fn export(&self, format: &str, file: &str) -> String {
        self.click("tab", format).await;
        self.get("link", &format!("Download {file}")).await;
        self.run(
            "return fetch(document.querySelector('[download]').href).then(reply => reply.text())",
        )
        .await
        .as_str()
        .unwrap()
        .into()
    }
}

fn bowyer_tokens_build(json: &str, format: &str) -> String {
    let arguments = ["tokens", "build", "-", "--strict", "--format", format];
    let mut command = Command::new(site("bowyer"))
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    command.stdin.take().unwrap().write_all(json.as_bytes()).unwrap();
    String::from_utf8(command.wait_with_output().unwrap().stdout).unwrap()
}

#[tokio::test]
async fn a_colour_and_an_edit_show_at_once_survive_a_reload_and_export_what_the_command_builds() {
    let page = Page::shell(EDITOR).await;
    page.fill("textbox", "Brand colour", "#7c3aed").await;
    page.edit_token("control.radius", "{radius.full}").await;
    page.until(LOOK, json!(["rgb(124, 58, 237)", "9999px"])).await;
    page.browser.driver.refresh().await.unwrap();
    page.expect_text("No problems.").await;
    page.until(LOOK, json!(["rgb(124, 58, 237)", "9999px"])).await;
    assert_eq!(page.violations().await, json!([]));

    let json = page.export("DTCG", "theme.json").await;
    let (rust, css) =
        (page.export("Rust", "theme.rs").await, page.export("CSS", "theme.css").await);
    for (format, exported) in [("rust", &rust), ("css", &css)] {
        // The DTCG stands alone, so it also has the tokens of Bowyer's that it refers to.
        let built = bowyer_tokens_build(&json, format);
        assert_eq!(exported.lines().find(|line| !built.contains(line)), None, "{built}");
    }
    assert!(rust.contains(".set(token::CONTROL_RADIUS, token::RADIUS_FULL)"));

    page.click("button", "Start over").await;
    page.click("button", "Discard").await;
    page.until(LOOK, json!(["rgb(68, 84, 223)", "6px"])).await;
    page.run(&format!(
        "document.head.appendChild(document.createElement('style')).textContent = {css:?}"
    ))
    .await;
    page.until(LOOK, json!(["rgb(124, 58, 237)", "9999px"])).await;
    page.close().await;
}

#[tokio::test]
async fn low_contrast_is_a_warning_and_a_wrong_value_keeps_the_last_theme() {
    let page = Page::shell(EDITOR).await;
    page.edit_token("color.action.primary.background", "#ffee88").await;
    page.expect_text("4.5:1").await;
    page.press('x').await;
    page.expect_text("The preview shows the last theme that compiled.").await;
    page.until(LOOK, json!(["rgb(255, 238, 136)", "6px"])).await;
    page.until("return document.activeElement.getAttribute('aria-invalid')", "true").await;
    page.click("button", "Remove color.action.primary.background in light").await;
    page.expect_focus("combobox Edit a token").await;
    page.expect_text("No problems.").await;
    page.close().await;
}

#[tokio::test]
async fn a_dropped_file_gets_the_compilers_diagnostics_and_a_mended_one_replaces_it() {
    let page = Page::shell(EDITOR).await;
    page.drop_file("<b>team.json", r#"{ "radius": { "md": { "$value": "{radius.ful}" } } }"#).await;
    page.expect_text("<b>team.json:1:").await;
    page.expect_text("did you mean `radius.full`?").await;
    page.drop_file("<b>team.json", r#"{ "radius": { "md": { "$value": "{radius.xl}" } } }"#).await;
    page.until(LOOK, json!(["rgb(68, 84, 223)", "12px"])).await;
    page.close().await;
}

#[tokio::test]
async fn a_draft_that_cannot_be_read_is_set_aside_and_blocked_storage_breaks_nothing() {
    let page = Page::shell(EDITOR).await;
    for (text, cause) in
        [("{ oops", "is damaged"), (r#"{"version":99}"#, "is from a newer version")]
    {
        page.run(&format!("localStorage['bowyer.theme-draft'] = {text:?}")).await;
        page.browser.driver.refresh().await.unwrap();
        page.expect_text(cause).await;
    }
    page.fill("textbox", "Brand colour", "teal").await;
    page.until(
        "return [1, 2].map(number => localStorage[`bowyer.theme-draft.unread-${number}`])",
        json!(["{ oops", r#"{"version":99}"#]),
    )
    .await;

    page.visit("?page=welcome").await;
    page.run("Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })").await;
    page.visit(EDITOR).await;
    page.fill("textbox", "Brand colour", "#7c3aed").await;
    page.expect_text("would not store the draft").await;
    page.until(LOOK, json!(["rgb(124, 58, 237)", "6px"])).await;
    page.close().await;
}

const SYSTEM: &str = r##"{ "brand": { "$value": "#ff6600" }, "sea": { "$value": "#006688" }, "radius": { "medium": { "$value": "3px" } } }"##;

#[tokio::test]
async fn a_design_system_is_mapped_corrected_and_worn_by_the_whole_gallery() {
    let page = Page::shell(EDITOR).await;
    page.drop_on(".drop-folder", "tokens/all.json", SYSTEM).await;
    page.until(LOOK, json!(["rgb(255, 102, 0)", "3px"])).await;
    assert_eq!(page.violations().await, json!([]));

    page.click("combobox", "color.action.primary.background").await;
    page.chord(&[Key::Control], 'a').await;
    page.type_text("{se}").await;
    page.expect_text("This refers to `se`, which is not defined").await;
    page.chord(&[Key::Control], 'a').await;
    page.type_text("{sea}").await;
    page.until(LOOK, json!(["rgb(0, 102, 136)", "3px"])).await;
    assert!(page.export("Mapping", "mapping.json").await.contains("{sea}"));

    page.open("?view=canvas&story=button--playground&theme=draft&mode=light").await;
    page.until(&LOOK.replace(".preview ", ""), json!(["rgb(0, 102, 136)", "3px"])).await;
    page.close().await;
}

#[tokio::test]
async fn a_file_that_changes_nothing_says_so_and_can_be_mapped() {
    let page = Page::shell(EDITOR).await;
    page.drop_file("ours.json", SYSTEM).await;
    page.expect_text("ours.json changes nothing").await;
    page.click("button", "Propose a mapping").await;
    page.until(LOOK, json!(["rgb(255, 102, 0)", "3px"])).await;
    page.close().await;
}

#[tokio::test]
async fn the_brand_colour_still_works_after_its_own_export_is_imported() {
    let page = Page::shell(EDITOR).await;
    page.fill("textbox", "Brand colour", "#7c3aed").await;
    page.until(LOOK, json!(["rgb(124, 58, 237)", "6px"])).await;
    page.drop_file("theme.json", &page.export("DTCG", "theme.json").await).await;
    page.get("button", "Remove theme.json").await;
    page.click("textbox", "Brand colour").await;
    page.chord(&[Key::Control], 'a').await;
    page.type_text("#ffd400").await;
    page.until(LOOK, json!(["rgb(255, 212, 0)", "6px"])).await;
    page.close().await;
}
