use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, FnArg, Ident, ItemFn, LitStr, Token, Type};

use crate::{highlight, markdown, source};

pub(crate) struct Options {
    component: Ident,
    name: Option<String>,
    variants: Vec<Ident>,
    is_whole_page: bool,
}

impl Parse for Options {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let component = input
            .parse()
            .map_err(|_| input.error("name the component, as in `#[story(Button)]`"))?;
        input.parse::<Option<Token![,]>>()?;
        let (mut name, mut variants, mut is_whole_page) = (None, Vec::new(), false);
        let option = syn::meta::parser(|meta| {
            if meta.path.is_ident("name") {
                name = Some(meta.value()?.parse::<LitStr>()?.value());
            } else if meta.path.is_ident("variants") {
                let list;
                syn::parenthesized!(list in meta.input);
                variants.extend(Punctuated::<Ident, Token![,]>::parse_terminated(&list)?);
            } else if meta.path.is_ident("whole_page") {
                is_whole_page = true;
            } else {
                return Err(meta.error("expected `name = \"…\"`, `variants(…)` or `whole_page`"));
            }
            Ok(())
        });
        option.parse2(input.parse()?)?;
        Ok(Self { component, name, variants, is_whole_page })
    }
}

/// `with_icons` is "With icons".
pub(crate) fn title(name: &Ident) -> String {
    let words = name.to_string().trim_start_matches("r#").replace('_', " ");
    let mut letters = words.trim().chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

pub(crate) fn expand(
    options: Options,
    function: ItemFn,
    file: Option<String>,
) -> syn::Result<TokenStream> {
    let ItemFn { attrs, vis, sig, block } = &function;
    let (ident, output, statements, variants) =
        (&sig.ident, &sig.output, &block.stmts, &options.variants);
    let (args, binding) = match Vec::from_iter(&sig.inputs)[..] {
        [] if variants.is_empty() => (quote! { () }, None),
        [] => return Err(Error::new(variants[0].span(), "only a story with args has variants")),
        [FnArg::Typed(parameter)] if matches!(*parameter.ty, Type::Reference(_)) => {
            let Type::Reference(reference) = &*parameter.ty else {
                unreachable!("it was just matched")
            };
            let args = reference.elem.to_token_stream();
            let binding = quote! { let #parameter = &<#args as ::bowyer_stories::Args>::from_values(&__story.values); };
            (args, Some(binding))
        }
        _ => {
            return Err(Error::new_spanned(
                &sig.inputs,
                "a story takes nothing, or a reference to a struct that derives `Args`",
            ));
        }
    };

    let text =
        file.and_then(|file| source::excerpt(&file, &ident.to_string())).unwrap_or_else(|| {
            let body = block.brace_token.span.join().source_text();
            format!(
                "fn {ident}() -> Html {}",
                body.unwrap_or_else(|| block.to_token_stream().to_string())
            )
        });
    let (component, name) =
        (options.component.to_string(), options.name.unwrap_or_else(|| title(ident)));
    let (about, source) = (markdown::plain(&markdown::doc_comment(attrs)), highlight::rust(&text));
    let is_whole_page = options.is_whole_page;
    Ok(quote! {
        #(#attrs)*
        #vis fn #ident() -> ::bowyer_stories::Story {
            #[::yew::component]
            fn StoryComponent(__story: &::bowyer_stories::__private::StoryProps) #output {
                #binding
                #(#statements)*
            }

            // A variant that is no field of the args fails to compile.
            let _ = |args: &#args| { let _ = (args, #(&args.#variants,)*); };
            ::bowyer_stories::__private::Definition {
                component: #component,
                name: #name,
                about: #about,
                source: #source,
                is_whole_page: #is_whole_page,
                variants: &[#(::core::stringify!(#variants)),*],
                controls: <#args as ::bowyer_stories::Args>::controls,
                view: ::bowyer_stories::__private::view::<StoryComponent>,
            }
            .into()
        }
    })
}
