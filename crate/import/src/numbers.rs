//! Coordinates as spreadsheets in any country write them.

#[derive(Clone, Copy, PartialEq)]
pub enum Decimal {
    Point,
    Comma,
}

const MISSING: [&str; 10] = ["", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n", "-"];
const SPACES_IN_NUMBERS: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];

pub fn is_missing(cell: &str) -> bool {
    cell.len() <= 4 && MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// What programs write for a missing id. Case counts, as Nan and Na are names.
pub fn stands_for_nobody(id: &str) -> bool {
    is_missing(id) && !["na", "Na", "Nan", "Null"].contains(&id)
}

/// As in "Ada -> Bo".
pub fn is_arrow(cell: &str) -> bool {
    cell.chars().all(|c| "<->=—–→↔".contains(c))
}

pub fn looks_numeric(cell: &str) -> bool {
    read(cell, Decimal::Point).or_else(|| read(cell, Decimal::Comma)).is_some()
}

pub fn looks_fractional(cell: &str) -> bool {
    cell.contains(['.', ',']) && looks_numeric(cell)
}

/// The decimal mark that a cell proves, if it can be read only one way.
pub fn proven_decimal(cell: &str) -> Option<Decimal> {
    match (read(cell, Decimal::Point), read(cell, Decimal::Comma)) {
        (Some(_), None) => Some(Decimal::Point),
        (None, Some(_)) => Some(Decimal::Comma),
        _ => None,
    }
}

/// A finite number, with optional thousands marks, a typographic minus, a degree sign or a compass letter.
pub fn read(cell: &str, decimal: Decimal) -> Option<f64> {
    let (mark, thousands) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let cell = cell.trim_matches('"');
    let (cell, southwest) = match cell.strip_suffix(['N', 'S', 'E', 'W']) {
        Some(rest) if rest.contains(['.', ',', '°', ' ']) => (rest.trim_end(), cell.ends_with(['S', 'W'])),
        _ => (cell, false),
    };
    if let Some(degrees) = sexagesimal(cell, decimal) {
        return Some(if southwest { -degrees } else { degrees } + 0.0);
    }
    let cell = cell.trim_end_matches('°');
    let (cell, minus) = match cell.strip_prefix(['-', '−', '–']).or_else(|| cell.strip_prefix('(')?.strip_suffix(')'))
    {
        Some(rest) => (rest, true),
        None => (cell.strip_prefix('+').unwrap_or(cell), false),
    };
    let (whole, fraction) = cell.split_once(mark).unwrap_or((cell, "0"));
    let is_group_mark = |c: char| c == thousands || SPACES_IN_NUMBERS.contains(&c);
    let digits = if !cell.starts_with(|c: char| c.is_ascii_digit() || c == mark) {
        return None;
    } else if whole.contains(is_group_mark) {
        let mut groups = whole.split(is_group_mark);
        let first_fits = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
        (first_fits && groups.all(|group| group.len() == 3))
            .then(|| format!("{}.{fraction}", whole.replace(is_group_mark, "")))?
            .parse()
    } else if decimal == Decimal::Comma {
        cell.replacen(',', ".", 1).parse()
    } else {
        cell.parse::<f64>()
    };
    // Adding zero turns −0 into 0.
    digits.ok().filter(|x| x.is_finite()).map(|x| if minus || southwest { -x } else { x } + 0.0)
}

/// Degrees with minutes and perhaps seconds, as in 51°30′26″.
fn sexagesimal(cell: &str, decimal: Decimal) -> Option<f64> {
    let (degrees, rest) = cell.split_once('°').filter(|(_, rest)| !rest.is_empty() && !rest.contains('°'))?;
    let mut parts = rest.split(['′', '\'', '’', '″', '"', '”']).map(str::trim).filter(|part| !part.is_empty());
    let mut next = || parts.next().map_or(Some(0.0), |part| read(part, decimal)).filter(|x| (0.0..60.0).contains(x));
    let size = read(degrees, decimal)?.abs() + next()? / 60.0 + next()? / 3600.0;
    parts.next().is_none().then_some(if degrees.starts_with(['-', '−', '–']) { -size } else { size })
}

/// Starts as 2020-01-31 or 31/01/2020 does.
pub fn looks_like_a_time(cell: &str) -> bool {
    let date = cell.split([' ', 'T']).next().unwrap_or_default();
    let mut lengths =
        date.split(['-', '/', '.']).map(|part| part.bytes().all(|byte| byte.is_ascii_digit()).then_some(part.len()));
    matches!(
        std::array::from_fn(|_| lengths.next()),
        [Some(Some(4)), Some(Some(1..=2)), Some(Some(1..=2)), None]
            | [Some(Some(1..=2)), Some(Some(1..=2)), Some(Some(4)), None]
    )
}

pub fn is_wkt_point(cell: &str) -> bool {
    let text = cell.rsplit(';').next().unwrap_or(cell).trim_start();
    text.get(..5).is_some_and(|word| word.eq_ignore_ascii_case("point")) && text.ends_with(')')
}

/// Two or three coordinates in one cell, as in `POINT (8.1 50.1)`, `array([0.5, 2.])` or Graphviz's `3,4!`.
pub fn read_point(cell: &str) -> Option<([f64; 2], Option<f64>)> {
    const WRAPPERS: [&str; 7] = ["point", "z", "pointz", "array", "c", "np.float64", "np.float32"];
    let is_wrapper =
        |word: &str| word.starts_with("SRID=") || WRAPPERS.iter().any(|known| word.eq_ignore_ascii_case(known));
    let words: Vec<_> =
        cell.split(|c: char| "()[]{};!".contains(c) || c.is_whitespace()).filter(|word| !is_wrapper(word)).collect();
    // In "8,1 50,1" the commas are inside the numbers.
    let filled = || words.iter().filter(|word| !word.is_empty());
    let has_decimal_commas =
        filled().count() > 1 && filled().all(|word| !word.contains('.') && word.trim_matches(',') == *word);
    let (gap, decimal) = if has_decimal_commas { (' ', Decimal::Comma) } else { (',', Decimal::Point) };
    let mut numbers =
        filled().flat_map(|word| word.split(gap)).filter(|word| !word.is_empty()).map(|word| read(word, decimal));
    match std::array::from_fn(|_| numbers.next()) {
        [Some(Some(x)), Some(Some(y)), z @ (None | Some(Some(_))), None] => Some(([x, y], z.flatten())),
        _ => None,
    }
}
