//! One month as a grid, for a calendar or a date picker. A single date is a range of one day.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::{
    Announcer, Aria, Availability, Current, Reason, Role, dom, use_effect_on_change, use_id,
};
use web_sys::Element;
use yew::prelude::*;

use super::names::Names;
use super::rules::{Rules, after_key, place_in_week};
use super::{DateRange, PlainDate};
use crate::support::icon::{self, icon};
use crate::support::part::classed;
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, Words, use_words};

/// The day that the Tab key stops at.
pub(crate) const CURSOR: &str = ".bw-calendar-day[tabindex='0']";

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct MonthProps {
    pub(crate) value: Option<DateRange>,
    pub(crate) onpick: Callback<(DateRange, Reason)>,
    pub(crate) is_range: bool,
    pub(crate) rules: Rules,
    pub(crate) locale: Option<AttrValue>,
    pub(crate) first_weekday: Option<u8>,
    pub(crate) is_enabled: bool,
}

#[derive(Clone, Copy, PartialEq)]
struct Place {
    /// The day that has focus, or would get it. Its month is the one shown.
    cursor: PlainDate,
    /// The end of a range that was chosen first.
    anchor: Option<PlainDate>,
    hovered: Option<PlainDate>,
}

struct Grid {
    props: MonthProps,
    place: Rc<RefCell<Place>>,
    names: Rc<Names>,
    words: Words,
    table: NodeRef,
    rerender: UseForceUpdateHandle,
}

impl Grid {
    fn place(&self) -> Place {
        let place = *self.place.borrow();
        Place { cursor: self.props.rules.nearest(place.cursor), ..place }
    }

    fn set(&self, place: Place) {
        if self.place.replace(place) != place {
            self.rerender.force_update();
        }
    }

    fn first_weekday(&self) -> u8 {
        self.props.first_weekday.unwrap_or(self.names.first_weekday)
    }

    fn move_to(&self, date: PlainDate) {
        let (before, cursor) = (self.place(), self.props.rules.nearest(date));
        self.set(Place { cursor, hovered: None, ..before });
        if cursor.first_of_month() != before.cursor.first_of_month() {
            Announcer::default().polite(&self.names.month.write(cursor));
        }
    }

    fn can_pick(&self, date: PlainDate) -> bool {
        self.props.is_enabled
            && self.props.rules.allows(DateRange::new(self.place().anchor.unwrap_or(date), date))
    }

    fn pick(&self, date: PlainDate, reason: Reason) {
        let (anchor, can_pick) = (self.place().anchor, self.can_pick(date));
        self.move_to(date);
        if can_pick && self.props.is_range && anchor.is_none() {
            self.set(Place { anchor: Some(date), ..self.place() });
            Announcer::default().polite(&self.words.get(Word::ChooseOtherEnd));
        } else if can_pick {
            self.set(Place { anchor: None, ..self.place() });
            self.props.onpick.emit((DateRange::new(anchor.unwrap_or(date), date), reason));
        }
    }

    fn key_down(&self, key: &KeyboardEvent) -> Option<()> {
        let table = self
            .table
            .cast::<Element>()
            .filter(|_| !(key.ctrl_key() || key.alt_key() || key.meta_key()))?;
        let (place, name) = (self.place(), key.key());
        match name.as_str() {
            "Enter" | " " if key.repeat() => {}
            "Enter" | " " => self.pick(place.cursor, Reason::Keyboard),
            "Escape" if place.anchor.is_some() => self.set(Place { anchor: None, ..place }),
            _ => self.move_to(after_key(
                place.cursor,
                &name,
                dom::arrow_is_forward(&name, &table),
                key.shift_key(),
                self.first_weekday(),
            )?),
        }
        key.prevent_default();
        Some(())
    }

    fn day_at(&self, event: &Event) -> Option<PlainDate> {
        let date = dom::closest(&dom::target(event)?, "[data-date]")?
            .get_attribute("data-date")?
            .parse()
            .ok();
        date.filter(|&date| self.props.is_enabled && self.props.rules.is_in_bounds(date))
    }

    fn day(&self, date: PlainDate, today: PlainDate) -> Html {
        let Place { cursor, anchor, hovered } = self.place();
        let shown = anchor.map(|anchor| DateRange::new(anchor, hovered.unwrap_or(cursor)));
        let shown =
            shown
                .map(|range| {
                    if self.props.rules.allows(range) {
                        range
                    } else {
                        anchor.unwrap_or(date).into()
                    }
                })
                .or(self.props.value);
        let aria = Aria::new()
            .selected(shown.is_some_and(|range| range.contains(date)))
            .disabled((!self.can_pick(date)).then_some(true))
            .current((date == today).then_some(Current::Date));
        (classed("bw-calendar-day").aria(aria))
            .attr(
                "tabindex",
                self.props.is_enabled.then_some(if date == cursor { "0" } else { "-1" }),
            )
            .attr("data-date", date.to_string())
            .flag("data-start", shown.is_some_and(|range| range.start() == date))
            .flag("data-end", shown.is_some_and(|range| range.end() == date))
            .flag("data-outside", date.month() != cursor.month())
            .flag("data-unavailable", self.props.rules.obstacle(date.into()).is_some())
            .into_element(
                "td",
                NodeRef::default(),
                // Orca reads a cell's text, and passes over its `aria-label`.
                html! {
                    <span translate="no">
                        <span aria-hidden="true">{ self.names.day_number(date) }</span>
                        <span class="bw-visually-hidden">{ self.names.full.write(date) }</span>
                    </span>
                },
            )
    }

    fn turner(self: &Rc<Self>, label: Word, path: &'static str, months: i32) -> Html {
        let (this, cursor) = (self.clone(), self.place().cursor);
        let leads_elsewhere = self.props.rules.nearest(cursor.add_months(months)).first_of_month()
            != cursor.first_of_month();
        let availability = match (self.props.is_enabled, leads_elsewhere || dom::is_server()) {
            (false, _) => Availability::Disabled,
            // It may have focus when it reaches the last month.
            (true, false) => Availability::DisabledFocusable,
            (true, true) => Availability::Enabled,
        };
        (classed("bw-calendar-turn bw-slot bw-focusable")
            .aria(Aria::new().label(self.words.get(label))))
        .flag("data-back", months < 0)
        .pressable(availability)
        .onclick(move |_| this.move_to(this.place().cursor.add_months(months)))
        .into_element("button", NodeRef::default(), icon(path))
    }
}

#[component]
pub(crate) fn Month(props: &MonthProps) -> Html {
    use_sheet(&sheets::CALENDAR);
    let (words, title, today) = (use_words(), use_id(), PlainDate::today());
    let names = use_memo(words.locale_or(&props.locale), Names::new);
    let place = use_mut_ref(|| Place {
        cursor: props.value.map_or(today, DateRange::start),
        anchor: None,
        hovered: None,
    });
    let grid = Rc::new(Grid {
        props: props.clone(),
        place,
        names: names.clone(),
        words,
        table: use_node_ref(),
        rerender: use_force_update(),
    });
    let (followed, table) = (grid.clone(), grid.table.clone());
    use_effect_on_change(props.value, move |value| {
        let cursor = followed.place().cursor;
        let cursor = value.filter(|range| !range.contains(cursor)).map_or(cursor, DateRange::start);
        followed.set(Place { cursor, anchor: None, hovered: None });
    });
    let cursor = grid.place().cursor;
    use_effect_on_change(cursor, move |_| {
        let table = table.cast().filter(dom::has_focus_within);
        table.and_then(|table| dom::find_all(&table, CURSOR).next()).inspect(dom::focus);
    });

    // Always six weeks, so that nothing moves from month to month. A server, which knows neither
    // the user's today nor their week, leaves them blank.
    let (first, lead) =
        (cursor.first_of_month(), place_in_week(cursor.first_of_month(), grid.first_weekday()));
    let day = |index: i32| match first.add_days(index - lead) {
        date if date.days_since(first) == index - lead && !dom::is_server() => {
            grid.day(date, today)
        }
        _ => html! { <td class="bw-calendar-day"><span /></td> },
    };
    let week = Vec::from_iter(
        (0..7).map(|index| today.add_days(index - place_in_week(today, grid.first_weekday()))),
    );
    let known = |text: String| if dom::is_server() { String::new() } else { text };
    let heads = week.iter().zip(names.column_heads(&week)).map(|(&day, head)| {
        html! { <th scope="col" abbr={known(names.weekday.write(day))} translate="no">{ known(head) }</th> }
    });
    let rows = html! {
        <>
            <thead><tr>{ for heads }</tr></thead>
            <tbody>for row in 0..6 { <tr>{ for (row * 7..row * 7 + 7).map(day) }</tr> }</tbody>
        </>
    };
    let (keyed, clicked, hovered, left) = (grid.clone(), grid.clone(), grid.clone(), grid.clone());
    let table = (classed("bw-calendar-grid").aria(
        Aria::role(Role::Grid).labelled_by(&title).multiselectable(props.is_range.then_some(true)),
    ))
    .onkeydown(move |key: KeyboardEvent| _ = keyed.key_down(&key))
    .onclick(move |click: MouseEvent| {
        _ = clicked.day_at(&click).map(|date| clicked.pick(date, Reason::of_click(&click)));
    })
    .onpointermove(move |movement: PointerEvent| {
        if hovered.place().anchor.is_some() && dom::is_real_movement(&movement) {
            hovered.set(Place { hovered: hovered.day_at(&movement), ..hovered.place() });
        }
    })
    .onpointerleave(move |_| left.set(Place { hovered: None, ..left.place() }))
    .into_element("table", grid.table.clone(), rows);
    html! {
        <>
            <div class="bw-calendar-header">
                { grid.turner(Word::PreviousYear, icon::CHEVRONS, -12) }
                { grid.turner(Word::PreviousMonth, icon::CHEVRON, -1) }
                <span class="bw-calendar-title" id={title} translate="no">{ known(names.month.write(cursor)) }</span>
                { grid.turner(Word::NextMonth, icon::CHEVRON, 1) }
                { grid.turner(Word::NextYear, icon::CHEVRONS, 12) }
            </div>
            { table }
        </>
    }
}
