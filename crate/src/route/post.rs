//! A country, with what routing prepares once and every letter shares.

use super::experiment::Sample;
use super::glance::{AddressBook, Glance};
use super::hubs::Hubs;
use super::mixed::{Exact, Mixed};
use crate::country::Country;
use std::sync::{Arc, Mutex, OnceLock};

pub(crate) struct Post {
    pub country: Arc<Country>,
    indexes: OnceLock<(AddressBook, Hubs)>,
    /// The latest sample of pairs in each direction.
    pub(super) samples: [Mutex<Option<Arc<Sample>>>; 2],
}

impl Post {
    pub fn new(country: Arc<Country>) -> Self {
        Self { country, indexes: OnceLock::new(), samples: Default::default() }
    }

    pub(super) fn mixed(&self, lambda: f64) -> Mixed<'_> {
        let network = &self.country.network;
        let (book, hubs) = self.indexes.get_or_init(|| (AddressBook::new(network), Hubs::index(network)));
        Mixed { glance: Glance::at(book, lambda), exact: Exact { network, hubs, lambda } }
    }
}
