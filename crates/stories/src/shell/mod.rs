//! The page around a story.

mod sidebar;
mod style;
mod toolbar;

use bowyer::prelude::*;
use yew::prelude::*;
use yew_hooks::use_title;

use crate::Gallery;
use crate::address::use_address;
use sidebar::Sidebar;
use toolbar::Toolbar;

#[derive(PartialEq, Properties)]
pub(crate) struct ShellProps {
    pub(crate) gallery: Gallery,
}

#[component]
pub(crate) fn Shell(ShellProps { gallery }: &ShellProps) -> Html {
    use_memo((), |()| stylist::GlobalStyle::new(style::sheet()));
    let (address, go) = use_address();
    let story = gallery.find(address.story.as_deref());
    let heading = story
        .map_or("No such story".into(), |story| format!("{}: {}", story.component, story.name));
    use_title(format!("{heading} – {}", gallery.title));

    let theme = gallery
        .themes
        .iter()
        .find(|(name, ..)| address.theme.as_ref() == Some(name))
        .map(|(.., theme)| theme.clone());
    let unknown_theme = address.theme.as_ref().filter(|_| theme.is_none());
    let canvas = html! {
        <>
            if let Some(theme) = unknown_theme {
                <p class="bws-notice" role="alert">{ format!("There is no theme “{theme}”, so this is the default one.") }</p>
            }
            <ThemeProvider theme={theme.unwrap_or_default()} class="bws-canvas" attrs={Attrs::new().attr("dir", if address.rtl { "rtl" } else { "ltr" })}>
                if let Some(story) = story {
                    <div key={story.id()}>{ (story.view)() }</div>
                } else {
                    <p role="alert">{ format!("There is no story “{}”.", address.story.as_deref().unwrap_or_default()) }</p>
                }
            </ThemeProvider>
        </>
    };

    html! {
        <ThemeProvider mode={address.mode()} class="bws-page">
            if address.canvas_only {
                <main class="bws-alone"><h1 class="bw-visually-hidden">{ heading }</h1>{ canvas }</main>
            } else {
                <div class="bws-shell">
                    <SkipLink target="story">{ "Skip to the story" }</SkipLink>
                    <Sidebar gallery={gallery.clone()} address={address.clone()} go={&go} />
                    <main id="story" tabindex="-1" class="bws-main">
                        <div class="bws-heading">
                            <h1>
                                if let Some(story) = story {
                                    <span>{ story.component }</span>{ " " }{ story.name }
                                } else {
                                    { heading }
                                }
                            </h1>
                            <p>{ story.map(|story| story.about) }</p>
                        </div>
                        <div class="bws-frame"><Toolbar gallery={gallery.clone()} address={address.clone()} {go} />{ canvas }</div>
                    </main>
                </div>
            }
        </ThemeProvider>
    }
}
