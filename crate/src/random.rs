//! Seeds, and the independent random streams that derive from them.

use rand::distr::{Distribution, Uniform};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

/// A whole number in its shortest spelling, or any other text.
#[derive(Clone, Debug, PartialEq)]
pub struct Seed(String);

impl Seed {
    pub fn number(number: u64) -> Self {
        Self(number.to_string())
    }

    pub fn from_text(text: &str) -> Self {
        text.parse().map_or_else(|_| Self(text.into()), Self::number)
    }

    /// The `index`-th of a family of seeds whose first member is this one.
    pub fn sibling(&self, index: u64) -> Self {
        if index == 0 { self.clone() } else { Self::number(mix(hash_text(&self.0) ^ mix(index))) }
    }

    /// The stream for one purpose. Streams never share state, so no step disturbs another.
    /// The purpose is hashed into the stream: once released, it must never be reworded.
    pub fn stream(&self, purpose: &str, index: u64) -> Stream {
        Stream(Pcg32::seed_from_u64(self.counter(purpose).branch(index).0))
    }

    /// Like a stream, for numbers that are wanted in no fixed order.
    pub fn counter(&self, purpose: &str) -> Counter {
        Counter(mix(hash_text(&self.0) ^ hash_text(purpose).rotate_left(32)))
    }
}

impl From<Seed> for String {
    fn from(seed: Seed) -> Self {
        seed.0
    }
}

const GOLDEN_GAMMA: u64 = 0x9e37_79b9_7f4a_7c15;

/// A counter-based generator: SplitMix64, whose `nth` word needs none of those before it.
#[derive(Clone, Copy)]
pub struct Counter(u64);

impl Counter {
    /// An independent generator for each index.
    #[inline(always)]
    pub fn branch(self, index: u64) -> Self {
        Self(mix(self.0 ^ index))
    }

    #[inline(always)]
    pub fn word(self, nth: u64) -> u64 {
        mix(self.0.wrapping_add(nth.wrapping_mul(GOLDEN_GAMMA)))
    }
}

/// SplitMix64's output step: a bijection in which every input bit affects every output bit.
#[inline(always)]
pub fn mix(word: u64) -> u64 {
    let word = word.wrapping_add(GOLDEN_GAMMA);
    let word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ (word >> 31)
}

pub fn hash_text(text: &str) -> u64 {
    text.bytes().fold(0, |hash, byte| mix(hash ^ u64::from(byte)))
}

/// Random draws that are the same on every platform.
#[derive(Clone)]
pub struct Stream(Pcg32);

impl Stream {
    /// Uniform in [0, 1).
    #[inline]
    pub fn unit(&mut self) -> f64 {
        self.0.random()
    }

    /// Uniform in `0..bound`, and 0 when that is empty.
    #[inline]
    pub fn below(&mut self, bound: u32) -> u32 {
        // Not `random_range`: its results change when any crate in a build turns on rand's `unbiased`.
        Uniform::new(0, bound).map_or(0, |range| range.sample(&mut self.0))
    }

    /// A uniform member of a list that is not empty.
    #[inline]
    pub fn pick<T: Copy>(&mut self, list: &[T]) -> T {
        list[self.below(list.len() as u32) as usize]
    }

    /// The wait for the next event of a Poisson process.
    #[inline]
    pub fn wait(&mut self, rate: f64) -> f64 {
        -libm::log(1.0 - self.unit()) / rate
    }

    pub fn angle(&mut self) -> f64 {
        self.unit() * std::f64::consts::TAU
    }

    /// One step of a Fisher–Yates shuffle: fills `list[place]` from the places not yet drawn.
    pub fn draw_into<T: Copy>(&mut self, list: &mut [T], place: usize) -> T {
        list.swap(place, place + self.below((list.len() - place) as u32) as usize);
        list[place]
    }
}
