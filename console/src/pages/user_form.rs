use bowyer::prelude::*;
use yew::prelude::*;
use yew_router::hooks::use_navigator;

use crate::route::Route;
use crate::server::{self, Access, TEAMS, User};
use crate::store::Store;
use crate::style;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) store: Store,
    #[prop_or_else(newcomer)]
    pub(super) user: User,
}

fn newcomer() -> User {
    let (name, email, teams) = Default::default();
    User {
        id: 0,
        name,
        email,
        access: Access::Viewer,
        teams,
        starts: PlainDate::today(),
        budget: None,
        active: true,
    }
}

#[component]
pub(super) fn UserForm(Props { store, user }: &Props) -> Html {
    let (store, id, navigator) = (store.clone(), user.id, use_navigator());
    let save = AsyncCallback::new(async move |form: Submission| {
        store.save(User { id, ..form.parse()? }).await?;
        navigator.as_ref().inspect(|navigator| navigator.push(&Route::Users));
        Ok(())
    });
    let is_free = AsyncCallback::new(async move |email: FieldValue| {
        server::is_taken(&email.value, id)
            .await
            .then_some("Someone has that address already.".into())
    });
    html! {
        <Form class={style::narrow()} onsubmit_async={save}>
            <Field name="name" label="Name" required=true><Input default_value={user.name.clone()} autocomplete="off" /></Field>
            <Field name="email" label="Email" required=true validate_async={is_free}>
                <Input r#type={InputType::Email} default_value={user.email.clone()} autocomplete="off" />
            </Field>
            <Field name="access" label="Access" help="Admins need an address at example.com.">
                <Select default_value={user.access}>
                    for access in [Access::Admin, Access::Editor, Access::Viewer] {
                        <ListOption value={access}>{ Value::from(access).to_string() }</ListOption>
                    }
                </Select>
            </Field>
            <Field name="teams" label="Teams">
                <MultiCombobox default_value={&user.teams} placeholder="Choose teams">
                    for team in TEAMS {
                        <ListOption value={team}>{ team }</ListOption>
                    }
                </MultiCombobox>
            </Field>
            <div class={style::tiles()}>
                <Field name="starts" label="Start date" required=true><DatePicker default_value={user.starts} /></Field>
                <Field name="budget" label="Budget">
                    <NumberInput default_value={user.budget} min={0} step={25} decimals={2} format={NumberFormat::Currency("EUR".into())} />
                </Field>
            </div>
            <Switch name="active" default_checked={user.active}>{ "Can sign in" }</Switch>
            <Stack direction={StackDirection::Row} gap={token::SPACE_2}>
                <Button r#type={ButtonType::Submit}>{ "Save" }</Button>
                <Button variant={ButtonVariant::Ghost} href={Route::Users}>{ "Cancel" }</Button>
            </Stack>
        </Form>
    }
}
