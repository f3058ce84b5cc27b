//! What the unit tests share.

use crate::Scenario;
use crate::country::{Builder, Country};
use crate::models::{MODEL, R, baseline::FOUNDERS, revised::N0};
use crate::network::{BaseNetwork, PersonId, Slot, Tie, TieKind};
use crate::random::{Seed, Stream};
use crate::reference;
use crate::route::RoutingContext;
use crate::settings::Settings;
use crate::settings::shared::N;
use crate::spatial::{Point, Space};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::sync::Arc;

/// The tests of a file that imports this `test` are run in a browser too, as the page runs the core.
pub mod in_wasm_too {
    #[cfg(not(target_arch = "wasm32"))]
    pub use std::prelude::v1::test;
    #[cfg(target_arch = "wasm32")]
    pub use wasm_bindgen_test::wasm_bindgen_test as test;

    #[cfg(target_arch = "wasm32")]
    wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_dedicated_worker);
}

pub fn scenario(link: &str) -> Scenario {
    link.parse().unwrap()
}

pub fn settings(link: &str) -> Settings {
    scenario(link).settings().clone()
}

pub fn test_stream(seed: u64) -> Stream {
    Seed::number(seed).stream("test", 0)
}

pub fn country(link: &str) -> Arc<Country> {
    Builder::default().build(&settings(link), &|_, _| {}).unwrap().into()
}

pub fn country_of(base: BaseNetwork, link: &str) -> Arc<Country> {
    let scenario = Scenario::for_imported(link).unwrap();
    Builder::with_imported(Some(Arc::new(base))).build(scenario.settings(), &|_, _| {}).unwrap().into()
}

/// The model's own base network, before neighbours and relocation.
pub fn generate(link: &str) -> BaseNetwork {
    let settings = settings(link);
    settings.get(&MODEL).generate(&settings).unwrap()
}

/// The tree that the reference grows for one of the paper's models.
pub fn reference_tree(link: &str) -> reference::Country {
    let settings = settings(link);
    let (n, r) = (settings.get(&N) as usize, settings.get(&R));
    let growth = match settings.get(&MODEL).choice.word {
        "baseline" => reference::Growth::baseline(n, r, settings.get(&FOUNDERS) as usize),
        _ => reference::Growth::revised(n, r, settings.get(&N0)),
    };
    reference::grow(growth, &mut settings.stream("growth", 0))
}

pub fn routing(link: &str) -> RoutingContext {
    RoutingContext::new(country(link))
}

pub fn base_network(space: Space, positions: &[Point], ties: &[(u32, u32)]) -> BaseNetwork {
    BaseNetwork::new(
        space,
        positions.to_vec(),
        ties.iter().map(|&(a, b)| Tie::new(PersonId(a), PersonId(b), TieKind::Imported)).collect(),
    )
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1967), failure_persistence: None, ..ProptestConfig::default() }
}

/// Small countries of both growth models, edge values included.
pub fn small_links() -> impl Strategy<Value = String> {
    let fraction = || prop_oneof![Just(0.0), Just(1.0), 0.0..1.0];
    let people = prop_oneof![1..6_u32, 6..250_u32];
    (prop_oneof![Just("revised"), Just("baseline")], any::<u64>(), people, fraction(), 0..30_u32, 0..9_u32, fraction())
        .prop_map(|(model, seed, n, r, n0, q, eps)| {
            format!(
                "model={model}&seed={seed}&n={n}&r={r}&n0={n0}&q={q}&eps={eps}&founders={}",
                1 + seed % u64::from(n.min(4))
            )
        })
}

pub fn lambdas() -> impl Strategy<Value = f64> {
    prop_oneof![Just(1.0), Just(0.998), Just(0.5), 0.01..1.0]
}

/// Networks as imports are: disconnected, with exact ties in distance and people on the same spot.
pub fn awkward_networks() -> impl Strategy<Value = (Space, Vec<Point>, Vec<(u32, u32)>)> {
    let space = prop_oneof![Just(Space::Plane), Just(Space::Torus { side: 7.0 }), Just(Space::Sphere)];
    let cells = prop::collection::vec((0..7_u8, 0..7_u8), 2..90);
    (space, cells, prop::collection::vec(any::<(u32, u32)>(), 0..200)).prop_map(|(space, cells, ties)| {
        let place = |&(x, y): &(u8, u8)| match space {
            Space::Sphere => [f64::from(x) * 60.0 - 180.0, f64::from(y) * 30.0 - 90.0],
            _ => [f64::from(x), f64::from(y)],
        };
        let people = cells.len() as u32;
        (
            space,
            cells.iter().map(place).collect(),
            ties.iter().map(|(a, b)| (a % people, b % people)).filter(|(a, b)| a != b).collect(),
        )
    })
}

/// Clusters of very different sizes and distances from the origin: lattices, which tie exactly;
/// rings around someone, which nearly tie; lines; and clouds.
pub fn straining_planes() -> impl Strategy<Value = Vec<Point>> {
    let cluster = (0..4, 1..90_u32, -9..9, -3..12, any::<u64>()).prop_map(|(shape, people, size, distance, seed)| {
        let mut stream = test_stream(seed);
        let centre = [(); 2].map(|()| (stream.unit() * 10_f64.powi(distance)).round());
        let place = |nth: u32| match shape {
            0 => [f64::from(nth % 7), f64::from(nth / 7)],
            1 if nth == 0 => [0.0; 2],
            1 => stream.angle().sin_cos().into(),
            2 => [f64::from(nth) + stream.unit() * 1e-6, 0.0],
            _ => [stream.unit(), stream.unit()],
        };
        let scale = 8_f64.powi(size);
        (0..people).map(place).map(|[x, y]| [centre[0] + x * scale, centre[1] + y * scale]).collect::<Vec<_>>()
    });
    (prop::collection::vec(cluster, 1..6), prop_oneof![6 => Just(0), 1 => -30..30]).prop_flat_map(|(clusters, unit)| {
        Just(clusters.concat().into_iter().map(|point| point.map(|x| x * 10_f64.powi(unit))).collect::<Vec<_>>())
            .prop_shuffle()
    })
}

/// The base network's people and ties in the reference form.
pub fn plain_base(base: &BaseNetwork) -> reference::Country {
    let mut plain = reference::Country::empty(base.space);
    base.positions.iter().for_each(|&home| plain.add_person(home));
    base.ties.iter().for_each(|tie| plain.tie(tie.ends()[0].into(), tie.ends()[1].into(), tie.kind()));
    plain
}

/// The finished network in the reference form.
pub fn plain(country: &Country) -> reference::Country {
    let network = &country.network;
    let ties_of = |slot| {
        let ties: Vec<_> = network.ties_of(slot).map(|(contact, kind)| (network.id(contact).into(), kind)).collect();
        assert!(ties.is_sorted_by(|a: &(usize, _), b| a.0 < b.0), "contacts are in order of id, and none is repeated");
        ties.into_iter().collect()
    };
    let (homes, ties) = (by_id(country, |slot| network.position(slot)), by_id(country, ties_of));
    reference::Country { space: network.space, homes, ties }
}

/// Something of each person, in order of birth.
pub fn by_id<T>(country: &Country, of: impl Fn(Slot) -> T) -> Vec<T> {
    country.network.by_birth().iter().copied().map(of).collect()
}
