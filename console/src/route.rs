use yew_router::Routable;

#[derive(Clone, Copy, PartialEq, Routable)]
pub(crate) enum Route {
    #[at("/")]
    Dashboard,
    #[at("/users")]
    Users,
    #[at("/users/new")]
    NewUser,
    #[at("/users/:id")]
    User { id: u32 },
    #[at("/settings")]
    Settings,
    #[not_found]
    #[at("/missing")]
    Missing,
}
