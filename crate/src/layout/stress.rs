//! Stress minimisation: moves people until their distances are as near as may be to their shortest paths.
//!
//! The method is stochastic gradient descent, after Zheng, Pawar and Goodman (IEEE TVCG, 2019). In a large
//! component a few *pivots* stand in for everyone, after Ortmann, Klimenta and Brandes (Graph Drawing, 2016).

use super::components::Component;
use crate::random::Stream;
use crate::spatial::Point;

const ROUNDS: u32 = 30;
/// In the last round, the most that a pair's error is corrected by.
const LAST_CORRECTION: f64 = 0.03;

/// As many as keep the work for a network of this size level, within limits.
pub fn pivots_for(size: usize) -> usize {
    (6_000_000 / size.max(1)).clamp(12, 400)
}

struct Pivot {
    member: u32,
    hops: Vec<u32>,
    /// By hops from the pivot, how much that distance matters.
    weights: Vec<f64>,
}

/// Pivots are drawn at random, the likelier the farther they are from those before.
fn choose_pivots(component: &Component, count: usize, stream: &mut Stream) -> Vec<Pivot> {
    // For each member, the hops to the nearest pivot, and that pivot.
    let (mut nearest, mut pivots) = (vec![(u32::MAX, 0); component.len()], Vec::new());
    for index in 0..count {
        let total: u64 = nearest.iter().map(|&(hops, _)| u64::from(hops)).sum();
        let (drawn, mut sum) = (((stream.unit() * total as f64) as u64).min(total - 1), 0);
        let is_drawn = |&(hops, _): &(u32, usize)| {
            sum += u64::from(hops);
            sum > drawn
        };
        let member = nearest.iter().position(is_drawn).unwrap_or(0) as u32;
        let hops = component.hops_from(member);
        nearest.iter_mut().zip(&hops).for_each(|(nearest, &hops)| *nearest = (*nearest).min((hops, index)));
        let weights = vec![0.0; *hops.iter().max().unwrap_or(&0) as usize + 1];
        pivots.push(Pivot { member, hops, weights });
    }
    // Seen from d hops away, a pivot stands for those of its own region who are within d / 2 of it.
    nearest.iter().for_each(|&(hops, index)| pivots[index].weights[hops as usize] += 1.0);
    for Pivot { weights, .. } in &mut pivots {
        (1..weights.len()).for_each(|hops| weights[hops] += weights[hops - 1]);
        (1..weights.len()).rev().for_each(|hops| weights[hops] = weights[hops / 2] / (hops as f64 * hops as f64));
        weights[0] = 0.0;
    }
    pivots
}

/// Moves a point, by a share of the way, to where it would be at this distance from the anchor.
#[inline(always)]
fn correct(point: &mut Point, anchor: Point, distance: f64, share: f64) {
    let [dx, dy] = [point[0] - anchor[0], point[1] - anchor[1]];
    let factor = share * (distance / ((dx * dx + dy * dy).sqrt() + 1e-9) - 1.0);
    *point = [point[0] + factor * dx, point[1] + factor * dy];
}

/// The share of an error that is corrected. A pivot does not move in return, so it is at most a half.
#[inline(always)]
fn share(step: f64, weight: f64) -> f64 {
    if step * weight < 0.5 { step * weight } else { 0.5 }
}

#[inline(never)]
fn correct_to_pivot(points: &mut [Point], pivot: &Pivot, step: f64) {
    let anchor = points[pivot.member as usize];
    for (point, &hops) in points.iter_mut().zip(&pivot.hops) {
        correct(point, anchor, hops.into(), share(step, pivot.weights[hops as usize]));
    }
}

/// Those who are alike to every pivot would share a spot, so each also keeps from some contacts of their contacts.
#[inline(never)]
fn correct_to_contacts(points: &mut [Point], component: &Component, step: f64, stream: &mut Stream) {
    for member in 0..points.len() as u32 {
        let mut point = points[member as usize];
        let contacts = component.contacts(member);
        contacts.iter().for_each(|&contact| correct(&mut point, points[contact as usize], 1.0, share(step, 1.0)));
        let other = component.contacts(stream.pick(contacts));
        let (anchor, gap) = (points[stream.pick(other) as usize], points[member as usize]);
        if anchor != gap && (anchor[0] - point[0]).abs() + (anchor[1] - point[1]).abs() < 1.0 {
            correct(&mut point, anchor, 1.0, share(step, 1.0));
        }
        points[member as usize] = point;
    }
}

pub fn minimise(component: &Component, max_pivots: usize, stream: &mut Stream) -> Vec<Point> {
    if component.len() == 1 {
        return vec![[0.0; 2]];
    }
    let mut pivots = choose_pivots(component, component.len().min(max_pivots), stream);
    let is_sparse = pivots.len() < component.len();
    let diameter = pivots.iter().map(|pivot| pivot.weights.len() - 1).max().unwrap_or(1) as f64;
    let heaviest = pivots.iter().flat_map(|pivot| &pivot.weights).fold(1.0, |most: f64, &weight| most.max(weight));
    // The step shrinks geometrically, from one that corrects even the farthest pair in full.
    let (first, last) = (diameter * diameter, LAST_CORRECTION / heaviest);
    let mut points: Vec<Point> = (0..component.len()).map(|_| [stream.unit(), stream.unit()]).collect();
    for round in 0..ROUNDS {
        let step = first * libm::pow(last / first, f64::from(round) / f64::from(ROUNDS - 1));
        for place in 0..pivots.len() {
            let drawn = place + stream.below((pivots.len() - place) as u32) as usize;
            pivots.swap(place, drawn);
            correct_to_pivot(&mut points, &pivots[place], step);
        }
        if is_sparse {
            correct_to_contacts(&mut points, component, step * heaviest, stream);
        }
    }
    points
}
