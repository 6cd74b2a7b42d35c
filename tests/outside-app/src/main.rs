use bowyer::prelude::*;
use yew::prelude::*;

#[component]
fn App() -> Html {
    html! {
        <main>
            <h1>{ "Longbow" }</h1>
            <Tabs default_value="overview">
                <TabList aria_label="Project">
                    <Tab value="overview">{ "Overview" }</Tab>
                    <Tab value="settings">{ "Settings" }</Tab>
                    <TabIndicator />
                </TabList>
                <TabPanel value="overview">{ "All is well." }</TabPanel>
                <TabPanel value="settings">
                    <Button variant={ButtonVariant::Danger} class="square">{ "Delete" }</Button>
                </TabPanel>
            </Tabs>
        </main>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
