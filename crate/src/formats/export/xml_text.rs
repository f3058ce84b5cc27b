//! Keeps users' text as text in XML.

/// Text for an XML attribute or element. Characters that XML cannot hold become U+FFFD.
pub(super) fn xml_text(text: &str) -> std::borrow::Cow<'_, str> {
    let special = |c: char| c < ' ' || matches!(c, '\u{fffe}' | '\u{ffff}');
    let escaped = quick_xml::escape::escape(text);
    if !escaped.contains(special) {
        return escaped;
    }
    // A parser would turn bare line ends and tabs in an attribute into spaces.
    let spell = |c: char| match c {
        '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
        _ if special(c) => '\u{fffd}'.into(),
        _ => c.into(),
    };
    escaped.chars().map(spell).collect()
}
