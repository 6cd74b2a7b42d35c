//! Finds public components, structs and enums among items.
//!
//! A `macro_rules!` is not expanded. A struct in a call to one gains the fields that its definition
//! spells out, and a call to one that defines a component is taken to start with that one's name.

use std::collections::HashMap;

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Field, FnArg, Ident, ImplItem, Item, ItemMacro, Type, Visibility};

use super::types::{Enum, Scope, Types};
use crate::imports::flatten;
use crate::markdown::doc_comment;

pub(super) struct Component {
    pub(super) name: String,
    pub(super) doc: String,
    pub(super) props: String,
}

pub(super) struct Struct {
    pub(super) doc: String,
    pub(super) fields: Vec<Field>,
    pub(super) file: usize,
}

#[derive(Default)]
pub(super) struct Found {
    pub(super) components: Vec<Component>,
    pub(super) structs: HashMap<String, Struct>,
    pub(super) types: Types,
    /// The names of the public hooks, with their doc comments.
    pub(super) hooks: Vec<(String, String)>,
    /// The file that is being read.
    file: usize,
    macros: HashMap<String, TokenStream>,
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn type_name(ty: &Type) -> Option<String> {
    match ty {
        Type::Reference(reference) => type_name(&reference.elem),
        Type::Path(path) => Some(path.path.segments.last()?.ident.to_string()),
        _ => None,
    }
}

fn named<'a>(attributes: &'a [Attribute], names: &[&str]) -> Option<&'a Attribute> {
    attributes.iter().find(|attribute| {
        attribute
            .path()
            .segments
            .last()
            .is_some_and(|last| names.iter().any(|name| last.ident == name))
    })
}

/// Every field and every word that tokens spell out, at any depth.
fn spelled_out(
    input: ParseStream<'_>,
    fields: &mut Vec<Field>,
    words: &mut Vec<String>,
) -> syn::Result<()> {
    while !input.is_empty() {
        if input.fork().call(Field::parse_named).is_ok_and(|field| is_public(&field.vis)) {
            fields.push(input.call(Field::parse_named)?);
            continue;
        }
        match input.parse()? {
            TokenTree::Group(group) => (|inner: ParseStream<'_>| spelled_out(inner, fields, words))
                .parse2(group.stream())?,
            TokenTree::Ident(word) => words.push(word.to_string()),
            _ => {}
        }
    }
    Ok(())
}

impl Found {
    pub(super) fn among(files: Vec<(Scope, Vec<Item>)>) -> Self {
        let (scopes, files): (Vec<_>, Vec<_>) = files.into_iter().unzip();
        let mut found = Self { types: Types { scopes, enums: Vec::new() }, ..Self::default() };
        for item in files.iter().flatten() {
            if let Item::Macro(ItemMacro { ident: Some(name), mac, .. }) = item {
                found.macros.insert(name.to_string(), mac.tokens.clone());
            }
        }
        for (file, items) in files.iter().enumerate() {
            found.file = file;
            let is_listed = found.types.scopes[file].outside.is_none();
            items
                .iter()
                .filter(|item| is_listed || matches!(item, Item::Enum(_) | Item::Macro(_)))
                .for_each(|item| found.add(item, &[]));
        }
        for (file, items) in files.iter().enumerate() {
            let is_listed = found.types.scopes[file].outside.is_none();
            items
                .iter()
                .filter(|_| is_listed)
                .for_each(|item| _ = found.add_struct_component(item));
        }
        found
    }

    fn add(&mut self, item: &Item, more_fields: &[Field]) {
        match item {
            Item::Struct(item) if is_public(&item.vis) => {
                let fields = item.fields.iter().chain(more_fields).cloned().collect();
                self.structs.insert(
                    item.ident.to_string(),
                    Struct { doc: doc_comment(&item.attrs), fields, file: self.file },
                );
            }
            // Only plain variants can be listed as the values of a prop.
            Item::Enum(item) if item.variants.iter().all(|variant| variant.fields.is_empty()) => {
                let default = item
                    .variants
                    .iter()
                    .find(|variant| named(&variant.attrs, &["default"]).is_some());
                let variants =
                    item.variants.iter().map(|variant| variant.ident.to_string()).collect();
                let (name, default) =
                    (item.ident.to_string(), default.map(|variant| variant.ident.to_string()));
                self.types.enums.push(Enum {
                    name,
                    variants,
                    default,
                    is_public: is_public(&item.vis),
                    file: self.file,
                });
            }
            Item::Use(item) => {
                self.types.scopes[self.file].imports.extend(flatten(&item.tree, &[]));
            }
            Item::Fn(item) if is_public(&item.vis) && named(&item.attrs, &["hook"]).is_some() => {
                self.hooks.push((item.sig.ident.to_string(), doc_comment(&item.attrs)));
            }
            Item::Fn(item) if is_public(&item.vis) => {
                let Some(attribute) = named(&item.attrs, &["component", "function_component"])
                else {
                    return;
                };
                let name =
                    attribute.parse_args::<Ident>().unwrap_or(item.sig.ident.clone()).to_string();
                let props = item.sig.inputs.first().and_then(|input| {
                    if let FnArg::Typed(input) = input { type_name(&input.ty) } else { None }
                });
                self.components.push(Component {
                    name,
                    doc: doc_comment(&item.attrs),
                    props: props.unwrap_or_default(),
                });
            }
            Item::Mod(item) => {
                self.types.scopes[self.file].modules.push(item.ident.to_string());
                item.content
                    .iter()
                    .flat_map(|(_, items)| items)
                    .for_each(|item| self.add(item, &[]));
            }
            Item::Macro(call) if call.ident.is_none() => self.add_call(&call.mac),
            _ => {}
        }
    }

    fn add_call(&mut self, call: &syn::Macro) {
        let (mut fields, mut words) =
            (Vec::new(), Vec::from_iter(call.path.get_ident().map(Ident::to_string)));
        let (mut unread, mut next) = (self.macros.clone(), 0);
        while let Some(word) = words.get(next) {
            if let Some(definition) = unread.remove(word) {
                let _ = (|input: ParseStream<'_>| spelled_out(input, &mut fields, &mut words))
                    .parse2(definition);
            }
            next += 1;
        }
        let start = |input: ParseStream<'_>| {
            Ok((
                input.call(Attribute::parse_outer)?,
                input.parse::<Ident>()?,
                input.parse::<TokenStream>()?,
            ))
        };
        if let Ok(file) = call.parse_body::<syn::File>() {
            file.items.iter().for_each(|item| self.add(item, &fields));
        } else if let (true, Ok((attributes, name, _))) =
            (words.iter().any(|word| word == "component"), call.parse_body_with(start))
        {
            let props = format!("{name}Props");
            self.structs
                .insert(props.clone(), Struct { doc: String::new(), fields, file: self.file });
            self.components.push(Component {
                name: name.to_string(),
                doc: doc_comment(&attributes),
                props,
            });
        }
    }

    fn add_struct_component(&mut self, item: &Item) -> Option<()> {
        let Item::Impl(item) = item else { return None };
        item.trait_.as_ref()?.1.segments.last().filter(|last| last.ident == "Component")?;
        let name = type_name(&item.self_ty)?;
        let props = item.items.iter().find_map(|member| match member {
            ImplItem::Type(member) if member.ident == "Properties" => type_name(&member.ty),
            _ => None,
        });
        self.components.push(Component {
            doc: self.structs.get(&name)?.doc.clone(),
            name,
            props: props.unwrap_or_default(),
        });
        Some(())
    }
}
