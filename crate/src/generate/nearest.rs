//! Exact nearest neighbours, by separation and then by lower id.
//!
//! A k-d tree proposes candidates and the rule alone ranks them. Wherever rounding in the tree
//! could hide a rival, a second search collects everyone who is nearly as close.

use crate::network::{Bounds, Point, Space, spatial_order};
use kiddo::{ImmutableKdTree, SquaredEuclidean};
use std::num::NonZero;

/// The tree's axes are turned by this sine and cosine, as it cannot split points that line up with one.
const TURN: (f64, f64) = (0.479_425_538_604_203, 0.877_582_561_890_372_8);

/// A person who was found: their separation from the query, and their id.
pub type Found = (f64, u32);

enum Tree {
    Flat(ImmutableKdTree<f64, 2>),
    Round(ImmutableKdTree<f64, 3>),
}

/// An index over points. Points at the same spot share one *site*, so piles cost nothing extra.
pub struct Nearest {
    space: Space,
    tree: Tree,
    origin: Point,
    /// More than the tree's rounding error in any distance.
    slack: f64,
    sites: Vec<Point>,
    site_starts: Vec<u32>,
    /// Indices of the points, site by site along a space-filling curve.
    order: Vec<u32>,
}

impl Nearest {
    /// `id_of` says whose each point is.
    pub fn new(space: Space, points: &[Point], id_of: impl Fn(u32) -> u32) -> Self {
        let mut order = spatial_order(points);
        let (mut sites, mut site_starts) = (Vec::with_capacity(points.len()), Vec::with_capacity(points.len() + 1));
        site_starts.push(0);
        for pile in order.chunk_by_mut(|&a, &b| points[a as usize] == points[b as usize]) {
            if pile.len() > 1 {
                pile.sort_unstable_by_key(|&point| id_of(point));
            }
            site_starts.push(site_starts[sites.len()] + pile.len() as u32);
            sites.push(points[pile[0] as usize]);
        }
        let bounds = Bounds::of(sites.iter().copied());
        let (origin, built) = (bounds.low, "a tree can be built from any finite points");
        let (tree, extent) = match space {
            Space::Sphere => {
                let tree = ImmutableKdTree::new_from_source(
                    &sites,
                    |site, axis| on_sphere(*site)[axis],
                    |index, _| index as u32,
                );
                (Tree::Round(tree.expect(built)), 10.0)
            }
            _ => {
                let tree = ImmutableKdTree::new_from_source(
                    &sites,
                    |site, axis| turned(*site, origin)[axis],
                    |index, _| index as u32,
                );
                (Tree::Flat(tree.expect(built)), space.periods()[0].unwrap_or(bounds.side()))
            }
        };
        Self { space, tree, origin, slack: extent * 1e-14, sites, site_starts, order }
    }

    /// Each site with the points on it. Queries made in this order find the tree in cache.
    pub fn sites(&self) -> impl Iterator<Item = (Point, &[u32])> {
        (0..self.sites.len()).map(|site| (self.sites[site], self.points_on(site)))
    }

    pub fn into_order(self) -> Vec<u32> {
        self.order
    }

    fn points_on(&self, site: usize) -> &[u32] {
        &self.order[self.site_starts[site] as usize..self.site_starts[site + 1] as usize]
    }

    /// Leaves in `found` the `count` people nearest to `at`. `admit` gives a point's owner, or `None` to pass it over.
    pub fn find(&self, at: Point, count: usize, admit: impl Fn(u32) -> Option<u32>, found: &mut Vec<Found>) {
        let offer = |site: u32, found: &mut Vec<Found>| {
            let separation = self.space.separation(at, self.sites[site as usize]);
            for id in self.points_on(site as usize).iter().filter_map(|&point| admit(point)) {
                if !keep_best(found, count, (separation, id)) {
                    break;
                }
            }
        };
        // One more for the asker, and one to show that there is no tie for last place.
        let mut wanted = count + 2;
        let searched = loop {
            found.clear();
            let searched = self.nearest_sites(at, wanted, |site| offer(site, found));
            if wanted >= self.sites.len() {
                return;
            }
            if found.len() == count {
                break searched;
            }
            wanted *= 2;
        };
        let Some(&(last, _)) = found.last() else { return };
        let reach = last.sqrt() * (1.0 + 1e-12) + self.slack;
        let wraps = matches!(self.space, Space::Torus { side } if at.iter().any(|&x| x < reach || x + reach > side));
        if wraps || searched <= reach * reach {
            found.clear();
            self.sites_within(at, reach).into_iter().for_each(|site| offer(site, found));
        }
    }

    /// Visits the nearest sites, ignoring any wrap, and returns the squared distance of the last.
    fn nearest_sites(&self, at: Point, wanted: usize, mut visit: impl FnMut(u32)) -> f64 {
        let wanted = NonZero::new(wanted).unwrap_or(NonZero::<usize>::MIN);
        let hits = match &self.tree {
            Tree::Flat(tree) => {
                tree.query(&turned(at, self.origin)).nearest_n::<SquaredEuclidean<f64>>(wanted).execute()
            }
            Tree::Round(tree) => tree.query(&on_sphere(at)).nearest_n::<SquaredEuclidean<f64>>(wanted).execute(),
        };
        hits.iter().for_each(|hit| visit(hit.item));
        hits.last().map_or(0.0, |hit| hit.distance)
    }

    fn sites_within(&self, at: Point, reach: f64) -> Vec<u32> {
        let mut sites = Vec::new();
        let mut search = |centre: Point| match &self.tree {
            Tree::Flat(tree) => {
                let centre = turned(centre, self.origin);
                tree.query(&centre)
                    .within::<SquaredEuclidean<f64>>(reach * reach)
                    .unsorted()
                    .visit(|hit| sites.push(hit.item));
            }
            Tree::Round(tree) => {
                let centre = on_sphere(centre);
                tree.query(&centre)
                    .within::<SquaredEuclidean<f64>>(reach * reach)
                    .unsorted()
                    .visit(|hit| sites.push(hit.item));
            }
        };
        let Space::Torus { side } = self.space else {
            search(at);
            return sites;
        };
        let images =
            |x: f64| [x - side, x, x + side].into_iter().filter(move |image| (-reach..=side + reach).contains(image));
        images(at[0]).for_each(|x| images(at[1]).for_each(|y| search([x, y])));
        sites.sort_unstable();
        sites.dedup();
        sites
    }
}

/// Inserts into a sorted list of at most `count`, and says whether the candidate made it in.
#[inline]
fn keep_best(found: &mut Vec<Found>, count: usize, candidate: Found) -> bool {
    let mut place = found.len();
    if place < count {
        found.push(candidate);
    } else if found.last().is_some_and(|last| candidate < *last) {
        place -= 1;
    } else {
        return false;
    }
    while place > 0 && candidate < found[place - 1] {
        found[place] = found[place - 1];
        place -= 1;
    }
    found[place] = candidate;
    true
}

#[inline]
fn turned(point: Point, origin: Point) -> Point {
    let (x, y) = (point[0] - origin[0], point[1] - origin[1]);
    [x * TURN.1 - y * TURN.0, x * TURN.0 + y * TURN.1]
}

fn on_sphere([longitude, latitude]: Point) -> [f64; 3] {
    let (height, radius) = libm::sincos(latitude.to_radians());
    let (sine, cosine) = libm::sincos(longitude.to_radians());
    let [y, z] = turned([radius * sine, height], [0.0; 2]);
    let [x, y] = turned([radius * cosine, y], [0.0; 2]);
    [x, y, z]
}
