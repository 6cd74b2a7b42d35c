//! The steps of compiling, from the input to a [`TokenSet`].

use std::io;

use bowyer_tokens::Mode;

use crate::compiler::Settings;
use crate::diagnostic::{Diagnostics, Severity};
use crate::input::Inputs;
use crate::maps::{HashMap, IndexSet};
use crate::merge::Merged;
use crate::plan::modes::{SaidModes, stand_ins};
use crate::plan::{Choice, Plan, Root};
use crate::read::{Origin, Sources};
use crate::report::{Problem, Report};
use crate::resolve::variables::Renaming;
use crate::resolve::{Key, Names, Resolution, Token};
use crate::token_set::{Combination, TokenSet};
use crate::{check, limits};

pub(crate) fn run(inputs: &Inputs, settings: &Settings) -> Result<TokenSet, Diagnostics> {
    let (mut sources, mut report) = (Sources::default(), Report::default());
    let mut bowyer = Plan::new(SaidModes::default());
    if !settings.standalone {
        read_built_in(&mut bowyer, &mut sources, &mut report);
    }
    let beneath = bowyer.choices(&mut report);
    report.strict = settings.strict;
    inputs.visited.take();
    if settings.px_per_rem.is_some_and(|base| !(0.01..=10_000.0).contains(&base)) {
        report.add(Problem::error(None, "the px to a rem must be from 0.01 to 10000"));
    }
    let (plan, choices) = read(inputs, settings, &mut sources, &mut report);
    let resolver = Resolver { bowyer: &bowyer, beneath, plan: &plan, settings };

    // Aliases are written with their targets' variables, so a new name means starting again.
    let (mut renaming, mut rounds) = (Renaming::default(), 0..4);
    let (combinations, written) = loop {
        let mut findings = report.fork();
        let combinations = resolver.all(&choices, &renaming.variables, &mut findings);
        let resolutions = Vec::from_iter(combinations.iter().map(|each| &each.resolution));
        let written = in_use(&resolutions, |token| settings.all_sources || !token.is_team());
        let must_fail = settings.strict || rounds.next().is_none();
        if !renaming.settle(&resolutions, &written, must_fail, &mut report) {
            report.absorb(findings);
            break (combinations, written);
        }
    };
    let resolutions = Vec::from_iter(combinations.iter().map(|each| &each.resolution));
    let declared = match renaming.twins.is_empty() {
        true => written.clone(),
        false => in_use(&resolutions, |token| {
            written.contains(&token.key()) && !renaming.twins.contains(&token.key())
        }),
    };
    let mut set = TokenSet::new(plan, combinations, written, declared);
    check::all(&set, settings, &sources, &mut report);

    let diagnostics = report.finish(&sources);
    if diagnostics.count(Severity::Error) > 0 {
        return Err(diagnostics);
    }
    set.keep(diagnostics, &sources);
    Ok(set)
}

/// Bowyer's own token files, read as any others are.
fn read_built_in(plan: &mut Plan, sources: &mut Sources, report: &mut Report) {
    let [(name, resolver), others @ ..] = bowyer_tokens::SOURCES else { return };
    let root = sources.parse(name, resolver.as_bytes(), Origin::BuiltIn, report);
    let load = |name: &str| {
        let found = others.iter().find(|(known, _)| *known == name);
        found.map(|(_, text)| text.as_bytes().to_vec()).ok_or(io::ErrorKind::NotFound.into())
    };
    plan.read(root.map(|node| Root { node, found: None }).as_slice(), sources, &load, report);
    plan.find_modes();
}

fn read(
    inputs: &Inputs,
    settings: &Settings,
    sources: &mut Sources,
    report: &mut Report,
) -> (Plan, Vec<Choice>) {
    let [given, team] =
        [Origin::Given, Origin::Team].map(|origin| inputs.roots(origin, sources, report));
    let mut said = settings.modes.clone();
    let recorded = given.iter().flat_map(|root| crate::map::recorded_modes(&root.node));
    said.extend(recorded.filter(|(mode, _)| settings.modes.iter().all(|(own, _)| own != mode)));

    let mut plan = Plan::new(SaidModes(said.clone()));
    for roots in [given, team] {
        plan.read(&roots, sources, &|name| inputs.load(name), report);
    }
    plan.find_modes();
    // Without one of its files, every alias into it would be reported too.
    let is_whole = sources.all_parsed() && !report.has_error_with_no_place();
    for (mode, name) in said.iter().filter(|(_, name)| is_whole && !plan.knows(name)) {
        let contexts = crate::report::listed(plan.modifiers.iter().flat_map(|each| &each.contexts));
        let help = match contexts.is_empty() {
            true => "a file is a mode only if another defines some of the same tokens".to_owned(),
            false => format!("the contexts are {contexts}"),
        };
        let message = format!("there is no context `{name}` to be the {mode} mode");
        report.add(Problem::error(None, message).help(help));
    }
    for (modifier, context) in &settings.contexts {
        plan.pin(modifier, context, report);
    }
    let choices = if is_whole { plan.choices(report) } else { Vec::new() };
    plan.tell_modes(report);
    (plan, choices)
}

struct Resolver<'a> {
    bowyer: &'a Plan,
    /// Bowyer's own choice for each mode.
    beneath: Vec<Choice>,
    plan: &'a Plan,
    settings: &'a Settings,
}

impl Resolver<'_> {
    fn all(
        &self,
        choices: &[Choice],
        renamed: &HashMap<Key, String>,
        report: &mut Report,
    ) -> Vec<Combination> {
        let (mut budget, mut room) = (limits::EXPANDED_BYTES, limits::TOKENS_IN_COMBINATIONS);
        let mut resolve = |choices: &[Choice]| {
            let size = |choice: &Choice| -> usize {
                let documents =
                    [Origin::Given, Origin::Team].map(|own| self.plan.documents(choice, own));
                documents.into_iter().flatten().map(|document| document.tokens.len()).sum()
            };
            let sizes = choices.iter().map(size);
            let left = room.checked_sub(sizes.clone().sum());
            let Some(left) = left.filter(|_| sizes.max() <= Some(limits::TOKENS)) else {
                let (one, all) = (limits::TOKENS, limits::TOKENS_IN_COMBINATIONS);
                let limit = format!("the limit is {one}, or {all} in all combinations of contexts");
                report.add(Problem::error(None, format!("there are too many tokens: {limit}")));
                return Vec::new();
            };
            room = left;
            let each = |choice: &Choice| {
                (budget > 0).then(|| self.one(choice, renamed, &mut budget, report))
            };
            choices.iter().map_while(each).collect::<Vec<Combination>>()
        };
        let mut combinations = resolve(choices);
        if combinations.iter().any(|each| each.resolution.touches_bowyer()) {
            // A mode that the files lack gets the nearest that they have, over Bowyer's for that mode.
            let has = |mode: &&Mode| {
                choices.iter().any(|each| each.mode == **mode && each.alternative.is_none())
            };
            for &mode in Mode::ALL.iter().filter(|mode| !has(mode)) {
                let model = stand_ins(mode).iter().find(has).copied();
                let is_model = |each: &&Choice| match model {
                    Some(model) => each.mode == model && each.alternative.is_none(),
                    None => {
                        (each.mode, each.alternative) == (choices[0].mode, choices[0].alternative)
                    }
                };
                let moved = |each: &Choice| Choice { mode, alternative: None, ..each.clone() };
                combinations
                    .extend(resolve(&Vec::from_iter(choices.iter().filter(is_model).map(moved))));
            }
        }
        combinations
    }

    fn one(
        &self,
        choice: &Choice,
        renamed: &HashMap<Key, String>,
        budget: &mut usize,
        report: &mut Report,
    ) -> Combination {
        let base = self.beneath.iter().filter(|base| base.mode == choice.mode);
        let base = base.flat_map(|base| self.bowyer.documents(base, Origin::BuiltIn));
        let names = Names {
            theme: Merged::new(
                base.chain(self.plan.documents(choice, Origin::Given)),
                budget,
                report,
            ),
            team: Merged::new(self.plan.documents(choice, Origin::Team), budget, report),
            has_bowyer: !self.settings.standalone,
        };
        let resolution = Resolution::new(names, self.settings, renamed, budget, report);
        Combination { resolution, choice: choice.clone() }
    }
}

/// The user's tokens that `is_root` picks, and those that they use in any combination.
fn in_use(resolutions: &[&Resolution], is_root: impl Fn(&Token) -> bool) -> IndexSet<Key> {
    let readable = |token: &&Token| token.is_given && token.value.is_some();
    let all = resolutions.iter().flat_map(|each| &each.tokens).filter(readable);
    let mut keys: IndexSet<Key> =
        all.clone().filter(|token| is_root(token)).map(Token::key).collect();
    let is_everything = all.clone().all(&is_root);
    for position in (0..).take_while(|_| !is_everything) {
        let Some(key) = keys.get_index(position).cloned() else { break };
        for each in resolutions {
            let uses = each.by_key(&key).into_iter().flat_map(|token| &token.uses);
            keys.extend(uses.map(|&used| &each.tokens[used]).filter(readable).map(Token::key));
        }
    }
    // The team's come first, in their own order, as what the rest is made from.
    let team = all.filter(|token| token.is_team()).map(Token::key).filter(|key| keys.contains(key));
    let mut sorted: IndexSet<Key> = team.collect();
    if sorted.is_empty() {
        return keys;
    }
    sorted.extend(keys);
    sorted
}
