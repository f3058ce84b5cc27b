//! Exact nearest neighbours, by separation and then by lower id.
//!
//! People who are next to each other on a space-filling curve show how far one need look at most.
//! A k-d tree then lists everyone within that reach, and the rule alone ranks them, so neither the
//! tree's rounding nor its order of visits can change a result.

use super::best::Best;
use crate::network::{Curve, Point, Space};
use crate::sorting::{sort_indices, sort_numbers};
use kiddo::{Eytzinger, KdTree, SquaredEuclidean, VecOfArenas};

/// The tree's axes are turned by this sine and cosine, as it cannot split points that line up with one.
const TURN: (f64, f64) = (0.479_425_538_604_203, 0.877_582_561_890_372_8);

/// One of the points that were given, and whose it is.
#[derive(Clone, Copy)]
pub struct Resident {
    pub point: u32,
    pub id: u32,
}

type TreeOf<const AXES: usize> = KdTree<f64, u32, Eytzinger, VecOfArenas<f64, u32, AXES, 32>, AXES, 32>;

enum Tree {
    Flat(TreeOf<2>),
    Round(TreeOf<3>),
}

/// An index over points. A crowd on one spot shares one *site*, and so costs nothing extra.
pub struct Nearest {
    space: Space,
    tree: Tree,
    origin: Point,
    /// Along the curve.
    pub sites: Vec<Point>,
    site_starts: Vec<u32>,
    /// Site by site.
    residents: Vec<Resident>,
}

impl Nearest {
    /// `id_of` says whose each point is.
    pub fn new(space: Space, points: Vec<Point>, id_of: &dyn Fn(u32) -> u32) -> Self {
        let Curve { indices: mut order, points: mut sites, .. } = Curve::through(&points);
        let (mut site_starts, mut start) = (Vec::with_capacity(points.len() + 1), 0);
        for pile in sites.chunk_by(|a, b| a == b) {
            if pile.len() > 1 {
                sort_indices(&mut order[start..start + pile.len()], &|a, b| (id_of(a), a).cmp(&(id_of(b), b)));
            }
            site_starts.push(start as u32);
            start += pile.len();
        }
        site_starts.push(start as u32);
        sites.dedup();
        let residents = order.into_iter().map(|point| Resident { point, id: id_of(point) }).collect();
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
        Self { space, tree, origin, sites, site_starts, residents }
    }

    /// In order of id.
    #[inline(always)]
    pub fn residents(&self, site: usize) -> &[Resident] {
        &self.residents[self.site_starts[site] as usize..self.site_starts[site + 1] as usize]
    }

    /// Leaves in `best` the people nearest to a site, of the points that `admit` accepts. Expected O(q log N).
    pub fn find(&self, site: usize, admit: &dyn Fn(u32) -> bool, best: &mut Best) {
        let at = self.sites[site];
        best.start_within(f64::INFINITY);
        self.offer(at, site, admit, best);
        for along in 1..self.sites.len() {
            if best.is_full() && along > best.found().len() {
                break;
            }
            for other in [site.wrapping_sub(along), site + along] {
                if other < self.sites.len() {
                    self.offer(at, other, admit, best);
                }
            }
        }
        if best.is_full() {
            let mut rivals = Vec::with_capacity(4 * best.found().len());
            self.sites_within(at, best.reach().sqrt(), &mut rivals);
            best.start_within(best.reach());
            rivals.into_iter().for_each(|other| self.offer(at, other as usize, admit, best));
        }
    }

    #[inline(always)]
    fn offer(&self, at: Point, site: usize, admit: &dyn Fn(u32) -> bool, best: &mut Best) {
        let separation = self.space.separation(at, self.sites[site]);
        // Asking who lives there is the costly part.
        if separation > best.reach() {
            return;
        }
        for &Resident { point, id } in self.residents(site) {
            if admit(point) && !best.offer(separation, id, point) {
                break;
            }
        }
    }

    /// Adds every site within `reach`, and perhaps some that are a rounding error beyond it.
    fn sites_within(&self, at: Point, reach: f64, sites: &mut Vec<u32>) {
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
            sort_numbers(sites);
            sites.dedup();
        }
    }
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
