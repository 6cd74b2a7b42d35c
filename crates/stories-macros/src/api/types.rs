//! Which enum a prop's type is, by what its name means in the file where it is written.

use std::path::PathBuf;

use crate::imports::Import;

pub(super) struct Enum {
    pub(super) name: String,
    pub(super) variants: Vec<String>,
    pub(super) default: Option<String>,
    pub(super) is_public: bool,
    pub(super) file: usize,
}

#[derive(Default)]
pub(super) struct Scope {
    pub(super) path: PathBuf,
    /// The name of its crate, unless that is the one whose components are listed.
    pub(super) outside: Option<String>,
    pub(super) imports: Vec<Import>,
    pub(super) modules: Vec<String>,
}

#[derive(Default)]
pub(super) struct Types {
    pub(super) enums: Vec<Enum>,
    pub(super) scopes: Vec<Scope>,
}

impl Types {
    /// With two that it could be, it is neither.
    pub(super) fn resolve(&self, file: usize, written: &[String]) -> Option<&Enum> {
        let scope = &self.scopes[file];
        let own =
            self.enums.iter().find(|known| known.file == file && written == [known.name.clone()]);
        let import = scope.imports.iter().find(|import| Some(&import.name) == written.first());
        let path =
            import.map_or(written.into(), |import| [&import.path[..], &written[1..]].concat());
        let (name, modules) = path.split_last()?;
        let is_local = |root: &&String| {
            ["crate", "self", "super"].contains(&root.as_str()) || scope.modules.contains(root)
        };
        let outside = modules.first().filter(|root| !is_local(root));
        // A crate may re-export another's enum, so its own only come first.
        let rank = |known: &Enum| {
            let home = &self.scopes[known.file];
            let shared = modules
                .iter()
                .filter(|&module| {
                    home.path.with_extension("").iter().any(|own| own == module.as_str())
                })
                .count();
            let is_sibling = home.path.parent() == scope.path.parent()
                && modules.iter().any(|module| module == "super");
            (known.is_public
                && known.name == *name
                && outside.is_none_or(|outside| home.outside.as_ref() == Some(outside)))
            .then_some((home.outside.is_none(), shared, is_sibling))
        };
        let best = self.enums.iter().filter_map(rank).max();
        match Vec::from_iter(
            self.enums.iter().filter(|known| best.is_some() && rank(known) == best),
        )[..]
        {
            [only] => own.or(Some(only)),
            _ => own,
        }
    }
}
