//! Leads a link between Markdown files to the page that shows its target.

use yew::prelude::*;

use crate::Gallery;
use crate::target::Target;
use crate::widgets::{compiled, escape};

/// How the `guide!` macro starts such a link.
const TO_FILE: &str = " href=\"bws-link:";

impl Gallery {
    /// The page, and the anchor on it.
    pub(crate) fn place_of<'a>(&self, file: &str, anchor: &'a str) -> Option<(Target, &'a str)> {
        let owner = |fits: &dyn Fn(&str) -> bool| {
            let has_it = |docs: &&crate::Docs| {
                docs.guides.iter().any(|guide| guide.file == file && fits(guide.anchor))
            };
            let owners = Vec::from_iter(self.docs.iter().filter(has_it));
            // Several components can share a section, which is named after one of them.
            let named =
                owners.iter().find(|docs| anchor.starts_with(&docs.component.to_lowercase()));
            named.or(owners.first()).map(|docs| Target::Docs(docs.component))
        };
        let guide = || {
            self.targets()
                .into_iter()
                .find(|target| matches!(target, Target::Guide(own, _) if *own == file))
        };
        let section = owner(&|own| own == anchor && !anchor.is_empty()).map(|target| (target, ""));
        section.or_else(|| {
            Some((guide().or_else(|| owner(&str::is_empty)).or_else(|| owner(&|_| true))?, anchor))
        })
    }

    /// The HTML of a guide from `file`. A link to a file that no page shows becomes plain text.
    pub(crate) fn linked(&self, file: &str, html: &str) -> Html {
        let mut pieces = html.split(TO_FILE);
        let start = pieces.next().unwrap_or_default().to_owned();
        compiled(pieces.fold(start, |done, piece| {
            let (link, rest) = piece.split_once('"').unwrap_or_default();
            let (other, anchor) = link.split_once('#').unwrap_or_default();
            let href = self.place_of(if other.is_empty() { file } else { other }, anchor).map(
                |(target, anchor)| {
                    format!(
                        " href=\"{}{}{anchor}\"",
                        escape(&target.href()),
                        if anchor.is_empty() { "" } else { "#" }
                    )
                },
            );
            done + &href.unwrap_or_default() + rest
        }))
    }
}
