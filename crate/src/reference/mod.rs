//! The model's rules, written as plainly as the paper states them. Start here to read the model.
//!
//! | Rule | File | The tuned form |
//! | --- | --- | --- |
//! | Growth with redirection | `growth.rs` | `models/growth` |
//! | Next-door friends | `neighbours.rs` | `spatial/knn_index.rs` |
//! | Relocation | `relocation.rs` | `country/relocation.rs`, `spatial/knn_over_time.rs` |
//! | Cities | `cities.rs` | `country/cities.rs` |
//! | Letters, and the paper's strategy | `routing.rs` | `route/router.rs`, `route/scoring` |
//! | Our further strategies | `strategies.rs` | `route/strategies` |
//!
//! Nothing here is fast, and none of it is in a release. The tests run both forms on the same input, and
//! require the same positions, ties, cities and paths, bit for bit. For that, the two take their random
//! draws from the same streams in the same order. They share nothing else but the distances of `Space`.

pub mod america;
mod cities;
mod country;
mod growth;
mod neighbours;
mod relocation;
mod routing;
pub mod strategies;

pub use cities::Cities;
pub use country::{Country, Person};
pub use growth::{Growth, grow};
pub use neighbours::befriend_neighbours;
pub use relocation::relocate;
pub use routing::{mixed_strategy, send_letter};
