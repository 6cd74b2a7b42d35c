use yew::prelude::*;

use crate::tabs::parts::context::use_store;

/// The props of [`TabIndicatorScript`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct TabIndicatorScriptProps {
    /// The nonce that the page's Content Security Policy asks of scripts.
    #[prop_or_default]
    pub nonce: Option<AttrValue>,
}

/// On a server, a small inline script that places the [`TabIndicator`](crate::tabs::TabIndicator) before
/// the page hydrates. Put it after the list. In a browser it is nothing.
///
/// Without it the selected tab draws the same mark by CSS, so it is needed only for an indicator
/// with a look of your own.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tabs>
///         <TabList><Tab>{ "Profile" }</Tab><TabIndicator /></TabList>
///         <TabIndicatorScript nonce="r4nd0m" />
///     </Tabs>
/// };
/// ```
#[component]
pub fn TabIndicatorScript(props: &TabIndicatorScriptProps) -> Html {
    use_store("<TabIndicatorScript>");
    // Hydration accepts any raw HTML in place of this, so the script stays out of the wasm.
    Html::from_html_unchecked(script(props.nonce.as_deref()).into())
}

#[cfg(feature = "ssr")]
fn script(nonce: Option<&str>) -> String {
    if !bowyer_primitives::dom::is_server() {
        return String::new();
    }
    let lines =
        include_str!("script.js").lines().map(str::trim).filter(|line| !line.starts_with("//"));
    format!(
        "<script{}>{}</script>",
        crate::server::nonce_attribute(nonce),
        String::from_iter(lines)
    )
}

#[cfg(not(feature = "ssr"))]
fn script(_nonce: Option<&str>) -> String {
    String::new()
}
