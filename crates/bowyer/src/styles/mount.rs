//! Adds sheets to the page through stylist, each once and ahead of the app's own.

use std::cell::RefCell;

use bowyer_primitives::dom;
use stylist::ast::{self, Rule, RuleBlockContent, ScopeContent, StyleAttribute};
use stylist::manager::StyleManager;
use stylist::{GlobalStyle, StyleSource};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::prelude::*;

use super::{Sheet, sheets};

/// stylist's syntax tree for a sheet is three times the download of its text. So the text rides in
/// front of one empty rule, whose condition stylist writes out as it is.
fn source(sheet: &Sheet) -> StyleSource {
    let nothing = StyleAttribute { key: "all".into(), value: vec!["unset".into()].into() };
    let rule = Rule {
        condition: vec![sheet.0.into(), "@media not all".into()].into(),
        content: vec![RuleBlockContent::StyleAttr(nothing)].into(),
    };
    ast::Sheet::from(vec![ScopeContent::Rule(rule)]).into()
}

/// Where sheets go: the page's head, or the container of the app's `StyleManager`.
struct Host {
    container: Node,
    /// `None` where the whole static sheet is there already.
    manager: Option<StyleManager>,
    mounted: Vec<&'static Sheet>,
}

thread_local! {
    static HOSTS: RefCell<Vec<Host>> = const { RefCell::new(Vec::new()) };
}

#[hook]
pub(crate) fn use_sheet(sheet: &'static Sheet) {
    let app_manager = use_context::<StyleManager>();
    use_memo(app_manager, |app_manager| {
        let head = || Some(dom::document()?.head()?.into());
        if let Some(container) =
            app_manager.as_ref().and_then(StyleManager::container).or_else(head)
        {
            HOSTS.with_borrow_mut(|hosts| mount(hosts, container, sheet));
        }
    });
}

fn mount(hosts: &mut Vec<Host>, container: Node, sheet: &'static Sheet) {
    // A shadow root that has left the page must not be kept alive from here.
    hosts.retain(|host| host.container == container || host.container.is_connected());
    let index = hosts.iter().position(|host| host.container == container).unwrap_or_else(|| {
        hosts.push(Host { manager: own_manager(&container), container, mounted: Vec::new() });
        hosts.len() - 1
    });
    let Host { manager: Some(manager), mounted, .. } = &mut hosts[index] else { return };
    for sheet in [&sheets::STYLES, sheet] {
        if !mounted.iter().any(|&known| std::ptr::eq(known, sheet)) {
            mounted.push(sheet);
            if GlobalStyle::new_with_manager(source(sheet), &*manager).is_err() {
                dom::report("a style sheet could not be added to the page");
            }
        }
    }
}

/// stylist can only append, so our sheets get a holder of their own at the container's start.
fn own_manager(container: &Node) -> Option<StyleManager> {
    // A shadow root is no element, but has this method too.
    if let Ok(Some(_)) = container.unchecked_ref::<Element>().query_selector("[data-bw-stylesheet]")
    {
        return None;
    }
    let holder = dom::document()?.create_element("bw-styles").ok()?;
    dom::set_attribute(&holder, "hidden", Some(""));
    container.insert_before(&holder, container.first_child().as_ref()).ok()?;
    StyleManager::builder().prefix("bw".into()).container(holder.into()).build().ok()
}
