//! Which token uses which.

use super::{Names, Token};
use crate::eval;
use crate::read::{Definition, Node, Origin};
use crate::reference::{self, Piece};
use crate::report::{Problem, suggest};

/// Calls `each` with every alias in a value, and the token that it leads to.
pub(super) fn aliases<'a>(
    definition: &'a Definition,
    value: &'a Node,
    names: &Names,
    mut each: impl FnMut(&'a str, &'a Node, Option<usize>),
) {
    let roots = std::iter::once(value).chain(eval::adjustments(&definition.node));
    for root in roots.filter(|_| !definition.is_verbatim) {
        root.walk(&mut |node| {
            for piece in reference::pieces(node.text().unwrap_or_default()) {
                if let Piece::Alias(name) = piece {
                    each(name, node, names.find(name, node.at.origin).map(|target| target.token));
                }
            }
            true
        });
    }
}

pub(super) fn missing(
    definition: &Definition,
    name: &str,
    node: &Node,
    names: &Names,
    problems_so_far: usize,
) -> Problem {
    // Each suggestion reads every name.
    let affordable =
        problems_so_far * (names.theme.tokens.len() + names.team.tokens.len()) < 1_000_000;
    let is_seen = |other: &&std::rc::Rc<Definition>| {
        other.path != definition.path
            && (node.at.origin != Origin::Team || other.at.origin == Origin::Team)
    };
    let known = names.definitions().take_while(|_| affordable).filter(is_seen);
    let help = match [&names.theme, &names.team].iter().any(|set| set.groups.contains_key(name)) {
        true => Some(format!("`{name}` is a group: name a token in it")),
        false => suggest(name, known.map(|other| &*other.path)),
    };
    Problem::error(
        node.at,
        format!("`{}` refers to `{name}`, which is not defined", definition.path),
    )
    .help(help)
}

/// Marks the tokens that `is_root` picks, and all that those use.
pub(super) fn reached(tokens: &[Token], is_root: impl Fn(&Token) -> bool) -> Vec<bool> {
    let mut marks = Vec::from_iter(tokens.iter().map(is_root));
    let mut queue = Vec::from_iter((0..tokens.len()).filter(|&index| marks[index]));
    while let Some(index) = queue.pop() {
        let uses = tokens[index].uses.iter().copied();
        queue.extend(uses.filter(|&used| !std::mem::replace(&mut marks[used], true)));
    }
    marks
}

/// Each token after those that it uses. It loops rather than recurses, as chains can be long.
pub(super) fn order(tokens: &[Token], mut on_cycle: impl FnMut(usize, Problem)) -> Vec<usize> {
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
                let members = trail[depth..].iter().map(|(index, _)| &tokens[*index]);
                on_cycle(trail[depth].0, cycle(members));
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
