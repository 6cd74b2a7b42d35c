mod browsing;
mod editor;
mod panels;
mod sweep;
mod team;

use crate::page::*;

impl Page {
    async fn shell(query: &str) -> Self {
        let page = Self::gallery().await;
        page.open(query).await;
        page
    }
}
