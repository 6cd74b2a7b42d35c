//! What a server adds to a page that it renders.

use crate::STYLESHEET;

/// A `<style>` element with every component's styles. Put it in `<head>` before your own sheets,
/// and the components will add none when they hydrate.
///
/// It is the same for every request, so it can be sent before the body is rendered.
///
/// ```
/// let head = format!("<head>{}</head>", bowyer::server::style_element(Some("r4nd0m")));
/// assert!(head.contains(".bw-tab"));
/// ```
pub fn style_element(nonce: Option<&str>) -> String {
    format!("<style data-bw-stylesheet{}>{STYLESHEET}</style>", nonce_attribute(nonce))
}

pub(crate) fn nonce_attribute(nonce: Option<&str>) -> String {
    nonce
        .map(|nonce| format!(" nonce=\"{}\"", html_escape::encode_double_quoted_attribute(nonce)))
        .unwrap_or_default()
}
