//! The browser's `Intl`, which knows the locales at no cost in download. A server has none.

use std::cell::RefCell;

use bowyer_primitives::dom;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use yew::AttrValue;

/// What kind of number is shown.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum NumberFormat {
    /// Such as 1,234.5.
    #[default]
    Decimal,
    /// With no marks between thousands, as for a year or a port.
    Ungrouped,
    /// The value 0.25 is shown and typed as 25%.
    Percent,
    /// Money, by its code, such as `EUR`.
    Currency(AttrValue),
    /// One of the units that browsers know, such as `kilogram`.
    Unit(AttrValue),
}

impl NumberFormat {
    /// A number as a locale writes it, with up to three decimal places. With `None`, the locale is the browser's.
    pub fn format(&self, number: f64, locale: Option<&str>) -> String {
        let intl = self.formatter(&locale.map(|locale| locale.to_owned().into()), 3);
        intl.map_or_else(|| number.to_string(), |intl| intl.format(number))
    }

    pub(crate) fn formatter(&self, locale: &Option<AttrValue>, decimals: u8) -> Option<Intl> {
        if dom::is_server() {
            return None;
        }
        let style =
            |name: &'static str, kind: &str| vec![("style", name.into()), (name, kind.into())];
        let mut options = match self {
            Self::Decimal => Vec::new(),
            Self::Ungrouped => vec![("useGrouping", false.into())],
            Self::Percent => vec![("style", "percent".into())],
            Self::Currency(code) => style("currency", code),
            Self::Unit(unit) => style("unit", unit),
        };
        options.push(("maximumFractionDigits", decimals.min(20).into()));
        Intl::new("NumberFormat", locale, &options)
    }
}

pub(crate) fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into()).ok().filter(|value| !value.is_undefined())
}

pub(crate) fn call(object: &JsValue, method: &str, argument: &JsValue) -> Option<JsValue> {
    property(object, method)?.unchecked_into::<Function>().call1(object, argument).ok()
}

#[derive(Clone)]
pub(crate) struct Intl(pub(crate) JsValue);

thread_local! {
    static RECENT: RefCell<Vec<(String, Intl)>> = const { RefCell::new(Vec::new()) };
}

impl Intl {
    /// A locale that is no language tag gives way to the browser's own.
    pub(crate) fn new(
        kind: &str,
        locale: &Option<AttrValue>,
        options: &[(&str, JsValue)],
    ) -> Option<Self> {
        if dom::is_server() {
            return None;
        }
        // Making one takes long enough to show when each cell of a table does.
        let key = [
            kind,
            locale.as_deref().unwrap_or_default(),
            &js_sys::JSON::stringify(&dom::object(options)).ok()?.as_string()?,
        ]
        .join(" ");
        if let Some(known) =
            RECENT.with_borrow(|recent| recent.iter().find(|(own, _)| *own == key).cloned())
        {
            return Some(known.1);
        }
        let class: Function =
            property(&property(&js_sys::global(), "Intl")?, kind)?.unchecked_into();
        let make = |locale: JsValue| {
            Reflect::construct(&class, &Array::of2(&locale, &dom::object(options))).ok()
        };
        let made = make(locale.as_deref().map(|tag| tag.replace('_', "-")).into());
        if made.is_none() {
            dom::report(
                &["Intl.", kind, " refuses the locale, the currency or the unit that it was given"]
                    .concat(),
            );
        }
        let made = Self(made.or_else(|| make(JsValue::UNDEFINED))?);
        RECENT.with_borrow_mut(|recent| {
            recent.truncate(31);
            recent.insert(0, (key, made.clone()));
        });
        Some(made)
    }

    pub(crate) fn format(&self, number: f64) -> String {
        call(&self.0, "format", &number.into())
            .and_then(|text| text.as_string())
            .unwrap_or_default()
    }

    /// The kind and the text of each piece.
    pub(crate) fn parts(&self, number: f64) -> Vec<(String, String)> {
        let text = |part: &JsValue, name: &str| property(part, name)?.as_string();
        let parts = call(&self.0, "formatToParts", &number.into())
            .map(|parts| Array::from(&parts))
            .unwrap_or_default();
        parts.iter().filter_map(|part| text(&part, "type").zip(text(&part, "value"))).collect()
    }
}

/// The zeros of the scripts that browsers write numbers in. The other nine digits follow each.
const ZEROS: &str = "0\u{660}\u{6f0}\u{7c0}\u{966}\u{9e6}\u{a66}\u{ae6}\u{b66}\u{be6}\u{c66}\u{ce6}\u{d66}\u{e50}\u{ed0}\u{f20}\u{1040}\u{17e0}\u{1810}\u{1c50}\u{ff10}\u{11136}\u{1e950}";

/// Text with the digits of any script as 0 to 9, and without the unseen marks that set its direction.
pub(crate) fn plain_digits(text: &str) -> String {
    let plain = |letter: char| {
        let digit = ZEROS
            .chars()
            .find_map(|zero| char::from_digit(u32::from(letter).checked_sub(zero.into())?, 10));
        let chinese = || {
            char::from_digit(
                "〇一二三四五六七八九".chars().position(|own| own == letter)? as u32,
                10,
            )
        };
        digit.or_else(chinese).unwrap_or(letter)
    };
    let is_mark = |letter: &char| matches!(letter, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().filter(|letter| !is_mark(letter)).map(plain).collect()
}
