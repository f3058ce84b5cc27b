//! Holds the latest country for one thread or worker.

use super::result_cache::Imported;
use super::task::Task;
use crate::Error;
use crate::america::America;
use crate::country::{Builder, Progress};
use crate::error::Limit;
use crate::measurements::World;
use crate::models::MODEL;
use crate::network::BaseNetwork;
use crate::route::RoutingContext;
use crate::settings::{Feature, Settings, Stage};
use sscn_messages::t;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct CountryCache {
    builder: Builder,
    latest: Option<(Settings, Arc<RoutingContext>)>,
    #[cfg(not(target_arch = "wasm32"))]
    pub cancellation: super::cancellation::Cancellation,
}

impl CountryCache {
    pub fn with_imported(imported: Option<Arc<BaseNetwork>>) -> Self {
        Self { builder: Builder::with_imported(imported), ..Self::default() }
    }

    /// An empty cache on the same imported files, which is cancelled together with this one.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn fork(&self) -> Self {
        Self { cancellation: self.cancellation.clone(), ..Self::with_imported(self.builder.imported()) }
    }

    pub fn imported(&self) -> Option<Imported> {
        let base = self.builder.imported()?;
        Some(Imported { people: base.people(), made_up_places: base.lacks_places })
    }

    pub fn world(&mut self, task: &Task, progress: Progress) -> Result<World, Error> {
        if let Some(towns) = America::of(&task.settings)? {
            Ok(World::Towns(towns))
        } else if task.measurement.needs_only_homes() {
            // Another country is freed before this one is grown.
            self.latest.take_if(|(held, _)| *held != task.settings);
            self.builder.base_network(&task.settings).map(World::Homes)
        } else {
            self.open(&task.settings, progress).map(World::Stored)
        }
    }

    /// The country of these settings, ready for routing.
    pub fn open(&mut self, settings: &Settings, progress: Progress) -> Result<Arc<RoutingContext>, Error> {
        if !settings.get(&MODEL).has(Feature::StoredTies) {
            return Err(Limit::not_stored(t!("limit-not-stored.export")).into());
        }
        let key = settings.of_stages(&[Stage::Network]);
        // Taken out first, so that another country is freed before this one is built.
        let context = match self.latest.take().filter(|(held, _)| *held == key) {
            Some((_, context)) => context,
            None => Arc::new(RoutingContext::new(Arc::new(self.builder.build(&key, progress)?))),
        };
        self.latest = Some((key, context.clone()));
        Ok(context)
    }
}
