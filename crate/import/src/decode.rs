//! From bytes to text with `\n` line ends.

use super::notes::Notes;
use super::{File, other_formats};
use crate::error::{Error, FileProblem, RowProblem};
use sscn_messages::t;

pub struct Text {
    pub file: String,
    pub contents: String,
}

impl Text {
    /// An error at a place in the file.
    pub fn error(&self, offset: usize, problem: RowProblem) -> Error {
        t!("row-problem", file = self.file, row = self.row_number(offset), problem = problem.message())
    }

    /// Counted on demand, as only messages need it.
    pub fn row_number(&self, offset: usize) -> usize {
        let (before, after) = self.contents.as_bytes().split_at(offset.min(self.contents.len()));
        let is_line_end = |byte: &&u8| **byte == b'\n';
        1 + before.iter().filter(is_line_end).count() + after.iter().take_while(is_line_end).count()
    }
}

/// In lower case, and that of the contents if the file was compressed.
pub fn extension(file: &str) -> String {
    let name = file.to_lowercase();
    name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, extension)| extension).into()
}

/// The files inside archives and workbooks, and the others, in UTF-8 if their encoding is declared or detected.
pub fn unpack(files: Vec<File>, notes: &mut Notes) -> Result<Vec<File>, Error> {
    let mut plain = Vec::new();
    for File { name, bytes } in files {
        File::check_size(&name, bytes.len() as u64)?;
        plain.extend(crate::unpack::unpack(File { name, bytes }, File::MOST_BYTES)?);
    }
    for (encoding, file) in crate::unpack::transcode(&mut plain).into_iter().zip(&plain) {
        if let Some(encoding) = encoding {
            notes.say(t!("note-not-utf8", file = file.name, encoding));
        }
    }
    Ok(plain)
}

pub fn decode(File { name, bytes }: File, notes: &mut Notes) -> Result<Text, Error> {
    File::check_size(&name, bytes.len() as u64)?;
    let refuse = |problem: FileProblem| match (problem, other_formats::by_extension(&extension(&name))) {
        (FileProblem::NotText | FileProblem::DamagedUtf16, Some(format)) => {
            FileProblem::OtherFormat(format).in_file(&name)
        }
        (problem, _) => problem.in_file(&name),
    };
    let zeros_at = |parity: usize| {
        bytes.iter().take(200).skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 4 > bytes.len().min(200)
    };
    let utf_16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, odd_byte) = bytes.as_chunks();
        let text = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect::<Result<String, _>>().ok();
        text.filter(|_| odd_byte.is_empty()).ok_or_else(|| refuse(FileProblem::DamagedUtf16))
    };
    if let Some(format) = other_formats::by_bytes(&bytes) {
        return Err(refuse(FileProblem::OtherFormat(format)));
    }
    let is_binary =
        bytes.iter().take(4000).filter(|byte| matches!(byte, 1..=8 | 14..=25)).count() * 20 > bytes.len().min(4000);
    let mut contents = match bytes[..] {
        [0xff, 0xfe, ..] => utf_16(u16::from_le_bytes)?,
        [0xfe, 0xff, ..] => utf_16(u16::from_be_bytes)?,
        _ if zeros_at(1) => utf_16(u16::from_le_bytes)?,
        _ if zeros_at(0) => utf_16(u16::from_be_bytes)?,
        _ if is_binary => return Err(refuse(FileProblem::NotText)),
        _ => String::from_utf8(bytes).unwrap_or_else(|error| {
            let bytes = error.as_bytes();
            // Accents in Windows-1252 almost never happen to be valid UTF-8, so any that are were meant so.
            let is_mixed = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
            notes.say(match is_mixed {
                true => t!("note-partly-utf8", file = name),
                false => t!("note-not-utf8", file = name, encoding = "Windows-1252"),
            });
            bytes
                .utf8_chunks()
                .flat_map(|chunk| {
                    [chunk.valid().into(), encoding_rs::WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]
                })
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
