//! A stand-in for a server. It is slow, and unless that is turned off it fails every second change.

mod user;

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::rc::Rc;
use std::time::Duration;

use bowyer::prelude::*;
pub(crate) use user::{Access, TEAMS, User};

const USERS: u32 = 100_000;

#[derive(Clone, Copy, serde::Deserialize)]
pub(crate) struct Settings {
    pub(crate) delay_ms: u32,
    pub(crate) fails: bool,
}

/// A line of the log of changes.
#[derive(Clone, PartialEq)]
pub(crate) struct Activity {
    pub(crate) number: usize,
    pub(crate) text: String,
}

struct Database {
    users: Rc<Vec<User>>,
    last_id: u32,
    log: Vec<String>,
    changes: u32,
}

thread_local! {
    pub(crate) static SETTINGS: Cell<Settings> = const { Cell::new(Settings { delay_ms: 500, fails: true }) };
    static DATABASE: RefCell<Database> = RefCell::new(Database {
        users: Rc::new((1..=USERS).map(User::sample).collect()),
        last_id: USERS,
        log: (USERS - 40..=USERS).map(|id| format!("Added {}", User::sample(id).name)).collect(),
        changes: 0,
    });
}

async fn answer<T>(work: impl FnOnce(&mut Database) -> T) -> T {
    yew::platform::time::sleep(Duration::from_millis(SETTINGS.get().delay_ms.into())).await;
    DATABASE.with_borrow_mut(work)
}

impl Database {
    fn change(&mut self, entry: String, edit: impl FnOnce(&mut Vec<User>)) -> Result<(), String> {
        self.changes += 1;
        if SETTINGS.get().fails && self.changes.is_multiple_of(2) {
            return Err("The server is busy, and nothing was changed. Try again.".into());
        }
        edit(Rc::make_mut(&mut self.users));
        self.log.push(entry);
        Ok(())
    }
}

pub(crate) async fn users() -> Rc<Vec<User>> {
    answer(|database| database.users.clone()).await
}

pub(crate) async fn activity(request: RowRequest) -> Result<RowBatch<Activity>, String> {
    answer(|database| {
        let lines = database
            .log
            .iter()
            .cloned()
            .zip(1..database.log.len() + 1)
            .rev()
            .skip(request.offset)
            .take(request.limit);
        Ok(RowBatch::new(lines.map(|(text, number)| Activity { number, text }).collect())
            .total(database.log.len()))
    })
    .await
}

pub(crate) async fn is_taken(email: &str, except: u32) -> bool {
    answer(|database| {
        database
            .users
            .iter()
            .any(|user| user.id != except && user.email.eq_ignore_ascii_case(email))
    })
    .await
}

/// A user whose id is 0 is a new one.
pub(crate) async fn save(mut user: User) -> Result<(), FormErrors> {
    answer(|database| {
        if user.access == Access::Admin && !user.email.ends_with("@example.com") {
            return Err(FormErrors::field("access", "Only people at example.com can be admins."));
        }
        let entry = format!("{} {}", if user.id == 0 { "Added" } else { "Changed" }, user.name);
        if user.id == 0 {
            database.last_id += 1;
            user.id = database.last_id;
        }
        Ok(database.change(entry, |users| {
            match users.iter_mut().find(|own| own.id == user.id) {
                Some(own) => *own = user,
                None => users.insert(0, user),
            }
        })?)
    })
    .await
}

pub(crate) async fn set_active(ids: HashSet<u32>, active: bool) -> Result<(), String> {
    let entry = format!("{} {}", if active { "Restored" } else { "Suspended" }, counted(ids.len()));
    let edit = |users: &mut Vec<User>| {
        users
            .iter_mut()
            .filter(|user| ids.contains(&user.id))
            .for_each(|user| user.active = active);
    };
    answer(|database| database.change(entry, edit)).await
}

pub(crate) async fn delete(ids: HashSet<u32>) -> Result<(), String> {
    answer(|database| {
        database.change(format!("Deleted {}", counted(ids.len())), |users| {
            users.retain(|user| !ids.contains(&user.id));
        })
    })
    .await
}

pub(crate) fn counted(users: usize) -> String {
    format!(
        "{} {}",
        NumberFormat::Decimal.format(users as f64, None),
        if users == 1 { "user" } else { "users" }
    )
}
