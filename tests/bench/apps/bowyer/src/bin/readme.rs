use bowyer::prelude::*;
use yew::prelude::*;

#[component]
fn App() -> Html {
    html! {
        <ThemeProvider page=true>
            <Tabs default_value="overview">
                <TabList aria_label="Project">
                    <Tab value="overview">{ "Overview" }</Tab>
                    <Tab value="settings">{ "Settings" }</Tab>
                    <TabIndicator />
                </TabList>
                <TabPanel value="overview">{ "All is well." }</TabPanel>
                <TabPanel value="settings">
                    <Button variant={ButtonVariant::Danger}>{ "Delete" }</Button>
                </TabPanel>
            </Tabs>
        </ThemeProvider>
    }
}
fn main() {
    yew::Renderer::<App>::new().render();
}
