//! The page around the canvas.

mod audit;
mod frame;
mod interactions;
mod panels;
mod shortcuts;
mod splitter;
mod stage;
mod toolbar;
mod visit;

use bowyer::prelude::*;
use bowyer::primitives::use_media_query;
use yew::prelude::*;

use crate::docs::DocsPage;
use crate::gallery::RootProps;
use crate::sidebar::Sidebar;
use crate::target::Target;
use crate::themes::use_theme;
use crate::widgets::icon::{self, icon};
use crate::widgets::{Notices, PageView};
use crate::window::use_written_page;
use stage::Stage;
use toolbar::Switches;
use visit::use_visit;

#[component]
pub(crate) fn Shell(RootProps { gallery }: &RootProps) -> Html {
    let (visit, is_narrow) = (use_visit(gallery), use_media_query("(max-width: 52rem)"));
    shortcuts::use_shortcuts(&visit);
    let target = visit.resolved.target.clone();
    // A story's frame finds its theme itself.
    let is_page = matches!(target, Some(Target::Page(_)));
    let theme = use_theme(visit.resolved.theme.clone().filter(|_| is_page));
    let title = target
        .as_ref()
        .map_or(gallery.title.into(), |target| format!("{} – {}", target.title(), gallery.title));
    use_route_focus(target.clone(), title.clone());
    use_written_page(&target, &visit.address);
    let onsearch = visit.on(|visit, change: Change<AttrValue>| {
        visit.amend(
            visit.address.with("search", Some(&*change.value).filter(|text| !text.is_empty())),
        );
    });
    let query = visit.address.get("search").unwrap_or_default().to_owned();
    let sidebar = html! { <Sidebar {gallery} current={target.clone()} {query} {onsearch}><shortcuts::ShortcutHelp /></Sidebar> };

    let brand = html! { <a class="bws-brand bw-focusable" href="?">{ gallery.title }</a> };
    let content = match target {
        Some(Target::Page(page)) => {
            html! { <PageView {page} {theme} /> }
        }
        Some(Target::Story(story)) => html! { <Stage visit={visit.clone()} {story} /> },
        Some(target) if !cfg!(feature = "static-docs") && target.folder().is_none() => {
            html! { <DocsPage key={target.name()} {gallery} target={target.clone()} address={visit.address.clone()} /> }
        }
        Some(_) => Html::default(),
        None => html! { <div class="bws-page"><h1>{ "There are no stories yet" }</h1></div> },
    };
    html! {
        <ThemeProvider page=true mode={visit.address.mode()} class="bws-root bws-shell">
            <header class="bws-bar">
                <SkipLink target="bws-content">{ "Skip to the content" }</SkipLink>
                <div class="bws-home">
                    if is_narrow {
                        // With a new key it closes, before focus goes to the new heading.
                        <Dialog key={title}>
                            <DialogTrigger id={shortcuts::DRAWER} variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="Stories">{ icon(icon::MENU) }</DialogTrigger>
                            <DialogContent class="bws-drawer" aria_label="Stories">
                                { sidebar.clone() }
                                <DialogClose variant={ButtonVariant::Outline}>{ "Close" }</DialogClose>
                            </DialogContent>
                        </Dialog>
                    }
                    { brand }
                </div>
                <Switches visit={visit.clone()} />
            </header>
            if !is_narrow {
                <div class="bws-side">{ sidebar }</div>
            }
            <main id="bws-content" class="bws-main" tabindex="-1">
                <Notices notices={visit.resolved.notices.clone()} />
                { content }
            </main>
        </ThemeProvider>
    }
}
