use crate::page::*;
use crate::sites::{serve, site};

/// Defines `faults(document)`, which lists repeated ids and links to missing ones.
const FAULTS: &str = "const faults = page => {
    const ids = [...page.querySelectorAll('[id]')].map(element => element.id);
    const links = ['aria-controls', 'aria-labelledby', 'aria-describedby']
        .flatMap(name => [...page.querySelectorAll(`[${name}]`)].flatMap(element => element.getAttribute(name).split(' ')));
    return [...ids.filter((id, index) => ids.indexOf(id) !== index), ...links.filter(id => !ids.includes(id))];
};";
const HYDRATED: &str = "return document.querySelectorAll('[type*=yew], [data-bw-early], .bw-tab-indicator:not([data-placed])').length === 0";

const FORM: &str = "return [...new FormData(document.forms[0])].join(' ')";
const SUBMITTED: &str =
    "title,Longbow notes,Yew & <ash> plan,team sync,on view,list wood,yew lane,1 hand,left";

async fn server() -> Page {
    Page::at(serve(bowyer_server_app::server::router(&site("server-app"))).await).await
}

async fn selected(page: &Page) -> Vec<String> {
    page.describe_all(SELECTION).await
}

#[tokio::test]
async fn with_scripts_off_the_page_is_selected_linked_and_styled_and_its_links_work_in_chromium() {
    let page = server().await;
    page.devtools("Emulation.setScriptExecutionDisabled", json!({ "value": true })).await;
    page.load("/").await;
    let expected = [
        "tab Overview 2",
        "tabpanel Overview 2",
        "tab Two",
        "tabpanel Two",
        "tab Inbox",
        "tabpanel Inbox",
    ];
    assert_eq!(selected(&page).await, expected);
    let mark = "return [document.querySelector('[data-placed]'), getComputedStyle(document.querySelector('[aria-selected=true]'), '::after').backgroundColor]";
    assert_eq!(page.run(mark).await, json!([null, "rgb(11, 117, 107)"]));
    page.get("button", "Deploy").await;
    page.get("textbox", "Title").await;
    page.get("treeitem", "lib.rs").await;
    page.until("return [...document.querySelectorAll('[role=combobox]')].map(each => each.value || each.textContent)", json!(["Yew", "First"])).await;
    page.until(FORM, SUBMITTED).await;

    page.click("tab", "Sent").await;
    page.get("heading", "Nothing sent.").await;
    page.close().await;
}

#[tokio::test]
async fn the_inline_script_places_the_indicator_before_any_wasm_loads() {
    let page = server().await;
    page.open("/?still").await;
    let offsets = "const [mark, tab] = ['.bw-tab-indicator', '[aria-selected=true]'].map(each => document.querySelector(each).getBoundingClientRect());
        return [mark.left - tab.left, mark.width - tab.width].map(Math.round)";
    page.until(offsets, json!([0, 0])).await;
    page.close().await;
}

#[tokio::test]
async fn hydration_keeps_the_servers_elements_logs_nothing_and_leaves_sound_ids() {
    let page = server().await;
    // Yew itself swaps what is inside a Suspense for a copy.
    let watch = "window.served = [...document.querySelectorAll('[role], button')]
        .filter(each => !each.closest('[data-loading], .late, #mail [role=tabpanel]'));
        import('/client/server-app.js').then(app => app.default())";
    page.open("/sent?still").await;
    page.run(watch).await;
    page.until(HYDRATED, true).await;
    page.until(
        &format!(
            "{FAULTS} return [faults(document), served.filter(each => !each.isConnected).length, document.querySelectorAll('style').length]"
        ),
        json!([[], 0, 2]),
    )
    .await;
    assert_eq!(page.violations().await, json!([]));
    page.until(FORM, SUBMITTED).await;

    page.press(Key::Tab).await;
    page.press(Key::Right).await;
    page.expect_text("Loaded in the browser.").await;
    page.run("window.same = true").await;
    page.click("tab", "Inbox").await;
    eventually(
        async || selected(&page).await,
        ["tab Files", "tabpanel Files", "tab Inbox", "tabpanel Inbox"],
    )
    .await;
    page.until("return document.querySelectorAll('[role^=tab][data-selected]').length", 4).await;

    page.browser.driver.back().await.unwrap();
    page.expect_text("Nothing sent.").await;
    page.browser.driver.forward().await.unwrap();
    page.expect_text("Nothing new.").await;
    page.until("return [location.pathname, window.same]", json!(["/", true])).await;
    page.open("/").await;
    page.until(HYDRATED, true).await;
    page.click("button", "Rename").await;
    page.expect_open(&["dialog Rename it"]).await;
    page.close().await;
}

#[tokio::test]
async fn requests_rendered_at_once_share_no_state_or_ids() {
    let page = server().await;
    page.open("/?still").await;
    let script = format!(
        "{FAULTS}
        const paths = Array.from({{ length: 24 }}, (_, index) => index % 2 ? '/sent' : '/');
        return Promise.all(paths.map((path, index) => fetch(`${{path}}?${{index}}`).then(reply => reply.text()))).then(texts => {{
            const pages = texts.map(text => new DOMParser().parseFromString(text.replace(/<style.*?<\\/style>/gs, ''), 'text/html'));
            // A server cannot know that no panel will follow for this tab.
            pages.forEach(each => each.querySelector('[role=tab][data-value=\"3\"]').remove());
            const ids = pages.flatMap(each => [...each.querySelectorAll('[role][id]')].map(element => element.id));
            const right = pages.every((each, index) => each.querySelector('#mail [aria-selected=true]').dataset.value === paths[index]);
            return [pages.flatMap(faults), new Set(ids).size === ids.length, right];
        }})"
    );
    assert_eq!(page.run(&script).await, json!([[], true, true]));
    page.close().await;
}
