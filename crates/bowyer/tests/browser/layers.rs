use crate::page::*;

fn changes(log: &Log) -> Callback<Change<bool>> {
    log.record(|change: Change<bool>| format!("{} {}", change.value, change.reason.name()))
}

fn is_page_free() -> bool {
    let page = gloo::utils::document_element();
    dom::computed_style(&page, "overflow") == "visible"
        && dom::find_all(&page, ":modal").next().is_none()
}

#[wasm_bindgen_test]
async fn a_dialog_is_named_focuses_the_chosen_element_and_reports_why_it_closed() {
    let (log, chosen) = (Log::default(), NodeRef::default());
    let page = Page::show(html! {
        <Dialog onchange={changes(&log)}>
            <DialogTrigger>{ "Open" }</DialogTrigger>
            <DialogContent initial_focus={&chosen}>
                <DialogTitle>{ "Title" }</DialogTitle>
                <DialogDescription>{ "More" }</DialogDescription>
                <DialogClose onclick={|click: MouseEvent| click.prevent_default()}>{ "Stay" }</DialogClose>
                <DialogClose node_ref={&chosen}>{ "Close" }</DialogClose>
            </DialogContent>
        </Dialog>
    })
    .await;
    click(&page.get("button", "Open")).await;
    assert_eq!([description(&page.get("dialog", "Title")), focused()], ["More", "Close"]);
    page.assert_ids_are_sound();
    click(&page.get("button", "Stay")).await;
    press("Ime+Escape").await;
    assert_eq!(log.take(), "true pointer");
    press("Escape").await;
    assert_eq!([log.take(), focused()], ["false escape", "Open"]);
    until("it has animated out", || page.css("dialog").child_element_count() == 0).await;
    page.assert_ids_are_sound();
}

#[wasm_bindgen_test]
async fn an_owner_that_refuses_keeps_its_dialog_open_even_when_the_browser_closes_it() {
    let log = Log::default();
    let page = Page::show(html! { <Dialog open=true onchange={changes(&log)}><DialogContent aria_label="Held" /></Dialog> }).await;
    press("Escape").await;
    press("Escape").await;
    assert_eq!(log.take(), "false escape; false escape");
    page.css("dialog").unchecked_ref::<web_sys::HtmlDialogElement>().close();
    until("it is shown again", || dom::matches(&page.css("dialog"), ":modal")).await;
}

#[wasm_bindgen_test]
async fn any_closing_order_and_an_unmount_leave_the_page_alive() {
    let view = |[one, other]: [bool; 2]| {
        html! { <><Dialog open={one}><DialogContent aria_label="One" /></Dialog><Dialog open={other}><DialogContent aria_label="Other" /></Dialog></> }
    };
    let page = Page::show(view([false; 2])).await;
    for end in [[true, false], [false, true]] {
        for step in [[true, false], [true, true], end] {
            page.update(view(step)).await;
            assert!(!is_page_free());
        }
        page.update(view([false; 2])).await;
        assert!(is_page_free());
    }
    page.update(view([true; 2])).await;
    page.update(html! {}).await;
    assert!(is_page_free());
}

#[wasm_bindgen_test]
async fn layers_that_open_together_stack_from_the_outside_in() {
    let page = Page::show(html! {
        <Dialog default_open=true>
            <DialogContent aria_label="Outer">
                <Popover default_open=true>
                    <PopoverTrigger>{ "More" }</PopoverTrigger>
                    <PopoverContent aria_label="Inner"><button>{ "Inside" }</button></PopoverContent>
                </Popover>
            </DialogContent>
        </Dialog>
    })
    .await;
    until("the popover has focus", || focused() == "Inside").await;
    press("Escape").await;
    assert_eq!(
        [page.names("dialog[data-open], [popover][data-open]"), focused()],
        ["Outer", "More"]
    );
}

#[wasm_bindgen_test]
async fn focus_stays_in_a_dialog_whose_content_is_replaced() {
    let view = |content: Html| html! { <Dialog open=true><DialogContent aria_label="Steps">{ content }</DialogContent></Dialog> };
    let page = Page::show(view(html! { <button>{ "Next" }</button> })).await;
    assert_eq!(focused(), "Next");
    page.update(view(html! { <p>{ "Done" }</p> })).await;
    assert_eq!(focused(), "Steps");
}

#[wasm_bindgen_test]
async fn a_popover_closes_when_focus_goes_elsewhere_and_leaves_it_there() {
    let log = Log::default();
    let page = Page::show(html! {
        <>
            <Popover onchange={changes(&log)}><PopoverTrigger>{ "Open" }</PopoverTrigger><PopoverContent id="mine" aria_label="Box" /></Popover>
            <button>{ "After" }</button>
        </>
    })
    .await;
    click(&page.get("button", "Open")).await;
    assert_eq!(
        [attribute(&page.get("button", "Open"), "aria-controls"), focused()],
        ["mine", "Box"]
    );
    focus(&page.get("button", "After")).await;
    assert_eq!([log.take(), focused()], ["true pointer; false focus", "After"]);
}

#[wasm_bindgen_test]
async fn a_menu_item_runs_once_and_can_keep_its_menu_open() {
    let log = Log::default();
    let page = Page::show(html! {
        <Menu onchange={changes(&log)}>
            <MenuTrigger>{ "Menu" }</MenuTrigger>
            <MenuContent>
                <MenuItem disabled=true onclick={log.note("never")}>{ "Off" }</MenuItem>
                <MenuItem onclick={|click: MouseEvent| click.prevent_default()}>{ "Stay" }</MenuItem>
                <MenuItem onclick={log.note("ran")}>{ "Run" }</MenuItem>
            </MenuContent>
        </Menu>
    })
    .await;
    focus(&page.get("button", "Menu")).await;
    press("ArrowDown").await;
    click(&page.get("menuitem", "Off")).await;
    press("Enter").await;
    assert_eq!([log.take(), focused()], ["true keyboard", "Stay"]);
    press("ArrowUp").await;
    press("Enter").await;
    assert_eq!([log.take(), focused()], ["ran; false keyboard", "Menu"]);
}

#[derive(PartialEq, Properties)]
struct RaiseProps {
    toasts: Vec<Toast>,
}

#[component]
fn Raise(props: &RaiseProps) -> Html {
    let toaster = use_toast();
    use_effect_with(props.toasts.clone(), move |toasts| {
        toasts.iter().for_each(|toast| _ = toaster.show(toast.clone()));
    });
    html! { <button>{ "Page" }</button> }
}

#[wasm_bindgen_test]
async fn toasts_queue_are_each_announced_and_wait_while_they_have_focus() {
    let toasts = vec![
        Toast::new("Held").duration_ms(300),
        Toast::new("Again").duration_ms(100),
        Toast::new("Again").duration_ms(100),
        Toast::new("Lost").tone(Tone::Danger).duration_ms(100),
    ];
    let page =
        Page::show(html! { <ToastProvider limit=1><Raise {toasts} /></ToastProvider> }).await;
    press("F8").await;
    assert_eq!([page.names(".bw-toast"), focused()], ["Held", "Held"]);
    gloo::timers::future::TimeoutFuture::new(600).await;
    assert_eq!(page.names(".bw-toast"), "Held");
    focus(&page.get("button", "Page")).await;
    for message in ["Again", "Again", "Error: Lost"] {
        until_announced(message).await;
    }
    until("all have gone", || page.names(".bw-toast").is_empty()).await;
}

#[wasm_bindgen_test]
async fn focus_stays_in_a_popover_or_a_dialog_whose_focused_content_is_hidden() {
    let content = |hidden: bool| html! { <div {hidden}><Button>{ "Next" }</Button></div> };
    let dialog = |hidden| html! { <Dialog open=true><DialogContent aria_label="Steps">{ content(hidden) }</DialogContent></Dialog> };
    let popover = |hidden| html! { <Popover open=true><PopoverContent aria_label="Steps">{ content(hidden) }</PopoverContent></Popover> };
    for [before, after] in [[false, true].map(dialog), [false, true].map(popover)] {
        let page = Page::show(before).await;
        assert_eq!(focused(), "Next");
        page.update(after).await;
        assert_eq!(focused(), "Steps");
    }
}

#[wasm_bindgen_test]
async fn a_page_whose_body_has_the_overflow_is_locked_there() {
    let _page = Page::show(html! { <><style>{ "body { overflow-x: hidden }" }</style><Dialog open=true><DialogContent /></Dialog></> }).await;
    let overflow = [gloo::utils::document_element(), gloo::utils::body().into()]
        .map(|element| dom::computed_style(&element, "overflow-y"));
    assert_eq!(overflow, ["visible", "hidden"]);
}

#[wasm_bindgen_test]
async fn a_dialog_that_is_hidden_with_its_surroundings_closes_and_frees_the_page() {
    let log = Log::default();
    let view = |hidden: bool| html! { <div {hidden}><AlertDialog default_open=true onchange={changes(&log)}><DialogContent aria_label="Sure?" /></AlertDialog></div> };
    for at_first in [false, true] {
        let page = Page::show(view(at_first)).await;
        page.update(view(true)).await;
        until("the page is free", is_page_free).await;
        assert_eq!(log.take(), "false removed");
    }
}

#[wasm_bindgen_test]
async fn a_field_in_a_menu_keeps_its_arrow_keys() {
    let page = Page::show(html! { <Menu default_open=true><MenuTrigger /><MenuContent><Input aria_label="Filter" /></MenuContent></Menu> }).await;
    focus(&page.get("textbox", "Filter")).await;
    assert!(!press("ArrowLeft").await);
}
