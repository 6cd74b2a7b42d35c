use crate::page::*;

#[tokio::test]
async fn a_press_on_the_track_moves_the_nearer_thumb_in_either_direction() {
    let page = Page::gallery().await;
    for (direction, sign) in [("ltr", 1), ("rtl", -1)] {
        page.open_story(&format!("slider--basic&dir={direction}")).await;
        let track =
            page.browser.driver.find(By::Css("[data-range] .bw-slider-track")).await.unwrap();
        for offset in [-110, 110] {
            page.mouse([over(&track, offset * sign, 0), down(0), up(0)]).await;
        }
        page.expect_focus("slider Maximum").await;
        page.until("const [low, high] = document.querySelectorAll('[data-range] input'); return +low.value < 25 && +high.value > 75", true).await;
        page.press(Key::Home).await;
        page.until("const [low, high] = document.querySelectorAll('[data-range] input'); return low.value === high.value", true).await;
        page.press(if sign > 0 { Key::Right } else { Key::Left }).await;
        page.until("const [low, high] = document.querySelectorAll('[data-range] input'); return high.value - low.value === +high.step", true).await;
    }
    page.close().await;
}

#[tokio::test]
async fn a_held_button_steps_until_the_bound() {
    let page = Page::story("number-input--basic").await;
    page.mouse([over(&page.get("button", "Decrease").await, 0, 0), down(0)]).await;
    page.until("return document.querySelector('input').value", "0").await;
    page.mouse([up(0)]).await;
    page.click("button", "Increase").await;
    page.until("return document.querySelector('input').value", "1").await;
    page.close().await;
}

#[tokio::test]
async fn no_time_zone_shifts_a_date_in_chromium() {
    let page = Page::gallery().await;
    for zone in ["Pacific/Kiritimati", "Pacific/Pago_Pago"] {
        page.devtools("Emulation.setTimezoneOverride", json!({ "timezoneId": zone })).await;
        page.open_story("date-picker--basic").await;
        page.click("button", "Choose a date").await;
        page.expect_focus("gridcell Thursday, March 12, 2026").await;
        assert_eq!(page.violations().await, json!([]));
        page.press(Key::Down).await;
        page.press(Key::Enter).await;
        page.expect_focus("button Choose a date").await;
        page.until(
            "return [...document.querySelectorAll('input')].slice(0, 2).map(input => input.value)",
            json!(["03/19/2026", "2026-03-19"]),
        )
        .await;
    }
    page.close().await;
}
