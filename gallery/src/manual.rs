//! The manual in `docs/`: its guides, and each component's group, other names, anatomy and section.

#[cfg(test)]
mod props_tables;

use bowyer_stories::{Api, Docs, Gallery, api, guide};

macro_rules! pages {
    ($($group:literal { $($component:literal ($keywords:literal): $anatomy:literal $(, $file:literal $($section:literal)?)*;)* })*) => {
        vec![$($(Docs::new($component).group($group).keywords($keywords).anatomy($anatomy)$(.guide(guide!($file $(, $section)?)))*,)*)*]
    };
}

macro_rules! guides {
    ($($file:literal)*) => { [$(guide!($file)),*] };
}

fn bowyer_api() -> Api {
    api!("../crates/bowyer/src", bowyer_primitives = "../crates/primitives/src")
}

/// Adds the guides, and each component's prose and props.
pub fn add_to(gallery: Gallery) -> Gallery {
    gallery
        .guides("Start", guides! { "../docs/getting-started.md" "../docs/tutorial.md" "../docs/upgrading.md" })
        .guides("Recipes", guides! {
            "../docs/row-dialogs.md" "../docs/async-search.md" "../docs/typed-forms.md" "../docs/routing.md"
            "../docs/own-styles.md" "../docs/primitives.md"
        })
        .guides("Guides", guides! {
            "../docs/styling.md" "../docs/theming.md" "../docs/token-files.md" "../docs/languages.md"
            "../docs/server-rendering.md" "../docs/stories.md" "../docs/testing-stories.md"
        })
        .guides("Overviews", guides! { "../docs/forms.md" "../docs/values.md" "../docs/collections.md" "../docs/overlays.md" "../docs/page-structure.md" })
        .guides("The project", guides! {
            "../docs/accessibility.md" "../docs/browsers.md" "../docs/performance.md" "../docs/architecture.md" "../docs/contributing.md"
        })
        .api(bowyer_api())
        .docs(components())
        .speech(include_str!("../speech.json"))
}

fn components() -> Vec<Docs> {
    pages! {
        "Layout" {
            "Accordion" ("expansion panel, disclosure"): "Accordion(AccordionItem(AccordionTrigger AccordionPanel)) MultiAccordion", "../docs/disclosure.md" "Accordion";
            "AppShell" ("layout, sidebar, app bar"): "AppShell(AppHeader AppSidebar AppMain)", "../docs/frame.md" "AppShell";
            "Card" ("panel, tile"): "Card(CardHeader(CardTitle CardDescription) CardContent CardFooter)", "../docs/page-structure.md" "Card";
            "Collapsible" ("disclosure, details, expander"): "Collapsible(CollapsibleTrigger CollapsibleContent)", "../docs/disclosure.md" "Collapsible";
            "Stack" ("flex, row, column, spacing"): "Stack", "../docs/frame.md" "Stack";
            "Text" ("typography, link, title"): "Heading Text(TextLink)", "../docs/frame.md" "Heading, Text and TextLink";
        }
        "Navigation" {
            "Breadcrumbs" ("path"): "Breadcrumbs(Breadcrumb)", "../docs/frame.md" "Breadcrumbs";
            "CommandPalette" ("cmdk, spotlight, command menu"): "CommandPalette(ListGroup(ListOption))", "../docs/collections.md" "CommandPalette";
            "ContextMenu" ("right click"): "ContextMenu(ContextMenuTrigger MenuContent(MenuItem))", "../docs/menus.md" "ContextMenu";
            "Menu" ("dropdown, dropdown menu, actions"): "Menu(MenuTrigger MenuContent(MenuItem MenuGroup(MenuCheckboxItem) MenuRadioGroup(MenuRadioItem) Separator))", "../docs/menus.md" "Menu";
            "MenuBar" ("menubar"): "MenuBar(Menu(MenuTrigger MenuContent))", "../docs/menus.md" "MenuBar";
            "Nav" ("navigation, sidebar, navbar"): "Nav(NavGroup(NavLink))", "../docs/frame.md" "Nav";
            "Pagination" ("pager, pages"): "Pagination", "../docs/frame.md" "Pagination";
            "RouteProvider" ("router, routing"): "RouteProvider", "../docs/routing.md";
            "SkipLink" ("skip navigation"): "SkipLink", "../docs/page-structure.md" "SkipLink";
            "Tabs" ("tab bar, segmented"): "Tabs(TabBar(TabScroller(TabList(Tab(TabCount TabClose) TabIndicator TabIndicatorScript)) TabPicker) TabSelect \
            TabReorder TabsDomEvent TabPanel AsyncTabPanel) SimpleTabs RouteTabs(RouteTab)", "../docs/tabs.md", "../docs/tabs-more.md";
            "Toolbar" ("button group"): "Toolbar(Separator)", "../docs/menus.md" "Toolbar";
        }
        "Forms" {
            "Button" ("action, submit"): "Button", "../docs/button.md" "Button";
            "Calendar" ("month"): "Calendar RangeCalendar", "../docs/values.md" "Calendar";
            "Checkbox" ("tick box"): "Checkbox", "../docs/forms.md" "Checkbox and Switch";
            "CheckboxGroup" ("checklist"): "CheckboxGroup(Checkbox)", "../docs/forms.md" "CheckboxGroup and RadioGroup";
            "Combobox" ("autocomplete, typeahead, autosuggest"): "Combobox(ListGroup(ListOption) ListOptions AsyncOptions)", "../docs/collections.md" "Combobox";
            "DatePicker" ("date field, date range"): "DatePicker DateRangePicker", "../docs/values.md" "DatePicker";
            "Field" ("label, form control, validation, error"): "Field", "../docs/forms.md" "Field";
            "Fieldset" ("legend"): "Fieldset(Field)", "../docs/forms.md" "Form and Fieldset";
            "FileInput" ("upload, dropzone"): "FileInput", "../docs/values.md" "FileInput";
            "Form" ("submit, validation"): "Form(Fieldset(Field))", "../docs/forms.md" "Form and Fieldset";
            "Input" ("text field, textbox"): "Input", "../docs/forms.md" "Input and Textarea";
            "Listbox" ("list"): "Listbox(ListGroup(ListOption)) MultiListbox", "../docs/collections.md" "Listbox";
            "MultiCombobox" ("tag input, tokens"): "MultiCombobox(ListGroup(ListOption))", "../docs/collections.md" "MultiSelect and MultiCombobox";
            "MultiSelect" ("tags, chips"): "MultiSelect(ListGroup(ListOption))", "../docs/collections.md" "MultiSelect and MultiCombobox";
            "NumberInput" ("spinbutton, stepper, currency"): "NumberInput", "../docs/values.md" "NumberInput";
            "RadioGroup" ("radio button"): "RadioGroup(Radio)", "../docs/forms.md" "CheckboxGroup and RadioGroup";
            "Select" ("dropdown, picker"): "Select(ListGroup(ListOption))", "../docs/collections.md" "Select";
            "Slider" ("range"): "Slider RangeSlider", "../docs/values.md" "Slider";
            "Switch" ("toggle"): "Switch", "../docs/forms.md" "Checkbox and Switch";
            "Textarea" ("multiline"): "Textarea", "../docs/forms.md" "Input and Textarea";
            "ToggleGroup" ("segmented control"): "ToggleGroup(Toggle) MultiToggleGroup", "../docs/forms.md" "ToggleGroup";
        }
        "Data" {
            "Avatar" ("profile picture"): "Avatar", "../docs/display.md" "Avatar";
            "Badge" ("chip, tag, pill, label"): "Badge", "../docs/display.md" "Badge";
            "DataTable" ("table, data grid, virtual"): "DataTable", "../docs/tables.md" "DataTable";
            "DescriptionList" ("key value, definition list"): "DescriptionList(DescriptionItem)", "../docs/display.md" "DescriptionList";
            "EmptyState" ("blank slate"): "EmptyState", "../docs/display.md" "EmptyState";
            "Grid" ("table"): "Grid(GridHead(GridRow(GridSelectAll GridColumnHeader)) GridBody(GridRow(GridSelectCell GridCell)))", "../docs/tables.md" "Grid";
            "Meter" ("gauge"): "Meter", "../docs/display.md" "Progress and Meter";
            "Tree" ("tree view, hierarchy"): "Tree(TreeBranch(TreeItem) TreeItems)", "../docs/collections.md" "Tree";
        }
        "Overlays" {
            "AlertDialog" ("confirmation"): "AlertDialog(DialogTrigger DialogContent(DialogTitle DialogDescription DialogFooter(DialogClose)))", "../docs/overlays.md" "Dialog";
            "Confirm" ("prompt"): "ConfirmProvider", "../docs/overlays.md" "Confirm";
            "Dialog" ("modal"): "Dialog(DialogTrigger DialogContent(DialogTitle DialogDescription DialogBody DialogFooter(DialogClose)))", "../docs/overlays.md" "Dialog";
            "Drawer" ("sheet, side panel, offcanvas"): "Drawer(DialogTrigger DrawerContent(DialogTitle DialogBody DialogFooter))", "../docs/overlays.md" "Drawer";
            "Popover" ("popup, flyout"): "Popover(PopoverTrigger PopoverContent(PopoverTitle PopoverDescription PopoverClose))", "../docs/overlays.md" "Popover";
            "Tooltip" ("hint"): "Tooltip(TooltipTrigger TooltipContent)", "../docs/overlays.md" "Tooltip";
        }
        "Feedback" {
            "Alert" ("banner, callout"): "Alert", "../docs/page-structure.md" "Alert";
            "Progress" ("progress bar"): "Progress", "../docs/display.md" "Progress and Meter";
            "Skeleton" ("placeholder, shimmer"): "Skeleton", "../docs/display.md" "Skeleton";
            "Spinner" ("loader, loading"): "Spinner", "../docs/button.md" "Spinner";
            "Toast" ("snackbar, notification"): "ToastProvider", "../docs/overlays.md" "Toast";
        }
        "Utilities" {
            "Hooks" ("announcer, live region"): "Hooks", "../docs/page-structure.md" "Hooks";
            "Navigation" ("roving tabindex"): "Navigation", "../docs/primitives.md";
            "ThemeProvider" ("dark mode, theme"): "ThemeProvider", "../docs/theming.md";
            "VisuallyHidden" ("sr-only"): "VisuallyHidden", "../docs/page-structure.md" "VisuallyHidden";
            "WordsProvider" ("i18n, translation, locale"): "WordsProvider", "../docs/languages.md";
        }
    }
}
