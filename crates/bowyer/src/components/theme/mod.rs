//! [`ThemeProvider`]: light, dark or high contrast, and overrides of tokens.

use bowyer_primitives::translatable;
use bowyer_primitives::use_id;
use bowyer_tokens::{Mode, Theme};
use yew::prelude::*;

use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

/// Which look a [`ThemeProvider`] gives its content.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ThemeMode {
    /// That of the provider around it. The outermost one follows the system.
    #[default]
    Inherit,
    /// Dark if the system prefers dark, else high contrast if it prefers that, else light.
    System,
    /// Dark text on a light page.
    Light,
    /// Light text on a dark page.
    Dark,
    /// Black on white, with strong outlines.
    HighContrast,
}

impl ThemeMode {
    fn name(self) -> Option<&'static str> {
        Some(match self {
            Self::Inherit => return None,
            Self::System => "system",
            Self::Light => Mode::Light.name(),
            Self::Dark => Mode::Dark.name(),
            Self::HighContrast => Mode::HighContrast.name(),
        })
    }
}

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
        /// The nonce for the `<style>` element that holds `theme`, under a Content Security Policy.
        /// Nested providers inherit it.
        #[prop_or_default]
        pub nonce: Option<AttrValue>,
        /// What is themed.
        #[prop_or_default]
        pub children: Html,
    }
}

/// Only nested providers read this, so a switch renders no other component.
#[derive(Clone, PartialEq)]
struct Scope {
    mode: &'static str,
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
/// let teal = Theme::new().set(token::COLOR_BRAND_600, Color::hex(0x0f766e));
///
/// let _ = html! {
///     <ThemeProvider theme={teal}>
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
    let mode = props.mode.name().or(outer.as_ref().map(|outer| outer.mode)).unwrap_or("system");
    let nonce = props.nonce.clone().or_else(|| outer.as_ref()?.nonce.clone());
    // This scope derives its semantic tokens afresh, so it must repeat the outer overrides.
    let theme = outer.map(|outer| outer.theme).unwrap_or_default().merge(&props.theme);

    let themed = !theme.is_empty();
    let sheet =
        themed.then(|| html! { <style nonce={&nonce}>{ theme.to_css(&format!(".{id}")) }</style> });
    let attrs = classed("bw-theme")
        .attr("data-bw-mode", mode)
        .attr("class", themed.then(|| AttrValue::from(id)));
    let content = html! {
        <>
            { sheet }
            <ContextProvider<Scope> context={Scope { mode, theme, nonce }}>{ translatable(props.children.clone()) }</ContextProvider<Scope>>
        </>
    };
    use_element(props.common(), "div", attrs, &content)
}
