//! Next-door friends: everyone is tied to their q nearest people.

use super::nearest::{Found, Nearest};
use crate::network::{Bounds, Point, Space, Tie, TieKind};

/// People who stand together share one search of the tree.
const BATCH: usize = 12;
/// The shared search is tuned for few neighbours.
const MOST_IN_BATCHES: usize = 16;

/// Each person's nearest people, as one flat table.
#[derive(Default)]
pub struct Neighbours {
    each: usize,
    owners: Vec<u32>,
    table: Vec<u32>,
}

impl Neighbours {
    /// The first `people` points of the index are people's homes, and any others are passed over.
    /// `each` is at least 1. O(N q log N). `progress` is told the share done.
    pub fn find(index: &Nearest, people: u32, each: usize, progress: &dyn Fn(f64)) -> Self {
        let (mut owners, mut homes) = (Vec::with_capacity(people as usize), Vec::with_capacity(people as usize));
        let mut resident = vec![NOBODY; index.sites.len()];
        let mut has_piles = false;
        for (site, resident) in resident.iter_mut().enumerate() {
            for &person in index.points_on(site).iter().filter(|&&point| point < people) {
                has_piles |= std::mem::replace(resident, person) != NOBODY;
                owners.push(person);
                homes.push(site as u32);
            }
        }
        let table = Vec::with_capacity(owners.len() * each);
        let (found, sites, candidates, within_reach) = Default::default();
        let mut search = Search {
            index,
            people,
            each,
            owners: &owners,
            homes: &homes,
            resident,
            table,
            found,
            sites,
            candidates,
            within_reach,
        };
        let in_batches = index.space == Space::Plane && !has_piles && each <= MOST_IN_BATCHES;
        for first in (0..owners.len()).step_by(BATCH) {
            if first % (4096 * BATCH) == 0 {
                progress(first as f64 / f64::from(people));
            }
            let batch = first..owners.len().min(first + BATCH);
            if in_batches {
                let mut reaches = [0.0; BATCH];
                batch.clone().for_each(|rank| reaches[rank - first] = search.reach(rank));
                search.together(first, &reaches[..batch.len()]);
            } else {
                batch.for_each(|rank| search.alone(rank));
            }
        }
        let table = search.table;
        Self { each, owners, table }
    }

    /// Mutual neighbours appear twice.
    pub fn ties(&self) -> impl Iterator<Item = Tie> + Clone {
        let rows = self.owners.iter().zip(self.table.chunks_exact(self.each.max(1)));
        rows.flat_map(|(&owner, row)| row.iter().map(move |&neighbour| Tie::new(owner, neighbour, TieKind::Neighbour)))
    }
}

const NOBODY: u32 = u32::MAX;

/// A *rank* is a person's place along the curve.
struct Search<'a> {
    index: &'a Nearest,
    people: u32,
    each: usize,
    /// By rank: the person, and their site.
    owners: &'a [u32],
    homes: &'a [u32],
    /// By site.
    resident: Vec<u32>,
    table: Vec<u32>,
    found: Vec<Found>,
    sites: Vec<u32>,
    candidates: Vec<(Point, u32)>,
    within_reach: Vec<(u64, u32)>,
}

/// Separations are never negative, so their bits order as they do, and integers compare without branches.
#[inline(always)]
fn separation_bits(a: Point, b: Point) -> u64 {
    Space::Plane.separation(a, b).to_bits()
}

impl Search<'_> {
    #[inline(always)]
    fn home(&self, rank: usize) -> Point {
        self.index.sites[self.homes[rank] as usize]
    }

    fn alone(&mut self, rank: usize) {
        let (person, people) = (self.owners[rank], self.people);
        self.index.find(
            self.homes[rank] as usize,
            self.each,
            &|other| (other != person && other < people).then_some(other),
            &mut self.found,
        );
        self.table.extend(self.found.iter().map(|&(_, id)| id));
    }

    /// A separation within which there are enough people: the least over all runs of the curve around this one.
    fn reach(&self, rank: usize) -> f64 {
        let at = self.home(rank);
        let to = |other: usize| if other < self.homes.len() { separation_bits(at, self.home(other)) } else { u64::MAX };
        let mut behind = [0; MOST_IN_BATCHES + 1];
        for count in 1..self.each + 1 {
            behind[count] = behind[count - 1].max(to(rank.wrapping_sub(count)));
        }
        let (mut ahead, mut least) = (0, behind[self.each]);
        for count in 1..self.each + 1 {
            ahead = ahead.max(to(rank + count));
            least = least.min(ahead.max(behind[self.each - count]));
        }
        f64::from_bits(least)
    }

    /// Serves the ranks from `first` on with one search, unless they are so far apart that it would find a crowd.
    fn together(&mut self, first: usize, reaches: &[f64]) {
        let ranks = first..first + reaches.len();
        let Bounds { low, high } = Bounds::of(ranks.clone().map(|rank| self.home(rank)));
        let centre = [(low[0] + high[0]) / 2.0, (low[1] + high[1]) / 2.0];
        let (mut radius, mut shortest) = (0, u64::MAX);
        for (rank, reach) in ranks.clone().zip(reaches) {
            radius = (Space::Plane.distance(centre, self.home(rank)) + reach.sqrt()).to_bits().max(radius);
            shortest = shortest.min(reach.to_bits());
        }
        let radius = f64::from_bits(radius);
        if reaches.len() > 1 && radius * radius > 40.0 * f64::from_bits(shortest) {
            let (front, back) = reaches.split_at(reaches.len() / 2);
            self.together(first, front);
            return self.together(first + front.len(), back);
        }
        self.sites.clear();
        self.index.sites_within(centre, radius, &mut self.sites);
        self.candidates.clear();
        for &site in &self.sites {
            if self.resident[site as usize] != NOBODY {
                self.candidates.push((self.index.sites[site as usize], self.resident[site as usize]));
            }
        }
        ranks.zip(reaches).for_each(|(rank, reach)| self.choose(rank, reach.to_bits()));
    }

    /// Picks one person's neighbours from the candidates, without a branch that depends on a distance.
    fn choose(&mut self, rank: usize, reach: u64) {
        let (at, person) = (self.home(rank), self.owners[rank]);
        self.within_reach.resize(self.within_reach.len().max(self.candidates.len() + 1), (0, 0));
        let (near, mut count) = (&mut self.within_reach[..], 0);
        for &(home, other) in &self.candidates {
            let separation = separation_bits(at, home);
            near[count] = (separation, other);
            count += usize::from((separation <= reach) & (other != person));
        }
        let mut smallest = [u64::MAX; MOST_IN_BATCHES];
        for &(mut separation, _) in &near[..count] {
            for kept in &mut smallest[..self.each] {
                (*kept, separation) = (separation.min(*kept), separation.max(*kept));
            }
        }
        let mut chosen = 0;
        for place in 0..count {
            let candidate = near[place];
            near[chosen] = candidate;
            chosen += usize::from(candidate.0 <= smallest[self.each - 1]);
        }
        if chosen == self.each {
            self.table.extend(near[..chosen].iter().map(|&(_, other)| other));
        } else {
            // An exact tie for last place, which ids have to settle.
            self.alone(rank);
        }
    }
}
