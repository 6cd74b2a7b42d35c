//! Numbers and strings that do not say what they stand for.

use bowyer_tokens::{Mode, Theme};

use super::Scope;
use crate::merge::is_within;
use crate::read::{Json, Node};
use crate::report::Problem;
use crate::types::{BareType, Type};
use crate::value::{Data, Value, print};

impl Scope<'_> {
    /// A value and its type, after what the user has said of its group.
    pub(super) fn as_said(&self, written: &Node, declared: Option<Type>) -> (Node, Option<Type>) {
        let said = self.settings.bare_types.iter();
        let said = said.filter(|(group, _)| is_within(&self.token.definition.path, group));
        let is_bare = matches!(declared, None | Some(Type::Number | Type::Text));
        let number = written.number().or_else(|| written.text()?.trim().parse().ok());
        let is_alias = written.text().and_then(crate::reference::whole_alias).is_some();
        let aliases_a_number = is_alias
            && self.token.uses.iter().all(|&used| {
                self.tokens[used].value.as_ref().is_some_and(|value| value.kind == Type::Number)
            });
        let bare = said.max_by_key(|(group, _)| group.len()).map(|&(_, bare)| bare);
        match (bare.filter(|_| is_bare), number) {
            (Some(BareType::Rem), Some(number)) => {
                (written.with(Json::Text(format!("{number}rem").into())), Some(Type::Dimension))
            }
            (Some(BareType::Font), None) if written.text().is_some() => {
                (written.clone(), Some(Type::FontFamily))
            }
            (Some(BareType::Font), _) => (written.clone(), declared),
            (Some(bare), Some(_)) => (written.clone(), Some(bare.into())),
            (Some(BareType::Weight), None) if written.text().is_some() => {
                (written.clone(), Some(Type::FontWeight))
            }
            (Some(BareType::Px), None) if aliases_a_number => {
                (written.clone(), Some(Type::Dimension))
            }
            (Some(BareType::Ms), None) if aliases_a_number => {
                (written.clone(), Some(Type::Duration))
            }
            // Its target's type is the true one.
            (Some(_), None) if is_alias => (written.clone(), None),
            _ => (written.clone(), declared),
        }
    }

    /// Refuses a bare number for one of Bowyer's tokens that cannot be meant as px or ms.
    pub(super) fn check_bare_override(&self, value: &Value, written: &Node) -> Result<(), Problem> {
        let (Some(ours), Data::Amount { number, unit, bare: true }) =
            (self.token.ours, &value.data)
        else {
            return Ok(());
        };
        let theme = Theme::new();
        let in_rem = theme.resolve_variable(ours.variable, Mode::Light).strip_suffix("rem");
        let usual_rem = in_rem.and_then(|rem| rem.parse::<f64>().ok());
        let meant = match &**unit {
            _ if *number == 0.0 => None,
            "ms" if *number < 10.0 => Some("seconds"),
            "px" if ours.path.contains("line-height") && *number <= 4.0 => Some("a ratio"),
            "px" if ours.path.starts_with("font.size") && *number < 6.0 => Some("rem"),
            "px" if usual_rem.is_some_and(|usual| (0.0..=2.0 * usual).contains(number)) => {
                Some("rem")
            }
            "px" if ours.path.contains("radius") && *number < 1.0 => Some("rem"),
            _ => None,
        };
        let Some(meant) = meant else { return Ok(()) };
        let what = format!("would be {}{unit}, but the number looks like {meant}", print(*number));
        let help =
            "write its unit, or give the file with `--source` if the name is Bowyer's by chance";
        Err(self.error(written, &what).help(help.to_owned()))
    }
}
