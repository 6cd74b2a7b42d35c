//! Still copies of the stories and the front page, as HTML.
//!
//! A team's code may call the browser as it renders, which aborts a native program. So this program
//! starts itself again to draw them, and goes on past any that it dies on.

use std::io::Write;
use std::process::{Command, Stdio};
use std::rc::Rc;
use std::time::Duration;

use bowyer::prelude::Theme;
use yew::prelude::*;

use crate::address::Address;
use crate::docs::ExampleProps;
use crate::widgets::PageView;
use crate::{Gallery, Story};

/// The variable that tells the second program where to begin.
const FROM: &str = "BOWYER_PICTURES_FROM";
/// It starts each line of a picture, among whatever else the team's code prints.
const MARK: &str = "bws-picture ";
/// For content that suspends.
const PATIENCE: Duration = Duration::from_secs(2);

#[derive(PartialEq)]
pub(super) enum Subject {
    Front,
    /// With whether it is the grid of its variants.
    Example(Story, bool),
}

#[derive(PartialEq, Properties)]
struct Content {
    html: Html,
}

#[component]
fn Root(content: &Content) -> Html {
    content.html.clone()
}

pub(super) fn render(html: Html) -> Option<String> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build().ok()?;
    let rendering =
        yew::LocalServerRenderer::<Root>::with_props(Content { html }).hydratable(false).render();
    tokio::task::LocalSet::new()
        .block_on(&runtime, async { tokio::time::timeout(PATIENCE, rendering).await.ok() })
}

fn subjects(gallery: &Gallery) -> Vec<Subject> {
    let grids = gallery
        .stories
        .iter()
        .filter(|story| !story.definition.variants.is_empty())
        .map(|story| Subject::Example(story.clone(), true));
    let stories = gallery.stories.iter().map(|story| Subject::Example(story.clone(), false));
    [Subject::Front].into_iter().chain(stories).chain(grids).collect()
}

/// Draws them, if this is the second program, and says whether it is.
pub(super) fn draw_if_asked(gallery: &Rc<Gallery>) -> bool {
    let Some(from) = std::env::var(FROM).ok().and_then(|from| from.parse().ok()) else {
        return false;
    };
    for subject in subjects(gallery).into_iter().skip(from) {
        let view = match subject {
            Subject::Front => gallery
                .pages
                .first()
                .map(|page| html! { <PageView page={page.clone()} theme={Theme::new()} /> }),
            Subject::Example(story, is_grid) => {
                let props = ExampleProps {
                    gallery: gallery.clone(),
                    story,
                    address: Address::default(),
                    is_grid,
                    is_source_open: false,
                    picture: None,
                };
                Some(props.content(&props.address))
            }
        };
        let _ = writeln!(
            std::io::stdout(),
            "\n{MARK}{}",
            serde_json::Value::from(view.and_then(render))
        );
    }
    true
}

/// Each subject that can be drawn without a browser.
pub(super) fn all(gallery: &Gallery) -> Vec<(Subject, AttrValue)> {
    let (subjects, mut drawn) = (subjects(gallery), Vec::<Option<String>>::new());
    while drawn.len() < subjects.len() {
        let start = |program| {
            Command::new(program)
                .args(std::env::args_os().skip(1))
                .env(FROM, drawn.len().to_string())
                .stdin(Stdio::null())
                .output()
        };
        let Ok(output) = std::env::current_exe().and_then(start) else { break };
        let lines = String::from_utf8_lossy(&output.stdout);
        drawn.extend(
            lines.lines().filter_map(|line| serde_json::from_str(line.strip_prefix(MARK)?).ok()),
        );
        drawn.push(None);
    }
    subjects
        .into_iter()
        .zip(drawn)
        .filter_map(|(subject, html)| Some((subject, html?.into())))
        .collect()
}
