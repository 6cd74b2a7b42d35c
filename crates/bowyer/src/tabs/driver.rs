use std::rc::Rc;

use bowyer_primitives::Id;
use yew::prelude::*;

use super::context::store_of;
use super::store::Store;

/// Draws nothing, and gives the store two things that hooks cannot: a call once Yew has nothing
/// left to render, and the server's base id, which keeps ids linked while only some parts have hydrated.
pub(super) struct Driver(Rc<Store>);

impl Component for Driver {
    type Message = ();
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let store = store_of(context, "<Tabs>");
        store.schedule.replace(context.link().callback(|()| ()));
        if let Some(id) = context.prepared_state().and_then(Id::restore) {
            store.base.replace(Some(id));
        }
        Self(store)
    }

    fn view(&self, _: &Context<Self>) -> Html {
        Html::default()
    }

    fn rendered(&mut self, context: &Context<Self>, first_render: bool) {
        // Yew reports a first render early, while other components still wait for theirs.
        if first_render { context.link().send_message(()) } else { self.0.rendered() }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        // The callback may hold a handle to the store, and so keep both alive.
        self.0.onchange.take();
    }

    fn prepare_state(&self) -> Option<String> {
        Some(self.0.base_id().to_string())
    }
}
