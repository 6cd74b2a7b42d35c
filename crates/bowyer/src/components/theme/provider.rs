use bowyer_primitives::{dom, translatable, use_id};
use bowyer_tokens::Theme;
use yew::prelude::*;

use super::ThemeMode;
use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`ThemeProvider`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct ThemeProviderProps {
        /// Light, dark, high contrast, or as the system prefers.
        #[prop_or_default]
        pub mode: ThemeMode,
        /// Overrides of tokens, on top of those of the providers around it.
        #[prop_or_default]
        pub theme: Theme,
        /// Themes the whole page too: its background, scroll bars and plain links. One provider may.
        #[prop_or_default]
        pub page: bool,
        /// The nonce for the `<style>` element that holds `theme`, under a Content Security Policy.
        /// Nested providers inherit it.
        #[prop_or_default]
        pub nonce: Option<AttrValue>,
        /// What is themed.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Only nested providers and `use_mode` read this, so a switch renders no other component.
#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) mode: ThemeMode,
    theme: Theme,
    nonce: Option<AttrValue>,
}

/// Themes its content, in a `<div>` with the theme's background, text colour and font.
///
/// ```
/// use bowyer::prelude::*;
/// use bowyer::tokens::Color;
/// use yew::prelude::*;
///
/// let teal = Theme::from_brand(Color::hex(0x0f766e));
///
/// let _ = html! {
///     <ThemeProvider page=true theme={teal}>
///         <Button>{ "Teal" }</Button>
///         <ThemeProvider mode={ThemeMode::Dark}><Button>{ "Always dark" }</Button></ThemeProvider>
///     </ThemeProvider>
/// };
/// ```
#[component]
pub fn ThemeProvider(props: &ThemeProviderProps) -> Html {
    use_sheet(&sheets::THEME);
    let id = use_id();
    let outer = use_context::<Scope>();
    let mode = match props.mode {
        ThemeMode::Inherit => outer.as_ref().map_or(ThemeMode::System, |outer| outer.mode),
        own => own,
    };
    let nonce = props.nonce.clone().or_else(|| outer.as_ref()?.nonce.clone());
    // This scope derives its semantic tokens afresh, so it must repeat the outer overrides.
    let theme = outer.map(|outer| outer.theme).unwrap_or_default().merge(&props.theme);

    let themed = !theme.is_empty();
    let sheet =
        themed.then(|| html! { <style nonce={&nonce}>{ theme.to_css(&format!(".{id}")) }</style> });
    let class = themed.then(|| AttrValue::from(id));
    let shown = use_page(props.page, mode, class.clone());
    let attrs = classed("bw-theme")
        .attr("data-bw-mode", shown.name())
        .attr("data-page", props.page.then_some(""))
        .attr("class", class);
    let content = html! {
        <>
            { sheet }
            <ContextProvider<Scope> context={Scope { mode, theme, nonce }}>{ translatable(props.children.clone()) }</ContextProvider<Scope>>
        </>
    };
    use_element(props.common(), "div", attrs, &content)
}

/// Makes `<html>` a scope like the provider's own, and returns the mode to show.
#[hook]
fn use_page(is_page: bool, mode: ThemeMode, class: Option<AttrValue>) -> ThemeMode {
    let has_started = use_state_eq(|| !cfg!(feature = "hydration"));
    use_effect_with(
        (is_page, mode, class, has_started.setter()),
        |(is_page, mode, class, has_started)| {
            let (page, class) = (dom::page().filter(|_| *is_page), class.clone());
            let mark = move |mode: Option<&str>| {
                let Some(page) = &page else { return };
                dom::set_attribute(page, "data-bw-mode", mode);
                dom::set_attribute(page, "data-bw-page", mode.map(|_| ""));
                if let Some(class) = &class {
                    dom::set_word(page, "class", class, mode.is_some());
                }
            };
            mark(Some(mode.name()));
            if *is_page {
                has_started.set(true);
            }
            move || mark(None)
        },
    );
    // While a page hydrates, the stored mode is not known yet, but the head's script has shown it.
    let is_waiting = is_page && !*has_started && mode == ThemeMode::System;
    let early = || dom::page()?.get_attribute("data-bw-mode")?.parse().ok();
    is_waiting.then(early).flatten().unwrap_or(mode)
}
