//! In a browser, the gallery. On the build machine, the writer of its `stories.json`.

fn main() -> std::io::Result<()> {
    let gallery = bowyer_gallery::gallery();
    if cfg!(target_arch = "wasm32") {
        gallery.start();
        return Ok(());
    }
    let site = std::env::var_os("TRUNK_STAGING_DIR")
        .ok_or_else(|| std::io::Error::other("run `./make gallery` to see the gallery"))?;
    std::fs::write(std::path::Path::new(&site).join("stories.json"), gallery.index_json())
}
