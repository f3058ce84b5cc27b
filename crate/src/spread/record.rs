//! Watches a process, in memory that does not grow with the number of events.

use super::state::{MAX_STATES, State};
use crate::country::Country;
use crate::measure::stats::add_at;
use crate::network::{BySlot, Slot};
use serde::{Deserialize, Serialize};

/// A process is observed at time 0 and at this many equal steps up to the horizon.
pub const FRAMES: usize = 100;
/// Distances fall in bands that each span a factor of √2, from 2^−20 on.
const NEAREST_BAND: i32 = -40;

/// One run of a process.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outbreak {
    pub repeat: u32,
    /// At each frame, the active people in the whole country and in Cities 1 to 3.
    pub active: Vec<[u32; 4]>,
    /// At each frame, the people in each state.
    pub in_state: Vec<[u32; MAX_STATES]>,
    /// At each frame, the people who have ever left the first state.
    pub reached: Vec<u32>,
    /// For each band of distance from the origin, the people reached and the sum of their first times.
    pub arrivals: Vec<u64>,
    pub arrival_times: Vec<f64>,
}

pub fn distance_of_band(band: usize) -> f64 {
    libm::exp2((band as f64 + f64::from(NEAREST_BAND) + 0.5) / 2.0)
}

/// Everyone's state at each frame, in as few bits a person as fit a byte evenly.
#[derive(Default)]
pub struct Snapshots {
    bits: usize,
    frames: Vec<Vec<u8>>,
}

impl Snapshots {
    #[cfg(any(test, feature = "wasm"))]
    pub fn state(&self, frame: usize, person: Slot) -> u8 {
        let at = usize::from(person) * self.bits;
        (self.frames[frame.min(FRAMES)][at / 8] >> (at % 8)) & ((1 << self.bits) - 1)
    }

    fn add(&mut self, states: &[u8], highest: u8) {
        self.bits = if highest < 4 { 2 } else { 4 };
        let pack = |few: &[u8]| few.iter().rev().fold(0, |byte, &state| (byte << self.bits) | state);
        self.frames.push(states.chunks(8 / self.bits).map(pack).collect());
    }
}

/// A state goes by its place in the process's list. The immunised take the number after the last.
pub struct Recorder<'a> {
    country: &'a Country,
    origin: Slot,
    horizon: f64,
    immunised: u8,
    /// A bit for each state.
    active_states: u16,
    states: BySlot<u8>,
    in_state: [u32; MAX_STATES],
    snapshots: Option<&'a mut Snapshots>,
    is_reached: BySlot<bool>,
    active: [u32; 4],
    reached: u32,
    next_frame_at: f64,
    outbreak: Outbreak,
}

impl<'a> Recorder<'a> {
    pub fn new(
        country: &'a Country,
        declared: &[State],
        origin: Slot,
        horizon: f64,
        snapshots: Option<&'a mut Snapshots>,
    ) -> Self {
        assert!((2..=MAX_STATES).contains(&declared.len()), "a process has from 2 to {MAX_STATES} states");
        let people = country.network.people() as usize;
        let (states, is_reached) = (vec![0; people].into(), vec![false; people].into());
        Self {
            country,
            origin,
            horizon,
            immunised: declared.len() as u8,
            active_states: declared.iter().rev().fold(0, |bits, state| (bits << 1) | u16::from(state.is_active)),
            states,
            in_state: std::array::from_fn(|state| if state == 0 { people as u32 } else { 0 }),
            snapshots,
            is_reached,
            active: [0; 4],
            reached: 0,
            next_frame_at: 0.0,
            outbreak: Outbreak::default(),
        }
    }

    #[inline]
    pub fn state(&self, person: Slot) -> u8 {
        self.states[person]
    }

    pub fn active(&self) -> u32 {
        self.active[0]
    }

    /// Only at the start, and only someone in the first state.
    pub fn immunise(&mut self, person: Slot) {
        self.states[person] = self.immunised;
        self.in_state[0] -= 1;
    }

    /// Changes must come in order of time, and none is to someone who is immunised.
    #[inline]
    pub fn set(&mut self, time: f64, person: Slot, state: u8) {
        while self.next_frame_at < time {
            self.take_frame();
        }
        let before = std::mem::replace(&mut self.states[person], state);
        debug_assert!(before.max(state) < self.immunised, "a process may change only its own states");
        self.in_state[usize::from(before)] -= 1;
        self.in_state[usize::from(state)] += 1;
        let is_active = |state: u8| i32::from((self.active_states >> state) & 1);
        let change = is_active(state) - is_active(before);
        self.active[0] = self.active[0].wrapping_add_signed(change);
        if let city @ 1..=3 = self.country.city(person) as usize {
            self.active[city] = self.active[city].wrapping_add_signed(change);
        }
        if state != 0 && !std::mem::replace(&mut self.is_reached[person], true) {
            self.note_arrival(time, person);
        }
    }

    fn note_arrival(&mut self, time: f64, person: Slot) {
        self.reached += 1;
        let distance = self.country.network.distance(self.origin, person);
        if time > 0.0 && distance > 0.0 {
            let band = (libm::ilogb(distance * distance).clamp(NEAREST_BAND, 200) - NEAREST_BAND) as usize;
            let Outbreak { arrivals, arrival_times, .. } = &mut self.outbreak;
            add_at(arrivals, band, 1);
            arrival_times.resize(arrivals.len(), 0.0);
            arrival_times[band] += time;
        }
    }

    fn take_frame(&mut self) {
        self.outbreak.active.push(self.active);
        self.outbreak.in_state.push(self.in_state);
        self.outbreak.reached.push(self.reached);
        if let Some(snapshots) = &mut self.snapshots {
            snapshots.add(&self.states.raw, self.immunised);
        }
        let taken = self.outbreak.active.len();
        self.next_frame_at = if taken > FRAMES { f64::INFINITY } else { self.horizon * (taken as f64 / FRAMES as f64) };
    }

    pub fn finish(mut self, repeat: u32) -> Outbreak {
        while self.next_frame_at.is_finite() {
            self.take_frame();
        }
        Outbreak { repeat, ..self.outbreak }
    }
}
