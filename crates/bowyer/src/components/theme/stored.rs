use std::ops::Deref;

use bowyer_primitives::{ValueChange, dom, use_stored};
use yew::prelude::*;

use super::ThemeMode;

const KEY: &str = "bowyer.mode";

/// JavaScript for a `<script>` in the page's head, which shows the stored mode before any wasm has loaded.
pub const STORED_MODE_SCRIPT: &str = include_str!("stored.js");

/// The user's choice of mode, from [`use_stored_mode`]. It dereferences to a [`ThemeMode`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UseStoredModeHandle(ThemeMode);

impl UseStoredModeHandle {
    /// Chooses a mode, for every user of the hook in every tab.
    pub fn set(&self, mode: ThemeMode) {
        dom::store(KEY, mode.name());
    }

    /// For the `onchange` of a `Select`, a `RadioGroup` or the like whose values are modes.
    pub fn onchange(&self) -> Callback<ValueChange> {
        let this = *self;
        Callback::from(move |change: ValueChange| {
            if let Some(Ok(mode)) = change.value.map(ThemeMode::try_from) {
                this.set(mode);
            }
        })
    }
}

impl Deref for UseStoredModeHandle {
    type Target = ThemeMode;

    fn deref(&self) -> &ThemeMode {
        &self.0
    }
}

/// The mode that the user chose, or the system's until they have. Local storage keeps it as
/// `bowyer.mode`. Where the browser refuses that, it lasts as long as the page.
///
/// The app's first paint is in that mode. [`STORED_MODE_SCRIPT`] covers the time before it.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// #[component]
/// fn App() -> Html {
///     let mode = use_stored_mode();
///     html! {
///         <ThemeProvider page=true mode={*mode}>
///             <Select aria_label="Appearance" value={*mode} onchange={mode.onchange()}>
///                 <ListOption value={ThemeMode::System}>{ "System" }</ListOption>
///                 <ListOption value={ThemeMode::Light}>{ "Light" }</ListOption>
///                 <ListOption value={ThemeMode::Dark}>{ "Dark" }</ListOption>
///             </Select>
///         </ThemeProvider>
///     }
/// }
/// ```
#[hook]
pub fn use_stored_mode() -> UseStoredModeHandle {
    let stored = use_stored(KEY).and_then(|text| text.parse().ok());
    UseStoredModeHandle(stored.unwrap_or(ThemeMode::System))
}
