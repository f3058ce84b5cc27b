//! Holds the latest country for one thread or worker.

use crate::Error;
use crate::country::{Builder, Progress};
use crate::network::Layout;
use crate::route::Post;
use crate::scenario::Scenario;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Workshop {
    builder: Builder,
    post: Option<(String, Arc<Post>)>,
}

impl Workshop {
    pub fn with_imported(imported: Option<Arc<Layout>>) -> Self {
        Self { builder: Builder::with_imported(imported), post: None }
    }

    pub fn imported(&self) -> Option<Arc<Layout>> {
        self.builder.imported()
    }

    /// The scenario's country, ready for routing.
    pub fn open(&mut self, scenario: &Scenario, progress: Progress) -> Result<Arc<Post>, Error> {
        let key = scenario.network_key();
        let post = match self.post.take().filter(|(held, _)| *held == key) {
            Some((_, post)) => post,
            None => Arc::new(Post::new(self.builder.build(scenario, progress)?)),
        };
        self.post = Some((key, post.clone()));
        Ok(post)
    }
}
