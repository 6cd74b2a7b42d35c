use bowyer::prelude::*;
use bowyer::primitives::dom;
use yew::prelude::*;

use crate::server::SETTINGS;
use crate::{BRAND_KEY, BRANDS, style, use_brand};

#[component]
pub(super) fn Settings() -> Html {
    let (mode, (brand, _), toaster, server) =
        (use_stored_mode(), use_brand(), use_toast(), SETTINGS.get());
    let onsubmit = move |form: Submission| match form.parse() {
        Ok(settings) => {
            SETTINGS.set(settings);
            toaster.show(Toast::new("Saved the settings").tone(Tone::Success));
        }
        Err(errors) => form.reject(errors),
    };
    html! {
        <Tabs default_value="appearance" class={style::narrow()}>
            <TabList aria_label="Settings">
                <Tab value="appearance">{ "Appearance" }</Tab>
                <Tab value="server">{ "Stand-in server" }</Tab>
                <TabIndicator />
            </TabList>
            <TabPanel value="appearance">
                <Stack gap={token::SPACE_5}>
                    <Field label="Mode">
                        <RadioGroup value={*mode} onchange={mode.onchange()}>
                            <Radio value={ThemeMode::System}>{ "As the system" }</Radio>
                            <Radio value={ThemeMode::Light}>{ "Light" }</Radio>
                            <Radio value={ThemeMode::Dark}>{ "Dark" }</Radio>
                        </RadioGroup>
                    </Field>
                    <Field label="Brand colour">
                        <ToggleGroup value={brand} keep_one=true onchange={|change: ValueChange| _ = change.value.map(|name| dom::store(BRAND_KEY, name.as_str()))}>
                            for (name, _) in BRANDS {
                                <Toggle value={name}>{ name }</Toggle>
                            }
                        </ToggleGroup>
                    </Field>
                </Stack>
            </TabPanel>
            <TabPanel value="server">
                <Form {onsubmit}>
                    <Field name="delay_ms" label="Delay">
                        <Slider default_value={server.delay_ms} max={3000} step={100} format={NumberFormat::Unit("millisecond".into())} show_value=true />
                    </Field>
                    <Switch name="fails" default_checked={server.fails}>{ "Fail every second change" }</Switch>
                    <Button r#type={ButtonType::Submit}>{ "Save" }</Button>
                </Form>
            </TabPanel>
        </Tabs>
    }
}
