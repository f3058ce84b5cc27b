//! Our medians over 20 seeds, against the 5th to 95th percentile over 80 seeds of an independent NumPy
//! implementation of docs/model.md. Only its figures are in this repository: they are the bands below.

use serde_json::Value;

fn medians(figure: &str) -> impl Fn(&str) -> f64 + use<> {
    let figure = sscn::Lab::new().figure(figure, &"seeds=1..20".parse().unwrap()).unwrap();
    let figure = serde_json::to_value(figure).unwrap();
    assert_eq!(figure["seeds"], 20);
    move |key| {
        let claim: &Value = figure["claims"].as_array().unwrap().iter().find(|claim| claim["key"] == key).expect(key);
        claim["band"]["value"].as_f64().unwrap()
    }
}

fn assert_in_bands(figure: &str, bands: &[(&str, f64, f64)]) {
    let median = medians(figure);
    for &(key, low, high) in bands {
        assert!((low..=high).contains(&median(key)), "{key}: {} is not in {low} to {high}", median(key));
    }
}

#[test]
fn cities() {
    assert_in_bands(
        "map",
        &[
            ("city_1", 10_500.0, 33_000.0),
            ("city_2", 1500.0, 11_700.0),
            ("city_3", 650.0, 5900.0),
            ("city_distance", 48.0, 225.0),
        ],
    );
    assert_in_bands("gyration", &[("gyration_ratio", 0.31, 0.64), ("gyration_slope", 0.9, 1.1)]);
    let median = medians("city-sizes");
    assert!((-1.51..=-1.24).contains(&median("zipf_slope")));
    let largest = [0, 5, 25, 100].map(|pioneers| median(&format!("largest_city_n0_{pioneers}")));
    assert!(largest.is_sorted_by(|a, b| a > b), "{largest:?}");
}

#[test]
fn degrees_and_clustering() {
    assert_in_bands("degrees", &[("degree_exponent", 2.36, 2.48)]);
    assert_in_bands(
        "clustering",
        &[
            ("clustering_q5", 0.467, 0.488),
            ("clustering_q1", 0.27, 0.29),
            ("clustering_slope", -0.21, -0.18),
            ("degree_clustering_slope_q5", -0.88, -0.83),
        ],
    );
}

#[test]
fn shortest_paths_and_mean_degrees() {
    assert_in_bands(
        "shortest-paths",
        &[
            ("shortest_tree", 9.3, 12.4),
            ("shortest_neighbours", 7.4, 8.7),
            ("shortest_eps_0.05", 6.2, 6.7),
            ("shortest_eps_0.1", 5.77, 6.23),
            ("shortest_eps_0.2", 5.36, 5.67),
            ("mean_degree_neighbours", 8.067, 8.104),
            ("mean_degree_eps_0.05", 8.567, 8.604),
        ],
    );
}

#[test]
fn greedy_letters() {
    assert_in_bands(
        "greedy-paths",
        &[
            ("greedy_success_tree", 0.0, 0.005),
            ("greedy_success_neighbours", 0.10, 0.28),
            ("greedy_success_eps_0.05", 0.29, 0.38),
            ("greedy_hops_tree", 3.0, 5.4),
            ("greedy_hops_neighbours", 24.0, 33.0),
            ("greedy_hops_eps_0.05", 18.5, 20.6),
            ("greedy_hops_eps_0.2", 14.7, 16.0),
        ],
    );
}

#[test]
fn mixed_letters_and_attrition() {
    assert_in_bands(
        "mixed-strategy",
        &[
            ("success_1", 0.32, 0.40),
            ("hops_1", 18.6, 20.9),
            ("success_0.998", 0.37, 0.45),
            ("hops_0.998", 16.3, 18.4),
            ("success_0.982", 0.24, 0.34),
            ("hops_0.982", 12.9, 14.8),
            ("hops_to_city_0.982", 2.2, 3.4),
        ],
    );
    assert_in_bands("attrition", &[("attrition_success", 0.075, 0.097), ("attrition_hops", 11.9, 13.6)]);
}

#[test]
fn the_best_lattice_exponent_moves_toward_two() {
    let figure = serde_json::to_value(sscn::Lab::new().figure("kleinberg", &"".parse().unwrap()).unwrap()).unwrap();
    let best = [0, 1, 2].map(|size| figure["claims"][size]["ours"].as_f64().unwrap());
    assert!(best[0] < best[1] && best[1] < best[2] && (1.5..2.0).contains(&best[2]), "{best:?}");
}
