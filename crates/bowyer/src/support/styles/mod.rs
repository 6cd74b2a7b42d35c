//! The components' style sheets, which the build script makes from the `.css` files.

#[cfg_attr(not(feature = "styles"), path = "unstyled.rs")]
mod mount;

pub(crate) use mount::{use_sheet, use_sheets_at};

/// One component's CSS.
pub(crate) struct Sheet(#[cfg_attr(not(feature = "styles"), expect(dead_code))] &'static str);

/// The tokens and every component's styles, as one sheet.
///
/// An app built without the `styles` feature looks the same if it links this before its own sheets.
pub const STYLESHEET: &str = include_str!(concat!(env!("OUT_DIR"), "/bowyer.css"));

pub(crate) mod sheets {
    use super::Sheet;

    include!(concat!(env!("OUT_DIR"), "/sheets.rs"));
}

#[cfg(test)]
mod tests {
    use bowyer_tokens::{CATALOGUE, Tier};

    use super::STYLESHEET;

    /// The part of a selector list that has weight.
    fn outside_where(selectors: &str) -> String {
        let (mut kept, mut depth) = (String::new(), 0);
        for letter in selectors.replace(":where(", "(").chars() {
            depth += i32::from(letter == '(');
            if depth == 0 {
                kept.push(letter);
            }
            depth -= i32::from(letter == ')');
        }
        kept
    }

    #[test]
    fn no_rule_outweighs_one_class() {
        let heads = STYLESHEET.split('{').filter_map(|before| before.rsplit(['}', ';']).next());
        for head in heads.map(str::trim).filter(|head| !head.starts_with('@')) {
            for selector in outside_where(head).split(',') {
                let element = selector.split("::").next().unwrap().trim();
                let weighty = element.matches(['.', '[', ':', '#']).count();
                assert!(weighty <= 1 && !element.contains('#'), "{head}");
            }
        }
    }

    #[test]
    fn components_take_every_colour_from_a_token() {
        let components = STYLESHEET.strip_prefix(&bowyer_tokens::base_css()).unwrap();
        for literal in ["#", "rgb(", "hsl(", "oklch("] {
            assert!(!components.contains(literal), "{literal}");
        }
    }

    /// An app with stylist's default features parses every sheet again in a debug build, and panics if it cannot.
    #[test]
    fn stylist_can_parse_every_sheet() {
        let constants = include_str!(concat!(env!("OUT_DIR"), "/sheets.rs"));
        for line in constants.lines() {
            let css =
                line.split_once("(\"").unwrap().1.trim_end_matches("\");").replace("\\\"", "\"");
            assert!(
                (css + "@media not all { :root { all: unset; } }")
                    .parse::<stylist::ast::Sheet>()
                    .is_ok(),
                "{line}"
            );
        }
    }

    #[test]
    fn every_component_token_is_used() {
        for token in CATALOGUE.iter().filter(|token| token.tier == Tier::Component) {
            assert!(STYLESHEET.contains(&format!("var({},", token.variable)), "{}", token.path);
        }
    }
}
