//! Holds the latest country for one thread or worker.

use crate::Error;
use crate::country::{Builder, Progress};
use crate::network::Layout;
use crate::route::RoutingContext;
use crate::scenario::Scenario;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Workshop {
    builder: Builder,
    context: Option<(String, Arc<RoutingContext>)>,
}

impl Workshop {
    pub fn with_imported(imported: Option<Arc<Layout>>) -> Self {
        Self { builder: Builder::with_imported(imported), context: None }
    }

    pub fn imported(&self) -> Option<Arc<Layout>> {
        self.builder.imported()
    }

    /// The scenario's country, ready for routing.
    pub fn open(&mut self, scenario: &Scenario, progress: Progress) -> Result<Arc<RoutingContext>, Error> {
        let key = scenario.network_key();
        let context = match self.context.take().filter(|(held, _)| *held == key) {
            Some((_, context)) => context,
            None => Arc::new(RoutingContext::new(self.builder.build(scenario, progress)?)),
        };
        self.context = Some((key, context.clone()));
        Ok(context)
    }
}
