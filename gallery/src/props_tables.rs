//! The props tables come from the source, and `api/` from the compiler. They must agree.

const LISTING: &str =
    concat!(include_str!("../../api/bowyer.txt"), include_str!("../../api/bowyer_primitives.txt"));

/// What follows the name on each line that lists a member of a type.
fn members(name: &str) -> Vec<&'static str> {
    let lines = LISTING.lines().filter_map(|line| {
        line.trim_start_matches("#[non_exhaustive] ").strip_prefix("pub bowyer")
    });
    let owned = lines.filter_map(|line| {
        let (owner, _) = line.split([' ', '(']).next()?.trim_end_matches(':').rsplit_once("::")?;
        owner.ends_with(&format!("::{name}")).then(|| &line[owner.len() + 2..])
    });
    let mut members = Vec::from_iter(owned);
    members.sort_unstable();
    members.dedup();
    members
}

#[test]
fn each_table_has_the_listed_props_and_the_listed_variants() {
    let (mut enums, mut faults) = (0, Vec::new());
    for part in crate::bowyer_api().parts() {
        let listed = members(part.props_name);
        let mut shown =
            Vec::from_iter(part.props.iter().map(|prop| prop.name.trim_start_matches("r#")));
        shown.sort_unstable();
        let mut names =
            Vec::from_iter(listed.iter().map(|member| member.split(':').next().unwrap()));
        names.sort_unstable();
        assert_eq!(shown, names, "{}", part.name);
        for prop in part.props {
            let kind = listed
                .iter()
                .find_map(|member| {
                    member.strip_prefix(prop.name.trim_start_matches("r#"))?.strip_prefix(": ")
                })
                .unwrap();
            let path = kind
                .strip_prefix("core::option::Option<")
                .map_or(kind, |inner| inner.trim_end_matches('>'));
            let variants = members(path.rsplit("::").next().unwrap());
            let is_choice = !variants.is_empty()
                && variants.iter().all(|variant| variant.chars().all(char::is_alphanumeric));
            let said = prop.about.split_once(" One of ").map_or("", |(_, list)| list);
            let mut said = Vec::from_iter(
                said.split("<code>").filter_map(|piece| Some(piece.split_once("</code>")?.0)),
            );
            said.sort_unstable();
            enums += usize::from(is_choice);
            if said != if is_choice { variants } else { Vec::new() } {
                faults.push(format!("{}::{} says {said:?}", part.name, prop.name));
            }
        }
    }
    assert!(faults.is_empty() && enums > 50, "{faults:#?}");
}
