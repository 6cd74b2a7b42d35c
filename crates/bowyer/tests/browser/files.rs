use web_sys::{DataTransfer, DragEventInit, File, FilePropertyBag, HtmlInputElement};

use crate::page::*;

fn transfer(files: &[(&str, &str, usize)]) -> DataTransfer {
    let transfer = DataTransfer::new().unwrap();
    for &(name, kind, size) in files {
        let options = FilePropertyBag::new();
        options.set_type(kind);
        options.set_last_modified(1.0);
        let file = File::new_with_str_sequence_and_options(
            &js_sys::Array::of1(&"x".repeat(size).into()),
            name,
            &options,
        )
        .unwrap();
        transfer.items().add_with_file(&file).unwrap();
    }
    transfer
}

async fn drop_on(page: &Page, files: &[(&str, &str, usize)]) {
    let init = DragEventInit::new();
    init.set_bubbles(true);
    init.set_data_transfer(Some(&transfer(files)));
    page.css("input")
        .dispatch_event(&DragEvent::new_with_event_init_dict("drop", &init).unwrap())
        .unwrap();
    settle().await;
}

async fn pick(page: &Page, files: &[(&str, &str, usize)]) {
    page.css("input")
        .unchecked_ref::<HtmlInputElement>()
        .set_files(transfer(files).files().as_ref());
    send(&page.css("input"), "input").await;
    send(&page.css("input"), "change").await;
}

#[wasm_bindgen_test]
async fn picks_and_drops_add_up_and_each_refusal_has_its_reason() {
    let page = Page::show(html! {
        <Form><Field name="f" label="Plans"><FileInput accept="image/*,.pdf" max_bytes={1000} multiple=true /></Field><Button r#type={ButtonType::Reset}>{ "Reset" }</Button></Form>
    })
    .await;
    pick(&page, &[("a.png", "image/png", 5), ("<b>.exe", "", 5)]).await;
    assert_eq!(
        description(&page.css("input")),
        "<b>.exe is not of an accepted type: image/*, .pdf."
    );
    drop_on(&page, &[("b.PDF", "", 1000), ("c.pdf", "", 1001), ("a.png", "image/png", 5)]).await;
    assert_eq!(description(&page.css("input")), "c.pdf is 1.1 kB, and the limit is 1 kB.");
    pick(&page, &[]).await;
    assert_eq!([page.names(".bw-file-name"), page.submitted("f")], ["b.PDF,a.png"; 2]);
    for (name, next) in [("Remove a.png", "Remove b.PDF"), ("Remove b.PDF", "Plans")] {
        focus(&page.get("button", name)).await;
        click(&active()).await;
        until("focus has moved on", || focused() == next).await;
    }
    pick(&page, &[("a.png", "image/png", 5)]).await;
    click(&page.get("button", "Reset")).await;
    page.until_named(".bw-file-name", "").await;
    assert_eq!(page.submitted("f"), "");
}

#[wasm_bindgen_test]
async fn a_single_file_is_replaced_only_by_one_that_is_taken() {
    let page = Page::show(html! { <form><FileInput name="f" accept=".txt" /></form> }).await;
    drop_on(&page, &[("a.txt", "", 1), ("b.txt", "", 1)]).await;
    assert_eq!(
        description(&page.css("input")),
        "b.txt was left out, because only one file can be chosen."
    );
    pick(&page, &[("c.png", "", 1)]).await;
    assert_eq!(page.submitted("f"), "a.txt");
    pick(&page, &[("d.txt", "", 1)]).await;
    assert_eq!(page.submitted("f"), "d.txt");
}
