//! Reads the part of the DTCG 2025.10 format that the built-in files use.

use serde_json::Value;

pub(crate) struct Definition {
    pub(crate) path: String,
    /// The Rust name of its type.
    pub(crate) kind: String,
    pub(crate) description: String,
    pub(crate) alias: Option<String>,
    pub(crate) css: String,
}

pub(crate) fn variable(path: &str) -> String {
    format!("--bw-{}", path.replace('.', "-"))
}

pub(crate) fn read(name: &str) -> Vec<Definition> {
    let file = format!("dtcg/{name}.tokens.json");
    let text = std::fs::read_to_string(&file).unwrap_or_else(|error| panic!("{file}: {error}"));
    let root = serde_json::from_str(&text).unwrap_or_else(|error| panic!("{file}: {error}"));
    let mut found = Vec::new();
    collect(&root, "", "", &mut found);
    found
}

fn collect(node: &Value, path: &str, group_type: &str, found: &mut Vec<Definition>) {
    let kind = node["$type"].as_str().unwrap_or(group_type);
    let Some(value) = node.get("$value") else {
        for (name, child) in node.as_object().into_iter().flatten() {
            if !name.starts_with('$') {
                collect(child, format!("{path}.{name}").trim_start_matches('.'), kind, found);
            }
        }
        return;
    };
    let alias = value.as_str().and_then(|text| text.strip_prefix('{')?.strip_suffix('}'));
    let css = alias
        .map(|target| format!("var({})", variable(target)))
        .or_else(|| css(kind, value))
        .unwrap_or_else(|| panic!("{path}: {value} is not a value of the type `{kind}`"));
    found.push(Definition {
        path: path.into(),
        kind: kind[..1].to_uppercase() + &kind[1..],
        description: node["$description"].as_str().unwrap_or_default().into(),
        alias: alias.map(Into::into),
        css,
    });
}

fn css(kind: &str, value: &Value) -> Option<String> {
    let list = |item: &dyn Fn(&Value) -> Option<String>| {
        let items: Option<Vec<String>> = value.as_array()?.iter().map(item).collect();
        Some(items?.join(", "))
    };
    match kind {
        "color" if value["colorSpace"] == "srgb" => {
            let channels = value["components"].as_array()?.iter().chain(value.get("alpha"));
            let hex: Option<String> = channels
                .map(|channel| Some(format!("{:02x}", (channel.as_f64()? * 255.0).round() as u8)))
                .collect();
            Some(format!("#{}", hex?))
        }
        "dimension" | "duration" => {
            Some(format!("{}{}", value["value"].as_f64()?, value["unit"].as_str()?))
        }
        "fontWeight" => Some(value.as_u64()?.to_string()),
        "cubicBezier" => {
            Some(format!("cubic-bezier({})", list(&|n| Some(n.as_f64()?.to_string()))?))
        }
        "fontFamily" => list(&|name| {
            let name = name.as_str()?;
            Some(if name.contains(' ') { format!("\"{name}\"") } else { name.into() })
        }),
        "shadow" => list(&|layer| {
            let lengths: Option<Vec<String>> = ["offsetX", "offsetY", "blur", "spread"]
                .iter()
                .map(|key| css("dimension", &layer[key]))
                .collect();
            Some(format!("{} {}", lengths?.join(" "), css("color", &layer["color"])?))
        }),
        _ => None,
    }
}
