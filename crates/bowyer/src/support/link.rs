//! What every part with an `href` shares. A provider may take over its navigation.

use bowyer_primitives::{Attrs, dom};
use yew::prelude::*;

/// How paths are followed without loading the page. It stays the same from one route to the next.
#[derive(Clone, PartialEq)]
pub(crate) struct Routing {
    /// What goes before a path to make its address: a base path, after a `#` for a hash router.
    pub(crate) prefix: AttrValue,
    pub(crate) go: Callback<AttrValue>,
}

/// The path of the page that is shown, without the base path.
#[derive(Clone, PartialEq)]
pub(crate) struct CurrentPath(pub(crate) AttrValue);

/// A part's final attributes, with a path in `href` made a link within the app.
#[hook]
pub(crate) fn use_link(attrs: Attrs) -> Attrs {
    routed(use_context::<Routing>(), attrs)
}

pub(crate) fn routed(routing: Option<Routing>, attrs: Attrs) -> Attrs {
    let is_external = attrs.get("download").is_some()
        || attrs.get("rel").is_some_and(|rel| rel.split(' ').any(|word| word == "external"));
    let path = attrs.get("href").filter(|href| is_path(href) && !is_external).cloned();
    let Some((Routing { prefix, go }, path)) = routing.zip(path) else { return attrs };
    let href = [&*prefix, &path].concat();
    let follow = move |click: MouseEvent| {
        if stays_here(&click) {
            click.prevent_default();
            go.emit(path.clone());
        }
    };
    // Merged beneath the rest, it runs last, and only if nothing has prevented the default.
    Attrs::new().onclick(follow).merge(&attrs).attr("href", href)
}

/// `//host` and `/\host` lead to other sites.
fn is_path(href: &str) -> bool {
    href.strip_prefix('/').is_some_and(|rest| !rest.starts_with(['/', '\\']))
}

/// Whether the browser will open a link in another window, or save it.
pub(crate) fn opens_elsewhere(link: &web_sys::Element, click: &MouseEvent) -> bool {
    let modified = click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key();
    link.has_attribute("href")
        && (modified || dom::matches(link, "[target]:not([target=_self]), [download]"))
}

/// Whether a click is one that leads on in this window.
pub(crate) fn stays_here(click: &MouseEvent) -> bool {
    let link = dom::target(click).and_then(|target| dom::closest(&target, "[href]:not(svg *)"));
    click.button() == 0 && link.is_none_or(|link| !opens_elsewhere(&link, click))
}

/// How a link stands to the page that is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Nearness {
    Elsewhere,
    /// The page lies under the link's path, which has this length.
    Above(usize),
    Here,
}

impl CurrentPath {
    pub(crate) fn nearness(&self, href: &str) -> Nearness {
        fn bare(address: &str) -> &str {
            address.split(['?', '#']).next().unwrap_or_default().trim_end_matches('/')
        }
        let path = bare(href);
        match bare(&self.0).strip_prefix(path).filter(|_| is_path(href)) {
            Some("") => Nearness::Here,
            // Every page lies under the root, so that says nothing.
            Some(rest) if rest.starts_with('/') && !path.is_empty() => Nearness::Above(path.len()),
            _ => Nearness::Elsewhere,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Nearness::*;
    use super::*;

    #[test]
    fn a_link_is_near_by_whole_steps_of_its_path() {
        let page = CurrentPath("/users/7/".into());
        let hrefs = ["/users/7?tab=a", "/users/", "/use", "/", "//users/7", "#top"];
        assert_eq!(
            hrefs.map(|href| page.nearness(href)),
            [Here, Above(6), Elsewhere, Elsewhere, Elsewhere, Elsewhere]
        );
        assert_eq!(
            ["/", "#top"].map(|href| CurrentPath("/".into()).nearness(href)),
            [Here, Elsewhere]
        );
    }
}
