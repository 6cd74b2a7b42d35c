//! The theme editor.

mod compiling;
mod edits;
mod files;
mod mapping;
mod output;
mod picked;
mod storage;

use std::rc::Rc;

use bowyer::prelude::*;
use bowyer::tokens::Mode;
use bowyer_gallery_compiler::{Draft, Outcome};
use bowyer_stories::{ColorInput, PageProps};
use yew::prelude::*;

use crate::pages::{Showcase, heading};
pub(crate) use compiling::draft_theme;
use compiling::{Compiling, use_compiling};
use edits::Edits;
use files::{Files, Sources};
use mapping::MappingRows;
use output::Exports;
pub(crate) use storage::KEY as DRAFT_KEY;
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
    let compiling = use_compiling(editing.draft());
    let outcome =
        if let Compiling::Done(outcome) = &compiling { outcome.clone() } else { Rc::default() };
    let (theme, mode) = (outcome.theme.clone(), props.mode);
    html! {
        <>
            { heading("Theme editor", "Choose a colour, edit a token or bring your design system. It all stays in this browser.") }
            <div class="editor">
                <div class="stacked">
                    if let Some(notice) = &editing.0.notice {
                        <Alert tone={Tone::Warning}>{ notice }</Alert>
                    }
                    <BrandColor editing={editing.clone()} outcome={outcome.clone()} {mode} />
                    <Separator />
                    <Sources editing={editing.clone()} outcome={outcome.clone()} {mode} />
                    <MappingRows editing={editing.clone()} outcome={outcome.clone()} {mode} />
                    <Separator />
                    <Edits editing={editing.clone()} outcome={outcome.clone()} {mode} />
                    <Separator />
                    <Files editing={editing.clone()} outcome={outcome.clone()} {mode} />
                    <Separator />
                    <Button variant={ButtonVariant::Secondary} href="?page=welcome&theme=draft">{ "Use the draft in the gallery" }</Button>
                    { start_over(&editing) }
                </div>
                <div class="stacked">
                    { output::problems(&compiling) }
                    <ThemeProvider {theme} class="preview" attrs={Aria::role(Role::Region).label("Preview")}><Showcase /></ThemeProvider>
                    <Exports {outcome} />
                </div>
            </div>
        </>
    }
}

/// What each section of the editor takes.
#[derive(PartialEq, Properties)]
struct SectionProps {
    editing: Editing,
    outcome: Rc<Outcome>,
    mode: Mode,
}

#[component]
fn BrandColor(SectionProps { editing, outcome, mode }: &SectionProps) -> Html {
    let text = editing.draft().brand.clone();
    let error =
        outcome.is_brand_wrong.then_some("Enter an opaque colour, such as #7c3aed or teal.");
    let onchange = editing.on(|draft, change: Change<AttrValue>| {
        (draft.brand, draft.beneath_brand) = (change.value.to_string(), draft.files.len());
    });
    let moved = Vec::from_iter(outcome.moved.iter().filter(|(own, _)| own == mode.name()));
    let fill = outcome.theme.color(token::COLOR_ACTION_PRIMARY_BACKGROUND, *mode);
    html! {
        <>
            <Field label="Brand colour" help="The primary button is this very colour, and the rest meets WCAG AA in every mode." {error}>
                <ColorInput value={text} placeholder={fill.map(|fill| fill.to_string())} picker_label="Pick the brand colour" swatch={fill} {onchange} />
            </Field>
            if !moved.is_empty() {
                <ul class="moved">
                    for (_, text) in moved {
                        <li>{ text }</li>
                    }
                </ul>
            }
        </>
    }
}

fn start_over(editing: &Editing) -> Html {
    html! {
        <AlertDialog>
            <DialogTrigger variant={ButtonVariant::Outline} disabled={**editing.draft() == Draft::default()} disabled_reason="The draft is empty">{ "Start over" }</DialogTrigger>
            <DialogContent>
                <DialogTitle>{ "Discard the draft?" }</DialogTitle>
                <DialogDescription>{ "Its colour, mapping, edits and files cannot be restored." }</DialogDescription>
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
