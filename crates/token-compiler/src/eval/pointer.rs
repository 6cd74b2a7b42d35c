//! Replaces each `$ref` in a value: one to a token by an alias, one into a value by that part.

use crate::read::{Json, Member, Node};
use crate::report::Problem;
use crate::resolve::Names;
use crate::{limits, reference};

pub(crate) fn without_pointers(
    value: &Node,
    names: &Names,
    budget: &mut usize,
) -> Result<Node, Problem> {
    let mut has_pointer = false;
    value.walk(&mut |node| {
        has_pointer |= node.get("$ref").is_some();
        !has_pointer
    });
    if !has_pointer {
        return Ok(value.clone());
    }
    let mut expander =
        Expander { names, steps_left: (limits::VALUE_BYTES / 8).min(*budget), origin: value };
    let allowed = expander.steps_left;
    let expanded = expander.expand(value, 0);
    *budget = budget.saturating_sub((allowed - expander.steps_left) * size_of::<Member>());
    expanded
}

struct Expander<'a> {
    names: &'a Names,
    steps_left: usize,
    origin: &'a Node,
}

impl Expander<'_> {
    fn spend(&mut self, depth: usize) -> Result<(), Problem> {
        let left = self.steps_left.checked_sub(1).filter(|_| depth <= limits::NESTING);
        self.steps_left = left.ok_or_else(|| {
            Problem::error(
                self.origin.at,
                "the `$ref`s in this value form a cycle, or expand past the limit",
            )
        })?;
        Ok(())
    }

    fn expand(&mut self, node: &Node, depth: usize) -> Result<Node, Problem> {
        self.spend(depth)?;
        if let Some(pointer) = node.get("$ref") {
            let target = self.follow(pointer, depth)?;
            return Ok(pointer.with(self.expand(&target, depth + 1)?.json));
        }
        Ok(node.with(match &node.json {
            Json::Array(items) => Json::Array(
                items.iter().map(|item| self.expand(item, depth + 1)).collect::<Result<_, _>>()?,
            ),
            Json::Object(members) => {
                let member = |member: &Member| {
                    Ok(Member { value: self.expand(&member.value, depth + 1)?, ..member.clone() })
                };
                Json::Object(members.iter().map(member).collect::<Result<_, _>>()?)
            }
            other => other.clone(),
        }))
    }

    fn follow(&mut self, pointer: &Node, depth: usize) -> Result<Node, Problem> {
        let text = pointer.text().unwrap_or_default();
        let fail = |why: &str| Problem::error(pointer.at, format!("the `$ref` `{text}` {why}"));
        let Some(fragment) = text.strip_prefix('#') else {
            return Err(match reference::is_remote(text) {
                true => fail("is not local, and `$ref` never uses the network"),
                false => fail("must start with `#/`").help(
                    "give the other file as input too, and leave its name out here".to_owned(),
                ),
            });
        };
        let steps = reference::pointer_steps(fragment);
        let end = steps
            .iter()
            .position(|step| step.starts_with('$') && step != "$root")
            .unwrap_or(steps.len());
        let (path, inside) = (steps[..end].join("."), &steps[end..]);
        if inside.is_empty() || inside == ["$value"] {
            return Ok(pointer.with(Json::Text(format!("{{{path}}}").into())));
        }
        let token =
            self.names.whole(&path, pointer.at.origin).ok_or_else(|| fail("points at nothing"))?;
        let start =
            if inside[0] == "$value" { Some(&token.value) } else { token.node.get(&inside[0]) };
        let mut node = start.ok_or_else(|| fail("points at nothing"))?.clone();
        for step in &inside[1..] {
            node = self
                .written_out(node, depth)?
                .child(step)
                .ok_or_else(|| fail("points at nothing"))?
                .clone();
        }
        Ok(node)
    }

    /// What an alias or a `$ref` on the way stands for.
    fn written_out(&mut self, mut node: Node, mut depth: usize) -> Result<Node, Problem> {
        loop {
            depth += 1;
            self.spend(depth)?;
            let aliased = node
                .text()
                .and_then(reference::whole_alias)
                .and_then(|path| self.names.whole(path, node.at.origin));
            node = match (aliased, node.get("$ref")) {
                (Some(token), _) => token.value.clone(),
                (_, Some(pointer)) => self.follow(pointer, depth)?,
                _ => return Ok(node),
            };
        }
    }
}
