use std::rc::Rc;

use bowyer_primitives::Id;
use yew::prelude::*;

use super::context::store_of;
use crate::tabs::state::store::Store;

/// Draws nothing, and gives the store two things that hooks cannot: a call once Yew has nothing
/// left to render, and the server's base id, which keeps ids linked while only some parts have hydrated.
pub(crate) struct Driver {
    store: Rc<Store>,
    schedule: Callback<()>,
}

impl Component for Driver {
    type Message = ();
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let store = store_of(context, "<Tabs>");
        let schedule = context.link().callback(|()| ());
        store.schedule.replace(schedule.clone());
        if let Some(id) = context.prepared_state().and_then(Id::restore) {
            store.adopt(id);
        }
        Self { store, schedule }
    }

    fn view(&self, _: &Context<Self>) -> Html {
        Html::default()
    }

    fn rendered(&mut self, context: &Context<Self>, first_render: bool) {
        // Yew reports a first render early, while other components still wait for theirs.
        if first_render { context.link().send_message(()) } else { self.store.rendered() }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        // Another root may have taken the store over already.
        if *self.store.schedule.borrow() == self.schedule {
            self.store.detach();
        }
    }

    fn prepare_state(&self) -> Option<String> {
        Some(self.store.base_id().to_string())
    }
}
