//! Works out every token of one combination of contexts, each after those that it uses.

mod graph;
mod names;
pub(crate) mod variables;

use std::rc::Rc;

use bowyer_tokens::{Mode, Tier, TokenInfo};
pub(crate) use names::{Key, Names, OURS};

use crate::compiler::Settings;
use crate::diagnostic::Severity;
use crate::eval::{self, Scope};
use crate::maps::HashMap;
use crate::read::{Definition, Node, Origin};
use crate::report::{Problem, Report};
use crate::value::Value;
use crate::{check, limits};

/// How much depends on a token, which decides what becomes of its problems.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Stake {
    /// It is the team's, and is not written.
    Unused,
    /// It is written if it can be read.
    Wanted,
    /// Without it there is no output.
    Needed,
}

pub(crate) struct Token {
    pub(crate) definition: Rc<Definition>,
    pub(crate) variable: String,
    /// Set if it is one of Bowyer's tokens, overridden or not.
    pub(crate) ours: Option<&'static TokenInfo>,
    /// Whether it comes from the user's files.
    pub(crate) is_given: bool,
    pub(crate) stake: Stake,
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

    pub(crate) fn is_team(&self) -> bool {
        self.definition.at.origin == Origin::Team
    }

    pub(crate) fn overrides(&self) -> bool {
        self.is_given && self.ours.is_some()
    }

    pub(crate) fn key(&self) -> Key {
        Key::of(&self.definition)
    }

    fn report(&self, mut problem: Problem, report: &mut Report) {
        match (self.stake, problem.severity) {
            (Stake::Unused, Severity::Error) => return report.unused_fault(problem),
            (Stake::Unused, _) => return,
            (Stake::Wanted, Severity::Error) => {
                problem.severity = Severity::Warning;
                problem.message += "; it is left out";
            }
            _ => {}
        }
        report.add(problem);
    }
}

pub(crate) struct Resolution {
    pub(crate) names: Names,
    /// In step with `names`.
    pub(crate) tokens: Vec<Token>,
}

impl Resolution {
    /// `renamed` has the variables of tokens whose own would collide.
    pub(crate) fn new(
        names: Names,
        settings: &Settings,
        renamed: &HashMap<Key, String>,
        budget: &mut usize,
        report: &mut Report,
    ) -> Self {
        let (mut tokens, mut written, mut has_gap) = (Vec::new(), Vec::new(), Vec::new());
        for definition in names.definitions() {
            let ours = names.ours(definition);
            let variable = (ours.map(|ours| ours.variable.into()))
                .or_else(|| renamed.get(&Key::of(definition)).cloned())
                .unwrap_or_else(|| variables::name(&settings.prefix, definition));
            let value = eval::without_pointers(&definition.value, &names, budget).map_err(Box::new);
            let (mut uses, mut is_whole) = (Vec::new(), true);
            if let Ok(value) = &value {
                graph::aliases(definition, value, &names, |_, _, target| {
                    is_whole &= target.is_some();
                    uses.extend(target);
                });
            }
            *budget = budget.saturating_sub(variable.len() + size_of_val(&uses[..]));
            // What `$extends` copies from Bowyer's tokens is the user's.
            let is_given = definition.at.origin != Origin::BuiltIn || ours.is_none();
            let definition = definition.clone();
            let stake = Stake::Unused;
            tokens.push(Token { definition, variable, ours, is_given, stake, uses, value: None });
            written.push(value);
            has_gap.push(!is_whole);
        }
        weigh(&mut tokens, &has_gap, settings);
        let mut resolution = Self { names, tokens };
        resolution.evaluate(&written, &has_gap, settings, budget, report);
        if let Some(base) = settings.px_per_rem {
            for token in resolution.tokens.iter_mut().filter(|token| token.is_given) {
                token.value = token.value.as_ref().map(|value| eval::in_rem(value, base));
            }
        }
        resolution
    }

    fn evaluate(
        &mut self,
        written: &[Result<Node, Box<Problem>>],
        has_gap: &[bool],
        settings: &Settings,
        budget: &mut usize,
        report: &mut Report,
    ) {
        let Self { names, tokens } = self;
        let order = graph::order(tokens, |index, cycle| match tokens[index].is_team() {
            true => tokens[index].report(cycle, report),
            false => report.add(cycle),
        });
        let mut findings = report.fork();
        for index in order {
            if *budget == 0 {
                let limit = limits::EXPANDED_BYTES >> 20;
                let message = format!(
                    "the aliases and `$extends` expand to too much: the limit is {limit} MB"
                );
                return report.add(Problem::error(None, message));
            }
            let token = &tokens[index];
            let definition = &token.definition;
            let unread = token.uses.iter().find(|&&used| tokens[used].value.is_none());
            let mut value = None;
            match (&written[index], unread) {
                (Err(problem), _) => findings.add(Problem::clone(problem)),
                (Ok(node), _) if has_gap[index] => {
                    graph::aliases(definition, node, names, |name, node, target| {
                        if target.is_none() {
                            findings.add(graph::missing(
                                definition,
                                name,
                                node,
                                names,
                                report.len(),
                            ));
                        }
                    });
                }
                (_, Some(&unread)) if token.stake == Stake::Wanted => {
                    let (path, other) = (&definition.path, &tokens[unread].definition.path);
                    let message = format!("`{path}` uses `{other}`, which has no value");
                    findings.add(Problem::error(definition.value.at, message));
                }
                (_, Some(_)) => {}
                (Ok(node), None) => {
                    let (room, report) = (limits::VALUE_BYTES, &mut findings);
                    let outcome =
                        Scope { names, tokens, token, settings, report, room }.token_value(node);
                    value = outcome.map_err(|problem| findings.add(problem)).ok();
                    let weight = value.as_ref().map_or(limits::VALUE_BYTES / 64, Value::weight);
                    *budget = budget.saturating_sub(weight);
                    if let Some(value) =
                        value.as_ref().filter(|_| settings.strict && token.is_given)
                    {
                        check::conformance(token, node, value, names, &mut findings);
                    }
                }
            }
            if findings.len() > 0 {
                findings.take().for_each(|problem| token.report(problem, report));
            }
            tokens[index].value = value;
        }
    }

    /// One of the theme's tokens, or of Bowyer's.
    pub(crate) fn get(&self, path: &str) -> Option<&Token> {
        self.tokens.get(self.names.theme.tokens.get_index_of(path)?)
    }

    pub(crate) fn by_key(&self, key: &Key) -> Option<&Token> {
        self.tokens.get(self.names.index_of(key)?)
    }

    /// For each token, whether one that overrides Bowyer's uses it, or it is such a one.
    pub(crate) fn in_theme(&self) -> Vec<bool> {
        graph::reached(&self.tokens, Token::overrides)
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

/// Gives each token its stake. `has_gap` tells those with an alias that leads nowhere.
fn weigh(tokens: &mut [Token], has_gap: &[bool], settings: &Settings) {
    let in_theme =
        || tokens.iter().zip(has_gap).filter(|(token, _)| token.is_given && !token.is_team());
    // Many broken aliases mean that a file was forgotten, and a few that a set is untidy.
    let are_gaps_few =
        10 * in_theme().filter(|(_, has_gap)| **has_gap).count() < in_theme().count();
    let is_lenient = settings.leave_out_unreadable;
    let needed = graph::reached(tokens, |token| {
        settings.strict || !token.is_team() && (token.ours.is_some() || !is_lenient)
    });
    let wanted = graph::reached(tokens, |token| settings.all_sources || !token.is_team());
    for (index, token) in tokens.iter_mut().enumerate() {
        token.stake = match wanted[index] {
            _ if needed[index] || has_gap[index] && !are_gaps_few && !token.is_team() => {
                Stake::Needed
            }
            true => Stake::Wanted,
            false => Stake::Unused,
        };
    }
}
