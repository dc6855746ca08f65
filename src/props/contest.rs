//! Notices when the app and a container keep undoing each other's writes, which would freeze the page.
//!
//! A container *corrects* a prop when no user has asked for that, as when it replaces a key that no panel has. An
//! `Effect` of the app, or a second container with the same signal, may write the old value back at once.

/// An app may adjust a corrected value, but not this many times in a row.
const MAX_ROUNDS: u8 = 8;

#[derive(Default)]
pub struct Contest {
    /// How many corrections in a row the app has overruled.
    rounds: u8,
    corrections: u32,
    /// Whether a write by the app would be its answer to the last correction.
    awaits_answer: bool,
}

impl Contest {
    /// Once the app has won, the container makes no more corrections.
    pub fn has_app_won(&self) -> bool {
        self.rounds >= MAX_ROUNDS
    }

    /// If the other side is a container too, that may have given up just before this one would have.
    pub fn is_long(&self) -> bool {
        self.rounds >= MAX_ROUNDS - 2
    }

    /// Returns the number to give to [`stop_waiting`](Self::stop_waiting).
    pub fn note_correction(&mut self) -> u32 {
        self.awaits_answer = true;
        self.corrections = self.corrections.wrapping_add(1);
        self.corrections
    }

    /// Call this when the effects of a correction have had time to run.
    pub fn stop_waiting(&mut self, correction: u32) {
        self.awaits_answer &= correction != self.corrections;
    }

    pub fn note_write_by_app(&mut self) {
        self.rounds = if std::mem::take(&mut self.awaits_answer) {
            self.rounds.saturating_add(1)
        } else if self.is_long() {
            MAX_ROUNDS
        } else {
            0
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_answers_that_come_at_once_make_the_app_win() {
        for is_at_once in [false, true] {
            let mut contest = Contest::default();
            for _ in 0..20 {
                let correction = contest.note_correction();
                contest.stop_waiting(if is_at_once { correction - 1 } else { correction });
                contest.note_write_by_app();
            }
            assert_eq!(contest.has_app_won(), is_at_once);
        }
    }
}
