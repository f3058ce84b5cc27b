use super::*;
use crate::index::invert_permutation;
use crate::testing::{in_wasm_too::test, *};
use crate::work::with_steps;
use proptest::prelude::*;

/// Each point's neighbours before the moves, then each moved point's on arrival, as sorted pairs.
fn pairs_of(index: KnnIndex, k: usize) -> [Vec<[u32; 2]>; 2] {
    let (graph, mut before) = (index.graph(k, &|_| {}), Vec::new());
    for (rank, &point) in graph.indices.iter_enumerated() {
        before.extend(graph.neighbours(rank).iter().map(|&other| [point, graph.indices[other]]));
    }
    [before, index.nearest_on_arrival(k).0].map(|mut pairs| {
        pairs.sort();
        pairs
    })
}

/// Every `stride`-th point moves to just beside another.
fn moves_among(points: &[Point], stride: usize) -> Moves {
    let indices: Vec<u32> = (0..points.len() as u32).step_by(stride).collect();
    let beside = |&index: &u32| points[index as usize * 7919 % points.len()].map(|x| x + 0.5);
    Moves { destinations: indices.iter().map(beside).collect(), indices }
}

#[test]
fn the_bvh_finds_what_the_k_d_tree_does_in_whole_countries() {
    for (link, k, stride) in
        [("n=100000", 5, 20), ("n=30000&r=1&n0=0", 5, 1), ("n=30000&r=0.3", 1, 2), ("n=3000", 200, 20)]
    {
        let points = &country(&format!("{link}&q=0&eps=0")).base.positions.raw;
        let moves = moves_among(points, stride);
        let bvh = KnnIndex::new(Space::Plane, points, &moves);
        assert!(bvh.is_bvh());
        assert!(pairs_of(bvh, k) == pairs_of(KnnIndex::on_kd_tree(Space::Plane, points, &moves), k), "{link}");
    }
}

#[test]
fn a_crowd_that_is_one_spot_from_afar_is_left_to_the_k_d_tree() {
    let mut points: Vec<Point> = (0..2500).map(|id| [f64::from(id % 50) * 1e-8, f64::from(id / 50) * 1e-8]).collect();
    assert!(KnnIndex::new(Space::Plane, &points, &Moves::default()).is_bvh());
    points.push([9e14, 0.0]);
    assert!(!KnnIndex::new(Space::Plane, &points, &Moves::default()).is_bvh());
}

const CROWD: usize = 20_000;

/// Each point's neighbours, which must take far fewer steps to find than the CROWD a point of a full scan.
fn neighbours_in_linear_work(points: &[Point], k: usize) -> Vec<[u32; 2]> {
    let ([pairs, _], steps) = with_steps(|| pairs_of(KnnIndex::new(Space::Plane, points, &Moves::default()), k));
    assert!((CROWD..100 * CROWD).contains(&steps), "{steps} steps");
    pairs
}

#[test]
fn a_crowd_too_tight_for_single_precision_takes_linear_work() {
    let mut points: Vec<Point> = (0..CROWD).map(|index| [(index as f64).powi(2) * 1e-40, 0.0]).collect();
    points.push([1.0, 1.0]);
    assert_eq!(neighbours_in_linear_work(&points, 1)[77], [77, 76]);
}

#[test]
fn points_on_one_spot_take_linear_work() {
    let last = CROWD as u32 - 1;
    assert!(neighbours_in_linear_work(&vec![[3.0, 4.0]; CROWD], 2).ends_with(&[[last, 0], [last, 1]]));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn morton_order_holds_each_point_once_after_moves(mut points in straining_planes(), mut destinations in straining_planes()) {
        destinations.truncate(points.len());
        let moves = Moves { indices: (0..points.len() as u32).rev().take(destinations.len()).collect(), destinations };
        let order = MortonOrder::of(&points).after(&moves);
        moves.indices.iter().zip(moves.destinations).for_each(|(&index, to)| points[index as usize] = to);
        let ranks = invert_permutation(&order.indices.raw);
        prop_assert_eq!(ranks.iter().map(|&rank| order.points[Rank(rank)]).collect::<Vec<_>>(), points);
    }
}

#[test]
fn a_tour_in_morton_order_stays_short_after_moves_and_beside_an_outlier() {
    let mut stream = test_stream(556);
    let mut square = |count| (0..count).map(|_| [stream.unit(), stream.unit()]).collect::<Vec<Point>>();
    let (mut points, moves) = (square(10_000), Moves { indices: (0..5000).collect(), destinations: square(5000) });
    for outlier in [[0.5; 2], [1e15; 2]] {
        points[9999] = outlier;
        let tour = MortonOrder::of(&points).after(&moves).points.raw;
        let length: f64 = tour[..9999].windows(2).map(|pair| Space::Plane.distance(pair[0], pair[1])).sum();
        // It is about 1.5·√N long, or 2·√N if moved points were toured on their own. A random tour is N/2.
        assert!(length < 250.0, "{length}");
    }
}
