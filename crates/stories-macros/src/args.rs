use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Data, DeriveInput, Error, Expr, ExprRange, Field, Lit, Path, RangeLimits, Token};

use crate::{markdown, story};

#[derive(Default)]
struct Options {
    default: Option<Expr>,
    range: Option<ExprRange>,
    choices: Vec<Path>,
    as_radios: bool,
}

fn options(field: &Field) -> syn::Result<Options> {
    let mut options = Options::default();
    for attribute in field.attrs.iter().filter(|attribute| attribute.path().is_ident("arg")) {
        attribute.parse_nested_meta(|meta| {
            match meta.path.require_ident()?.to_string().as_str() {
                "default" => options.default = Some(meta.value()?.parse()?),
                "range" => options.range = Some(meta.value()?.parse()?),
                kind @ ("select" | "radio") => {
                    let list;
                    syn::parenthesized!(list in meta.input);
                    options
                        .choices
                        .extend(Punctuated::<Path, Token![,]>::parse_separated_nonempty(&list)?);
                    options.as_radios = kind == "radio";
                }
                _ => return Err(meta.error("expected `default`, `range`, `select` or `radio`")),
            }
            Ok(())
        })?;
    }
    Ok(options)
}

fn last_word(path: &Path) -> String {
    path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default()
}

/// The expressions for a field's default, its kind of control, reading it from `text`, and writing it as code.
fn choice(options: &Options) -> syn::Result<[TokenStream; 4]> {
    let Options { choices, as_radios, .. } = options;
    let names = Vec::from_iter(choices.iter().map(last_word));
    let default = match &options.default {
        None => &choices[0],
        Some(Expr::Path(default)) if names.contains(&last_word(&default.path)) => &default.path,
        Some(other) => {
            return Err(Error::new_spanned(other, "the default must be one of the choices"));
        }
    };
    let default_name = last_word(default);
    let segments = Vec::from_iter(default.segments.iter().map(|segment| segment.ident.to_string()));
    let owner = segments.iter().rev().nth(1).map(|owner| format!("{owner}::")).unwrap_or_default();
    Ok([
        quote! { #default_name.into() },
        quote! { Kind::Choice { names: &[#(#names),*], as_radios: #as_radios } },
        quote! { match text { #(#names => #choices,)* _ => #default } },
        quote! { |text| [#owner, text].concat() },
    ])
}

/// As [`choice`], for a type that is parsed.
fn parsed(field: &Field, options: &Options) -> syn::Result<[TokenStream; 4]> {
    let ty = &field.ty;
    let default =
        match (&options.default, options.range.as_ref().and_then(|range| range.start.as_ref())) {
            (Some(Expr::Lit(text)), _) if matches!(text.lit, Lit::Str(_)) => {
                quote! { #text.into() }
            }
            (Some(default), _) => quote! { #default },
            (None, Some(start)) => quote! { #start },
            (None, None) => quote! { <#ty as Arg>::initial() },
        };
    let kind = match &options.range {
        None => quote! { <#ty as Arg>::KIND },
        Some(ExprRange {
            start: Some(start),
            end: Some(end),
            limits: RangeLimits::Closed(_),
            ..
        }) => {
            quote! { <#ty as Arg>::KIND.within((#start) as f64, (#end) as f64) }
        }
        Some(other) => return Err(Error::new_spanned(other, "write both ends, as in `1..=10`")),
    };
    Ok([
        quote! { { let default: #ty = #default; Arg::to_text(&default) } },
        kind,
        quote! { <#ty as Arg>::from_text(text).unwrap_or_else(|| #default) },
        quote! { <#ty as Arg>::to_code },
    ])
}

pub(crate) fn expand(input: &DeriveInput) -> syn::Result<TokenStream> {
    let not_a_struct =
        || Error::new_spanned(&input.ident, "`Args` needs a struct with named fields");
    let Data::Struct(data) = &input.data else { return Err(not_a_struct()) };
    let (mut controls, mut readers) = (Vec::new(), Vec::new());
    for (index, field) in data.fields.iter().enumerate() {
        let (ident, options) = (field.ident.as_ref().ok_or_else(not_a_struct)?, options(field)?);
        let [default, kind, read, code] =
            if options.choices.is_empty() { parsed(field, &options)? } else { choice(&options)? };
        let (name, label) = (ident.to_string().replace("r#", ""), story::title(ident));
        let about = markdown::plain(&markdown::doc_comment(&field.attrs));
        controls.push(quote! { Control { name: #name, label: #label, about: #about, default: #default, kind: #kind, code: #code, prop_type: None } });
        readers.push(
            quote! { #ident: { let text = values.get(#index).map_or("", String::as_str); #read } },
        );
    }
    let name = &input.ident;
    Ok(quote! {
        const _: () = {
            use ::bowyer_stories::__private::{Arg, Control, Kind};

            impl ::bowyer_stories::Args for #name {
                fn controls() -> Vec<Control> {
                    vec![#(#controls),*]
                }

                fn from_values(values: &[String]) -> Self {
                    Self { #(#readers),* }
                }
            }
        };
    })
}
