//! The users that the pages share, and what can be done to them.

use std::collections::HashSet;
use std::rc::Rc;

use bowyer::prelude::*;
use yew::prelude::*;

use crate::server::{self, User, counted};

#[derive(Clone)]
pub(crate) struct Store {
    /// `None` until they have loaded.
    pub(crate) users: Option<Rc<Vec<User>>>,
    set_users: UseStateSetter<Option<Rc<Vec<User>>>>,
    toaster: Toaster,
    confirmer: Confirmer,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        self.users.as_ref().map(Rc::as_ptr) == other.users.as_ref().map(Rc::as_ptr)
    }
}

#[hook]
pub(crate) fn use_store() -> Store {
    let (users, toaster, confirmer) = (use_state(|| None), use_toast(), use_confirm());
    let store = Store { users: (*users).clone(), set_users: users.setter(), toaster, confirmer };
    let first = store.clone();
    use_effect_with((), move |()| yew::platform::spawn_local(async move { first.load().await }));
    store
}

#[derive(PartialEq, Properties)]
pub(crate) struct PageProps {
    pub(crate) store: Store,
}

impl Store {
    async fn load(&self) {
        self.set_users.set(Some(server::users().await));
    }

    pub(crate) async fn save(&self, user: User) -> Result<(), FormErrors> {
        let toast = Toast::new(format!("Saved {}", user.name)).tone(Tone::Success);
        server::save(user).await?;
        self.load().await;
        self.toaster.show(toast);
        Ok(())
    }

    pub(crate) fn set_active(&self, ids: HashSet<u32>, active: bool) {
        let (this, done) = (
            self.clone(),
            format!("{} {}", if active { "Restored" } else { "Suspended" }, counted(ids.len())),
        );
        self.toaster.follow(Toast::new("Saving"), async move {
            match server::set_active(ids.clone(), active).await {
                Ok(()) => {
                    this.load().await;
                    Toast::new(done).tone(Tone::Success)
                }
                Err(error) => Toast::new(error)
                    .tone(Tone::Danger)
                    .action("Try again", move |()| this.set_active(ids.clone(), active)),
            }
        });
    }

    pub(crate) fn delete(&self, ids: HashSet<u32>) {
        let (this, toaster, users) = (self.clone(), self.toaster.clone(), counted(ids.len()));
        let question = Confirm::new(format!("Delete {users}?"))
            .description("This cannot be undone.")
            .confirm_label("Delete")
            .danger();
        let delete = async move || {
            server::delete(ids.clone()).await?;
            this.load().await;
            Ok::<_, String>(())
        };
        self.confirmer.ask_then(question.action(delete), move || {
            _ = toaster.show(Toast::new(format!("Deleted {users}")));
        });
    }
}
