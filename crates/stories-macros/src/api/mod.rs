//! The props tables of the components in a folder.

mod scan;
mod types;

use std::path::{Path, PathBuf};

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Field, GenericArgument, Ident, LitStr, PathArguments, Token, Type};

use crate::markdown;
use scan::Found;
use types::Scope;

/// The folder of the components, and those of other crates whose enums their props use.
pub(crate) struct Input(Vec<(Option<Ident>, LitStr)>);

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut folders = vec![(None, input.parse()?)];
        while input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            let (name, _equals, folder) =
                (input.parse()?, input.parse::<Token![=]>()?, input.parse()?);
            folders.push((Some(name), folder));
        }
        Ok(Self(folders))
    }
}

/// The path of a type, or of the one in an `Option`.
fn path_of(ty: &Type) -> Vec<String> {
    let Type::Path(syn::TypePath { path, .. }) = ty else { return Vec::new() };
    match path.segments.last().map(|last| (last.ident == "Option", &last.arguments)) {
        Some((true, PathArguments::AngleBracketed(inside))) => match inside.args.first() {
            Some(GenericArgument::Type(inner)) => path_of(inner),
            _ => Vec::new(),
        },
        _ => path.segments.iter().map(|segment| segment.ident.to_string()).collect(),
    }
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = std::fs::read_dir(path) else { return vec![path.into()] };
    let mut paths = Vec::from_iter(entries.flatten().map(|entry| entry.path()));
    paths.retain(|path| {
        path.is_dir() || path.extension().is_some_and(|extension| extension == "rs")
    });
    paths.sort();
    paths.iter().flat_map(|path| rust_files(path)).collect()
}

/// Code as a person would write it, without the modules before each name.
fn tidy(code: &impl ToTokens) -> String {
    let code = code.to_token_stream().to_string();
    let tokens = crate::highlight::tokens(&code)
        .into_iter()
        .map(|(_, text)| text)
        .filter(|text| !text.trim().is_empty());
    let mut kept: Vec<&str> = Vec::new();
    for token in tokens {
        kept.push(token);
        match kept[..] {
            [.., name, ":", ":"] if name.starts_with(char::is_uppercase) => {}
            [.., name, ":", ":"] if name.starts_with(char::is_lowercase) => {
                kept.truncate(kept.len() - 3);
            }
            [.., ":", ":"] => kept.truncate(kept.len() - 2),
            _ if token == "," || token.starts_with('\'') || token == "dyn" => kept.push(" "),
            _ => {}
        }
    }
    kept.concat()
}

/// Its name, type, default and description. A required prop has no default.
fn row(field: &Field, file: usize, found: &Found) -> (String, String, Option<String>, String) {
    let kind = tidy(&field.ty);
    let variants = found.types.resolve(file, &path_of(&field.ty));
    let default = field.attrs.iter().find_map(|attribute| {
        match attribute.path().get_ident()?.to_string().as_str() {
            "prop_or_default" if kind == "bool" => Some("false".into()),
            "prop_or_default" => Some(
                variants
                    .filter(|_| !kind.starts_with("Option<"))
                    .and_then(|known| known.default.clone())
                    .unwrap_or_default(),
            ),
            "prop_or" | "prop_or_else" => {
                let value = tidy(&attribute.meta.require_list().ok()?.tokens);
                let wrappers = ["AttrValue::Static(", "OptionProp::Some(", "Some("];
                let text = wrappers
                    .iter()
                    .find_map(|wrapper| value.strip_prefix(wrapper)?.strip_suffix(')'));
                Some(text.unwrap_or(value.trim_start_matches(&format!("{kind}::"))).into())
            }
            _ => None,
        }
    });
    let mut about = markdown::summary(&markdown::doc_comment(&field.attrs));
    if let Some(known) = variants {
        about += &format!(" One of <code>{}</code>.", known.variants.join("</code>, <code>"));
    }
    (tidy(&field.ident), kind, default, about)
}

pub(crate) fn expand(Input(folders): &Input) -> syn::Result<TokenStream> {
    let (mut files, mut trackers) = (Vec::new(), Vec::new());
    for (outside, folder) in folders {
        for path in rust_files(&crate::locate(folder)) {
            let (text, tracker) = crate::read(&path, folder)?;
            trackers.push(tracker);
            if outside.is_none() || text.contains("pub enum") {
                let file = syn::parse_file(&text).map_err(|error| {
                    Error::new(folder.span(), format!("{}: {error}", path.display()))
                })?;
                files.push((
                    Scope {
                        path,
                        outside: outside.as_ref().map(Ident::to_string),
                        ..Scope::default()
                    },
                    file.items,
                ));
            }
        }
    }
    let found = Found::among(files);
    let hooks = found.hooks.iter().map(|(name, doc)| {
        let about = markdown::plain(doc.split("\n\n").next().unwrap_or_default());
        quote! { (#name, #about) }
    });
    let parts = found.components.iter().map(|component| {
        let (name, props_name, about) = (&component.name, &component.props, markdown::summary(&component.doc));
        let props = found.structs.get(props_name).into_iter().flat_map(|known| known.fields.iter().map(|field| (field, known.file))).map(|(field, file)| {
            let (name, kind, default, about) = row(field, file, &found);
            let default = default.map_or(quote! { None }, |default| quote! { Some(#default) });
            quote! { PropInfo { name: #name, kind: #kind, default: #default, about: #about } }
        });
        quote! { PartInfo { name: #name, about: #about, props_name: #props_name, props: &[#(#props),*] } }
    });
    Ok(quote! {{
        #(#trackers)*
        use ::bowyer_stories::__private::*;
        api(&[#(#parts),*], &[#(#hooks),*])
    }})
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_is_the_one_that_its_name_means_in_its_file() {
        let file = |path: &str, outside: Option<&str>, code: &str| {
            (
                Scope { path: path.into(), outside: outside.map(String::from), ..Scope::default() },
                syn::parse_file(code).unwrap().items,
            )
        };
        let found = Found::among(vec![
            file(
                "menu.rs",
                None,
                "use base::Side; use other::Tone; use crate::card::Size as Big; pub struct P { a: Side, b: Tone, c: Option<Big>, d: Size }",
            ),
            file(
                "tabs.rs",
                None,
                "enum Side { Tab, Panel } pub enum Tone { Calm } pub enum Size { Tiny }",
            ),
            file("card.rs", None, "pub enum Size { Huge }"),
            file("lib.rs", Some("base"), "pub enum Side { Top }"),
        ]);
        let abouts = found.structs["P"].fields.iter().map(|field| row(field, 0, &found).3);
        assert_eq!(
            Vec::from_iter(abouts),
            [" One of <code>Top</code>.", "", " One of <code>Huge</code>.", ""]
        );
    }

    #[test]
    fn props_are_found_also_where_a_macro_adds_them() {
        let file: syn::File = syn::parse_quote! {
            macro_rules! shared { ($($rest:tt)*) => { struct $name { #[prop_or_default] pub id: Option<::yew::AttrValue>, } }; }
            pub enum Tone { Calm, #[default] Loud }
            shared! {
                pub struct BadgeProps {
                    /// How it looks.
                    #[prop_or_default] pub tone: Tone,
                    #[prop_or(AttrValue::Static("a b"))] pub text: AttrValue,
                    pub onpick: Callback<u8, &'static str>,
                }
            }
            #[component] pub fn Badge(props: &BadgeProps) -> Html {}
            #[component] fn Private() -> Html {}
        };
        let found = Found::among(vec![(Scope::default(), file.items)]);
        assert_eq!(
            Vec::from_iter(found.components.iter().map(|component| &component.name)),
            ["Badge"]
        );
        let rows = found.structs["BadgeProps"].fields.iter().map(|field| row(field, 0, &found));
        assert_eq!(
            Vec::from_iter(rows.map(|(name, kind, default, about)| format!(
                "{name}|{kind}|{}|{about}",
                default.unwrap_or("!".into())
            ))),
            [
                "tone|Tone|Loud|How it looks. One of <code>Calm</code>, <code>Loud</code>.",
                "text|AttrValue|\"a b\"|",
                "onpick|Callback<u8, &'static str>|!|",
                "id|Option<AttrValue>||",
            ]
        );
    }
}
