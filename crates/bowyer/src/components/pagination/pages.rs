//! Which page numbers are shown.

/// The first, the last and those around the current one, with `None` for a gap. There are as many
/// on every page, so the buttons at the ends stay under the pointer.
pub(super) fn shown(current: usize, count: usize, siblings: usize) -> Vec<Option<usize>> {
    // The ends, two gaps, the current page and its siblings.
    let room = siblings.min(50) * 2 + 5;
    if count <= room {
        return (1..=count).map(Some).collect();
    }
    let inner = room - 2;
    let start = current.saturating_sub(inner / 2).clamp(2, count - inner);
    let mut pages =
        Vec::from_iter([1].into_iter().chain(start..start + inner).chain([count]).map(Some));
    if start > 2 {
        pages[1] = None;
    }
    if start + inner < count {
        pages[inner] = None;
    }
    pages
}

#[cfg(test)]
mod tests {
    use super::shown;

    #[test]
    fn the_row_keeps_its_length_and_a_gap_hides_at_least_two_pages() {
        for (count, siblings) in
            (1..30).flat_map(|count| (0..3).map(move |siblings| (count, siblings)))
        {
            for current in 1..=count {
                let pages = shown(current, count, siblings);
                assert_eq!(pages.len(), count.min(2 * siblings + 5));
                let mut near =
                    current.saturating_sub(siblings).max(1)..=count.min(current + siblings);
                assert!(near.all(|page| pages.contains(&Some(page))), "{pages:?}");
                for run in pages.windows(3) {
                    match *run {
                        [Some(before), None, Some(after)] => {
                            assert!(after - before > 2, "{pages:?}");
                        }
                        [Some(before), Some(next), _] => assert_eq!(before + 1, next),
                        _ => {}
                    }
                }
            }
        }
        assert_eq!(shown(usize::MAX, usize::MAX, 0).len(), 5);
    }
}
