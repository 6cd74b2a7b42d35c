//! A built gallery, served on loopback.

use std::path::Path;

use axum::Router;
use serde_json::Value;

use crate::Options;

#[derive(Clone)]
pub(crate) struct Story {
    pub(crate) id: String,
    pub(crate) component: String,
}

/// Serves until the program ends, and gives the address.
pub async fn serve(router: Router) -> std::io::Result<String> {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    let address = format!("http://{}", listener.local_addr()?);
    tokio::spawn(async move { axum::serve(listener, router).await });
    Ok(address)
}

/// Those that the options choose.
pub(crate) fn stories(options: &Options) -> Result<Vec<Story>, String> {
    let path = options.site.join("stories.json");
    let hint = "Give the folder that Trunk built, with the gallery's hook in Trunk.toml.";
    let text = std::fs::read_to_string(&path)
        .map_err(|error| format!("cannot read {}: {error}. {hint}", path.display()))?;
    let all: Vec<Value> = serde_json::from_str(text.trim_start_matches('\u{feff}'))
        .map_err(|error| format!("{} is not a list of stories: {error}", path.display()))?;
    let mut chosen = Vec::new();
    for story in &all {
        // An id becomes part of a URL and of a file's name.
        let id = story["id"].as_str().filter(|id| {
            !id.is_empty() && id.chars().all(|letter| letter.is_alphanumeric() || letter == '-')
        });
        let id = id
            .ok_or_else(|| format!("{} has a story whose id is {}", path.display(), story["id"]))?;
        let has_tag = |tags: &[String]| {
            story["tags"]
                .as_array()
                .is_some_and(|own| tags.iter().any(|tag| own.contains(&tag.as_str().into())))
        };
        let is_named = options.filter.is_empty()
            || options.filter.iter().any(|text| id.contains(&text.to_lowercase()));
        if is_named
            && (options.tag.is_empty() || has_tag(&options.tag))
            && !has_tag(&options.skip_tag)
            && (!options.screen_reader || story["play"] == true)
        {
            chosen.push(Story {
                id: id.into(),
                component: story["component"].as_str().unwrap_or(id).into(),
            });
        }
    }
    if chosen.is_empty() {
        return Err(format!("none of the {} stories fits the filter", all.len()));
    }
    Ok(chosen)
}

pub(crate) fn axe(options: &Options) -> Result<String, String> {
    let path = options.axe.clone().unwrap_or_else(|| Path::join(&options.site, "axe.min.js"));
    let hint = "Run `npm install axe-core`, and pass `--axe node_modules/axe-core/axe.min.js`.";
    std::fs::read_to_string(&path)
        .map_err(|error| format!("cannot read {}: {error}. {hint}", path.display()))
}
