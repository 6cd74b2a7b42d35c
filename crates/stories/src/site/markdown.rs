//! Each page as Markdown, and `llms.txt`, which lists them.

use crate::Gallery;
use crate::address::Address;
use crate::reference::Guide;
use crate::target::Target;
use crate::widgets::uncompiled;

/// Code in a fence that it cannot close.
fn fenced(code: &str) -> String {
    let fence =
        "`".repeat(code.split(|letter| letter != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    format!("{fence}rust\n{code}\n{fence}")
}

fn inline(html: &str) -> String {
    uncompiled(&html.replace("<code>", "`").replace("</code>", "`")).replace('\n', " ")
}

impl Gallery {
    /// Its first sentences, for a link preview.
    pub(super) fn summary(&self, target: &Target) -> String {
        let guide = match target {
            Target::Guide(file, _) => Some(self.guide_in(file)),
            _ => self.docs_of(target.name()).guides.first().copied(),
        };
        let opening =
            guide.and_then(|guide| guide.content.html.split_once("<p>")?.1.split("</p>").next());
        let about = Some(self.description(target.component().unwrap_or_default()))
            .filter(|about| !about.is_empty());
        let story = || Some(self.stories_of(target.name()).next()?.definition.about.to_owned());
        let text =
            about.or(opening).map(uncompiled).or_else(story).unwrap_or_default().replace('\n', " ");
        text.split_inclusive(". ")
            .fold(
                String::new(),
                |so_far, sentence| if so_far.len() < 80 { so_far + sentence } else { so_far },
            )
            .trim()
            .into()
    }

    /// With its links led to the other pages' Markdown.
    fn relinked(&self, guide: &Guide) -> String {
        let mut pieces = guide.content.markdown.split("](");
        let start = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(start, |done, piece| {
            let relink = |(url, rest): (&str, &str)| {
                let (path, anchor) = url.split_once('#').unwrap_or((url, ""));
                let (target, anchor) = self.place_of(
                    path.strip_suffix(".md").filter(|_| !path.contains(':'))?.rsplit('/').next()?,
                    anchor,
                )?;
                Some(format!(
                    "../../{}index.md{}{anchor}){rest}",
                    target.folder()?,
                    if anchor.is_empty() { "" } else { "#" }
                ))
            };
            done + "](" + &piece.split_once(')').and_then(relink).unwrap_or(piece.into())
        })
    }

    pub(super) fn markdown(&self, target: &Target) -> String {
        let Some(component) = target.component() else {
            let Target::Guide(file, _) = target else { return String::new() };
            return self.relinked(&self.guide_in(file)) + "\n";
        };
        let docs = self.docs_of(component);
        let mut blocks = vec![format!("# {component}"), inline(self.description(component))];
        blocks.extend(
            docs.guides
                .iter()
                .map(|guide| self.relinked(guide))
                .map(|text| if text.starts_with("# ") { format!("#{text}") } else { text }),
        );
        blocks.push("## Examples".into());
        for story in self.stories_of(component) {
            let source = uncompiled(&story.source_at(&Address::default()));
            blocks.extend([
                format!("### {}", story.definition.name),
                story.definition.about.into(),
                fenced(&source),
            ]);
        }
        for part in docs
            .outline()
            .into_iter()
            .filter_map(|(_, name)| self.part(name))
            .filter(|part| !part.props.is_empty())
        {
            let rows = part.props.iter().map(|prop| {
                let cells = [
                    format!("`{}`", prop.name),
                    format!("`{}`", prop.kind),
                    prop.default.unwrap_or("Required").into(),
                    inline(prop.about),
                ];
                format!("\n| {} |", cells.map(|cell| cell.replace('|', "\\|")).join(" | "))
            });
            blocks.push(format!(
                "## Props of {}\n\n| Prop | Type | Default | Description |\n|---|---|---|---|{}",
                part.name,
                String::from_iter(rows)
            ));
        }
        blocks.retain(|block| !block.is_empty());
        blocks.join("\n\n") + "\n"
    }

    pub(super) fn llms_txt(&self) -> String {
        let mut text = format!(
            "# {}\n\n> The manual of {0}. Each link is the Markdown of one page.\n",
            self.title
        );
        for (heading, targets) in self.groups() {
            let line = |target: &Target| {
                Some(format!(
                    "- [{}]({}index.md): {}\n",
                    target.name(),
                    target.folder()?,
                    self.summary(target)
                ))
            };
            let lines = String::from_iter(targets.iter().filter_map(line));
            if !lines.is_empty() {
                text += &format!(
                    "\n## {}\n\n{lines}",
                    if heading.is_empty() { "Guides" } else { heading }
                );
            }
        }
        text
    }
}
