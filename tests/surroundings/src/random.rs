//! Pages of nested layers and forms, grown from a seed.

use bowyer::prelude::*;
use fastrand::Rng;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::disturbance::{Props, Resorted, Slow, Suspending};
use crate::specimens;

const DEPTH: u8 = 4;

pub(crate) fn page(seed: u64) -> Html {
    let content = siblings(&mut Rng::with_seed(seed), DEPTH);
    html! {
        <>
            <button type="button" id="before">{ "Before" }</button>
            if seed % 4 == 3 { <Slow /> }
            <div id="specimen">{ content }</div>
            <button type="button" id="after">{ "After" }</button>
        </>
    }
}

fn siblings(random: &mut Rng, depth: u8) -> Html {
    (0..random.u8(1..=2)).map(|_| node(random, depth)).collect()
}

fn node(random: &mut Rng, depth: u8) -> Html {
    if depth == 0 {
        return (specimens::ALL[random.usize(..specimens::ALL.len())].view)();
    }
    let inside = siblings(random, depth - 1);
    let dialog = |inside: Html| {
        html! {
            <Dialog>
                <DialogTrigger>{ "Dialog" }</DialogTrigger>
                <DialogContent aria_label="Dialog">{ inside }<DialogClose>{ "Close" }</DialogClose></DialogContent>
            </Dialog>
        }
    };
    match random.u8(..10) {
        0 | 1 => dialog(inside),
        2 => {
            html! { <Popover><PopoverTrigger>{ "Popover" }</PopoverTrigger><PopoverContent aria_label="Popover">{ inside }</PopoverContent></Popover> }
        }
        3 => {
            html! { <Menu><MenuTrigger>{ "Menu" }</MenuTrigger><MenuContent>{ dialog(inside) }</MenuContent></Menu> }
        }
        4 => html! { <NativeDialog>{ inside }</NativeDialog> },
        5 => dialog(
            html! { <Form onsubmit={|_| ()}>{ specimens::required() }{ inside }<Button r#type={ButtonType::Submit}>{ "Submit" }</Button><Button r#type={ButtonType::Reset}>{ "Reset" }</Button></Form> },
        ),
        6 => html! { <Resorted>{ inside }</Resorted> },
        7 => html! { <Suspending>{ inside }</Suspending> },
        8 => html! { <Checkbox>{ "Accept " }{ dialog(inside) }</Checkbox> },
        _ => html! {
            <Tabs mount={Mount::Always}>
                <TabList aria_label="Parts"><Tab>{ "First" }</Tab><Tab>{ "Second" }</Tab></TabList>
                <TabPanel>{ inside }</TabPanel>
                <TabPanel>{ specimens::required() }</TabPanel>
            </Tabs>
        },
    }
}

/// A layer that is not Bowyer's. Like a careful app, it closes before anything can move it.
#[component]
pub(crate) fn NativeDialog(props: &Props) -> Html {
    let node = use_node_ref();
    let (opened, closed) = (node.clone(), node.clone());
    use_memo((), |()| {
        bowyer::primitives::dom::Listener::first(&["before-disturb"], move |_| {
            closed.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
        })
    });
    let onclick =
        move |_| drop(opened.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()));
    html! { <><button type="button" {onclick}>{ "Native" }</button><dialog ref={node}>{ props.children.clone() }</dialog></> }
}
