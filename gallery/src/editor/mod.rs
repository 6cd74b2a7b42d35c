//! The theme editor.

mod compile;
mod draft;
mod edits;
mod files;
mod output;
mod storage;

use std::rc::Rc;

use bowyer::prelude::*;
use bowyer_stories::{ColorInput, PageProps};
use bowyer_token_compiler::brand_theme;
use yew::prelude::*;

use crate::pages::{Showcase, heading};
use draft::Draft;
use edits::Edits;
use files::Files;
use output::{Export, Exports};
use storage::Stored;

/// The draft, and the way to change it.
#[derive(Clone, PartialEq)]
struct Editing(UseReducerHandle<Stored>);

impl Editing {
    fn draft(&self) -> &Rc<Draft> {
        &self.0.draft
    }

    fn on<E: 'static>(&self, change: impl Fn(&mut Draft, E) + Clone + 'static) -> Callback<E> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |event| {
            let change = change.clone();
            dispatcher.dispatch(Box::new(move |draft| change(draft, event)));
        })
    }
}

#[component]
pub(crate) fn Editor(props: &PageProps) -> Html {
    let editing = Editing(use_reducer(Stored::load));
    let draft = editing.draft().clone();
    let brand = use_memo(draft.brand.trim().to_owned(), |brand| {
        (!brand.is_empty()).then(|| brand_theme(brand))
    });

    // While something is half typed, the preview stays as it last was.
    let (last_brand, last_theme) = (use_mut_ref(|| None), use_mut_ref(Theme::new));
    if !matches!(*brand, Some(Err(_))) {
        last_brand.replace(Option::clone(&brand).and_then(Result::ok));
    }
    let compiled = use_memo(draft.clone(), |draft| {
        let compiled = compile::compile(draft, last_brand.borrow().as_deref());
        match &compiled {
            None => drop(last_theme.take()),
            Some(Ok(tokens)) => drop(last_theme.replace(tokens.to_theme())),
            Some(Err(_)) => {}
        }
        let problems = compiled.as_ref().map(|compiled| {
            compiled.as_ref().map_or_else(Clone::clone, |tokens| tokens.warnings().clone())
        });
        (
            problems.unwrap_or_default(),
            compiled.and_then(Result::ok).map(|tokens| Rc::new(Export::all(&tokens))),
        )
    });
    let ((problems, exports), theme) = (&*compiled, last_theme.borrow().clone());

    let error = matches!(*brand, Some(Err(_)))
        .then_some("Enter an opaque colour, such as #7c3aed or teal.");
    html! {
        <>
            { heading("Theme editor", "Choose a colour, edit any token or bring your own files. The draft stays in this browser.") }
            <div class="editor">
                <div class="stacked">
                    if let Some(notice) = &editing.0.notice {
                        <Alert tone={Tone::Warning}>{ notice }</Alert>
                    }
                    <Field label="Brand colour" help="It becomes a ramp that meets WCAG AA in every mode." {error}>
                        <ColorInput value={draft.brand.clone()} placeholder={theme.resolve(token::COLOR_BRAND_600, props.mode).to_owned()} picker_label="Pick the brand colour"
                            swatch={theme.resolve(token::COLOR_BRAND_600, props.mode).parse().ok()}
                            onchange={editing.on(|draft, change: Change<AttrValue>| draft.brand = change.value.to_string())} />
                    </Field>
                    <Separator />
                    <Edits editing={editing.clone()} theme={theme.clone()} mode={props.mode} />
                    <Separator />
                    <Files editing={editing.clone()} />
                    <Separator />
                    { start_over(&editing) }
                </div>
                <div class="stacked">
                    { output::problems(problems) }
                    <ThemeProvider {theme} class="preview" attrs={Aria::role(Role::Region).label("Preview")}><Showcase /></ThemeProvider>
                    <Exports exports={exports.clone()} />
                </div>
            </div>
        </>
    }
}

fn start_over(editing: &Editing) -> Html {
    html! {
        <AlertDialog>
            <DialogTrigger variant={ButtonVariant::Outline} disabled={**editing.draft() == Draft::default()} disabled_reason="The draft is empty">{ "Start over" }</DialogTrigger>
            <DialogContent>
                <DialogTitle>{ "Discard the draft?" }</DialogTitle>
                <DialogDescription>{ "Its colour, edits and files cannot be restored." }</DialogDescription>
                <DialogFooter>
                    <DialogClose variant={ButtonVariant::Outline}>{ "Keep it" }</DialogClose>
                    <DialogClose variant={ButtonVariant::Danger} onclick={editing.on(|draft, _| *draft = Draft::default())}>{ "Discard" }</DialogClose>
                </DialogFooter>
            </DialogContent>
        </AlertDialog>
    }
}

fn remove_button(name: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={format!("Remove {name}")} {onclick}>{ crate::icons::icon(crate::icons::CROSS) }</Button>
    }
}
