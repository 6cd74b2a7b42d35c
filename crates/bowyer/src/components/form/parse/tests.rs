use serde::Deserialize;

use super::*;
use crate::calendar::PlainDate;

#[derive(Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Wood {
    Ash,
    Yew,
}

#[derive(Debug, Deserialize, PartialEq)]
struct Order {
    name: String,
    count: u8,
    price: Option<f64>,
    wood: Wood,
    spares: Vec<Wood>,
    gift: bool,
    due: PlainDate,
    #[serde(default = "seven")]
    days: u32,
}

fn seven() -> u32 {
    7
}

fn read<T: DeserializeOwned>(query: &str) -> Result<T, Vec<String>> {
    let pairs = query.split('&').filter_map(|pair| pair.split_once('='));
    let parsed = parse(pairs.map(|(name, text)| (name.into(), text.into())), &Words::new());
    parsed.map_err(|errors| {
        errors.iter().map(|(name, message)| format!("{name}: {message}")).collect()
    })
}

#[test]
fn what_is_empty_or_absent_gets_its_plain_meaning() {
    let due = PlainDate::new(2026, 2, 28).unwrap();
    let order = Order {
        name: String::new(),
        count: 3,
        price: None,
        wood: Wood::Yew,
        spares: vec![],
        gift: false,
        due,
        days: 7,
    };
    assert_eq!(read("name=&count= 3 &price=&wood=yew&due=2026-02-28&other=1").as_ref(), Ok(&order));
    let full = read(
        "name=Ada&count=3.0&price=1.5&spares=ash&wood=yew&spares=yew&gift=on&due=2026-02-28&days=1",
    );
    let spares = vec![Wood::Ash, Wood::Yew];
    assert_eq!(
        full,
        Ok(Order { name: "Ada".into(), price: Some(1.5), spares, gift: true, days: 1, ..order })
    );
}

#[test]
fn every_value_that_does_not_parse_is_its_fields_error() {
    assert_eq!(
        read::<Order>("name=a&count=256&price=NaN&wood=oak&due=&days=1.5").unwrap_err(),
        [
            "count: Enter 255 or less.",
            "price: Enter a number, such as 1234.5.",
            "wood: Enter a valid value.",
            "due: Fill in this field.",
            "days: Enter a whole number."
        ]
    );
    assert_eq!(
        read::<Order>("name=a&count=1&due=2026-01-01").unwrap_err(),
        ["wood: Fill in this field."]
    );
}

#[test]
fn a_type_that_is_no_struct_fails_without_looping() {
    assert!(read::<u32>("a=1").unwrap_err()[0].starts_with(": invalid type"));
}
