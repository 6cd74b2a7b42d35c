//! Every context in one sheet.
//!
//! `var()` resolves where it is declared, so a context declares again not only what it changes,
//! but also every alias that depends on that.

use std::rc::Rc;

use bowyer_tokens::{Css, Mode, Tier};

use crate::maps::{HashMap, HashSet, IndexMap, IndexSet};
use crate::plan::Choice;
use crate::resolve::Resolution;
use crate::token_set::TokenSet;
use crate::value::kebab;

type Declarations = IndexMap<Rc<str>, Rc<str>>;

/// One way in which a combination leaves the default.
#[derive(Clone, Copy, PartialEq)]
enum Condition {
    /// With the modifier and context that replace the mode's own, if any do.
    Mode(Mode, Option<(usize, usize)>),
    Context(usize, usize),
}

impl Condition {
    fn is_sibling(self, other: Self) -> bool {
        match (self, other) {
            (Self::Context(one, _), Self::Context(other, _)) => one == other,
            _ => matches!((self, other), (Self::Mode(..), Self::Mode(..))),
        }
    }

    fn mode_of(choice: &Choice) -> Self {
        Self::Mode(choice.mode, choice.alternative)
    }
}

fn declarations(set: &TokenSet, resolution: &Resolution) -> Declarations {
    let mut all = Declarations::with_capacity_and_hasher(set.written.len(), Default::default());
    for token in set.declared_in(resolution) {
        if let Some(value) = &token.value {
            value.declare(&token.variable, &mut |name, css| {
                drop(all.insert(name.into(), css.clone()));
            });
        }
    }
    all
}

pub(crate) fn sheet(set: &TokenSet) -> String {
    let all =
        set.combinations.iter().map(|each| (&each.choice, declarations(set, &each.resolution)));
    let mut all = Vec::from_iter(all);
    // Dark's rules can serve dark high contrast too, unless that has something of its own.
    let is_own = |(choice, declarations): &(&Choice, Declarations)| {
        let dark = Choice { mode: Mode::Dark, ..Choice::clone(choice) };
        choice.mode == Mode::DarkHighContrast
            && !all.iter().any(|(other, theirs)| **other == dark && theirs == declarations)
    };
    let dark_is_broad = !all.iter().any(is_own);
    all.retain(|(choice, _)| !dark_is_broad || choice.mode != Mode::DarkHighContrast);
    let mut all = all.into_iter();
    let Some((default, base)) = all.next() else { return String::new() };
    let mut others: Vec<(Vec<Condition>, Declarations)> = all
        .map(|(choice, declarations)| (conditions(set, choice, default), declarations))
        .collect();
    others.sort_by_key(|(conditions, _)| {
        (conditions.len(), matches!(conditions.first(), Some(Condition::Mode(_, Some(_)))))
    });
    let mut writer = Writer { set, dark_is_broad, css: String::new() };
    writer.base(&base, &set.combinations[0].resolution);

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
                Condition::Mode(..) => Condition::mode_of(default),
                Condition::Context(modifier, _) => {
                    Condition::Context(modifier, default.contexts[modifier])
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

fn conditions(set: &TokenSet, choice: &Choice, default: &Choice) -> Vec<Condition> {
    let mode = Some(Condition::mode_of(choice)).filter(|&mode| mode != Condition::mode_of(default));
    let departures = set.plan.departures(choice).into_iter();
    let contexts = departures.map(|(modifier, context)| Condition::Context(modifier, context));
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
    let mut dependants: HashMap<&str, Vec<&str>> = HashMap::default();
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
    /// Whether the rules of dark hold in dark high contrast too.
    dark_is_broad: bool,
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
        // The attributes are likely on <html>, above the provider.
        let around = |attributes: &str, scope: &str| {
            let above = (!attributes.is_empty()).then(|| format!("{attributes} {scope}"));
            [format!("{scope}{attributes}")].into_iter().chain(above)
        };
        let Some(&Condition::Mode(mode, alternative)) = conditions.first() else {
            // A provider declares the aliases afresh, so it must hear of the context too.
            let inside = self.set.themes_bowyer.then(|| format!("{contexts} [data-bw-mode]"));
            return self.rule("", &Vec::from_iter([contexts].into_iter().chain(inside)), block);
        };

        let replacing = alternative.map(|(modifier, context)| attribute(modifier, context));
        let of_mode = self.set.plan.mode_modifiers().filter(|_| alternative.is_none());
        let of_mode =
            of_mode.filter_map(|(index, each)| Some(attribute(index, each.context_of(mode)?)));
        let own = of_mode.chain(replacing.clone()).map(|own| own + &contexts);
        let attributes = replacing.unwrap_or_default() + &contexts;
        let provider = |name: &str| around(&attributes, &format!("[data-bw-mode=\"{name}\"]"));

        let is_broad = mode == Mode::Dark && self.dark_is_broad;
        let also = is_broad.then(|| provider(Mode::DarkHighContrast.name())).into_iter().flatten();
        let selectors: IndexSet<String> = also.chain(own).chain(provider(mode.name())).collect();
        self.rule("", &Vec::from_iter(selectors), block);
        if !block.is_empty() {
            let is_narrow = mode == Mode::Dark && !is_broad;
            let narrowing = if is_narrow { " and (not (prefers-contrast: more))" } else { "" };
            self.css += &format!("\n@media {}{narrowing} {{", mode.media_query());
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
