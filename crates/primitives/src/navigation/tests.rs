use super::*;
use crate::Reason;

/// Items by their labels. A leading `-` disables one, `*` selects it and `+` checks it.
#[derive(Clone)]
struct List(Vec<String>);

fn list(labels: &str) -> List {
    List(labels.split(',').filter(|label| !label.is_empty()).map(String::from).collect())
}

fn name(label: &str) -> &str {
    label.trim_start_matches(['-', '*', '+'])
}

impl Items for List {
    type Item = String;

    fn count(&self) -> usize {
        self.0.len()
    }

    fn get(&self, index: usize) -> String {
        name(&self.0[index]).into()
    }

    fn position(&self, item: &String) -> Option<usize> {
        self.0.iter().position(|label| name(label) == item)
    }

    fn is_reachable(&self, item: &String) -> bool {
        !self.0[self.position(item).unwrap()].starts_with('-')
    }

    fn label_starts_with(&self, item: &String, typed: &str) -> bool {
        item.starts_with(&typed.to_lowercase())
    }

    fn find(&self, start: &Start) -> Option<String> {
        let found = self.0.iter().find(|label| match start {
            Start::Selected => label.starts_with('*'),
            Start::Checked => label.starts_with('+'),
            Start::Value(value) => *value == label.as_str(),
            _ => false,
        });
        found.map(|label| name(label).into())
    }
}

struct Widget {
    items: List,
    options: NavigationOptions,
    model: Navigator<String>,
}

fn options() -> NavigationOptions {
    NavigationOptions::new("*")
}

impl Widget {
    fn new(labels: &str, options: NavigationOptions) -> Self {
        let mut widget = Self { items: list(labels), options, model: Navigator::default() };
        widget.model.init(&widget.items, &widget.options);
        widget
    }

    fn current(&self) -> &str {
        self.model.current().map_or("", String::as_str)
    }

    fn send(&mut self, key: KeyPress) -> KeyOutcome<String> {
        self.model.press(&key, &self.items, &self.options)
    }

    /// The current item after each key.
    fn walk(&mut self, keys: &[&str]) -> String {
        let steps = keys.iter().map(|key| {
            self.send(KeyPress::new(key));
            self.current().to_owned()
        });
        steps.collect::<Vec<_>>().join(",")
    }

    fn update(&mut self, items: List) -> Option<NavigationEvent<String>> {
        let before = std::mem::replace(&mut self.items, items);
        self.model.refresh(&before, &self.items)
    }
}

#[test]
fn arrows_skip_disabled_items_and_stop_or_wrap_at_the_ends() {
    let keys = ["ArrowRight", "ArrowDown", "ArrowUp", "ArrowLeft"];
    assert_eq!(Widget::new("-z,a,-b,c", options()).walk(&keys), "c,c,a,a");
    assert_eq!(Widget::new("-z,a,-b,c", options().wrap(true)).walk(&keys), "c,a,c,a");
}

#[test]
fn keys_of_the_other_axis_and_modified_keys_are_left_alone() {
    for (options, key) in [
        (options().axis(Axis::X), KeyPress::new("ArrowDown")),
        (options().axis(Axis::Y), KeyPress::new("ArrowRight")),
        (options().jump(Jump::Never), KeyPress::new("End")),
        (options(), KeyPress::new("PageDown")),
        (options(), KeyPress::new("b")),
        (options(), KeyPress { shift: true, ..KeyPress::new("ArrowDown") }),
        (options().typeahead(true), KeyPress { reserved: true, ..KeyPress::new("b") }),
    ] {
        assert_eq!(Widget::new("a,b", options).send(key.clone()), KeyOutcome::Ignored, "{key:?}");
    }
}

#[test]
fn right_to_left_swaps_only_left_and_right() {
    let mut widget = Widget::new("a,b,c", options());
    for (key, expected) in
        [("ArrowLeft", "b"), ("ArrowDown", "c"), ("ArrowRight", "b"), ("Home", "a")]
    {
        widget.send(KeyPress { rtl: true, ..KeyPress::new(key) });
        assert_eq!(widget.current(), expected);
    }
}

#[test]
fn jumps_reach_the_outermost_enabled_items() {
    let mut widget = Widget::new("-a,b,c,d,-e", options().jump(Jump::HomeEndPage));
    assert_eq!(widget.walk(&["End", "Home", "PageDown", "PageUp"]), "d,b,d,b");
}

#[test]
fn each_start_finds_its_item_or_the_first_enabled() {
    let start = |labels: &str, start: Start| {
        Widget::new(labels, options().start(start)).current().to_owned()
    };
    assert_eq!(start("-a,b,*c,+d,e", Start::Nothing), "");
    assert_eq!(start("-a,b,*c,+d,e", Start::FirstEnabled), "b");
    assert_eq!(start("-a,b,*c,+d,e", Start::Selected), "c");
    assert_eq!(start("-a,b,*c,+d,e", Start::Checked), "d");
    assert_eq!(start("-a,b,*c,+d,e", Start::Value("e".into())), "e");
    assert_eq!(start("-a,b", Start::Selected), "b");
}

#[test]
fn from_nothing_the_arrows_enter_at_either_end() {
    let widget = || Widget::new("a,b,c", options().start(Start::Nothing));
    assert_eq!(widget().model.tab_stop(&list("a,b,c")).unwrap(), "a");
    assert_eq!(widget().walk(&["ArrowDown"]), "a");
    assert_eq!(widget().walk(&["ArrowUp"]), "c");
}

#[test]
fn typing_narrows_cycles_and_starts_again_after_a_pause() {
    let cities =
        || Widget::new("bern,new delhi,-new haven,new york,nice", options().typeahead(true));
    assert_eq!(cities().walk(&["n", "n", "n", "n"]), "new delhi,new york,nice,new delhi");
    let mut widget = cities();
    assert_eq!(widget.send(KeyPress::new(" ")), KeyOutcome::Ignored);
    assert!(widget.walk(&["N", "e", "w", " ", "y", "x"]).ends_with("new delhi,new york,new york"));
    widget.send(KeyPress { time: 5000.0, ..KeyPress::new("b") });
    assert_eq!(widget.current(), "bern");
}

#[test]
fn a_lost_item_hands_over_to_the_next_or_else_the_previous() {
    let mut widget = Widget::new("a,b,c,d", options());
    widget.walk(&["ArrowDown"]);
    assert_eq!(widget.update(list("d,a,b,c")), None);
    let change = |from: &str, to: &str, reason| {
        Some(NavigationEvent::Change { from: Some(from.into()), to: Some(to.into()), reason })
    };
    assert_eq!(widget.update(list("x,d,a,c")), change("b", "c", Reason::Removed));
    assert_eq!(widget.update(list("x,d,a,-c")), change("c", "a", Reason::Disabled));
}

#[test]
fn at_rest_it_follows_the_selection_and_after_a_move_it_stays() {
    let mut widget =
        Widget::new("*a,b,c", options().start(Start::Selected).reset_to(Start::Selected));
    widget.update(list("a,*b,c"));
    assert_eq!(widget.walk(&["ArrowDown"]), "c");
    assert_eq!(widget.update(list("*a,b,c")), None);
    let reset = widget.model.reset(&widget.items, &widget.options);
    assert_eq!(reset, NavigationEvent::Reset { from: Some("c".into()), to: Some("a".into()) });
}

#[test]
fn through_any_keys_and_edits_the_tab_stop_is_a_reachable_item() {
    let keys = ["ArrowDown", "ArrowUp", "Home", "End", "a", "c", " "];
    for seed in 0..200 {
        let mut random = fastrand::Rng::with_seed(seed);
        let start = random.choice([Start::Nothing, Start::Selected, Start::FirstEnabled]).unwrap();
        let mut widget =
            Widget::new("", options().wrap(random.bool()).typeahead(true).start(start));
        for _ in 0..60 {
            if random.bool() {
                widget.walk(&[random.choice(keys).unwrap()]);
            } else {
                let mut labels = Vec::from_iter(
                    ('a'..='f').map(|name| format!("{}{name}", ["", "-", "*"][random.usize(..3)])),
                );
                random.shuffle(&mut labels);
                labels.truncate(random.usize(..7));
                widget.update(List(labels));
            }
            let any_enabled = widget.items.0.iter().any(|label| !label.starts_with('-'));
            let stop = widget.model.tab_stop(&widget.items);
            assert_eq!(
                stop.map(|stop| widget.items.is_reachable(&stop)),
                any_enabled.then_some(true),
                "seed {seed}"
            );
        }
    }
}

/// The same items, three to a row.
struct Rows(List);

impl Items for Rows {
    type Item = String;

    fn count(&self) -> usize {
        self.0.count()
    }
    fn get(&self, index: usize) -> String {
        self.0.get(index)
    }
    fn position(&self, item: &String) -> Option<usize> {
        self.0.position(item)
    }
    fn is_reachable(&self, item: &String) -> bool {
        self.0.is_reachable(item)
    }
    fn label_starts_with(&self, item: &String, typed: &str) -> bool {
        self.0.label_starts_with(item, typed)
    }
    fn find(&self, start: &Start) -> Option<String> {
        self.0.find(start)
    }
    fn row(&self, index: usize) -> std::ops::Range<usize> {
        index / 3 * 3..self.count().min(index / 3 * 3 + 3)
    }
}

#[test]
fn a_grid_moves_by_row_and_column_and_keeps_the_column_when_a_row_goes() {
    let (rows, options) = (
        Rows(list("a1,a2,a3,b1,-b2,b3,c1,c2,c3,d1")),
        options().axis(Axis::Grid).jump(Jump::HomeEndPage),
    );
    let mut model = Navigator::default();
    model.init(&rows, &options);
    let keys = "ArrowLeft ArrowRight ArrowDown End ArrowRight ArrowDown Ctrl+Home PageDown PageUp End ArrowDown";
    let stops = keys.split(' ').map(|key| {
        model.press(
            &KeyPress {
                control: key.contains('+'),
                ..KeyPress::new(key.trim_start_matches("Ctrl+"))
            },
            &rows,
            &options,
        );
        model.current().unwrap().clone()
    });
    assert_eq!(Vec::from_iter(stops).join(" "), "a1 a2 c2 c3 c3 d1 a1 d1 a1 a3 b3");
    model.refresh(&rows, &Rows(list("a1,a2,a3,c1,c2,c3")));
    assert_eq!(model.current().unwrap(), "c3");
}
