//! Conforming DTCG 2025.10.

use std::fmt::Write;

use ::color::DynamicColor;
use serde_json::{Map, Value as Json, json};

use super::EXTENSION;
use crate::eval::color;
use crate::maps::{IndexMap, IndexSet};
use crate::resolve::{Key, Resolution, Token};
use crate::token_set::{Combination, TokenSet};
use crate::types::{STROKE_STYLES, Type};
use crate::value::{Data, Value, round};

/// A token as JSON under its names, and whether it conforms.
#[derive(PartialEq)]
struct Entry {
    names: Vec<String>,
    json: Json,
    conforms: bool,
}

type Entries = IndexMap<Key, Entry>;

/// The group for the team's tokens, where their names would otherwise be taken for Bowyer's.
const TEAM_GROUP: &str = "source";

/// A combination's tokens, and how they are named in the file.
#[derive(Clone, Copy)]
struct Naming<'a> {
    resolution: &'a Resolution,
    nests_team: bool,
}

const APPLIED_EXTENSIONS: &[&str] =
    &["modify", "studio.tokens.modify", "com.figma.scopes", "mode", "modes"];

pub(crate) fn document(set: &TokenSet) -> String {
    let nests_team = set.written.iter().filter(|key| key.is_team).any(|key| {
        let is_taken = |theme: &crate::merge::Merged| {
            let mut ends = key.path.match_indices('.').map(|(at, _)| at).chain([key.path.len()]);
            theme.groups.contains_key(&*key.path)
                || ends.any(|end| theme.tokens.contains_key(&key.path[..end]))
        };
        set.combinations.iter().any(|each| is_taken(&each.resolution.names.theme))
    });
    let entries =
        |each: &Combination| entries(set, Naming { resolution: &each.resolution, nests_team });
    let mut all: Vec<(&Combination, Entries)> =
        set.combinations.iter().map(|each| (each, entries(each))).collect();
    // A mode that the files did not have is worth a context only if it differs from the one that stood in.
    for index in (1..all.len()).rev() {
        if all[..index].iter().any(|(earlier, entries)| {
            earlier.choice.contexts == all[index].0.choice.contexts && *entries == all[index].1
        }) {
            all.remove(index);
        }
    }
    let is_common =
        |path: &Key, entry: &Entry| all.iter().all(|(_, entries)| entries.get(path) == Some(entry));
    let (default, defaults) = &all[0];
    let common = tree(
        defaults.iter().filter(|(path, entry)| is_common(path, entry)).map(|(_, entry)| entry),
        &default.resolution,
    );
    if all.len() == 1 {
        return print(&common);
    }

    let varying = Vec::from_iter((0..set.plan.modifiers.len()).filter(|&index| {
        all.iter().any(|(each, _)| each.choice.contexts[index] != default.choice.contexts[index])
    }));
    let has_extra_modes = all.len()
        > IndexSet::<_>::from_iter(all.iter().map(|(each, _)| &each.choice.contexts)).len();
    let is_mode = |index: &usize| set.plan.modifiers[*index].follows_mode();
    let names_mode = has_extra_modes || varying.iter().filter(|index| is_mode(index)).count() > 1;
    let name = |each: &Combination| {
        let context =
            |&index: &usize| &*set.plan.modifiers[index].contexts[each.choice.contexts[index]];
        let own = varying.iter().filter(|index| !(names_mode && is_mode(index))).map(context);
        let mode =
            each.choice.alternative.map_or(each.choice.mode.name(), |(index, _)| context(&index));
        Vec::from_iter(own.chain(names_mode.then_some(mode))).join("+")
    };
    let first_mode = varying.iter().copied().find(is_mode);
    let named = varying.iter().filter(|&index| !is_mode(index) || Some(*index) == first_mode);
    let own_tokens = |each: &Combination, entries: &Entries| {
        tree(
            entries.iter().filter(|(path, entry)| !is_common(path, entry)).map(|(_, entry)| entry),
            &each.resolution,
        )
    };
    let contexts: Json = all
        .iter()
        .map(|(each, entries)| (name(each), json!([own_tokens(each, entries)])))
        .collect();
    let modifier =
        Some(Vec::from_iter(named.map(|&index| &*set.plan.modifiers[index].name)).join("+"))
            .filter(|name| !name.is_empty());
    print(&json!({
        "version": "2025.10",
        "resolutionOrder": [
            { "type": "set", "name": "shared tokens", "sources": [common] },
            { "type": "modifier", "name": modifier.as_deref().unwrap_or("mode"), "default": name(default), "contexts": contexts },
        ],
    }))
}

pub(crate) fn nonstandard(resolution: &Resolution) -> impl Iterator<Item = Key> {
    let is_nonstandard =
        |token: &&Token| token.value.as_ref().is_some_and(|value| standard(value, None).is_none());
    resolution.tokens.iter().filter(is_nonstandard).map(Token::key)
}

/// The user's tokens, and those of Bowyer's that they refer to, so that the file stands alone.
fn entries(set: &TokenSet, naming: Naming<'_>) -> Entries {
    let resolution = naming.resolution;
    let mut wanted: IndexSet<usize> =
        set.written.iter().filter_map(|key| resolution.names.index_of(key)).collect();
    let mut done = Entries::default();
    for position in 0.. {
        let Some(token) = wanted.get_index(position).map(|&index| &resolution.tokens[index]) else {
            break;
        };
        wanted.extend(&token.uses);
        done.extend(token.value.as_ref().map(|value| (token.key(), entry(token, value, naming))));
    }
    done
}

fn entry(token: &Token, value: &Value, naming: Naming<'_>) -> Entry {
    let definition = &token.definition;
    let conforming = standard(value, Some(naming));
    let conforms = conforming.is_some();
    let mut json = json!({ "$type": value.kind.name(), "$value": conforming.unwrap_or_else(|| lenient(value, naming)) });
    if let Some(description) = definition.description() {
        json["$description"] = description.into();
    }
    if let Some(reason) = definition.deprecated.as_deref() {
        json["$deprecated"] = if reason.is_empty() { true.into() } else { reason.into() };
    }
    if let Some(Json::Object(mut extensions)) =
        definition.node.get("$extensions").map(|node| node.to_serde())
    {
        // These have been applied, and must not be applied again.
        extensions.retain(|name, _| !APPLIED_EXTENSIONS.contains(&name.as_str()));
        extensions
            .get_mut("studio.tokens")
            .and_then(Json::as_object_mut)
            .map(|studio| studio.shift_remove("modify"));
        json["$extensions"] = extensions.into();
    }
    Entry { names: names(token, naming), json, conforms }
}

/// Its names as the standard allows them. A token that shares its name with a group is its `$root`.
fn names(token: &Token, naming: Naming<'_>) -> Vec<String> {
    let legal = |name: &std::rc::Rc<str>| {
        if &**name == "$root" {
            name.to_string()
        } else {
            name.replace(['.', '{', '}'], "-").trim_start_matches('$').into()
        }
    };
    let definition = &token.definition;
    let is_group = naming.resolution.names.around(definition).is_also_a_group(&definition.path);
    let outer = (naming.nests_team && token.is_team()).then(|| TEAM_GROUP.into());
    let own = definition.names.iter().map(legal);
    outer.into_iter().chain(own).chain(is_group.then(|| "$root".into())).collect()
}

fn alias(value: &Value, naming: Option<Naming<'_>>) -> Option<Json> {
    let target = naming?.resolution.tokens.get(value.alias?)?;
    target
        .value
        .as_ref()
        .filter(|other| other.kind == value.kind)
        .map(|_| naming.map(|all| format!("{{{}}}", names(target, all).join("."))).into())
}

fn number(number: f64) -> Json {
    let rounded = round(number);
    if rounded.fract() == 0.0 && rounded.abs() < 1e15 {
        (rounded as i64).into()
    } else {
        rounded.into()
    }
}

pub(crate) fn color_value(mut value: DynamicColor) -> Json {
    if let Some(hue) = color::hue_index(value.cs).map(|index| &mut value.components[index]) {
        // Rounding must not bring it back to 360.
        *hue = Some(hue.rem_euclid(360.0)).filter(|&hue| hue < 359.999).unwrap_or(0.0);
    }
    let [a, b, c, alpha] =
        color::components(value).map(|component| component.map_or("none".into(), number));
    let mut json = json!({ "colorSpace": color::space_name(value.cs), "components": [a, b, c] });
    if alpha != 1 {
        json["alpha"] = if alpha.is_number() { alpha } else { 0.into() };
    }
    json["hex"] = color::to_srgb(value).0.with_alpha(u8::MAX).to_string().into();
    json
}

/// A value as the standard writes it, if it can. With a naming, aliases are kept.
fn standard(value: &Value, naming: Option<Naming<'_>>) -> Option<Json> {
    let inner = |value: &Value| standard(value, naming);
    let written = match (&value.data, value.kind) {
        (Data::Color(color), Type::Color)
            if (0..3).all(|index| color::is_in_range(color.cs, index, color.components[index])) =>
        {
            color_value(*color)
        }
        (Data::Amount { number: amount, unit, .. }, _) if unit.is_empty() => number(*amount),
        (Data::Amount { number: amount, unit, .. }, _)
            if ["px", "rem", "ms", "s"].contains(&&**unit) =>
        {
            json!({ "value": number(*amount), "unit": &**unit })
        }
        (Data::Fonts(names), _) if !names.is_empty() => names.to_vec().into(),
        (Data::Curve(points), _) => points.map(number).to_vec().into(),
        (Data::Css, Type::StrokeStyle) if STROKE_STYLES.contains(&&*value.flat) => {
            (*value.flat).into()
        }
        (Data::List(items), Type::Shadow | Type::Gradient) => {
            items.iter().map(inner).collect::<Option<Json>>()?
        }
        (Data::Parts(parts), kind) if is_complete(value) => {
            let part = |(name, part): &(std::rc::Rc<str>, Value)| {
                Some((
                    name.to_string(),
                    match (&**name, &part.data) {
                        ("inset", _) => true.into(),
                        ("lineCap", _) => (*part.flat).into(),
                        ("dashArray", Data::List(dashes)) => {
                            dashes.iter().map(inner).collect::<Option<Json>>()?
                        }
                        ("lineHeight", _)
                            if kind == Type::Typography && part.kind != Type::Number =>
                        {
                            return None;
                        }
                        _ => inner(part)?,
                    },
                ))
            };
            parts.iter().map(part).collect::<Option<Json>>()?
        }
        _ => return None,
    };
    alias(value, naming).or(Some(written))
}

fn is_complete(value: &Value) -> bool {
    let has_exactly = |names: &[&str]| {
        value.parts().len() == names.len() && names.iter().all(|name| value.part(name).is_some())
    };
    match value.kind {
        Type::Typography => {
            has_exactly(&["fontFamily", "fontSize", "fontWeight", "letterSpacing", "lineHeight"])
        }
        Type::StrokeStyle => has_exactly(&["dashArray", "lineCap"]),
        kind => kind != Type::Other,
    }
}

/// A value as this compiler reads it back.
fn lenient(value: &Value, naming: Naming<'_>) -> Json {
    alias(value, Some(naming)).unwrap_or_else(|| match &value.data {
        Data::Text(text) => (**text).into(),
        Data::Parts(parts) if value.has_part_variables() => {
            parts.iter().map(|(name, part)| (&**name, lenient(part, naming))).collect()
        }
        _ => (*value.flat).into(),
    })
}

pub(crate) fn insert<'a>(
    tree: &mut Map<String, Json>,
    names: impl IntoIterator<Item = &'a str>,
    token: Json,
) {
    let place = names.into_iter().try_fold(tree, |group, name| {
        group.entry(name).or_insert_with(|| json!({})).as_object_mut()
    });
    if let (Some(place), Json::Object(token)) = (place, token) {
        place.extend(token);
    }
}

fn tree<'a>(entries: impl Iterator<Item = &'a Entry>, resolution: &Resolution) -> Json {
    let (mut root, mut kept) = (Map::new(), Map::new());
    for entry in entries {
        insert(
            if entry.conforms { &mut root } else { &mut kept },
            entry.names.iter().map(String::as_str),
            entry.json.clone(),
        );
    }
    let mut root = Json::from(root);
    for group in resolution.names.theme.groups.values() {
        let place = group.names.iter().try_fold(&mut root, |node, name| node.get_mut(&**name));
        let Some(place) = place.filter(|place| place.get("$value").is_none()) else { continue };
        if let Some(description) = group.node.get("$description").and_then(|node| node.text()) {
            place["$description"] = description.into();
        }
        if let Some(Json::Object(mut extensions)) =
            group.node.get("$extensions").map(|node| node.to_serde())
        {
            extensions.shift_remove(EXTENSION);
            if !extensions.is_empty() {
                place["$extensions"] = extensions.into();
            }
        }
    }
    if !kept.is_empty() {
        root["$extensions"][EXTENSION] = json!({ "tokens": kept });
    }
    root
}

/// Indented JSON with each token on one line, which keeps a file short enough to edit.
pub(crate) fn print(json: &Json) -> String {
    fn write(json: &Json, depth: usize, out: &mut String) {
        let (open, close, members): (_, _, Vec<(Option<&String>, &Json)>) = match json {
            Json::Object(members) if !members.is_empty() && !members.contains_key("$value") => {
                ('{', '}', members.iter().map(|(key, value)| (Some(key), value)).collect())
            }
            Json::Array(items) if !items.is_empty() => {
                ('[', ']', items.iter().map(|item| (None, item)).collect())
            }
            _ => return out.push_str(&json.to_string()),
        };
        for (index, (key, value)) in members.into_iter().enumerate() {
            let key = key.map(|key| format!("{}: ", Json::from(key.as_str()))).unwrap_or_default();
            let _ = write!(
                out,
                "{}\n{}{key}",
                if index == 0 { open } else { ',' },
                "  ".repeat(depth + 1)
            );
            write(value, depth + 1, out);
        }
        let _ = write!(out, "\n{}{close}", "  ".repeat(depth));
    }
    let mut out = String::new();
    write(json, 0, &mut out);
    out + "\n"
}
