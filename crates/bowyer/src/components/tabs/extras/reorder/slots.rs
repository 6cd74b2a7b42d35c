//! The arithmetic of a drag, along a line that runs from the first tab to the last.

#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub(super) start: f64,
    pub(super) size: f64,
}

impl Slot {
    fn end(self) -> f64 {
        self.start + self.size
    }

    fn middle(self) -> f64 {
        self.start + self.size / 2.0
    }
}

/// Where the tab in slot `from` would land after travelling `distance`, and how far each tab is
/// then out of place. It passes a neighbour when its leading edge passes the neighbour's middle.
pub(super) fn arrange(slots: &[Slot], from: usize, distance: f64) -> (usize, Vec<f64>) {
    let dragged = slots[from];
    // Past either end, it would stretch the area that scrolls.
    let distance = distance
        .max(slots[0].start - dragged.start)
        .min(slots[slots.len() - 1].end() - dragged.end());
    let passed_before =
        slots[..from].iter().filter(|slot| dragged.start + distance < slot.middle()).count();
    let passed_after =
        slots[from + 1..].iter().filter(|slot| dragged.end() + distance > slot.middle()).count();
    let to = from + passed_after - passed_before;

    let offset = |index: usize| match index {
        _ if index == from => distance,
        _ if (to..from).contains(&index) => dragged.end() - slots[from - 1].end(),
        _ if (from..=to).contains(&index) => dragged.start - slots[from + 1].start,
        _ => 0.0,
    };
    (to, (0..slots.len()).map(offset).collect())
}

/// How far to scroll in one frame, with the pointer at `at` in a list that shows `length`.
pub(super) fn edge_scroll(at: f64, length: f64) -> f64 {
    let zone = (length / 4.0).min(48.0);
    let depth = (at - zone).min(0.0) + (at - (length - zone)).max(0.0);
    (depth / 3.0).clamp(-24.0, 24.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SLOTS: [Slot; 3] = [
        Slot { start: 0.0, size: 100.0 },
        Slot { start: 104.0, size: 40.0 },
        Slot { start: 148.0, size: 60.0 },
    ];

    #[test]
    fn neighbours_make_way_once_their_middle_is_passed() {
        assert_eq!(arrange(&SLOTS, 0, 20.0), (0, vec![20.0, 0.0, 0.0]));
        assert_eq!(arrange(&SLOTS, 0, 30.0), (1, vec![30.0, -104.0, 0.0]));
        assert_eq!(arrange(&SLOTS, 2, -30.0), (1, vec![0.0, 64.0, -30.0]));
    }

    #[test]
    fn any_tab_reaches_either_end_and_goes_no_further() {
        for from in 0..3 {
            let (first, offsets) = arrange(&SLOTS, from, -900.0);
            assert_eq!((first, offsets[from]), (0, -SLOTS[from].start));
            assert_eq!(arrange(&SLOTS, from, 900.0).0, 2);
        }
    }

    #[test]
    fn the_list_scrolls_only_near_its_edges() {
        assert_eq!(
            [-500.0, 18.0, 200.0, 382.0].map(|at| edge_scroll(at, 400.0)),
            [-24.0, -10.0, 0.0, 10.0]
        );
    }
}
