use bowyer_stories::play::{Played, User, role, text};

pub(crate) async fn dialog(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Rename", "button"]).await?;
    user.press("Enter").await?;
    user.expect(role("textbox", "Name").focused()).await?;
    user.hears(["Rename project", "dialog", "Its address stays the same"]).await?;
    user.press("Escape").await?;
    user.expect_none(role("dialog", "Rename project")).await?;
    user.expect(role("button", "Rename").focused()).await
}

pub(crate) async fn alert_dialog(user: User) -> Played {
    user.press("Tab Enter").await?;
    user.expect(role("alertdialog", "Delete Longbow?")).await?;
    user.hears_at_least_once(["Delete Longbow?", "cannot be restored"]).await?;
    user.press("Escape").await?;
    user.expect(role("button", "Delete project").focused()).await
}

pub(crate) async fn drawer(user: User) -> Played {
    user.press("Tab Enter").await?;
    user.expect(role("dialog", "Filters")).await?;
    user.hears(["Filters", "dialog"]).await?;
    user.press("Escape").await?;
    user.expect(role("button", "Start").focused()).await
}

pub(crate) async fn confirm(user: User) -> Played {
    user.press("Tab Enter").await?;
    user.expect(role("button", "Cancel").focused()).await?;
    user.hears_at_least_once(["Remove Robin?", "Cancel"]).await?;
    user.press("Escape").await?;
    user.expect_none(role("alertdialog", "")).await
}

pub(crate) async fn popover(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Share", "collapsed"]).await?;
    user.press("Enter").await?;
    user.expect(role("textbox", "Link").focused()).await?;
    user.hears(["Share this page", "dialog"]).await?;
    user.press("Escape").await?;
    user.expect(role("button", "Share").focused().expanded(false)).await
}

pub(crate) async fn tooltip(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("tooltip", "You can restore it for thirty days")).await?;
    user.hears(["Archive", "thirty days"]).await?;
    user.press("Escape").await?;
    user.expect_none(role("tooltip", "")).await
}

pub(crate) async fn toast(user: User) -> Played {
    user.press("Tab Enter").await?;
    user.expect(role("button", "Dismiss")).await?;
    user.press("F8 Escape").await?;
    user.expect_none(role("button", "Dismiss")).await
}

pub(crate) async fn menu(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Actions", "button"]).await?;
    user.press("Enter").await?;
    user.expect(role("menuitem", "Duplicate").focused()).await?;
    user.hears(["Duplicate"]).await?;
    user.step("Open the submenu");
    user.press("ArrowDown").await?;
    user.hears(["Export"]).await?;
    user.press("ArrowRight").await?;
    user.expect(role("menuitem", "CSV").focused()).await?;
    user.hears(["CSV"]).await?;
    user.press("Escape Escape").await?;
    user.expect(role("button", "Actions").focused().expanded(false)).await
}

pub(crate) async fn context_menu(user: User) -> Played {
    user.press("Tab Shift+F10").await?;
    user.expect(role("menuitem", "Rename").focused()).await?;
    user.hears_at_least_once(["Rename"]).await?;
    user.press("Enter").await?;
    user.expect(text("Renamed")).await
}

pub(crate) async fn menu_bar(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["File"]).await?;
    user.press("ArrowRight ArrowDown").await?;
    user.expect(role("menuitem", "Undo").focused()).await?;
    user.hears(["Undo"]).await?;
    user.press("Escape").await?;
    user.expect(role("menuitem", "Edit").focused()).await
}

pub(crate) async fn toolbar(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Format", "Bold", "pressed"]).await?;
    user.press("End").await?;
    user.expect(role("button", "Clear").focused()).await?;
    user.hears(["Clear"]).await
}

pub(crate) async fn open_dialog(user: User) -> Played {
    user.click(role("button", "Invite")).await?;
    user.expect(role("dialog", "Invite a colleague")).await
}

pub(crate) async fn open_menu(user: User) -> Played {
    user.click(role("button", "Sort")).await?;
    user.expect(role("menu", "Sort")).await
}
