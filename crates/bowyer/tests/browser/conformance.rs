//! What every part promises, checked on every part.

use crate::page::*;

#[derive(Clone, Default)]
pub(crate) struct Given {
    class: Classes,
    id: AttrValue,
    node_ref: NodeRef,
    attrs: Attrs,
}

/// Its stable class, and a page that holds it.
type Case = (&'static str, fn(Given) -> Html);

macro_rules! part {
    ($given:ident, $name:ident $($rest:tt)*) => {
        html! { <$name class={$given.class} id={$given.id} node_ref={$given.node_ref} attrs={$given.attrs} $($rest)* /> }
    };
}

fn in_root(part: Html) -> Html {
    html! { <Tabs><TabList><Tab value="a">{ "a" }</Tab></TabList>{ part }</Tabs> }
}

fn in_list(part: Html) -> Html {
    html! { <Tabs><TabList><Tab value="a">{ "a" }</Tab>{ part }</TabList><TabPanel value="b" /></Tabs> }
}

fn in_menu(part: Html) -> Html {
    html! { <Menu><MenuContent><MenuRadioGroup>{ part }</MenuRadioGroup></MenuContent></Menu> }
}

fn in_section(part: Html) -> Html {
    html! { <Accordion><AccordionItem value="a">{ part }</AccordionItem></Accordion> }
}

macro_rules! within {
    ($root:ident, $name:ident $($rest:tt)*) => {
        |given| html! { <$root>{ part!(given, $name $($rest)*) }</$root> }
    };
}

type Numbers = DataTable<u8>;

pub(crate) const PARTS: &[Case] = &[
    ("bw-theme", |given| part!(given, ThemeProvider)),
    ("bw-button", |given| part!(given, Button)),
    ("bw-spinner", |given| part!(given, Spinner)),
    ("bw-field", |given| part!(given, Field)),
    ("bw-form", |given| part!(given, Form)),
    ("bw-fieldset", |given| part!(given, Fieldset)),
    ("bw-input", |given| part!(given, Input)),
    ("bw-input", |given| part!(given, Input leading="€")),
    ("bw-textarea", |given| part!(given, Textarea)),
    ("bw-checkbox", |given| part!(given, Checkbox)),
    ("bw-switch", |given| part!(given, Switch)),
    ("bw-choice-group", |given| part!(given, CheckboxGroup)),
    ("bw-choice-group", |given| part!(given, RadioGroup)),
    ("bw-toggle-group", |given| part!(given, ToggleGroup)),
    ("bw-toggle-group", |given| part!(given, MultiToggleGroup)),
    ("bw-card", |given| part!(given, Card)),
    ("bw-card-header", |given| part!(given, CardHeader)),
    ("bw-card-title", |given| part!(given, CardTitle)),
    ("bw-card-description", |given| part!(given, CardDescription)),
    ("bw-card-content", |given| part!(given, CardContent)),
    ("bw-card-footer", |given| part!(given, CardFooter)),
    ("bw-alert", |given| part!(given, Alert quiet=true)),
    ("bw-visually-hidden", |given| part!(given, VisuallyHidden)),
    ("bw-skip-link", |given| part!(given, SkipLink target="given")),
    ("bw-radio", |given| html! { <RadioGroup>{ part!(given, Radio value="a") }</RadioGroup> }),
    ("bw-toggle", |given| html! { <ToggleGroup>{ part!(given, Toggle value="a") }</ToggleGroup> }),
    ("bw-button", within!(Dialog, DialogTrigger)),
    ("bw-button", within!(Dialog, DialogClose)),
    ("bw-dialog", within!(AlertDialog, DialogContent)),
    ("bw-dialog-title", within!(Dialog, DialogTitle)),
    ("bw-dialog-description", within!(Dialog, DialogDescription)),
    ("bw-dialog-footer", within!(Dialog, DialogFooter)),
    ("bw-button", within!(Popover, PopoverTrigger)),
    ("bw-button", within!(Popover, PopoverClose)),
    ("bw-popover", within!(Popover, PopoverContent)),
    ("bw-popover-title", within!(Popover, PopoverTitle)),
    ("bw-popover-description", within!(Popover, PopoverDescription)),
    (
        "bw-button",
        |given| html! { <Tooltip>{ part!(given, TooltipTrigger) }<TooltipContent /></Tooltip> },
    ),
    ("bw-tooltip", within!(Tooltip, TooltipContent)),
    ("bw-toast-region", |given| part!(given, ToastProvider)),
    ("bw-button", within!(Menu, MenuTrigger)),
    ("bw-menu", within!(Menu, MenuContent)),
    ("bw-menu-bar", |given| part!(given, MenuBar)),
    ("bw-menu-item", |given| in_menu(part!(given, MenuItem))),
    ("bw-menu-item", |given| in_menu(part!(given, MenuCheckboxItem))),
    ("bw-menu-item", |given| in_menu(part!(given, MenuRadioItem value="a"))),
    ("bw-menu-item", |given| in_menu(html! { <Menu>{ part!(given, MenuTrigger) }</Menu> })),
    ("bw-menu-group", |given| in_menu(part!(given, MenuGroup))),
    ("bw-menu-group", |given| in_menu(part!(given, MenuRadioGroup))),
    ("bw-separator", |given| part!(given, Separator)),
    ("bw-toolbar", |given| part!(given, Toolbar)),
    ("bw-listbox", |given| part!(given, Listbox)),
    ("bw-listbox", |given| part!(given, MultiListbox)),
    ("bw-option", within!(Listbox, ListOption value="a")),
    ("bw-option-group", within!(Listbox, ListGroup)),
    ("bw-select", |given| part!(given, Select)),
    ("bw-combobox", |given| part!(given, Combobox)),
    ("bw-tree", |given| part!(given, Tree)),
    ("bw-tree-item", within!(Tree, TreeItem value="a")),
    ("bw-tree-item", within!(Tree, TreeBranch value="a")),
    ("bw-grid", |given| part!(given, Grid)),
    ("bw-grid-head", within!(Grid, GridHead)),
    ("bw-grid-body", within!(Grid, GridBody)),
    ("bw-grid-row", within!(Grid, GridRow)),
    ("bw-grid-cell", within!(Grid, GridCell)),
    ("bw-grid-header", within!(Grid, GridColumnHeader)),
    ("bw-grid-select", within!(Grid, GridSelectAll)),
    ("bw-grid-select", within!(Grid, GridSelectCell value="a")),
    (
        "bw-data-table",
        |given| part!(given, Numbers rows={TableRows::new(vec![1], |row| *row)} columns={vec![]}),
    ),
    ("bw-multi-select", |given| part!(given, MultiSelect)),
    ("bw-multi-combobox", |given| part!(given, MultiCombobox)),
    ("bw-command-palette", |given| part!(given, CommandPalette)),
    ("bw-number-input", |given| part!(given, NumberInput)),
    ("bw-slider-input", |given| part!(given, Slider)),
    ("bw-slider", |given| part!(given, RangeSlider)),
    ("bw-calendar", |given| part!(given, Calendar)),
    ("bw-calendar", |given| part!(given, RangeCalendar)),
    ("bw-date-picker", |given| part!(given, DatePicker)),
    ("bw-date-picker", |given| part!(given, DateRangePicker)),
    ("bw-file-input", |given| part!(given, FileInput)),
    ("bw-shell", |given| part!(given, AppShell)),
    ("bw-shell-header", within!(AppShell, AppHeader)),
    ("bw-shell-main", within!(AppShell, AppMain)),
    ("bw-nav", |given| part!(given, Nav)),
    ("bw-nav-group", within!(Nav, NavGroup)),
    ("bw-nav-link", within!(Nav, NavLink)),
    ("bw-breadcrumbs", |given| part!(given, Breadcrumbs)),
    ("bw-breadcrumb", within!(Breadcrumbs, Breadcrumb)),
    ("bw-pagination", |given| part!(given, Pagination count={3})),
    ("bw-stack", |given| part!(given, Stack)),
    ("bw-heading", |given| part!(given, Heading)),
    ("bw-text", |given| part!(given, Text)),
    ("bw-text-link", |given| part!(given, TextLink)),
    ("bw-badge", |given| part!(given, Badge)),
    ("bw-avatar", |given| part!(given, Avatar)),
    ("bw-progress", |given| part!(given, Progress)),
    ("bw-meter", |given| part!(given, Meter value={1.0})),
    ("bw-skeleton", |given| part!(given, Skeleton)),
    ("bw-empty-state", |given| part!(given, EmptyState)),
    ("bw-description-list", |given| part!(given, DescriptionList)),
    ("bw-description-item", within!(DescriptionList, DescriptionItem term="a")),
    ("bw-collapsible", |given| part!(given, Collapsible)),
    ("bw-collapsible-trigger", within!(Collapsible, CollapsibleTrigger)),
    ("bw-collapsible-content", within!(Collapsible, CollapsibleContent)),
    ("bw-accordion", |given| part!(given, Accordion)),
    ("bw-accordion", |given| part!(given, MultiAccordion)),
    ("bw-accordion-item", within!(Accordion, AccordionItem value="a")),
    ("bw-accordion-trigger", |given| in_section(part!(given, AccordionTrigger))),
    ("bw-accordion-panel", |given| in_section(part!(given, AccordionPanel))),
    ("bw-drawer", within!(Drawer, DrawerContent)),
    ("bw-dialog-body", within!(Dialog, DialogBody)),
    ("bw-context-menu-trigger", within!(ContextMenu, ContextMenuTrigger)),
    ("bw-shell-sidebar", within!(AppShell, AppSidebar)),
    ("bw-tabs", |given| part!(given, Tabs)),
    ("bw-tab-list", |given| html! { <Tabs>{ part!(given, TabList) }</Tabs> }),
    ("bw-tab", |given| in_list(part!(given, Tab value="b"))),
    ("bw-tab-indicator", |given| in_list(part!(given, TabIndicator))),
    ("bw-tab-panel", |given| {
        in_root(
            part!(given, AsyncTabPanel value="a" load={Loader::new(std::future::pending::<Result<Html, String>>)}),
        )
    }),
    ("bw-tab-bar", |given| in_root(part!(given, TabBar))),
    ("bw-tab-scroller", |given| in_root(part!(given, TabScroller))),
    ("bw-tab-select", |given| in_root(part!(given, TabSelect))),
    ("bw-tab-picker", |given| in_root(part!(given, TabPicker))),
    ("bw-tab-count", |given| part!(given, TabCount)),
    ("bw-tab-close", |given| in_list(html! { <Tab value="b">{ part!(given, TabClose) }</Tab> })),
    ("bw-tabs", |given| part!(given, SimpleTabs items={vec![]})),
    ("bw-tab-panel", |given| in_root(part!(given, TabPanel value="a"))),
];

#[wasm_bindgen_test]
async fn every_part_takes_class_id_ref_and_attrs() {
    for &(class, view) in PARTS {
        let (log, node_ref) = (Log::default(), NodeRef::default());
        let attrs = Attrs::new()
            .class("more")
            .attr("lang", "cy")
            .ondblclick(log.note("typed"))
            .on("ping", log.note("custom"));
        let page = Page::show(view(Given {
            class: classes!("mine"),
            id: "given".into(),
            node_ref: node_ref.clone(),
            attrs,
        }))
        .await;

        let element = page.css(&format!("#given.{class}.mine.more[lang=cy]"));
        assert_eq!(node_ref.cast(), Some(element.clone()), "{class}");
        mouse(&element, "dblclick", 0).await;
        element.dispatch_event(&Event::new("ping").unwrap()).unwrap();
        assert_eq!(log.take(), "typed; custom", "{class}");
        page.assert_ids_are_sound();
    }
}

#[wasm_bindgen_test]
async fn one_class_of_the_apps_wins_over_every_part() {
    for &(class, view) in PARTS {
        let given = Given {
            class: classes!("mine"),
            id: "given".into(),
            node_ref: NodeRef::default(),
            attrs: Attrs::new(),
        };
        let sheet = ".mine { color: rgb(1, 2, 3); position: sticky; background: none }";
        let page = Page::show(html! { <><style>{ sheet }</style>{ view(given) }</> }).await;
        let styles = ["color", "position"]
            .map(|property| dom::computed_style(&page.css("#given"), property));
        assert_eq!(styles, ["rgb(1, 2, 3)", "sticky"], "{class}");
    }
}

#[wasm_bindgen_test]
async fn sheets_are_added_once_and_before_the_apps() {
    let head: Element = gloo::utils::head().into();
    let count = || dom::find_all(&head, "style").count();
    let page = Page::show(html! { <Button /> }).await;
    let before = count();
    page.update(html! { <div><Button /><Button /></div> }).await;
    assert_eq!(count(), before);
    assert!(head.first_element_child().unwrap().text_content().unwrap().contains(".bw-button"));
}
