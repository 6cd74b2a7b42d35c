use std::rc::Rc;

use bowyer::prelude::*;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Person {
    id: usize,
    name: String,
    email: String,
    score: usize,
}

#[derive(PartialEq, Properties)]
struct Props {
    count: usize,
    variant: String,
}

fn person(id: usize, count: usize) -> Person {
    let number = id * 7919 % count;
    Person {
        id,
        name: format!("Person {number}"),
        email: format!("p{number}@example.com"),
        score: id % 100,
    }
}

#[derive(PartialEq, Properties)]
struct SortableProps {
    people: Rc<Vec<Person>>,
    is_grid: bool,
}

/// Every row is drawn, with keys, either by `Grid`'s parts or as a plain table.
#[component]
fn Sortable(SortableProps { people, is_grid }: &SortableProps) -> Html {
    let is_sorted = use_state(|| false);
    let mut rows = Vec::from_iter(people.iter());
    if *is_sorted {
        rows.sort_by_key(|person| (person.name.len(), &person.name));
    }
    let sort = Callback::from(move |()| is_sorted.set(true));
    let row = |person: &Person| match is_grid {
        true => {
            html! { <GridRow key={person.id}><GridCell header=true>{ &person.name }</GridCell><GridCell>{ &person.email }</GridCell><GridCell>{ person.score }</GridCell></GridRow> }
        }
        false => {
            html! { <tr key={person.id}><th scope="row">{ &person.name }</th><td>{ &person.email }</td><td>{ person.score }</td></tr> }
        }
    };
    let rows = Html::from_iter(rows.into_iter().map(row));
    html! {
        if *is_grid {
            <Grid aria_label="People" onsortchange={sort.reform(drop)}>
                <GridHead><GridRow><GridColumnHeader sort_by="name">{ "Name" }</GridColumnHeader><GridColumnHeader>{ "Email" }</GridColumnHeader><GridColumnHeader>{ "Score" }</GridColumnHeader></GridRow></GridHead>
                <GridBody>{ rows }</GridBody>
            </Grid>
        } else {
            <table>
                <thead><tr><th><button onclick={sort.reform(drop)}>{ "Name" }</button></th><th>{ "Email" }</th><th>{ "Score" }</th></tr></thead>
                <tbody>{ rows }</tbody>
            </table>
        }
    }
}

#[component]
fn App(Props { count, variant }: &Props) -> Html {
    let people = Rc::new(Vec::from_iter((0..*count).map(|id| person(id, *count))));
    match variant.as_str() {
        "Table" => {
            let columns = vec![
                TableColumn::text("name", "Name", |person: &Person| &person.name),
                TableColumn::text("email", "Email", |person: &Person| &person.email),
                TableColumn::new("score", "Score", |person: &Person| person.score),
            ];
            html! { <DataTable<Person> aria_label="People" rows={TableRows::new(people, |person| person.id)} {columns} /> }
        }
        "Grid" | "PlainTable" => html! { <Sortable {people} is_grid={variant == "Grid"} /> },
        "ListOption" => html! {
            <Combobox aria_label="Person">
                for person in people.iter() {
                    <ListOption value={person.id}>{ &person.name }</ListOption>
                }
            </Combobox>
        },
        "MultiListbox" => html! {
            <MultiListbox aria_label="People">
                for person in people.iter() {
                    <ListOption value={person.id}>{ &person.name }</ListOption>
                }
            </MultiListbox>
        },
        "Form" => {
            let validate = Callback::from(|field: FieldValue| {
                (field.value.len() > 99).then(|| "Too long".into())
            });
            html! {
                <Form>
                    for person in people.iter() {
                        <Field name={person.email.clone()} label={person.name.clone()} validate={&validate}><Input /></Field>
                    }
                </Form>
            }
        }
        _ => {
            let items: ListItems =
                people.iter().map(|person| (person.id, person.name.clone())).collect();
            html! { <Combobox aria_label="Person"><ListOptions {items} /></Combobox> }
        }
    }
}

#[wasm_bindgen]
pub fn mount(count: usize, variant: String) {
    yew::Renderer::<App>::with_props(Props { count, variant }).render();
}

fn main() {}
