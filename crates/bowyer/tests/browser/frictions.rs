//! What an app expects to work without thinking about it.

use web_sys::HtmlInputElement;
use yew_icons::{Icon, IconData};

use crate::page::*;

#[wasm_bindgen_test]
async fn a_class_sizes_the_visible_box() {
    let page = Page::show(html! {
        <>
            <style>{ ".half { width: 50% } .low { max-height: 100px }" }</style>
            <div style="width: 400px">
                <Input class="half" leading="€" /><Combobox class="half" />
                <Grid class="low"><GridBody>for _ in 0..9 { <GridRow><GridCell /></GridRow> }</GridBody></Grid>
            </div>
        </>
    })
    .await;
    let boxes = dom::find_all(&page.root, ".bw-input-group");
    assert_eq!(Vec::from_iter(boxes.map(|own| own.get_bounding_client_rect().width())), [200.0; 2]);
    assert!(page.css("input").client_width() > 150);
    let frame = page.css(".bw-grid-frame");
    assert!(frame.get_bounding_client_rect().height() == 100.0 && frame.scroll_height() > 300);
}

#[wasm_bindgen_test]
async fn defaults_and_bounds_take_what_an_app_has_at_hand() {
    let (some, none, woods) = (Some("Ada".to_owned()), None::<String>, vec!["ash"]);
    let page = Page::show(html! {
        <>
            <Input default_value={some} readonly=true autocomplete="name" />
            <Input default_value={none} />
            <Input default_value={42} r#type={InputType::Number} min={1} max={50} step={0.5} />
            <MultiListbox default_value={&woods}><ListOption value="ash">{ "Ash" }</ListOption></MultiListbox>
        </>
    })
    .await;
    let inputs = dom::find_all(&page.root, "input")
        .map(|input| input.unchecked_into::<HtmlInputElement>().value());
    assert_eq!(Vec::from_iter(inputs), ["Ada", "", "42"]);
    page.css("[readonly][autocomplete=name] ~ [min='1'][max='50'][step='0.5']");
    assert_eq!(page.names("[aria-selected=true]"), "Ash");
}

#[wasm_bindgen_test]
async fn words_are_translated_once_and_a_prop_still_wins() {
    let app = |loading: &'static str| {
        let words = Words::new().set(Word::Loading, loading).set(Word::Page, "Seite {count}");
        html! {
            <WordsProvider {words}>
                <Button loading=true>{ "a" }</Button><Button loading=true loading_label="Moment">{ "b" }</Button><Pagination count={1} />
            </WordsProvider>
        }
    };
    let page = Page::show(app("Loading")).await;
    page.update(app("Lädt")).await;
    assert_eq!(["a", "b"].map(|name| description(&page.get("button", name))), ["Lädt", "Moment"]);
    page.get("button", "Seite 1");
}

#[wasm_bindgen_test]
async fn any_svg_takes_the_size_of_its_slot_and_is_centred_in_its_row() {
    let icons = [
        html! { <Icon data={IconData::LUCIDE_STAR} /> },
        html! { <svg class="mine" viewBox="0 0 512 512" /> },
    ];
    for icon in icons {
        for (row, part) in [
            (".bw-button", html! { <Button leading={icon.clone()}>{ "a" }</Button> }),
            (
                ".bw-button",
                html! { <Button size={ButtonSize::Icon} aria_label="a">{ icon.clone() }</Button> },
            ),
            (".bw-input-group", html! { <Input leading={icon.clone()} /> }),
            (".bw-badge", html! { <Badge leading={icon.clone()}>{ "a" }</Badge> }),
            (
                ".bw-nav-link",
                html! { <Nav><NavLink leading={icon.clone()}>{ "a" }</NavLink></Nav> },
            ),
            (
                ".bw-breadcrumb",
                html! { <Breadcrumbs><Breadcrumb>{ icon.clone() }{ "a" }</Breadcrumb></Breadcrumbs> },
            ),
            (
                ".bw-option",
                html! { <Listbox><ListOption value="a">{ icon.clone() }{ "a" }</ListOption></Listbox> },
            ),
            (
                ".bw-tab",
                html! { <Tabs><TabList><Tab>{ icon.clone() }{ "a" }</Tab></TabList></Tabs> },
            ),
            (
                ".bw-toggle",
                html! { <ToggleGroup><Toggle value="a">{ icon.clone() }</Toggle></ToggleGroup> },
            ),
            (
                ".bw-accordion-trigger",
                html! { <Accordion><AccordionItem value="a"><AccordionTrigger leading={icon.clone()}>{ "a" }</AccordionTrigger></AccordionItem></Accordion> },
            ),
        ] {
            let page = Page::show(part).await;
            let [around, svg] = [row, &format!("{row} svg")]
                .map(|selector| page.css(selector).get_bounding_client_rect());
            let off_centre =
                (around.top() + around.bottom() - svg.top() - svg.bottom()).abs() / 2.0;
            assert!(
                (11.0..=20.0).contains(&svg.width())
                    && svg.width() == svg.height()
                    && off_centre <= 1.5,
                "{row}: {} by {}, off by {off_centre}",
                svg.width(),
                svg.height()
            );
        }
    }
}
