use super::*;

#[test]
fn a_story_brings_what_it_uses_from_any_module_and_nothing_of_the_gallery() {
    let read = |module: &[String]| {
        Some(String::from(match module.join("/").as_str() {
            "" => "mod icons; mod stories;",
            "icons" => {
                "use std::rc::Rc;\nuse unused::Thing;\npub(crate) const PLUS: &str = \"+\";\nfn other(_: Thing) {}\npub(crate) fn icon() { Rc::new(1) }"
            }
            "stories" => {
                "use bowyer_stories::{Args, log, story};\nuse js::Cast;\nuse crate::icons::{self, icon};\n\
                #[derive(Args)]\nstruct OneArgs { #[arg(default = 1)] size: u8 }\nfn row() {}\n\
                /// About.\n#[story(X)]\nfn one(args: &OneArgs) -> Html { icon(icons::PLUS); a.row(); log(\"}\") }"
            }
            _ => return None,
        }))
    };
    let request = |name| Request { name, args: Some("OneArgs".into()), wrap: None };
    assert_eq!(
        bundle(&read, &["stories".into()], &request("one")).unwrap(),
        "use js::Cast;\nuse std::rc::Rc;\nuse yew::prelude::*;\n\n#[component]\npub fn Example() -> Html {/*controls*/ icon(PLUS); a.row(); |_| {} }\n\n\
         fn icon() { Rc::new(1) }\n\nconst PLUS: &str = \"+\";\n\nstruct Options { size: u8 }"
    );
    assert_eq!(bundle(&read, &["stories".into()], &request("row")), None);
}
