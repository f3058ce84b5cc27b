//! Messages as `web/src/language/message.ts` reads them: a mark, and then the code and the values as JSON.

use super::Value;
use std::fmt::{self, Write};

/// Unicode keeps it for a program's own use, so no text starts with it.
const MARK: char = '\u{fdd0}';

pub fn write(code: &str, values: &[(&str, Value)]) -> String {
    let mut json = format!("{MARK}{{\"code\":\"{code}\"");
    for (name, value) in values {
        // Writing to a string cannot fail.
        let _ = write!(json, ",\"{name}\":{}", Json(value));
    }
    json + "}"
}

struct Json<'a>(&'a Value);

impl fmt::Display for Json<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            Value::Text(text) => write_string(out, text),
            // As strings, since JSON has no infinity.
            Value::Number(number) => write!(out, "{{\"digits\":\"{number}\"}}"),
            Value::Fixed(number, decimals) => write!(out, "{{\"digits\":\"{number:.decimals$}\"}}"),
            Value::Count(count) => write!(out, "{count}"),
            Value::List(items) => {
                out.write_char('[')?;
                for (index, item) in items.iter().enumerate() {
                    out.write_str(if index > 0 { "," } else { "" })?;
                    write_string(out, item)?;
                }
                out.write_char(']')
            }
        }
    }
}

fn write_string(out: &mut fmt::Formatter, text: &str) -> fmt::Result {
    out.write_char('"')?;
    for c in text.chars() {
        if c < ' ' || c == '"' || c == '\\' { write!(out, "\\u{:04x}", u32::from(c)) } else { out.write_char(c) }?;
    }
    out.write_char('"')
}
