//! What the names of columns say.

use super::words;
use sscn_messages::text::unaccented;

/// "Latitude (°)", "LATITUDE" and "latitude" are one name.
struct Name<'a> {
    exact: &'a str,
    /// As `words` spells them: "stopLat2" has "stop", "lat" and "2".
    parts: Vec<String>,
    joined: String,
}

impl<'a> Name<'a> {
    fn new(exact: &'a str) -> Self {
        let (mut parts, mut previous) = (Vec::<String>::new(), ' ');
        let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
        for c in exact.chars().take(100).take_while(|c| !"([（".contains(*c)).filter(|c| !is_accent(c)) {
            let is_new = !previous.is_alphanumeric()
                || previous.is_numeric() != c.is_numeric()
                || is_cjk(previous) != is_cjk(c)
                || (previous.is_lowercase() && c.is_uppercase());
            if c.is_alphanumeric() {
                parts.extend(is_new.then(String::new));
                parts.last_mut().into_iter().for_each(|part| part.extend(c.to_lowercase().take(1).map(unaccented)));
            }
            previous = c;
        }
        Self { exact, joined: parts.concat(), parts }
    }

    fn is(&self, list: &str) -> bool {
        is_in(list, &self.joined)
    }

    /// Chinese, Japanese and Korean names have no gaps between their words.
    fn has(&self, list: &str) -> bool {
        let is_inside = |word: &str| word.starts_with(is_cjk) && self.joined.contains(word);
        self.is(list) || self.parts.iter().any(|part| is_in(list, part)) || list.split(' ').any(is_inside)
    }

    /// The other parts, if this word is one.
    fn without(&self, word: &str) -> Option<Vec<&str>> {
        let place = self.parts.iter().position(|part| part == word)?;
        Some(self.parts[..place].iter().chain(&self.parts[place + 1..]).map(String::as_str).collect())
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

fn is_cjk(c: char) -> bool {
    c >= '\u{3040}'
}

fn pairs_in(list: &str) -> impl Iterator<Item = (&str, &str)> {
    list.split(' ').filter_map(|pair| pair.split_once('/'))
}

pub struct Header<'a>(Vec<Name<'a>>);

impl<'a> Header<'a> {
    pub fn new(names: &'a [String]) -> Self {
        Self(names.iter().map(|name| Name::new(name)).collect())
    }

    /// The column that is called one of these words, which are separated by spaces.
    pub fn named(&self, list: &str) -> Option<usize> {
        // R calls an unnamed index column X, beside the real x.
        let exact = |word: &str| self.0.iter().position(|name| name.exact == word);
        list.split(' ').find_map(|word| exact(word).or_else(|| self.0.iter().position(|name| name.joined == word)))
    }

    pub(super) fn is(&self, column: usize, list: &str) -> bool {
        self.0.get(column).is_some_and(|name| name.is(list))
    }

    pub(super) fn has(&self, column: usize, list: &str) -> bool {
        self.0.get(column).is_some_and(|name| name.has(list))
    }

    /// Whether the column has no name, or one such as "V2" that says nothing.
    pub fn is_unnamed(&self, column: usize) -> bool {
        let is_number = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        !self.is_measure(column)
            && self.0.get(column).is_none_or(|name| match &name.parts[..] {
                [] => true,
                [number] => is_number(number),
                [word, number] => is_in(words::UNNAMED, word) && is_number(number),
                _ => false,
            })
    }

    /// Whether the name is that of a measure, or of the year in which one was taken.
    pub(super) fn is_measure(&self, column: usize) -> bool {
        let is_year = |name: &Name| matches!(name.joined.trim_start_matches('x').parse(), Ok(1700..2100_u32));
        self.has(column, words::MEASURES) || self.0.get(column).is_some_and(is_year)
    }

    /// "stop_id" and "airportID", but not "valid".
    pub(super) fn ends_in_id(&self, column: usize) -> bool {
        self.0.get(column).is_some_and(|name| name.parts.last().is_some_and(|last| last == "id"))
    }

    pub fn names_contacts(&self, column: usize) -> bool {
        self.has(column, words::CONTACTS) && !self.is_measure(column)
    }

    /// Whether the name puts every value south or west, as "Latitude (S)" and "Longitude (°W)" do.
    pub(super) fn says_negative(&self, column: usize) -> bool {
        let name = self.0.get(column).map_or("", |name| name.exact);
        let mut words = name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        let is_in = |list, word: &str| is_in(list, &word.to_lowercase());
        // "Longitude (E/W)" and "Longitude (W is negative)" say no such thing.
        words.clone().count() <= 3
            && words.clone().any(|word| is_in("s w south west", word))
            && !words.any(|word| is_in("n e north east negative", word))
    }

    pub fn names_ids(&self, column: usize) -> bool {
        self.ends_in_id(column) || self.has(column, words::ID) || self.has(column, words::OTHER_ID)
    }

    pub fn has_ids(&self) -> bool {
        self.named(words::ID).or(self.named(words::OTHER_ID)).is_some()
    }

    pub fn has_labels(&self) -> bool {
        self.named(words::LABEL).or(self.named(words::OTHER_LABEL)).is_some()
    }

    /// Whether a name is one for a column with both coordinates.
    pub fn has_points(&self) -> bool {
        self.named(words::POINTS).is_some()
    }

    /// The one column whose name passes the test.
    fn only(&self, test: impl Fn(&Name) -> bool) -> Option<usize> {
        let mut columns = (0..self.0.len()).filter(|&column| test(&self.0[column]));
        columns.next().filter(|_| columns.next().is_none())
    }

    /// The columns of x and y, and whether they are longitude and latitude.
    pub fn coordinates(&self) -> Option<([usize; 2], bool)> {
        let pair = |x, y, geographic| Some(([self.named(x)?, self.named(y)?], geographic));
        // Such as GTFS's stop_lat, or Neo4j's lat:float.
        let degrees = |list| self.only(|name| name.has(list));
        pair(words::LONGITUDE, words::LATITUDE, true)
            .or_else(|| pair(words::X, words::Y, false))
            .or_else(|| Some(([degrees(words::LONGITUDE)?, degrees(words::LATITUDE)?], true)))
            .or_else(|| Some(([self.axis("x")?, self.axis("y")?], false)))
            .filter(|([x, y], _)| x != y)
    }

    /// Such as `utm_x`.
    pub(super) fn axis(&self, letter: &str) -> Option<usize> {
        self.only(|name| {
            name.without(letter).is_some_and(|rest| rest.iter().all(|part| is_in(words::BESIDE_AXIS, part)))
        })
    }

    /// The columns whose names can only mean a tie's ends.
    pub fn ends(&self) -> Option<[usize; 2]> {
        // An XML edge's own ends come first, whatever its attributes are called.
        if matches!(&self.0[..], [source, target, ..] if (source.exact, target.exact) == ("source", "target")) {
            return Some([0, 1]);
        }
        pairs_in(words::ENDS).find_map(|(source, target)| Some([self.named(source)?, self.named(target)?]))
    }

    /// The pairs of columns whose names differ only as two ends' would, such as `station1` and `station2`.
    pub fn possible_ends(&self) -> Vec<[usize; 2]> {
        let mut found = Vec::new();
        for (source, target) in pairs_in(words::POSSIBLE_ENDS).chain(pairs_in(words::ENDS)) {
            let with = |word| -> Vec<_> {
                let named = (0..self.0.len()).filter(|&column| !self.is_unnamed(column));
                named.filter_map(|column| Some((column, self.0[column].without(word)?))).collect()
            };
            let targets = with(target);
            for (column, rest) in with(source) {
                found.extend(targets.iter().find(|other| other.1 == rest).map(|other| [column, other.0]));
            }
        }
        found.retain(|[source, target]| source != target);
        found.sort_unstable();
        found.dedup();
        found
    }

    /// Whether a file's name says that it holds people (1) or ties (−1).
    pub fn leaning_of_file(file: &str) -> i32 {
        let name = Name::new(file.rsplit(['/', '\\', '›']).next().unwrap_or(file));
        i32::from(name.has(words::FILES_OF_PEOPLE)) - i32::from(name.has(words::FILES_OF_TIES))
    }
}
