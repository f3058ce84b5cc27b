//! Milgram's experiment: a letter passes from contact to contact, and each holder decides alone.

use super::{Country, Person};
use crate::Outcome;

/// The paper's strategy. Holder i scores each contact j by S = λ·s_i/s_j + (1 − λ)·k_j/k_i, where s is the
/// distance to the target and k the number of contacts. The best score gets the letter, if it is above 1.
/// At λ = 1 that is greedy routing: the contact nearest the target, if they are nearer than the holder.
pub fn mixed_strategy(country: &Country, lambda: f64, i: Person, target: Person) -> Option<Person> {
    let s = |person| country.distance(person, target);
    let k = |person| country.degree(person);
    let (mut best_score, mut chosen) = (1.0, None);
    for j in country.contacts(i) {
        // Two people on the target's very spot are equally near, not 0/0.
        let nearness = if s(j) == s(i) { 1.0 } else { s(i) / s(j) };
        let score = lambda * nearness + (1.0 - lambda) * (k(j) / k(i));
        // Of equal scores, the contact who was born first keeps the lead.
        if score > best_score {
            (best_score, chosen) = (score, Some(j));
        }
    }
    chosen
}

/// How a letter ends, and everyone who held it. `choose` is given the holders so far, and picks the next.
///
/// A letter that comes back to someone has looped. With a `hop_limit` it goes on instead, until it expires.
pub fn send_letter(
    country: &Country,
    sender: Person,
    target: Person,
    hop_limit: Option<usize>,
    mut choose: impl FnMut(&[Person]) -> Option<Person>,
) -> (Outcome, Vec<Person>) {
    let (mut holder, mut path) = (sender, vec![sender]);
    while holder != target {
        if hop_limit == Some(path.len() - 1) {
            return (Outcome::Expired, path);
        }
        // Whoever knows the target hands the letter over.
        let next = if country.knows(holder, target) { Some(target) } else { choose(&path) };
        let Some(next) = next else { return (Outcome::Stuck, path) };
        let came_back = path.contains(&next);
        path.push(next);
        if came_back && hop_limit.is_none() {
            return (Outcome::Loop, path);
        }
        holder = next;
    }
    (Outcome::Delivered, path)
}
