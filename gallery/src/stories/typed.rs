use std::time::Duration;

use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use yew::prelude::*;

use crate::plays;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![booking(), numbers(), locales(), sliders(), month(), stay(), dates(), files()]
}

/// The handle “ada” is taken, and the server has no room for more than six guests.
#[story(Form, name = "Typed and async", play = plays::forms::booking)]
fn booking() -> Html {
    #[derive(serde::Deserialize)]
    struct Booking {
        handle: String,
        guests: u8,
    }

    let booked = use_state(|| None::<String>);
    let set_booked = booked.setter();
    let is_free = AsyncCallback::new(async |handle: FieldValue| {
        yew::platform::time::sleep(Duration::from_millis(500)).await;
        (handle.value == "ada").then_some("That handle is taken.".into())
    });
    let book = AsyncCallback::new(async move |form: Submission| {
        let Booking { handle, guests } = form.parse()?;
        yew::platform::time::sleep(Duration::from_millis(500)).await;
        if guests > 6 {
            return Err(FormErrors::field("guests", "We have room for six."));
        }
        set_booked.set(Some(format!("Booked for {handle}, with {guests} guests.")));
        Ok(())
    });
    html! {
        <Form class={narrow()} onsubmit_async={book}>
            <Field name="handle" label="Handle" required=true validate_async={is_free}><Input /></Field>
            <Field name="guests" label="Guests" required=true><NumberInput default_value={2} min={0} decimals={0} /></Field>
            <Button r#type={ButtonType::Submit}>{ "Book" }</Button>
            if let Some(booked) = &*booked {
                <Alert tone={Tone::Success}>{ booked.clone() }</Alert>
            }
        </Form>
    }
}

/// Up and Down step it. Text that is no number, or is out of bounds, gets an error.
#[story(NumberInput, name = "Basic", play = plays::forms::number_input)]
fn numbers() -> Html {
    html! {
        <Stack class={narrow()}>
            <Field label="Arrows"><NumberInput default_value={12} min={0} max={99} decimals={0} onchange={log("onchange")} /></Field>
            <Field label="Price"><NumberInput default_value={1249.5} decimals={2} format={NumberFormat::Currency("EUR".into())} /></Field>
            <Field label="Discount"><NumberInput default_value={0.15} min={0} max={1} format={NumberFormat::Percent} /></Field>
        </Stack>
    }
}

/// Each reads and writes the same number in its own way.
#[story(NumberInput, name = "Locales")]
fn locales() -> Html {
    html! {
        <Stack class={narrow()}>
            for (label, locale) in [("German", "de-DE"), ("Indian English", "en-IN"), ("Egyptian Arabic", "ar-EG")] {
                <Field {label}><NumberInput {locale} default_value={123_456.5} /></Field>
            }
        </Stack>
    }
}

/// Drag a thumb, press the track, or use the arrow keys.
#[story(Slider, name = "Basic", play = plays::forms::slider)]
fn sliders() -> Html {
    html! {
        <Stack class={narrow()}>
            <Field label="Volume"><Slider default_value={0.4} max={1} step={0.05} format={NumberFormat::Percent} show_value=true oncommit={log("oncommit")} /></Field>
            <Field label="Draw weight"><RangeSlider default_value={[30.0, 60.0]} format={NumberFormat::Unit("pound".into())} show_value=true /></Field>
            <Field label="Brightness"><Slider default_value={70} disabled=true /></Field>
        </Stack>
    }
}

/// Sundays are unavailable.
#[story(Calendar, name = "Basic", play = plays::forms::calendar)]
fn month() -> Html {
    html! { <Calendar aria_label="Delivery" default_value={PlainDate::new(2026, 3, 12)} unavailable={|day: PlainDate| day.weekday() == 7} onchange={log("onchange")} /> }
}

/// Choose one end, and then the other.
#[story(Calendar, name = "Range")]
fn stay() -> Html {
    html! { <RangeCalendar aria_label="Stay" default_value={"2026-03-10/2026-03-18".parse::<DateRange>().ok()} onchange={log("onchange")} /> }
}

/// Type a date, or pick one. The order of the numbers is the locale's.
#[story(DatePicker, name = "Basic", play = plays::forms::date_picker)]
fn dates() -> Html {
    html! {
        <Stack class={narrow()}>
            <Field label="Delivery"><DatePicker default_value={PlainDate::new(2026, 3, 12)} min={PlainDate::new(2026, 3, 5)} onchange={log("onchange")} /></Field>
            <Field label="Lieferung"><DatePicker locale="de-DE" /></Field>
            <Field label="Stay"><DateRangePicker /></Field>
        </Stack>
    }
}

/// It says why it refuses a file.
#[story(FileInput, name = "Basic", play = plays::forms::file_input)]
fn files() -> Html {
    html! {
        <Field label="Plans" help="Pictures or PDF files, of up to 2 MB each." class={narrow()}>
            <FileInput accept="image/*, .pdf" max_bytes={2_000_000} multiple=true />
        </Field>
    }
}
