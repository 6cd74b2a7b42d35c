use bowyer::tokens::{Color, Dimension, FontFamily, Mode};

use crate::page::*;

const RED: Color = Color::hex(0xff0000);

fn style(page: &Page, button: &str, property: &str) -> String {
    dom::computed_style(&page.get("button", button), property)
}

fn variable(page: &Page, button: &str, token: bowyer::tokens::Token<Color>) -> String {
    style(page, button, token.variable())
}

#[wasm_bindgen_test]
async fn the_browser_resolves_every_colour_in_use_as_the_theme_does() {
    let theme = Theme::new().set(token::COLOR_GRAY_900, RED).set_in(
        Mode::Dark,
        token::COLOR_BORDER_FOCUS,
        token::COLOR_WHITE,
    );
    for (mode, chosen) in [
        (Mode::Light, ThemeMode::Light),
        (Mode::Dark, ThemeMode::Dark),
        (Mode::HighContrast, ThemeMode::HighContrast),
        (Mode::DarkHighContrast, ThemeMode::DarkHighContrast),
    ] {
        let inner = html! { <ThemeProvider mode={chosen}><Button>{ "b" }</Button></ThemeProvider> };
        let page = Page::show(html! { <ThemeProvider mode={ThemeMode::Dark} theme={theme.clone()}>{ inner }</ThemeProvider> }).await;
        let colours =
            bowyer::tokens::contrast_pairs().flat_map(|pair| [pair.foreground, pair.background]);
        for token in colours.filter(|token| token.variable().starts_with("--bw-color")) {
            assert_eq!(
                variable(&page, "b", token),
                theme.resolve(token, mode),
                "{token} in {mode:?}"
            );
        }
    }
}

#[wasm_bindgen_test]
async fn a_primitive_overridden_in_a_nested_scope_changes_what_derives_from_it_there_only() {
    let theme =
        Theme::new().set(token::COLOR_BRAND_600, RED).set(token::RADIUS_MD, Dimension::Px(1.0));
    let page = Page::show(html! {
        <ThemeProvider mode={ThemeMode::Light}>
            <Button>{ "outer" }</Button>
            <ThemeProvider {theme}><Button>{ "inner" }</Button></ThemeProvider>
        </ThemeProvider>
    })
    .await;
    assert_eq!(
        [style(&page, "inner", "background-color"), style(&page, "inner", "border-radius")],
        ["rgb(255, 0, 0)", "1px"]
    );
    assert_ne!(style(&page, "outer", "background-color"), "rgb(255, 0, 0)");
    assert_eq!(style(&page, "outer", "border-radius"), "6px");
}

#[wasm_bindgen_test]
async fn plain_css_overrides_each_tier() {
    let sheet = ":root { --bw-control-radius: 1px } .semantic { --bw-control-radius: 2px }
        .component { --bw-button-radius: 3px } .primitive { --bw-radius-md: 4px }";
    let page = Page::show(html! {
        <>
            <style>{ sheet }</style>
            <ThemeProvider>
                <Button>{ "1px" }</Button>
                <div class="semantic"><Button>{ "2px" }</Button></div>
                <div class="component"><ThemeProvider mode={ThemeMode::Dark}><Button>{ "3px" }</Button></ThemeProvider></div>
            </ThemeProvider>
            <ThemeProvider class="primitive"><Button>{ "4px" }</Button></ThemeProvider>
        </>
    })
    .await;
    for radius in ["1px", "2px", "3px", "4px"] {
        assert_eq!(style(&page, radius, "border-radius"), radius);
    }
}

#[wasm_bindgen_test]
async fn a_switch_reaches_nested_providers_and_renders_no_component() {
    let log = Log::default();
    let counter = log.clone();
    let render = Callback::from(move |part: Part<ButtonState>| {
        counter.push("render");
        part.into_element("button")
    });
    let view = |mode: ThemeMode, theme: Theme| {
        html! { <ThemeProvider {mode} {theme}><ThemeProvider><Button render={&render}>{ "b" }</Button></ThemeProvider></ThemeProvider> }
    };
    let page = Page::show(view(ThemeMode::Light, Theme::new())).await;
    page.update(view(ThemeMode::Dark, Theme::new().set(token::COLOR_BRAND_400, RED))).await;
    assert_eq!(variable(&page, "b", token::COLOR_ACTION_PRIMARY_BACKGROUND), "#ff0000");
    assert_eq!((style(&page, "b", "color-scheme"), log.take()), ("dark".into(), "render".into()));
}

#[wasm_bindgen_test]
async fn a_font_name_stays_a_name() {
    let theme = Theme::new()
        .set(token::FONT_BODY, FontFamily::new(["x\";} button{display:none} </style>"]));
    let page =
        Page::show(html! { <ThemeProvider {theme}><Button>{ "b" }</Button></ThemeProvider> }).await;
    assert!(style(&page, "b", "font-family").contains("button{display:none} </style>"));
}

#[wasm_bindgen_test]
async fn a_compiled_sheet_and_a_theme_compiled_in_the_browser_give_the_same_colours() {
    let file = "{ light: { ink: { value: '#104020' } }, dark: { ink: { value: '#a0e0b0' } }, $themes: [],
        mapping: { color: { brand: { 800: { value: '#301060' } }, action: { primary: { background: { value: '{ink}' } } } },
            button: { radius: { value: '{control.radius} * 2' } }, tabs: { indicator: { color: { value: '{color.text.accent}' } } } } }";
    let tokens =
        bowyer_token_compiler::Compiler::new().source("team.json", file).compile().unwrap();
    for (sheet, theme) in [(tokens.to_css(), Theme::new()), (String::new(), tokens.to_theme())] {
        let page = Page::show(html! {
            <ThemeProvider mode={ThemeMode::Dark} {theme}>
                <style>{ sheet }</style>
                <Button>{ "dark" }</Button>
                <ThemeProvider mode={ThemeMode::Light}><Button>{ "light" }</Button></ThemeProvider>
                <ThemeProvider mode={ThemeMode::HighContrast}><Button>{ "contrast" }</Button></ThemeProvider>
            </ThemeProvider>
        })
        .await;
        let backgrounds = ["dark", "light"].map(|button| style(&page, button, "background-color"));
        assert_eq!(backgrounds, ["rgb(160, 224, 176)", "rgb(16, 64, 32)"]);
        assert_eq!(
            [
                variable(&page, "contrast", token::TABS_INDICATOR_COLOR),
                style(&page, "light", "border-radius")
            ],
            ["#301060", "12px"]
        );
    }
}

#[wasm_bindgen_test]
async fn a_page_provider_themes_the_page_and_its_plain_links_until_it_goes() {
    let theme = Theme::new()
        .set_in(Mode::Dark, token::COLOR_BACKGROUND_PAGE, RED)
        .set(token::COLOR_TEXT_ACCENT, token::COLOR_WHITE);
    let page = Page::show(html! { <ThemeProvider page=true mode={ThemeMode::Dark} {theme}><a href="#a">{ "plain" }</a></ThemeProvider> }).await;
    let look = || {
        ["background-color", "color-scheme"]
            .map(|property| dom::computed_style(&dom::page().unwrap(), property))
    };
    assert_eq!(look(), ["rgb(255, 0, 0)", "dark"]);
    assert_eq!(dom::computed_style(&page.css("a"), "color"), "rgb(255, 255, 255)");
    page.update(Html::default()).await;
    assert_eq!(look(), ["rgba(0, 0, 0, 0)", "normal"]);
}

#[component]
fn ModeInEffect() -> Html {
    let (stored, mode) = (use_stored_mode(), use_mode());
    html! { <Button onclick={move |_| stored.set(ThemeMode::DarkHighContrast)}>{ mode.name() }</Button> }
}

#[component]
fn Remembering() -> Html {
    let mode = use_stored_mode();
    html! { <ThemeProvider mode={*mode}><ThemeProvider><ModeInEffect /></ThemeProvider></ThemeProvider> }
}

#[wasm_bindgen_test]
async fn a_stored_mode_reaches_every_user_of_the_hook_and_nonsense_is_the_systems() {
    dom::store("bowyer.mode", "sepia");
    let page = Page::show(html! { <Remembering /> }).await;
    assert_eq!(attribute(&page.css(".bw-theme"), "data-bw-mode"), "system");
    click(&page.get("button", "light")).await;
    page.get("button", "dark-high-contrast");
    drop(page);
    Page::show(html! { <Remembering /> }).await.get("button", "dark-high-contrast");
}
