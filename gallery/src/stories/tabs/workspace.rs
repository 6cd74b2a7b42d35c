use std::convert::Infallible;

use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use gloo::timers::future::TimeoutFuture;
use stylist::css;
use yew::prelude::*;
use yew_hooks::{use_counter, use_list};

use crate::icons::{self, icon};

pub(super) fn stories() -> Vec<Story> {
    vec![workspace()]
}

fn project() -> Vec<AttrValue> {
    let parts = [
        "arrow",
        "bow",
        "fletching",
        "grip",
        "limb",
        "nock",
        "quiver",
        "rest",
        "riser",
        "sight",
        "string",
        "target",
    ];
    ["rs", "css", "md"]
        .iter()
        .flat_map(|kind| parts.map(|part| format!("{part}.{kind}").into()))
        .collect()
}

fn open(file: &AttrValue) -> Loader {
    let file = file.clone();
    Loader::new(move || {
        let file = file.clone();
        async move {
            TimeoutFuture::new(250).await;
            let editor = css!(
                r#"
                display: block; box-sizing: border-box; inline-size: 100%; block-size: 100%; padding: var(--bw-space-4);
                border: 0; outline-offset: -2px; background: none; color: inherit; resize: none;
                font: var(--bw-font-size-sm) / 1.7 var(--bw-font-family-mono);
                "#
            );
            let text = format!("{file}\n\nType here. Your edits stay while the file is open.");
            Ok::<_, Infallible>(
                html! { <textarea class={classes!("bw-focusable", editor)} aria-label={format!("Text of {file}")} defaultvalue={text} /> },
            )
        }
    })
}

/// All of it together: three dozen files that close, drag, scroll and load when they are opened.
#[story(Tabs)]
fn workspace() -> Html {
    let files = use_list(project());
    let untitled = use_counter(1);
    let store = use_tabs_store("arrow.rs");

    let (list, tabs) = (files.clone(), store.clone());
    let add = move |_| {
        let file = AttrValue::from(format!("untitled-{}.rs", *untitled));
        tabs.select(&file);
        list.push(file);
        untitled.increase();
    };
    let list = files.clone();
    let onclose = use_callback((), move |closing: TabClosing, ()| {
        list.retain(|file| closing.value != file.as_str());
    });
    let list = files.clone();
    let onreorder = move |request: TabMove| {
        let mut files = list.current().clone();
        request.apply(&mut files);
        list.set(files);
    };

    let actions = html! {
        <>
            <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label="New file" onclick={add}>{ icon(icons::PLUS) }</Button>
            <TabPicker above={6} aria_label="All files" />
        </>
    };
    let window = css!(
        r#"
        --bw-tabs-gap: 0px;
        block-size: 22rem; border: 1px solid var(--bw-color-border-default); border-radius: var(--bw-radius-lg); overflow: hidden;
        .bw-tab-bar { padding: var(--bw-space-1) var(--bw-space-1) 0; }
        .bw-tab-panel { outline-offset: -2px; }
        "#
    );
    let files = files.current();
    html! {
        <Tabs {store} mount={Mount::Visited} class={window}>
            <TabBar {actions}>
                <TabScroller>
                    <TabList aria_label="Open files">
                        for file in files.iter() {
                            <Tab key={file.as_str()} value={file}>{ icon(icons::FILE) }{ file }<TabClose onclose={&onclose} /></Tab>
                        }
                        <TabIndicator />
                    </TabList>
                </TabScroller>
            </TabBar>
            <TabReorder {onreorder} />
            for file in files.iter() {
                <AsyncTabPanel key={file.as_str()} value={file} load={open(file)} />
            }
        </Tabs>
    }
}
