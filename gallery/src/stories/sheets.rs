//! Overlays that hold a lot, or that wait for work.

use std::time::Duration;

use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use yew::platform::time::sleep;
use yew::prelude::*;
use yew_hooks::use_list;

use crate::plays;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![terms(), drawers(), confirm(), following(), files()]
}

/// The body scrolls between the title and the buttons. A press outside does not close this one.
#[story(Dialog, name = "Scrolling body")]
fn terms() -> Html {
    html! {
        <Dialog>
            <DialogTrigger>{ "Read the rules" }</DialogTrigger>
            <DialogContent persistent=true>
                <DialogTitle>{ "Range rules" }</DialogTitle>
                <DialogBody>
                    for number in 1..=30 {
                        <Text>{ format!("{number}. Nobody walks to the targets until every bow is on its rack.") }</Text>
                    }
                </DialogBody>
                <DialogFooter><DialogClose>{ "Accept" }</DialogClose></DialogFooter>
            </DialogContent>
        </Dialog>
    }
}

/// It stands at any edge. Start and end follow the direction of the text.
#[story(Drawer, name = "Basic", play = plays::layers::drawer)]
fn drawers() -> Html {
    html! {
        <Stack direction={StackDirection::Row} gap={token::SPACE_2} wrap=true>
            for (name, side) in [("Start", Side::Start), ("End", Side::End), ("Top", Side::Top), ("Bottom", Side::Bottom)] {
                <Drawer>
                    <DialogTrigger variant={ButtonVariant::Outline}>{ name }</DialogTrigger>
                    <DrawerContent {side}>
                        <DialogTitle>{ "Filters" }</DialogTitle>
                        <DialogDescription>{ "Choose which orders are listed." }</DialogDescription>
                        <DialogBody>
                            <CheckboxGroup aria_label="Status" default_value={["open"]}>
                                <Checkbox value="open">{ "Open" }</Checkbox>
                                <Checkbox value="sent">{ "Sent" }</Checkbox>
                            </CheckboxGroup>
                        </DialogBody>
                        <DialogFooter><DialogClose>{ "Apply" }</DialogClose></DialogFooter>
                    </DrawerContent>
                </Drawer>
            }
        </Stack>
    }
}

#[component]
fn Members() -> Html {
    let (members, confirmer) = (use_list(vec!["Robin", "Marian", "Tuck"]), use_confirm());
    let list = use_node_ref();
    use_removal_focus(&list, "li", &list);
    let row = |&name: &&'static str| {
        let (members, confirmer) = (members.clone(), confirmer.clone());
        let remove = move || async move {
            sleep(Duration::from_millis(600)).await;
            if name == "Robin" { Err("The owner cannot be removed.") } else { Ok(()) }
        };
        let onclick = move |_| {
            let question =
                Confirm::new(format!("Remove {name}?")).description("They lose access at once.");
            let members = members.clone();
            confirmer.ask_then(
                question.confirm_label("Remove").danger().action(remove),
                move || {
                    members.retain(|&member| member != name);
                },
            );
        };
        html! {
            <Stack key={name} tag="li" direction={StackDirection::Row} justify={StackAlign::Spread}>
                { name }
                <Button variant={ButtonVariant::Outline} size={Size::Small} aria_label={format!("Remove {name}")} {onclick}>{ "Remove" }</Button>
            </Stack>
        }
    };
    let rows: Html = members.current().iter().map(row).collect();
    html! { <Stack tag="ul" gap={token::SPACE_2} class={narrow()} node_ref={list}>{ rows }</Stack> }
}

/// One dialog serves every row. Removing Robin fails, and the dialog says why.
#[story(Confirm, name = "Basic", play = plays::layers::confirm)]
fn confirm() -> Html {
    html! { <ConfirmProvider><Members /></ConfirmProvider> }
}

#[component]
fn Upload() -> Html {
    let toaster = use_toast();
    let onclick = move |_| {
        toaster.follow(Toast::new("Uploading"), async {
            sleep(Duration::from_millis(1500)).await;
            Toast::new("Uploaded").tone(Tone::Success)
        });
    };
    html! { <Button {onclick}>{ "Upload" }</Button> }
}

/// One toast shows the work, and then its result.
#[story(Toast, name = "Following a future")]
fn following() -> Html {
    html! { <ToastProvider><Upload /></ToastProvider> }
}

/// Right-click the card, hold a finger on it, or focus it and press the menu key.
#[story(ContextMenu, name = "Basic", play = plays::layers::context_menu)]
fn files() -> Html {
    let last = use_state(|| "Right-click for actions");
    let say = |text: &'static str| {
        let last = last.setter();
        move |_| last.set(text)
    };
    html! {
        <ContextMenu>
            <ContextMenuTrigger class={narrow()} attrs={Aria::role(Role::Group).label("notes.txt")}>
                <Card><CardHeader><CardTitle>{ "notes.txt" }</CardTitle><CardDescription>{ *last }</CardDescription></CardHeader></Card>
            </ContextMenuTrigger>
            <MenuContent>
                <MenuItem onclick={say("Renamed")}>{ "Rename" }</MenuItem>
                <MenuItem onclick={say("Duplicated")}>{ "Duplicate" }</MenuItem>
                <Separator />
                <MenuCheckboxItem>{ "Pinned" }</MenuCheckboxItem>
            </MenuContent>
        </ContextMenu>
    }
}
