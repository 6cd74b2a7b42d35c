use bowyer::prelude::*;
use yew::prelude::*;

use super::audit::Audit;
use super::controls::Controls;
use super::frame::{Action, CanvasState};
use super::visit::Visit;
use crate::address::PANEL;
use crate::{CodeBlock, Story};

#[derive(PartialEq, Properties)]
pub(super) struct PanelsProps {
    pub(super) visit: Visit,
    pub(super) story: Story,
    pub(super) canvas: UseReducerHandle<CanvasState>,
    pub(super) frame: NodeRef,
}

#[component]
pub(super) fn Panels(PanelsProps { visit, story, canvas, frame }: &PanelsProps) -> Html {
    let onchange = visit.on(|visit, change: ValueChange| {
        change
            .value
            .iter()
            .for_each(|panel| visit.go(visit.address.choose(&PANEL, panel.as_str())));
    });
    let count = |panel: &str| match panel {
        "controls" => story.controls().len(),
        "events" => canvas.events.len(),
        _ => 0,
    };
    html! {
        <Tabs class="bws-panels" value={visit.address.chosen(&PANEL)} {onchange}>
            <TabList aria_label="Panels">
                for &(value, label) in PANEL.options {
                    <Tab {value}>
                        { label }
                        if count(value) > 0 {
                            <TabCount>{ count(value) }</TabCount>
                        }
                    </Tab>
                }
                <TabIndicator />
            </TabList>
            <TabPanel value="controls"><Controls key={story.id()} visit={visit.clone()} controls={story.controls()} /></TabPanel>
            <TabPanel value="events">{ events(canvas) }</TabPanel>
            <TabPanel value="source"><CodeBlock aria_label="source" code={story.source()} /></TabPanel>
            <TabPanel value="accessibility"><Audit frame={frame} renders={canvas.renders} /></TabPanel>
        </Tabs>
    }
}

fn events(canvas: &UseReducerHandle<CanvasState>) -> Html {
    let (cleared, is_empty) = (canvas.dispatcher(), canvas.events.is_empty());
    html! {
        <div class="bws-panel">
            <div class="bws-panel-bar">
                <p class="bws-quiet">{ if is_empty { "Nothing yet. What a story passes to log appears here." } else { "The newest is first." } }</p>
                <Button variant={ButtonVariant::Outline} size={ButtonSize::Small} disabled={is_empty} disabled_reason="There are no events"
                    onclick={move |_| cleared.dispatch(Action::ClearEvents)}>{ "Clear" }</Button>
            </div>
            <ol class="bws-events">
                for event in &canvas.events {
                    <li key={event.number}><span>{ event.number }</span><strong>{ &event.name }</strong><code>{ &event.value }</code></li>
                }
            </ol>
        </div>
    }
}
