//! A Bloom filter, with one hash function, of the queries whose holder is the target or knows them.
//!
//! Nearly all holders do neither, and the filter says so without a look at the target's contacts.

use super::rule::Query;
use super::visits::hash;
use crate::network::Network;

const BITS: u32 = 16;

pub struct TargetFilter([u32; 1 << (BITS - 5)]);

impl TargetFilter {
    pub const EMPTY: Self = Self([0; _]);

    /// Makes it the filter for these letters' targets.
    pub fn refill(&mut self, network: &Network, letters: &[Query]) {
        self.0.fill(0);
        for &[_, target] in letters.chunk_by(|a, b| a[1] == b[1]).map(|group| &group[0]) {
            for &holder in network.contacts(target).iter().chain([&target]) {
                let bit = hash([holder, target]) >> (u32::BITS - BITS);
                self.0[bit as usize / 32] |= 1 << (bit % 32);
            }
        }
    }

    #[inline(always)]
    pub fn may_contain(&self, query: Query) -> bool {
        let bit = hash(query) >> (u32::BITS - BITS);
        (self.0[bit as usize / 32] >> (bit % 32)) & 1 == 1
    }
}
