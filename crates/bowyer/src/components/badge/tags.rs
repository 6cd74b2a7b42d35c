//! The box of a control that selects several values, with a removable tag for each.

use bowyer_primitives::navigation::{Axis, NavigationOptions};
use bowyer_primitives::{
    Announcer, Aria, Attrs, Reason, Role, Selection, Value, dom, translatable, use_id,
    use_navigation,
};
use yew::prelude::*;

use super::Badge;
use crate::Size;
use crate::listbox::ListItems;
use crate::support::control::Control;
use crate::support::icon::{self, icon};
use crate::support::list::{Feed, ListPopup, use_labels};
use crate::support::part::{Common, classed};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

pub(crate) struct TagsOptions<'a> {
    pub(crate) selection: &'a Selection,
    pub(crate) popup: &'a ListPopup,
    pub(crate) control: &'a Control,
    pub(crate) feed: &'a Option<Feed>,
    pub(crate) presets: &'a ListItems,
    pub(crate) most: usize,
}

pub(crate) struct Tags {
    pub(crate) is_empty: bool,
    /// For the control: what is selected as its description, and Backspace to remove the last.
    pub(crate) attrs: Attrs,
    view: Html,
    popup: ListPopup,
    is_enabled: bool,
}

#[hook]
pub(crate) fn use_tags(options: TagsOptions<'_>) -> Tags {
    use_sheet(&sheets::BADGE);
    use_sheet(&sheets::BADGE_TAGS);
    let TagsOptions { selection, popup, control, feed, presets, most } = options;
    let (values, words, id, group) =
        (selection.present_values(), use_words(), use_id(), use_node_ref());
    let hidden = values.len().saturating_sub(most);
    let shown = &values[..values.len() - hidden];
    let labels = use_labels(&popup.list, shown, feed);
    let label = |value: &Value| {
        let preset =
            || presets.iter().find(|item| item.value == *value).map(|item| item.label.clone());
        labels.get(value).cloned().or_else(preset).unwrap_or_else(|| value.clone().into())
    };
    let navigation = use_navigation(
        &group,
        NavigationOptions::new(".bw-badge-remove").axis(Axis::X),
        Callback::noop(),
    );

    let owner = selection.clone();
    let remove = Callback::from(move |(value, reason): (Value, Reason)| {
        if owner.contains(&value) {
            owner.toggle(value, reason);
        }
    });
    let tag = |(index, value): (usize, &Value)| {
        let removed = value.clone();
        let onremove = remove.reform(move |()| (removed.clone(), Reason::Input));
        let is_repeat = shown[..index].contains(value);
        (!is_repeat).then(|| html! { <Badge key={value.as_str()} class="bw-tag" onremove={control.is_enabled().then_some(onremove)}>{ label(value) }</Badge> })
    };
    let more = (hidden > 0).then(|| words.count(Word::MoreTags, hidden));
    let summary =
        Vec::from_iter(shown.iter().map(|value| label(value).to_string()).chain(more.clone()))
            .join(", ");
    let list = html! { <><>{ for shown.iter().enumerate().filter_map(tag) }</>if let Some(more) = more { <Badge class="bw-tag">{ more }</Badge> }</> };
    let aria = Aria::role(Role::Group).label(words.count(Word::Selected, values.len()));
    let group = classed("bw-tag-list")
        .aria(aria)
        .flag("hidden", values.is_empty())
        .merge(&navigation.attrs())
        .into_element("div", group, list);

    let last = values.last().filter(|_| control.is_enabled()).map(|value| {
        (value.clone(), words.fill(Word::Removed, &[("name", &label(value))]), selection.clone())
    });
    let attrs = Attrs::from(Aria::new().described_by(&id)).onkeydown(move |key: KeyboardEvent| {
        let has_text = dom::target(&key)
            .is_some_and(|own| dom::matches(&own, "input:not(:placeholder-shown)"));
        // A held key would run on from the text through every tag.
        if let Some((value, news, selection)) = last.clone().filter(|_| {
            key.key() == "Backspace" && !has_text && !key.repeat() && !dom::is_modified(&key)
        }) {
            remove.emit((value.clone(), Reason::Keyboard));
            // The owner may refuse.
            dom::after_event(move || {
                if !selection.contains(&value) {
                    Announcer::default().polite(&news);
                }
            });
        }
    });
    let view = html! { <>{ group }<span {id} hidden=true>{ translatable(summary) }</span></> };
    Tags {
        is_empty: values.is_empty(),
        attrs,
        view,
        popup: popup.clone(),
        is_enabled: control.is_enabled(),
    }
}

impl Tags {
    /// All of the box looks like the control, so a press on it acts as one on that.
    pub(crate) fn around(
        self,
        common: Common<'_>,
        size: Size,
        node: &NodeRef,
        control: Html,
    ) -> Html {
        let is_on_box = |event: &MouseEvent| dom::pressed(event, ".bw-tags").is_some();
        let (overlay, node) = (self.popup.overlay.clone(), node.clone());
        let mut attrs = classed("bw-tags bw-input-group bw-input-box")
            .attr("data-size", size.name())
            .flag("data-disabled", !self.is_enabled);
        if self.is_enabled {
            attrs = attrs
                .onmousedown(move |press: MouseEvent| {
                    _ = is_on_box(&press).then(|| press.prevent_default());
                })
                .onclick(move |click: MouseEvent| {
                    if let Some(control) = node.cast().filter(|_| is_on_box(&click)) {
                        dom::focus(&control);
                        overlay.toggle(Reason::Pointer);
                    }
                });
        }
        let inside = html! { <>{ self.view }{ control }<span class="bw-tags-arrow bw-slot">{ icon(icon::CHEVRON_DOWN) }</span></> };
        common.on_box(attrs).into_element("div", self.popup.overlay.trigger_ref(&None), inside)
    }
}
