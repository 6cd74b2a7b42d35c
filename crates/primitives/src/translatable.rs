use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::VList;

/// Makes the text at the top level of some content safe on a page that the browser translates.
///
/// A translator replaces text nodes. Yew then updates one that is no longer shown, and panics when
/// it inserts anything before one. So each run of text gets an inline `<bw-text>` element, which is
/// replaced when the text changes. Bowyer's parts do this to their children.
///
/// ```
/// use bowyer_primitives::translatable;
/// use yew::prelude::*;
///
/// let unread = 3;
/// let _ = html! { <p>{ translatable(format!("{unread} unread")) }</p> };
/// ```
pub fn translatable(content: impl Into<Html>) -> Html {
    wrap_text(content.into())
}

fn wrap_text(content: Html) -> Html {
    match content {
        Html::VText(text) if text.text.is_empty() => Html::default(),
        // Space between elements would become an item of its own in a flex box.
        Html::VText(text) if text.text.bytes().all(|byte| byte.is_ascii_whitespace()) => {
            text.into()
        }
        // In a fragment, so that the key is not one among its siblings'.
        Html::VText(text) => {
            html! { <><bw-text key={&*text.text}>{ text.text.clone() }</bw-text></> }
        }
        Html::VList(list) if has_text(&list) => {
            let mut children: Vec<Html> = Vec::with_capacity(list.len());
            for child in list.iter() {
                // An empty place is left for joined text, since Yew matches siblings by position.
                let joined = match (children.last_mut(), child) {
                    (Some(last @ Html::VText(_)), Html::VText(text)) => {
                        match std::mem::take(last) {
                            Html::VText(start) => Html::from([&*start.text, &*text.text].concat()),
                            other => other,
                        }
                    }
                    _ => child.clone(),
                };
                children.push(joined);
            }
            let children = children.into_iter().map(wrap_text).collect();
            Html::VList(Rc::new(VList::with_children(children, list.key.clone())))
        }
        other => other,
    }
}

fn has_text(list: &VList) -> bool {
    list.iter().any(|child| match child {
        Html::VList(inner) => has_text(inner),
        other => matches!(other, Html::VText(_)),
    })
}
