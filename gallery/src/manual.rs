//! Each component's anatomy, and its part of the manual in `docs/`.

use bowyer_stories::{Docs, guide};

macro_rules! pages {
    ($($component:literal: $anatomy:literal $(, $file:literal $($section:literal)?)*;)*) => {
        vec![$(Docs::new($component).anatomy($anatomy)$(.guide(guide!($file $(, $section)?)))*),*]
    };
}

pub(crate) fn all() -> Vec<Docs> {
    pages! {
        "Accordion": "Accordion(AccordionItem(AccordionTrigger AccordionPanel)) MultiAccordion", "../docs/disclosure.md" "Accordion";
        "Alert": "Alert", "../docs/page-structure.md" "Alert";
        "AlertDialog": "AlertDialog(DialogTrigger DialogContent(DialogTitle DialogDescription DialogFooter(DialogClose)))", "../docs/overlays.md" "Dialog";
        "AppShell": "AppShell(AppHeader AppSide AppMain)", "../docs/frame.md" "AppShell";
        "Avatar": "Avatar", "../docs/display.md" "Avatar";
        "Badge": "Badge", "../docs/display.md" "Badge";
        "Breadcrumbs": "Breadcrumbs(Breadcrumb)", "../docs/frame.md" "Breadcrumbs";
        "Button": "Button", "../docs/button.md" "Button";
        "Calendar": "Calendar RangeCalendar", "../docs/values.md" "Calendar";
        "Card": "Card(CardHeader(CardTitle CardDescription) CardContent CardFooter)", "../docs/page-structure.md" "Card";
        "Checkbox": "Checkbox", "../docs/forms.md" "Checkbox and Switch";
        "CheckboxGroup": "CheckboxGroup(Checkbox)", "../docs/forms.md" "CheckboxGroup and RadioGroup";
        "Collapsible": "Collapsible(CollapsibleTrigger CollapsibleContent)", "../docs/disclosure.md" "Collapsible";
        "Combobox": "Combobox(ListGroup(ListOption) ListOptions AsyncOptions)", "../docs/collections.md" "Combobox";
        "CommandPalette": "CommandPalette(ListGroup(ListOption))", "../docs/collections.md" "CommandPalette";
        "Confirm": "ConfirmProvider", "../docs/overlays.md" "Confirm";
        "ContextMenu": "ContextMenu(ContextMenuTrigger MenuContent(MenuItem))", "../docs/menus.md" "ContextMenu";
        "DataTable": "DataTable", "../docs/tables.md" "DataTable";
        "DatePicker": "DatePicker DateRangePicker", "../docs/values.md" "DatePicker";
        "DescriptionList": "DescriptionList(DescriptionItem)", "../docs/display.md" "DescriptionList";
        "Dialog": "Dialog(DialogTrigger DialogContent(DialogTitle DialogDescription DialogBody DialogFooter(DialogClose)))", "../docs/overlays.md" "Dialog";
        "Drawer": "Drawer(DialogTrigger DrawerContent(DialogTitle DialogBody DialogFooter))", "../docs/overlays.md" "Drawer";
        "EmptyState": "EmptyState", "../docs/display.md" "EmptyState";
        "Field": "Field", "../docs/forms.md" "Field";
        "Fieldset": "Fieldset(Field)", "../docs/forms.md" "Form and Fieldset";
        "FileInput": "FileInput", "../docs/values.md" "FileInput";
        "Form": "Form(Fieldset(Field))", "../docs/forms.md" "Form and Fieldset";
        "Grid": "Grid(GridHead(GridRow(GridSelectAll GridColumnHeader)) GridBody(GridRow(GridSelectCell GridCell)))", "../docs/tables.md" "Grid";
        "Hooks": "Hooks", "../docs/page-structure.md" "Hooks";
        "Input": "Input", "../docs/forms.md" "Input and Textarea";
        "Listbox": "Listbox(ListGroup(ListOption)) MultiListbox", "../docs/collections.md" "Listbox";
        "Menu": "Menu(MenuTrigger MenuContent(MenuItem MenuGroup(MenuCheckboxItem) MenuRadioGroup(MenuRadioItem) Separator))", "../docs/menus.md" "Menu";
        "MenuBar": "MenuBar(Menu(MenuTrigger MenuContent))", "../docs/menus.md" "MenuBar";
        "Meter": "Meter", "../docs/display.md" "Progress and Meter";
        "MultiCombobox": "MultiCombobox(ListGroup(ListOption))", "../docs/collections.md" "MultiSelect and MultiCombobox";
        "MultiSelect": "MultiSelect(ListGroup(ListOption))", "../docs/collections.md" "MultiSelect and MultiCombobox";
        "Nav": "Nav(NavGroup(NavLink))", "../docs/frame.md" "Nav";
        "Navigation": "Navigation", "../docs/primitives.md";
        "NumberInput": "NumberInput", "../docs/values.md" "NumberInput";
        "Pagination": "Pagination", "../docs/frame.md" "Pagination";
        "Popover": "Popover(PopoverTrigger PopoverContent(PopoverTitle PopoverDescription PopoverClose))", "../docs/overlays.md" "Popover";
        "Progress": "Progress", "../docs/display.md" "Progress and Meter";
        "RadioGroup": "RadioGroup(Radio)", "../docs/forms.md" "CheckboxGroup and RadioGroup";
        "RouteProvider": "RouteProvider", "../docs/routing.md";
        "Select": "Select(ListGroup(ListOption))", "../docs/collections.md" "Select";
        "Skeleton": "Skeleton", "../docs/display.md" "Skeleton";
        "SkipLink": "SkipLink", "../docs/page-structure.md" "SkipLink";
        "Slider": "Slider RangeSlider", "../docs/values.md" "Slider";
        "Spinner": "Spinner", "../docs/button.md" "Spinner";
        "Stack": "Stack", "../docs/frame.md" "Stack";
        "Switch": "Switch", "../docs/forms.md" "Checkbox and Switch";
        "Tabs": "Tabs(TabBar(TabScroller(TabList(Tab(TabCount TabClose) TabIndicator TabIndicatorScript)) TabPicker) TabSelect \
            TabReorder TabsDomEvent TabPanel AsyncTabPanel) SimpleTabs RouteTabs(RouteTab)", "../docs/tabs.md", "../docs/tabs-more.md";
        "Text": "Heading Text(TextLink)", "../docs/frame.md" "Heading, Text and TextLink";
        "Textarea": "Textarea", "../docs/forms.md" "Input and Textarea";
        "ThemeProvider": "ThemeProvider", "../docs/theming.md";
        "Toast": "ToastProvider", "../docs/overlays.md" "Toast";
        "ToggleGroup": "ToggleGroup(Toggle) MultiToggleGroup", "../docs/forms.md" "ToggleGroup";
        "Toolbar": "Toolbar(Separator)", "../docs/menus.md" "Toolbar";
        "Tooltip": "Tooltip(TooltipTrigger TooltipContent)", "../docs/overlays.md" "Tooltip";
        "Tree": "Tree(TreeBranch(TreeItem) TreeItems)", "../docs/collections.md" "Tree";
        "VisuallyHidden": "VisuallyHidden", "../docs/page-structure.md" "VisuallyHidden";
        "WordsProvider": "WordsProvider", "../docs/languages.md";
    }
}
