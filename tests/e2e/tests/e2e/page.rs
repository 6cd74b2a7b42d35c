//! Opens a page, and reads it by the roles and names that the browser itself computes.

use std::cell::Cell;
use std::fmt::Debug;
use std::time::{Duration, Instant};

pub(crate) use bowyer_test::Preference;
use bowyer_test::{Browser, Engine};
pub(crate) use serde_json::{Value, json};
pub(crate) use thirtyfour::{By, Key, WebElement};

pub(crate) use crate::input::{at, down, over, up};
use crate::sites::serve_site;

pub(crate) const SELECTION: &str = "[role=tab][aria-selected=true], [role=tabpanel]:not([hidden])";

pub(crate) const FITS: &str =
    "return document.documentElement.scrollWidth <= document.documentElement.clientWidth";

/// Yew lets the browser in during a long render, so elements can be there before their effects have run.
const SETTLED: &str = "let changed = false;
    const observer = new MutationObserver(() => changed = true);
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    return new Promise(done => requestAnimationFrame(() => setTimeout(done))).then(() => (observer.disconnect(), !changed))";

pub(crate) fn setting(name: &str) -> String {
    std::env::var(name)
        .unwrap_or_else(|_| panic!("{name} is not set: run these tests with `./make test-e2e`"))
}

/// A test that needs what only some engines can emulate says so at the end of its name, and
/// `scripts/test-e2e` skips it in the others.
fn engine() -> Engine {
    clap::ValueEnum::from_str(&setting("BOWYER_ENGINE"), false).unwrap()
}

pub(crate) struct Page {
    pub(crate) browser: Browser,
    base: String,
}

/// Waits until `read` gives `expected`.
pub(crate) async fn eventually<T: Debug + PartialEq<E>, E: Debug>(
    read: impl AsyncFn() -> T,
    expected: E,
) {
    let deadline = Instant::now() + Duration::from_secs(15);
    loop {
        let seen = read().await;
        if seen == expected {
            return;
        }
        assert!(Instant::now() < deadline, "waited for {expected:?}, but saw {seen:?}");
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
}

impl Page {
    pub(crate) async fn at(base: String) -> Self {
        Self::preferring(None, base).await
    }

    pub(crate) async fn preferring(
        preference: impl Into<Option<Preference>>,
        base: String,
    ) -> Self {
        let page =
            Self { browser: Browser::start(engine(), preference.into(), &[]).await.unwrap(), base };
        if engine() == Engine::WebKit {
            page.resize(1200, 800).await;
        }
        page
    }

    pub(crate) async fn gallery() -> Self {
        Self::at(serve_site("gallery").await).await
    }

    /// A story alone. Other parameters may follow its id.
    pub(crate) async fn story(id: &str) -> Self {
        let page = Self::gallery().await;
        page.open_story(id).await;
        page
    }

    pub(crate) async fn open_story(&self, id: &str) {
        self.open(&format!("?view=canvas&story={id}")).await;
    }

    pub(crate) async fn load(&self, path: &str) {
        self.browser.driver.goto(format!("{}{path}", self.base)).await.unwrap();
        self.until("return document.querySelector('main:not(.bws-written:not(:has(.bws-docs)) *)') !== null", true).await;
    }

    pub(crate) async fn open(&self, path: &str) {
        self.load(path).await;
        self.until(SETTLED, true).await;
    }

    /// Goes to another address as the back button would, which spares loading the wasm again.
    pub(crate) async fn visit(&self, query: &str) {
        let script = format!(
            "history.replaceState(null, '', {query:?}); dispatchEvent(new PopStateEvent('popstate')); return new Promise(done => setTimeout(done, 0, true))"
        );
        // WebKit refuses more than a hundred of these in ten seconds.
        self.until(&script, true).await;
    }

    /// Runs steps inside the gallery's canvas.
    pub(crate) async fn in_frame<T>(&self, steps: impl Future<Output = T>) -> T {
        self.until("return document.querySelector('iframe')?.contentDocument?.querySelector('main') != null", true).await;
        self.browser.driver.enter_frame(0).await.unwrap();
        let result = steps.await;
        self.browser.driver.enter_default_frame().await.unwrap();
        result
    }

    /// Chooses from one of the gallery's menus, whose name has its present value.
    pub(crate) async fn switch(&self, menu: &str, option: &str) {
        self.click("button", menu).await;
        self.click("menuitemradio", option).await;
    }

    pub(crate) async fn expect_query(&self, query: &str) {
        self.until("return location.search", query).await;
    }

    pub(crate) async fn run(&self, script: &str) -> Value {
        self.browser.driver.execute(script, []).await.unwrap().json().clone()
    }

    pub(crate) async fn until(&self, script: &str, expected: impl Into<Value>) {
        let read = async || match self.browser.driver.execute(script, []).await {
            Ok(result) => result.json().clone(),
            Err(error) => json!({ "error": error.to_string() }),
        };
        eventually(read, expected.into()).await;
    }

    pub(crate) async fn devtools(&self, method: &str, params: Value) -> Value {
        self.browser.devtools(method, params).await.unwrap()
    }

    pub(crate) async fn emulate(&self, feature: &str, value: &str) {
        self.devtools(
            "Emulation.setEmulatedMedia",
            json!({ "features": [{ "name": feature, "value": value }] }),
        )
        .await;
    }

    pub(crate) async fn resize(&self, width: u32, height: u32) {
        self.browser.resize(width, height).await.unwrap();
    }

    /// Its role and name, such as `tab Overview`.
    pub(crate) async fn describe(&self, element: &WebElement) -> String {
        let mut words = Vec::new();
        for what in ["role", "label"] {
            // The element may have gone since it was found.
            let computed = self
                .browser
                .command(&format!("element/{}/computed{what}", element.element_id()), None)
                .await;
            words.push(computed.unwrap_or_default().as_str().unwrap_or_default().trim().to_owned());
        }
        // Where engines tell these differently though they treat them alike, Chromium's answer stands.
        match (words[0].as_str(), words[1].is_empty()) {
            ("tooltip" | "rowheader", true) => {
                words[1] = element.prop("textContent").await.ok().flatten().unwrap_or_default();
            }
            ("button", false) if element.tag_name().await.is_ok_and(|tag| tag == "select") => {
                words[0] = "combobox".into();
            }
            ("" | "textbox", false) if element.attr("list").await.is_ok_and(|id| id.is_some()) => {
                words[0] = "combobox".into();
            }
            ("" | "textbox", false) => match element.attr("type").await.ok().flatten().as_deref() {
                Some("password") => words[0] = "textbox".into(),
                Some("number") => words[0] = "spinbutton".into(),
                _ => {}
            },
            _ => {}
        }
        words.join(" ")
    }

    pub(crate) async fn describe_all(&self, selector: &str) -> Vec<String> {
        let mut found = Vec::new();
        // WebKit's driver fails if one of them goes meanwhile.
        let Ok(elements) = self.browser.driver.find_all(By::Css(selector)).await else {
            return vec!["a page that is still changing".into()];
        };
        for element in elements {
            found.push(self.describe(&element).await);
        }
        found
    }

    async fn find(&self, role: &str, name: &str) -> Option<WebElement> {
        // The text only narrows the candidates, since asking the browser about each is slow.
        let script = "return [...document.querySelectorAll(`[role=${arguments[0]}], :is(a, button, input, select, textarea, h1, h2, h3, table):not([role])`)]
            .filter(element => !element.textContent || element.labels?.length || element.matches('[aria-label], [aria-labelledby]')
                || element.textContent.includes(arguments[1].split(' ')[0]))";
        // It fails if one of them goes meanwhile.
        let candidates =
            self.browser.driver.execute(script, [role.into(), name.into()]).await.ok()?;
        for element in candidates.elements().unwrap() {
            if self.describe(&element).await == format!("{role} {name}") {
                return Some(element);
            }
        }
        None
    }

    pub(crate) async fn get(&self, role: &str, name: &str) -> WebElement {
        let found = Cell::new(None);
        let search = async || {
            found.set(Some(self.find(role, name).await?));
            Some(name)
        };
        eventually(search, Some(name)).await;
        found.take().unwrap()
    }

    /// The description of what has focus. Only Chromium tells the one that it computes.
    pub(crate) async fn expect_description(&self, text: &str) {
        if engine() != Engine::Chromium {
            let linked =
                "return (document.activeElement.getAttribute('aria-describedby') ?? '').split(' ')
                .map(id => document.getElementById(id)?.textContent ?? '').join(' ')";
            return self.until(linked, text).await;
        }
        let description = async || {
            let focused = self
                .devtools("Runtime.evaluate", json!({ "expression": "document.activeElement" }))
                .await;
            let node =
                json!({ "objectId": focused["result"]["objectId"], "fetchRelatives": false });
            let tree = self.devtools("Accessibility.getPartialAXTree", node).await;
            tree["nodes"][0]["description"]["value"].as_str().unwrap_or_default().to_owned()
        };
        eventually(description, text).await;
    }

    pub(crate) async fn expect_announced(&self, message: &str) {
        let lines = async || {
            self.run("return [...document.querySelectorAll('[aria-live] > *')].map(line => line.textContent)").await
        };
        eventually(
            async || {
                Some(lines().await)
                    .filter(|lines| !lines.as_array().unwrap().contains(&message.into()))
            },
            None,
        )
        .await;
    }

    pub(crate) async fn expect_focus(&self, role_and_name: &str) {
        // WebKit's own command for this does not look in the current frame.
        let focused = async || {
            let active =
                self.browser.driver.execute("return document.activeElement", []).await.ok()?;
            Some(self.describe(&active.element().ok()?).await)
        };
        eventually(focused, Some(role_and_name.to_owned())).await;
    }

    /// The tab is selected, and its panel alone is shown.
    pub(crate) async fn expect_tab(&self, name: &str) {
        let state = async || self.describe_all(SELECTION).await;
        eventually(state, [format!("tab {name}"), format!("tabpanel {name}")]).await;
    }

    /// These layers are open, and no others.
    pub(crate) async fn expect_open(&self, layers: &[&str]) {
        let open =
            "[role][popover][data-open], dialog[open], [popover][data-open] > [role=listbox]";
        eventually(async || self.describe_all(open).await, layers).await;
    }

    /// The option that the focused control points at.
    pub(crate) async fn expect_highlight(&self, name: &str) {
        self.until("return document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent ?? ''", name).await;
    }

    pub(crate) async fn expect_text(&self, text: &str) {
        let shown =
            async || self.run("return document.body.innerText").await.as_str().unwrap().to_owned();
        eventually(async || Some(shown().await).filter(|shown| !shown.contains(text)), None).await;
    }

    /// What axe-core finds wrong, once what is moving has come to rest.
    pub(crate) async fn violations(&self) -> Value {
        if self.run("return 'axe' in window").await == false {
            self.run(&std::fs::read_to_string(setting("BOWYER_AXE")).unwrap()).await;
        }
        let script = "const finite = document.getAnimations().filter(each => each.effect.getComputedTiming().endTime < Infinity);
            return Promise.allSettled(finite.map(each => each.finished)).then(() => axe.run({ iframes: false, resultTypes: ['violations'] }))
                .then(({ violations }) => violations.map(({ id, nodes }) => [id, nodes.map(node => node.html + node.failureSummary)]))";
        self.run(script).await
    }

    /// Ends the test, which fails if the page logged a warning or an error. Only Chromium tells.
    pub(crate) async fn close(self) {
        if engine() == Engine::Chromium {
            assert_eq!(
                self.browser.command("se/log", Some(json!({ "type": "browser" }))).await.unwrap(),
                json!([])
            );
        }
    }
}
