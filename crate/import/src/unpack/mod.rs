//! Turns `.gz`, `.zip`, `.xlsx` and text in older encodings into plain files.

mod archive;
mod budget;
mod detection;
mod encoding;
mod problem;
mod workbook;

use crate::{Error, File};
use budget::Budget;
pub use detection::transcode;
use problem::Problem;

/// Enough for a workbook in a compressed archive.
const MAX_DEPTH: u32 = 3;

impl File {
    fn inside(outer: &str, name: &str, bytes: Vec<u8>) -> Self {
        // Messages show the name, and it must not be able to steer a terminal.
        let name: String = name.chars().take(200).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
        Self { name: format!("{outer} › {name}"), bytes }
    }
}

/// The files inside this one, or the file itself if it is not packed.
///
/// # Errors
/// If the file is damaged, or if its contents would take more than `max_bytes` in all.
pub fn unpack(file: File, max_bytes: u64) -> Result<Vec<File>, Error> {
    let mut plain = Vec::new();
    unpack_into(&mut plain, file, &mut Budget::new(max_bytes), 0)?;
    Ok(plain)
}

fn unpack_into(plain: &mut Vec<File>, file: File, budget: &mut Budget, depth: u32) -> Result<(), Error> {
    let name = file.name.clone();
    let inner = match file.bytes[..] {
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] if depth == MAX_DEPTH => Err(Problem::TooDeep { max: MAX_DEPTH }),
        [0x1f, 0x8b, ..] => archive::gunzip(file, budget).map(|file| vec![file]),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => archive::unzip(file, budget),
        _ => {
            plain.push(encoding::as_declared(file).map_err(|problem| problem.in_file(&name))?);
            return Ok(());
        }
    };
    let inner = inner.map_err(|problem| problem.in_file(&name))?;
    inner.into_iter().try_for_each(|file| unpack_into(plain, file, budget, depth + 1))
}
