//! Tokens as CSS. Every selector is inside `:where()`, so any rule of an app's outweighs it.

use crate::{CATALOGUE, Mode, Tier, TokenInfo};

/// Where the semantic tokens are derived afresh, since `var()` resolves where it is declared.
/// A bare outermost provider is left out, so that what an app sets on `:root` reaches into it. It is
/// still the outermost when it has passed its mode on to the page.
const SCOPES: &str = r#":root, :host, [data-bw-mode]:not([class="bw-theme"]), [data-bw-mode]:not([data-bw-page]) [data-bw-mode]"#;

/// The sheet that declares the primitive and semantic tokens, in every mode.
///
/// Component tokens are left undeclared: each use falls back to the default, so both the token
/// and what it derives from can be overridden on any element.
pub fn base_css() -> String {
    let tier = |tier: Tier| CATALOGUE.iter().filter(move |token| token.tier == tier);
    let value_in = |mode: Mode| move |token: &TokenInfo| (token.variable, token.value(mode));

    let mut css = rule(":root, :host", tier(Tier::Primitive).map(value_in(Mode::Light)));
    css += &rule(SCOPES, tier(Tier::Semantic).map(value_in(Mode::Light)));
    css += &rule("[data-bw-mode]", [("color-scheme", "light")]);
    for &mode in &Mode::ALL[1..] {
        let beneath = if mode == Mode::DarkHighContrast { Mode::Dark } else { Mode::Light };
        let changed =
            tier(Tier::Semantic).filter(|token| token.value(mode) != token.value(beneath));
        let scheme = (mode == Mode::Dark).then_some(("color-scheme", "dark"));
        css += &mode_rules("", mode, changed.map(value_in(mode)).chain(scheme));
    }
    css
}

pub(crate) fn rule<'a>(
    selector: &str,
    declarations: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> String {
    let mut body = String::new();
    for (name, value) in declarations {
        body.extend(["  ", name, ": ", value, ";\n"]);
    }
    if body.is_empty() { body } else { format!(":where({selector}) {{\n{body}}}\n") }
}

/// Declares values where `scope` has chosen `mode`, and where it follows a system that asks for it.
/// Those of dark also hold in dark high contrast, whose own rules come later.
pub(crate) fn mode_rules<'a>(
    scope: &str,
    mode: Mode,
    declarations: impl Iterator<Item = (&'a str, &'a str)> + Clone,
) -> String {
    let attribute = |name: &str| format!("{scope}[data-bw-mode=\"{name}\"]");
    let mut selector = attribute(mode.name());
    if mode == Mode::Dark {
        selector.extend([", ", &attribute(Mode::DarkHighContrast.name())]);
    }
    let chosen = rule(&selector, declarations.clone());
    if chosen.is_empty() {
        return chosen;
    }
    format!(
        "{chosen}@media {} {{\n{}}}\n",
        mode.media_query(),
        rule(&attribute("system"), declarations)
    )
}
