use bowyer::prelude::*;
use wasm_bindgen::prelude::*;
use yew::prelude::*;
use yew_hooks::use_timeout;

use super::icon::{self, icon};

#[wasm_bindgen]
extern "C" {
    // A page that is not secure has no clipboard, and web-sys would not catch that.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    async fn write_clipboard(text: &str) -> Result<JsValue, JsValue>;
}

/// What a [`CodeBlock`] shows: any text, or a story's [`source`](crate::Story::source).
#[derive(Clone, Debug, PartialEq)]
pub struct Code(Html);

impl Code {
    /// Text that is shown as it is.
    pub fn plain(text: impl Into<AttrValue>) -> Self {
        Self(html! { { text.into() } })
    }

    pub(crate) fn highlighted(html: String) -> Self {
        Self(super::compiled(html))
    }
}

/// The props of [`CodeBlock`].
#[derive(Clone, PartialEq, Properties)]
#[non_exhaustive]
pub struct CodeBlockProps {
    /// What it shows.
    pub code: Code,
    /// What a screen reader calls it. Its button is "Copy" and this.
    pub aria_label: AttrValue,
}

/// Code with a button that copies it.
///
/// ```
/// use bowyer_stories::{Code, CodeBlock};
/// use yew::prelude::*;
///
/// let _ = html! { <CodeBlock aria_label="command" code={Code::plain("cargo add acme-ui")} /> };
/// ```
#[component]
pub fn CodeBlock(CodeBlockProps { code, aria_label }: &CodeBlockProps) -> Html {
    let (node, announcer, copied) = (use_node_ref(), use_announcer(), use_state_eq(|| false));
    let (forget, set_copied, block) = (copied.setter(), copied.setter(), node.clone());
    let tick = use_timeout(move || forget.set(false), 2000);
    let onclick = move |_| {
        let (Some(block), set_copied, tick) = (block.get(), set_copied.clone(), tick.clone())
        else {
            return;
        };
        wasm_bindgen_futures::spawn_local(async move {
            if write_clipboard(&block.text_content().unwrap_or_default()).await.is_ok() {
                set_copied.set(true);
                tick.reset();
                announcer.polite("Copied");
            } else if let Ok(Some(selection)) = gloo::utils::window().get_selection() {
                let _ = selection.select_all_children(&block);
                announcer.polite("The browser refused to copy, so the code is selected instead");
            }
        });
    };
    html! {
        <div class="bws-code" dir="ltr">
            <pre class="bw-focusable" role="group" tabindex="0" aria-label={aria_label}><code ref={node}>{ code.0.clone() }</code></pre>
            <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={format!("Copy {aria_label}")} {onclick}>
                { icon(if *copied { icon::CHECK } else { icon::COPY }) }
            </Button>
        </div>
    }
}
