//! The k nearest points so far in one search, by squared distance and then by lower index.

use crate::work::count_steps;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub squared_distance: f64,
    pub index: u32,
    /// The searcher's own handle on the point. It plays no part in the order.
    pub handle: u32,
}

pub struct TopK {
    /// The nearest first.
    nearest: Vec<Candidate>,
    k: usize,
    bound: f64,
}

impl TopK {
    pub fn new(k: usize) -> Self {
        debug_assert!(k >= 1);
        Self { nearest: Vec::with_capacity(k), k, bound: f64::INFINITY }
    }

    /// Starts a new search, which takes no point beyond this squared distance.
    #[inline(always)]
    pub fn reset(&mut self, bound: f64) {
        self.nearest.clear();
        self.bound = bound;
    }

    /// The greatest squared distance at which a point could still get in.
    #[inline(always)]
    pub fn bound(&self) -> f64 {
        self.bound
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.nearest.len() == self.k
    }

    pub fn nearest(&self) -> &[Candidate] {
        &self.nearest
    }

    /// Says whether the point got in.
    #[inline(always)]
    pub fn offer(&mut self, squared_distance: f64, index: u32, handle: u32) -> bool {
        count_steps(1);
        squared_distance <= self.bound && self.insert(squared_distance, index, handle)
    }

    fn insert(&mut self, squared_distance: f64, index: u32, handle: u32) -> bool {
        let beats = |other: &Candidate| {
            (squared_distance < other.squared_distance)
                | ((squared_distance == other.squared_distance) & (index < other.index))
        };
        let candidate = Candidate { squared_distance, index, handle };
        if !self.is_full() {
            self.nearest.push(candidate);
        } else if !beats(&self.nearest[self.k - 1]) {
            return false;
        }
        let mut place = self.nearest.len() - 1;
        while place > 0 && beats(&self.nearest[place - 1]) {
            self.nearest[place] = self.nearest[place - 1];
            place -= 1;
        }
        self.nearest[place] = candidate;
        if self.is_full() {
            self.bound = self.nearest[self.k - 1].squared_distance;
        }
        true
    }
}
