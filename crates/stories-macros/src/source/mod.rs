//! A story as a file that compiles by itself: a component, with the imports and helpers that it uses.

mod cleaning;
mod file;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::Path;
use std::rc::Rc;

use cleaning::{clean, past_group, texts};
use file::File;

use crate::imports::Import;

/// The gallery puts the controls' values in place of this.
const CONTROLS: &str = "/*controls*/";
const ENGINE: &str = "bowyer_stories";

/// A module's path from the root of its crate.
type Module = Vec<String>;

pub(crate) struct Request<'a> {
    pub(crate) name: &'a str,
    /// The struct of its args, which is shown as `Options`.
    pub(crate) args: Option<String>,
    /// The function that wraps it.
    pub(crate) wrap: Option<String>,
}

struct Bundle<'a> {
    read: &'a dyn Fn(&[String]) -> Option<String>,
    seen: HashSet<(Module, String)>,
    helpers: Vec<String>,
    /// The names from each outside module.
    imports: BTreeMap<String, BTreeSet<String>>,
}

impl Bundle<'_> {
    fn file(&self, module: &[String]) -> Option<Rc<File>> {
        (self.read)(module).map(File::parse)
    }

    /// The module of this crate that a path leads into, and how many of its segments that takes.
    fn enter(&self, from: &[String], path: &[String]) -> Option<(Module, usize)> {
        let (mut module, mut taken) = (from.to_vec(), 0);
        for segment in path {
            let child = [&module[..], std::slice::from_ref(segment)].concat();
            let imported = || {
                let import = self
                    .file(from)?
                    .imports
                    .iter()
                    .find(|own| own.name == *segment && own.path[0] != *segment)?
                    .clone();
                self.enter(from, &import.path).filter(|(_, taken)| *taken == import.path.len())
            };
            module = match segment.as_str() {
                "crate" => Vec::new(),
                "self" => module,
                "super" => module.split_last()?.1.into(),
                _ if segment.starts_with(char::is_lowercase) && self.file(&child).is_some() => {
                    child
                }
                _ => match (taken == 0).then(imported).flatten() {
                    Some((module, _)) => module,
                    None => break,
                },
            };
            taken += 1;
        }
        (taken > 0).then_some((module, taken))
    }

    fn import(&mut self, module: &[String], Import { name, path }: &Import) {
        if let Some((inner, taken)) = self.enter(module, path) {
            return path.get(taken).into_iter().for_each(|name| self.want(&inner, name));
        }
        let (last, parent) = match (path[0].as_str(), name.as_str()) {
            (ENGINE, "Color") => (name.clone(), "bowyer::tokens".into()),
            (ENGINE, _) => return,
            (_, "*") => (name.clone(), path.join("::")),
            _ => match path.split_last() {
                Some((last, parent)) if last == name => (name.clone(), parent.join("::")),
                Some((last, parent)) => (format!("{last} as {name}"), parent.join("::")),
                None => return,
            },
        };
        self.imports.entry(parent).or_default().insert(last);
    }

    /// Brings in whatever a name means in a module.
    fn want(&mut self, module: &[String], name: &str) {
        let Some(file) =
            self.seen.insert((module.into(), name.into())).then(|| self.file(module)).flatten()
        else {
            return;
        };
        for item in file
            .items
            .iter()
            .filter(|item| !item.is_story && item.name().is_some_and(|own| own == name))
        {
            let place = self.helpers.len();
            let text = self.adopt(module, &file, item.text.trim());
            self.helpers.insert(place, text);
        }
        for import in &file.imports {
            match self.enter(module, &import.path).filter(|_| import.name == "*") {
                Some((inner, _)) => self.want(&inner, name),
                None if import.name == name => self.import(module, import),
                None => {}
            }
        }
    }

    /// Cleans some code of a file, takes this crate's modules off its paths, and brings in what it names.
    fn adopt(&mut self, module: &[String], file: &File, code: &str) -> String {
        // An import that nothing names is a trait, of which any item may call a method.
        let is_named = |import: &Import| {
            file.items
                .iter()
                .filter(|item| item.name().is_some())
                .any(|item| item.words.contains(&import.name))
        };
        if self.seen.insert((module.into(), "*".into())) {
            file.imports
                .iter()
                .filter(|import| !is_named(import))
                .for_each(|import| self.import(module, import));
        }
        let code = clean(
            code,
            file.imports.iter().any(|import| {
                import.path[0] == ENGINE && matches!(import.name.as_str(), "log" | "*")
            }),
        );
        let (tokens, mut adopted, mut at) = (texts(&code), String::new(), 0);
        while let Some(&token) = tokens.get(at) {
            let is_word = token.starts_with(|letter: char| letter.is_alphabetic() || letter == '_');
            let is_member =
                adopted.ends_with("::") || adopted.ends_with('.') && !adopted.ends_with("..");
            let steps = tokens[at + 1..]
                .chunks(3)
                .map_while(|step| if let [":", ":", name] = step { Some(*name) } else { None });
            let path = Vec::from_iter([token].into_iter().chain(steps).map(String::from));
            // In `let rows = rows();` the name is a helper's too.
            let is_variable = |name: &str| {
                let value = code
                    .split_once(&format!("let {name} ="))
                    .and_then(|(_, rest)| rest.split(';').next());
                value.is_some_and(|value| !value.contains(&format!("{name}(")))
            };
            let is_local = || {
                token.starts_with(char::is_lowercase)
                    && (matches!(tokens.get(at + 1), Some(&("=" | ":"))) || is_variable(token))
            };
            if token.starts_with('"') {
                // A format string can name a constant.
                let names =
                    token.split('{').skip(1).filter_map(|rest| rest.split(['}', ':']).next());
                names
                    .filter(|name| name.starts_with(char::is_uppercase))
                    .for_each(|name| self.want(module, name));
            } else if is_word && !is_member && path.len() > 1 {
                let (inner, taken) =
                    self.enter(module, &path[..path.len() - 1]).unwrap_or((module.into(), 0));
                self.want(&inner, &path[taken]);
                at += taken * 3;
            } else if is_word && !is_member && !is_local() {
                self.want(module, token);
            }
            adopted += tokens[at];
            at += 1;
        }
        adopted
    }

    fn header(&self) -> String {
        let line = |(parent, names): (&String, &BTreeSet<String>)| match Vec::from_iter(
            names.iter().map(String::as_str),
        )[..]
        {
            [name] if parent.is_empty() => format!("use {name};\n"),
            [name] => format!("use {parent}::{name};\n"),
            ref names if parent.is_empty() => format!("use {{{}}};\n", names.join(", ")),
            ref names => format!("use {parent}::{{{}}};\n", names.join(", ")),
        };
        self.imports.iter().map(line).collect()
    }
}

/// `None` if the story is not at the top level of its file.
fn bundle(
    read: &dyn Fn(&[String]) -> Option<String>,
    module: &[String],
    request: &Request<'_>,
) -> Option<String> {
    let mut bundle =
        Bundle { read, seen: HashSet::new(), helpers: Vec::new(), imports: BTreeMap::new() };
    let file = bundle.file(module)?;
    let tokens = texts(
        &file
            .items
            .iter()
            .find(|item| item.is_story && item.name().is_some_and(|own| own == request.name))?
            .text,
    );
    let rest =
        tokens[past_group(&tokens, tokens.iter().position(|&token| token == "fn")?)..].concat();
    let function = format!(
        "#[component]\npub fn Example(){}",
        rest.replacen('{', &["{", CONTROLS].concat(), 1)
    );
    let app = request.wrap.iter().map(|wrap| {
        format!(
            "\n\n#[component]\npub fn App() -> Html {{\n    {wrap}(html! {{ <Example /> }})\n}}"
        )
    });
    let own = bundle.adopt(module, &file, &(function + &String::from_iter(app)));
    request.args.iter().for_each(|args| bundle.want(module, args));
    if !bundle.imports.get("yew::prelude").is_some_and(|names| names.contains("*")) {
        bundle.imports.entry("yew::prelude".into()).or_default().insert("*".into());
    }
    let code = [bundle.header(), [vec![own], bundle.helpers].concat().join("\n\n")].join("\n");
    Some(
        texts(&code)
            .into_iter()
            .map(|token| if request.args.as_deref() == Some(token) { "Options" } else { token })
            .collect(),
    )
}

/// Finds the crate's other modules by the usual names of their files.
pub(crate) fn of_story(path: &Path, request: &Request<'_>) -> Option<String> {
    let roots = |folder: &Path| ["main.rs", "lib.rs"].map(|name| folder.join(name));
    let root = path
        .ancestors()
        .skip(1)
        .find(|folder| roots(folder).iter().any(|file| file.exists()))
        .or(path.parent())?;
    let segments = path.strip_prefix(root).ok()?.with_extension("");
    let own = Vec::from_iter(
        segments
            .iter()
            .map(|segment| segment.to_string_lossy().into_owned())
            .filter(|name| !matches!(name.as_str(), "mod" | "main" | "lib")),
    );
    let read = |module: &[String]| {
        let folder = root.join(module.join("/"));
        let files = match module {
            _ if module == own => [path.into(), path.into()],
            [] => roots(root),
            _ => [folder.with_extension("rs"), folder.join("mod.rs")],
        };
        files.iter().find_map(|file| std::fs::read_to_string(file).ok())
    };
    bundle(&read, &own, request)
}
