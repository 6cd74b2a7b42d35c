use bowyer_stories::play::{Played, User, role};

pub(crate) async fn select(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Wood", "combo box"]).await?;
    user.press("Enter").await?;
    user.expect(role("option", "Juniper").focused()).await?;
    user.press("ArrowDown").await?;
    user.expect(role("option", "Red cedar").focused()).await?;
    user.hears(["Red cedar"]).await?;
    user.press("Enter").await?;
    user.expect(role("combobox", "Wood").focused().value("Red cedar")).await
}

pub(crate) async fn combobox(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Wood", "combo box"]).await?;
    user.type_text("red").await?;
    user.hears(["2 results"]).await?;
    user.press("ArrowDown").await?;
    user.expect(role("option", "Red cedar").focused()).await?;
    user.hears(["Red cedar"]).await?;
    user.press("Enter").await?;
    user.expect(role("combobox", "Wood").focused().value("Red cedar")).await
}

pub(crate) async fn listbox(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("option", "Yew").focused().selected(true)).await?;
    user.hears(["Yew"]).await?;
    user.press("ArrowDown").await?;
    user.expect(role("option", "Ash").focused().selected(true)).await?;
    user.hears(["Ash"]).await
}

pub(crate) async fn multi_select(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("button", "Remove Yew").focused()).await?;
    user.hears(["Remove Yew"]).await?;
    user.press("Delete").await?;
    user.expect_none(role("button", "Remove Yew")).await?;
    user.expect(role("button", "Remove Ash").focused()).await?;
    user.hears(["Yew removed"]).await?;
    user.press("Tab").await?;
    user.expect(role("combobox", "Woods").focused().described("Ash")).await?;
    user.hears(["Woods", "combo box"]).await
}

pub(crate) async fn multi_combobox(user: User) -> Played {
    user.press("Tab Tab").await?;
    user.hears(["Woods", "combo box"]).await?;
    user.type_text("Oak").await?;
    user.press("Enter").await?;
    user.expect(role("button", "Remove Oak")).await?;
    user.press("Escape").await?;
    user.expect(role("combobox", "Woods").focused().expanded(false)).await
}

pub(crate) async fn command_palette(user: User) -> Played {
    user.press("Tab Enter").await?;
    user.expect(role("combobox", "Search").focused()).await?;
    user.hears(["Commands list box", "Orders"]).await?;
    user.type_text("sign").await?;
    user.expect(role("option", "Sign out").focused()).await?;
    user.press("Enter").await?;
    user.expect(role("button", "Commands").focused()).await
}

pub(crate) async fn tree(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("treeitem", "lib.rs").focused().selected(true)).await?;
    user.hears(["lib.rs"]).await?;
    user.press("ArrowLeft").await?;
    user.expect(role("treeitem", "src").focused().expanded(true)).await?;
    user.hears(["src", "expanded"]).await?;
    user.press("ArrowLeft").await?;
    user.expect(role("treeitem", "src").focused().expanded(false)).await?;
    user.hears(["collapsed"]).await
}

pub(crate) async fn grid(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("button", "Name").focused()).await?;
    user.hears(["Bows"]).await?;
    user.step("Turn the sort round");
    user.press("Enter").await?;
    user.hears(["descending"]).await?;
    user.press("ArrowDown").await?;
    user.expect(role("rowheader", "Selfbow").focused()).await?;
    user.hears(["Selfbow"]).await
}

pub(crate) async fn data_table(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("checkbox", "Select all").focused()).await?;
    user.hears(["Select all"]).await?;
    user.step("Go to the last of all the rows");
    user.press("Control+End").await?;
    user.expect(role("gridcell", "28 lb").focused()).await?;
    user.hears(["28 lb"]).await?;
    user.press("Control+a").await?;
    user.expect(role("checkbox", "Select all").checked(true)).await?;
    user.hears(["100000 selected"]).await
}

pub(crate) async fn navigation(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Edit", "Cut"]).await?;
    user.press("ArrowRight ArrowRight").await?;
    user.expect(role("button", "Select all").focused()).await?;
    user.hears(["Select all"]).await
}
