//! For strict reading: whether a value that was understood is also written as the standard says.

use crate::read::{Json, Node};
use crate::reference;
use crate::report::Report;
use crate::resolve::{Names, Token};
use crate::types::STROKE_STYLES;
use crate::types::Type::{self, *};
use crate::value::Value;

const WEIGHTS: &str = "thin hairline extra-light ultra-light light normal regular book medium semi-bold demi-bold bold \
    extra-bold ultra-bold black heavy extra-black ultra-black";

pub(crate) fn conformance(
    token: &Token,
    written: &Node,
    value: &Value,
    names: &Names,
    report: &mut Report,
) {
    let definition = &token.definition;
    if !definition.is_standard {
        return;
    }
    if definition.own_type.or(names.around(definition).group_type(definition)).is_none()
        && !is_alias(written, names)
    {
        report.nonstandard(definition.at, "a token with no `$type`");
    }
    if !conforms(written, value.kind, names) {
        report.nonstandard(written.at, format_args!("this way of writing a {}", value.kind));
    }
}

fn is_alias(node: &Node, names: &Names) -> bool {
    node.text().filter(|text| text.starts_with('{')).and_then(reference::whole_alias).is_some_and(
        |path| {
            let target = names.whole(path, node.at.origin);
            target.is_some_and(|target| {
                path.strip_prefix(crate::resolve::OURS).unwrap_or(path) == &*target.path
                    || path == &*target.path
            })
        },
    )
}

fn conforms(node: &Node, kind: Type, names: &Names) -> bool {
    let is = |node: &Node, kind: Type| conforms(node, kind, names);
    let only = |fields: &[&str]| node.members().iter().all(|member| fields.contains(&&*member.key));
    let has = |fields: &[(&str, Type)], optional: &str| {
        only(&Vec::from_iter(fields.iter().map(|field| field.0).chain([optional])))
            && fields
                .iter()
                .all(|&(name, kind)| node.get(name).is_some_and(|field| is(field, kind)))
    };
    let word = |name: &str, words: &[&str]| {
        node.get(name).and_then(Node::text).is_some_and(|text| words.contains(&text))
    };
    let each = |list: &Node, fits: &dyn Fn(&Node) -> bool| {
        !list.items().is_empty() && list.items().iter().all(fits)
    };
    is_alias(node, names)
        || match kind {
            Color => {
                let component = |item: &Node| is(item, Number) || item.text() == Some("none");
                only(&["colorSpace", "components", "alpha", "hex"])
                    && node
                        .get("colorSpace")
                        .and_then(Node::text)
                        .is_some_and(|space| space == space.to_lowercase())
                    && node.get("alpha").is_none_or(|alpha| is(alpha, Number))
                    && node.get("components").is_some_and(|components| each(components, &component))
                    && node.get("hex").is_none_or(|hex| {
                        hex.text().is_some_and(|hex| {
                            hex.len() == 7 && hex.parse::<bowyer_tokens::Color>().is_ok()
                        })
                    })
            }
            Dimension => has(&[("value", Number)], "unit") && word("unit", &["px", "rem"]),
            Duration => has(&[("value", Number)], "unit") && word("unit", &["ms", "s"]),
            Number => node.number().is_some(),
            FontFamily => node.text().is_some() || each(node, &|name| name.text().is_some()),
            FontWeight => {
                node.number().is_some()
                    || WEIGHTS.split_ascii_whitespace().any(|name| node.text() == Some(name))
            }
            CubicBezier => each(node, &|point| is(point, Number)),
            StrokeStyle if node.is_object() => {
                only(&["dashArray", "lineCap"])
                    && word("lineCap", &["round", "butt", "square"])
                    && node
                        .get("dashArray")
                        .is_some_and(|dashes| each(dashes, &|dash| is(dash, Dimension)))
            }
            StrokeStyle => node.text().is_some_and(|style| STROKE_STYLES.contains(&style)),
            Border => has(&[("color", Color), ("width", Dimension), ("style", StrokeStyle)], ""),
            Transition => has(
                &[("duration", Duration), ("delay", Duration), ("timingFunction", CubicBezier)],
                "",
            ),
            Shadow if node.is_array() => {
                each(node, &|layer| !layer.is_array() && is(layer, Shadow))
            }
            Shadow
                if node.get("inset").is_some_and(|inset| !matches!(inset.json, Json::Bool(_))) =>
            {
                false
            }
            Shadow => has(
                &[
                    ("color", Color),
                    ("offsetX", Dimension),
                    ("offsetY", Dimension),
                    ("blur", Dimension),
                    ("spread", Dimension),
                ],
                "inset",
            ),
            Gradient if node.is_array() => {
                each(node, &|stop| !stop.is_array() && is(stop, Gradient))
            }
            Gradient => has(&[("color", Color), ("position", Number)], ""),
            Typography => has(
                &[
                    ("fontFamily", FontFamily),
                    ("fontSize", Dimension),
                    ("fontWeight", FontWeight),
                    ("letterSpacing", Dimension),
                    ("lineHeight", Number),
                ],
                "",
            ),
            _ => false,
        }
}
