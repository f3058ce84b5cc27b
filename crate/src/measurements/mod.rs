//! The measurements: each is one thing that a study can ask of one world.
//!
//! To add one, copy `gyration.rs` and add it to the end of the list below. See CONTRIBUTING.md.

mod measure;
mod registry;
mod world;

pub(crate) use measure::{Measure, Number, Slice};
pub(crate) use registry::Listed;
pub(crate) use world::World;

registry::measurements! {
    letters::{Letters, LettersBack, OneLetter},
    lambda_curve::{LambdaCurve, LambdaCurveBack},
    network_stats::{NetworkStats},
    cities::{PopulatedCells, CityStats},
    clustering::{ClusteringByQ},
    gyration::{Gyration},
    distances::{Distances},
    spread::{Spread},
    replays::{Replays},
}
