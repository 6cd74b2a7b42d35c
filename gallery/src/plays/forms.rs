use bowyer_stories::play::{Played, User, role, text};

pub(crate) async fn button(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("button", "Publish").focused()).await?;
    user.hears(["Publish", "button"]).await?;
    user.press("Tab").await?;
    user.expect(role("button", "Save draft").focused()).await
}

pub(crate) async fn booking(user: User) -> Played {
    user.step("Take a handle that is taken");
    user.press("Tab").await?;
    user.hears(["Handle entry", "required"]).await?;
    user.type_text("ada").await?;
    user.expect(role("textbox", "Handle").described("That handle is taken.")).await?;
    user.hears(["That handle is taken"]).await?;
    user.step("Mend it, and send the form");
    user.type_text("m").await?;
    user.press("Enter").await?;
    user.expect(text("Booked for adam, with 2 guests.")).await?;
    user.hears(["Booked for adam"]).await
}

pub(crate) async fn field(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("textbox", "Project name").focused()).await?;
    user.hears(["Project name entry", "required", "You can change this later"]).await
}

pub(crate) async fn input(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("textbox", "Search").focused()).await?;
    user.hears(["Search", "entry"]).await?;
    user.type_text("ash").await?;
    user.expect(role("textbox", "Search").value("ash")).await
}

pub(crate) async fn textarea(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("textbox", "Notes").focused().described("Only your team sees these.")).await?;
    user.hears(["Notes", "entry", "Only your team sees these"]).await
}

pub(crate) async fn checkbox(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Send me news", "check box", "not checked", "About once a month"]).await?;
    user.press("Space").await?;
    user.expect(role("checkbox", "Send me news").focused().checked(true)).await?;
    user.hears(["checked"]).await?;
    user.press("Tab Tab").await?;
    user.hears(["Some are chosen", "partially checked"]).await
}

pub(crate) async fn checkbox_group(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Add to the order", "Everything", "partially checked"]).await?;
    user.press("Space").await?;
    user.expect(role("checkbox", "Quiver").checked(true)).await
}

pub(crate) async fn radio_group(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("radio", "Free").focused().checked(true)).await?;
    user.hears(["Plan", "Free", "radio button"]).await
}

pub(crate) async fn switch(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Sync in the background"]).await?;
    user.press("Space").await?;
    user.expect(role("switch", "Sync in the background").focused().checked(false)).await?;
    user.hears(["not pressed|off|not checked"]).await
}

pub(crate) async fn toggle_group(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["View", "List", "pressed"]).await?;
    user.press("ArrowRight Space").await?;
    user.expect(role("button", "Board").focused().checked(true)).await?;
    user.expect(role("button", "List").checked(false)).await?;
    user.hears(["pressed"]).await
}

pub(crate) async fn number_input(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Arrows", "spin button"]).await?;
    user.press("ArrowUp").await?;
    user.expect(role("spinbutton", "Arrows").focused().value("13")).await?;
    user.hears_at_least_once(["13"]).await?;
    user.step("Go past the bound");
    user.press("Control+a").await?;
    user.type_text("150").await?;
    user.press("Tab").await?;
    user.expect(role("spinbutton", "Arrows").described("Enter 99 or less.")).await?;
    user.hears(["Enter 99 or less"]).await
}

pub(crate) async fn slider(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Volume", "slider", "40%"]).await?;
    user.press("ArrowRight").await?;
    user.expect(role("slider", "Volume").focused().value("0.45")).await?;
    user.hears(["45%"]).await
}

pub(crate) async fn calendar(user: User) -> Played {
    user.press("Tab Tab Tab Tab Tab").await?;
    user.expect(role("gridcell", "").focused().selected(true)).await?;
    user.hears(["March 12"]).await?;
    user.press("ArrowDown").await?;
    user.expect(role("gridcell", "").focused().selected(false)).await?;
    user.hears(["March 19"]).await?;
    user.press("Enter").await?;
    user.expect(role("gridcell", "").focused().selected(true)).await
}

pub(crate) async fn date_picker(user: User) -> Played {
    user.press("Tab").await?;
    user.hears(["Delivery", "entry"]).await?;
    user.step("Pick the day a week later");
    user.press("Tab Enter").await?;
    user.expect(role("gridcell", "").focused().selected(true)).await?;
    user.hears(["dialog", "March 12"]).await?;
    user.press("ArrowDown Enter").await?;
    user.expect(role("button", "Choose a date").focused().expanded(false)).await
}

pub(crate) async fn file_input(user: User) -> Played {
    user.press("Tab").await?;
    user.expect(role("button", "Plans").focused().described("Pictures or PDF files")).await?;
    user.hears_at_least_once(["Plans"]).await?;
    user.hears(["Pictures or PDF files"]).await
}
