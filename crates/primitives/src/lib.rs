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
//! | animate in and out | [`use_presence`], [`use_last_shown`] |
//! | float above the page | [`use_layer`], [`layer`] |
//! | speak to screen readers | [`use_announcer`] |
//! | move among items by keyboard | [`use_navigation`], [`navigation`] |
//! | draw only the rows in view | [`VirtualList`], [`navigation::use_item_data`] |
//! | debounce async work, and drop stale answers | [`Task`], [`AsyncCallback`] |
//! | keep focus when its element goes | [`focus`] |
//! | open for an error inside | [`use_reveal`] |
//! | survive the page's translation | [`translatable`] |
//! | remember a choice | [`use_stored`] |
//! | listen, look up and wait for rendering | [`dom`] |

mod announcer;
mod aria;
mod attrs;
mod change;
mod controllable;
pub mod dom;
mod effects;
mod element;
pub mod focus;
mod form_events;
mod id;
pub mod layer;
mod media;
pub mod navigation;
mod presence;
mod render;
mod reveal;
mod role;
mod selection;
mod stored;
mod task;
mod translatable;
mod value;
mod virtual_list;

pub use announcer::{Announcer, use_announcer};
pub use aria::{Aria, Autocomplete, Current, Orientation, Politeness, Popup, Sort, Tristate};
pub use attrs::{Attrs, Availability};
pub use change::{Change, Reason, ValueChange, ValuesChange};
pub use controllable::{Controllable, UseControllableHandle, use_controllable};
pub use effects::{use_effect_on_change, use_latest, use_root_effect};
pub use element::{AnyElement, AnyElementProps};
pub use focus::{use_removal_focus, use_route_focus};
pub use form_events::{use_form_event, use_form_reset};
pub use id::{Id, use_id};
pub use layer::use_layer;
pub use media::{use_media_query, use_reduced_motion};
pub use navigation::use_navigation;
pub use presence::{Presence, Transition, UsePresenceHandle, use_last_shown, use_presence};
pub use render::{Part, Render};
pub use reveal::{reveal, use_reveal};
pub use role::Role;
pub use selection::{
    Selection, SelectionProps, use_is_selected, use_selected_values, use_selection,
};
pub use stored::use_stored;
pub use task::{AsyncCallback, Task};
pub use translatable::translatable;
pub use value::{UnknownValue, Value, ValueProp};
pub use virtual_list::{VirtualList, VirtualListProps, Virtualizer, use_virtualizer};

#[doc(hidden)]
pub use yew::html::IntoPropValue as __IntoPropValue;
