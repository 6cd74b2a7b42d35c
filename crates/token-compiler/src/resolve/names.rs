//! Two sets of names that never merge: the theme's, which lie on Bowyer's, and the team's.

use std::rc::Rc;
use std::sync::LazyLock;

use bowyer_tokens::{CATALOGUE, TokenInfo};

use crate::maps::HashMap;
use crate::merge::{Merged, Target};
use crate::read::{Definition, Origin};

/// Starts an alias that means Bowyer's token, where the team has one of the same name.
pub(crate) const OURS: &str = "bw.";

static BY_PATH: LazyLock<HashMap<&str, &TokenInfo>> =
    LazyLock::new(|| CATALOGUE.iter().map(|token| (token.path, token)).collect());

/// A token in whichever combination of contexts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    pub(crate) is_team: bool,
    pub(crate) path: Rc<str>,
}

impl Key {
    pub(crate) fn of(definition: &Definition) -> Self {
        Self { is_team: definition.at.origin == Origin::Team, path: definition.path.clone() }
    }
}

/// Tokens are numbered through both, the theme's first.
pub(crate) struct Names {
    pub(crate) theme: Merged,
    pub(crate) team: Merged,
    pub(crate) has_bowyer: bool,
}

impl Names {
    pub(crate) fn definitions(&self) -> impl Iterator<Item = &Rc<Definition>> {
        self.theme.tokens.values().chain(self.team.tokens.values())
    }

    /// The set that a token belongs to.
    pub(crate) fn around(&self, definition: &Definition) -> &Merged {
        if definition.at.origin == Origin::Team { &self.team } else { &self.theme }
    }

    pub(crate) fn index_of(&self, key: &Key) -> Option<usize> {
        match key.is_team {
            true => Some(self.theme.tokens.len() + self.team.tokens.get_index_of(&key.path)?),
            false => self.theme.tokens.get_index_of(&key.path),
        }
    }

    pub(crate) fn definition(&self, index: usize) -> &Rc<Definition> {
        match index.checked_sub(self.theme.tokens.len()) {
            Some(index) => &self.team.tokens[index],
            None => &self.theme.tokens[index],
        }
    }

    /// Bowyer's token that a definition is, or overrides.
    pub(crate) fn ours(&self, definition: &Definition) -> Option<&'static TokenInfo> {
        let can_be = self.has_bowyer && definition.at.origin != Origin::Team;
        BY_PATH.get(&*definition.path).copied().filter(|_| can_be)
    }

    /// Where a name leads when a file of this origin writes it. A theme looks among its own
    /// tokens, then the team's, then Bowyer's. The other two see only their own.
    pub(crate) fn find<'a>(&self, name: &'a str, from: Origin) -> Option<Target<'a>> {
        let in_team = || {
            let target = self.team.find(name)?;
            Some(Target { token: self.theme.tokens.len() + target.token, ..target })
        };
        match from {
            Origin::Team => in_team(),
            Origin::BuiltIn => self.theme.find(name),
            Origin::Given => match self.theme.find(name) {
                Some(own) if self.team.tokens.is_empty() => Some(own),
                Some(own) if self.ours(self.definition(own.token)).is_none() => Some(own),
                // `font.body.size` of the team's, and no part of our `font.body`.
                Some(ours) => in_team()
                    .filter(|team| team.part.is_none() || ours.part.is_some())
                    .or(Some(ours)),
                None => in_team().or_else(|| {
                    let target = self.theme.find(name.strip_prefix(OURS)?)?;
                    self.ours(self.definition(target.token)).map(|_| target)
                }),
            },
        }
    }

    /// The token of exactly this name.
    pub(crate) fn whole(&self, name: &str, from: Origin) -> Option<&Rc<Definition>> {
        let target = self.find(name, from).filter(|target| target.part.is_none())?;
        Some(self.definition(target.token))
    }
}
