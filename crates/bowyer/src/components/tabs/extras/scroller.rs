use std::rc::Rc;

use bowyer_primitives::Attrs;
use bowyer_primitives::dom::{self, Listener, MutationWatcher, ResizeWatcher};
use bowyer_primitives::translatable;
use web_sys::{Element, ScrollBehavior, ScrollToOptions};
use yew::prelude::*;

use crate::button::{Button, ButtonSize, ButtonVariant};
use crate::support::icon::{self, icon};
use crate::support::part::use_part_ref;
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};
use crate::tabs::parts::context::{use_config, use_list_effect, use_store};
use crate::tabs::parts::geometry::scroll_position;
use crate::tabs::state::store::Store;

/// When a [`TabScroller`] shows its arrows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScrollButtons {
    /// While the tabs do not fit.
    #[default]
    Auto,
    /// Always.
    Always,
    /// Never. The list still scrolls by touch, wheel and keyboard.
    Never,
}

part_props! {
    /// The props of [`TabScroller`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct TabScrollerProps {
        /// When the arrows show.
        #[prop_or_default]
        pub buttons: ScrollButtons,
        /// The name of the arrow toward the first tab.
        #[prop_or(AttrValue::Static("Scroll back"))]
        pub back_label: AttrValue,
        /// The name of the arrow toward the last tab.
        #[prop_or(AttrValue::Static("Scroll forward"))]
        pub forward_label: AttrValue,
        /// The list.
        #[prop_or_default]
        pub children: Html,
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Overflow {
    needs_buttons: bool,
    before: bool,
    after: bool,
}

/// Gives a list that scrolls arrow buttons in place of its scrollbar.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <Tabs>
///         <TabScroller><TabList>for year in 1990..2030 { <Tab value={year}>{ year }</Tab> }</TabList></TabScroller>
///     </Tabs>
/// };
/// ```
#[component]
pub fn TabScroller(props: &TabScrollerProps) -> Html {
    let words = use_words();
    use_sheet(&sheets::TABS_BAR);
    let store = use_store("<TabScroller>");
    let config = use_config(&store);
    let node = use_part_ref(props.common());
    let overflow = use_state_eq(Overflow::default);

    let (measured, outer, set_overflow) = (store.clone(), node.clone(), overflow.setter());
    use_list_effect(&store, move |list| {
        let (store, outer, set_overflow, scrolled) =
            (measured.clone(), outer.clone(), set_overflow.clone(), list.clone());
        let frame: Option<Element> = outer.cast();
        let update = move || {
            set_overflow.set(measure(
                &store,
                outer.cast().as_ref().unwrap_or(&scrolled),
                &scrolled,
            ));
        };
        let (on_scroll, on_labels) = (update.clone(), update.clone());
        let (sizes, labels) =
            (ResizeWatcher::new(update), MutationWatcher::new(move |_| on_labels()));
        frame.iter().chain([list]).for_each(|element| sizes.watch(element));
        labels.watch_text(list);
        (sizes, labels, Listener::new(list, &["scroll"], move |_| on_scroll()))
    });

    let shown = props.buttons == ScrollButtons::Always
        || props.buttons == ScrollButtons::Auto && overflow.needs_buttons;
    let arrow = |forward: bool, label: &AttrValue, enabled: bool| {
        let store = store.clone();
        // The keyboard scrolls by moving among the tabs, so these take no focus.
        let attrs = Attrs::new()
            .attr("tabindex", "-1")
            .onmousedown(|press: MouseEvent| press.prevent_default());
        html! {
            <span class="bw-tab-scroll-end" data-side={if forward { "end" } else { "start" }} hidden={!shown}>
                <Button variant={ButtonVariant::Ghost} size={ButtonSize::Icon} aria_label={label} disabled={!enabled} {attrs}
                    onclick={move |_| scroll_page(&store, forward)}>
                    { icon(icon::CHEVRON) }
                </Button>
            </span>
        }
    };
    let content = html! {
        <>
            { arrow(false, &words.or(Word::ScrollBack, &props.back_label), overflow.before) }
            { translatable(props.children.clone()) }
            { arrow(true, &words.or(Word::ScrollForward, &props.forward_label), overflow.after) }
        </>
    };
    let attrs = config
        .layout_attrs("bw-tab-scroller bw-tab-strip")
        .flag("data-overflowing", overflow.needs_buttons);
    props.common().over(attrs).into_element("div", node, content)
}

fn measure(store: &Store, outer: &Element, list: &Element) -> Overflow {
    let vertical = store.config().is_vertical();
    let [content, visible, room] = match vertical {
        true => [list.scroll_height(), list.client_height(), outer.client_height()],
        false => [list.scroll_width(), list.client_width(), outer.client_width()],
    }
    .map(f64::from);
    // Right to left, the position counts down from zero.
    let scrolled = scroll_position(list)[usize::from(vertical)].abs();
    // The arrows take room themselves, so the question is whether the tabs would fit without them.
    Overflow {
        needs_buttons: content > room + 1.0,
        before: scrolled > 1.0,
        after: content - visible - scrolled > 1.0,
    }
}

fn scroll_page(store: &Rc<Store>, forward: bool) {
    let Some(list) = store.list_element() else { return };
    // Less than a page, so that a tab cut off at the edge comes wholly into view.
    let step = |length: i32, onward: bool| f64::from(length) * if onward { 0.75 } else { -0.75 };
    let options = ScrollToOptions::new();
    match store.config().is_vertical() {
        true => options.set_top(step(list.client_height(), forward)),
        false => options.set_left(step(list.client_width(), forward != dom::is_rtl(&list))),
    }
    if !dom::prefers_reduced_motion() {
        options.set_behavior(ScrollBehavior::Smooth);
    }
    list.scroll_by_with_scroll_to_options(&options);
}
