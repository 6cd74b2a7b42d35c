/// A longer pause between letters starts a new search.
const PAUSE_MS: f64 = 750.0;

#[derive(Clone, Debug, Default)]
pub(super) struct Typeahead {
    typed: String,
    last_time: f64,
}

impl Typeahead {
    /// Adds a letter, and says whether it was taken: a space only continues a search.
    pub(super) fn push(&mut self, letter: char, time: f64) -> bool {
        if time - self.last_time > PAUSE_MS {
            self.clear();
        }
        let taken = letter != ' ' || !self.typed.is_empty();
        if taken {
            self.typed.push(letter);
            self.last_time = time;
        }
        taken
    }

    pub(super) fn clear(&mut self) {
        self.typed.clear();
    }

    pub(super) fn typed(&self) -> &str {
        &self.typed
    }

    /// The letter, if only that one was typed, once or more. This steps through its items.
    pub(super) fn single_letter(&self) -> Option<&str> {
        let first = self.typed.chars().next()?;
        self.typed.chars().all(|letter| letter == first).then(|| &self.typed[..first.len_utf8()])
    }
}
