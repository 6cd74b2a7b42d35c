use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::plays;
use crate::style::{narrow, note, row};

pub(super) fn stories() -> Vec<Story> {
    vec![order(), search(), remote(), thousand(), single(), multiple()]
}

const WOODS: [(&str, &[&str]); 2] = [
    ("Softwood", &["Juniper", "Red cedar", "Yew"]),
    ("Hardwood", &["Ash", "Black locust", "Elm", "Hickory", "Osage orange", "Red oak"]),
];

pub(super) fn woods() -> Html {
    html! {
        for (label, woods) in WOODS {
            <ListGroup {label}>
                for &wood in woods {
                    <ListOption value={wood} disabled={wood == "Elm"}>{ wood }</ListOption>
                }
            </ListGroup>
        }
    }
}

/// It is validated, submitted and reset as a native control is.
#[story(Select, name = "In a form", play = plays::lists::select)]
fn order() -> Html {
    let ordered = use_state(|| None::<String>);
    let set_ordered = ordered.setter();
    let validate = |field: FieldValue| field.broken.map(|_| "Choose a wood.".into());
    html! {
        <Form class={narrow()} onsubmit={move |form: Submission| set_ordered.set(form.get("wood"))}>
            <Field name="wood" label="Wood" help="Elm is out of stock." required=true {validate}>
                <Select placeholder="Choose one">{ woods() }</Select>
            </Field>
            <div class={row()}>
                <Button r#type={ButtonType::Submit}>{ "Order" }</Button>
                <Button r#type={ButtonType::Reset} variant={ButtonVariant::Ghost}>{ "Reset" }</Button>
            </div>
            <div role="status">{ ordered.as_ref().map(|wood| note(format!("Ordered: {wood}"))) }</div>
        </Form>
    }
}

/// Typing narrows the list, and the number of results is announced.
#[story(Combobox, name = "Basic", play = plays::lists::combobox)]
fn search() -> Html {
    html! { <Field label="Wood" class={narrow()}><Combobox placeholder="Search" onchange={log("onchange")}>{ woods() }</Combobox></Field> }
}

/// The app fetches the options that fit, and says while it is loading.
#[story(Combobox, name = "Options from a server")]
fn remote() -> Html {
    let (query, found) = (use_state(String::new), use_state(|| None::<Vec<&str>>));
    let (set_query, set_found) = (query.setter(), found.setter());
    use_effect_with(query.to_lowercase(), move |query| {
        let woods = WOODS.iter().flat_map(|(_, woods)| woods.iter().copied());
        let fitting = woods.filter(|wood| wood.to_lowercase().contains(query)).collect();
        set_found.set(None);
        // Dropping the request keeps a late answer from replacing a newer one.
        let request = Timeout::new(700, move || set_found.set(Some(fitting)));
        move || drop(request)
    });
    let ontextchange = move |change: Change<AttrValue>| {
        if change.reason == Reason::Input {
            set_query.set(change.value.to_string());
        }
    };
    html! {
        <Field label="Wood" class={narrow()}>
            <Combobox default_value="Yew" filter={Filter::None} loading={found.is_none()} {ontextchange}>
                for &wood in found.iter().flatten() {
                    <ListOption key={wood} value={wood}>{ wood }</ListOption>
                }
            </Combobox>
        </Field>
    }
}

/// Filtering and moving render no option.
#[story(Combobox, name = "A thousand options")]
fn thousand() -> Html {
    html! {
        <Field label="Lane" class={narrow()}>
            <Combobox placeholder="Search">
                for lane in 1..=1000 {
                    <ListOption value={lane}>{ format!("Lane {lane}") }</ListOption>
                }
            </Combobox>
        </Field>
    }
}

/// The selection follows the arrow keys. Type to jump to an option.
#[story(Listbox, name = "Groups", play = plays::lists::listbox)]
fn single() -> Html {
    html! { <Field label="Wood" class={narrow()}><Listbox default_value="Yew" onchange={log("onchange")}>{ woods() }</Listbox></Field> }
}

/// Space toggles, Shift extends, and Ctrl+A selects all.
#[story(Listbox)]
fn multiple() -> Html {
    html! {
        <Field label="Woods in stock" class={narrow()}>
            <MultiListbox default_value={vec!["Juniper".into(), "Yew".into()]}>{ woods() }</MultiListbox>
        </Field>
    }
}
