//! Drives a page by role and name.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

pub(crate) use bowyer::prelude::*;
pub(crate) use bowyer::primitives::dom;
use gloo::timers::future::TimeoutFuture;
use gloo::utils::{body, document};
pub(crate) use wasm_bindgen::JsCast;
pub(crate) use wasm_bindgen_test::wasm_bindgen_test;
pub(crate) use web_sys::{Element, HtmlElement};
use web_sys::{KeyboardEventInit, MouseEventInit};
use yew::platform::pinned::oneshot::{Sender, channel};
pub(crate) use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Content {
    html: Html,
}

#[component]
fn App(content: &Content) -> Html {
    content.html.clone()
}

pub(crate) struct Page {
    pub(crate) root: Element,
    app: RefCell<Option<AppHandle<App>>>,
}

impl Page {
    pub(crate) async fn show(html: Html) -> Self {
        // A test that fails does not unwind, and leaves its page behind.
        dom::find_all(&body(), "[data-page]").for_each(|stale| stale.remove());
        let root = document().create_element("div").unwrap();
        root.set_attribute("data-page", "").unwrap();
        body().prepend_with_node_1(&root).unwrap();
        let app =
            yew::Renderer::<App>::with_root_and_props(root.clone(), Content { html }).render();
        settle().await;
        Self { root, app: Some(app).into() }
    }

    /// Renders other content, as the app's state would.
    pub(crate) async fn update(&self, html: Html) {
        self.render(html).await;
        settle().await;
    }

    /// The same, without waiting for observers and timers.
    pub(crate) async fn render(&self, html: Html) {
        self.app.borrow_mut().as_mut().unwrap().update(Content { html });
        yew::scheduler::flush().await;
    }

    /// The visible elements with a role.
    pub(crate) fn all(&self, role: &str) -> Vec<Element> {
        let native = match role {
            "button" => "button",
            "link" => "a[href]",
            "textbox" => "input:not([type]), input[type=text], textarea",
            "checkbox" => "input[type=checkbox]",
            "radio" => "input[type=radio]",
            "dialog" => "dialog",
            "combobox" => "select",
            _ => "no-such-element",
        };
        let found = dom::find_all(&self.root, &format!("[role={role}], :is({native}):not([role])"));
        found
            .filter(|element| {
                dom::is_visible(element) && dom::closest(element, "[aria-hidden=true]").is_none()
            })
            .collect()
    }

    #[track_caller]
    pub(crate) fn get(&self, role: &str, wanted: &str) -> Element {
        let found = self.all(role).into_iter().find(|element| name(element) == wanted);
        found.unwrap_or_else(|| panic!("no {role} named {wanted:?} in {}", self.root.inner_html()))
    }

    #[track_caller]
    pub(crate) fn css(&self, selector: &str) -> Element {
        dom::find_all(&self.root, selector)
            .next()
            .unwrap_or_else(|| panic!("no {selector} in {}", self.root.inner_html()))
    }

    /// The names of the elements that match a selector, joined by commas.
    pub(crate) fn names(&self, selector: &str) -> String {
        Vec::from_iter(dom::find_all(&self.root, selector).map(|element| name(&element))).join(",")
    }

    /// Ids are unique and plain, and no attribute points at a missing one.
    #[track_caller]
    pub(crate) fn assert_ids_are_sound(&self) {
        let mut ids = HashSet::new();
        for element in dom::find_all(&self.root, "[id]") {
            assert!(
                !element.id().contains(char::is_whitespace) && ids.insert(element.id()),
                "bad id {:?}",
                element.id()
            );
        }
        for link in
            ["aria-controls", "aria-labelledby", "aria-describedby", "aria-activedescendant"]
        {
            for element in dom::find_all(&self.root, &format!("[{link}]")) {
                for id in element.get_attribute(link).unwrap().split(' ') {
                    assert!(
                        document().get_element_by_id(id).is_some(),
                        "{link} dangles: {}",
                        element.outer_html()
                    );
                }
            }
        }
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        self.app.take().unwrap().destroy();
        self.root.remove();
    }
}

fn text_of_ids(element: &Element, attribute: &str) -> Option<String> {
    let ids = element.get_attribute(attribute)?;
    let text = |other: Element| match other == *element {
        true => self::attribute(element, "aria-label"),
        false => name(&other),
    };
    Some(
        Vec::from_iter(ids.split(' ').filter_map(|id| document().get_element_by_id(id)).map(text))
            .join(" "),
    )
}

/// The accessible name, by the rules that the components rely on.
pub(crate) fn name(element: &Element) -> String {
    text_of_ids(element, "aria-labelledby")
        .or_else(|| element.get_attribute("aria-label"))
        .or_else(|| label(element))
        .unwrap_or_else(|| {
            let copy: Element = element.clone_node_with_deep(true).unwrap().unchecked_into();
            dom::find_all(&copy, "[hidden], [aria-hidden=true], [role=treeitem]")
                .for_each(|hidden| hidden.remove());
            copy.text_content().unwrap().trim().into()
        })
}

fn label(control: &Element) -> Option<String> {
    let labels =
        js_sys::Reflect::get(control, &"labels".into()).ok().filter(|labels| labels.is_object())?;
    Some(name(&js_sys::Array::from(&labels).get(0).dyn_into().ok()?))
}

pub(crate) fn description(element: &Element) -> String {
    text_of_ids(element, "aria-describedby").unwrap_or_default()
}

pub(crate) fn attribute(element: &Element, name: &str) -> String {
    element.get_attribute(name).unwrap_or_else(|| "(none)".into())
}

pub(crate) fn active() -> Element {
    document().active_element().unwrap()
}

/// The name of what has focus.
pub(crate) fn focused() -> String {
    dom::focused(&body()).map_or("(body)".into(), |element| name(&element))
}

/// Waits until Yew has rendered and observers have run, and so on until nothing is left.
pub(crate) async fn settle() {
    yew::scheduler::flush().await;
    TimeoutFuture::new(0).await;
    yew::scheduler::flush().await;
}

pub(crate) async fn until(what: &str, condition: impl Fn() -> bool) {
    let deadline = js_sys::Date::now() + 5000.0;
    while !condition() {
        assert!(js_sys::Date::now() < deadline, "timed out waiting until {what}");
        TimeoutFuture::new(4).await;
    }
}

pub(crate) async fn focus(element: &Element) {
    dom::focus(element);
    settle().await;
}

/// Sends a key such as `"Shift+End"` to what has focus, and says whether it was taken.
pub(crate) fn key_down(chord: &str) -> bool {
    let init = KeyboardEventInit::new();
    init.set_bubbles(true);
    init.set_cancelable(true);
    init.set_key(chord.rsplit('+').next().unwrap());
    init.set_ctrl_key(chord.contains("Ctrl+"));
    init.set_alt_key(chord.contains("Alt+"));
    init.set_meta_key(chord.contains("Meta+"));
    init.set_shift_key(chord.contains("Shift+"));
    init.set_is_composing(chord.contains("Ime+"));
    !active()
        .dispatch_event(
            &KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).unwrap(),
        )
        .unwrap()
}

pub(crate) async fn press(chord: &str) -> bool {
    let taken = key_down(chord);
    settle().await;
    taken
}

pub(crate) async fn mouse(element: &Element, kind: &str, button: i16) {
    let init = MouseEventInit::new();
    init.set_bubbles(true);
    init.set_cancelable(true);
    init.set_detail(1);
    init.set_button(button);
    element
        .dispatch_event(&MouseEvent::new_with_mouse_event_init_dict(kind, &init).unwrap())
        .unwrap();
    settle().await;
}

pub(crate) async fn click(element: &Element) {
    mouse(element, "click", 0).await;
}

/// Lines that callbacks write, for a test to read.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    pub(crate) fn push(&self, line: impl Into<String>) {
        self.0.borrow_mut().push(line.into());
    }

    pub(crate) fn record<T: 'static>(&self, line: impl Fn(T) -> String + 'static) -> Callback<T> {
        let log = self.clone();
        Callback::from(move |input| log.push(line(input)))
    }

    pub(crate) fn note<T: 'static>(&self, line: &'static str) -> Callback<T> {
        self.record(move |_| line.into())
    }

    /// The lines since the last call, joined by semicolons.
    pub(crate) fn take(&self) -> String {
        self.0.take().join("; ")
    }
}

/// Waits for a message in a live region, and takes it away.
pub(crate) async fn until_announced(message: &str) {
    let find = || {
        dom::find_all(&body(), "[aria-live] > *")
            .find(|line| line.text_content().unwrap() == message)
    };
    until(&format!("{message:?} is announced"), || find().is_some()).await;
    find().unwrap().remove();
}

/// Sends an event that bubbles.
pub(crate) async fn send(element: &Element, kind: &str) {
    let init = web_sys::EventInit::new();
    init.set_bubbles(true);
    element.dispatch_event(&Event::new_with_event_init_dict(kind, &init).unwrap()).unwrap();
    settle().await;
}

/// Focuses a text control and replaces its text, as typing would.
pub(crate) async fn type_into(control: &Element, text: &str) {
    dom::focus(control);
    control.unchecked_ref::<web_sys::HtmlInputElement>().set_value(text);
    send(control, "input").await;
}

pub(crate) fn text_in(control: &Element) -> String {
    control.unchecked_ref::<web_sys::HtmlInputElement>().value()
}

pub(crate) async fn leave() {
    active().unchecked_ref::<HtmlElement>().blur().unwrap();
    settle().await;
}

impl Page {
    /// What its form would submit under a name, joined by commas.
    pub(crate) fn submitted(&self, name: &str) -> String {
        let data = web_sys::FormData::new_with_form(self.css("form").unchecked_ref()).unwrap();
        let text = |value: wasm_bindgen::JsValue| {
            value.as_string().unwrap_or_else(|| value.unchecked_ref::<web_sys::File>().name())
        };
        Vec::from_iter(data.get_all(name).iter().map(text)).join(",")
    }

    pub(crate) async fn until_named(&self, selector: &str, names: &str) {
        let deadline = js_sys::Date::now() + 5000.0;
        while self.names(selector) != names && js_sys::Date::now() < deadline {
            TimeoutFuture::new(4).await;
        }
        assert_eq!(self.names(selector), names, "{selector}");
    }
}

/// A server whose answers a test gives, in any order.
pub(crate) struct Desk<T>(Rc<RefCell<Vec<Question<T>>>>);

type Question<T> = (String, Sender<T>);

impl<T> Clone for Desk<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Desk<T> {
    pub(crate) fn new() -> Self {
        Self(Rc::default())
    }

    pub(crate) async fn ask(&self, question: String) -> T {
        let (sender, answer) = channel();
        self.0.borrow_mut().push((question, sender));
        answer.await.ok().unwrap()
    }

    /// The questions that are still open.
    pub(crate) fn questions(&self) -> String {
        Vec::from_iter(self.0.borrow().iter().map(|(question, _)| question.clone())).join("; ")
    }

    pub(crate) async fn until_asked(&self, questions: &str) {
        until(&format!("{questions} is asked"), || self.questions() == questions).await;
    }

    pub(crate) async fn answer(&self, question: &str, answer: T) {
        let place = || self.0.borrow().iter().position(|(own, _)| own == question);
        until(&format!("{question} is asked"), || place().is_some()).await;
        let place = place().unwrap();
        let _ = self.0.borrow_mut().remove(place).1.send(answer);
        settle().await;
    }
}
