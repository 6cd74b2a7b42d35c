use bowyer_primitives::{Attrs, Orientation, Transition};

use crate::{Activation, Size};

keywords! {
    /// Where the list stands. At the start or the end, it is vertical.
    pub enum TabsPlacement {
        /// Above the panel.
        #[default]
        Top = "top",
        /// Below the panel.
        Bottom = "bottom",
        /// Left of the panel, or right of it in right-to-left text.
        Start = "start",
        /// Right of the panel, or left of it in right-to-left text.
        End = "end",
    }
}

keywords! {
    /// How the tabs look.
    pub enum TabsVariant {
        /// A line along the list, marked under the selected tab.
        #[default]
        Underline = "underline",
        /// A raised pill on a track.
        Pill = "pill",
        /// An outline that opens toward the panel.
        Enclosed = "enclosed",
    }
}

/// When a panel's content exists.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mount {
    /// Only while it is shown. Its state is lost when it is left.
    #[default]
    Active,
    /// From its first visit on.
    Visited,
    /// From the start.
    Always,
}

/// The root's props that its parts depend on.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Config {
    pub(crate) placement: TabsPlacement,
    pub(crate) activation: Activation,
    pub(crate) wrap: bool,
    pub(crate) variant: TabsVariant,
    pub(crate) size: Size,
    pub(crate) stretch: bool,
    pub(crate) mount: Mount,
    pub(crate) transition: Transition,
}

impl Config {
    pub(crate) fn is_vertical(self) -> bool {
        matches!(self.placement, TabsPlacement::Start | TabsPlacement::End)
    }

    pub(crate) fn orientation(self) -> Orientation {
        if self.is_vertical() { Orientation::Vertical } else { Orientation::Horizontal }
    }

    /// The parts that lay out tabs each carry these, so that no rule need reach from a root into
    /// its panels, where other tabs may be.
    pub(crate) fn layout_attrs(self, class: &'static str) -> Attrs {
        crate::support::part::classed(class)
            .attr("data-orientation", self.orientation().name())
            .attr("data-placement", self.placement.name())
            .attr("data-variant", self.variant.name())
            .attr("data-size", self.size.name())
            .flag("data-stretch", self.stretch)
    }
}
