use web_sys::Element;
use yew::html::IntoPropValue;
use yew::prelude::*;

use super::tracker::after_rescue;
use crate::{dom, use_effect_on_change};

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
    use_effect_with(title.into_prop_value(), |title| dom::set_title(title));
    // Last of all, since a dialog that the same navigation closes gives focus back.
    use_effect_on_change(route, |_| {
        after_rescue(|| {
            if let Some(heading) = heading() {
                dom::focus_any(&heading);
                dom::scroll_into_view(&heading);
            }
        });
    });
}

fn heading() -> Option<Element> {
    let page = dom::page()?.into();
    let shadows = dom::descendants(&page).filter_map(|element| dom::shadow_root(&element));
    let roots = Vec::from_iter(std::iter::once(page).chain(shadows));
    ["main h1", "h1", "main"].iter().find_map(|selector| {
        roots.iter().flat_map(|root| dom::find_in(root, selector)).find(dom::is_usable)
    })
}
