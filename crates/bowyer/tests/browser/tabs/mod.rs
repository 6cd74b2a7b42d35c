mod changing;
mod content;
mod control;
mod editing;
mod indicator;
mod keyboard;
mod overflow;
mod random;
mod selection;

use crate::page::*;

/// A keyed tab for each word. A leading `-` disables it, `?` disables it with a reason, and `~` hides it.
fn list(words: &str) -> Html {
    html! { <TabList aria_label="list">{ tabs(words) }<TabIndicator /></TabList> }
}

fn tabs(words: &str) -> Html {
    let tab = |word: &str| {
        let value = value_of(word);
        let disabled_reason = word.starts_with('?').then_some("Not now");
        let attrs = Attrs::new().flag("hidden", word.starts_with('~'));
        html! { <Tab key={value} {value} disabled={word.starts_with(['-', '?'])} {disabled_reason} {attrs}>{ value }</Tab> }
    };
    words.split_whitespace().map(tab).collect()
}

fn panels(words: &str) -> Html {
    words
        .split_whitespace()
        .map(value_of)
        .map(|value| html! { <TabPanel key={value} {value}>{ format!("{value}!") }</TabPanel> })
        .collect()
}

fn value_of(word: &str) -> &str {
    word.trim_start_matches(['-', '?', '~'])
}

fn parts(words: &str) -> Html {
    html! { <>{ list(words) }{ panels(words) }</> }
}

fn changes(log: &Log) -> Callback<ValueChange> {
    log.record(|change: ValueChange| {
        let text = |value: Option<Value>| value.map_or("-".into(), |value| value.to_string());
        format!("{}>{} {}", text(change.previous), text(change.value), change.reason.name())
    })
}

impl Page {
    #[track_caller]
    fn tab(&self, name: &str) -> Element {
        self.get("tab", name)
    }

    fn selected(&self) -> String {
        self.names("[role=tab][aria-selected=true]")
    }

    fn tab_stop(&self) -> String {
        self.names("[role=tab][tabindex='0']")
    }

    /// The text of the visible panels.
    fn shown(&self) -> String {
        Vec::from_iter(self.all("tabpanel").iter().filter_map(|panel| panel.text_content()))
            .join(",")
    }

    /// For tabs made by `parts`: this tab alone is selected, and its panel alone is shown.
    #[track_caller]
    fn assert_shows(&self, name: &str) {
        assert_eq!((self.selected(), self.shown()), (name.into(), format!("{name}!")));
        self.assert_ids_are_sound();
    }
}
