//! What one root's parts share. Nothing here renders.
//!
//! Each tab and panel has a *seat*: its entry in the store. A *claim* is what its props tell that
//! seat, and a *roster* lists the seats of all the tabs, or of all the panels.

pub(super) mod config;
pub(super) mod roster;
pub(super) mod seat;
mod selection;
pub(super) mod store;
