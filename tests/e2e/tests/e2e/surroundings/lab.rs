//! Drives that page, and asks its probe what is wrong.

use crate::page::*;
use crate::sites::serve_site;

pub(super) struct Lab(pub(super) Page);

impl Lab {
    pub(super) async fn open() -> Self {
        let page = Page::at(serve_site("surroundings").await).await;
        page.load("").await;
        Self(page)
    }

    /// Calls a function of `window.lab` that shows something.
    pub(super) async fn show(&self, function: &str, one: &str, other: &str) {
        let script =
            format!("return lab.{function}({one:?}, {other:?}) && probe.rest().then(() => true)");
        assert_eq!(self.0.run(&script).await, true, "{script}");
    }

    /// Evaluates an expression once the page is at rest.
    pub(super) async fn read(&self, expression: &str) -> Value {
        self.0.run(&format!("return probe.rest().then(() => {expression})")).await
    }

    pub(super) async fn problems(&self, needs_focus: bool) -> Vec<String> {
        serde_json::from_value(self.read(&format!("probe.problems({needs_focus})")).await).unwrap()
    }

    /// Clicks where an expression of the probe's aims, and says whether it found a place.
    pub(super) async fn click(&self, aim: &str) -> bool {
        let point = serde_json::from_value::<[i32; 2]>(self.read(aim).await);
        if let Ok([x, y]) = point {
            let mut movement = at(x, y);
            movement["duration"] = 0.into();
            self.0.mouse([movement, down(0), up(0)]).await;
        }
        point.is_ok()
    }

    /// One of a specimen's steps. It says whether that could be taken.
    pub(super) async fn step(&self, step: &str) -> bool {
        match step.split_at(1) {
            ("@", text) => return self.click(&format!("probe.aimAtText({text:?})")).await,
            ("'", text) => self.0.type_text(text).await,
            _ if step == "Shift+Tab" => self.0.chord(&[Key::Shift], Key::Tab).await,
            _ if step == "Alt+Down" => self.0.chord(&[Key::Alt], Key::Down).await,
            _ if step == "Shift+F10" => self.0.chord(&[Key::Shift], Key::F10).await,
            _ => self.0.press(key(step)).await,
        }
        true
    }

    /// Whether Tab leads from wherever focus is to the button after the specimen.
    pub(super) async fn can_tab_out(&self) -> bool {
        for _ in 0..80 {
            if self.read("probe.focused()?.id").await == "after" {
                return true;
            }
            self.0.press(Key::Tab).await;
        }
        false
    }

    /// Takes the app away, and gives what it has left wrong with the page.
    pub(super) async fn clear(&self) -> Vec<String> {
        self.0.run("lab.clear()").await;
        let mut problems = self.problems(false).await;
        let remains =
            "document.documentElement.style.cssText + probe.all(':modal, :popover-open').join()";
        problems.extend(
            self.read(remains).await.as_str().filter(|left| !left.is_empty()).map(String::from),
        );
        problems
    }
}

fn key(name: &str) -> Key {
    match name {
        "Backspace" => Key::Backspace,
        "Down" => Key::Down,
        "Enter" => Key::Enter,
        "Escape" => Key::Escape,
        "F8" => Key::F8,
        "Left" => Key::Left,
        "PageUp" => Key::PageUp,
        "Right" => Key::Right,
        "Space" => Key::Space,
        "Tab" => Key::Tab,
        "Up" => Key::Up,
        _ => panic!("no key is named {name}"),
    }
}
