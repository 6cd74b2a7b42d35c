use bowyer::prelude::*;
use yew::prelude::*;

use crate::icons::{self, icon};
use crate::style::row;

/// Many components on one page, to judge a look by.
#[component]
pub(crate) fn Showcase() -> Html {
    html! { <div class="showcase"><Project /><Invitation /><Notifications /></div> }
}

#[component]
fn Project() -> Html {
    html! {
        <Card>
            <CardHeader>
                <CardTitle>{ "Longbow" }</CardTitle>
                <CardDescription>{ "Deployed on Tuesday." }</CardDescription>
            </CardHeader>
            <Tabs default_value="builds">
                <TabList aria_label="Longbow">
                    <Tab value="builds">{ "Builds" }<TabCount>{ 3 }</TabCount></Tab>
                    <Tab value="files">{ "Files" }</Tab>
                    <Tab value="usage">{ "Usage" }</Tab>
                    <TabIndicator />
                </TabList>
                <TabPanel value="builds" class="stacked">
                    <Alert quiet=true tone={Tone::Success} title="All checks passed">{ "Version 2.4 is ready." }</Alert>
                    <Alert quiet=true tone={Tone::Warning}>{ "Storage is nearly full." }</Alert>
                </TabPanel>
                <TabPanel value="files">
                    <Tree aria_label="Files" default_value="lib.rs" default_expanded={vec!["src".into()]}>
                        <TreeBranch value="src" label="src"><TreeItem value="lib.rs">{ "lib.rs" }</TreeItem></TreeBranch>
                        <TreeItem value="README.md">{ "README.md" }</TreeItem>
                    </Tree>
                </TabPanel>
                <TabPanel value="usage">{ "12 GB of 20 GB, most of it for build logs." }</TabPanel>
            </Tabs>
            <CardFooter>
                <Button>{ "Deploy" }</Button>
                <Menu>
                    <MenuTrigger variant={ButtonVariant::Outline}>{ "More" }</MenuTrigger>
                    <MenuContent>
                        <MenuItem>{ icon(icons::FILE) }{ "Duplicate" }</MenuItem>
                        <MenuItem>{ icon(icons::DOWNLOAD) }{ "Export" }</MenuItem>
                        <Separator />
                        <MenuItem variant={MenuItemVariant::Danger}>{ icon(icons::TRASH) }{ "Delete" }</MenuItem>
                    </MenuContent>
                </Menu>
            </CardFooter>
        </Card>
    }
}

#[component]
fn Invitation() -> Html {
    let sent = use_state(|| None::<String>);
    let set_sent = sent.setter();
    html! {
        <Card>
            <CardHeader>
                <CardTitle>{ "Invite someone" }</CardTitle>
                <CardDescription>{ "Try sending it empty." }</CardDescription>
            </CardHeader>
            <Form onsubmit={move |form: Submission| set_sent.set(form.get("email"))}>
                <Field name="email" label="Email" required=true><Input r#type={InputType::Email} placeholder="ada@example.com" /></Field>
                <Field label="Role">
                    <Select default_value="Editor">
                        for role in ["Viewer", "Editor", "Owner"] {
                            <ListOption value={role}>{ role }</ListOption>
                        }
                    </Select>
                </Field>
                <Checkbox default_checked=true>{ "Send me a copy" }</Checkbox>
                <div class={row()}>
                    <Button r#type={ButtonType::Submit} variant={ButtonVariant::Secondary}>{ "Invite" }</Button>
                    <Button r#type={ButtonType::Reset} variant={ButtonVariant::Ghost}>{ "Reset" }</Button>
                </div>
            </Form>
            if let Some(email) = &*sent {
                <Alert tone={Tone::Success}>{ format!("A real app would now write to {email}.") }</Alert>
            }
        </Card>
    }
}

#[component]
fn Notifications() -> Html {
    html! {
        <Card>
            <CardHeader>
                <CardTitle>{ "Notifications" }</CardTitle>
                <CardDescription>{ "What we tell you, and when." }</CardDescription>
            </CardHeader>
            <Form>
                <Switch default_checked=true>{ "Failed builds" }</Switch>
                <Switch>{ "New comments" }</Switch>
                <Field label="Summary">
                    <RadioGroup default_value="weekly" orientation={Orientation::Horizontal}>
                        <Radio value="daily">{ "Daily" }</Radio>
                        <Radio value="weekly">{ "Weekly" }</Radio>
                    </RadioGroup>
                </Field>
                <Field label="Channel">
                    <ToggleGroup default_value="email" keep_one=true>
                        <Toggle value="email">{ "Email" }</Toggle>
                        <Toggle value="push">{ "Push" }</Toggle>
                        <Toggle value="text">{ "Text" }</Toggle>
                    </ToggleGroup>
                </Field>
            </Form>
            <CardFooter>
                <AlertDialog>
                    <DialogTrigger variant={ButtonVariant::Outline}>{ "Turn all off" }</DialogTrigger>
                    <DialogContent>
                        <DialogTitle>{ "Turn off all notifications?" }</DialogTitle>
                        <DialogDescription>{ "You will not hear of failed builds." }</DialogDescription>
                        <DialogFooter>
                            <DialogClose variant={ButtonVariant::Outline}>{ "Keep them" }</DialogClose>
                            <DialogClose variant={ButtonVariant::Danger}>{ "Turn off" }</DialogClose>
                        </DialogFooter>
                    </DialogContent>
                </AlertDialog>
            </CardFooter>
        </Card>
    }
}
