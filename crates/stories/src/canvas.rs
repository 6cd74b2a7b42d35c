//! A story, a docs page or a page with nothing around it: alone, or in the shell's frame.

use std::cell::Cell;
use std::panic::PanicHookInfo;

use bowyer::prelude::*;
use bowyer::primitives::dom::{self, MutationWatcher};
use gloo::timers::callback::Timeout;
use yew::prelude::*;
use yew_hooks::{use_event_with_window, use_title};

use crate::address::{Address, BACKGROUND, COMPARE, DIRECTION, FORCE, INSPECT, MODE};
use crate::channel::{self, Message};
use crate::docs::DocsPage;
use crate::gallery::{Gallery, RootProps};
use crate::play::use_play;
use crate::shortcut::Shortcut;
use crate::target::{Resolved, Target};
use crate::themes::{ThemeSource, use_theme};
use crate::widgets::{Notices, PageView};
use crate::window::{use_window_event, use_written_page};

/// The address that the shell asks for, or without a shell the URL's.
#[hook]
fn use_canvas_address() -> Address {
    let read = || {
        channel::frame()
            .and_then(|frame| frame.get_attribute(channel::ADDRESS))
            .map_or_else(Address::current, |query| Address::parse(&query))
    };
    let address = use_state_eq(read);
    let traversed = address.setter();
    use_event_with_window("popstate", move |_: Event| traversed.set(read()));
    use_memo(address.setter(), |setter| {
        let setter = setter.clone();
        let watcher = MutationWatcher::new(move |_| setter.set(read()));
        channel::frame().iter().for_each(|frame| watcher.watch(frame, &[channel::ADDRESS]));
        watcher
    });
    (*address).clone()
}

/// Hands the shell the links and the keys that are its own.
#[hook]
fn use_forwarding() {
    let forward = |event: &Event, message: Option<Message>| {
        if let Some(message) = message.filter(|_| channel::frame().is_some()) {
            event.prevent_default();
            message.send();
        }
    };
    use_window_event(&["click"], move |click: &MouseEvent| {
        forward(click, Address::clicked(click).map(|next| Message::Followed(next.href())));
    });
    use_window_event(&["keydown"], move |key: &KeyboardEvent| {
        forward(key, Shortcut::of(key).map(Message::Pressed));
    });
    use_event_with_window("pagehide", |_: Event| Message::Left.send());
}

/// Tells the shell when the story has changed by itself and come to rest, so that it is checked again.
#[hook]
fn use_change_reports() {
    use_effect_with((), move |()| {
        let pause = Cell::new(None);
        let watcher = MutationWatcher::new(move |_| {
            pause.set(Some(Timeout::new(400, || Message::Rendered.send())));
        });
        let watched = [
            "open",
            "hidden",
            "disabled",
            "aria-checked",
            "aria-expanded",
            "aria-invalid",
            "aria-label",
            "aria-selected",
        ];
        channel::frame().inspect(|_| watcher.watch_content(&gloo::utils::body(), &watched));
        move || drop(watcher)
    });
}

#[derive(PartialEq, Properties)]
struct LookProps {
    label: &'static str,
    #[prop_or_default]
    mode: ThemeMode,
    #[prop_or_default]
    theme: Option<ThemeSource>,
    #[prop_or_default]
    direction: Option<&'static str>,
    children: Html,
}

#[component]
fn Look(LookProps { label, mode, theme, direction, children }: &LookProps) -> Html {
    let theme = use_theme(theme.clone());
    html! {
        <ThemeProvider mode={*mode} {theme} attrs={Attrs::new().attr("dir", *direction)}>
            <p class="bws-quiet">{ *label }</p>
            { children.clone() }
        </ThemeProvider>
    }
}

fn side_by_side(gallery: &Gallery, compared: &str, story: Html) -> Html {
    let themes = [("Default", None)]
        .into_iter()
        .chain(gallery.themes.iter().map(|(label, theme)| (*label, Some(theme.clone()))));
    let looks = match compared {
        "modes" => {
            html! { for &(mode, label) in &MODE.options[1..] { <Look {label} mode={mode.parse::<ThemeMode>().unwrap_or_default()}>{ story.clone() }</Look> } }
        }
        "themes" => {
            html! { for (label, theme) in themes { <Look {label} {theme}>{ story.clone() }</Look> } }
        }
        "directions" => {
            html! { for &(direction, label) in DIRECTION.options { <Look {label} {direction}>{ story.clone() }</Look> } }
        }
        _ => return story,
    };
    html! { <div class="bws-compared">{ looks }</div> }
}

#[component]
pub(crate) fn Canvas(RootProps { gallery }: &RootProps) -> Html {
    let address = use_canvas_address();
    use_forwarding();
    use_change_reports();
    let Resolved { target, shown: address, theme, notices } = gallery.resolve(&address);
    use_written_page(&target, &address);
    use_play(&target, &address);
    use_effect_with(
        [&FORCE, &INSPECT].map(|switch| address.chosen(switch)),
        |&[force, inspect]| {
            dom::set_attribute(&gloo::utils::document_element(), "data-bws-force", Some(force));
            dom::set_attribute(&gloo::utils::document_element(), "data-bws-inspect", Some(inspect));
        },
    );
    // Themes that are compared must not build on the chosen one.
    let theme = use_theme(theme.filter(|_| address.chosen(&COMPARE) != "themes"));
    let title = target.as_ref().map_or(gallery.title.into(), Target::title);
    use_title(format!("{title} – {}", gallery.title));

    // A docs page is in English, and turns only its examples.
    let direction = matches!(target, Some(Target::Story(_))).then(|| address.chosen(&DIRECTION));
    use_effect_with(direction, |direction| {
        dom::set_attribute(&gloo::utils::document_element(), "dir", *direction);
    });
    use_effect_with(target.clone(), |_| gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0));
    use_effect_with(address.clone(), |_| Message::Rendered.send());

    let is_alone = channel::frame().is_none();
    let content = match &target {
        Some(Target::Story(story)) => {
            // A test runner starts a story afresh by counting its runs.
            let key = [
                story.id(),
                address.get("run").unwrap_or_default(),
                address.get("play").unwrap_or_default(),
            ]
            .join(" ");
            let view = html! { <div {key} class="bws-story">{ gallery.wrap.emit(story.view_at(&address)) }</div> };
            side_by_side(gallery, address.chosen(&COMPARE), view)
        }
        Some(target @ (Target::Docs(_) | Target::Guide(..)))
            if !cfg!(feature = "static-docs") && target.folder().is_none() =>
        {
            html! { <DocsPage key={target.name()} {gallery} target={target.clone()} address={address.clone()} /> }
        }
        Some(Target::Page(page)) => {
            html! { <PageView page={page.clone()} theme={theme.clone()} /> }
        }
        _ => Html::default(),
    };
    let is_whole_page =
        matches!(&target, Some(Target::Story(story)) if story.definition.is_whole_page);
    html! {
        <ThemeProvider page=true mode={address.mode()} {theme} class="bws-root bws-canvas" attrs={Attrs::new().attr("data-background", address.chosen(&BACKGROUND))}>
            <@{if is_whole_page { "div" } else { "main" }} class={is_whole_page.then_some("bws-whole-page")} aria-label={(!is_whole_page).then(|| title.clone())}>
                if is_alone {
                    if !is_whole_page && matches!(target, Some(Target::Story(_))) {
                        <h1 class="bw-visually-hidden">{ title }</h1>
                    }
                    <Notices {notices} />
                }
                { content }
            </@>
        </ThemeProvider>
    }
}

/// Yew cannot render after a panic, so the message is put there by hand.
pub(crate) fn show_panic(panic: &PanicHookInfo<'_>) {
    let message = panic.to_string();
    dom::report(&message);
    Message::Panicked(message.clone()).send();
    if let (None, Ok(note)) = (channel::frame(), gloo::utils::document().create_element("pre")) {
        note.set_class_name("bws-panic");
        dom::set_attribute(&note, "role", Some("alert"));
        note.set_text_content(Some(&format!("The story {message}")));
        let _ = gloo::utils::body().prepend_with_node_1(&note);
    }
}
