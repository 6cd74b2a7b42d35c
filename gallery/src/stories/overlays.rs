use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::icons::{self, icon};
use crate::plays;
use crate::style::row;

pub(super) fn stories() -> Vec<Story> {
    vec![
        rename(),
        terms(),
        layers(),
        confirm(),
        share(),
        notifications(),
        hints(),
        toasts(),
        opened(),
    ]
}

/// Focus goes in, stays in, and returns to the button.
#[story(Dialog, name = "Basic", play = plays::layers::dialog)]
fn rename() -> Html {
    html! {
        <Dialog onchange={log("onchange")}>
            <DialogTrigger variant={ButtonVariant::Outline}>{ "Rename" }</DialogTrigger>
            <DialogContent>
                <DialogTitle>{ "Rename project" }</DialogTitle>
                <DialogDescription>{ "Its address stays the same." }</DialogDescription>
                <Field label="Name"><Input default_value="Longbow" /></Field>
                <DialogFooter>
                    <DialogClose variant={ButtonVariant::Outline}>{ "Cancel" }</DialogClose>
                    <DialogClose>{ "Save" }</DialogClose>
                </DialogFooter>
            </DialogContent>
        </Dialog>
    }
}

/// Long content scrolls, and Escape closes one dialog at a time.
#[story(Dialog, name = "Long and nested")]
fn terms() -> Html {
    html! {
        <Dialog>
            <DialogTrigger variant={ButtonVariant::Outline}>{ "Range rules" }</DialogTrigger>
            <DialogContent>
                <DialogTitle>{ "Rules of the range" }</DialogTitle>
                for rule in 1..=24 {
                    <div>{ format!("{rule}. Wait for the whistle before you shoot, and again before you fetch your arrows.") }</div>
                }
                <DialogFooter>
                    <Dialog>
                        <DialogTrigger variant={ButtonVariant::Outline}>{ "Ask a question" }</DialogTrigger>
                        <DialogContent>
                            <DialogTitle>{ "Ask the warden" }</DialogTitle>
                            <Field label="Question"><Textarea /></Field>
                            <DialogFooter><DialogClose>{ "Send" }</DialogClose></DialogFooter>
                        </DialogContent>
                    </Dialog>
                    <DialogClose>{ "Agree" }</DialogClose>
                </DialogFooter>
            </DialogContent>
        </Dialog>
    }
}

/// A menu opens a dialog, whose select raises a toast. Escape unwinds them one at a time.
#[story(Dialog)]
fn layers() -> Html {
    html! { <ToastProvider><MoveProject /></ToastProvider> }
}

#[component]
fn MoveProject() -> Html {
    let (toaster, moving) = (use_toast(), use_state(|| false));
    let (start, set_moving) = (moving.setter(), moving.setter());
    let moved = move |change: ValueChange| {
        if let Some(team) = change.value {
            toaster
                .show(Toast::new(format!("Moved to {team}")).tone(Tone::Success).duration_ms(None));
        }
    };
    html! {
        <>
            <Menu>
                <MenuTrigger variant={ButtonVariant::Outline}>{ "Project" }</MenuTrigger>
                <MenuContent>
                    <MenuItem>{ "Duplicate" }</MenuItem>
                    <MenuItem onclick={move |_| start.set(true)}>{ "Move…" }</MenuItem>
                </MenuContent>
            </Menu>
            <Dialog open={*moving} onchange={move |change: Change<bool>| set_moving.set(change.value)}>
                <DialogContent>
                    <DialogTitle>{ "Move project" }</DialogTitle>
                    <Field label="Team">
                        <Select placeholder="Choose a team" onchange={moved}>
                            for team in ["Design", "Research", "Support"] {
                                <ListOption value={team}>{ team }</ListOption>
                            }
                        </Select>
                    </Field>
                    <DialogFooter><DialogClose>{ "Done" }</DialogClose></DialogFooter>
                </DialogContent>
            </Dialog>
        </>
    }
}

/// The action holds it open while it works. The first try fails, to show an error.
#[story(AlertDialog, play = plays::layers::alert_dialog)]
fn confirm() -> Html {
    html! {
        <AlertDialog>
            <DialogTrigger variant={ButtonVariant::Danger}>{ "Delete project" }</DialogTrigger>
            <DialogContent>
                <DialogTitle>{ "Delete Longbow?" }</DialogTitle>
                <DialogDescription>{ "Its builds and history cannot be restored." }</DialogDescription>
                <DeleteActions />
            </DialogContent>
        </AlertDialog>
    }
}

#[component]
fn DeleteActions() -> Html {
    let (dialog, busy, failed) = (use_dialog(), use_state(|| false), use_state(|| false));
    let (set_busy, has_failed) = (busy.setter(), failed.clone());
    let delete = move |_| {
        let (dialog, set_busy, has_failed) = (dialog.clone(), set_busy.clone(), has_failed.clone());
        set_busy.set(true);
        let answer = move || {
            set_busy.set(false);
            if *has_failed { dialog.close() } else { has_failed.set(true) }
        };
        Timeout::new(400, answer).forget();
    };
    html! {
        <>
            if *failed {
                <Alert tone={Tone::Danger}>{ "The server did not answer. Try again." }</Alert>
            }
            <DialogFooter>
                <DialogClose variant={ButtonVariant::Outline}>{ "Keep it" }</DialogClose>
                <Button variant={ButtonVariant::Danger} loading={*busy} onclick={delete}>{ "Delete" }</Button>
            </DialogFooter>
        </>
    }
}

/// It takes the side that you ask for, and flips to stay on the screen.
#[story(Popover, name = "Basic", play = plays::layers::popover)]
fn share() -> Html {
    html! {
        <Popover>
            <PopoverTrigger variant={ButtonVariant::Outline}>{ "Share" }</PopoverTrigger>
            <PopoverContent>
                <PopoverTitle>{ "Share this page" }</PopoverTitle>
                <PopoverDescription>{ "Anyone with the link can read it." }</PopoverDescription>
                <Input aria_label="Link" default_value="example.com/longbow" />
                <PopoverClose>{ "Done" }</PopoverClose>
            </PopoverContent>
        </Popover>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Settings {
    channels: Vec<Value>,
    digest: bool,
}

impl Settings {
    fn summary(&self) -> String {
        match Vec::from_iter(self.channels.iter().map(Value::as_str)).join(", ") {
            none if none.is_empty() => "Off".into(),
            channels if self.digest => channels + ", daily digest",
            channels => channels,
        }
    }
}

/// The daily digest needs email. Without it, the option stays focusable and says why.
#[story(Popover, name = "Notification settings")]
fn notifications() -> Html {
    let (saved, announcer) =
        (use_state(|| Settings { channels: vec!["Push".into()], digest: false }), use_announcer());
    let set_saved = saved.setter();
    let onsave = move |settings: Settings| {
        announcer.polite(&format!("Saved. Notifications: {}", settings.summary()));
        set_saved.set(settings);
    };
    html! {
        <Popover>
            <PopoverTrigger variant={ButtonVariant::Outline} leading={icon(icons::INBOX)}>{ format!("Notifications: {}", saved.summary()) }</PopoverTrigger>
            <PopoverContent>
                <PopoverTitle>{ "Notification settings" }</PopoverTitle>
                <SettingsForm saved={(*saved).clone()} {onsave} />
            </PopoverContent>
        </Popover>
    }
}

#[derive(PartialEq, Properties)]
struct SettingsFormProps {
    saved: Settings,
    onsave: Callback<Settings>,
}

#[component]
fn SettingsForm(SettingsFormProps { saved, onsave }: &SettingsFormProps) -> Html {
    let (popover, channels) = (use_popover(), use_state(|| saved.channels.clone()));
    let (set_channels, chosen) = (channels.setter(), (*channels).clone());
    let onsubmit = onsave.reform(move |form: Submission| {
        popover.close();
        Settings { channels: chosen.clone(), digest: form.get("digest").is_some() }
    });
    html! {
        <Form {onsubmit}>
            <Field label="Channels">
                <CheckboxGroup value={(*channels).clone()} onchange={move |change: ValuesChange| set_channels.set(change.value)}>
                    for channel in ["Email", "Push", "Text"] {
                        <Checkbox value={channel}>{ channel }</Checkbox>
                    }
                </CheckboxGroup>
            </Field>
            <Field name="digest" help="One message each morning.">
                <Switch default_checked={saved.digest} disabled={!channels.contains(&"Email".into())} disabled_reason="Turn on email first.">{ "Daily digest" }</Switch>
            </Field>
            <div class={row()}>
                <Button r#type={ButtonType::Submit}>{ "Save" }</Button>
                <PopoverClose variant={ButtonVariant::Ghost}>{ "Cancel" }</PopoverClose>
            </div>
        </Form>
    }
}

/// It opens on hover and on focus, can be hovered itself, and closes on Escape.
#[story(Tooltip, name = "Basic", play = plays::layers::tooltip)]
fn hints() -> Html {
    html! {
        <div class={row()}>
            <Tooltip>
                <TooltipTrigger variant={ButtonVariant::Outline}>{ "Archive" }</TooltipTrigger>
                <TooltipContent>{ "You can restore it for thirty days" }</TooltipContent>
            </Tooltip>
            <Tooltip>
                <TooltipTrigger variant={ButtonVariant::Outline} size={ButtonSize::Icon} aria_label="Download">{ icon(icons::DOWNLOAD) }</TooltipTrigger>
                <TooltipContent side={Side::End}>{ "As one zip file" }</TooltipContent>
            </Tooltip>
        </div>
    }
}

/// Three are shown at once, and the rest wait. F8 moves focus to the newest.
#[story(Toast, name = "Basic", play = plays::layers::toast)]
fn toasts() -> Html {
    html! { <ToastProvider><ToastButtons /></ToastProvider> }
}

#[component]
fn ToastButtons() -> Html {
    let toaster = use_toast();
    let raise = |toast: Toast| {
        let toaster = toaster.clone();
        Callback::from(move |()| _ = toaster.show(toast.clone()))
    };
    let saved = raise(Toast::new("Changes saved").tone(Tone::Success));
    let archived =
        raise(Toast::new("Project archived").action("Undo", raise(Toast::new("Project restored"))));
    let failed = raise(
        Toast::new("Upload failed")
            .description("The file is larger than 20 MB.")
            .tone(Tone::Danger)
            .duration_ms(None),
    );
    html! {
        <div class={row()}>
            <Button variant={ButtonVariant::Outline} onclick={saved.reform(drop)}>{ "Save" }</Button>
            <Button variant={ButtonVariant::Outline} onclick={archived.reform(drop)}>{ "Archive" }</Button>
            <Button variant={ButtonVariant::Outline} onclick={failed.reform(drop)}>{ "Upload" }</Button>
        </div>
    }
}

/// In the canvas, its play opens it.
#[story(Dialog, name = "Open", settings = "play=true", play = plays::layers::open_dialog)]
fn opened() -> Html {
    html! {
        <Dialog>
            <DialogTrigger>{ "Invite" }</DialogTrigger>
            <DialogContent>
                <DialogTitle>{ "Invite a colleague" }</DialogTitle>
                <Field label="Email"><Input r#type={InputType::Email} /></Field>
                <DialogFooter><DialogClose>{ "Send" }</DialogClose></DialogFooter>
            </DialogContent>
        </Dialog>
    }
}
