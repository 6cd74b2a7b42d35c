use bowyer::prelude::*;
use bowyer::primitives::dom;
use yew::prelude::*;

use super::shortcuts::{SEARCH, ShortcutHelp};
use super::visit::{Visit, VisitProps};
use crate::address::Address;
use crate::target::Target;
use crate::widgets::icon::{self, icon};

fn search(visit: &Visit, query: &str) -> Vec<Target> {
    let query = query.to_lowercase();
    let fits = |target: &Target| {
        let (branch, name) = target.listing();
        let text = format!("{} {name}", branch.unwrap_or_default()).to_lowercase();
        query.split_whitespace().all(|word| text.contains(word))
    };
    visit.gallery.targets().into_iter().filter(fits).collect()
}

/// A leaf's value is its address, and a branch's its name.
fn branches(targets: &[Target]) -> Html {
    let leaf = |target: &Target| {
        let href = target.address().href();
        html! { <TreeItem key={href.clone()} value={href.clone()}>{ target.listing().1 }</TreeItem> }
    };
    let branch = |targets: &[Target]| match targets[0].listing().0 {
        None => leaf(&targets[0]),
        Some(name) => {
            let class = (!matches!(targets[0], Target::Page(_))).then_some("bws-component");
            html! { <TreeBranch key={name} value={name} label={name} class={classes!(class)}>{ for targets.iter().map(leaf) }</TreeBranch> }
        }
    };
    targets
        .chunk_by(|one, next| one.listing().0.is_some() && one.listing().0 == next.listing().0)
        .map(branch)
        .collect()
}

/// The search, and the tree of pages and stories.
#[component]
pub(super) fn Sidebar(VisitProps { visit }: &VisitProps) -> Html {
    let query = AttrValue::from(visit.address.get("search").unwrap_or_default().to_owned());
    let (found, target, tree) =
        (search(visit, &query), visit.resolved.target.clone(), use_node_ref());

    // The branches of what is shown and of what is found open, and the visitor can close them.
    let expanded = use_state(Vec::<Value>::new);
    let wanted = found
        .iter()
        .filter(|_| !query.is_empty())
        .chain(&target)
        .filter_map(|target| target.listing().0);
    use_effect_with(
        (Vec::from_iter(wanted.map(Value::from)), expanded.setter()),
        |(wanted, expanded)| expanded.set(wanted.clone()),
    );
    use_effect_with((target.clone(), expanded.is_empty(), tree.clone()), |(.., tree)| {
        tree.cast()
            .and_then(|tree| dom::find_all(&tree, "[aria-selected=true]").next())
            .iter()
            .for_each(dom::scroll_into_view);
    });

    let (folded, set_expanded) = (expanded.clone(), expanded.setter());
    let onchange = visit.on(move |visit, change: ValueChange| match change.value {
        Some(href) if href.as_str().starts_with('?') => visit.open(&Address::parse(href.as_str())),
        Some(branch) if change.reason == Reason::Keyboard => {
            let others = folded.iter().filter(|&open| *open != branch).cloned();
            folded.set(others.chain((!folded.contains(&branch)).then(|| branch.clone())).collect());
        }
        _ => {}
    });
    let onsearch = visit.on(|visit, change: Change<AttrValue>| {
        visit.amend(
            visit.address.with("search", Some(&*change.value).filter(|text| !text.is_empty())),
        );
    });
    let (first, list) = (found.first().map(Target::address), tree.clone());
    let keys = Attrs::new().onkeydown(visit.on(move |visit, key: KeyboardEvent| {
        match key.key().as_str() {
            _ if dom::is_modified(&key) => return,
            "Enter" => first.iter().for_each(|first| visit.open(first)),
            "ArrowDown" => {
                list.cast()
                    .and_then(|list| dom::tabbable(&list).next())
                    .iter()
                    .for_each(dom::focus);
            }
            _ => return,
        }
        key.prevent_default();
    }));
    let status = match found.len() {
        _ if query.is_empty() => String::new(),
        0 => "Nothing found".into(),
        1 => "1 result".into(),
        count => format!("{count} results"),
    };
    html! {
        <nav class="bws-sidebar" aria-label="Gallery">
            <Input id={SEARCH} r#type={InputType::Search} aria_label="Search" placeholder="Search" leading={icon(icon::SEARCH)} value={query} onchange={onsearch} attrs={keys} />
            <p class="bws-quiet" role="status">{ status }</p>
            <div class="bws-tree">
                if !found.is_empty() {
                    <Tree aria_label="Stories" node_ref={tree} value={target.map(|target| target.address().href())} {onchange}
                        expanded={(*expanded).clone()} onexpandedchange={move |change: ValuesChange| set_expanded.set(change.value)}>
                        { branches(&found) }
                    </Tree>
                }
            </div>
            <ShortcutHelp />
        </nav>
    }
}
