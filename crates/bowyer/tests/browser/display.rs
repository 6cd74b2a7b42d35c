use crate::page::*;

#[component]
fn Tags() -> Html {
    let tags = yew_hooks::use_list(vec!["Ash", "Elm", "Yew"]);
    let badge = |&name: &&'static str| {
        let tags = tags.clone();
        html! { <Badge key={name} onremove={move |()| tags.retain(|&tag| tag != name)}>{ name }</Badge> }
    };
    let badges: Html = tags.current().iter().map(badge).collect();
    html! { <div><div>{ badges }</div><Button>{ "Add" }</Button></div> }
}

#[wasm_bindgen_test]
async fn a_removed_badge_hands_focus_to_the_next_then_the_previous_then_a_control_nearby() {
    let page = Page::show(html! { <Tags /> }).await;
    focus(&page.get("button", "Remove Elm")).await;
    for next in ["Remove Yew", "Remove Ash", "Add"] {
        press("Delete").await;
        until(next, || focused() == next).await;
    }
}

#[wasm_bindgen_test]
async fn an_avatar_shows_initials_when_its_picture_fails_and_tries_the_next_picture() {
    let avatar = |src: &'static str| html! { <Avatar name="Ada Lovelace" {src} /> };
    let page = Page::show(avatar("data:image/png,broken")).await;
    let shown = page.get("img", "Ada Lovelace");
    until("the picture is gone", || dom::find_all(&shown, "img").next().is_none()).await;
    assert_eq!(shown.text_content().unwrap(), "AL");
    page.update(avatar(
        "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='1' height='1'/>",
    ))
    .await;
    until("it has loaded", || shown.has_attribute("data-loaded")).await;
}

#[wasm_bindgen_test]
async fn a_gauge_tells_a_value_within_its_range_whatever_it_is_given() {
    for (value, max, told) in [
        (29.0, 100.0, ["29", "29%"]),
        (99.99, 100.0, ["99.99", "99%"]),
        (12.0, 8.0, ["8", "100%"]),
        (-1.0, 8.0, ["0", "0%"]),
        (0.0, 0.0, ["0", "0%"]),
        (f64::NAN, 8.0, ["(none)", "(none)"]),
    ] {
        let page = Page::show(html! { <Progress label="Upload" {value} {max} /> }).await;
        let bar = page.get("progressbar", "Upload");
        assert_eq!(["aria-valuenow", "aria-valuetext"].map(|name| attribute(&bar, name)), told);
    }
}

#[wasm_bindgen_test]
async fn what_gives_a_skeleton_its_size_cannot_be_reached() {
    let page = Page::show(html! { <Skeleton><button style="width: 90px" /></Skeleton> }).await;
    assert_eq!(
        (page.css(".bw-skeleton").client_width(), dom::tabbable(&page.root).count()),
        (90, 0)
    );
}
