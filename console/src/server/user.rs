use bowyer::prelude::*;
use serde::Deserialize;

pub(crate) const TEAMS: [&str; 5] = ["Design", "Finance", "Platform", "Sales", "Support"];

#[derive(Clone, Copy, Deserialize, PartialEq, PartialOrd)]
pub(crate) enum Access {
    Admin,
    Editor,
    Viewer,
}

value_enum!(Access { Admin = "Admin", Editor = "Editor", Viewer = "Viewer" });

/// The form has a control for each field but the id.
#[derive(Clone, Deserialize, PartialEq)]
pub(crate) struct User {
    #[serde(skip)]
    pub(crate) id: u32,
    pub(crate) name: String,
    pub(crate) email: String,
    pub(crate) access: Access,
    pub(crate) teams: Vec<String>,
    pub(crate) starts: PlainDate,
    pub(crate) budget: Option<f64>,
    pub(crate) active: bool,
}

impl User {
    /// A made-up person, who is the same for the same id.
    pub(super) fn sample(id: u32) -> Self {
        const FIRST: [&str; 13] = [
            "Ada", "Bo", "Chidi", "Dara", "Elif", "Farid", "Greta", "Hana", "Ines", "Jun", "Kofi",
            "Lena", "Zora",
        ];
        const LAST: [&str; 11] = [
            "Alder", "Ash", "Birch", "Cedar", "Elm", "Hazel", "Larch", "Maple", "Oak", "Rowan",
            "Yew",
        ];
        let pick = |salt: u32, count: usize| {
            (id.wrapping_add(salt).wrapping_mul(2_654_435_761).wrapping_mul(salt) >> 9) as usize
                % count
        };
        let (first, last) = (FIRST[pick(1, FIRST.len())], LAST[pick(3, LAST.len())]);
        Self {
            id,
            name: format!("{first} {last}"),
            email: format!("{first}{id}@example.com").to_lowercase(),
            access: [Access::Admin, Access::Editor, Access::Editor, Access::Viewer, Access::Viewer]
                [pick(5, 5)],
            teams: vec![TEAMS[pick(7, TEAMS.len())].into()],
            starts: PlainDate::new(
                2019 + pick(9, 7) as u16,
                1 + pick(11, 12) as u8,
                1 + pick(13, 28) as u8,
            )
            .unwrap_or(PlainDate::MIN),
            budget: Some(pick(15, 200) as f64 * 25.0),
            active: pick(17, 9) > 0,
        }
    }
}
