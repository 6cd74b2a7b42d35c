use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::Attrs;
use super::listeners::Listener;
use crate::dom;

/// Whether a control can be used. Later variants allow less.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Availability {
    /// It works.
    #[default]
    Enabled,
    /// It does nothing, but takes focus, so that people can find it and learn why.
    DisabledFocusable,
    /// It does nothing, and the keyboard skips it.
    Disabled,
}

impl Attrs {
    /// Makes the element act as a button, whichever tag it turns out to have.
    ///
    /// A `<button>` gets `type="button"`. Another element gets a role, a `tabindex`, and clicks
    /// from Enter and Space. While disabled it has `aria-disabled` and `data-disabled`, no
    /// `href`, and no click listener runs. Its listeners ignore a dialog or a popover inside it.
    pub fn pressable(mut self, availability: Availability) -> Self {
        self.press = Some(availability);
        self
    }

    pub(super) fn fit_to(mut self, tag: &str) -> Self {
        let Some(availability) = self.press else { return self };
        let enabled = availability == Availability::Enabled;
        let skipped = availability == Availability::Disabled;
        let is_link = tag == "a" && self.get("href").is_some();

        if tag == "button" {
            self = self.or_attr("type", "button").flag("disabled", skipped);
            if self.listeners.iter().any(Listener::is_for_click) {
                self = self.onclick(keep_from_label);
            }
        } else if !(is_link && enabled && self.get("role").is_none()) {
            self = self.or_attr("role", if is_link { "link" } else { "button" });
            if !(skipped || is_link && enabled) {
                self = self.or_attr("tabindex", "0");
            }
            self = self.onkeydown(move |key: KeyboardEvent| click_on_key(&key, is_link));
        }
        if enabled {
            return self;
        }
        self.listeners.retain(|listener| !listener.is_for_click());
        self.without("href")
            .attr("aria-disabled", "true")
            .flag("data-disabled", true)
            .flag("data-focusable", !skipped)
            // This also stops Enter in a form's field, which clicks the submit button.
            .onclick(|click: MouseEvent| {
                click.prevent_default();
                click.stop_propagation();
            })
    }
}

/// A click may replace the text that it landed on. Firefox then no longer sees that it was in a button,
/// and gives it to a label around that.
fn keep_from_label(click: MouseEvent) {
    const PLAIN_IN_LABEL: &str = "label button[type=button]:not([popovertarget], [commandfor])";
    if dom::target(&click).and_then(|target| dom::closest(&target, PLAIN_IN_LABEL)).is_some() {
        click.prevent_default();
    }
}

fn click_on_key(key: &KeyboardEvent, is_link: bool) {
    let presses = match key.key().as_str() {
        // A link follows Enter itself, and would do so for a key that is still down from opening its menu.
        "Enter" => !is_link || key.repeat(),
        name => name == " ",
    };
    let target = key.target().and_then(|target| target.dyn_into::<HtmlElement>().ok());
    // A native control nested in the element handles its own keys.
    let own = target
        .filter(|target| !dom::matches(target, "button, input, select, textarea, :read-write"));
    if let Some(target) =
        own.filter(|_| presses && !key.default_prevented() && !dom::is_modified(key))
    {
        key.prevent_default();
        if !key.repeat() {
            target.click();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fitted(attrs: Attrs, tag: &str, availability: Availability) -> Vec<String> {
        let attrs = attrs.pressable(availability).fit_to(tag);
        attrs.attributes.iter().map(|(name, value)| format!("{name}={value}")).collect()
    }

    #[test]
    fn each_tag_gets_only_what_it_lacks() {
        let link = || Attrs::new().attr("href", "/");
        assert_eq!(fitted(Attrs::new(), "button", Availability::Enabled), ["type=button"]);
        assert_eq!(
            fitted(Attrs::new(), "span", Availability::Enabled),
            ["role=button", "tabindex=0"]
        );
        assert_eq!(fitted(link(), "a", Availability::Enabled), ["href=/"]);
        assert_eq!(
            fitted(link(), "a", Availability::Disabled),
            ["role=link", "aria-disabled=true", "data-disabled="]
        );
    }
}
