//! Exact nearest neighbours, by separation and then by lower id.
//!
//! People who are next to each other on a space-filling curve show how far one need look at most.
//! A k-d tree then lists everyone within that reach, and the rule alone ranks them, so neither the
//! tree's rounding nor its order of visits can change a result.

use crate::network::{Point, Space, spatial_order};
use crate::sorting::sort_indices;
use kiddo::{Eytzinger, KdTree, SquaredEuclidean, VecOfArenas};

/// The tree's axes are turned by this sine and cosine, as it cannot split points that line up with one.
const TURN: (f64, f64) = (0.479_425_538_604_203, 0.877_582_561_890_372_8);

/// A person who was found: their separation from the query, and their id.
pub type Found = (f64, u32);

type TreeOf<const AXES: usize> = KdTree<f64, u32, Eytzinger, VecOfArenas<f64, u32, AXES, 32>, AXES, 32>;

enum Tree {
    Flat(TreeOf<2>),
    Round(TreeOf<3>),
}

/// An index over points. Points at the same spot share one *site*, so piles cost nothing extra.
pub struct Nearest {
    pub space: Space,
    tree: Tree,
    origin: Point,
    /// Along the curve.
    pub sites: Vec<Point>,
    site_starts: Vec<u32>,
    /// Indices of the points, site by site.
    order: Vec<u32>,
}

impl Nearest {
    /// `id_of` says whose each point is.
    pub fn new(space: Space, points: Vec<Point>, id_of: &dyn Fn(u32) -> u32) -> Self {
        let mut order = spatial_order(&points);
        let (mut sites, mut site_starts) = (Vec::with_capacity(points.len()), Vec::with_capacity(points.len() + 1));
        site_starts.push(0);
        for pile in order.chunk_by_mut(|&a, &b| points[a as usize] == points[b as usize]) {
            if pile.len() > 1 {
                sort_indices(pile, &|a, b| (id_of(a), a).cmp(&(id_of(b), b)));
            }
            site_starts.push(site_starts[sites.len()] + pile.len() as u32);
            sites.push(points[pile[0] as usize]);
        }
        // Coordinates lose precision with their distance from here, and the middle of the curve is in the crowd.
        let (origin, built) = (sites[sites.len() / 2], "a tree can be built from any finite points");
        let tree = if space == Space::Sphere {
            let vectors: Vec<_> = sites.iter().map(|&site| on_sphere(site)).collect();
            Tree::Round(TreeOf::new_from_slice(&vectors).expect(built))
        } else {
            let mut turned_sites = points;
            turned_sites.clear();
            turned_sites.extend(sites.iter().map(|&site| turned(site, origin)));
            Tree::Flat(TreeOf::new_from_slice(&turned_sites).expect(built))
        };
        Self { space, tree, origin, sites, site_starts, order }
    }

    /// In order of their owners' ids.
    #[inline]
    pub fn points_on(&self, site: usize) -> &[u32] {
        &self.order[self.site_starts[site] as usize..self.site_starts[site + 1] as usize]
    }

    /// Leaves in `found` the `count` people nearest to a site. `admit` gives a point's owner, or
    /// `None` to pass it over. `count` is at least 1. Expected O(count · log N).
    pub fn find(&self, site: usize, count: usize, admit: &dyn Fn(u32) -> Option<u32>, found: &mut Vec<Found>) {
        let at = self.sites[site];
        let offer = |other: usize, found: &mut Vec<Found>| {
            let separation = self.space.separation(at, self.sites[other]);
            // Asking who lives there is the costly part.
            if found.get(count - 1).is_some_and(|last| last.0 < separation) {
                return;
            }
            for id in self.points_on(other).iter().filter_map(|&point| admit(point)) {
                if !keep_best(found, count, (separation, id)) {
                    break;
                }
            }
        };
        found.clear();
        offer(site, found);
        for along in 1..self.sites.len() {
            if along > count && found.len() == count {
                break;
            }
            [site.wrapping_sub(along), site + along]
                .into_iter()
                .filter(|&other| other < self.sites.len())
                .for_each(|other| offer(other, found));
        }
        let Some(&(last, _)) = found.last() else { return };
        let mut rivals = Vec::with_capacity(4 * count);
        self.sites_within(at, last.sqrt(), &mut rivals);
        found.clear();
        rivals.into_iter().for_each(|other| offer(other as usize, found));
    }

    /// Adds every site within `reach`, and perhaps some that are a rounding error beyond it.
    pub fn sites_within(&self, at: Point, reach: f64, sites: &mut Vec<u32>) {
        let magnitude = match self.space {
            Space::Plane => (at[0] - self.origin[0]).abs() + (at[1] - self.origin[1]).abs(),
            Space::Torus { side } => 4.0 * side,
            Space::Sphere => 10.0,
        };
        let reach = reach * (1.0 + 1e-12) + magnitude * 1e-14;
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
        let Space::Torus { side } = self.space else { return search(at) };
        let images =
            |x: f64| [x - side, x, x + side].into_iter().filter(move |image| (-reach..=side + reach).contains(image));
        images(at[0]).for_each(|x| images(at[1]).for_each(|y| search([x, y])));
        if 2.0 * reach >= side {
            sites.sort_unstable();
            sites.dedup();
        }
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
