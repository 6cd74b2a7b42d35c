use std::path::PathBuf;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Expr, FnArg, Ident, ItemFn, LitStr, Path, Token, Type};

use crate::{highlight, markdown, source};

pub(crate) struct Options {
    component: Ident,
    given: Given,
}

#[derive(Default)]
struct Given {
    name: Option<String>,
    variants: Vec<Ident>,
    /// Props of the component, each with its first value if that is not the prop's default.
    controls: Vec<(Ident, Option<Expr>)>,
    tags: Vec<LitStr>,
    settings: String,
    wrap: Option<Path>,
    play: Option<Path>,
    is_whole_page: bool,
}

fn list<T: Parse>(input: ParseStream<'_>) -> syn::Result<Vec<T>> {
    let inside;
    syn::parenthesized!(inside in input);
    Ok(Punctuated::<T, Token![,]>::parse_terminated(&inside)?.into_iter().collect())
}

impl Parse for Options {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let component = input
            .parse()
            .map_err(|_| input.error("name the component, as in `#[story(Button)]`"))?;
        input.parse::<Option<Token![,]>>()?;
        let mut given = Given::default();
        let option = syn::meta::parser(|meta| {
            match meta.path.require_ident()?.to_string().as_str() {
                "name" => given.name = Some(meta.value()?.parse::<LitStr>()?.value()),
                "settings" => given.settings = meta.value()?.parse::<LitStr>()?.value(),
                "wrap" => given.wrap = Some(meta.value()?.parse()?),
                "play" => given.play = Some(meta.value()?.parse()?),
                "variants" => given.variants = list(meta.input)?,
                "tags" => given.tags = list(meta.input)?,
                "whole_page" => given.is_whole_page = true,
                "controls" => meta.parse_nested_meta(|prop| {
                    let first = prop.input.peek(Token![=]).then(|| prop.value()?.parse()).transpose()?;
                    given.controls.push((prop.path.require_ident()?.clone(), first));
                    Ok(())
                })?,
                _ => return Err(meta.error("expected `name`, `controls`, `variants`, `play`, `wrap`, `settings`, `tags` or `whole_page`")),
            }
            Ok(())
        });
        option.parse2(input.parse()?)?;
        Ok(Self { component, given })
    }
}

/// For the controls that are props: a statement that makes `__props`, their controls, and a binding for each.
fn prop_controls(Options { component, given }: &Options) -> [TokenStream; 3] {
    if given.controls.is_empty() {
        return Default::default();
    }
    let first = given
        .controls
        .iter()
        .filter_map(|(name, first)| first.as_ref().map(|first| quote! { #name: #first }));
    let props = quote! {
        type __Props = <#component as ::yew::BaseComponent>::Properties;
        let __props = ::yew::props!(__Props { #(#first),* });
    };
    let (names, indices) =
        (Vec::from_iter(given.controls.iter().map(|(name, _)| name)), 0..given.controls.len());
    let labels = names.iter().map(|name| title(name));
    [
        props,
        quote! { #(::bowyer_stories::__private::prop_control(::core::stringify!(#names), #labels, &__props.#names),)* },
        quote! { #(let #names = ::bowyer_stories::__private::prop_value(&__story.values[#indices], __props.#names);)* },
    ]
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
    file: Option<PathBuf>,
) -> syn::Result<TokenStream> {
    let ItemFn { attrs, vis, sig, block } = &function;
    let (ident, output, statements) = (&sig.ident, &sig.output, &block.stmts);
    let [props, controls, bindings] = prop_controls(&options);
    let Given { name, variants, tags, settings, wrap, play, is_whole_page, controls: prop_names } =
        options.given;
    let first_arg = prop_names.len();
    let (args, pattern, binding) = match Vec::from_iter(&sig.inputs)[..] {
        [] => (None, String::new(), None),
        [FnArg::Typed(parameter @ syn::PatType { ty, pat, .. })]
            if matches!(**ty, Type::Reference(_)) =>
        {
            let Type::Reference(reference) = &**ty else { unreachable!("it was just matched") };
            let args = reference.elem.to_token_stream();
            let binding = quote! { let #parameter = &<#args as ::bowyer_stories::Args>::from_values(&__story.values[#first_arg..]); };
            let pattern = pat.to_token_stream().to_string().replace(&args.to_string(), "Options");
            (Some(args), pattern, Some(binding))
        }
        _ => {
            return Err(Error::new_spanned(
                &sig.inputs,
                "a story takes nothing, or a reference to a struct that derives `Args`",
            ));
        }
    };
    let fields = Vec::from_iter(
        variants.iter().filter(|variant| prop_names.iter().all(|(name, _)| name != *variant)),
    );
    if let (None, [first, ..]) = (&args, &fields[..]) {
        return Err(Error::new(first.span(), "a variant must be one of the story's controls"));
    }

    let spelt = |code: &dyn ToTokens| code.to_token_stream().to_string().replace(' ', "");
    let request = source::Request {
        name: &ident.to_string(),
        args: args.as_ref().map(|args| spelt(args)),
        wrap: wrap.as_ref().map(|wrap| spelt(wrap)),
    };
    let text = file.and_then(|file| source::of_story(&file, &request)).unwrap_or_else(|| {
        let body = block.brace_token.span.join().source_text();
        format!(
            "#[component]\npub fn Example() -> Html {}",
            body.unwrap_or_else(|| block.to_token_stream().to_string())
        )
    });
    let (component, name) = (options.component.to_string(), name.unwrap_or_else(|| title(ident)));
    let (about, source) = (markdown::plain(&markdown::doc_comment(attrs)), highlight::rust(&text));
    let (args, wrap) = (
        args.unwrap_or(quote! { () }),
        wrap.map_or(quote! { |story| story }, ToTokens::into_token_stream),
    );
    let play = play.map_or(
        quote! { None },
        |play| quote! { Some(|user| ::std::boxed::Box::pin(#play(user))) },
    );
    Ok(quote! {
        #(#attrs)*
        #vis fn #ident() -> ::bowyer_stories::Story {
            #[::yew::component]
            fn StoryComponent(__story: &::bowyer_stories::__private::StoryProps) #output {
                #props
                #bindings
                #binding
                #(#statements)*
            }

            // A variant that is no field of the args fails to compile.
            let _ = |args: &#args| { let _ = (args, #(&args.#fields,)*); };
            ::bowyer_stories::__private::Definition {
                component: #component,
                name: #name,
                about: #about,
                source: #source,
                args_pattern: #pattern,
                is_whole_page: #is_whole_page,
                variants: &[#(::core::stringify!(#variants)),*],
                tags: &[#(#tags),*],
                settings: #settings,
                controls: || {
                    #props
                    [::std::vec![#controls], <#args as ::bowyer_stories::Args>::controls()].concat()
                },
                view: ::bowyer_stories::__private::view::<StoryComponent>,
                wrap: #wrap,
                play: #play,
            }
            .into()
        }
    })
}
