use super::challenge;
use super::player::{HANDFUL, Player, USUAL_REGARD};
use crate::Outcome;
use crate::network::{PersonId, Slot};
use crate::reference;
use crate::testing::*;

/// As in `web/src/views/game/levels.ts`.
const LEVELS: [(&str, u32); 3] =
    [("n=60&r=0.6&n0=3&q=2&eps=0.1&from=any&to=any", 30), ("n=2000&q=4&from=any&to=any", 10), ("", 3)];

#[test]
fn on_every_challenge_the_clues_beat_the_top_row_and_greedy() {
    for (level, seeds) in LEVELS {
        for seed in 556..556 + seeds {
            let link = format!("{level}&seed={seed}");
            let (country, settings) = (country(&link), settings(&link));
            let plain = plain(&country);
            for nth in 0..5 {
                let pair @ [sender, target] = challenge(&country, &settings, nth);
                let player = Player { country: &country, target };
                let moves = player.by_clues(&[sender], USUAL_REGARD, 10).expect(&link);
                let mut path = vec![sender];
                for &(next, _) in &moves {
                    assert!(player.offered(&path).contains(&next));
                    path.push(next);
                }
                assert!(player.by_top_row(&[sender]).is_none_or(|theirs| theirs.len() >= moves.len() + 5), "{link}");
                let [from, to] = pair.map(|slot| country.network.id(slot).into());
                let greedy = |path: &[usize]| reference::mixed_strategy(&plain, 1.0, path[path.len() - 1], to);
                let (outcome, held) = reference::send_letter(&plain, from, to, None, greedy);
                assert!(outcome == Outcome::Stuck || held.len() >= path.len() + 5, "{link}");
            }
        }
    }
}

#[test]
fn a_hub_shows_a_handful_with_the_nearest_first_and_every_clue() {
    let country = country("n=5000");
    let network = &country.network;
    let hub = network.slots().max_by_key(|&slot| network.degree(slot)).unwrap();
    for target in Slot::range(0..5000).step_by(97).filter(|&target| target != hub) {
        let player = Player { country: &country, target };
        let (shown, all) = (player.offered(&[hub]), network.contacts(hub));
        let least =
            |people: &[Slot], of: &dyn Fn(Slot) -> f64| people.iter().map(|&one| of(one)).fold(f64::MAX, f64::min);
        assert_eq!(shown.len(), HANDFUL);
        assert!(shown.is_sorted_by_key(|&person| network.distance(person, target)));
        assert_eq!(network.distance(shown[0], target), least(all, &|one| network.distance(one, target)));
        let clues: [&dyn Fn(Slot) -> f64; 2] =
            [&|one| -f64::from(network.degree(one)), &|one| player.old_distance(one).unwrap_or(f64::MAX)];
        clues.into_iter().for_each(|clue| assert_eq!(least(&shown, clue), least(all, clue)));
    }
}

#[test]
fn the_missed_route_leaves_where_the_player_went_wrong() {
    // From 1, the nearest contact leads along a road, and the hub 2 knows the target.
    let homes = [[0., 0.], [1., 0.], [0.9, 0.], [2., 0.], [4., 0.], [6., 0.], [9., 0.], [0., 5.], [0., 6.], [0., 7.]];
    let ties = [(0, 1), (1, 2), (1, 3), (3, 4), (4, 5), (5, 6), (2, 6), (2, 7), (2, 8), (2, 9)];
    let country = country_of(base_network(crate::spatial::Space::Plane, &homes, &ties), "");
    let slots = |ids: &[u32]| Vec::from_iter(ids.iter().map(|&id| country.network.slot(PersonId(id))));
    let player = Player { country: &country, target: slots(&[6])[0] };
    let missed = |ids: &[u32]| {
        player.missed_route(&slots(ids)).map(|(hop, moves)| (hop, Vec::from_iter(moves.iter().map(|step| step.0))))
    };
    assert_eq!(missed(&[0, 1, 3, 4, 5, 6]), Some((1, slots(&[2, 6]))));
    assert_eq!(missed(&[0, 1, 2]), Some((2, slots(&[6]))));
    assert_eq!(missed(&[0, 1, 2, 6]), None);
}
