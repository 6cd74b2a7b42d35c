//! Adds sheets to the page through stylist, each once and ahead of the app's own.

use std::cell::RefCell;

use bowyer_primitives::{dom, use_root_effect};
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

/// Where sheets go: the page's head, the container of the app's `StyleManager`, or a shadow root.
struct Host {
    container: Node,
    /// `None` where the whole static sheet is there already.
    manager: Option<StyleManager>,
    mounted: Vec<&'static Sheet>,
    /// Whether it gets every sheet that the head does.
    follows_head: bool,
}

impl Host {
    fn mount(&mut self, sheet: &'static Sheet) {
        for sheet in [&sheets::STYLES, sheet] {
            if self.mounted.iter().any(|&known| std::ptr::eq(known, sheet)) {
                continue;
            }
            self.mounted.push(sheet);
            let add =
                |manager: &StyleManager| GlobalStyle::new_with_manager(source(sheet), manager);
            if self.manager.as_ref().is_some_and(|manager| add(manager).is_err()) {
                dom::report("a style sheet could not be added to the page");
            }
        }
    }
}

thread_local! {
    static HOSTS: RefCell<Vec<Host>> = const { RefCell::new(Vec::new()) };
}

#[hook]
pub(crate) fn use_sheet(sheet: &'static Sheet) {
    let app_manager = use_context::<StyleManager>();
    use_memo(app_manager, |app_manager| {
        let chosen = app_manager.as_ref().and_then(StyleManager::container);
        let is_for_head = chosen.is_none();
        if let Some(container) = chosen.or_else(|| Some(dom::head()?.into())) {
            HOSTS.with_borrow_mut(|hosts| {
                host_for(hosts, container).mount(sheet);
                let followers = hosts.iter_mut().filter(|host| is_for_head && host.follows_head);
                followers.for_each(|host| host.mount(sheet));
            });
        }
    });
}

/// The head's sheets do not reach into a shadow root, and a part learns that it is in one only from
/// its element. An app's `StyleManager` has chosen their place already.
#[hook]
pub(crate) fn use_sheets_at(node: &NodeRef) {
    let is_placed =
        use_context::<StyleManager>().is_some_and(|manager| manager.container().is_some());
    use_root_effect(node, move |root| {
        if let (false, Some(_), Some(head)) = (is_placed, dom::host(root), dom::head()) {
            HOSTS.with_borrow_mut(|hosts| {
                let so_far = host_for(hosts, head.into()).mounted.clone();
                let host = host_for(hosts, root.clone());
                host.follows_head = true;
                so_far.into_iter().for_each(|sheet| host.mount(sheet));
            });
        }
    });
}

fn host_for(hosts: &mut Vec<Host>, container: Node) -> &mut Host {
    // A shadow root that has left the page must not be kept alive from here.
    hosts.retain(|host| host.container == container || host.container.is_connected());
    let index = hosts.iter().position(|host| host.container == container).unwrap_or_else(|| {
        let manager = own_manager(&container);
        hosts.push(Host { manager, container, mounted: Vec::new(), follows_head: false });
        hosts.len() - 1
    });
    &mut hosts[index]
}

/// stylist can only append, so our sheets get a holder of their own at the container's start.
fn own_manager(container: &Node) -> Option<StyleManager> {
    // A shadow root is no element, but has this method too.
    if let Ok(Some(_)) = container.unchecked_ref::<Element>().query_selector("[data-bw-stylesheet]")
    {
        return None;
    }
    let holder = dom::create("bw-styles", &[("hidden", "")])?;
    container.insert_before(&holder, container.first_child().as_ref()).ok()?;
    StyleManager::builder().prefix("bw".into()).container(holder.into()).build().ok()
}
