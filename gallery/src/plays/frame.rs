use bowyer_stories::play::{Played, User, role};

pub(crate) async fn app_shell(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("link", "Skip to content").focused()).await?;
    user.hears(["Skip to content", "link"]).await?;
    user.press("Tab").await?;
    user.expect(role("button", "Sidebar").focused()).await?;
    user.hears(["Sidebar", "button"]).await
}

pub(crate) async fn nav(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Inbox 12", "link"]).await?;
    user.press("Tab").await?;
    user.expect(role("link", "Drafts").focused()).await?;
    user.hears(["Drafts", "link"]).await
}

pub(crate) async fn breadcrumbs(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Home", "link"]).await?;
    user.press("Tab").await?;
    user.expect(role("button", "Show the whole path").focused()).await?;
    user.press("Enter").await?;
    user.expect(role("link", "Workshop").focused()).await?;
    user.hears(["Workshop"]).await
}

pub(crate) async fn pagination(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("button", "Previous page").focused()).await?;
    user.hears(["Pagination", "Previous page"]).await?;
    user.press("Tab Enter").await?;
    user.expect(role("button", "Page 1").focused()).await
}

pub(crate) async fn text_link(user: User) -> Played {
    user.press("Tab Tab").await?;
    user.hears(["read about Yew", "opens in a new tab"]).await?;
    user.expect(role("link", "").focused()).await
}

pub(crate) async fn badge(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Remove Ash"]).await?;
    user.press("Delete").await?;
    user.hears(["Ash removed"]).await?;
    user.expect(role("button", "").focused()).await
}

pub(crate) async fn accordion(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("button", "").focused().expanded(true)).await?;
    user.hears(["expanded"]).await?;
    user.press("Enter").await?;
    user.expect(role("button", "").focused().expanded(false)).await?;
    user.hears(["collapsed"]).await
}

pub(crate) async fn collapsible(user: User) -> Played {
    user.press("Tab Tab").await?;
    user.hears(["Advanced", "collapsed"]).await?;
    user.press("Enter").await?;
    user.expect(role("button", "Advanced").focused().expanded(true)).await?;
    user.hears(["expanded"]).await
}

pub(crate) async fn skip_link(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("link", "Skip to the article").focused()).await?;
    user.hears(["Skip to the article"]).await?;
    user.press("Enter").await?;
    user.expect(role("article", "Choosing a stave").focused()).await?;
    user.hears(["Choosing a stave"]).await
}
