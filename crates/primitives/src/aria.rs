use yew::AttrValue;
use yew::html::IntoPropValue;

use crate::Role;

/// A role and ARIA attributes, typed. It converts to [`Attrs`](crate::Attrs), so it can be passed
/// as any part's `attrs`. Each method also takes `None`, which sets nothing.
///
/// ```
/// use bowyer_primitives::{Aria, Attrs, Role, Tristate};
///
/// let attrs = Attrs::from(Aria::role(Role::Checkbox).checked(Tristate::Mixed).label("All"));
/// assert_eq!(attrs.get("aria-checked").unwrap(), "mixed");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Aria(Vec<(&'static str, AttrValue)>);

impl Aria {
    /// Attributes for an element that keeps its own role.
    pub fn new() -> Self {
        Self::default()
    }

    /// Attributes that start with a role.
    #[inline(always)]
    pub fn role(role: Role) -> Self {
        Self::new().set("role", Some(role.name().into()))
    }

    /// Sets `aria-checked`, from a `bool` or a [`Tristate`].
    pub fn checked(self, state: impl Into<Tristate>) -> Self {
        self.set("aria-checked", Some(state.into().name().into()))
    }

    /// Sets `aria-pressed`, from a `bool` or a [`Tristate`].
    pub fn pressed(self, state: impl Into<Tristate>) -> Self {
        self.set("aria-pressed", Some(state.into().name().into()))
    }

    fn set(mut self, name: &'static str, value: Option<AttrValue>) -> Self {
        self.0.extend(value.map(|value| (name, value)));
        self
    }

    pub(crate) fn into_attributes(self) -> impl Iterator<Item = (&'static str, AttrValue)> {
        self.0.into_iter()
    }
}

macro_rules! attributes {
    ($kind:ty, |$value:ident| $text:expr; $($method:ident = $name:literal)*) => {
        impl Aria {$(
            #[doc = concat!("Sets `aria-", $name, "`.")]
            pub fn $method(self, value: impl IntoPropValue<Option<$kind>>) -> Self {
                let text = value.into_prop_value().map(|$value| $text.into());
                self.set(concat!("aria-", $name), text)
            }
        )*}
    };
}

attributes!(AttrValue, |text| text;
    active_descendant="activedescendant" controls="controls" described_by="describedby"
    description="description" details="details" error_message="errormessage"
    key_shortcuts="keyshortcuts" label="label" labelled_by="labelledby" owns="owns"
    placeholder="placeholder" role_description="roledescription" value_text="valuetext");
attributes!(bool, |state| Tristate::from(state).name();
    atomic="atomic" busy="busy" disabled="disabled" expanded="expanded" hidden="hidden"
    invalid="invalid" modal="modal" multiline="multiline" multiselectable="multiselectable"
    readonly="readonly" required="required" selected="selected");
attributes!(usize, |count| count.to_string();
    col_count="colcount" col_index="colindex" col_span="colspan" level="level"
    pos_in_set="posinset" row_count="rowcount" row_index="rowindex" row_span="rowspan"
    set_size="setsize");
attributes!(f64, |number| number.to_string();
    value_max="valuemax" value_min="valuemin" value_now="valuenow");
attributes!(Autocomplete, |word| word.name(); autocomplete="autocomplete");
attributes!(Current, |word| word.name(); current="current");
attributes!(Orientation, |word| word.name(); orientation="orientation");
attributes!(Politeness, |word| word.name(); live="live");
attributes!(Popup, |word| word.name(); has_popup="haspopup");
attributes!(Sort, |word| word.name(); sort="sort");

macro_rules! words {
    ($($(#[$meta:meta])* pub enum $kind:ident { $($variant:ident = $name:literal),* })*) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $kind {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl $kind {
            /// The value of the attribute.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    )*};
}

words! {
    /// How a text field offers completions.
    pub enum Autocomplete { None = "none", Inline = "inline", List = "list", Both = "both" }
    /// What an item is the current one of.
    pub enum Current { True = "true", Page = "page", Step = "step", Location = "location", Date = "date", Time = "time" }
    /// Which way a widget's items run.
    pub enum Orientation { Horizontal = "horizontal", Vertical = "vertical" }
    /// Whether a message waits for a screen reader to finish speaking, or interrupts it.
    pub enum Politeness { Polite = "polite", Assertive = "assertive" }
    /// What a control opens.
    pub enum Popup { Menu = "menu", Listbox = "listbox", Tree = "tree", Grid = "grid", Dialog = "dialog" }
    /// How a column is sorted.
    pub enum Sort { Ascending = "ascending", Descending = "descending" }
    /// On, off, or some of each.
    pub enum Tristate { False = "false", True = "true", Mixed = "mixed" }
}

impl From<bool> for Tristate {
    fn from(on: bool) -> Self {
        if on { Self::True } else { Self::False }
    }
}
