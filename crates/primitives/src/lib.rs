//! Behaviour with no look, for building accessible Yew widgets. Bowyer's components are made
//! of these, and re-export them as `bowyer::primitives`.
//!
//! | To | Use |
//! |---|---|
//! | be controlled or uncontrolled | [`use_controllable`], [`Change`] |
//! | name items | [`Value`], [`value_enum!`] |
//! | link elements, also on a server | [`use_id`], [`Id`] |
//! | take and merge attributes and listeners | [`Attrs`], [`Aria`], [`AnyElement`] |
//! | let users replace an element | [`Render`], [`Part`] |
//! | animate in and out | [`Presence`], [`Transition`] |
//! | speak to screen readers | [`use_announcer`] |
//! | move among items by keyboard | [`use_navigation`], [`navigation`] |

mod announcer;
mod aria;
mod attrs;
mod change;
mod controllable;
pub mod dom;
mod element;
mod id;
pub mod navigation;
mod presence;
mod render;
mod role;
mod value;

pub use announcer::{Announcer, use_announcer};
pub use aria::{Aria, Autocomplete, Current, Orientation, Politeness, Popup, Sort, Tristate};
pub use attrs::{Attrs, Availability};
pub use change::{Change, Reason};
pub use controllable::{Controllable, UseControllableHandle, use_controllable};
pub use element::{AnyElement, AnyElementProps};
pub use id::{Id, use_id};
pub use navigation::use_navigation;
pub use presence::{Presence, Transition};
pub use render::{Part, Render};
pub use role::Role;
pub use value::{UnknownValue, Value, ValueProp};

#[doc(hidden)]
pub use yew::html::IntoPropValue as __IntoPropValue;
