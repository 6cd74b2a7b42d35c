//! Nothing grows over a thousand mounts and unmounts.

use std::alloc::System;

use cap::Cap;
use gloo::timers::future::TimeoutFuture;

use crate::page::*;

const CYCLES: usize = 1000;

#[global_allocator]
static HEAP: Cap<System> = Cap::new(System, usize::MAX);

/// Wraps the browser's own methods once, and gives what is live now.
const CENSUS: &str = "
    if (!window.live) {
        window.live = { listeners: 0, observers: new Set(), intervals: new Set() };
        const wrap = (owner, name, note) => {
            const original = owner[name];
            owner[name] = function (...given) { const result = original.apply(this, given); note(this, result, given[0]); return result; };
        };
        wrap(EventTarget.prototype, 'addEventListener', () => live.listeners++);
        wrap(EventTarget.prototype, 'removeEventListener', () => live.listeners--);
        for (const { prototype } of [MutationObserver, ResizeObserver]) {
            wrap(prototype, 'observe', observer => live.observers.add(observer));
            wrap(prototype, 'disconnect', observer => live.observers.delete(observer));
        }
        wrap(window, 'setInterval', (_, id) => live.intervals.add(id));
        wrap(window, 'clearInterval', (_, __, id) => live.intervals.delete(id));
    }
    const count = selector => document.querySelectorAll(selector).length;
    return `${live.listeners} listeners, ${live.observers.size} observers, ${live.intervals.size} intervals, ${count('style')} sheets, ${count(':not([aria-live] *)')} elements`";

async fn cycle(page: &Page, view: fn() -> Html, times: usize) {
    for time in 0..times {
        page.render(view()).await;
        page.render(Html::default()).await;
        if time % 50 == 49 {
            settle().await;
        }
    }
}

async fn leaves_nothing(view: fn() -> Html) {
    let census = || {
        js_sys::Function::new_no_args(CENSUS)
            .call0(&wasm_bindgen::JsValue::NULL)
            .unwrap()
            .as_string()
            .unwrap()
    };
    let page = Page::show(Html::default()).await;
    census();
    // Sheets, Yew's listeners and its queues are made once.
    cycle(&page, view, 50).await;
    // A table may still double once. Anything that each cycle leaves is several bytes at least.
    let (before, bytes) = (census(), HEAP.allocated() + CYCLES);
    cycle(&page, view, CYCLES).await;
    // An announcement is held for some seconds.
    let deadline = js_sys::Date::now() + 12_000.0;
    while HEAP.allocated() > bytes && js_sys::Date::now() < deadline {
        TimeoutFuture::new(20).await;
    }
    assert_eq!(HEAP.allocated().saturating_sub(bytes), 0, "bytes were left");
    assert_eq!(census(), before);
}

#[component]
fn Toasting() -> Html {
    let toaster = use_toast();
    use_effect_with(toaster, |toaster| {
        let again = toaster.clone();
        toaster.show(Toast::new("a").action("b", move |()| _ = again.show(Toast::new("c"))));
    });
    Html::default()
}

fn option() -> Html {
    html! { <ListGroup label="a"><ListOption value="a">{ "a" }</ListOption></ListGroup> }
}

macro_rules! cases {
    ($($name:ident { $($markup:tt)* })*) => {$(
        #[wasm_bindgen_test]
        async fn $name() {
            leaves_nothing(|| html! { <>$($markup)*</> }).await;
        }
    )*};
}

cases! {
    tabs {
        <Tabs default_value="a" transition={Transition::CSS}>
            <TabBar actions={html! { <TabPicker above={0} /> }}>
                <TabScroller><TabList><Tab value="a"><TabCount /><TabClose /></Tab><Tab value="b" /><TabIndicator /></TabList></TabScroller>
            </TabBar>
            <TabSelect /><TabReorder onreorder={|_| ()} /><TabsDomEvent />
            <AsyncTabPanel value="a" load={Loader::new(|| async { Ok::<_, String>(Html::default()) })} />
            <TabPanel value="b" />
        </Tabs>
    }
    simple_parts {
        <ThemeProvider theme={Theme::new().set(token::RADIUS_MD, token::RADIUS_SM)}>
            <SkipLink target="a" /><Card><CardTitle /><Alert quiet=true /><VisuallyHidden /><Button loading=true /></Card>
        </ThemeProvider>
    }
    text_fields { <Form><Fieldset><Field label="a"><Input leading="b" /></Field><Textarea /></Fieldset></Form> }
    choices { <CheckboxGroup><Checkbox value="a" /></CheckboxGroup><RadioGroup><Radio value="a" /></RadioGroup><Switch /> }
    toolbar { <ToggleGroup><Toggle value="a" /></ToggleGroup><Toolbar><Separator /><Button /></Toolbar> }
    dialog { <Dialog default_open=true><DialogTrigger /><DialogContent><DialogTitle /><DialogClose /></DialogContent></Dialog> }
    popover { <Popover default_open=true><PopoverTrigger /><PopoverContent><PopoverTitle /></PopoverContent></Popover> }
    tooltip { <Tooltip default_open=true><TooltipTrigger /><TooltipContent /></Tooltip> }
    menu { <MenuBar><Menu default_open=true><MenuTrigger /><MenuContent><MenuItem /><MenuCheckboxItem /></MenuContent></Menu></MenuBar> }
    listbox { <Listbox default_value="a">{ option() }</Listbox> }
    select { <Select default_open=true default_value="a">{ option() }</Select> }
    combobox { <Combobox default_open=true default_value="a">{ option() }</Combobox> }
    toast { <ToastProvider><Toasting /></ToastProvider> }
    frame {
        <AppShell>
            <AppHeader /><AppSidebar><Nav current_path="/a/b"><NavLink href="/a" /></Nav></AppSidebar>
            <AppMain><Breadcrumbs><Breadcrumb /></Breadcrumbs><Pagination count={1} /></AppMain>
        </AppShell>
    }
    display { <Stack><Badge onremove={|()| ()} /><Avatar name="a" /><Progress /><Skeleton /><EmptyState /><TextLink /></Stack> }
    disclosure {
        <Collapsible><CollapsibleTrigger /><CollapsibleContent /></Collapsible>
        <Accordion default_value="a"><AccordionItem value="a"><AccordionTrigger /><AccordionPanel /></AccordionItem></Accordion>
    }
    drawer { <ConfirmProvider><Drawer default_open=true><DrawerContent><DialogBody /></DrawerContent></Drawer></ConfirmProvider> }
    context_menu { <ContextMenu default_open=true><ContextMenuTrigger /><MenuContent><MenuItem /></MenuContent></ContextMenu> }
    tags { <MultiSelect default_value={["a"]}>{ option() }</MultiSelect><MultiCombobox><ListOptions items={ListItems::from_iter([("a", "a")])} /></MultiCombobox> }
    palette { <CommandPalette default_open=true><AsyncOptions load={AsyncCallback::new(async |_| std::future::pending().await)} /></CommandPalette> }
    values { <NumberInput /><RangeSlider /><DatePicker /><FileInput /> }
    calendar { <Calendar /> }
    data_table { <DataTable<u8> rows={TableRows::new(vec![1], |row| *row)} columns={vec![]} selection={RowSelection::Multiple} /> }
    tree { <Tree default_expanded={vec!["a".into()]}><TreeBranch value="a"><TreeItem value="b" /></TreeBranch></Tree> }
    grid { <Grid><GridHead><GridRow><GridColumnHeader sort_by="a" /></GridRow></GridHead><GridBody><GridRow><GridCell /></GridRow></GridBody></Grid> }
}
