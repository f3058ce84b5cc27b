//! Clustering by degree for each of `STEPS_OF_Q`, given a tree with the last of them.

use super::{Measure, Slice, World};
use crate::Error;
use crate::measure::{ByDegree, clustering_by_q};
use crate::settings::{Settings, Stage};

pub struct ClusteringByQ;

impl Measure for ClusteringByQ {
    type Output = Vec<ByDegree>;

    const STAGES: &[Stage] = &[Stage::Network];

    fn run(world: &World, _: &Settings, _: Slice) -> Result<Self::Output, Error> {
        Ok(clustering_by_q(&world.country()?.network))
    }
}
