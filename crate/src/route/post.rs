//! A country, with what routing prepares once and every letter shares.

use super::experiment::Sample;
use super::hubs::Hubs;
use crate::country::Country;
use std::sync::{Arc, Mutex, OnceLock};

pub(crate) struct Post {
    pub country: Arc<Country>,
    hubs: OnceLock<Hubs>,
    /// The latest sample of pairs in each direction.
    pub(super) samples: [Mutex<Option<Arc<Sample>>>; 2],
}

impl Post {
    pub fn new(country: Arc<Country>) -> Self {
        Self { country, hubs: OnceLock::new(), samples: Default::default() }
    }

    pub(super) fn hubs(&self) -> &Hubs {
        self.hubs.get_or_init(|| Hubs::index(&self.country.network))
    }
}
