//! A page for the end-to-end tests, which drive it through `window.lab`. `probe.js` judges it.

mod disturbance;
mod random;
mod scenes;
mod specimens;
mod surroundings;

use std::cell::RefCell;

use bowyer::prelude::*;
use bowyer::primitives::dom;
use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ShadowRootInit, ShadowRootMode};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct AppProps {
    content: Html,
}

#[component]
fn App(AppProps { content }: &AppProps) -> Html {
    html! { <ThemeProvider><ToastProvider><Form onsubmit={|_| ()}>{ content.clone() }</Form></ToastProvider></ThemeProvider> }
}

thread_local! {
    static SHOWN: RefCell<Option<AppHandle<App>>> = const { RefCell::new(None) };
}

fn clear() {
    if let Some(app) = SHOWN.take() {
        app.destroy();
    }
}

fn mount(content: Html, in_shadow_root: bool) -> Option<()> {
    clear();
    let main = dom::find_all(&dom::document()?.body()?.into(), "main").next()?;
    let mut root: Element = dom::create("div", &[])?;
    main.set_text_content(None);
    main.append_child(&root).ok()?;
    if in_shadow_root {
        let shadow = root.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Open)).ok()?;
        root = dom::create("div", &[])?;
        shadow.append_child(&root).ok()?;
    }
    SHOWN.set(Some(yew::Renderer::<App>::with_root_and_props(root, AppProps { content }).render()));
    Some(())
}

fn show(specimen: String, surrounding: String) -> Option<()> {
    let specimen = specimens::ALL.iter().find(|own| own.name == specimen)?;
    let (name, surround) = surroundings::ALL.iter().find(|(name, _)| *name == surrounding)?;
    let content = html! {
        <>
            <button type="button" id="before">{ "Before" }</button>
            <div id="specimen">{ (specimen.view)() }</div>
            <button type="button" id="after">{ "After" }</button>
        </>
    };
    mount(surround(content), *name == "a shadow root")
}

fn main() {
    let Some(body) = dom::document().and_then(|document| document.body()) else { return };
    let row = |own: &specimens::Specimen| Array::of2(&own.name.into(), &own.steps.into());
    let act = |act: fn(String, String) -> Option<()>| {
        Closure::<dyn Fn(String, String) -> bool>::new(move |one, other| act(one, other).is_some())
            .into_js_value()
    };
    let lab = dom::object(&[
        ("specimens", specimens::ALL.iter().map(row).collect::<Array>().into()),
        ("show", act(show)),
        ("scene", act(|name, root| mount(scenes::find(&name)?, root == "shadow"))),
        ("grow", act(|seed, root| mount(random::page(seed.parse().ok()?), root == "shadow"))),
        ("clear", Closure::<dyn Fn()>::new(clear).into_js_value()),
        ("whenRendered", Closure::<dyn Fn(js_sys::Function)>::new(when_rendered).into_js_value()),
    ]);
    let _ = Reflect::set(&js_sys::global(), &"lab".into(), &lab);
    let _ = dom::create("main", &[]).map(|main| body.append_child(&main));
}

fn when_rendered(done: js_sys::Function) {
    dom::after_event(move || drop(done.call0(&JsValue::NULL)));
}
