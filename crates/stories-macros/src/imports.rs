//! The names that `use` items bring in.

use syn::UseTree;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Import {
    /// What it is called here, or `*`.
    pub(crate) name: String,
    /// For a glob, the path of the module.
    pub(crate) path: Vec<String>,
}

pub(crate) fn flatten(tree: &UseTree, start: &[String]) -> Vec<Import> {
    let path = |last: &syn::Ident| {
        [start, &Vec::from_iter((last != "self").then(|| last.to_string()))].concat()
    };
    match tree {
        UseTree::Path(step) => flatten(&step.tree, &[start, &[step.ident.to_string()]].concat()),
        UseTree::Name(leaf) => Vec::from_iter(
            path(&leaf.ident)
                .last()
                .map(|name| Import { name: name.clone(), path: path(&leaf.ident) }),
        ),
        UseTree::Rename(leaf) => {
            vec![Import { name: leaf.rename.to_string(), path: path(&leaf.ident) }]
        }
        UseTree::Glob(_) => vec![Import { name: "*".into(), path: start.into() }],
        UseTree::Group(group) => group.items.iter().flat_map(|tree| flatten(tree, start)).collect(),
    }
}
