//! All of the gallery's state, as it stands in the URL.

use bowyer::prelude::ThemeMode;
use yew::prelude::*;
use yew_hooks::use_event_with_window;

/// Each mode's name in the URL, and its label. The first is the default.
pub(crate) const MODES: &[(&str, &str, ThemeMode)] = &[
    ("system", "System", ThemeMode::System),
    ("light", "Light", ThemeMode::Light),
    ("dark", "Dark", ThemeMode::Dark),
    ("high-contrast", "High contrast", ThemeMode::HighContrast),
];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Address {
    pub(crate) story: Option<String>,
    pub(crate) canvas_only: bool,
    /// One of the gallery's themes. In the URL, `theme` can name a mode instead.
    pub(crate) theme: Option<String>,
    pub(crate) mode: Option<&'static str>,
    pub(crate) rtl: bool,
}

impl Address {
    fn parse(query: &str) -> Self {
        let mut address = Self::default();
        for (name, value) in form_urlencoded::parse(query.trim_start_matches('?').as_bytes()) {
            let mode = MODES.iter().map(|&(name, ..)| name).find(|&name| name == value);
            match &*name {
                "story" => address.story = Some(value.into()),
                "view" => address.canvas_only = value == "canvas",
                "theme" | "mode" if mode.is_some() => address.mode = mode,
                "theme" => address.theme = Some(value.into()),
                "dir" => address.rtl = value == "rtl",
                _ => {}
            }
        }
        address
    }

    pub(crate) fn href(&self) -> String {
        let pairs = [
            ("story", self.story.as_deref()),
            ("view", self.canvas_only.then_some("canvas")),
            ("theme", self.theme.as_deref().or(self.mode)),
            ("mode", self.mode.filter(|_| self.theme.is_some())),
            ("dir", self.rtl.then_some("rtl")),
        ];
        let given = pairs.into_iter().filter_map(|(name, value)| Some((name, value?)));
        format!("?{}", form_urlencoded::Serializer::new(String::new()).extend_pairs(given).finish())
    }

    pub(crate) fn mode(&self) -> ThemeMode {
        MODES
            .iter()
            .find(|(name, ..)| self.mode == Some(name))
            .map_or(ThemeMode::System, |&(.., mode)| mode)
    }

    fn current() -> Self {
        Self::parse(&gloo::utils::window().location().search().unwrap_or_default())
    }
}

/// The address, and a callback that goes to another.
#[hook]
pub(crate) fn use_address() -> (Address, Callback<Address>) {
    let address = use_state_eq(Address::current);
    let setter = address.setter();
    use_event_with_window("popstate", move |_: Event| setter.set(Address::current()));
    let go = use_callback(address.setter(), |next: Address, setter| {
        if next != Address::current() {
            let _ = gloo::utils::history().push_state_with_url(
                &wasm_bindgen::JsValue::NULL,
                "",
                Some(&next.href()),
            );
        }
        setter.set(next);
    });
    ((*address).clone(), go)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_documented_parameters_are_read_and_written() {
        let query = "?story=tabs--basic&view=canvas&theme=dark&dir=rtl";
        let address = Address::parse(query);
        assert_eq!(
            (address.mode(), address.canvas_only, address.rtl),
            (ThemeMode::Dark, true, true)
        );
        assert_eq!(address.href(), query);
    }

    #[test]
    fn any_text_stays_inside_its_parameter() {
        let address = Address { story: Some("a&view=canvas#%ב".into()), ..Address::default() };
        assert_eq!(Address::parse(&address.href()), address);
    }
}
