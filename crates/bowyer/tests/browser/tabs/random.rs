//! Random edits and keys, with the invariants checked after each.

use super::*;

#[wasm_bindgen_test]
async fn through_any_use_there_is_one_tab_stop_and_the_selected_tabs_panel() {
    let keys = ["ArrowRight", "ArrowLeft", "Home", "End", "PageDown", "ArrowDown"];
    for seed in 0..8 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (controlled, transition) =
            (seed % 2 == 1, if seed % 4 == 0 { Transition::CSS } else { Transition::NONE });
        let activation = if seed % 3 == 0 { Activation::Manual } else { Activation::Automatic };
        let (mut words, mut owned) = (Vec::<String>::new(), String::from("t0"));
        let page = Page::show(Html::default()).await;
        let asked = Log::default();

        for step in 0..120 {
            let had_focus = dom::has_focus_within(&page.root);
            let some = random.usize(..words.len().max(1));
            match random.u8(..9) {
                0 | 1 => words.insert(some, format!("t{step}")),
                _ if words.is_empty() => {}
                2 => drop(words.remove(some)),
                3 => random.shuffle(&mut words),
                4 => {
                    words[some] =
                        format!("{}{}", ["", "-", "?"][random.usize(..3)], value_of(&words[some]));
                }
                5 => click(&page.tab(value_of(&words[some]))).await,
                6 => owned = value_of(&words[some]).into(),
                _ => drop(key_down(random.choice(keys).unwrap())),
            }
            owned = Some(asked.take()).filter(|value| !value.is_empty()).unwrap_or(owned);
            let value =
                if controlled { ValueProp::Some((&owned).into()) } else { ValueProp::Unset };
            let onchange = asked.record(|change: ValueChange| {
                change.value.map(|value| value.to_string()).unwrap_or_default()
            });
            page.update(html! { <Tabs {value} {onchange} {activation} {transition}><TabSelect />{ parts(&words.join(" ")) }</Tabs> }).await;

            let context = format!("seed {seed}, step {step}, {words:?}");
            let selected = page.selected();
            let reachable = Vec::from_iter(
                words.iter().filter(|word| !word.starts_with('-')).map(|word| value_of(word)),
            );
            assert!(
                reachable.contains(&page.tab_stop().as_str())
                    || reachable.is_empty() && page.tab_stop().is_empty(),
                "{context}"
            );
            assert!(!selected.contains(','), "{context}");
            assert_eq!(page.names("[role=tabpanel]:not([inert])"), selected, "{context}");
            assert_eq!(page.names("option:checked"), selected, "{context}");
            if controlled {
                assert_eq!(
                    selected == owned,
                    words.iter().any(|word| value_of(word) == owned),
                    "{context}"
                );
            } else if words.iter().any(|word| word.starts_with('t')) {
                assert!(words.contains(&selected), "{context}");
            }
            assert!(!had_focus || dom::has_focus_within(&page.root), "{context}");
            page.assert_ids_are_sound();
        }
    }
}
