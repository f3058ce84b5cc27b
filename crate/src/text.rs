//! Numbers and users' text, as messages and labels show them.

/// 51200 as "51,200".
pub fn grouped(number: u32) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// A user's text, short enough for a message and unable to steer a terminal.
pub fn shorten(text: &str) -> String {
    let shown = text.chars().take(60).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    shown.chain(text.chars().nth(60).map(|_| '…')).collect()
}

pub fn quoted(text: &str) -> String {
    format!("“{}”", shorten(text))
}

pub fn some_of(files: &[String]) -> String {
    let shown = files.len().min(8);
    files[..shown].join(", ") + if shown < files.len() { ", …" } else { "" }
}

/// A Latin letter in lower case, without its accent.
pub fn unaccented(c: char) -> char {
    const FORMS: [&str; 11] =
        ["aàáâãäåą", "cçćč", "dđ", "eèéêëę", "iìíîïĩı", "lł", "nñń", "oòóôõöøộ", "sśšş", "uùúûü", "zźżž"];
    FORMS.iter().find(|forms| !c.is_ascii() && forms.contains(c)).map_or(c, |forms| char::from(forms.as_bytes()[0]))
}
