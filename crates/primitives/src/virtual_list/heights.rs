//! Where each row lies, from the heights that are known and an estimate for the rest.

/// Rows are summed in blocks, so that finding a place among 100,000 takes a few hundred additions.
const BLOCK: usize = 256;

pub(super) struct Heights {
    pub(super) count: usize,
    estimate: f64,
    is_measured: bool,
    /// How much each row differs from the estimate. It ends at the last one that does.
    extra: Vec<f32>,
    blocks: Vec<f64>,
}

impl Default for Heights {
    fn default() -> Self {
        Self { count: 0, estimate: 36.0, is_measured: false, extra: Vec::new(), blocks: Vec::new() }
    }
}

impl Heights {
    pub(super) fn height(&self, index: usize) -> f64 {
        self.estimate + self.extra.get(index).map_or(0.0, |&extra| extra.into())
    }

    /// Notes the heights of some rows. The middle one of the first that it is told becomes the estimate.
    pub(super) fn note(&mut self, rows: &[(usize, f64)]) {
        if !self.is_measured && !rows.is_empty() {
            let rank = |height: f64| rows.iter().filter(|(_, other)| *other <= height).count();
            let middle = rows
                .iter()
                .map(|&(_, height)| height)
                .filter(|&height| rank(height) * 2 >= rows.len());
            (self.estimate, self.is_measured) = (middle.fold(f64::MAX, f64::min).max(1.0), true);
        }
        for &(index, height) in rows {
            if (height - self.height(index)).abs() < 0.05 {
                continue;
            }
            if self.extra.len() <= index {
                self.extra.resize(index + 1, 0.0);
                self.blocks.resize(index / BLOCK + 1, 0.0);
            }
            let extra = (height - self.estimate) as f32;
            self.blocks[index / BLOCK] += f64::from(extra) - f64::from(self.extra[index]);
            self.extra[index] = extra;
        }
    }

    /// The distance from the top of the list to that of a row.
    pub(super) fn top(&self, index: usize) -> f64 {
        let blocks: f64 = self.blocks.iter().take(index / BLOCK).sum();
        let rows = self.extra.iter().take(index).skip(index / BLOCK * BLOCK);
        index as f64 * self.estimate + blocks + rows.map(|&extra| f64::from(extra)).sum::<f64>()
    }

    /// The row at a distance from the top, or the nearest one.
    pub(super) fn row_at(&self, distance: f64) -> usize {
        let (mut low, mut high) = (0, self.count.saturating_sub(1));
        while low < high {
            let middle = low + (high - low).div_ceil(2);
            (low, high) =
                if self.top(middle) <= distance { (middle, high) } else { (low, middle - 1) };
        }
        low
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_agree_with_a_plain_sum_whatever_is_measured() {
        let mut random = fastrand::Rng::with_seed(7);
        let (mut heights, mut plain) =
            (Heights { count: 900, ..Heights::default() }, vec![40.0; 900]);
        heights.note(&[(0, 90.0), (1, 40.0), (2, 40.0)]);
        plain[0] = 90.0;
        for _ in 0..500 {
            let (index, height) = (random.usize(..900), f64::from(random.u8(1..)) / 2.0);
            heights.note(&[(index, height)]);
            plain[index] = height;
            let asked = random.usize(..900);
            let top: f64 = plain[..asked].iter().sum();
            assert_eq!(
                (heights.top(asked), heights.row_at(top + plain[asked] / 2.0)),
                (top, asked)
            );
        }
        assert_eq!([-5.0, 1e12].map(|distance| heights.row_at(distance)), [0, 899]);
    }
}
