use web_sys::Element;
use yew::html::IntoPropValue;
use yew::prelude::*;

use crate::dom;

/// Does for a client-side route what loading a page does: sets the title, and when `route`
/// changes moves focus to the page's heading, so that a screen reader starts there.
///
/// The heading is the `<h1>` in `<main>`, else any `<h1>`, else `<main>` itself.
///
/// ```
/// use bowyer_primitives::use_route_focus;
/// use yew::prelude::*;
///
/// #[derive(PartialEq, Properties)]
/// struct Props { page: AttrValue }
///
/// #[component]
/// fn Layout(props: &Props) -> Html {
///     use_route_focus(props.page.clone(), format!("{} – Acme", props.page));
///     html! { <main><h1>{ &props.page }</h1></main> }
/// }
/// ```
#[hook]
pub fn use_route_focus<R, T>(route: R, title: T)
where
    R: PartialEq + 'static,
    T: IntoPropValue<AttrValue>,
{
    use_effect_with(title.into_prop_value(), |title| {
        dom::document().iter().for_each(|document| document.set_title(title));
    });
    let is_first = use_mut_ref(|| true);
    use_effect_with(route, move |_| {
        if let Some(heading) = heading().filter(|_| !is_first.replace(false)) {
            dom::focus_any(&heading);
            dom::scroll_into_view(&heading);
        }
        is_first.replace(false);
    });
}

fn heading() -> Option<Element> {
    let body: Element = dom::document()?.body()?.into();
    ["main h1", "h1", "main"]
        .iter()
        .find_map(|selector| dom::find_all(&body, selector).find(dom::is_visible))
}
