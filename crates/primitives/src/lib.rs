//! Behaviour with no look, for building accessible Yew widgets. Bowyer's components are made
//! of these, and re-export them as `bowyer::primitives`.
//!
//! | To | Use |
//! |---|---|
//! | be controlled or uncontrolled | [`use_controllable`], [`Change`] |
//! | select one or many items | [`use_selection`], [`use_is_selected`] |
//! | name items | [`Value`], [`value_enum!`] |
//! | link elements, also on a server | [`use_id`], [`Id`] |
//! | take and merge attributes and listeners | [`Attrs`], [`Aria`], [`AnyElement`] |
//! | let users replace an element | [`Render`], [`Part`] |
//! | animate in and out | [`Presence`], [`Transition`] |
//! | float above the page | [`use_layer`], [`layer`] |
//! | speak to screen readers | [`use_announcer`] |
//! | move among items by keyboard | [`use_navigation`], [`navigation`] |

mod announcer;
mod aria;
mod attrs;
mod change;
mod choosing;
mod controllable;
pub mod dom;
mod element;
mod form_reset;
mod id;
mod latest;
pub mod layer;
mod media;
pub mod navigation;
mod presence;
mod removal_focus;
mod render;
mod role;
mod route_focus;
mod selection;
mod value;

pub use announcer::{Announcer, use_announcer};
pub use aria::{Aria, Autocomplete, Current, Orientation, Politeness, Popup, Sort, Tristate};
pub use attrs::{Attrs, Availability};
pub use change::{Change, Reason, ValueChange, ValuesChange};
pub use controllable::{Controllable, UseControllableHandle, use_controllable};
pub use element::{AnyElement, AnyElementProps};
pub use form_reset::use_form_reset;
pub use id::{Id, use_id};
pub use latest::use_latest;
pub use layer::use_layer;
pub use media::{use_media_query, use_reduced_motion};
pub use navigation::use_navigation;
pub use presence::{Presence, Transition};
pub use removal_focus::use_removal_focus;
pub use render::{Part, Render};
pub use role::Role;
pub use route_focus::use_route_focus;
pub use selection::{Selection, SelectionProps, use_is_selected, use_selection};
pub use value::{UnknownValue, Value, ValueProp};

#[doc(hidden)]
pub use yew::html::IntoPropValue as __IntoPropValue;
