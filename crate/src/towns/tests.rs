use super::*;

fn label_of(text: &str) -> String {
    let towns = UNITED_STATES.towns().unwrap();
    towns.find(text).map_or_else(|problem| problem.to_string(), |town| towns.list[town as usize].label())
}

#[test]
fn the_table_never_changes() {
    let towns = UNITED_STATES.towns().unwrap();
    assert_eq!((towns.list.len(), towns.people, UNITED_STATES.people), (15_892, 246_469_822, 246_469_822));
    assert_eq!(towns.fingerprint, 0xd6bd_fb87_bfaf_af2f);
}

#[test]
fn a_town_is_found_however_it_is_typed() {
    for (label, texts) in [
        ("Omaha, NE", &["Omaha,NE", "omaha, ne", "OMAHA NE", "omahane", "omaha", "Omaha,", "Omaha, Nebraska"][..]),
        ("New York, NY", &["Brooklyn", "manhattan", "The Bronx, New York"]),
        ("Manhattan, KS", &["Manhattan, Kansas"]),
        ("Boston, MA", &["boston"]),
        ("Boston, NY", &["Boston New York"]),
        ("New York, NY", &["new york", "New York City", "NYC", "New York, New York"]),
        ("Washington, DC", &["Washington", "Washington, D.C."]),
        ("St. Louis, MO", &["Saint Louis", "st louis mo"]),
        ("Cañon City, CO", &["canon city"]),
        ("Kansas City, KS", &["Kansas City, Kansas"]),
        ("Charleston, WV", &["Charleston West Virginia"]),
    ] {
        texts.iter().for_each(|text| assert_eq!(label_of(text), label, "{text}"));
    }
    for (text, meant) in [
        ("Omha", "Omaha, NE"),
        ("Bostn,MA", "Boston, MA"),
        ("Omaha,TX", "Omaha, NE"),
        ("San Fran", "San Francisco, CA"),
    ] {
        assert!(label_of(text).contains(&format!("Did you mean {meant}")), "{text}: {}", label_of(text));
    }
    assert!(!label_of("zzzzzzzzzz").contains("Did you mean"));
}

#[test]
fn every_town_has_a_word_that_names_it() {
    let towns = UNITED_STATES.towns().unwrap();
    for town in (0..towns.list.len() as u32).step_by(7) {
        let word = towns.word_for(town);
        assert_eq!(word.parse::<u32>().map_or_else(|_| towns.find(&word), |rank| Ok(rank - 1)), Ok(town));
    }
}

#[test]
fn everyone_has_an_id_and_a_home_of_their_own() {
    let towns = Towns::read("A\tAA\t10\t0\t0\nB\tBB\t4\t1\t1\n").unwrap();
    for id in 0..14 {
        let resident = towns.resident(id).unwrap();
        let town = towns.of(resident);
        assert_eq!((towns.id(resident), town.index_at(town.cell_of(resident.index))), (id, Some(resident.index)));
    }
    assert_eq!((towns.resident(14), towns.list[0].index_at([2, 2]), towns.list[1].side), (None, None, 2));
}
