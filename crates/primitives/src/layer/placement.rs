//! Where a layer goes. CSS anchors do this; the arithmetic here is for browsers without them.

/// The side of its trigger that a layer prefers. Without room there, it flips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Above.
    Top,
    /// Below.
    Bottom,
    /// Left, or right in right-to-left text.
    Start,
    /// Right, or left in right-to-left text.
    End,
}

impl Side {
    /// Its word in `data-side`.
    pub fn name(self) -> &'static str {
        ["top", "bottom", "start", "end"][self as usize]
    }
}

/// How a layer lines up with its trigger along that side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// Their starting edges meet.
    Start,
    /// Their middles meet.
    Center,
    /// Their ending edges meet.
    End,
}

impl Align {
    pub(super) fn name(self) -> &'static str {
        ["start", "center", "end"][self as usize]
    }
}

/// A side and an alignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placement {
    /// The side that it prefers.
    pub side: Side,
    /// How it lines up.
    pub align: Align,
}

/// A trigger's start and length, a layer's length and the window's, along one axis.
#[derive(Clone, Copy)]
pub(super) struct Extents {
    pub(super) trigger: (f64, f64),
    pub(super) layer: f64,
    pub(super) window: f64,
}

const GAP: f64 = 4.0;

impl Placement {
    /// On this side, lined up this way.
    pub fn new(side: Side, align: Align) -> Self {
        Self { side, align }
    }

    /// The layer's left and top.
    pub(super) fn locate(self, axes: [Extents; 2], rtl: bool) -> [f64; 2] {
        let main = usize::from(matches!(self.side, Side::Top | Side::Bottom));
        std::array::from_fn(|axis| {
            let Extents { trigger: (start, length), layer, window } = axes[axis];
            let mirrored = rtl && axis == 0;
            let place = if axis == main {
                let (room_before, room_after) = (start - GAP, window - start - length - GAP);
                let prefers_after = matches!(self.side, Side::Bottom | Side::End) != mirrored;
                let (own, other) = if prefers_after {
                    (room_after, room_before)
                } else {
                    (room_before, room_after)
                };
                if prefers_after == (own >= layer || own >= other) {
                    start + length + GAP
                } else {
                    start - GAP - layer
                }
            } else {
                let share = [0.0, 0.5, 1.0][self.align as usize];
                start + (length - layer) * if mirrored { 1.0 - share } else { share }
            };
            place.min(window - layer).max(0.0)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A trigger of 40 by 20 and a layer of 100 by 50, in a window of 400 by 300.
    fn locate(side: Side, align: Align, [x, y]: [f64; 2], rtl: bool) -> [f64; 2] {
        let axes = [
            Extents { trigger: (x, 40.0), layer: 100.0, window: 400.0 },
            Extents { trigger: (y, 20.0), layer: 50.0, window: 300.0 },
        ];
        Placement { side, align }.locate(axes, rtl)
    }

    #[test]
    fn it_takes_its_side_and_alignment_in_either_direction() {
        assert_eq!(locate(Side::Bottom, Align::Start, [200.0, 100.0], false), [200.0, 124.0]);
        assert_eq!(locate(Side::Top, Align::Start, [200.0, 100.0], true), [140.0, 46.0]);
        assert_eq!(locate(Side::End, Align::Center, [200.0, 100.0], true), [96.0, 85.0]);
    }

    #[test]
    fn without_room_it_flips_and_slides_into_the_window() {
        assert_eq!(locate(Side::Bottom, Align::Center, [355.0, 270.0], false), [300.0, 216.0]);
    }
}
