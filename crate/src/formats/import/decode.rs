//! From bytes to text with `\n` line ends.

use super::ImportFile;
use super::notes::Notes;
use crate::error::{Error, FileProblem};

pub struct Text {
    pub file: String,
    pub contents: String,
}

pub fn decode(ImportFile { name, bytes }: ImportFile, notes: &mut Notes) -> Result<Text, Error> {
    ImportFile::check_size(&name, bytes.len() as u64)?;
    let refuse = |problem: FileProblem| problem.in_file(&name);
    let zeros_at = |parity: usize| {
        bytes.iter().take(200).skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 4 > bytes.len().min(200)
    };
    let utf_16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, odd_byte) = bytes.as_chunks();
        let text = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect::<Result<String, _>>().ok();
        text.filter(|_| odd_byte.is_empty()).ok_or_else(|| refuse(FileProblem::DamagedUtf16))
    };
    let mut contents = match bytes[..] {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(refuse(FileProblem::Archive));
        }
        [0x1f, 0x8b, ..] => return Err(refuse(FileProblem::Compressed)),
        [0xff, 0xfe, ..] => utf_16(u16::from_le_bytes)?,
        [0xfe, 0xff, ..] => utf_16(u16::from_be_bytes)?,
        _ if zeros_at(1) => utf_16(u16::from_le_bytes)?,
        _ if zeros_at(0) => utf_16(u16::from_be_bytes)?,
        _ => String::from_utf8(bytes).unwrap_or_else(|error| {
            let bytes = error.as_bytes();
            // Accents in Windows-1252 almost never happen to be valid UTF-8, so any that are were meant so.
            let is_mixed = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
            let what = if is_mixed { "partly UTF-8, and the rest was" } else { "not UTF-8, and was" };
            notes.say(format!("{name} is {what} read as Windows-1252."));
            bytes
                .utf8_chunks()
                .flat_map(|chunk| [chunk.valid().into(), yore::code_pages::CP1252.decode(chunk.invalid())])
                .collect()
        }),
    };
    // Old tools end a file with Ctrl-Z or pad it with zeros.
    contents.truncate(contents.trim_end_matches(['\0', '\u{1a}']).len());
    if contents.contains('\0') {
        return Err(refuse(FileProblem::NotText));
    }
    if contents.contains('\u{feff}') {
        contents.retain(|c| c != '\u{feff}');
    }
    if contents.trim().is_empty() {
        return Err(refuse(FileProblem::Empty));
    }
    Ok(Text { contents: with_plain_line_ends(contents), file: name })
}

/// In place, as a file can take most of the memory.
fn with_plain_line_ends(text: String) -> String {
    if !text.contains('\r') {
        return text;
    }
    let mut bytes = text.into_bytes();
    let mut previous = 0;
    bytes.retain_mut(|byte| {
        let ends_pair = (std::mem::replace(&mut previous, *byte), *byte) == (b'\r', b'\n');
        if *byte == b'\r' {
            *byte = b'\n';
        }
        !ends_pair
    });
    String::from_utf8(bytes).expect("only ASCII bytes were changed")
}
