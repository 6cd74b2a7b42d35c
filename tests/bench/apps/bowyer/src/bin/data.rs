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
