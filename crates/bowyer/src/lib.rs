//! Accessible compound components for Yew, styled by design tokens.
//!
//! ```
//! use bowyer::prelude::*;
//! use yew::prelude::*;
//!
//! #[component]
//! fn App() -> Html {
//!     html! {
//!         <ThemeProvider page=true>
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
mod support;

// The components are filed under `components/`, and declared here so that their paths are short.
#[path = "components/accordion/mod.rs"]
pub mod accordion;
#[path = "components/alert/mod.rs"]
pub mod alert;
#[path = "components/avatar/mod.rs"]
pub mod avatar;
#[path = "components/badge/mod.rs"]
pub mod badge;
#[path = "components/breadcrumbs/mod.rs"]
pub mod breadcrumbs;
#[path = "components/button/mod.rs"]
pub mod button;
#[path = "components/calendar/mod.rs"]
pub mod calendar;
#[path = "components/card/mod.rs"]
pub mod card;
#[path = "components/choice/mod.rs"]
pub mod choice;
#[path = "components/collapsible/mod.rs"]
pub mod collapsible;
#[path = "components/combobox/mod.rs"]
pub mod combobox;
#[path = "components/command_palette/mod.rs"]
pub mod command_palette;
#[path = "components/confirm/mod.rs"]
pub mod confirm;
#[path = "components/data_table/mod.rs"]
pub mod data_table;
#[path = "components/date_picker/mod.rs"]
pub mod date_picker;
#[path = "components/description_list/mod.rs"]
pub mod description_list;
#[path = "components/dialog/mod.rs"]
pub mod dialog;
#[path = "components/drawer/mod.rs"]
pub mod drawer;
#[path = "components/empty_state/mod.rs"]
pub mod empty_state;
#[path = "components/field/mod.rs"]
pub mod field;
#[path = "components/file_input/mod.rs"]
pub mod file_input;
#[path = "components/form/mod.rs"]
pub mod form;
#[path = "components/gauge/mod.rs"]
pub mod gauge;
#[path = "components/grid/mod.rs"]
pub mod grid;
#[path = "components/input/mod.rs"]
pub mod input;
#[path = "components/listbox/mod.rs"]
pub mod listbox;
#[path = "components/menu/mod.rs"]
pub mod menu;
#[path = "components/nav/mod.rs"]
pub mod nav;
#[path = "components/number_input/mod.rs"]
pub mod number_input;
#[path = "components/pagination/mod.rs"]
pub mod pagination;
#[path = "components/popover/mod.rs"]
pub mod popover;
#[cfg(feature = "router")]
#[path = "components/routing.rs"]
pub mod routing;
#[path = "components/select/mod.rs"]
pub mod select;
#[path = "components/separator/mod.rs"]
pub mod separator;
#[path = "components/shell/mod.rs"]
pub mod shell;
#[path = "components/skeleton/mod.rs"]
pub mod skeleton;
#[path = "components/skip_link/mod.rs"]
pub mod skip_link;
#[path = "components/slider/mod.rs"]
pub mod slider;
#[path = "components/spinner/mod.rs"]
pub mod spinner;
#[path = "components/stack/mod.rs"]
pub mod stack;
#[path = "components/tabs/mod.rs"]
pub mod tabs;
#[path = "components/text/mod.rs"]
pub mod text;
#[path = "components/theme/mod.rs"]
pub mod theme;
#[path = "components/toast/mod.rs"]
pub mod toast;
#[path = "components/toggle/mod.rs"]
pub mod toggle;
#[path = "components/toolbar/mod.rs"]
pub mod toolbar;
#[path = "components/tooltip/mod.rs"]
pub mod tooltip;
#[path = "components/tree/mod.rs"]
pub mod tree;
#[path = "components/visually_hidden.rs"]
pub mod visually_hidden;
#[path = "components/words.rs"]
pub mod words;

#[cfg(feature = "ssr")]
pub mod server;

pub use bowyer_primitives as primitives;
pub use bowyer_tokens as tokens;
pub use support::intl::NumberFormat;
pub use support::option_prop::OptionProp;
pub use support::options::{Activation, HeadingLevel, Size, Tone};
pub use support::overlay::{OverlayHandle, OverlayProps};
pub use support::styles::STYLESHEET;

/// The components, their hooks and the types that their props take. Nothing here clashes with `yew::prelude`.
pub mod prelude {
    pub use crate::accordion::*;
    pub use crate::alert::*;
    pub use crate::avatar::*;
    pub use crate::badge::*;
    pub use crate::breadcrumbs::*;
    pub use crate::button::*;
    pub use crate::calendar::*;
    pub use crate::card::*;
    pub use crate::choice::*;
    pub use crate::collapsible::*;
    pub use crate::combobox::*;
    pub use crate::command_palette::*;
    pub use crate::confirm::*;
    pub use crate::data_table::*;
    pub use crate::date_picker::*;
    pub use crate::description_list::*;
    pub use crate::dialog::*;
    pub use crate::drawer::*;
    pub use crate::empty_state::*;
    pub use crate::field::*;
    pub use crate::file_input::*;
    pub use crate::form::*;
    pub use crate::gauge::*;
    pub use crate::grid::*;
    pub use crate::input::*;
    pub use crate::listbox::*;
    pub use crate::menu::*;
    pub use crate::nav::*;
    pub use crate::number_input::*;
    pub use crate::pagination::*;
    pub use crate::popover::*;
    pub use crate::primitives::layer::{Align, Side};
    pub use crate::primitives::{
        AnyElement, Aria, AsyncCallback, Attrs, Change, Orientation, Part, Politeness, Reason,
        Render, Role, Sort, Transition, Value, ValueChange, ValueProp, ValuesChange, use_announcer,
        use_reduced_motion, use_removal_focus, use_route_focus, value_enum,
    };
    #[cfg(feature = "router")]
    pub use crate::routing::*;
    pub use crate::select::*;
    pub use crate::separator::*;
    pub use crate::shell::*;
    pub use crate::skeleton::*;
    pub use crate::skip_link::*;
    pub use crate::slider::*;
    pub use crate::spinner::*;
    pub use crate::stack::*;
    pub use crate::tabs::*;
    pub use crate::text::*;
    pub use crate::theme::*;
    pub use crate::toast::*;
    pub use crate::toggle::*;
    pub use crate::tokens::{Theme, token};
    pub use crate::toolbar::*;
    pub use crate::tooltip::*;
    pub use crate::tree::*;
    pub use crate::visually_hidden::*;
    pub use crate::words::*;
    pub use crate::{
        Activation, HeadingLevel, NumberFormat, OptionProp, OverlayHandle, Size, Tone,
    };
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
        async_search = "docs/async-search.md"
        button = "docs/button.md"
        collections = "docs/collections.md"
        disclosure = "docs/disclosure.md"
        display = "docs/display.md"
        frame = "docs/frame.md"
        languages = "docs/languages.md"
        forms = "docs/forms.md"
        getting_started = "docs/getting-started.md"
        menus = "docs/menus.md"
        overlays = "docs/overlays.md"
        own_styles = "docs/own-styles.md"
        row_dialogs = "docs/row-dialogs.md"
        page_structure = "docs/page-structure.md"
        primitives = "docs/primitives.md"
        styling = "docs/styling.md"
        tables = "docs/tables.md"
        tabs = "docs/tabs.md"
        tabs_more = "docs/tabs-more.md"
        theming = "docs/theming.md"
        values = "docs/values.md"
    }

    #[cfg(feature = "router")]
    pages! { routing = "docs/routing.md" }

    #[cfg(feature = "serde")]
    pages! { typed_forms = "docs/typed-forms.md" tutorial = "docs/tutorial.md" }

    #[cfg(feature = "ssr")]
    pages! { server_rendering = "docs/server-rendering.md" }
}
