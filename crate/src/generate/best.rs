//! The nearest people so far in one search, by the model's rule: separation, and then the lower id.

#[derive(Clone, Copy)]
pub struct Found {
    separation: f64,
    pub id: u32,
    /// Which point of the index they were found at.
    pub point: u32,
}

pub struct Best {
    /// The nearest first.
    found: Vec<Found>,
    wanted: usize,
    reach: f64,
}

impl Best {
    /// `wanted` is at least 1.
    pub fn of(wanted: usize) -> Self {
        Self { found: Vec::with_capacity(wanted), wanted, reach: f64::INFINITY }
    }

    /// Forgets everyone, and takes nobody beyond this separation from now on.
    #[inline(always)]
    pub fn start_within(&mut self, reach: f64) {
        self.found.clear();
        self.reach = reach;
    }

    /// The greatest separation at which someone could still get in.
    #[inline(always)]
    pub fn reach(&self) -> f64 {
        self.reach
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.found.len() == self.wanted
    }

    pub fn found(&self) -> &[Found] {
        &self.found
    }

    /// Says whether the person got in.
    #[inline(always)]
    pub fn offer(&mut self, separation: f64, id: u32, point: u32) -> bool {
        separation <= self.reach && self.insert(separation, id, point)
    }

    fn insert(&mut self, separation: f64, id: u32, point: u32) -> bool {
        let beats =
            |other: &Found| (separation < other.separation) | ((separation == other.separation) & (id < other.id));
        let newcomer = Found { separation, id, point };
        if !self.is_full() {
            self.found.push(newcomer);
        } else if !beats(&self.found[self.wanted - 1]) {
            return false;
        }
        let mut place = self.found.len() - 1;
        while place > 0 && beats(&self.found[place - 1]) {
            self.found[place] = self.found[place - 1];
            place -= 1;
        }
        self.found[place] = newcomer;
        if self.is_full() {
            self.reach = self.found[self.wanted - 1].separation;
        }
        true
    }
}
