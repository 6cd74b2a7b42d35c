//! Compares each story's picture with that of another revision. Run with `./make screenshots REVISION`.

use std::collections::BTreeSet;
use std::time::Duration;

use image::{Rgba, RgbaImage, imageops};

use crate::page::*;
use crate::sites::{serve_site, site, story_ids};

async fn picture(page: &Page) -> RgbaImage {
    page.run("document.getAnimations().forEach(each => each.cancel())").await;
    image::load_from_memory(&page.browser.driver.screenshot_as_png().await.unwrap())
        .unwrap()
        .into_rgba8()
}

/// Before, after, and what differs in red.
fn triptych(before: &RgbaImage, after: &RgbaImage) -> RgbaImage {
    let marked =
        RgbaImage::from_fn(after.width(), after.height(), |x, y| match after.get_pixel(x, y) {
            same if before.get_pixel_checked(x, y) == Some(same) => {
                Rgba(same.0.map(|channel| 192 + channel / 4))
            }
            _ => Rgba([220, 0, 0, 255]),
        });
    let mut all = RgbaImage::new(after.width() * 3, after.height());
    for (index, part) in (0..).zip([before, after, &marked]) {
        imageops::replace(&mut all, part, index * i64::from(after.width()), 0);
    }
    all
}

#[test]
fn only_a_changed_pixel_is_marked() {
    let before = RgbaImage::from_pixel(2, 1, Rgba([255; 4]));
    let after = RgbaImage::from_fn(2, 1, |x, _| Rgba([255, 255, 255 - x as u8, 255]));
    assert_eq!(
        [4, 5].map(|x| triptych(&before, &after).get_pixel(x, 0).0),
        [[255; 4], [220, 0, 0, 255]]
    );
}

#[tokio::test]
#[ignore = "`./make screenshots REVISION` builds the other site and runs it"]
async fn every_story_looks_as_it_did() {
    let folder = site("../screenshots");
    let [old, new] = ["gallery-before", "gallery"].map(|name| BTreeSet::from_iter(story_ids(name)));
    new.difference(&old).for_each(|id| println!("New story: {id}"));
    old.difference(&new).for_each(|id| println!("Removed story: {id}"));
    let mut pages = Vec::new();
    for name in ["gallery-before", "gallery"] {
        let page = Page::preferring(Preference::ReducedMotion, serve_site(name).await).await;
        page.resize(800, 700).await;
        page.open("?view=canvas").await;
        pages.push(page);
    }
    let mut changed = Vec::new();
    for (id, mode) in old.intersection(&new).flat_map(|id| [(id, "light"), (id, "dark")]) {
        for page in &pages {
            page.visit(&format!("?view=canvas&story={id}&mode={mode}")).await;
        }
        // A story that is still loading differs only for a moment.
        for tries_left in (0..4).rev() {
            let (before, after) = (picture(&pages[0]).await, picture(&pages[1]).await);
            if before == after {
                break;
            } else if tries_left == 0 {
                triptych(&before, &after).save(folder.join(format!("{id}.{mode}.png"))).unwrap();
                changed.push(format!("{id} in {mode}"));
            }
            tokio::time::sleep(Duration::from_millis(300)).await;
        }
    }
    assert!(
        changed.is_empty(),
        "These differ, as target/screenshots shows:\n{}",
        changed.join("\n")
    );
}
