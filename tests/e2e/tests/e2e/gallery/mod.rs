mod browsing;
mod editor;
mod panels;
mod runner;
mod site;
mod sweep;
mod team;
mod workbench;

use crate::page::*;

impl Page {
    async fn shell(query: &str) -> Self {
        let page = Self::gallery().await;
        page.open(query).await;
        page
    }
}
