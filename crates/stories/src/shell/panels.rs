use bowyer::prelude::*;
use yew::prelude::*;

use super::audit::Audit;
use super::frame::{Action, CanvasState};
use super::interactions::interactions;
use super::splitter::use_splitter;
use super::visit::Visit;
use crate::address::{Address, PANEL};
use crate::controls::Controls;
use crate::widgets::icon::{self, icon};
use crate::{Code, CodeBlock, Story};

#[derive(PartialEq, Properties)]
pub(super) struct PanelsProps {
    pub(super) visit: Visit,
    pub(super) story: Story,
    pub(super) canvas: UseReducerHandle<CanvasState>,
    pub(super) frame: NodeRef,
}

#[component]
pub(super) fn Panels(PanelsProps { visit, story, canvas, frame }: &PanelsProps) -> Html {
    let (controls, shown, choice) =
        (visit.gallery.controls_of(story), &visit.resolved.shown, use_state_eq(|| None));
    // Until the visitor says otherwise, it takes no room to say that there are no controls.
    let (is_open, (height, splitter)) =
        (choice.unwrap_or(!controls.is_empty() || shown.get(PANEL.name).is_some()), use_splitter());
    let (opened, toggled) = (choice.setter(), choice.setter());
    let onchange = visit.on(|visit, change: ValueChange| {
        _ = change
            .value
            .inspect(|panel| visit.choose(PANEL.name, panel.as_str(), PANEL.options[0].0));
    });
    let oncontrol = visit.on(
        |visit, (next, continues): (Address, bool)| {
            if continues { visit.amend(next) } else { visit.go(next) }
        },
    );
    let count = |panel: &str| match panel {
        "controls" => controls.len(),
        "events" => canvas.events.len(),
        _ => 0,
    };
    let toggle = html! {
        <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="Panel" attrs={Aria::new().expanded(is_open)} onclick={move |_| toggled.set(Some(!is_open))}>{ icon(icon::CHEVRON) }</Button>
    };
    html! {
        <div class="bws-dock" data-open={is_open.then_some("")} style={format!("--_height: {height}px")}>
            if is_open {
                { splitter }
            }
            <Tabs class="bws-panels" value={shown.chosen(&PANEL)} {onchange}>
                <TabBar actions={toggle}>
                    <TabList aria_label="Panels" attrs={Attrs::new().onclick(move |_| opened.set(Some(true)))}>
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
                </TabBar>
                <TabPanel value="controls"><Controls key={story.id()} address={visit.address.clone()} controls={controls.clone()} onchange={oncontrol} /></TabPanel>
                <TabPanel value="events">{ events(canvas) }</TabPanel>
                <TabPanel value="interactions">{ interactions(canvas, story.definition.play.is_some()) }</TabPanel>
                <TabPanel value="source"><CodeBlock aria_label="source" code={Code::highlighted(story.source_at(shown))} /></TabPanel>
                <TabPanel value="accessibility"><Audit frame={frame} renders={canvas.renders} /></TabPanel>
            </Tabs>
        </div>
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
