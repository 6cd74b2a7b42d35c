use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use stylist::css;
use yew::prelude::*;
use yew_hooks::use_list;

use crate::icons::{self, icon};
use crate::plays;
use crate::style::{blurb, narrow, note, row};

pub(super) fn stories() -> Vec<Story> {
    vec![storage(), alerts(), skip(), hidden(), guests(), motion()]
}

/// A header, content and a footer, each of them optional.
#[story(Card, name = "Basic")]
fn storage() -> Html {
    html! {
        <Card class={narrow()}>
            <CardHeader>
                <CardTitle>{ "Storage" }</CardTitle>
                <CardDescription>{ "Shared by the whole team." }</CardDescription>
            </CardHeader>
            <CardContent>{ "You are using 12 GB of 20 GB, most of it for build logs." }</CardContent>
            <CardFooter>
                <Button>{ "Add more" }</Button>
                <Button variant={ButtonVariant::Outline}>{ "Clear old logs" }</Button>
            </CardFooter>
        </Card>
    }
}

/// Each tone has its own shape and spoken word, as well as its colour.
#[story(Alert, name = "Tones")]
fn alerts() -> Html {
    html! {
        <div class={css!("display: grid; gap: var(--bw-space-3); max-inline-size: 36rem;")}>
            <Alert quiet=true>{ "Builds are kept for thirty days." }</Alert>
            <Alert quiet=true tone={Tone::Success} title="Deployed">{ "Version 2.4 is live." }</Alert>
            <Alert quiet=true tone={Tone::Warning} title="Storage is nearly full">{ "Builds will stop at 20 GB." }</Alert>
            <Alert quiet=true tone={Tone::Danger} title="Payment failed">{ "The card has expired." }</Alert>
        </div>
    }
}

/// It shows when the keyboard reaches it, and moves focus past the navigation.
#[story(SkipLink, name = "Basic", play = plays::frame::skip_link)]
fn skip() -> Html {
    html! {
        <>
            <SkipLink target="article">{ "Skip to the article" }</SkipLink>
            <nav aria-label="Sections" class={classes!(row(), css!("margin-block-end: var(--bw-space-6);"))}>
                for section in ["News", "Guides", "Shop"] {
                    <Button variant={ButtonVariant::Outline} href={format!("#{section}")}>{ section }</Button>
                }
            </nav>
            <article id="article" aria-label="Choosing a stave">{ blurb("Choosing a stave", "Look for straight grain and few knots.") }</article>
        </>
    }
}

/// Both links show “More”, and a screen reader tells them apart.
#[story(VisuallyHidden, name = "Basic")]
fn hidden() -> Html {
    html! {
        <div class={row()}>
            for subject in ["bows", "arrows"] {
                <Button variant={ButtonVariant::Outline} href={format!("#{subject}")}>{ "More" }<VisuallyHidden>{ format!("about {subject}") }</VisuallyHidden></Button>
            }
        </div>
    }
}

/// Focus moves to the next row's button, and the deletion is announced.
#[story(Hooks, name = "Deleting from a list")]
fn guests() -> Html {
    let guests = use_list(vec!["Robin", "Marian", "Tuck"]);
    let (list, heading, announcer) = (use_node_ref(), use_node_ref(), use_announcer());
    use_removal_focus(&list, "li", &heading);
    let rows = css!(
        "margin: 0; padding: 0; li { display: flex; align-items: center; justify-content: space-between; }"
    );
    let guest = |&name: &&'static str| {
        let guests = guests.clone();
        let onclick = move |_| {
            guests.retain(|&guest| guest != name);
            announcer.polite(&format!("{name} removed"));
        };
        html! {
            <li key={name}>
                { name }
                <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={format!("Remove {name}")} {onclick}>{ icon(icons::TRASH) }</Button>
            </li>
        }
    };
    html! {
        <Card class={narrow()}>
            <CardTitle node_ref={heading}>{ "Guests" }</CardTitle>
            <ul ref={list} class={rows}>{ guests.current().iter().map(guest).collect::<Html>() }</ul>
        </Card>
    }
}

/// For animation that CSS does not drive.
#[story(Hooks, name = "Reduced motion")]
fn motion() -> Html {
    let reduced = use_reduced_motion();
    note(if reduced {
        "You have asked for less motion."
    } else {
        "You have not asked for less motion."
    })
}
