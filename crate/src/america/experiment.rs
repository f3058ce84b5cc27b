//! The experiment, single letters and named pairs, as on any other model.

use super::America;
use super::router::Pair;
use crate::Error;
use crate::error::TownProblem;
use crate::random::Stream;
use crate::route::{Delivery, Letter, LetterTally, Outcome, after_attrition};
use crate::settings::shared::{DROPOUT, FROM, PAIRS, SENDER, TARGET, TO};
use crate::settings::{Key, Settings, Value};
use crate::towns::{Resident, Towns};

/// Pairs are drawn in blocks of this many, each from its own stream, so that a slice need not draw them all.
const BLOCK: u32 = 500;
/// Named pairs are routed this many at a time, which bounds the memory.
const BATCH: usize = 50_000;

/// The town that `from` or `to` names or ranks. `None` is anywhere.
pub fn town_at(towns: &Towns, settings: &Settings, end: &Key<Option<u32>>) -> Result<Option<u32>, TownProblem> {
    let last = towns.list.len();
    match (settings.value(&end.parameter), settings.get(end)) {
        (Value::Text(name), _) => towns.find(name).map(Some),
        (_, Some(rank)) if rank as usize > last => Err(TownProblem::NoSuchRank { rank, last }),
        (_, rank) => Ok(rank.map(|rank| rank - 1)),
    }
}

/// Whom senders or targets are drawn from: the first id, and how many.
#[derive(Clone, Copy)]
pub struct Group(u32, u32);

impl Group {
    pub fn only(id: u32) -> Self {
        Self(id, 1)
    }
}

impl America<'_> {
    /// The people of `from` and of `to`.
    pub fn groups(&self, settings: &Settings) -> Result<[Group; 2], Error> {
        let group = |end| {
            let town = town_at(self.towns, settings, end)?.map(|town| &self.towns.list[town as usize]);
            Ok::<_, Error>(town.map_or(Group(0, self.towns.people), |town| Group(town.first, town.people)))
        };
        Ok([group(&FROM)?, group(&TO)?])
    }

    /// Two different people, unless there is only one to choose.
    pub fn draw_pair(&self, stream: &mut Stream, groups: [Group; 2]) -> Pair {
        loop {
            let [sender, target] = groups.map(|Group(first, people)| first + stream.below(people));
            if sender != target || groups.iter().all(|group| group.1 == 1) {
                return [sender, target].map(|id| self.towns.resident(id).expect("a group holds only people"));
            }
        }
    }

    /// Sends one of `slices` parts of the experiment. `back` sends the same pairs' letters the other way.
    pub fn experiment(&self, settings: &Settings, back: bool, slice: u32, slices: u32) -> Result<LetterTally, Error> {
        let (groups, letters, mut pairs) = (self.groups(settings)?, settings.get(&PAIRS), Vec::new());
        // The first slice is one block, so that there is soon something to show.
        let slice_of = |block: u32| if block == 0 || slices == 1 { 0 } else { 1 + block % (slices - 1) };
        for block in (0..letters.div_ceil(BLOCK)).filter(|&block| slice_of(block) == slice) {
            let mut stream = self.seed.stream("pairs", block.into());
            let drawn = (0..BLOCK.min(letters - block * BLOCK)).map(|_| self.draw_pair(&mut stream, groups));
            pairs.extend(drawn.map(|[one, other]| if back { [other, one] } else { [one, other] }));
        }
        let mut tally = LetterTally::default();
        self.send(&pairs, &mut |_, _| {}).into_iter().for_each(|result| tally.count(result));
        Ok(tally)
    }

    /// How far a letter gets, if each holder drops it with this chance.
    pub fn after_attrition(&self, dropout: f64, pair: Pair, outcome: Outcome, hops: usize) -> Delivery {
        let ids = pair.map(|person| self.towns.id(person));
        after_attrition(dropout, &self.seed, ids, Delivery { outcome, hops: hops as u32 })
    }

    /// Routes pairs of ids, and answers in the same order.
    pub fn route(&self, settings: &Settings, ids: &[[u32; 2]]) -> Result<Vec<Delivery>, Error> {
        let (dropout, mut deliveries) = (settings.get(&DROPOUT), Vec::with_capacity(ids.len()));
        for batch in ids.chunks(BATCH) {
            let pairs = batch.iter().map(|&[sender, target]| Ok([self.find(sender)?, self.find(target)?]));
            let pairs = pairs.collect::<Result<Vec<_>, Error>>()?;
            let results = pairs.iter().zip(self.send(&pairs, &mut |_, _| {}));
            deliveries.extend(
                results.map(|(&pair, end)| self.after_attrition(dropout, pair, end.outcome, end.hops as usize)),
            );
        }
        Ok(deliveries)
    }

    /// An end that is left to `auto` is drawn until the letter arrives with the default acquaintances and attrition,
    /// and if possible with only 8 acquaintances too. So there is something to watch, and a change keeps the pair.
    pub fn chosen_pair(&self, settings: &Settings) -> Result<Pair, Error> {
        const TRIES: usize = 300;
        let mut groups = self.groups(settings)?;
        for (group, key) in groups.iter_mut().zip([&SENDER, &TARGET]) {
            if let Some(id) = settings.get(key) {
                *group = Group::only(self.towns.id(self.find(id)?));
            }
        }
        let mut stream = self.seed.stream("letter", 0);
        let mut draw = || self.draw_pair(&mut stream, groups);
        if groups.iter().all(|group| group.1 == 1) {
            return Ok(draw());
        }
        let mut trial = America::new(self.towns, self.seed.clone(), 0);
        let mut arrives = |pair: Pair, acquaintances: u32, dropout: f64| {
            trial.acquaintances = acquaintances;
            let end = trial.send(&[pair], &mut |_, _| {})[0];
            trial.after_attrition(dropout, pair, end.outcome, end.hops as usize).outcome == Outcome::Delivered
        };
        let mut second_best = None;
        for pair in std::iter::repeat_with(&mut draw).take(TRIES) {
            if arrives(pair, 290, 0.25) {
                if arrives(pair, 8, 0.0) {
                    return Ok(pair);
                }
                second_best.get_or_insert(pair);
            }
        }
        Ok(second_best.unwrap_or_else(draw))
    }

    /// Each letter's whole way if nobody gave up, and how far it really gets.
    pub fn chains(&self, dropout: f64, pairs: &[Pair]) -> Vec<(Vec<Resident>, Delivery)> {
        let chain = |(&pair, (outcome, path)): (&Pair, (Outcome, Vec<Resident>))| {
            let delivery = self.after_attrition(dropout, pair, outcome, path.len() - 1);
            (path, delivery)
        };
        pairs.iter().zip(self.trace(pairs)).map(chain).collect()
    }

    /// The one letter that the link names.
    pub fn letter(&self, settings: &Settings) -> Result<Letter, Error> {
        let pair = self.chosen_pair(settings)?;
        let (path, Delivery { outcome, hops }) = self.chains(settings.get(&DROPOUT), &[pair]).swap_remove(0);
        let [sender, target] = pair.map(|person| self.towns.id(person));
        let path = path[..=hops as usize].iter().map(|&holder| self.towns.id(holder)).collect();
        Ok(Letter { sender, target, outcome, path, shortest: None })
    }
}
