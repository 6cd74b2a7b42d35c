//! Pages for single tests that need real keys and a real pointer.

use bowyer::prelude::*;
use bowyer::primitives::dom;
use yew::prelude::*;

use crate::disturbance::use_count_of;
use crate::random::NativeDialog;
use crate::specimens::{options, required};

pub(crate) fn find(name: &str) -> Option<Html> {
    let dialog = |content: Html| {
        html! { <Dialog><DialogTrigger>{ "Open" }</DialogTrigger><DialogContent aria_label="Ours">{ content }</DialogContent></Dialog> }
    };
    Some(match name {
        "native above" => dialog(html! {
            <>
                <NativeDialog><button>{ "One" }</button><button>{ "Two" }</button></NativeDialog>
                <button type="button" popovertarget="hint">{ "Hint" }</button>
                <div id="hint" popover="auto">{ "Text" }</div>
            </>
        }),
        "odd stops" => dialog(html! {
            <>
                <div id="first" aria-label="Scroller" style="height: 40px; overflow: auto"><p style="height: 200px">{ "Text" }</p></div>
                <Button>{ "Middle" }</Button>
                <with-input />
            </>
        }),
        "slot" => dialog(html! { <with-slot><button>{ "Slotted" }</button></with-slot> }),
        "inline edit" => dialog(html! { <><InlineEdit /><Button>{ "Next" }</Button></> }),
        "sorted on change" => html! { <><SortedOnChange /><Button>{ "Next" }</Button></> },
        "combobox" => {
            html! { <><Combobox aria_label="Wood" class="narrow">{ options() }</Combobox><Button>{ "Next" }</Button></> }
        }
        "cancel" => dialog(
            html! { <>{ required() }<DialogFooter><DialogClose>{ "Cancel" }</DialogClose></DialogFooter></> },
        ),
        "number" => html! { <Amount /> },
        "press and drag" => html! {
            <>
                <Select aria_label="Wood" class="narrow">{ options() }</Select>
                <Menu><MenuTrigger>{ "Menu" }</MenuTrigger><MenuContent><MenuCheckboxItem>{ "Pinned" }</MenuCheckboxItem></MenuContent></Menu>
            </>
        },
        "radios" => html! {
            <>
                <Button>{ "Start" }</Button>
                for (name, default) in [(Some("named"), Some("b")), (None, Some("b")), (Some("empty"), None)] {
                    <RadioGroup {name} default_value={default}>
                        <Radio value="a" disabled=true disabled_reason="Why">{ "a" }</Radio>
                        <Radio value="b">{ "b" }</Radio>
                        <Radio value="c" disabled=true disabled_reason="Why">{ "c" }</Radio>
                    </RadioGroup>
                }
                <Button>{ "End" }</Button>
            </>
        },
        "grid" => {
            html! { <Grid aria_label="Grid"><GridBody><GridRow><GridCell id="cell"><Button>{ "Edit" }</Button></GridCell></GridRow></GridBody></Grid> }
        }
        "search menu" => html! {
            <Menu>
                <MenuTrigger>{ "Menu" }</MenuTrigger>
                <MenuContent>
                    <Input aria_label="Filter" />
                    <Menu><MenuTrigger>{ "More" }</MenuTrigger><MenuContent><MenuItem>{ "Deep" }</MenuItem></MenuContent></Menu>
                    <MenuItem>{ "Plain" }</MenuItem>
                </MenuContent>
            </Menu>
        },
        "tooltips" => {
            let render = |part: Part<ButtonState>| html! { <MenuTrigger attrs={part.attrs} node_ref={part.node_ref}>{ part.children }</MenuTrigger> };
            dialog(html! {
                <Menu>
                    <Tooltip delay_ms=0><TooltipTrigger {render}>{ "Menu" }</TooltipTrigger><TooltipContent>{ "Tip" }</TooltipContent></Tooltip>
                    <MenuContent><MenuItem>{ "Item" }</MenuItem></MenuContent>
                </Menu>
            })
        }
        "popover" => html! { <Restless /> },
        "untouched" => html! {
            <>
                <Field label="Code" validate={|_| Some("Wrong.".into())}><Input /></Field>
                <Field required=true><Checkbox>{ "Agree" }</Checkbox></Field>
            </>
        },
        "country" => html! {
            <>
                <Field label="Name" name="name"><Input attrs={Attrs::new().attr("autocomplete", "name")} /></Field>
                <Field label="City" name="city"><Input attrs={Attrs::new().attr("autocomplete", "address-level2")} /></Field>
                <Field label="Country" name="country">
                    <Select attrs={Attrs::new().attr("autocomplete", "country")}>
                        <ListOption value="DE">{ "Germany" }</ListOption>
                        <ListOption value="US">{ "United States" }</ListOption>
                    </Select>
                </Field>
            </>
        },
        "plain form" => html! {
            <form>
                <Tabs mount={Mount::Always}>
                    <TabList aria_label="Parts"><Tab>{ "First" }</Tab><Tab>{ "Second" }</Tab></TabList>
                    <TabPanel />
                    <TabPanel>{ required() }</TabPanel>
                </Tabs>
                <Button r#type={ButtonType::Submit}>{ "Submit" }</Button>
            </form>
        },
        _ => return None,
    })
}

#[component]
fn Amount() -> Html {
    let amount = use_state(|| None::<f64>);
    let value = amount.map(|amount| amount.to_string()).unwrap_or_default();
    let onchange = move |change: Change<AttrValue>| amount.set(change.value.parse().ok());
    html! { <><Input r#type={InputType::Number} aria_label="Amount" {value} {onchange} /><Button>{ "Next" }</Button></> }
}

/// Its trigger's style changes, and its `onchange` moves focus.
#[component]
fn Restless() -> Html {
    let (count, far) = (use_count_of(&["disturb"]), use_node_ref());
    let style = Attrs::new().attr("style", format!("margin-inline-start: {}px", 200 + count));
    let target = far.clone();
    let onchange = move |change: Change<bool>| {
        if let Some(far) = target.cast().filter(|_| !change.value) {
            dom::focus(&far);
        }
    };
    html! {
        <>
            <Popover {onchange}>
                <PopoverTrigger attrs={style.clone()}>{ "Open" }</PopoverTrigger>
                <PopoverContent aria_label="Box" attrs={Attrs::new().attr("style", format!("opacity: 0.9{count}"))}><Button>{ "Inside" }</Button></PopoverContent>
            </Popover>
            <Button>{ "Next" }</Button>
            <Button node_ref={far}>{ "Far" }</Button>
        </>
    }
}

#[component]
fn InlineEdit() -> Html {
    let is_editing = use_state(|| false);
    let (start, stop) = (is_editing.setter(), is_editing.setter());
    html! {
        <>
            <Button onclick={move |_| start.set(true)}>{ "Edit" }</Button>
            if *is_editing {
                <input aria-label="Draft" onblur={move |_| stop.set(false)} />
            }
        </>
    }
}

/// Its keyed rows are reversed at each change.
#[component]
fn SortedOnChange() -> Html {
    let is_turned = use_state(|| false);
    let row = |key: &'static str| {
        let is_turned = is_turned.clone();
        html! { <input {key} aria-label={key} onchange={move |_| is_turned.set(!*is_turned)} /> }
    };
    (if *is_turned { ["c", "b", "a"] } else { ["a", "b", "c"] }).map(row).into_iter().collect()
}
