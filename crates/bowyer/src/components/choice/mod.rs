//! [`Checkbox`], [`Switch`] and [`Radio`], with their groups. All are native inputs.

mod checkbox;
mod checkbox_group;
mod group;
mod input;
mod radio;
mod switch;

pub use checkbox::{Checkbox, CheckboxProps};
pub use checkbox_group::{CheckboxGroup, CheckboxGroupProps};
pub use radio::{Radio, RadioGroup, RadioGroupProps, RadioProps};
pub use switch::{Switch, SwitchProps};
