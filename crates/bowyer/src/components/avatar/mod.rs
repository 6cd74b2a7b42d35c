//! [`Avatar`]: a person's picture, or their initials.

use bowyer_primitives::{Aria, Role, translatable};
use web_sys::HtmlImageElement;
use yew::prelude::*;

use crate::Size;
use crate::support::icon::{self, icon};
use crate::support::part::{classed, use_element};
use crate::support::styles::{sheets, use_sheet};

part_props! {
    /// The props of [`Avatar`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AvatarProps {
        /// Whose it is. It gives the initials, and is what a screen reader says.
        #[prop_or_default]
        pub name: AttrValue,
        /// The picture's address.
        #[prop_or_default]
        pub src: Option<AttrValue>,
        /// Hides it from screen readers, where the name stands beside it.
        #[prop_or_default]
        pub decorative: bool,
        /// How large it is.
        #[prop_or_default]
        pub size: Size,
        /// What is shown with no picture, in place of the initials.
        #[prop_or_default]
        pub children: Html,
    }
}

/// A picture over initials, which show until it has loaded and if it fails.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! { <Avatar name="Ada Lovelace" src="/people/ada.jpg" /> };
/// ```
#[component]
pub fn Avatar(props: &AvatarProps) -> Html {
    use_sheet(&sheets::AVATAR);
    // The picture is there from the start, so one that is cached shows at once, from a server too.
    let (image, outcome) = (use_ref(NodeRef::default), use_state_eq(|| None));
    let src = props.src.clone().filter(|src| !src.is_empty());
    let (checked, setter, source) = (image.clone(), outcome.setter(), src.clone());
    let check = move || {
        if let Some(image) = checked.cast::<HtmlImageElement>().filter(HtmlImageElement::complete) {
            setter.set(Some((source.clone(), image.natural_width() > 0)));
        }
    };
    let onevent = Callback::from({
        let check = check.clone();
        move |_: Event| check()
    });
    // It may have loaded or failed before the page hydrated.
    use_effect_with(src.clone(), move |_| check());
    let has_loaded =
        outcome.as_ref().filter(|(own, _)| *own == src).map(|&(_, has_loaded)| has_loaded);

    let fallback = match initials(&props.name) {
        _ if props.children != Html::default() => translatable(props.children.clone()),
        letters if letters.is_empty() => icon(icon::PERSON),
        letters => html! { <span translate="no">{ translatable(letters) }</span> },
    };
    let content = html! {
        <>
            <span class="bw-avatar-fallback bw-slot">{ fallback }</span>
            if let Some(src) = src.filter(|_| has_loaded != Some(false)) {
                <img key={&*src} ref={&*image} class="bw-avatar-image" src={&src} alt="" onload={&onevent} onerror={&onevent} />
            }
        </>
    };
    let aria = match props.decorative || props.name.is_empty() {
        true => Aria::new().hidden(true),
        false => Aria::role(Role::Img).label(&props.name),
    };
    let attrs = classed("bw-avatar")
        .attr("data-size", props.size.name())
        .flag("data-loaded", has_loaded == Some(true))
        .aria(aria);
    use_element(props.common(), "span", attrs, &content)
}

/// The first letters of the first and the last word, each with its accents.
fn initials(name: &str) -> String {
    let is_accent = |letter: &char| ('\u{300}'..='\u{36f}').contains(letter);
    // Of an address, only the part before the `@` is a name.
    let words = name.split('@').next().unwrap_or_default().split([' ', '\u{a0}', '\u{3000}']);
    let mut firsts = words.filter(|word| word.starts_with(char::is_alphanumeric)).map(|word| {
        let first = word.chars().take(1).flat_map(char::to_uppercase).take(1);
        String::from_iter(first.chain(word.chars().skip(1).take_while(is_accent)))
    });
    [firsts.next(), firsts.next_back()].into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn initials_are_whole_letters_of_any_script() {
        let names = [
            "ada King lovelace",
            " Cher ",
            "e\u{301}mile Zola (guest)",
            "李 小龍",
            "sam@example.com",
            "🙂",
            "",
        ];
        assert_eq!(names.map(super::initials), ["AL", "C", "E\u{301}Z", "李小", "S", "", ""]);
    }
}
