mod loader;

use std::rc::Rc;

use bowyer_primitives::{ValueProp, dom, translatable};
use yew::prelude::*;

use crate::button::{Button, ButtonVariant};
use crate::spinner::Spinner;
use crate::support::part::use_part_ref;
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::tabs::parts::TabPanel;
use crate::tabs::state::config::Mount;
use loader::Job;
pub use loader::Loader;

/// What the `error_view` of an [`AsyncTabPanel`] is given.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LoadFailure {
    /// The loader's error, as text.
    pub message: String,
    /// Loads again.
    pub retry: Callback<()>,
}

part_props! {
    /// The props of [`AsyncTabPanel`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AsyncTabPanelProps {
        /// Pairs it with the tab of the same value. Left out, it is its position from 0.
        #[prop_or_default]
        pub value: ValueProp,
        /// Gives the content. Passing another loader does not load again; another `version` does.
        pub load: Loader,
        /// Change this to drop the content and load it again.
        #[prop_or_default]
        pub version: ValueProp,
        /// Whether the content is kept for the next time that it mounts. An error never is.
        #[prop_or(true)]
        pub cache: bool,
        /// When its content exists, and so when it loads, if that differs from the root's `mount`.
        #[prop_or_default]
        pub mount: Option<Mount>,
        /// What it shows while it loads, in place of a spinner.
        #[prop_or_default]
        pub loading_view: Option<Html>,
        /// What it shows after a failure, in place of the message and a button.
        #[prop_or_default]
        pub error_view: Option<Callback<LoadFailure, Html>>,
        /// The spinner's name.
        #[prop_or(AttrValue::Static("Loading"))]
        pub loading_label: AttrValue,
        /// The text of the button that loads again.
        #[prop_or(AttrValue::Static("Try again"))]
        pub retry_label: AttrValue,
    }
}

/// A panel that loads its content when it is first shown. A server renders it as loading.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// async fn invoices() -> Result<Html, String> {
///     Ok(html! { "None are due." })
/// }
///
/// let _ = html! { <AsyncTabPanel value="invoices" load={Loader::new(invoices)} /> };
/// ```
#[component]
pub fn AsyncTabPanel(props: &AsyncTabPanelProps) -> Html {
    use_sheet(&sheets::TABS_ASYNC_PANEL);
    let node = use_part_ref(props.common());
    let job = use_memo((props.value.clone(), props.version.clone()), |_| Job::default());
    html! {
        <TabPanel value={&props.value} mount={props.mount} node_ref={&node} attrs={props.common().over(Default::default())}>
            <Content {job} panel={&node} props={props.clone()} />
        </TabPanel>
    }
}

#[derive(PartialEq, Properties)]
struct ContentProps {
    job: Rc<Job>,
    panel: NodeRef,
    props: AsyncTabPanelProps,
}

/// Exists for as long as the panel's content should.
#[component]
fn Content(ContentProps { job, panel, props }: &ContentProps) -> Html {
    let words = use_words();
    let rerender = use_force_update();
    let rerender = Callback::from(move |()| rerender.force_update());
    job.onfinish.replace(rerender.clone());
    // It may have failed after the last visit ended.
    use_memo(job.clone(), |job| job.has_failed().then(|| job.forget()));
    use_effect_with((job.clone(), props.cache), |(job, cache)| {
        let uncached = (!cache).then(|| job.clone());
        move || drop(uncached.inspect(|job| job.forget()))
    });
    let (started, loader, busy) = (job.clone(), props.load.clone(), panel.clone());
    use_effect(move || {
        started.ensure(&loader);
        let busy = busy.cast().filter(|_| started.result.borrow().is_none());
        let set_busy = move |state: Option<&str>| {
            if let Some(panel) = &busy {
                dom::set_attribute(panel, "aria-busy", state);
            }
        };
        set_busy(Some("true"));
        move || set_busy(None)
    });

    let retried = job.clone();
    let retry = Callback::from(move |()| {
        retried.forget();
        rerender.emit(());
    });
    let result = job.result.borrow().clone();
    match (result, &props.error_view) {
        (Some(Ok(content)), _) => translatable(content),
        (Some(Err(message)), Some(view)) => view.emit(LoadFailure { message, retry }),
        (Some(Err(message)), None) => html! {
            <div key="error" class="bw-tab-panel-status">
                <p role="alert">{ translatable(message) }</p>
                <Button variant={ButtonVariant::Outline} onclick={retry.reform(drop)}>{ words.or(Word::TryAgain, &props.retry_label) }</Button>
            </div>
        },
        (None, _) => props.loading_view.clone().map(translatable).unwrap_or_else(|| {
            html! { <div key="loading" class="bw-tab-panel-status"><Spinner aria_label={&props.loading_label} /></div> }
        }),
    }
}
