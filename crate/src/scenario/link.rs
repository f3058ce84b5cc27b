//! A link as text: splitting it as it arrives through mail and chat, and joining it in one canonical way.

use crate::error::{LinkError, LinkProblem};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub const VERSION: u32 = 1;
const MAX_LENGTH: usize = 20_000;
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b',').remove(b':').remove(b'=');
const CLOSING_MARKS: &str = ".,;:!?…)]}\"'’”»«。，）」";
const TRACKING_PREFIXES: [&str; 8] = ["utm_", "mc_", "_ga", "_gl", "_hs", "mkt_", "igsh", "pk_"];

/// The keys and decoded values of a link.
#[derive(Clone, Default)]
pub struct Pairs(pub Vec<(String, String)>);

impl Pairs {
    pub fn values_of(&self, key: &str) -> impl Iterator<Item = &str> {
        self.0.iter().filter(move |(given, _)| given == key).map(|(_, value)| value.as_str())
    }

    /// `None` leaves a key out.
    pub fn with(mut self, changes: &[(&str, Option<&str>)]) -> Self {
        for &(key, value) in changes {
            self.0.retain(|(given, _)| given != key);
            self.0.extend(value.map(|value| (key.into(), value.trim().into())));
        }
        self
    }

    pub fn join(&self) -> String {
        let encode = |text| utf8_percent_encode(text, ESCAPED);
        let pairs: Vec<_> = self.0.iter().map(|(key, value)| format!("{}={}", encode(key), encode(value))).collect();
        let mut link = pairs.join("&");
        // A last mark that belongs to a value must not be taken for a sentence's.
        if link.ends_with(|c| CLOSING_MARKS.contains(c)) {
            let mark = link.split_off(link.len() - 1);
            link.extend(utf8_percent_encode(&mark, NON_ALPHANUMERIC));
        }
        link
    }

    /// The error for this link, which offers the same link without the key.
    pub fn refuse(&self, key: &str, problem: LinkProblem) -> LinkError {
        let fallback = self.clone().with(&[(key, None)]).join();
        LinkError { key: key.into(), problem: Box::new(problem), fallback }
    }

    /// Splits a URL, or just its parameters. The fragment overrides the query.
    pub fn split(link: &str) -> Result<Self, LinkError> {
        if link.len() > MAX_LENGTH {
            return Err(Self::default().refuse("", LinkProblem::TooLong { length: link.len(), max: MAX_LENGTH }));
        }
        let mut link = link.replace(['\r', '\n'], "").replace("&#38;", "&").replace("&#038;", "&");
        if !link.contains('=') {
            // Some systems escape the link as a whole.
            link = decode(&link);
        }
        let link = link.trim().trim_start_matches('<');
        let link = without_closing_punctuation(link);
        let first_mark = link.find(['?', '#', '=']).filter(|&at| !link[at..].starts_with('='));
        let (query, fragment) = match first_mark.map(|at| link[at..].split_at(1)) {
            Some(("?", rest)) => rest.split_once('#').unwrap_or((rest, "")),
            Some((_, rest)) => ("", rest),
            None if link.contains("://") && !link.contains('=') => ("", ""),
            None => ("", link),
        };
        let fragment = Self::split_part(fragment, false);
        let mut given = Self::split_part(query, true);
        given.0.retain(|(key, _)| fragment.values_of(key).next().is_none());
        given.0.extend(fragment.0);
        Ok(given)
    }

    fn split_part(part: &str, form_encoded: bool) -> Self {
        let mut given = Self::default();
        for item in part.trim_start_matches(['?', '/']).split('&') {
            let (key, value) = item.split_once('=').unwrap_or((item, ""));
            let key = decode(key).to_lowercase();
            let key = key.trim_start_matches("amp;").trim();
            // Trackers append their own query, even after a fragment.
            let tracked = value.split_once('?').filter(|(_, tail)| is_tracking(tail.split('=').next().unwrap_or(tail)));
            let value = tracked.map_or(value, |(value, _)| value);
            let spaced = form_encoded && value.parse::<f64>().is_err();
            if !key.is_empty() && !is_tracking(key) {
                given.0.push((key.into(), decode(&if spaced { value.replace('+', " ") } else { value.into() })));
            }
        }
        given
    }

    pub fn check_version(&self) -> Result<(), LinkError> {
        let Some(text) = self.values_of("v").find(|text| text.parse() != Ok(VERSION)) else { return Ok(()) };
        let is_newer = text.parse::<u64>().is_ok_and(|version| version > u64::from(VERSION));
        let (text, known) = (text.into(), VERSION);
        Err(self.refuse(
            "v",
            if is_newer { LinkProblem::NewerVersion { text, known } } else { LinkProblem::NotAVersion { text, known } },
        ))
    }
}

/// A link that ends a sentence, or stands in brackets or quotes, is often pasted with those marks.
fn without_closing_punctuation(link: &str) -> &str {
    let trimmed = link.trim_end_matches(|c| CLOSING_MARKS.contains(c) || (c == '>' && !link.contains('<')));
    let last_pair = trimmed.rsplit(['&', '#', '?', ';']).next().and_then(|pair| pair.split_once('='));
    let (key, value) = last_pair.map_or(("", ""), |(key, value)| (key.trim(), value));
    if key.eq_ignore_ascii_case("score") {
        let value = decode(value);
        let unclosed = value.matches('(').count().saturating_sub(value.matches(')').count());
        let closing = link[trimmed.len()..].bytes().take(unclosed).take_while(|&mark| mark == b')').count();
        return &link[..trimmed.len() + closing];
    }
    // A seed may be any text, so its marks stay. Those after a whole number are the sentence's.
    let ends_in_text_seed = key.eq_ignore_ascii_case("seed") && value.trim().parse::<u64>().is_err();
    match (ends_in_text_seed, link.contains('<')) {
        (false, _) => trimmed,
        (true, false) => link.trim_end_matches('>'),
        (true, true) => link,
    }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().trim().into()
}

fn is_tracking(key: &str) -> bool {
    key.ends_with("clid") || TRACKING_PREFIXES.iter().any(|prefix| key.starts_with(prefix))
}
