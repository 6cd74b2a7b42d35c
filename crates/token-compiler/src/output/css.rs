//! Every context in one sheet.
//!
//! `var()` resolves where it is declared, so a context declares again not only what it changes,
//! but also every alias that depends on that.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use bowyer_tokens::{Css, Mode, Tier};
use indexmap::IndexMap;

use crate::resolve::Resolution;
use crate::token_set::{Combination, TokenSet};
use crate::value::kebab;

type Declarations = IndexMap<Rc<str>, Rc<str>>;

/// One way in which a combination leaves the default.
#[derive(Clone, Copy, PartialEq)]
enum Condition {
    Mode(Mode),
    Context(usize, usize),
}

impl Condition {
    fn is_sibling(self, other: Self) -> bool {
        match (self, other) {
            (Self::Context(one, _), Self::Context(other, _)) => one == other,
            _ => matches!((self, other), (Self::Mode(_), Self::Mode(_))),
        }
    }
}

pub(crate) fn declarations(set: &TokenSet, resolution: &Resolution) -> Declarations {
    let mut all = Declarations::with_capacity(set.paths.len());
    for token in set.paths.iter().filter_map(|path| resolution.get(path)) {
        token.value.iter().for_each(|value| {
            value.declare(&token.variable, &mut |name, css| {
                drop(all.insert(name.into(), css.clone()));
            });
        });
    }
    all
}

pub(crate) fn sheet(set: &TokenSet) -> String {
    let [default, others @ ..] = &set.combinations[..] else { return String::new() };
    let base = declarations(set, &default.resolution);
    let mut others: Vec<(Vec<Condition>, Declarations)> = others
        .iter()
        .map(|each| (conditions(set, each, default), declarations(set, &each.resolution)))
        .collect();
    others.sort_by_key(|(conditions, _)| conditions.len());
    let mut writer = Writer { set, css: String::new() };
    writer.base(&base, &default.resolution);

    let (mut resets, mut blocks) =
        (Vec::<(Condition, Declarations)>::new(), Vec::<(&[Condition], Declarations)>::new());
    for (conditions, wanted) in &others {
        let changed: HashSet<&str> = match conditions[..] {
            // Scopes of one modifier nest, so each undoes whatever any of the others does.
            [only] => {
                let siblings = others
                    .iter()
                    .filter(|(other, _)| other.len() == 1 && other[0].is_sibling(only));
                siblings
                    .flat_map(|(_, sibling)| differences(sibling, |name| base.get(name), &base))
                    .collect()
            }
            _ => {
                let applying =
                    Vec::from_iter(blocks.iter().rev().filter(|(own, _)| {
                        own.iter().all(|condition| conditions.contains(condition))
                    }));
                differences(
                    wanted,
                    |name| {
                        applying.iter().find_map(|(_, block)| block.get(name)).or(base.get(name))
                    },
                    &base,
                )
                .collect()
            }
        };
        if let ([only], false) = (
            &conditions[..],
            resets
                .iter()
                .any(|(known, _)| conditions.len() == 1 && known.is_sibling(conditions[0])),
        ) {
            let home = match *only {
                Condition::Mode(_) => Condition::Mode(default.choice.mode),
                Condition::Context(modifier, _) => {
                    Condition::Context(modifier, default.choice.contexts[modifier])
                }
            };
            resets.push((home, with_dependants(&changed, &base)));
        }
        blocks.push((conditions, with_dependants(&changed, wanted)));
    }
    // These come first, so that on one element they weigh no more than leaving the attribute out.
    resets.iter().for_each(|(home, block)| writer.block(&[*home], block));
    blocks.iter().for_each(|(conditions, block)| writer.block(conditions, block));
    writer.css
}

fn conditions(set: &TokenSet, combination: &Combination, default: &Combination) -> Vec<Condition> {
    let mode = Some(combination.choice.mode)
        .filter(|&mode| mode != default.choice.mode)
        .map(Condition::Mode);
    let contexts = set
        .departures(&combination.choice)
        .into_iter()
        .map(|(modifier, context)| Condition::Context(modifier, context));
    mode.into_iter().chain(contexts).collect()
}

/// The variables whose wanted value is not the one that they would have.
fn differences<'a, 'b>(
    wanted: &'a Declarations,
    current: impl Fn(&str) -> Option<&'b Rc<str>>,
    base: &'a Declarations,
) -> impl Iterator<Item = &'a str> {
    let names = wanted.keys().chain(base.keys().filter(|name| !wanted.contains_key(*name)));
    names.filter(move |name| wanted.get(*name) != current(name)).map(|name| &**name)
}

fn variables_in(css: &str) -> impl Iterator<Item = &str> {
    css.split("var(").skip(1).filter_map(|rest| rest.split([',', ')']).next())
}

fn with_dependants(changed: &HashSet<&str>, all: &Declarations) -> Declarations {
    let mut dependants: HashMap<&str, Vec<&str>> = HashMap::new();
    for (name, css) in all {
        variables_in(css).for_each(|used| dependants.entry(used).or_default().push(name));
    }
    let (mut reached, mut queue) = (changed.clone(), Vec::from_iter(changed.iter().copied()));
    while let Some(name) = queue.pop() {
        queue.extend(
            dependants
                .get(name)
                .into_iter()
                .flatten()
                .filter(|&&dependant| reached.insert(dependant)),
        );
    }
    let mut missing = Vec::from_iter(changed.iter().filter(|name| !all.contains_key(**name)));
    missing.sort();
    let present = all
        .iter()
        .filter(|(name, _)| reached.contains(&***name))
        .map(|(name, css)| (name.clone(), css.clone()));
    present.chain(missing.into_iter().map(|&name| (name.into(), "initial".into()))).collect()
}

struct Writer<'a> {
    set: &'a TokenSet,
    css: String,
}

impl Writer<'_> {
    fn base(&mut self, base: &Declarations, resolution: &Resolution) {
        // Bowyer derives its semantic tokens afresh in each scope, so what is or may use one must follow.
        let semantic = resolution
            .tokens
            .iter()
            .filter(|token| token.ours.is_some_and(|ours| ours.tier == Tier::Semantic));
        let semantic: HashSet<&str> = semantic.map(|token| &*token.variable).collect();
        let is_derived = |(name, css): &(&Rc<str>, &Rc<str>)| {
            self.set.themes_bowyer && (semantic.contains(&***name) || css.contains("var("))
        };
        let (derived, fixed): (Vec<_>, Vec<_>) = base.iter().partition(is_derived);
        self.rule("", &[":root".into()], fixed);
        self.rule("", &[":root".into(), "[data-bw-mode]".into()], derived);
    }

    fn block(&mut self, conditions: &[Condition], block: &Declarations) {
        let attribute = |modifier: usize, context: usize| {
            let modifier = &self.set.plan.modifiers[modifier];
            format!("[data-{}={}]", kebab(&modifier.name), Css::quoted(&modifier.contexts[context]))
        };
        let contexts: String = conditions
            .iter()
            .filter_map(|condition| {
                if let Condition::Context(modifier, context) = *condition {
                    Some(attribute(modifier, context))
                } else {
                    None
                }
            })
            .collect();
        let Some(&Condition::Mode(mode)) = conditions.first() else {
            return self.rule("", &[contexts], block);
        };

        let own = self.set.plan.mode_modifier().and_then(|(modifier, modes)| {
            Some(attribute(modifier, modes.iter().position(|&own| own == mode)?))
        });
        let provider = |name: &str| {
            let scope = format!("[data-bw-mode=\"{name}\"]");
            // The other attributes are likely on <html>, above the provider.
            [format!("{scope}{contexts}")]
                .into_iter()
                .chain((!contexts.is_empty()).then(|| format!("{contexts} {scope}")))
        };
        self.rule(
            "",
            &Vec::from_iter(
                own.map(|own| own + &contexts).into_iter().chain(provider(mode.name())),
            ),
            block,
        );
        if !block.is_empty() {
            self.css += &format!("\n@media {} {{", mode.media_query());
            self.rule("  ", &Vec::from_iter(provider("system")), block);
            self.css += "}\n";
        }
    }

    fn rule<'d>(
        &mut self,
        indent: &str,
        selectors: &[String],
        declarations: impl IntoIterator<Item = (&'d Rc<str>, &'d Rc<str>)>,
    ) {
        let mut declarations = declarations.into_iter().peekable();
        if declarations.peek().is_none() {
            return;
        }
        let selectors = selectors.join(", ");
        // Weightless, as Bowyer's own are, so that a provider's theme or class still wins.
        let selector =
            if self.set.themes_bowyer { format!(":where({selectors})") } else { selectors };
        self.css.extend([if self.css.is_empty() { "" } else { "\n" }, indent, &selector, " {\n"]);
        declarations
            .for_each(|(name, css)| self.css.extend([indent, "  ", name, ": ", css, ";\n"]));
        self.css.extend([indent, "}\n"]);
    }
}
