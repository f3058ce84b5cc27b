//! Exact nearest neighbours in any space, one query at a time, on kiddo's k-d tree.
//!
//! A point's neighbours in Morton order give a first bound on how far to look. The tree then lists all
//! points within that bound and `TopK` ranks them, so neither the tree's rounding nor its order of
//! visits can change a result.

use super::top_k::TopK;
use super::{ByRank, KnnGraph, MortonOrder, Point, Space};
use crate::index::invert_permutation;
use crate::sorting::{sort_indices, sort_numbers};
use crate::work::count_steps;
use kiddo::{Eytzinger, SquaredEuclidean, VecOfArenas};

/// The tree's axes are rotated by this sine and cosine, as it cannot split points that line up with one.
const ROTATION: (f64, f64) = (0.479_425_538_604_203, 0.877_582_561_890_372_8);

/// One of the positions that were given. A point that moves has two, with the same index.
#[derive(Clone, Copy)]
pub struct Entry {
    /// Its place in the list of positions.
    pub number: u32,
    pub index: u32,
}

type TreeOf<const AXES: usize> = kiddo::KdTree<f64, u32, Eytzinger, VecOfArenas<f64, u32, AXES, 32>, AXES, 32>;

enum Tree {
    Flat(TreeOf<2>),
    /// Of vectors to the unit sphere.
    Spherical(TreeOf<3>),
}

/// Entries on one spot share one *site*, so any number of them cost no more than one.
pub struct KdTree {
    space: Space,
    tree: Tree,
    origin: Point,
    /// In Morton order.
    sites: Vec<Point>,
    site_starts: Vec<u32>,
    /// Site by site.
    entries: Vec<Entry>,
}

impl KdTree {
    /// `index_of` says which point each position belongs to.
    pub fn new(space: Space, positions: Vec<Point>, index_of: &dyn Fn(u32) -> u32) -> Self {
        let MortonOrder { indices, points, .. } = MortonOrder::of(&positions);
        let (mut numbers, mut sites) = (indices.raw, points.raw);
        let (mut site_starts, mut start) = (Vec::with_capacity(positions.len() + 1), 0);
        for same_spot in sites.chunk_by(|a, b| a == b) {
            let end = start + same_spot.len();
            if same_spot.len() > 1 {
                sort_indices(&mut numbers[start..end], &|a, b| (index_of(a), a).cmp(&(index_of(b), b)));
            }
            site_starts.push(start as u32);
            start = end;
        }
        site_starts.push(start as u32);
        sites.dedup();
        let entries = numbers.into_iter().map(|number| Entry { number, index: index_of(number) }).collect();
        // Coordinates lose precision with their distance from the origin, and the median site is among the many.
        let (origin, built) = (sites[sites.len() / 2], "a tree can be built from any finite points");
        let tree = if space == Space::Sphere {
            let vectors: Vec<_> = sites.iter().map(|&site| unit_vector(site)).collect();
            Tree::Spherical(TreeOf::new_from_slice(&vectors).expect(built))
        } else {
            let mut rotated_sites = positions;
            rotated_sites.clear();
            rotated_sites.extend(sites.iter().map(|&site| rotated(site, origin)));
            Tree::Flat(TreeOf::new_from_slice(&rotated_sites).expect(built))
        };
        Self { space, tree, origin, sites, site_starts, entries }
    }

    pub fn site_count(&self) -> usize {
        self.sites.len()
    }

    /// In order of index.
    #[inline(always)]
    pub fn entries_at(&self, site: usize) -> &[Entry] {
        &self.entries[self.site_starts[site] as usize..self.site_starts[site + 1] as usize]
    }

    /// The kNN graph of the first `count` positions. `progress` is told the share done.
    pub fn knn_graph(&self, count: u32, k: usize, progress: &dyn Fn(f64)) -> KnnGraph {
        let mut indices = ByRank::with_capacity(count as usize);
        let (mut neighbours, mut top) = (Vec::with_capacity(count as usize * k), TopK::new(k));
        for site in 0..self.sites.len() {
            if site % 65_536 == 0 {
                progress(site as f64 / self.sites.len() as f64);
            }
            for entry in self.entries_at(site).iter().filter(|entry| entry.number < count) {
                self.search(site, &|other| other != entry.number && other < count, &mut top);
                indices.push(entry.index);
                neighbours.extend(top.nearest().iter().map(|found| found.index));
            }
        }
        let ranks = invert_permutation(&indices.raw);
        neighbours.iter_mut().for_each(|neighbour| *neighbour = ranks[*neighbour as usize]);
        KnnGraph::new(k, indices, bytemuck::cast_vec(neighbours))
    }

    /// Leaves in `top` the entries nearest to a site, of those whose number `admit` accepts. Expected O(k log N).
    pub fn search(&self, site: usize, admit: &dyn Fn(u32) -> bool, top: &mut TopK) {
        let centre = self.sites[site];
        top.reset(f64::INFINITY);
        self.offer_site(centre, site, admit, top);
        for along in 1..self.sites.len() {
            if top.is_full() && along > top.nearest().len() {
                break;
            }
            for other in [site.wrapping_sub(along), site + along] {
                if other < self.sites.len() {
                    self.offer_site(centre, other, admit, top);
                }
            }
        }
        if top.is_full() {
            let mut within = Vec::with_capacity(4 * top.nearest().len());
            self.sites_within(centre, top.bound().sqrt(), &mut within);
            top.reset(top.bound());
            within.into_iter().for_each(|other| self.offer_site(centre, other as usize, admit, top));
        }
    }

    #[inline(always)]
    fn offer_site(&self, centre: Point, site: usize, admit: &dyn Fn(u32) -> bool, top: &mut TopK) {
        count_steps(1);
        let squared_distance = self.space.squared_distance(centre, self.sites[site]);
        // Reading the site's entries is the costly part.
        if squared_distance > top.bound() {
            return;
        }
        for &Entry { number, index } in self.entries_at(site) {
            count_steps(1);
            if admit(number) && !top.offer(squared_distance, index, number) {
                break;
            }
        }
    }

    /// Adds every site within `radius`, and perhaps some that are a rounding error beyond it.
    fn sites_within(&self, centre: Point, radius: f64, sites: &mut Vec<u32>) {
        let magnitude = match self.space {
            Space::Plane => (centre[0] - self.origin[0]).abs() + (centre[1] - self.origin[1]).abs(),
            Space::Torus { side } => 4.0 * side,
            Space::Sphere => 10.0,
        };
        let radius = radius * (1.0 + 1e-12) + magnitude * 1e-14;
        let mut query = |centre: Point| match &self.tree {
            Tree::Flat(tree) => {
                let centre = rotated(centre, self.origin);
                tree.query(&centre)
                    .within::<SquaredEuclidean<f64>>(radius * radius)
                    .unsorted()
                    .visit(|hit| sites.push(hit.item));
            }
            Tree::Spherical(tree) => {
                let centre = unit_vector(centre);
                tree.query(&centre)
                    .within::<SquaredEuclidean<f64>>(radius * radius)
                    .unsorted()
                    .visit(|hit| sites.push(hit.item));
            }
        };
        let Space::Torus { side } = self.space else { return query(centre) };
        let images =
            |x: f64| [x - side, x, x + side].into_iter().filter(move |image| (-radius..=side + radius).contains(image));
        images(centre[0]).for_each(|x| images(centre[1]).for_each(|y| query([x, y])));
        if 2.0 * radius >= side {
            sort_numbers(sites);
            sites.dedup();
        }
    }
}

#[inline]
fn rotated(point: Point, origin: Point) -> Point {
    let (x, y) = (point[0] - origin[0], point[1] - origin[1]);
    [x * ROTATION.1 - y * ROTATION.0, x * ROTATION.0 + y * ROTATION.1]
}

fn unit_vector([longitude, latitude]: Point) -> [f64; 3] {
    let (height, radius) = libm::sincos(latitude.to_radians());
    let (sine, cosine) = libm::sincos(longitude.to_radians());
    let [y, z] = rotated([radius * sine, height], [0.0; 2]);
    let [x, y] = rotated([radius * cosine, y], [0.0; 2]);
    [x, y, z]
}
