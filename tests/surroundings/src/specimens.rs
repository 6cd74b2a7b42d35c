//! The components under test. A line here puts one in every surrounding and in the random pages.

use bowyer::prelude::*;
use bowyer::primitives::use_id;
use yew::prelude::*;

pub(crate) struct Specimen {
    pub(crate) name: &'static str,
    /// What a user does once Tab has reached it: keys by name, `'text` to type, and `@text` to click.
    pub(crate) steps: &'static str,
    pub(crate) view: fn() -> Html,
}

macro_rules! specimens {
    ($($name:literal $steps:literal { $($markup:tt)* })*) => {
        pub(crate) const ALL: &[Specimen] = &[$(Specimen { name: $name, steps: $steps, view: || html! { <>$($markup)*</> } }),*];
    };
}

specimens! {
    "Button" "Enter @Count" { <Counter /> }
    "Input" "'ash Backspace" { <Submitted><Input leading="€" /></Submitted> }
    "Textarea" "'ash Enter" { <Submitted><Textarea /></Submitted> }
    "Checkbox" "Space @ash" { <Submitted><Checkbox value="ash">{ "ash" }</Checkbox></Submitted> }
    "Switch" "Space" { <Submitted><Switch value="ash">{ "ash" }</Switch></Submitted> }
    "CheckboxGroup" "Space @elm" { <Submitted><CheckboxGroup>for wood in WOODS { <Checkbox value={wood}>{ wood }</Checkbox> }</CheckboxGroup></Submitted> }
    "RadioGroup" "Down @oak" { <Submitted><RadioGroup>for wood in WOODS { <Radio value={wood}>{ wood }</Radio> }</RadioGroup></Submitted> }
    "ToggleGroup" "Right Space @oak" { <Submitted><ToggleGroup>{ toggles() }</ToggleGroup></Submitted> }
    "MultiToggleGroup" "Space @oak" { <Submitted><MultiToggleGroup>{ toggles() }</MultiToggleGroup></Submitted> }
    "Listbox" "Down @oak" { <Submitted><Listbox>{ options() }</Listbox></Submitted> }
    "MultiListbox" "Space @oak" { <Submitted><MultiListbox>{ options() }</MultiListbox></Submitted> }
    "Select" "Enter Down Enter Space @oak Space Escape" { <Submitted><Select>{ options() }</Select></Submitted> }
    "Combobox" "'e Down Enter 'x Escape Escape Down @oak" { <Submitted><Combobox>{ options() }</Combobox></Submitted> }
    "MultiSelect" "Enter Space @oak Escape Backspace" { <Submitted><MultiSelect>{ options() }</MultiSelect></Submitted> }
    "MultiCombobox" "'e Down Enter @oak Escape Backspace" { <Submitted><MultiCombobox>{ options() }</MultiCombobox></Submitted> }
    "CommandPalette" "Enter 'e Enter Enter Escape" { <Commanding /> }
    "NumberInput" "'41 Up" { <Submitted><NumberInput /></Submitted> }
    "Slider" "PageUp" { <Slider aria_label="Length" /> }
    "DatePicker" "Alt+Down Right Enter Alt+Down Escape" { <DatePicker aria_label="Day" default_value={PlainDate::new(2026, 3, 12)} /> }
    "DataTable" "Enter Down @elm" { <DataTable<&'static str> aria_label="Wood" rows={TableRows::new(WOODS.to_vec(), |wood| *wood)} columns={vec![TableColumn::text("name", "Name", |wood: &&str| wood)]} /> }
    "Dialog" "Enter @Terms Escape Enter @Done" { <Dialog><DialogTrigger>{ "Open" }</DialogTrigger><DialogContent><DialogTitle>{ "Terms" }</DialogTitle>{ required() }<DialogClose>{ "Done" }</DialogClose></DialogContent></Dialog> }
    "AlertDialog" "Enter Tab Enter" { <AlertDialog><DialogTrigger>{ "Open" }</DialogTrigger><DialogContent aria_label="Sure?"><DialogClose>{ "No" }</DialogClose><DialogClose>{ "Yes" }</DialogClose></DialogContent></AlertDialog> }
    "Drawer" "Enter @Terms Escape" { <Drawer><DialogTrigger>{ "Open" }</DialogTrigger><DrawerContent><DialogTitle>{ "Terms" }</DialogTitle><DialogBody>{ required() }</DialogBody></DrawerContent></Drawer> }
    "Confirm" "Enter Tab Enter" { <ConfirmProvider><Asking /></ConfirmProvider> }
    "ContextMenu" "Shift+F10 Down Escape" { <ContextMenu><ContextMenuTrigger><Counter /></ContextMenuTrigger><MenuContent><MenuItem>{ "Cut" }</MenuItem><MenuItem>{ "Copy" }</MenuItem></MenuContent></ContextMenu> }
    "Collapsible" "Enter @More" { <Collapsible><CollapsibleTrigger>{ "More" }</CollapsibleTrigger><CollapsibleContent>{ "Inside" }</CollapsibleContent></Collapsible> }
    "Accordion" "Enter Down Space @ash" { <Accordion>for wood in WOODS { <AccordionItem value={wood}><AccordionTrigger>{ wood }</AccordionTrigger><AccordionPanel>{ "Inside" }</AccordionPanel></AccordionItem> }</Accordion> }
    "Pagination" "@3 @2" { <Pagination count={3} /> }
    "Popover" "Enter @Share Escape Enter @Done" { <Popover><PopoverTrigger>{ "Open" }</PopoverTrigger><PopoverContent><PopoverTitle>{ "Share" }</PopoverTitle><PopoverClose>{ "Done" }</PopoverClose></PopoverContent></Popover> }
    "Tooltip" "Escape" { <Tooltip><TooltipTrigger>{ "Archive" }</TooltipTrigger><TooltipContent>{ "For thirty days" }</TooltipContent></Tooltip> }
    "Menu" "Enter Space Down Right Escape Escape Enter @Pinned" { { menu() } }
    "Dialog in a Menu" "Enter Enter @Sure Escape" { <Menu><MenuTrigger>{ "Open" }</MenuTrigger><MenuContent><Dialog><DialogTrigger>{ "Delete" }</DialogTrigger><DialogContent><DialogTitle>{ "Sure" }</DialogTitle><DialogClose>{ "No" }</DialogClose></DialogContent></Dialog></MenuContent></Menu> }
    "MenuBar" "Enter Right Enter Left" { <MenuBar aria_label="Bar">{ menu() }<MenuItem>{ "Help" }</MenuItem></MenuBar> }
    "Toolbar" "Right Right Space Left" { <Toolbar aria_label="Tools"><Counter /><Submitted><RadioGroup default_value="ash">for wood in WOODS { <Radio value={wood}>{ wood }</Radio> }</RadioGroup></Submitted></Toolbar> }
    "Toast" "Enter F8 Escape" { <Toasting /> }
    "Tabs" "Right @oak" { <Tabs><TabList aria_label="Wood">for wood in WOODS { <Tab value={wood}>{ wood }</Tab> }<TabIndicator /></TabList>for wood in WOODS { <TabPanel value={wood}>{ "About " }{ wood }</TabPanel> }</Tabs> }
    "TabPicker" "Enter Down Enter" { <Tabs><TabPicker /><TabList aria_label="Wood">for wood in WOODS { <Tab value={wood}>{ wood }</Tab> }</TabList></Tabs> }
    "Tree" "Right Down Enter @elm" { <Tree aria_label="Wood"><TreeBranch value="hard" label="hard">for wood in WOODS { <TreeItem value={wood}>{ wood }</TreeItem> }</TreeBranch></Tree> }
    "Grid" "Enter Down @elm" { <Grid aria_label="Wood"><GridHead><GridRow><GridColumnHeader sort_by="name">{ "Name" }</GridColumnHeader></GridRow></GridHead><GridBody>for wood in WOODS { <GridRow><GridCell>{ wood }</GridCell></GridRow> }</GridBody></Grid> }
}

/// Each is a value and its own label, so that what is shown can be compared with what is submitted.
const WOODS: [&str; 3] = ["ash", "elm", "oak"];

pub(crate) fn options() -> Html {
    html! { for wood in WOODS { <ListOption value={wood}>{ wood }</ListOption> } }
}

fn toggles() -> Html {
    html! { for wood in WOODS { <Toggle value={wood}>{ wood }</Toggle> } }
}

pub(crate) fn required() -> Html {
    html! { <Field label="Name" required=true><Input /></Field> }
}

fn menu() -> Html {
    html! {
        <Menu>
            <MenuTrigger>{ "Open" }</MenuTrigger>
            <MenuContent>
                <MenuCheckboxItem>{ "Pinned" }</MenuCheckboxItem>
                <Menu><MenuTrigger>{ "Export" }</MenuTrigger><MenuContent><MenuItem>{ "CSV" }</MenuItem></MenuContent></Menu>
            </MenuContent>
        </Menu>
    }
}

#[derive(PartialEq, Properties)]
struct SubmittedProps {
    children: Html,
}

/// A field whose submitted values the probe compares with what it shows.
#[component]
fn Submitted(SubmittedProps { children }: &SubmittedProps) -> Html {
    let name = use_id();
    html! { <Field label="Wood" name={&name} attrs={Attrs::new().flag("data-probed", true)}>{ children.clone() }</Field> }
}

/// Its text changes, and an icon arrives before that.
#[component]
fn Counter() -> Html {
    let count = use_state(|| 0);
    let (shown, leading) = (*count, (*count > 0).then(|| html! { <b>{ "!" }</b> }));
    html! { <Button {leading} onclick={move |_| count.set(*count + 1)}>{ "Count " }{ shown }</Button> }
}

#[component]
fn Commanding() -> Html {
    let open = use_state(|| false);
    let (show, set) = (open.setter(), open.setter());
    html! { <><Button onclick={move |_| show.set(true)}>{ "Open" }</Button><CommandPalette open={*open} onchange={move |change: Change<bool>| set.set(change.value)}>{ options() }</CommandPalette></> }
}

#[component]
fn Asking() -> Html {
    let confirmer = use_confirm();
    html! { <Button onclick={move |_| confirmer.ask_then(Confirm::new("Sure?"), || ())}>{ "Delete" }</Button> }
}

#[component]
fn Toasting() -> Html {
    let toaster = use_toast();
    let toast = || Toast::new("Saved").description("All of it. ".repeat(30)).duration_ms(None);
    html! { <Button onclick={move |_| _ = toaster.show(toast())}>{ "Save" }</Button> }
}
