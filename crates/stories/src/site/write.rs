//! What the Trunk hook adds to a site.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::PathBuf;
use std::rc::Rc;

use serde_json::{Value, json};

use super::template::{Filling, Template};
use super::{SCRIPT, STYLES, pages, pictures};
use crate::address::Address;
use crate::widgets::uncompiled;
use crate::{Gallery, Story};

fn entry(story: &Story) -> Value {
    let Story { id, definition } = story;
    json!({
        "id": id,
        "component": definition.component,
        "name": definition.name,
        "about": definition.about,
        "tags": definition.tags,
        "play": definition.play.is_some(),
        "source": uncompiled(&story.source_at(&Address::default())) + "\n",
    })
}

pub(crate) fn write_site(gallery: &Rc<Gallery>) -> Result<(), String> {
    if pictures::draw_if_asked(gallery) {
        return Ok(());
    }
    let site = PathBuf::from(
        std::env::var_os("TRUNK_STAGING_DIR")
            .ok_or("a gallery runs in a browser: serve it with Trunk")?,
    );
    let write = |name: &str, text: &str| {
        let path = site.join(name);
        let written = std::fs::create_dir_all(path.parent().unwrap_or(&site))
            .and_then(|()| std::fs::write(&path, text));
        written.map_err(|error| format!("cannot write {name}: {error}"))
    };
    write(
        "stories.json",
        &format!("{:#}\n", gallery.stories.iter().map(entry).collect::<Value>()),
    )?;
    if let Some(axe) = std::env::var_os("BOWYER_AXE") {
        std::fs::copy(&axe, site.join("axe.min.js"))
            .map_err(|error| format!("cannot copy {}: {error}", axe.display()))?;
    }
    // A hook of an earlier stage, or one that is run by hand, may find no page to build on.
    let Ok(index) = std::fs::read_to_string(site.join("index.html")) else { return Ok(()) };
    let (search, llms) = (gallery.search_index(), gallery.llms_txt());
    let shared = [
        ("site.css", STYLES),
        ("site.js", SCRIPT),
        ("bowyer.css", bowyer::STYLESHEET),
        ("search.json", &search),
        ("llms.txt", &llms),
    ];
    shared.iter().try_for_each(|(name, text)| write(name, text))?;
    let (template, version) =
        (Template(&index), BuildHasherDefault::<DefaultHasher>::new().hash_one(shared));

    let pictures = pictures::all(gallery).into();
    for target in gallery.targets() {
        let Some(folder) = target.folder() else { continue };
        let body = pages::docs(gallery, &target, &pictures)
            .ok_or_else(|| format!("cannot render {folder}"))?;
        let (title, summary) =
            (format!("{} – {}", target.title(), gallery.title), gallery.summary(&target));
        let description = Some(summary.as_str()).filter(|summary| !summary.is_empty());
        write(
            &format!("{folder}index.html"),
            &template.fill(Filling {
                title: &title,
                description,
                body: &body,
                is_front: false,
                version,
            })?,
        )?;
        write(&format!("{folder}index.md"), &gallery.markdown(&target))?;
    }
    let body = pages::front(gallery, &pictures).ok_or("cannot render the front page")?;
    write(
        "index.html",
        &template.fill(Filling {
            title: gallery.title,
            description: None,
            body: &body,
            is_front: true,
            version,
        })?,
    )
}
