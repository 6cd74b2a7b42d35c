//! [`Pagination`]: moves among the pages of a long list.

mod pages;

use bowyer_primitives::{Aria, Attrs, Availability, Change, Current, Reason, use_controllable};
use yew::prelude::*;

use crate::Size;
use crate::button::{Button, ButtonVariant};
use crate::support::icon::{self, icon};
use crate::support::link::stays_here;
use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

part_props! {
    /// The props of [`Pagination`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct PaginationProps {
        /// How many pages there are.
        pub count: usize,
        /// The page that is shown, from 1, if you control it.
        #[prop_or_default]
        pub value: Option<usize>,
        /// The page that is shown at first, if you do not.
        #[prop_or(1)]
        pub default_value: usize,
        /// Called when another page is chosen.
        #[prop_or_default]
        pub onchange: Callback<Change<usize>>,
        /// Gives each page's address, and makes the buttons links.
        #[prop_or_default]
        pub href: Option<Callback<usize, String>>,
        /// How many pages are shown on each side of the current one. A narrow window shows none.
        #[prop_or(1)]
        pub siblings: usize,
        /// How large its buttons are.
        #[prop_or_default]
        pub size: Size,
        /// Turns it off. What has focus keeps it.
        #[prop_or_default]
        pub disabled: bool,
        /// What a screen reader calls it.
        #[prop_or_default]
        pub aria_label: Option<AttrValue>,
    }
}

/// Buttons for the previous, the next, the first, the last and the nearby pages.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Pagination count={40} onchange={|change: Change<usize>| println!("{}", change.value)} /> };
/// ```
#[component]
pub fn Pagination(props: &PaginationProps) -> Html {
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::PAGINATION);
    let (page, words) =
        (use_controllable(props.value, props.default_value, props.onchange.clone()), use_words());
    let is_narrow = bowyer_primitives::use_media_query("(max-width: 26rem)");
    // The list may have shrunk under the page that was shown.
    let count = props.count.max(1);
    let current = (*page).clamp(1, count);

    // A step goes from wherever the page is by then, so that fast presses lose none.
    let button = |class: &'static str,
                  step: isize,
                  number: usize,
                  name: AttrValue,
                  content: Html| {
        let from = move |shown: usize| {
            if step == 0 { number } else { shown.clamp(1, count).saturating_add_signed(step) }
        };
        let is_there = move |number: &usize| (1..=count).contains(number);
        let target = Some(from(current)).filter(is_there).filter(|_| !props.disabled);
        let page = page.clone();
        let choose = move |click: MouseEvent| {
            if let Some(number) =
                Some(from(page.current())).filter(is_there).filter(|_| stays_here(&click))
            {
                page.set(number, Reason::of_click(&click));
            }
        };
        let is_current = step == 0 && number == current;
        // At an end it stays focusable, so that the keyboard keeps its place.
        let attrs = Attrs::new()
            .flag("data-current", is_current)
            .aria(Aria::new().current(is_current.then_some(Current::Page)))
            .pressable(if target.is_some() {
                Availability::Enabled
            } else {
                Availability::DisabledFocusable
            });
        let href = props.href.as_ref().map(|href| href.emit(target.unwrap_or(current)));
        let variant = if is_current { ButtonVariant::Outline } else { ButtonVariant::Ghost };
        html! { <Button {class} {variant} size={props.size} {href} aria_label={name} {attrs} onclick={choose}>{ content }</Button> }
    };
    let shown = pages::shown(current, count, if is_narrow { 0 } else { props.siblings });
    let item = |(index, number): (usize, Option<usize>)| match number {
        Some(number) => {
            html! { <li key={number}>{ button("bw-page", 0, number, words.count(Word::Page, number).into(), number.into()) }</li> }
        }
        None => {
            html! { <li key={if index == 1 { "before" } else { "after" }} class="bw-page-gap bw-slot" aria-hidden="true">{ icon(icon::ELLIPSIS) }</li> }
        }
    };
    let content = html! {
        <ul class="bw-page-list">
            <li>{ button("bw-page bw-page-previous", -1, 0, words.get(Word::PreviousPage), icon(icon::CHEVRON)) }</li>
            <>{ for shown.into_iter().enumerate().map(item) }</>
            <li>{ button("bw-page bw-page-next", 1, 0, words.get(Word::NextPage), icon(icon::CHEVRON)) }</li>
        </ul>
    };
    let name = props.aria_label.clone().unwrap_or(words.get(Word::Pagination));
    let attrs =
        classed("bw-pagination").attr("data-size", props.size.name()).aria(Aria::new().label(name));
    use_element(props.common(), "nav", attrs, &content)
}
