//! The towns around one town in order of distance, as far out as a letter could need.
//!
//! It is a bucket sort by squared distance. A bucket is sorted only when a rank falls in it.

use crate::towns::Towns;

/// Towns to a bucket, on average.
const BUCKET_SIZE: usize = 4;

/// The towns' places in the table, from west to east, so that those near a town are found without a look at all.
pub struct TownsByX(Vec<Site>);

struct Site {
    direction: [f64; 3],
    town: u32,
    people: u32,
}

impl TownsByX {
    pub fn new(towns: &Towns) -> Self {
        let sites =
            towns.list.iter().zip(0..).map(|(of, town)| Site { direction: of.direction, town, people: of.people });
        let mut sites = Vec::from_iter(sites);
        sites.sort_unstable_by(|a, b| a.direction[0].total_cmp(&b.direction[0]));
        Self(sites)
    }

    fn between(&self, west: f64, east: f64) -> &[Site] {
        let before = |x: f64| self.0.partition_point(|site| site.direction[0] < x);
        &self.0[before(west)..before(east)]
    }
}

#[derive(Clone, Copy, Default)]
struct Entry {
    squared_chord: f64,
    town: u32,
    people: u32,
}

#[derive(Clone, Copy, Default)]
struct Bucket {
    /// Its first entry.
    start: u32,
    /// Everyone in the buckets before it, and in the town at the centre.
    nearer: u32,
    is_sorted: bool,
}

#[derive(Default)]
pub struct Ranking {
    /// From a squared chord to its bucket.
    scale: f64,
    /// With one more, which marks the end.
    buckets: Vec<Bucket>,
    entries: Vec<Entry>,
    unsorted: Vec<Entry>,
}

impl Ranking {
    /// Ranks the other towns within a chord of `reach`, which must be above 0. O(towns within that longitude).
    #[inline(never)]
    pub fn around(&mut self, towns: &Towns, by_x: &TownsByX, centre: u32, reach: f64) {
        let own = &towns.list[centre as usize];
        let sites = by_x.between(own.direction[0] - reach, own.direction[0] + reach);
        self.unsorted.resize(self.unsorted.len().max(sites.len()), Entry::default());
        let mut count = 0;
        for &Site { direction, town, people } in sites {
            let squared_chord = own.squared_chord(direction);
            self.unsorted[count] = Entry { squared_chord, town, people };
            count += usize::from((squared_chord < reach * reach) & (town != centre));
        }
        let buckets = count / BUCKET_SIZE + 1;
        self.scale = buckets as f64 / (reach * reach);
        self.buckets.clear();
        self.buckets.resize(buckets + 1, Bucket::default());
        for entry in &self.unsorted[..count] {
            let bucket = self.bucket_of(entry.squared_chord);
            self.buckets[bucket].start += 1;
            self.buckets[bucket].nearer += entry.people;
        }
        // Each start is its bucket's end for now, and counts down as the bucket is filled.
        let (mut end, mut nearer) = (0, own.people);
        for bucket in &mut self.buckets {
            end += bucket.start;
            (bucket.start, bucket.nearer, nearer) = (end, nearer, nearer + bucket.nearer);
        }
        self.entries.resize(self.entries.len().max(count), Entry::default());
        for &entry in &self.unsorted[..count] {
            let bucket = self.bucket_of(entry.squared_chord);
            self.buckets[bucket].start -= 1;
            self.entries[self.buckets[bucket].start as usize] = entry;
        }
    }

    #[inline(always)]
    fn bucket_of(&self, squared_chord: f64) -> usize {
        ((squared_chord * self.scale) as usize).min(self.buckets.len() - 2)
    }

    /// Ranks that include those of everyone in other towns between two chords away.
    pub fn ranks_between(&self, near: f64, far: f64) -> [u32; 2] {
        [self.bucket_of(near * near), self.bucket_of(far * far) + 1].map(|bucket| self.buckets[bucket].nearer)
    }

    /// The town in which the running population passes a rank that lies beyond the centre's own people.
    #[inline(never)]
    pub fn town_at(&mut self, rank: u32) -> Option<u32> {
        let after = self.buckets.partition_point(|bucket| bucket.nearer <= rank);
        let end = self.buckets.get(after)?.start as usize;
        let bucket = &mut self.buckets[after - 1];
        let entries = &mut self.entries[bucket.start as usize..end];
        if !std::mem::replace(&mut bucket.is_sorted, true) {
            entries.sort_unstable_by_key(|entry| (entry.squared_chord.to_bits(), entry.town));
        }
        let mut running = bucket.nearer;
        let passes = |entry: &&Entry| {
            running += entry.people;
            running > rank
        };
        entries.iter().find(passes).map(|entry| entry.town)
    }
}
