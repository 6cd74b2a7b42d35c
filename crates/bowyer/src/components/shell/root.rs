use bowyer_primitives::{
    Change, UseControllableHandle, translatable, use_controllable, use_id, use_media_query,
};
use yew::prelude::*;

use crate::skip_link::SkipLink;
use crate::support::part::{classed, expect_root, use_element};
use crate::support::styles::{sheets, use_sheet};
use crate::support::words::{Word, use_words};

/// The sheet has the same query.
const NARROW: &str = "(max-width: 47.99rem)";

#[derive(Clone, PartialEq)]
pub(super) struct Scope {
    pub(super) is_narrow: bool,
    /// Whether the sidebar is open: the drawer in a narrow window, and otherwise the column.
    pub(super) open: UseControllableHandle<bool>,
    pub(super) toggle: NodeRef,
    main_id: UseStateHandle<AttrValue>,
}

#[hook]
pub(super) fn use_scope(part: &'static str) -> Scope {
    expect_root(use_context(), part, "AppShell")
}

part_props! {
    /// The props of [`AppShell`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AppShellProps {
        /// Whether the sidebar is shown in a wide window, if you control that.
        #[prop_or_default]
        pub open: Option<bool>,
        /// Whether it is at first, if you do not.
        #[prop_or(true)]
        pub default_open: bool,
        /// Called when the sidebar opens or collapses in a wide window. The drawer of a narrow one is not reported.
        #[prop_or_default]
        pub onchange: Callback<Change<bool>>,
        /// The header, the sidebar and the main content, each of them optional.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The frame of an app, with its landmarks and a skip link. In a narrow window the sidebar is a drawer.
///
/// ```
/// use bowyer::prelude::*;
/// use yew::prelude::*;
///
/// let _ = html! {
///     <AppShell>
///         <AppHeader>{ "Acme" }</AppHeader>
///         <AppSidebar><Nav><NavLink href="/" current=true>{ "Home" }</NavLink></Nav></AppSidebar>
///         <AppMain><Heading level={HeadingLevel::H1}>{ "Home" }</Heading></AppMain>
///     </AppShell>
/// };
/// ```
#[component]
pub fn AppShell(props: &AppShellProps) -> Html {
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::DIALOG);
    use_sheet(&sheets::BUTTON);
    use_sheet(&sheets::DRAWER);
    use_sheet(&sheets::SHELL);
    let (id, words, is_narrow) = (use_id(), use_words(), use_media_query(NARROW));
    let column = use_controllable(props.open, props.default_open, props.onchange.clone());
    let drawer = use_controllable((!is_narrow).then_some(false), false, Callback::noop());
    let attrs = classed("bw-shell").flag("data-collapsed", !*column);
    let context = Scope {
        is_narrow,
        open: if is_narrow { drawer } else { column },
        toggle: NodeRef::clone(&use_ref(NodeRef::default)),
        main_id: use_state_eq(|| id.part("main").into()),
    };
    let content = html! {
        <>
            <SkipLink target={&*context.main_id}>{ words.get(Word::SkipToContent) }</SkipLink>
            <ContextProvider<Scope> {context}>{ translatable(props.children.clone()) }</ContextProvider<Scope>>
        </>
    };
    use_element(props.common(), "div", attrs, &content)
}

part_props! {
    /// The props of [`AppMain`].
    #[derive(Clone, PartialEq, Properties)]
    pub struct AppMainProps {
        /// The page.
        #[prop_or_default]
        pub children: Html,
    }
}

/// The `<main>` of an [`AppShell`], which its skip link leads to.
#[component]
pub fn AppMain(props: &AppMainProps) -> Html {
    let known = use_scope("<AppMain>").main_id;
    let id = props.common().id().unwrap_or((*known).clone());
    use_effect_with((known.setter(), id.clone()), |(known, id)| known.set(id.clone()));
    use_element(props.common(), "main", classed("bw-shell-main").attr("id", id), &props.children)
}
