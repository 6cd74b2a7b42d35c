use bowyer::prelude::*;
use yew::prelude::*;
use yew_router::{BrowserRouter, Routable};

include!(concat!(env!("OUT_DIR"), "/theme.rs"));

const UNTITLED: &str = "Untitled";

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/")]
    Overview,
    #[at("/settings")]
    Settings,
}

#[component]
fn App() -> Html {
    let name = use_state(|| UNTITLED.to_owned());
    let onrename = use_callback(name.setter(), |name, setter| setter.set(name));
    let theme = use_memo((), |()| theme());
    html! {
        <ThemeProvider page=true theme={(*theme).clone()}>
            <ToastProvider>
                <BrowserRouter>
                    <main>
                        <h1>{ &*name }</h1>
                        <RouteTabs<Route>>
                            <TabList aria_label="Project">
                                <RouteTab value={Route::Overview.to_path()}>{ "Overview" }</RouteTab>
                                <RouteTab value={Route::Settings.to_path()}>{ "Settings" }</RouteTab>
                                <TabIndicator />
                            </TabList>
                            <TabPanel value={Route::Overview.to_path()}>{ "Name your project under Settings." }</TabPanel>
                            <TabPanel value={Route::Settings.to_path()}><Settings {onrename} /></TabPanel>
                        </RouteTabs<Route>>
                    </main>
                </BrowserRouter>
            </ToastProvider>
        </ThemeProvider>
    }
}

#[derive(PartialEq, Properties)]
struct SettingsProps {
    onrename: Callback<String>,
}

#[component]
fn Settings(SettingsProps { onrename }: &SettingsProps) -> Html {
    let toaster = use_toast();
    let onsubmit = onrename.reform(move |form: Submission| {
        toaster.show(Toast::new("Saved").tone(Tone::Success));
        form.get("name").unwrap_or_default()
    });
    html! {
        <Form {onsubmit}>
            <Field name="name" label="Project name" help="Everyone in your team sees it." required=true><Input /></Field>
            <div class="actions">
                <Button r#type={ButtonType::Submit}>{ "Save" }</Button>
                <AlertDialog>
                    <DialogTrigger variant={ButtonVariant::Outline}>{ "Reset name" }</DialogTrigger>
                    <DialogContent>
                        <DialogTitle>{ "Reset the name?" }</DialogTitle>
                        <DialogDescription>{ "The project will be called Untitled again." }</DialogDescription>
                        <DialogFooter>
                            <DialogClose variant={ButtonVariant::Outline}>{ "Keep it" }</DialogClose>
                            <DialogClose variant={ButtonVariant::Danger} onclick={onrename.reform(|_| UNTITLED.to_owned())}>{ "Reset" }</DialogClose>
                        </DialogFooter>
                    </DialogContent>
                </AlertDialog>
            </div>
        </Form>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
