//! Users' text, as messages show it.

/// A user's text, short enough for a message and unable to steer a terminal.
pub fn shorten(text: &str) -> String {
    let shown = text.chars().take(60).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    shown.chain(text.chars().nth(60).map(|_| '…')).collect()
}

/// A key and its value, as a link has them.
pub fn setting(key: &str, value: impl ToString) -> String {
    format!("{key}={}", shorten(&value.to_string()))
}

/// A Latin letter in lower case, without its accent.
pub fn unaccented(c: char) -> char {
    const FORMS: [&str; 11] =
        ["aàáâãäåą", "cçćč", "dđ", "eèéêëę", "iìíîïĩı", "lł", "nñń", "oòóôõöøộ", "sśšş", "uùúûü", "zźżž"];
    FORMS.iter().find(|forms| !c.is_ascii() && forms.contains(c)).map_or(c, |forms| char::from(forms.as_bytes()[0]))
}
