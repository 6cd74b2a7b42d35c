use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use yew::prelude::*;
use yew_hooks::{use_counter, use_list};

use crate::icons::{self, icon};
use crate::plays;
use crate::style::blurb;

pub(super) fn stories() -> Vec<Story> {
    vec![closable(), reorderable(), reorderable_vertical()]
}

/// Close a tab by its cross, a middle click or Delete. The app owns the list.
#[story(Tabs, play = plays::tabs::closing)]
fn closable() -> Html {
    let notes = use_list(vec![1, 2, 3]);
    let last = use_counter(3);
    let store = use_tabs_store(1);

    let (list, tabs) = (notes.clone(), store.clone());
    let add = move |_| {
        list.push(*last + 1);
        tabs.select(*last + 1);
        last.increase();
    };
    let list = notes.clone();
    let onclose = Callback::from(move |closing: TabClosing| {
        list.retain(|&note| closing.value != Value::from(note));
    });
    let actions = html! {
        <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="New note" onclick={add}>{ icon(icons::PLUS) }</Button>
    };
    let notes = notes.current();
    html! {
        <Tabs {store} variant={TabsVariant::Enclosed}>
            <TabBar {actions}>
                <TabList aria_label="Notes">
                    for &note in notes.iter() {
                        <Tab key={note} value={note}>{ format!("Note {note}") }<TabClose onclose={&onclose} /></Tab>
                    }
                </TabList>
            </TabBar>
            for &note in notes.iter() {
                <TabPanel key={note} value={note}>{ blurb(format!("Note {note}"), "Nothing is written here yet.") }</TabPanel>
            }
        </Tabs>
    }
}

/// Drag a tab, hold and drag it on a touch screen, or press Ctrl, Shift and an arrow. Escape takes
/// it back.
#[story(Tabs)]
fn reorderable() -> Html {
    use_stages(TabsPlacement::Top)
}

/// The same, running down.
#[story(Tabs, name = "Reorderable, vertical")]
fn reorderable_vertical() -> Html {
    use_stages(TabsPlacement::Start)
}

#[hook]
fn use_stages(placement: TabsPlacement) -> Html {
    let stages = use_state(|| vec!["Split", "Season", "Shape", "Tiller", "String"]);
    let state = stages.clone();
    let onreorder = move |request: TabMove| {
        let mut stages = (*state).clone();
        request.apply(&mut stages);
        state.set(stages);
    };
    html! {
        <Tabs {placement}>
            <TabList aria_label="Stages">
                for &stage in stages.iter() {
                    <Tab key={stage} value={stage}>{ stage }</Tab>
                }
                <TabIndicator />
            </TabList>
            <TabReorder {onreorder} />
            for (index, &stage) in stages.iter().enumerate() {
                <TabPanel key={stage} value={stage}>{ blurb(stage, format!("Step {} in making a bow.", index + 1)) }</TabPanel>
            }
        </Tabs>
    }
}
