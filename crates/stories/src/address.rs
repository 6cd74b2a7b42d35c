//! All of the gallery's state, as it stands in the URL.

use bowyer::prelude::ThemeMode;
use bowyer::primitives::dom;
use yew::prelude::*;

use crate::args::Control;

/// A parameter with a few values, each with its label. The first is the default.
#[derive(PartialEq)]
pub(crate) struct Switch {
    pub(crate) name: &'static str,
    pub(crate) options: &'static [(&'static str, &'static str)],
}

pub(crate) const MODE: Switch = Switch {
    name: "mode",
    options: &[
        ("system", "System"),
        ("light", "Light"),
        ("dark", "Dark"),
        ("high-contrast", "High contrast"),
        ("dark-high-contrast", "Dark high contrast"),
    ],
};
pub(crate) const DIRECTION: Switch =
    Switch { name: "dir", options: &[("ltr", "Left to right"), ("rtl", "Right to left")] };
pub(crate) const BACKGROUND: Switch = Switch {
    name: "background",
    options: &[("page", "Page"), ("surface", "Surface"), ("grid", "Grid")],
};
pub(crate) const VIEWPORT: Switch = Switch {
    name: "viewport",
    options: &[("fill", "Fill"), ("phone", "Phone"), ("tablet", "Tablet"), ("desktop", "Desktop")],
};
pub(crate) const PANEL: Switch = Switch {
    name: "panel",
    options: &[
        ("controls", "Controls"),
        ("events", "Events"),
        ("interactions", "Interactions"),
        ("source", "Source"),
        ("accessibility", "Accessibility"),
    ],
};

pub(crate) const COMPARE: Switch = Switch {
    name: "compare",
    options: &[
        ("off", "One view"),
        ("modes", "Modes"),
        ("themes", "Themes"),
        ("directions", "Directions"),
    ],
};
pub(crate) const FORCE: Switch = Switch {
    name: "force",
    options: &[("none", "At rest"), ("hover", "Hover"), ("focus", "Focus"), ("pressed", "Pressed")],
};
pub(crate) const INSPECT: Switch = Switch {
    name: "inspect",
    options: &[("off", "No lines"), ("outlines", "Outlines"), ("measures", "Measures")],
};

/// The parameters that say what is shown.
pub(crate) const PLACES: [&str; 3] = ["story", "docs", "page"];
const ARG: &str = "arg.";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Address(Vec<(String, String)>);

impl Address {
    pub(crate) fn parse(query: &str) -> Self {
        let pairs = form_urlencoded::parse(query.trim_start_matches('?').as_bytes());
        pairs.fold(Self::default(), |address, (name, value)| {
            let names_a_mode =
                name == "theme" && MODE.options.iter().any(|&(mode, _)| mode == value);
            address.with(if names_a_mode { MODE.name } else { &name }, Some(&value))
        })
    }

    pub(crate) fn current() -> Self {
        let query = (!dom::is_server()).then(|| gloo::utils::window().location().search().ok());
        Self::parse(&query.flatten().unwrap_or_default())
    }

    /// Where a plain click on a link leads, if that is another place in the gallery.
    pub(crate) fn clicked(click: &MouseEvent) -> Option<Self> {
        let is_plain = !(click.default_prevented()
            || click.ctrl_key()
            || click.meta_key()
            || click.shift_key()
            || click.alt_key());
        let link = dom::closest(&dom::target(click)?, "a[href^='?']:not([target])")
            .filter(|_| is_plain)?;
        Some(Self::parse(&link.get_attribute("href")?)).filter(|address| !address.is_canvas())
    }

    pub(crate) fn href(&self) -> String {
        format!(
            "?{}",
            form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish()
        )
    }

    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    pub(crate) fn with(&self, name: &str, value: Option<&str>) -> Self {
        let mut pairs = self.0.clone();
        let at = pairs.iter().position(|(own, _)| own == name).unwrap_or(pairs.len());
        pairs.retain(|(own, _)| own != name);
        pairs.splice(at..at, value.map(|value| (name.into(), value.into())));
        Self(pairs)
    }

    /// Another place, with this address's switches wherever it has none of its own.
    pub(crate) fn then(&self, next: &Self) -> Self {
        let kept = self
            .without_args()
            .0
            .into_iter()
            .filter(|(name, _)| !PLACES.contains(&name.as_str()) && next.get(name).is_none());
        Self(next.0.iter().cloned().chain(kept).collect())
    }

    /// This address, with a story's settings wherever it has none of its own.
    pub(crate) fn or(&self, settings: &str) -> Self {
        let missing =
            Self::parse(settings).0.into_iter().filter(|(name, _)| self.get(name).is_none());
        Self(self.0.iter().cloned().chain(missing).collect())
    }

    /// The width and the height of a viewport such as `800x600`.
    pub(crate) fn free_size(&self) -> Option<[u16; 2]> {
        let (width, height) = self.get(VIEWPORT.name)?.split_once('x')?;
        Some([width.parse().ok()?, height.parse().ok()?]).filter(|size| !size.contains(&0))
    }

    pub(crate) fn is_canvas(&self) -> bool {
        self.get("view") == Some("canvas")
    }

    /// What the canvas needs of it.
    pub(crate) fn for_canvas(&self) -> Self {
        let plays = self.get("play").or((self.chosen(&PANEL) == "interactions").then_some("true"));
        ["search", PANEL.name, VIEWPORT.name]
            .iter()
            .fold(self.with("view", Some("canvas")).with("play", plays), |address, name| {
                address.with(name, None)
            })
    }

    pub(crate) fn chosen(&self, switch: &Switch) -> &'static str {
        let mut names = switch.options.iter().map(|&(name, _)| name);
        names.find(|&name| self.get(switch.name) == Some(name)).unwrap_or(switch.options[0].0)
    }

    pub(crate) fn mode(&self) -> ThemeMode {
        self.chosen(&MODE).parse().unwrap_or(ThemeMode::System)
    }

    pub(crate) fn args(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().filter_map(|(name, value)| Some((name.strip_prefix(ARG)?, value.as_str())))
    }

    /// A control's text: the one given if that will do, and otherwise its default.
    pub(crate) fn arg<'a>(&'a self, control: &'a Control) -> &'a str {
        let given = self
            .args()
            .find(|&(name, text)| name == control.name && control.kind.refusal(text).is_none());
        given.map_or(&control.default, |(_, text)| text)
    }

    pub(crate) fn with_arg(&self, control: &Control, text: &str) -> Self {
        self.with(&[ARG, control.name].concat(), Some(text).filter(|&text| text != control.default))
    }

    pub(crate) fn without_args(&self) -> Self {
        Self(self.0.iter().filter(|(name, _)| !name.starts_with(ARG)).cloned().collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_theme_parameter_can_name_a_mode() {
        let address = Address::parse("?story=tabs--basic&view=canvas&theme=dark&dir=rtl");
        assert_eq!(
            (address.mode(), address.is_canvas(), address.chosen(&DIRECTION)),
            (ThemeMode::Dark, true, "rtl")
        );
        assert_eq!(address.get("theme"), None);
    }

    #[test]
    fn another_place_keeps_the_switches_and_not_the_args() {
        let address = Address::parse("?story=a&arg.size=Large&mode=dark&dir=rtl");
        assert_eq!(
            address.then(&Address::parse("?docs=b&dir=ltr")).href(),
            "?docs=b&dir=ltr&mode=dark"
        );
    }

    #[test]
    fn any_text_stays_inside_its_parameter() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..500 {
            let text = String::from_iter(
                (0..6).filter_map(|_| random.choice("a&=#%+ ?ב😀<".chars().collect::<Vec<_>>())),
            );
            let address =
                Address::default().with("story", Some(&text)).with("arg.label", Some(&text));
            assert_eq!(Address::parse(&address.href()), address);
        }
    }
}
