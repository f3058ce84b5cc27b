//! Watches a process, in memory that does not grow with the number of events.

use crate::country::Country;
use crate::measure::stats::add_at;
use crate::network::{BySlot, Slot};
use serde::{Deserialize, Serialize};

/// A process is observed at time 0 and at this many equal steps up to the horizon.
pub const FRAMES: usize = 100;
/// Distances fall in bands that each span a factor of √2, from 2^−20 on.
const NEAREST_BAND: i32 = -40;

/// What a person is at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum State {
    /// Susceptible, unaware of the rumour, or of the old opinion.
    Untouched,
    /// Ill, spreading the rumour, or of the new opinion.
    Active,
    /// Recovered for good, or tired of the rumour.
    Spent,
    Immunised,
}

/// One run of a process.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outbreak {
    pub repeat: u32,
    /// At each frame, the active people in the whole country and in Cities 1 to 3.
    pub active: Vec<[u32; 4]>,
    /// At each frame, the people who have ever been active.
    pub reached: Vec<u32>,
    /// For each band of distance from the origin, the people reached and the sum of their first times.
    pub arrivals: Vec<u64>,
    pub arrival_times: Vec<f64>,
}

pub fn distance_of_band(band: usize) -> f64 {
    libm::exp2((band as f64 + f64::from(NEAREST_BAND) + 0.5) / 2.0)
}

/// Everyone's state at each frame, in two bits a person.
#[derive(Default)]
pub struct Snapshots(Vec<Vec<u8>>);

impl Snapshots {
    #[cfg(any(test, feature = "wasm"))]
    pub fn state(&self, frame: usize, person: Slot) -> State {
        let packed = self.0[frame.min(FRAMES)][usize::from(person) / 4] >> (person.0 % 4 * 2);
        [State::Untouched, State::Active, State::Spent, State::Immunised][usize::from(packed & 3)]
    }
}

pub struct Recorder<'a> {
    country: &'a Country,
    origin: Slot,
    horizon: f64,
    states: BySlot<State>,
    snapshots: Option<&'a mut Snapshots>,
    ever_active: BySlot<bool>,
    active: [u32; 4],
    reached: u32,
    next_frame_at: f64,
    outbreak: Outbreak,
}

impl<'a> Recorder<'a> {
    pub fn new(country: &'a Country, origin: Slot, horizon: f64, snapshots: Option<&'a mut Snapshots>) -> Self {
        let people = country.network.people() as usize;
        let (states, ever_active) = (vec![State::Untouched; people].into(), vec![false; people].into());
        Self {
            country,
            origin,
            horizon,
            states,
            snapshots,
            ever_active,
            active: [0; 4],
            reached: 0,
            next_frame_at: 0.0,
            outbreak: Outbreak::default(),
        }
    }

    #[inline]
    pub fn state(&self, person: Slot) -> State {
        self.states[person]
    }

    pub fn active(&self) -> u32 {
        self.active[0]
    }

    /// Changes must come in order of time.
    #[inline]
    pub fn set(&mut self, time: f64, person: Slot, state: State) {
        while self.next_frame_at < time {
            self.take_frame();
        }
        let before = std::mem::replace(&mut self.states[person], state);
        let change = i32::from(state == State::Active) - i32::from(before == State::Active);
        self.active[0] = self.active[0].wrapping_add_signed(change);
        if let city @ 1..=3 = self.country.city(person) as usize {
            self.active[city] = self.active[city].wrapping_add_signed(change);
        }
        if state == State::Active && !std::mem::replace(&mut self.ever_active[person], true) {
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
        self.outbreak.reached.push(self.reached);
        if let Some(snapshots) = &mut self.snapshots {
            let pack = |four: &[State]| four.iter().rev().fold(0, |bits, &state| (bits << 2) | state as u8);
            snapshots.0.push(self.states.raw.chunks(4).map(pack).collect());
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
