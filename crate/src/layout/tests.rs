use super::lay_out;
use crate::network::{PersonId, Tie, TieKind};
use crate::random::{Seed, mix};
use crate::spatial::{Point, Space};
use proptest::prelude::*;

fn drawn(people: u32, ties: impl IntoIterator<Item = [u32; 2]>) -> Vec<Point> {
    let ties: Vec<_> = ties.into_iter().map(|[a, b]| Tie::new(PersonId(a), PersonId(b), TieKind::Imported)).collect();
    lay_out(people, &ties, Seed::number(1).stream("places", 0))
}

fn grid(side: u32) -> impl Iterator<Item = [u32; 2]> {
    let across = (0..side * side).filter(move |id| (id + 1) % side > 0).map(|id| [id, id + 1]);
    across.chain((0..side * (side - 1)).map(move |id| [id, id + side]))
}

#[test]
fn a_ring_is_drawn_as_a_circle() {
    for people in [12, 1000] {
        let points = drawn(people, (0..people).map(|id| [id, (id + 1) % people]));
        let centre = Space::Plane.centre(points.iter().copied());
        let radii: Vec<f64> = points.iter().map(|&point| Space::Plane.distance(centre, point)).collect();
        assert!(radii.iter().all(|radius| (radius / radii[0] - 1.0).abs() < 0.1), "{people}");
    }
}

/// With few pivots or with all, someone's nearest contact to a target is then always a step in the right direction.
#[test]
fn a_grid_is_drawn_without_a_fold() {
    for side in [8, 100] {
        let points = drawn(side * side, grid(side));
        let turn = |id: u32| {
            let [at, right, below] = [id, id + 1, id + side].map(|id| points[id as usize]);
            ((right[0] - at[0]) * (below[1] - at[1]) - (right[1] - at[1]) * (below[0] - at[0])).signum()
        };
        assert!((0..side * (side - 1)).filter(|id| (id + 1) % side > 0).all(|id| turn(id) == turn(0)), "{side}");
    }
}

/// Runs that users have stored depend on every bit. `tests/slow/other-programs.spec.ts` holds the page to the command.
#[test]
fn the_drawing_never_changes() {
    let points = drawn(1000, grid(30).chain([[900, 901], [901, 902]]));
    assert_eq!(points.as_flattened().iter().fold(0, |hash, x| mix(hash ^ x.to_bits())), 8_628_736_815_150_088_325);
}

proptest! {
    #![proptest_config(crate::testing::seeded(100))]

    #[test]
    fn everyone_has_a_spot_of_their_own_away_from_other_components(pairs in prop::collection::vec([0..30_u32, 0..30], 0..40)) {
        let ties: Vec<[u32; 2]> = pairs.into_iter().filter(|[a, b]| a != b).collect();
        let mut component: Vec<u32> = (0..30).collect();
        for [a, b] in &ties {
            let [kept, merged] = [a, b].map(|&id| component[id as usize]);
            component.iter_mut().filter(|own| **own == merged).for_each(|own| *own = kept);
        }
        let points = drawn(30, ties);
        for (a, b) in (0..30).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let least = if component[a] == component[b] { 0.01 } else { 1.4 };
            prop_assert!(Space::Plane.distance(points[a], points[b]) > least);
        }
    }
}
