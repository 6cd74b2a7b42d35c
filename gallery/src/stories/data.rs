use bowyer::prelude::*;
use bowyer_stories::{Story, log, story};
use yew::prelude::*;

use crate::icons::{self, icon};
use crate::plays;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![files(), bows()]
}

/// Right opens a branch and Left closes it. Type to jump to an item.
#[story(Tree, name = "Basic", play = plays::lists::tree)]
fn files() -> Html {
    let file = |name: &'static str| html! { <TreeItem value={name}>{ icon(icons::FILE) }{ name }</TreeItem> };
    html! {
        <Tree aria_label="Files" class={narrow()} default_value="lib.rs" onchange={log("onchange")} default_expanded={vec!["src".into()]}>
            <TreeBranch value="docs" label="docs">{ file("guide.md") }</TreeBranch>
            <TreeBranch value="src" label="src">
                <TreeBranch value="tabs" label="tabs">{ file("list.rs") }{ file("panel.rs") }</TreeBranch>
                { file("lib.rs") }
                { file("main.rs") }
            </TreeBranch>
            { file("README.md") }
        </Tree>
    }
}

/// The arrow keys move between cells. The headers sort, and say so.
#[story(Grid, name = "Sortable", play = plays::lists::grid)]
fn bows() -> Html {
    let sort = use_state(|| Some(GridSort::ascending("name")));
    let set_sort = sort.setter();
    let mut bows = [
        ("Flatbow", "Hickory", 45),
        ("Longbow", "Yew", 80),
        ("Recurve", "Maple", 38),
        ("Selfbow", "Ash", 52),
    ];
    if let Some(sort) = &*sort {
        bows.sort_by_key(
            |&(name, _, weight)| if sort.column == "weight" { (weight, name) } else { (0, name) },
        );
        if sort.direction == Sort::Descending {
            bows.reverse();
        }
    }
    html! {
        <Grid aria_label="Bows" sort={(*sort).clone()} onsortchange={move |change: Change<_>| set_sort.set(change.value)}>
            <GridHead>
                <GridRow>
                    <GridColumnHeader sort_by="name">{ "Name" }</GridColumnHeader>
                    <GridColumnHeader>{ "Wood" }</GridColumnHeader>
                    <GridColumnHeader sort_by="weight" numeric=true>{ "Draw weight" }</GridColumnHeader>
                    <GridColumnHeader>{ "In stock" }</GridColumnHeader>
                </GridRow>
            </GridHead>
            <GridBody>
                for (name, wood, weight) in bows {
                    <GridRow key={name}>
                        <GridCell header=true>{ name }</GridCell>
                        <GridCell>{ wood }</GridCell>
                        <GridCell numeric=true>{ format!("{weight} lb") }</GridCell>
                        <GridCell><Checkbox aria_label={format!("{name} in stock")} default_checked={weight < 60} /></GridCell>
                    </GridRow>
                }
            </GridBody>
        </Grid>
    }
}
