//! Works out every token of one combination of contexts, each after those that it uses.

use std::rc::Rc;

use bowyer_tokens::{Mode, Tier, TokenInfo};

use crate::diagnostic::{Problem, Report, suggest};
use crate::eval::{self, Scope};
use crate::merge::Merged;
use crate::read::{Definition, Node};
use crate::reference::{self, Piece};
use crate::value::{Value, kebab};
use crate::{check, limits};

pub(crate) struct Token {
    pub(crate) definition: Rc<Definition>,
    pub(crate) variable: String,
    /// Set if it is one of Bowyer's tokens, overridden or not.
    pub(crate) ours: Option<&'static TokenInfo>,
    /// Whether it comes from the user's files.
    pub(crate) is_given: bool,
    pub(crate) uses: Vec<usize>,
    /// `None` after an error in it or in what it uses.
    pub(crate) value: Option<Value>,
}

impl Token {
    /// How a sheet refers to it. Bowyer leaves its component tokens undeclared.
    pub(crate) fn reference(&self) -> String {
        match self.ours.filter(|ours| ours.tier == Tier::Component) {
            Some(ours) => format!("var({}, {})", self.variable, ours.value(Mode::Light)),
            None => format!("var({})", self.variable),
        }
    }
}

pub(crate) struct Naming<'a> {
    pub(crate) prefix: &'a str,
    /// Bowyer's tokens by path. Empty for a set on its own.
    pub(crate) ours: &'a std::collections::HashMap<&'static str, &'static TokenInfo>,
    pub(crate) first_given_file: u32,
}

impl Naming<'_> {
    fn token(&self, definition: &Rc<Definition>) -> Token {
        let ours = self.ours.get(&*definition.path).copied();
        let variable = ours.map(|ours| ours.variable.into()).unwrap_or_else(|| {
            let words = std::iter::once(self.prefix)
                .chain(definition.names.iter().map(|name| &**name).filter(|&name| name != "$root"));
            let name = Vec::from_iter(words.map(kebab).filter(|word| !word.is_empty())).join("-");
            format!("--{}", if name.is_empty() { "_" } else { &name })
        });
        // What `$extends` copies from Bowyer's tokens is the user's.
        let is_given = definition.at.file >= self.first_given_file || ours.is_none();
        Token {
            definition: definition.clone(),
            variable,
            ours,
            is_given,
            uses: Vec::new(),
            value: None,
        }
    }
}

pub(crate) struct Resolution {
    pub(crate) merged: Merged,
    /// In step with `merged.tokens`.
    pub(crate) tokens: Vec<Token>,
}

impl Resolution {
    pub(crate) fn new(
        merged: Merged,
        naming: &Naming<'_>,
        budget: &mut usize,
        report: &mut Report,
    ) -> Self {
        let mut tokens: Vec<Token> =
            merged.tokens.values().map(|definition| naming.token(definition)).collect();
        let mut written = Vec::with_capacity(tokens.len());
        for token in &mut tokens {
            let value = eval::without_pointers(&token.definition.value, &merged, budget)
                .map_err(|problem| report.add(problem))
                .ok();
            let uses =
                value.as_ref().and_then(|value| uses(&token.definition, value, &merged, report));
            written.push(value.filter(|_| uses.is_some()));
            token.uses = uses.unwrap_or_default();
        }

        for index in order(&tokens, report) {
            let token = &tokens[index];
            let Some(written) = written[index]
                .as_ref()
                .filter(|_| token.uses.iter().all(|&used| tokens[used].value.is_some()))
            else {
                continue;
            };
            if *budget == 0 {
                let limit = limits::EXPANDED_BYTES >> 20;
                report.add(Problem::error(
                    None,
                    format!(
                        "the aliases and `$extends` expand to too much: the limit is {limit} MB"
                    ),
                ));
                break;
            }
            let mut scope = Scope {
                merged: &merged,
                tokens: &tokens,
                report,
                token,
                room: limits::VALUE_BYTES,
            };
            let value = scope.token_value(written).map_err(|problem| report.add(problem)).ok();
            *budget = budget
                .saturating_sub(value.as_ref().map_or(limits::VALUE_BYTES / 64, Value::weight));
            if let Some(value) = value.as_ref().filter(|_| report.strict && token.is_given) {
                check::conformance(token, written, value, &merged, report);
            }
            tokens[index].value = value;
        }
        Self { merged, tokens }
    }

    pub(crate) fn get(&self, path: &str) -> Option<&Token> {
        self.tokens.get(self.merged.tokens.get_index_of(path)?)
    }

    /// Whether the user's tokens override or use any of Bowyer's.
    pub(crate) fn touches_bowyer(&self) -> bool {
        let is_ours = |token: &Token| token.ours.is_some();
        self.tokens.iter().any(|token| {
            token.is_given
                && (is_ours(token) || token.uses.iter().any(|&used| is_ours(&self.tokens[used])))
        })
    }
}

/// The tokens that a value refers to, unless one of them is missing.
fn uses(
    definition: &Definition,
    value: &Node,
    merged: &Merged,
    report: &mut Report,
) -> Option<Vec<usize>> {
    let (mut found, mut complete) = (Vec::new(), true);
    for root in std::iter::once(value).chain(eval::adjustments(&definition.node)) {
        root.walk(&mut |node| {
            for piece in reference::pieces(node.text().unwrap_or_default()) {
                let Piece::Alias(name) = piece else { continue };
                match merged.find(name) {
                    Some(target) => found.push(target.token),
                    None => {
                        complete = false;
                        report.add(missing(definition, name, node, merged, report.len()));
                    }
                }
            }
            true
        });
    }
    complete.then_some(found)
}

fn missing(
    definition: &Definition,
    name: &str,
    node: &Node,
    merged: &Merged,
    problems_so_far: usize,
) -> Problem {
    // Each suggestion reads every name.
    let affordable = problems_so_far * merged.tokens.len() < 1_000_000;
    let help = match merged.groups.contains_key(name) {
        true => Some(format!("`{name}` is a group: name a token in it")),
        false => suggest(
            name,
            merged
                .tokens
                .keys()
                .map(|path| &**path)
                .filter(|&path| path != &*definition.path)
                .take_while(|_| affordable),
        ),
    };
    Problem::error(
        node.at,
        format!("`{}` refers to `{name}`, which is not defined", definition.path),
    )
    .help(help)
}

/// Each token after those that it uses. It loops rather than recurses, as chains can be long.
fn order(tokens: &[Token], report: &mut Report) -> Vec<usize> {
    #[derive(Clone, Copy, PartialEq)]
    enum Mark {
        New,
        OnTrail(usize),
        Done,
    }
    let (mut marks, mut sorted) = (vec![Mark::New; tokens.len()], Vec::with_capacity(tokens.len()));
    let mut trail: Vec<(usize, std::slice::Iter<'_, usize>)> = Vec::new();
    let mut starts = 0..tokens.len();
    while let Some(next) =
        trail.last_mut().map(|(_, uses)| uses.next().copied()).or_else(|| starts.next().map(Some))
    {
        match next.map(|index| (index, marks[index])) {
            Some((index, Mark::New)) => {
                marks[index] = Mark::OnTrail(trail.len());
                trail.push((index, tokens[index].uses.iter()));
            }
            Some((_, Mark::OnTrail(depth))) => {
                report.add(cycle(trail[depth..].iter().map(|(index, _)| &tokens[*index])));
            }
            Some((_, Mark::Done)) => {}
            None => sorted.extend(
                trail.pop().map(|(index, _)| index).inspect(|&index| marks[index] = Mark::Done),
            ),
        }
    }
    sorted
}

fn cycle<'a>(members: impl ExactSizeIterator<Item = &'a Token>) -> Problem {
    const SHOWN: usize = 12;
    let is_long = members.len() > SHOWN;
    let shown: Vec<&Token> = members.take(SHOWN).collect();
    let paths = shown
        .iter()
        .map(|token| &*token.definition.path)
        .chain(is_long.then_some("…"))
        .chain([&*shown[0].definition.path]);
    let blamed = shown.iter().find(|token| token.is_given).unwrap_or(&shown[0]);
    Problem::error(
        blamed.definition.value.at,
        format!("these aliases form a cycle: {}", Vec::from_iter(paths).join(" → ")),
    )
}
