use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Error, Fields};

pub(crate) fn expand(input: &DeriveInput) -> syn::Result<TokenStream> {
    let variants = match &input.data {
        Data::Enum(data)
            if !data.variants.is_empty()
                && data.variants.iter().all(|variant| matches!(variant.fields, Fields::Unit)) =>
        {
            &data.variants
        }
        _ => {
            return Err(Error::new_spanned(
                &input.ident,
                "`Choice` needs an enum whose variants have no fields",
            ));
        }
    };
    let is_default = |variant: &&syn::Variant| {
        variant.attrs.iter().any(|attribute| attribute.path().is_ident("default"))
    };
    let (name, default) =
        (&input.ident, &variants.iter().find(is_default).unwrap_or(&variants[0]).ident);
    let variants = variants.iter().map(|variant| &variant.ident);
    Ok(quote! { ::bowyer_stories::__choices! { #name = #default: #(#variants)*; } })
}
