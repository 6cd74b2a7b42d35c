//! Numbers the lines of a table from its header's 0. A row with open details takes two.

use std::ops::Range;
use std::rc::Rc;

#[derive(Clone, Default, PartialEq)]
pub(super) struct Lines {
    /// The rows on this page, or all of them.
    pub(super) rows: Range<usize>,
    /// The indices of the rows whose details are open, in order.
    pub(super) expanded: Rc<Vec<usize>>,
}

impl Lines {
    pub(super) fn of_row(&self, row: usize) -> usize {
        1 + row + self.expanded.partition_point(|&open| open < row)
    }

    /// The row that a line of the body belongs to.
    pub(super) fn row_at(&self, line: usize) -> usize {
        let details = self
            .expanded
            .iter()
            .enumerate()
            .take_while(|&(before, open)| open + before + 2 <= line)
            .count();
        line - 1 - details
    }

    /// The line that lies some steps from another, or the nearest on this page.
    pub(super) fn step(&self, from: usize, steps: isize) -> usize {
        let [first, end] = [self.rows.start, self.rows.end].map(|row| self.of_row(row));
        let to = from.max(first - 1).saturating_add_signed(steps).min(end - 1);
        if to < first { 0 } else { to }
    }
}

#[test]
fn lines_count_details_and_stay_on_their_page() {
    let lines = Lines { rows: 2..5, expanded: vec![0, 3].into() };
    assert_eq!([0, 1, 3, 4].map(|row| lines.of_row(row)), [1, 3, 5, 7]);
    assert_eq!([1, 2, 3, 5, 6, 7].map(|line| lines.row_at(line)), [0, 0, 1, 3, 3, 4]);
    assert_eq!(
        [(0, 1), (4, -1), (5, 1), (5, isize::MAX), (7, isize::MIN)]
            .map(|(from, steps)| lines.step(from, steps)),
        [4, 0, 6, 7, 0]
    );
}
