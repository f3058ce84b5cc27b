//! Finding a town by its name, however that is typed.

use super::Towns;
use crate::error::TownProblem;
use sscn_messages::text::unaccented;

const STATES: &str = "AL Alabama,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,DE Delaware,\
    DC District of Columbia,FL Florida,GA Georgia,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky,\
    LA Louisiana,ME Maine,MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,\
    MT Montana,NE Nebraska,NV Nevada,NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,\
    ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,PA Pennsylvania,RI Rhode Island,SC South Carolina,SD South Dakota,\
    TN Tennessee,TX Texas,UT Utah,VT Vermont,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming";
const SHORT_FORMS: [(&str, &str); 4] = [("saint", "st"), ("fort", "ft"), ("mount", "mt"), ("nyc", "newyork")];
/// They are part of New York in the table, and far better known than their namesakes.
const BOROUGHS: [&str; 6] = ["brooklyn", "queens", "manhattan", "bronx", "thebronx", "statenisland"];
const SUGGESTIONS: usize = 4;

/// Only its letters and digits, in lower case and without accents, and with Saint, Fort and Mount cut short.
fn key(name: &str) -> String {
    let plain: String = name.to_lowercase().chars().map(unaccented).collect();
    let shortened = |word| SHORT_FORMS.iter().find(|form| form.0 == word).map_or(word, |form| form.1);
    plain.split(|c: char| !c.is_alphanumeric()).map(shortened).collect::<String>().replace("newyorkcity", "newyork")
}

/// Each way to read the text as a name and perhaps a state. After a comma there has to be a state.
fn readings(text: &str) -> Vec<(String, Option<[u8; 2]>)> {
    let (whole, after_comma) = (key(text), text.split_once(',').map(|(_, state)| key(state)));
    let mut found = Vec::from_iter(after_comma.as_ref().is_none_or(String::is_empty).then(|| (whole.clone(), None)));
    for (code, name) in STATES.split(',').map(|state| state.split_at(2)) {
        for state in [key(code), key(name)].iter().filter(|&own| after_comma.as_ref().is_none_or(|given| given == own))
        {
            found.extend(whole.strip_suffix(state).map(|town| (town.into(), code.as_bytes().try_into().ok())));
        }
    }
    let is_a_borough = |(name, state): &(String, Option<_>)| {
        BOROUGHS.contains(&name.as_str()) && state.is_none_or(|state: [u8; 2]| state == *b"NY")
    };
    if found.iter().any(is_a_borough) {
        found.insert(0, ("newyork".into(), Some(*b"NY")));
    }
    found
}

impl Towns {
    fn key_of(&self, town: usize) -> &String {
        self.keys[town].get_or_init(|| key(&self.list[town].name))
    }

    /// The town's place in the table. Of several with one name, it is the largest.
    pub fn find(&self, text: &str) -> Result<u32, TownProblem> {
        let is_named = |town: usize, (name, state): &(String, Option<[u8; 2]>)| {
            state.is_none_or(|state| state == self.list[town].state) && self.key_of(town) == name
        };
        // Ogallala is one town, and not Ogalla, LA.
        let found =
            readings(text).iter().find_map(|reading| (0..self.list.len()).find(|&town| is_named(town, reading)));
        found.map(|town| town as u32).ok_or_else(|| {
            let suggestions = self.like(text, SUGGESTIONS).into_iter().map(|town| self.list[town as usize].label());
            TownProblem::Unknown { text: text.into(), suggestions: suggestions.collect() }
        })
    }

    /// The towns that could be meant, the likeliest first: those whose names start so, and then slips of the pen.
    pub fn like(&self, text: &str, max: usize) -> Vec<u32> {
        let mut readings = readings(text);
        readings.push((key(text.split(',').next().unwrap_or(text)), None));
        readings.retain(|(name, _)| !name.is_empty());
        let misfit = |town: usize, (name, state): &(String, Option<[u8; 2]>)| {
            let (own, allowed) = (self.key_of(town), name.len().div_ceil(4).min(3));
            if state.is_some_and(|state| state != self.list[town].state) {
                return None;
            }
            let is_near = own.len().abs_diff(name.len()) <= allowed;
            let slips = if own.starts_with(name) { Some(0) } else { is_near.then(|| strsim::osa_distance(own, name)) };
            slips
                .filter(|&slips| slips <= allowed)
                .map(|slips| 2 * slips + usize::from(state.is_none() && text.contains(',')))
        };
        let mut by_misfit = vec![Vec::new(); 8];
        for town in 0..self.list.len() {
            let least = readings.iter().filter_map(|reading| misfit(town, reading)).min();
            least.into_iter().for_each(|least| by_misfit[least].push(town as u32));
        }
        by_misfit.into_iter().flatten().take(max).collect()
    }

    /// What a link calls it: "Omaha,NE", or its rank if a larger town in its state has the same name.
    pub fn word_for(&self, town: u32) -> String {
        let word = self.list[town as usize].label().replace(", ", ",");
        if self.find(&word) == Ok(town) { word } else { (town + 1).to_string() }
    }
}
