//! Chooses by a formula. The contacts of many holders are scored together, and a hub's are searched in its BVH.

use super::hub_bvh::{HubBvhs, Node, Objective};
use crate::country::Country;
use crate::formula::{Expression, Name, Program, ROWS, upper_bound};
use crate::network::{BySlot, Slot};
use crate::route::rule::{NOBODY, Query, Rule};
use crate::spatial::Space;

/// A hub with fewer contacts is as quickly scored in full.
const MIN_SEARCHED: u32 = 100;

pub struct FormulaScorer<'a> {
    country: &'a Country,
    hubs: &'a HubBvhs,
    program: Program,
    bound: Option<Program>,
    /// By `Name`.
    uses: [bool; 6],
    /// Who has held the letter, for a formula that asks.
    has_held: BySlot<bool>,
    holders: Vec<Slot>,
    /// The choices since the letter last met someone new. If it goes round, it makes them again.
    repeated: Vec<(Slot, Slot)>,
    /// The best so far for each query, and the rows that wait to be scored: whose they are, and for which query.
    leaders: Vec<Leader>,
    people: [Slot; ROWS],
    runs: Vec<(usize, usize)>,
    rows: usize,
}

#[derive(Clone, Copy)]
struct Leader {
    score: f64,
    person: Slot,
}

impl<'a> FormulaScorer<'a> {
    pub fn new(country: &'a Country, hubs: &'a HubBvhs, formula: &Expression) -> Self {
        use Name::*;
        let uses =
            [Distance, Contacts, HolderDistance, HolderContacts, InTargetCity, Visited].map(|name| formula.uses(name));
        let remembered = if uses[Visited as usize] { country.network.people() as usize } else { 0 };
        Self {
            country,
            hubs,
            program: Program::new(formula),
            bound: upper_bound(formula).as_ref().map(Program::new),
            uses,
            has_held: vec![false; remembered].into(),
            holders: Vec::new(),
            repeated: Vec::new(),
            leaders: Vec::new(),
            people: [NOBODY; _],
            runs: Vec::new(),
            rows: 0,
        }
    }

    /// Puts people in the next rows, which have to be free.
    #[inline(always)]
    fn load(&mut self, [holder, target]: Query, people: &[Slot]) {
        let (country, network, rows) = (self.country, &self.country.network, self.rows..self.rows + people.len());
        let ([distance, contacts, holder_distance, holder_contacts, in_city, visited, _], goal) =
            (self.program.inputs(), network.position(target));
        for (row, &person) in rows.clone().zip(people) {
            let row = row % ROWS;
            self.people[row] = person;
            distance[row] = network.space.squared_distance(network.position(person), goal);
            contacts[row] = network.degree(person).into();
        }
        if self.uses[Name::HolderDistance as usize] || self.uses[Name::HolderContacts as usize] {
            let (own_distance, own_contacts) = (network.distance(holder, target), network.degree(holder).into());
            for row in rows.clone() {
                (holder_distance[row % ROWS], holder_contacts[row % ROWS]) = (own_distance, own_contacts);
            }
        }
        if self.uses[Name::InTargetCity as usize] {
            let city = Some(country.city(target)).filter(|&city| city != 0);
            rows.clone().zip(people).for_each(|(row, &one)| in_city[row] = (Some(country.city(one)) == city).into());
        }
        if self.uses[Name::Visited as usize] {
            rows.clone().zip(people).for_each(|(row, &one)| visited[row] = self.has_held[one].into());
        }
        self.rows = rows.end;
    }

    /// Scores the rows, and frees them.
    #[inline(always)]
    fn score<'p>(program: &'p mut Program, space: Space, rows: &mut usize) -> &'p [f64; ROWS] {
        match space {
            Space::Sphere => {
                program.inputs()[Name::Distance as usize][..*rows].iter_mut().for_each(|x| *x = space.unsquared(*x))
            }
            _ => program.take_root(Name::Distance, *rows),
        }
        program.run(std::mem::take(rows))
    }

    /// Contacts come in order of id and after the holder, so the first of equal scores keeps the lead.
    #[inline(never)]
    fn settle_rows(&mut self) {
        let (scores, mut row) = (Self::score(&mut self.program, self.country.network.space, &mut self.rows), 0);
        for (query, end) in self.runs.drain(..) {
            let Leader { mut score, mut person } = self.leaders[query];
            while row < end {
                let is_better = scores[row % ROWS] > score;
                person = std::hint::select_unpredictable(is_better, self.people[row % ROWS], person);
                score = std::hint::select_unpredictable(is_better, scores[row % ROWS], score);
                row += 1;
            }
            self.leaders[query] = Leader { score, person };
        }
    }

    fn is_searched(&self, holder: Slot) -> bool {
        let network = &self.country.network;
        self.bound.is_some() && network.degree(holder) >= MIN_SEARCHED && self.hubs.is_hub(network, holder)
    }
}

impl Rule for FormulaScorer<'_> {
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        if self.has_held.get_mut(holder).is_some_and(|has_held| !std::mem::replace(has_held, true)) {
            self.holders.push(holder);
            self.repeated.clear();
        }
        let mut choice = [NOBODY];
        match self.repeated.iter().find(|made| made.0 == holder) {
            Some(made) => choice[0] = made.1,
            None => {
                self.choose_all(&[[holder, target]], &mut choice);
                self.repeated.extend(self.is_stateful().then_some((holder, choice[0])));
            }
        }
        (choice[0] != NOBODY).then_some(choice[0])
    }

    #[inline(never)]
    fn choose_all(&mut self, queries: &[Query], choices: &mut [Slot]) {
        let network = &self.country.network;
        self.leaders.clear();
        for (index, &query @ [holder, _]) in queries.iter().enumerate() {
            self.leaders.push(Leader { score: f64::NEG_INFINITY, person: holder });
            let contacts = if self.is_searched(holder) { &[] } else { network.contacts(holder) };
            if self.rows + 1 + contacts.len() > ROWS {
                self.settle_rows();
            }
            self.load(query, &[holder]);
            for (part, people) in contacts.chunks(ROWS - 1).enumerate() {
                if part > 0 {
                    self.runs.push((index, self.rows));
                    self.settle_rows();
                }
                self.load(query, people);
            }
            self.runs.push((index, self.rows));
        }
        self.settle_rows();
        for (index, (choice, &query @ [holder, _])) in choices.iter_mut().zip(queries).enumerate() {
            let mut leader = self.leaders[index];
            if self.is_searched(holder)
                && let Some(hub) = self.hubs.get(network, holder)
            {
                hub.search(&mut HubSearch { scorer: self, query, leader: &mut leader });
            }
            *choice = if leader.person == holder { NOBODY } else { leader.person };
        }
    }

    fn is_stateful(&self) -> bool {
        self.uses[Name::Visited as usize]
    }

    fn start_letter(&mut self, _: Slot, _: Slot) {
        self.holders.drain(..).for_each(|holder| self.has_held[holder] = false);
    }
}

struct HubSearch<'a, 'b> {
    scorer: &'b mut FormulaScorer<'a>,
    query: Query,
    leader: &'b mut Leader,
}

impl Objective for HubSearch<'_, '_> {
    #[inline(always)]
    fn best(&self) -> f64 {
        self.leader.score
    }

    #[inline(always)]
    fn upper_bounds(&mut self, nodes: &[Node], mut report: impl FnMut(usize, f64)) {
        let (network, [holder, target]) = (&self.scorer.country.network, self.query);
        let Some(bound) = &mut self.scorer.bound else { return };
        let [distance, contacts, holder_distance, holder_contacts, ..] = bound.inputs();
        let (goal, own) = (network.position(target), (network.distance(holder, target), network.degree(holder).into()));
        for (row, node) in nodes.iter().enumerate() {
            let row = row % ROWS;
            (distance[row], contacts[row]) =
                (network.space.distance_to_box(goal, &node.bounds), node.max_degree.into());
            (holder_distance[row], holder_contacts[row]) = own;
        }
        for (row, &value) in bound.run(nodes.len())[..nodes.len()].iter().enumerate() {
            report(row, if value.is_nan() { f64::INFINITY } else { value });
        }
    }

    #[inline(always)]
    fn consider(&mut self, _: usize, people: &[Slot]) {
        let (scorer, leader) = (&mut *self.scorer, &mut *self.leader);
        let network = &scorer.country.network;
        scorer.load(self.query, people);
        let scores = FormulaScorer::score(&mut scorer.program, network.space, &mut scorer.rows);
        for (&person, &score) in people.iter().zip(scores) {
            let wins_tie = || leader.person != self.query[0] && network.id(person) < network.id(leader.person);
            if score >= leader.score && (score > leader.score || wins_tie()) {
                *leader = Leader { score, person };
            }
        }
    }
}
