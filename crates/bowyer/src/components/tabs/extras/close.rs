use bowyer_primitives::dom::{self, Listener};
use bowyer_primitives::{Aria, Reason, Value, use_announcer, use_latest};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::support::icon::{self, icon};
use crate::support::part::{classed, use_part_ref};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::tabs::parts::context::use_store;

/// What `onclose` receives. The tab stays until you take it out of your list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabClosing {
    /// The tab's value.
    pub value: Value,
    /// Pointer or keyboard.
    pub reason: Reason,
}

part_props! {
    /// The props of [`TabClose`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabCloseProps {
        /// Called when someone asks to close the tab.
        #[prop_or_default]
        pub onclose: Callback<TabClosing>,
        /// Its tooltip.
        #[prop_or(AttrValue::Static("Close"))]
        pub close_label: AttrValue,
    }
}

/// Makes the [`Tab`](crate::tabs::Tab) that it is in closable: by its cross, a middle click or Delete.
///
/// A tab may hold nothing focusable, so the cross is for pointers alone. Screen readers learn of
/// the key from the tab's `aria-keyshortcuts`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let onclose = Callback::from(|closing: TabClosing| println!("remove {}", closing.value));
/// let _ = html! { <Tab value="notes">{ "Notes" }<TabClose {onclose} /></Tab> };
/// ```
#[component]
pub fn TabClose(props: &TabCloseProps) -> Html {
    let words = use_words();
    use_sheet(&sheets::TABS_CLOSE);
    use_store("<TabClose>");
    let node = use_part_ref(props.common());
    let onclose = use_latest(props.onclose.clone());

    // The app may take its time, or refuse, so the closing is announced only when the tab has gone and its list has not.
    let (news, announcer, said) =
        (use_mut_ref(|| None::<(String, Element)>), use_announcer(), words.clone());
    let parting = news.clone();
    use_effect_with((), move |()| {
        move || {
            if let Some((text, list)) = parting.take() {
                dom::after_render(move || _ = list.is_connected().then(|| announcer.polite(&text)));
            }
        }
    });

    let ask = move |tab: &Element, event: &Event, reason: Reason| {
        let Some(value) =
            tab.get_attribute("data-value").filter(|_| !tab.has_attribute("data-disabled"))
        else {
            return;
        };
        event.prevent_default();
        let text = said.fill(Word::TabClosed, &[("name", &dom::label_of(tab))]);
        news.replace(dom::closest(tab, "[role=tablist]").map(|list| (text, list)));
        onclose.emit(TabClosing { value: value.into(), reason });
    };
    let on_tab = ask.clone();
    use_effect_with(node.clone(), move |node| {
        let listeners = tab_around(node).map(|tab| TabListeners::new(tab, on_tab));
        move || drop(listeners)
    });

    let cross = node.clone();
    let attrs = classed("bw-tab-close")
        .aria(Aria::new().hidden(true))
        .attr("title", words.or(Word::Close, &props.close_label))
        // Closing a tab should not first move focus to it.
        .onmousedown(|press: MouseEvent| press.prevent_default())
        .onclick(move |click: MouseEvent| {
            if let Some(tab) = tab_around(&cross) {
                ask(&tab, &click, Reason::Pointer);
            }
        });
    props.common().over(attrs).into_element("span", node, icon(icon::CROSS))
}

fn tab_around(node: &NodeRef) -> Option<Element> {
    dom::closest(&node.cast()?, "[role=tab]")
}

/// These are on the tab's element, so that a tab that cannot be closed links none of this.
struct TabListeners {
    tab: Element,
    _listener: Listener,
}

impl TabListeners {
    fn new(tab: Element, ask: impl Fn(&Element, &Event, Reason) + 'static) -> Self {
        let own = tab.clone();
        let listener = Listener::new(&tab, &["keydown", "mousedown", "auxclick"], move |event| {
            // On a link, the middle button opens it.
            let middle =
                || event.unchecked_ref::<MouseEvent>().button() == 1 && !own.has_attribute("href");
            match event.type_().as_str() {
                _ if event.default_prevented() || dom::is_from_layer_within(&own, event) => {}
                "keydown" if is_delete(event.unchecked_ref(), &own) => {
                    ask(&own, event, Reason::Keyboard);
                }
                // The middle button would start scrolling, and send no click.
                "mousedown" if middle() => event.prevent_default(),
                "auxclick" if middle() => ask(&own, event, Reason::Pointer),
                _ => {}
            }
        });
        dom::set_word(&tab, "aria-keyshortcuts", "Delete", true);
        Self { tab, _listener: listener }
    }
}

impl Drop for TabListeners {
    fn drop(&mut self) {
        dom::set_word(&self.tab, "aria-keyshortcuts", "Delete", false);
    }
}

fn is_delete(key: &KeyboardEvent, tab: &Element) -> bool {
    // Focus moves on to a neighbour, which a held key would close too.
    key.key() == "Delete"
        && !key.repeat()
        && !dom::is_modified(key)
        && dom::target(key).as_ref() == Some(tab)
}
