//! Accessible compound components for Yew, styled by design tokens.
//!
//! ```
//! use bowyer::prelude::*;
//! use yew::prelude::*;
//!
//! #[component]
//! fn App() -> Html {
//!     html! {
//!         <ThemeProvider>
//!             <Tabs default_value="overview">
//!                 <TabList aria_label="Project">
//!                     <Tab value="overview">{ "Overview" }</Tab>
//!                     <Tab value="settings">{ "Settings" }</Tab>
//!                     <TabIndicator />
//!                 </TabList>
//!                 <TabPanel value="overview">{ "All is well." }</TabPanel>
//!                 <TabPanel value="settings">
//!                     <Button variant={ButtonVariant::Danger}>{ "Delete" }</Button>
//!                 </TabPanel>
//!             </Tabs>
//!         </ThemeProvider>
//!     }
//! }
//! ```
//!
//! Every part takes `class`, `id`, `node_ref` and [`attrs`](primitives::Attrs). State follows one
//! rule: `default_value` is uncontrolled, `value` is controlled, and `onchange` reports.

#[macro_use]
mod part;

pub mod button;
mod icon;
#[cfg(feature = "ssr")]
pub mod server;
mod size;
pub mod spinner;
mod styles;
pub mod tabs;
pub mod theme;

pub use bowyer_primitives as primitives;
pub use bowyer_tokens as tokens;
pub use size::Size;
pub use styles::STYLESHEET;

/// The components and the types that their props take. Nothing here clashes with `yew::prelude`.
pub mod prelude {
    pub use crate::Size;
    pub use crate::button::*;
    pub use crate::primitives::{
        AnyElement, Aria, Attrs, Change, Part, Reason, Render, Role, Transition, Value, ValueProp,
        value_enum,
    };
    pub use crate::spinner::*;
    pub use crate::tabs::*;
    pub use crate::theme::*;
    pub use crate::tokens::{Theme, token};
}

/// Compiles the manual's examples as tests.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident = $path:literal)*) => {$(
            #[doc = include_str!(concat!("../../../", $path))]
            mod $name {}
        )*};
    }

    pages! {
        readme = "README.md"
        button = "docs/button.md"
        styling = "docs/styling.md"
        tabs = "docs/tabs.md"
        tabs_more = "docs/tabs-more.md"
        theming = "docs/theming.md"
    }

    #[cfg(feature = "ssr")]
    pages! { server_rendering = "docs/server-rendering.md" }
}
