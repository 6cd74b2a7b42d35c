use bowyer_primitives::Change;

use super::*;

/// A tab per letter. A capital is a disabled tab.
fn tabs(letters: &str) -> Vec<TabInfo> {
    let tab = |letter: char| TabInfo {
        value: letter.to_lowercase().to_string().into(),
        disabled: letter.is_uppercase(),
    };
    letters.chars().map(tab).collect()
}

fn starting_at(value: &str, letters: &str) -> TabsState {
    let mut state = TabsState::default();
    state.start_at(Some(value.into()));
    assert_eq!(state.set_tabs(tabs(letters)), None);
    state
}

fn change(from: &str, to: &str, reason: Reason) -> Option<ValueChange> {
    let value = |text: &str| (!text.is_empty()).then(|| text.into());
    Some(Change::new(value(to), value(from), reason))
}

#[test]
fn with_no_default_the_first_enabled_tab_is_taken_unreported_whenever_it_comes() {
    let mut state = TabsState::default();
    assert_eq!(state.set_tabs(tabs("")), None);
    assert_eq!(state.set_tabs(tabs("Abc")), None);
    assert_eq!(state.set_tabs(tabs("zabc")), None);
    assert_eq!(state.selected().unwrap(), &"b");
}

#[test]
fn a_default_of_nothing_stays_nothing() {
    let mut state = TabsState::default();
    state.start_at(None);
    assert_eq!((state.set_tabs(tabs("ab")), state.selected()), (None, None));
}

#[test]
fn a_default_waits_for_the_tabs_and_gives_way_if_it_is_not_among_them() {
    assert_eq!(starting_at("b", "").set_tabs(tabs("ab")), None);
    assert_eq!(starting_at("x", "").set_tabs(tabs("ab")), change("x", "a", Reason::Removed));
}

#[test]
fn a_lost_tab_hands_over_to_the_next_enabled_one_or_else_the_previous() {
    assert_eq!(starting_at("b", "abcd").set_tabs(tabs("aCd")), change("b", "d", Reason::Removed));
    assert_eq!(starting_at("c", "abc").set_tabs(tabs("ab")), change("c", "b", Reason::Removed));
    assert_eq!(starting_at("b", "abc").set_tabs(tabs("aBc")), change("b", "c", Reason::Disabled));
    assert_eq!(starting_at("b", "abc").set_tabs(tabs("aBC")), change("b", "a", Reason::Disabled));
    assert_eq!(starting_at("b", "abc").set_tabs(tabs("xy")), change("b", "x", Reason::Removed));
    assert_eq!(starting_at("b", "abc").set_tabs(tabs("ABC")), None);
}

#[test]
fn an_emptied_list_selects_the_next_tab_to_come() {
    let mut state = starting_at("a", "a");
    assert_eq!(state.set_tabs(tabs("")), change("a", "", Reason::Removed));
    assert_eq!(state.set_tabs(tabs("b")), change("", "b", Reason::Added));
}

#[test]
fn a_request_for_a_tab_yet_to_come_waits_for_it() {
    let mut state = starting_at("a", "a");
    state.request(Some("b".into()), Reason::Programmatic);
    assert_eq!(state.set_tabs(tabs("az")), None);
    assert_eq!(state.selected().unwrap(), &"b");
}

#[test]
fn a_server_that_meets_tabs_one_by_one_skips_disabled_ones() {
    for (default, expected) in [(None, "b"), (Some("c"), "d"), (Some("d"), "d")] {
        let mut state = TabsState::default();
        default.iter().for_each(|&default| state.start_at(Some(default.into())));
        tabs("AbCd").iter().for_each(|tab| state.offer(tab));
        assert_eq!(state.selected().unwrap(), &expected);
    }
}

#[test]
fn through_any_edits_a_usable_tab_stays_selected_and_an_owner_is_never_overruled() {
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut free, mut owned) = (starting_at("a", "a"), TabsState::default());
        owned.control(Some(Some("c".into())));
        for _ in 0..40 {
            let mut letters = Vec::from_iter(
                ('a'..='f').map(|c| if random.u8(..4) == 0 { c.to_ascii_uppercase() } else { c }),
            );
            random.shuffle(&mut letters);
            let list = tabs(&String::from_iter(&letters[..random.usize(..7)]));
            let usable = |value: Option<&Value>| {
                list.iter().any(|tab| !tab.disabled && Some(&tab.value) == value)
            };

            let before = free.selected().cloned();
            let reported = free.set_tabs(list.clone());
            assert_eq!(
                usable(free.selected()),
                list.iter().any(|tab| !tab.disabled),
                "seed {seed}"
            );
            assert_eq!(reported.is_some(), before.as_ref() != free.selected(), "seed {seed}");
            assert!(reported.is_none() || !usable(before.as_ref()), "seed {seed}");

            assert_eq!(owned.set_tabs(list), None);
            assert_eq!(owned.selected().unwrap(), &"c");
        }
    }
}
