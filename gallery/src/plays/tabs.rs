use bowyer_stories::play::{Played, User, role};

pub(crate) async fn basic(user: User) -> Played {
    user.step("Reach the list");
    user.press("Tab").await?;
    user.expect(role("tab", "Overview").focused()).await?;
    user.hears(["Overview", "page tab", "1 of 3"]).await?;
    user.step("Select the next tab");
    user.press("ArrowRight").await?;
    user.expect(role("tab", "Activity").focused().selected(true)).await?;
    user.hears(["Activity", "2 of 3"]).await?;
    user.step("Go on to its panel");
    user.press("Tab").await?;
    user.expect(role("tabpanel", "Activity").focused()).await?;
    user.hears(["This week"]).await
}

pub(crate) async fn closing(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("tab", "Note 1").focused()).await?;
    user.step("Close it");
    user.press("Delete").await?;
    user.expect_none(role("tab", "Note 1")).await?;
    user.expect(role("tab", "Note 2").focused()).await?;
    user.hears(["Note 1 closed", "Note 2"]).await
}
