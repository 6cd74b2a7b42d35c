//! The macros of `bowyer-stories`, which re-exports and documents them. They read and highlight
//! code while compiling, so that none of that work reaches the browser.

mod api;
mod args;
mod choice;
mod guide;
mod highlight;
mod imports;
mod markdown;
mod source;
mod story;

use std::path::PathBuf;

use proc_macro::TokenStream;
use quote::quote;
use syn::{LitStr, parse_macro_input};

/// Turns a function into a story.
#[proc_macro_attribute]
pub fn story(options: TokenStream, function: TokenStream) -> TokenStream {
    let file = proc_macro::Span::call_site().local_file();
    finish(story::expand(parse_macro_input!(options), parse_macro_input!(function), file))
}

/// Gives a story a control for each field.
#[proc_macro_derive(Args, attributes(arg))]
pub fn derive_args(input: TokenStream) -> TokenStream {
    finish(args::expand(&parse_macro_input!(input)))
}

/// Lets an enum be the type of a control.
#[proc_macro_derive(Choice)]
pub fn derive_choice(input: TokenStream) -> TokenStream {
    finish(choice::expand(&parse_macro_input!(input)))
}

/// Reads the components and props in a folder.
#[proc_macro]
pub fn api(folder: TokenStream) -> TokenStream {
    finish(api::expand(&parse_macro_input!(folder)))
}

/// Reads a Markdown file, or one section of it.
#[proc_macro]
pub fn guide(input: TokenStream) -> TokenStream {
    finish(guide::expand(&parse_macro_input!(input)))
}

fn finish(expanded: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    expanded.unwrap_or_else(syn::Error::into_compile_error).into()
}

/// A path that is given relative to the caller's `Cargo.toml`.
fn locate(path: &LitStr) -> PathBuf {
    PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path.value())
}

/// A file's text, and an item that makes Cargo compile the caller again when it changes.
fn read(path: &std::path::Path, blame: &LitStr) -> syn::Result<(String, proc_macro2::TokenStream)> {
    let text = std::fs::read_to_string(path).map_err(|error| {
        syn::Error::new(blame.span(), format!("cannot read {}: {error}", path.display()))
    })?;
    let path = path.to_string_lossy();
    Ok((text, quote! { const _: &[u8] = ::core::include_bytes!(#path); }))
}
