//! Finds and parses the files that a compiler was given.

use std::cell::RefCell;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use glob::Pattern;

use crate::limits;
use crate::plan::Root;
use crate::read::{Origin, Sources};
use crate::report::{Problem, Report, listed};

/// Files that lie in many folders, and hold no tokens.
const NOT_TOKENS: &str = "node_modules package.json package-lock.json tsconfig*.json jsconfig.json \
    biome.json* deno.json* project.json config.json *.config.json* *.schema.json .*";

#[derive(Clone)]
pub(crate) enum Input {
    Bytes(String, Vec<u8>),
    /// A file or a folder on disk.
    Path(PathBuf),
    /// A folder's files, each with its path.
    Folder(Vec<(String, Vec<u8>)>),
}

#[derive(Clone, Default)]
pub(crate) struct Inputs {
    pub(crate) listed: Vec<(Origin, Input)>,
    pub(crate) attachments: Vec<(String, Vec<u8>)>,
    pub(crate) excluded: Vec<String>,
    /// The files and folders on disk that reading has tried.
    pub(crate) visited: RefCell<Vec<PathBuf>>,
}

/// A file in a folder.
struct Found {
    name: String,
    /// Its path from the folder, with `/`.
    inner: String,
    bytes: Vec<u8>,
}

impl Inputs {
    /// Parses the files of one origin.
    pub(crate) fn roots(
        &self,
        origin: Origin,
        sources: &mut Sources,
        report: &mut Report,
    ) -> Vec<Root> {
        let mut roots = Vec::new();
        for (index, (_, input)) in self.listed.iter().enumerate().filter(|(_, own)| own.0 == origin)
        {
            let mut add = |name: &str, bytes: &[u8], inner: Option<String>, report: &mut Report| {
                let node = sources.parse(name, bytes, origin, report);
                roots.extend(
                    node.map(|node| Root { node, found: inner.map(|inner| (index, inner)) }),
                );
            };
            let found = match input {
                Input::Bytes(name, bytes) => {
                    add(name, bytes, None, report);
                    continue;
                }
                Input::Path(path) if path.is_dir() => self.walk(path, origin),
                Input::Path(path) if self.is_excluded(path) => continue,
                Input::Path(path) => {
                    self.read(path).map_err(|error| cannot_read(path, &error)).map(|bytes| {
                        add(&path.to_string_lossy(), &bytes, None, report);
                        Vec::new()
                    })
                }
                Input::Folder(files) => Ok(self.sift(files)),
            };
            match found {
                Ok(found) => {
                    for Found { name, inner, bytes } in decided_by_resolver(found, origin, report) {
                        add(&name, &bytes, Some(inner), report);
                    }
                }
                Err(message) => report.add(Problem::error(None, message)),
            }
        }
        roots
    }

    /// The content of a file that a resolver refers to.
    pub(crate) fn load(&self, name: &str) -> io::Result<Vec<u8>> {
        let folders = self.listed.iter().flat_map(|(_, input)| match input {
            Input::Folder(files) => &files[..],
            _ => &[],
        });
        let mut in_memory = self.attachments.iter().chain(folders);
        let is_on_disk = self.listed.iter().any(|(_, input)| matches!(input, Input::Path(_)));
        match in_memory.find(|(known, _)| plain(Path::new(known)) == plain(Path::new(name))) {
            _ if self.is_excluded(Path::new(name)) => Ok(b"{}".into()),
            Some((_, bytes)) => Ok(bytes.clone()),
            None if !is_on_disk => Err(io::Error::other("it was not given")),
            // A device or a pipe might never end.
            None if std::fs::metadata(name).is_ok_and(|found| !found.is_file()) => {
                Err(io::Error::other("it is not a plain file"))
            }
            None => self.read(Path::new(name)),
        }
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.visited.borrow_mut().push(path.into());
        let mut bytes = Vec::new();
        std::fs::File::open(path)?.take(limits::INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Whether a pattern fits any run of a path's steps, or names this very file.
    fn is_excluded(&self, path: &Path) -> bool {
        let steps = Vec::from_iter(plain(path).iter().map(PathBuf::from));
        let runs =
            (0..steps.len()).flat_map(|start| (start..steps.len()).map(move |end| start..=end));
        let runs = runs.map(|run| PathBuf::from_iter(&steps[run]));
        self.excluded.iter().any(|pattern| {
            let literal = plain(Path::new(pattern));
            let glob = Pattern::new(&literal.to_string_lossy()).ok();
            let fits = |run: PathBuf| {
                run == literal || glob.as_ref().is_some_and(|glob| glob.matches_path(&run))
            };
            runs.clone().any(fits) || is_same_file(&literal, path)
        })
    }

    fn sift(&self, files: &[(String, Vec<u8>)]) -> Vec<Found> {
        let is_kept = |(name, _): &&(String, Vec<u8>)| {
            let path = plain(Path::new(name));
            is_json(&path)
                && !self.is_excluded(&path)
                && !path.iter().any(|step| holds_no_tokens(step.as_ref()))
        };
        let found = |(name, bytes): &(String, Vec<u8>)| Found {
            name: name.clone(),
            inner: name.clone(),
            bytes: bytes.clone(),
        };
        let mut all = Vec::from_iter(files.iter().filter(is_kept).map(found));
        all.sort_by(|one, other| Path::new(&one.name).cmp(Path::new(&other.name)));
        all
    }

    fn walk(&self, folder: &Path, origin: Origin) -> Result<Vec<Found>, String> {
        // A mapping may well be kept among the tokens that it maps.
        let is_listed_otherwise = |path: &Path| {
            let mut others = self.listed.iter().filter(|(own, _)| *own != origin);
            others
                .any(|(_, input)| matches!(input, Input::Path(other) if is_same_file(other, path)))
        };
        let entries =
            walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
        let entries = entries.filter_entry(|entry| {
            let is_left_out = holds_no_tokens(entry.file_name().as_ref())
                || self.is_excluded(entry.path())
                || is_listed_otherwise(entry.path());
            entry.depth() == 0 || !is_left_out
        });
        let (mut all, mut size) = (Vec::new(), 0);
        for entry in entries {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) if error.loop_ancestor().is_some() => continue,
                Err(error) => return Err(format!("cannot read {}: {error}", folder.display())),
            };
            let path = entry.path();
            if entry.file_type().is_dir() {
                self.visited.borrow_mut().push(path.into());
            } else if entry.file_type().is_file() && is_json(path) {
                let bytes = self.read(path).map_err(|error| cannot_read(path, &error))?;
                size += bytes.len();
                let inner =
                    path.strip_prefix(folder).unwrap_or(path).to_string_lossy().replace('\\', "/");
                all.push(Found { name: path.to_string_lossy().into(), inner, bytes });
            }
            if size > limits::INPUT_BYTES || all.len() > limits::FILES {
                let (megabytes, files) = (limits::INPUT_BYTES >> 20, limits::FILES);
                let folder = folder.display();
                return Err(format!(
                    "there is too much input in {folder}: the limit is {megabytes} MB in {files} files"
                ));
            }
        }
        match all.is_empty() {
            true => Err(format!("{} holds no JSON files of tokens", folder.display())),
            false => Ok(all),
        }
    }
}

/// A resolver says which of a folder's files count, and in what order.
fn decided_by_resolver(mut all: Vec<Found>, origin: Origin, report: &mut Report) -> Vec<Found> {
    let text = |file: &Found| String::from_utf8_lossy(&file.bytes).replace('\0', "");
    let is_resolver = |file: &Found| text(file).contains("resolutionOrder");
    // A mapping that lies among its sources is none of them.
    all.retain(|file| origin != Origin::Team || !text(file).contains(crate::map::MARK));
    let resolvers = (0..all.len()).filter(|&index| is_resolver(&all[index]));
    let Some(first) = resolvers.min_by_key(|&index| all[index].inner.matches('/').count()) else {
        return all;
    };
    let resolver = all.remove(first);
    let references = crate::reference::percent_decoded(&text(&resolver));
    let home = resolver.inner.rfind('/').map_or("", |slash| &resolver.inner[..=slash]);
    let is_named =
        |file: &&Found| references.contains(file.inner.strip_prefix(home).unwrap_or(&file.inner));
    let others = listed(all.iter().filter(|file| !is_named(file)).map(|file| &file.inner));
    if !others.is_empty() {
        let message =
            format!("{} decides what its folder holds, and does not name {others}", resolver.name);
        let help = "give such a file by its own name to read it too".to_owned();
        report.add(Problem::warning(None, message).help(help));
    }
    vec![resolver]
}

fn cannot_read(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}", path.display())
}

fn is_json(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["json", "json5", "jsonc", "tokens"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

fn holds_no_tokens(name: &Path) -> bool {
    let mut patterns =
        NOT_TOKENS.split_ascii_whitespace().filter_map(|each| Pattern::new(each).ok());
    patterns.any(|pattern| pattern.matches_path(name))
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

/// A path without `.`, and with `..` only where it starts.
fn plain(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for step in path.components() {
        match step {
            std::path::Component::CurDir => {}
            std::path::Component::ParentDir if plain.file_name().is_some() => drop(plain.pop()),
            step => plain.push(step),
        }
    }
    plain
}
