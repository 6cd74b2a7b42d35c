//! Tabs that follow yew-router.

use bowyer_primitives::{Attrs, Reason, ValueChange, ValueProp, dom};
use yew::prelude::*;
use yew_router::AnyRoute;

use yew_router::prelude::{Routable, use_location, use_navigator, use_route};

use crate::support::link::{Routing, opens_elsewhere};
use crate::support::part::expect_root;
use crate::tabs::parts::context::use_store;

use crate::tabs::parts::{Tab, TabProps, Tabs, TabsProps};

/// [`Tabs`] whose selection is the current route, so that back and forward work. The values of
/// its tabs and panels are the routes' paths. Where a route lies deeper than any tab, pass the
/// tab's path as `value`.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
/// use yew_router::Routable;
///
/// #[derive(Clone, PartialEq, Routable)]
/// enum Route {
///     #[at("/")]
///     Inbox,
///     #[at("/sent")]
///     Sent,
/// }
///
/// let _ = html! {
///     <RouteTabs<Route>>
///         <TabList aria_label="Mail">
///             <RouteTab value={Route::Inbox.to_path()}>{ "Inbox" }</RouteTab>
///             <RouteTab value={Route::Sent.to_path()}>{ "Sent" }</RouteTab>
///         </TabList>
///         <TabPanel value={Route::Inbox.to_path()}>{ "Nothing new." }</TabPanel>
///         <TabPanel value={Route::Sent.to_path()}>{ "Nothing sent." }</TabPanel>
///     </RouteTabs<Route>>
/// };
/// ```
#[component]
pub fn RouteTabs<R: Routable + 'static>(props: &TabsProps) -> Html {
    let navigator = use_navigator();
    let navigator = expect_root(navigator, "<RouteTabs>", "Router");
    let route = use_route::<R>();
    let mut props = props.clone();
    if props.value == ValueProp::Unset {
        props.value =
            route.map_or(ValueProp::None, |route| ValueProp::Some(route.to_path().into()));
    }
    props.onchange = props.onchange.reform(move |change: ValueChange| {
        if let Some(path) = &change.value {
            match R::recognize(path.as_str()) {
                Some(route) => navigator.push(&route),
                None => dom::report(&format!("no route has the path `{path}`")),
            }
        }
        change
    });
    html! { <Tabs ..props /> }
}

/// A [`Tab`] of [`RouteTabs`]: a real link to the path that is its `value`, which a plain click
/// follows without loading the page again.
#[component]
pub fn RouteTab(props: &TabProps) -> Html {
    let store = use_store("<RouteTab>");
    let (location, has_provider) = (use_location(), use_context::<Routing>().is_some());
    let navigator = use_navigator();
    let navigator = expect_root(navigator, "<RouteTab>", "Router");
    let mut props = props.clone();
    let Some(path) = props.value.value().cloned() else {
        dom::report("a <RouteTab> needs a route's path as its value");
        return html! { <Tab ..props /> };
    };

    let target = format!("{}{path}", navigator.basename().unwrap_or_default());
    let is_elsewhere = location.is_some_and(|location| location.path() != target);
    // A provider adds the prefix itself.
    let prefix = if has_provider { String::new() } else { crate::routing::prefix(&navigator) };
    props.href = Some(format!("{prefix}{path}").into());
    let follow = Attrs::new().onclick(move |click: MouseEvent| {
        let tab = dom::target(&click).and_then(|target| dom::closest(&target, "[role=tab]"));
        if let Some(tab) = tab.filter(|tab| click.button() == 0 && !opens_elsewhere(tab, &click)) {
            click.prevent_default();
            dom::focus(&tab);
            // From a route below the selected tab's, the link still leads up to it.
            if is_elsewhere && store.selected().as_ref() == Some(&path) {
                navigator.push(&AnyRoute::new(path.as_str()));
            }
            store.request(Some(path.clone()), Reason::of_click(&click));
        }
    });
    props.attrs = follow.merge(&props.attrs);
    html! { <Tab ..props /> }
}
