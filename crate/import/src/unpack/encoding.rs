//! XML in the encoding that its first line declares.

use super::File;
use super::problem::Problem;
use encoding_rs::{Encoding, ISO_2022_JP, UTF_8};

/// The file in UTF-8 if it declares another encoding, and otherwise as it is.
pub fn as_declared(file: File) -> Result<File, Problem> {
    let Some(label) = declared_encoding(&file.bytes) else { return Ok(file) };
    let encoding = Encoding::for_label_no_replacement(label.as_bytes());
    // Editors save as UTF-8 and leave the declaration. Only ISO-2022-JP passes for UTF-8 by accident.
    if encoding != Some(ISO_2022_JP) && std::str::from_utf8(&file.bytes).is_ok() {
        return Ok(file);
    }
    let encoding = encoding.ok_or_else(|| Problem::UnknownEncoding(label.clone()))?;
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    if encoding.output_encoding() == UTF_8 {
        return Ok(file);
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(&file.bytes);
    Ok(File { bytes: text.ok_or(Problem::WrongEncoding(encoding.name()))?.into_owned().into_bytes(), name: file.name })
}

fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let (declaration, _) = start.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Some(label.chars().filter(char::is_ascii_graphic).collect())
}
