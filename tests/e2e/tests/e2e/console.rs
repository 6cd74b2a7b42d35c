//! The example console, by keyboard alone.

use crate::page::*;

impl Page {
    async fn tab_to(&self, role_and_name: &str) {
        for _ in 0..20 {
            let active = self.browser.driver.active_element().await.unwrap();
            if self.describe(&active).await == role_and_name {
                return;
            }
            self.press(Key::Tab).await;
        }
        panic!("Tab never reaches {role_and_name}");
    }

    async fn command(&self, text: &str) {
        self.chord(&[Key::Control], 'k').await;
        self.expect_focus("combobox Search").await;
        self.until("return document.activeElement.value", "").await;
        self.type_text(text).await;
        self.press(Key::Enter).await;
    }

    async fn replace_text(&self, text: &str) {
        self.chord(&[Key::Control], 'a').await;
        self.type_text(text).await;
    }
}

#[tokio::test]
async fn a_user_is_added_found_suspended_and_deleted_without_a_pointer() {
    let page = Page::gallery().await;
    page.open("console/").await;
    page.expect_text("100,000").await;
    page.expect_text("1–5 of 41").await;
    assert_eq!(page.violations().await, json!([]));

    page.command("add").await;
    page.expect_focus("heading Add a user").await;
    page.type_text("\t\n").await;
    page.expect_announced("2 fields need attention").await;
    page.type_text("Quinn Willow\tquinn@example.org\ta").await;
    page.until(
        "return document.querySelector(':popover-open [data-highlighted]')?.textContent",
        "Admin",
    )
    .await;
    page.type_text("\n\tdes").await;
    page.until(
        "return document.querySelectorAll(':popover-open [role=option]:not([hidden])').length",
        1,
    )
    .await;
    page.press(Key::Down).await;
    page.type_text("\n\t9 march 2027\t\t1,250\n").await;
    page.expect_focus("combobox Access").await;
    page.expect_text("Only people at example.com can be admins.").await;
    assert_eq!(page.violations().await, json!([]));
    page.chord(&[Key::Shift], Key::Tab).await;
    page.replace_text("quinn@example.com\n").await;
    page.expect_focus("heading Users").await;
    page.expect_text("100,001 users").await;

    page.tab_to("searchbox Search users").await;
    page.type_text("quinn").await;
    page.expect_text("€1,250.00").await;
    page.until("return document.querySelector('table').ariaRowCount", "2").await;
    page.press(Key::Tab).await;
    page.chord(&[Key::Control], Key::End).await;
    page.expect_focus("button Actions for Quinn Willow").await;
    page.press(Key::Enter).await;
    page.expect_focus("menuitem Edit").await;
    page.type_text("s\n").await;
    page.expect_text("The server is busy").await;
    page.press(Key::F8).await;
    page.tab_to("button Try again").await;
    page.press(Key::Enter).await;
    page.expect_focus("group Suspended 1 user").await;
    page.press(Key::Escape).await;
    // The toast for the new user may still be there, and then has focus.
    page.until("return !document.activeElement.textContent.includes('Suspended 1')", true).await;
    if page.run("return document.activeElement.matches('.bw-toast')").await == true {
        page.press(Key::Escape).await;
    }
    page.expect_focus("button Actions for Quinn Willow").await;

    page.chord(&[Key::Control], 'a').await;
    page.get("group", "Selected users").await;
    assert_eq!(page.violations().await, json!([]));
    page.chord(&[Key::Shift], Key::Tab).await;
    page.press(Key::Enter).await;
    page.expect_focus("button Cancel").await;
    page.type_text("\t\n").await;
    page.until("return document.querySelector('dialog[open] [role=alert]')?.textContent.includes('nothing was changed')", true).await;
    page.press(Key::Enter).await;
    page.expect_text("No one fits that search").await;
    page.expect_focus("searchbox Search users").await;

    page.command("dark").await;
    page.until("return localStorage['bowyer.mode']", "dark").await;
    page.command("sett").await;
    page.expect_focus("heading Settings").await;
    page.resize(360, 640).await;
    page.until(FITS, true).await;
    page.close().await;
}
