//! Which node lent a setter to which, each named by its carrier's slot.

use std::iter;

#[derive(Default)]
pub struct Loans(Vec<Loan>);

struct Loan {
    lender: u32,
    heir: u32,
}

impl Loans {
    pub fn record(&mut self, lender: u32, heir: u32) {
        self.0.push(Loan { lender, heir });
    }

    /// Its heirs now have the setter from its own lender.
    pub fn forget(&mut self, slot: u32) {
        let Some(at) = self.0.iter().position(|loan| loan.heir == slot) else { return };
        let lender = self.0.swap_remove(at).lender;
        self.0.iter_mut().filter(|loan| loan.lender == slot).for_each(|loan| loan.lender = lender);
    }

    /// `slot`, its lender, that one's lender, and so on.
    fn line_of(&self, slot: u32) -> impl Iterator<Item = u32> {
        let lender = |heir: &u32| Some(self.0.iter().find(|loan| loan.heir == *heir)?.lender);
        iter::successors(Some(slot), lender).take(self.0.len() + 1)
    }

    /// When `back` returns in place of `fallback`, the loan that led to that was no swap of a root.
    /// These are all the nodes that have the setter through it.
    pub fn mistaken(&self, fallback: u32, back: u32) -> Vec<u32> {
        let mut first = None;
        for slot in self.line_of(fallback) {
            if self.line_of(back).any(|it| it == slot) {
                let heirs = self.0.iter().map(|loan| loan.heir);
                return heirs.filter(|it| self.line_of(*it).any(|it| Some(it) == first)).collect();
            }
            first = Some(slot);
        }
        Vec::new()
    }
}
