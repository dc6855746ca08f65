//! Records which root each copy of a setter came from, for `root_swaps.rs`.
//!
//! A root is named by its carrier's slot.

use std::iter;

#[derive(Default)]
pub struct RootHistory(Vec<RootSwap>);

struct RootSwap {
    old_root: u32,
    new_root: u32,
}

impl RootHistory {
    pub fn record(&mut self, old_root: u32, new_root: u32) {
        self.0.push(RootSwap { old_root, new_root });
    }

    /// Removes `root`. The roots that followed it now follow the one before it.
    pub fn forget(&mut self, root: u32) {
        let Some(index) = self.0.iter().position(|swap| swap.new_root == root) else { return };
        let before = self.0.swap_remove(index).old_root;
        for swap in self.0.iter_mut().filter(|swap| swap.old_root == root) {
            swap.old_root = before;
        }
    }

    /// `root`, the root that it replaced, the one before that, and so on.
    fn ancestry(&self, root: u32) -> impl Iterator<Item = u32> {
        let before = |root: &u32| Some(self.0.iter().find(|swap| swap.new_root == *root)?.old_root);
        iter::successors(Some(root), before).take(self.0.len() + 1)
    }

    /// When `content` returns in place of `fallback`, what looked like a swapped root was a fallback.
    /// Returns all the nodes that got the setter through that mistake.
    pub fn copied_by_mistake(&self, fallback: u32, content: u32) -> Vec<u32> {
        let mut first_mistake = None;
        for root in self.ancestry(fallback) {
            if self.ancestry(content).any(|shared| shared == root) {
                let is_mistake =
                    |copy: &u32| self.ancestry(*copy).any(|root| Some(root) == first_mistake);
                return self.0.iter().map(|swap| swap.new_root).filter(is_mistake).collect();
            }
            first_mistake = Some(root);
        }
        Vec::new()
    }
}
