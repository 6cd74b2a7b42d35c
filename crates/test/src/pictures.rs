//! Compares a story's picture with the accepted one.

use std::path::Path;
use std::time::Duration;

use image::{Rgba, RgbaImage};
use serde_json::Value;

use crate::Browser;

const HOLD_STILL: &str = "document.documentElement.style.caretColor = 'transparent';
    for (const each of document.querySelectorAll('input, textarea')) each.style.caretColor = 'transparent';
    for (const each of document.getAnimations()) each.effect.getComputedTiming().endTime < Infinity ? each.finish() : each.cancel();
    return document.fonts.ready.then(() => null)";

/// A story that is still loading differs only for a moment.
const TRIES: usize = 5;

pub(crate) enum Comparison {
    Same,
    Accepted,
    /// The accepted picture, if there is one, and the new one.
    Differs(Option<RgbaImage>, RgbaImage),
}

async fn picture(browser: &Browser) -> Result<RgbaImage, String> {
    browser.run(HOLD_STILL, Value::Null).await?;
    let png = browser.driver.screenshot_as_png().await.map_err(|error| error.to_string())?;
    image::load_from_memory(&png)
        .map(image::DynamicImage::into_rgba8)
        .map_err(|error| error.to_string())
}

pub(crate) fn save(picture: &RgbaImage, path: &Path) -> Result<(), String> {
    path.parent().inspect(|folder| drop(std::fs::create_dir_all(folder)));
    picture.save(path).map_err(|error| format!("cannot write {}: {error}", path.display()))
}

pub(crate) async fn compare(
    browser: &Browser,
    path: &Path,
    accepts: bool,
) -> Result<Comparison, String> {
    let accepted = match image::open(path) {
        Ok(accepted) => Some(accepted.into_rgba8()),
        Err(error) if path.exists() && !accepts => {
            return Err(format!("cannot read {}: {error}", path.display()));
        }
        Err(_) => None,
    };
    let (mut seen, mut steady) = (picture(browser).await?, 0);
    for _ in 0..TRIES * 2 {
        if accepted.as_ref() == Some(&seen) {
            return Ok(Comparison::Same);
        } else if steady == if accepted.is_some() { TRIES } else { 3 } {
            break;
        }
        tokio::time::sleep(Duration::from_millis(200)).await;
        let before = std::mem::replace(&mut seen, picture(browser).await?);
        steady = if before == seen { steady + 1 } else { 0 };
    }
    if accepts {
        save(&seen, path).map(|()| Comparison::Accepted)
    } else {
        Ok(Comparison::Differs(accepted, seen))
    }
}

/// The new picture, pale, with what differs in red.
pub(crate) fn differences(before: &RgbaImage, after: &RgbaImage) -> RgbaImage {
    RgbaImage::from_fn(after.width(), after.height(), |x, y| match after.get_pixel(x, y) {
        same if before.get_pixel_checked(x, y) == Some(same) => {
            Rgba(same.0.map(|channel| 192 + channel / 4))
        }
        _ => Rgba([220, 0, 0, 255]),
    })
}

#[test]
fn only_a_changed_pixel_is_marked() {
    let before = RgbaImage::from_pixel(2, 1, Rgba([255; 4]));
    let after = RgbaImage::from_fn(2, 1, |x, _| Rgba([255, 255, 255 - x as u8, 255]));
    assert_eq!(
        [0, 1].map(|x| differences(&before, &after).get_pixel(x, 0).0),
        [[255; 4], [220, 0, 0, 255]]
    );
}
