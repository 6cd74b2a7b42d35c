//! The props tables of the components in a folder.

mod scan;

use std::path::{Path, PathBuf};

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, Field, LitStr};

use crate::markdown;
use scan::Found;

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
fn row(field: &Field, found: &Found) -> (String, String, Option<String>, String) {
    let kind = tidy(&field.ty);
    let variants = found.enums.get(kind.trim_start_matches("Option<").trim_end_matches('>'));
    let default = field.attrs.iter().find_map(|attribute| {
        match attribute.path().get_ident()?.to_string().as_str() {
            "prop_or_default" if kind == "bool" => Some("false".into()),
            "prop_or_default" => Some(
                found.enums.get(&kind).and_then(|known| known.default.clone()).unwrap_or_default(),
            ),
            "prop_or" | "prop_or_else" => {
                let value = tidy(&attribute.meta.require_list().ok()?.tokens);
                let text = value
                    .strip_prefix("AttrValue::Static(")
                    .and_then(|rest| rest.strip_suffix(')'));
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

pub(crate) fn expand(folder: &LitStr) -> syn::Result<TokenStream> {
    let (mut items, mut trackers) = (Vec::new(), Vec::new());
    for path in rust_files(&crate::locate(folder)) {
        let (text, tracker) = crate::read(&path, folder)?;
        let file = syn::parse_file(&text)
            .map_err(|error| Error::new(folder.span(), format!("{}: {error}", path.display())))?;
        items.extend(file.items);
        trackers.push(tracker);
    }
    let found = Found::among(&items);
    let parts = found.components.iter().map(|component| {
        let (name, props_name, about) = (&component.name, &component.props, markdown::summary(&component.doc));
        let props = found.structs.get(props_name).into_iter().flat_map(|known| &known.fields).map(|field| {
            let (name, kind, default, about) = row(field, &found);
            let default = default.map_or(quote! { None }, |default| quote! { Some(#default) });
            quote! { PropInfo { name: #name, kind: #kind, default: #default, about: #about } }
        });
        quote! { PartInfo { name: #name, about: #about, props_name: #props_name, props: &[#(#props),*] } }
    });
    Ok(quote! {{
        #(#trackers)*
        use ::bowyer_stories::__private::*;
        api(&[#(#parts),*])
    }})
}

#[cfg(test)]
mod tests {
    use super::*;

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
        let found = Found::among(&file.items);
        assert_eq!(
            Vec::from_iter(found.components.iter().map(|component| &component.name)),
            ["Badge"]
        );
        let rows = found.structs["BadgeProps"].fields.iter().map(|field| row(field, &found));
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
