//! Numbers as people type them: `0,05`, `5%`, `1e5`, `51,200`.

#[derive(Debug, PartialEq)]
pub enum Misreading {
    NotAllowed,
    /// The text reads as either of two allowed numbers, like `1,000`: with decimals, and with thousands.
    Ambiguous([f64; 2]),
}

/// Reads `text` in the one way that gives an allowed number.
pub(super) fn read_number(text: &str, percent_allowed: bool, allowed: &dyn Fn(f64) -> bool) -> Result<f64, Misreading> {
    let decimal = match text.strip_suffix('%') {
        // Shifting the exponent is exact where dividing by 100 is not.
        Some(percent) if percent_allowed => as_decimal(&format!("{}e-2", percent.trim_end())),
        _ => as_decimal(text),
    };
    match (decimal.filter(|&x| allowed(x)), as_grouped(text).filter(|&x| allowed(x))) {
        (Some(small), Some(large)) => Err(Misreading::Ambiguous([small, large])),
        (Some(only), None) | (None, Some(only)) => Ok(only),
        (None, None) => Err(Misreading::NotAllowed),
    }
}

fn as_decimal(text: &str) -> Option<f64> {
    // Adding zero turns −0 into 0.
    text.replacen(',', ".", 1).parse().ok().filter(|x: &f64| x.is_finite()).map(|x| x + 0.0)
}

/// Digits in groups of three. A single point marks decimals, because links are written so, but nobody
/// writes `.000` for decimals and much of the world does for thousands.
fn as_grouped(text: &str) -> Option<f64> {
    let mark = text.chars().find(|c| [',', '.', ' ', '_', '\'', '\u{a0}', '\u{202f}'].contains(c))?;
    let groups: Vec<&str> = text.split(mark).collect();
    let well_formed = groups.iter().all(|group| group.bytes().all(|b| b.is_ascii_digit()))
        && (1..=3).contains(&groups[0].len())
        && !text.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3)
        && (mark != '.' || groups.len() > 2 || groups[1] == "000");
    well_formed.then(|| groups.concat().parse().ok())?
}
