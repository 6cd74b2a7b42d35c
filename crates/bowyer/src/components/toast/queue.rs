//! Which toasts are shown, and for how much longer.

use super::Toast;

/// Names a toast, to dismiss it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ToastId(pub(super) u32);

#[derive(Clone, PartialEq)]
pub(super) struct Entry {
    pub(super) id: ToastId,
    pub(super) toast: Toast,
    /// False while it animates out.
    pub(super) open: bool,
    left_ms: Option<u32>,
}

#[derive(Default)]
pub(super) struct Queue {
    entries: Vec<Entry>,
    count: u32,
    pub(super) limit: usize,
}

impl Queue {
    pub(super) fn push(&mut self, toast: Toast) -> ToastId {
        self.count = self.count.wrapping_add(1);
        self.entries.push(Entry {
            id: ToastId(self.count),
            left_ms: toast.lifetime(),
            toast,
            open: true,
        });
        ToastId(self.count)
    }

    /// Gives a toast other content and its time afresh. One that has gone comes back as a new one.
    pub(super) fn replace(&mut self, id: ToastId, toast: Toast) {
        match self.entries.iter_mut().find(|entry| entry.id == id && entry.open) {
            Some(entry) => (entry.left_ms, entry.toast) = (toast.lifetime(), toast),
            None => _ = self.push(toast),
        }
    }

    /// The oldest few. The rest wait, and their time does not run.
    pub(super) fn shown(&self) -> &[Entry] {
        &self.entries[..self.entries.len().min(self.limit.max(1))]
    }

    pub(super) fn dismiss(&mut self, id: ToastId) {
        match self.shown().iter().position(|entry| entry.id == id) {
            Some(index) => self.entries[index].open = false,
            None => self.remove(id),
        }
    }

    pub(super) fn remove(&mut self, id: ToastId) {
        self.entries.retain(|entry| entry.id != id);
    }

    /// Lets time pass, and says whether that ended any.
    pub(super) fn tick(&mut self, elapsed_ms: u32) -> bool {
        let (shown, mut any_ended) = (self.shown().len(), false);
        for entry in self.entries[..shown].iter_mut().filter(|entry| entry.open) {
            entry.left_ms = entry.left_ms.map(|left| left.saturating_sub(elapsed_ms));
            entry.open = entry.left_ms != Some(0);
            any_ended |= !entry.open;
        }
        any_ended
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn toasts_past_the_limit_wait_with_their_time_whole() {
        let mut queue = Queue { limit: 2, ..Queue::default() };
        let [first, _, third, fourth] =
            [Some(100), None, Some(100), None].map(|ms| queue.push(Toast::new("").duration_ms(ms)));
        assert!(!queue.tick(99) && queue.tick(1) && !queue.tick(9000));
        queue.dismiss(fourth);
        queue.remove(first);
        assert!(!queue.tick(99) && queue.tick(1));
        queue.remove(third);
        assert_eq!(
            Vec::from_iter(queue.shown().iter().map(|entry| (entry.id.0, entry.open))),
            [(2, true)]
        );
    }
}
