//! Works a page's first form.

use web_sys::HtmlFormElement;

use crate::page::*;

pub(crate) fn error(page: &Page) -> String {
    page.names(".bw-field-error")
}

pub(crate) async fn submit(page: &Page) {
    page.css("form").unchecked_into::<HtmlFormElement>().request_submit().unwrap();
    settle().await;
}

pub(crate) async fn reset(page: &Page) {
    page.css("form").unchecked_into::<HtmlFormElement>().reset();
    settle().await;
}

/// What the form would send.
pub(crate) fn sent(page: &Page) -> String {
    sent_by(page.css("form").unchecked_ref())
}

pub(crate) fn sent_by(form: &HtmlFormElement) -> String {
    let data = web_sys::FormData::new_with_form(form).unwrap();
    let pairs = js_sys::Array::from(&data);
    Vec::from_iter(pairs.iter().map(|pair| String::from(js_sys::Array::from(&pair).join("="))))
        .join(" ")
}
