use bowyer::prelude::*;
use bowyer::primitives::{Current, dom, use_id};
use yew::prelude::*;

use crate::address::Address;
use crate::{Gallery, Story};

#[derive(PartialEq, Properties)]
pub(super) struct SidebarProps {
    pub(super) gallery: Gallery,
    pub(super) address: Address,
    pub(super) go: Callback<Address>,
}

/// The list of stories. On a narrow screen it opens from a button.
#[component]
pub(super) fn Sidebar(SidebarProps { gallery, address, go }: &SidebarProps) -> Html {
    let (id, opener, open) = (use_id(), use_node_ref(), use_state_eq(|| false));
    let current = gallery.find(address.story.as_deref()).map(Story::id);

    let link = |story: &Story| {
        let target = Address { story: Some(story.id.clone()), ..address.clone() };
        let (href, go, open, opener) = (target.href(), go.clone(), open.clone(), opener.clone());
        let onclick = move |click: MouseEvent| {
            if !(click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key()) {
                click.prevent_default();
                go.emit(target.clone());
                // The link is about to be hidden, and would drop focus.
                opener.cast().iter().filter(|_| *open).for_each(dom::focus);
                open.set(false);
            }
        };
        let attrs = Aria::new().current((current == Some(story.id())).then_some(Current::Page));
        html! { <li><Button variant={ButtonVariant::Ghost} class="bws-link" {href} {onclick} {attrs}>{ story.name }</Button></li> }
    };
    let groups =
        gallery.stories.chunk_by(|one, next| one.component == next.component).map(|stories| {
            let heading = id.part(stories[0].id());
            html! {
                <>
                    <p id={&heading}>{ stories[0].component }</p>
                    <ul aria-labelledby={&heading}>{ for stories.iter().map(link) }</ul>
                </>
            }
        });

    let toggled = open.clone();
    html! {
        <header class="bws-sidebar">
            <div class="bws-brand">
                { gallery.title }
                <Button
                    variant={ButtonVariant::Outline}
                    class="bws-opener"
                    node_ref={&opener}
                    attrs={Aria::new().expanded(*open).controls(&id)}
                    onclick={move |_| toggled.set(!*toggled)}
                >
                    { "Stories" }
                </Button>
            </div>
            <nav id={&id} aria-label="Stories" data-open={open.then_some("")}>{ for groups }</nav>
        </header>
    }
}
