//! gzip and zip.

use super::budget::Budget;
use super::problem::Problem;
use super::{File, workbook};
use flate2::bufread::MultiGzDecoder;
use std::io::Cursor;
use zip::ZipArchive;
use zip::result::ZipError;

/// Documents that are zip archives inside, by a file that they always hold.
const DOCUMENTS: [(&str, &str); 7] = [
    ("xl/workbook.bin", "xlsb"),
    ("word/document.xml", "word"),
    ("ppt/presentation.xml", "powerpoint"),
    ("META-INF/manifest.xml", "opendocument"),
    ("Index/Document.iwa", "iwork"),
    ("Project_xml", "gephi"),
    ("doc.kml", "kmz"),
];

pub fn gunzip(file: File, budget: &mut Budget) -> Result<File, Problem> {
    let stream = || MultiGzDecoder::new(&file.bytes[..]);
    let bytes = budget.read(stream(), budget.measure(stream())?)?;
    Ok(File { name: file.name, bytes })
}

/// The files of an archive, or the sheets of a workbook.
pub fn unzip(file: File, budget: &mut Budget) -> Result<Vec<File>, Problem> {
    let mut zip = ZipArchive::new(Cursor::new(&file.bytes[..]))?;
    let holds = |name: &str| zip.index_for_name(name).is_some();
    if let Some((_, format)) = DOCUMENTS.iter().find(|(name, _)| holds(name)) {
        return Err(Problem::OtherFormat(format));
    }
    let is_workbook = holds("[Content_Types].xml") && holds("xl/workbook.xml");
    budget.take_files(zip.len())?;
    budget.check(zip.decompressed_size().map_or(0, |stated| u64::try_from(stated).unwrap_or(u64::MAX)))?;

    let (mut files, mut total) = (Vec::new(), 0);
    for index in 0..zip.len() {
        let length = budget.measure(zip.by_index(index)?)?;
        total += length;
        if is_workbook {
            budget.check(total)?;
            continue;
        }
        let entry = zip.by_index(index)?;
        let name = entry.name()?.to_string();
        // Folders, and what macOS and editors leave behind.
        let is_clutter = |part: &str| part == "__MACOSX" || (part.starts_with('.') && !part.ends_with('.'));
        if entry.is_file() && !name.split('/').any(is_clutter) {
            files.push(File::inside(&file.name, &name, budget.read(entry, length)?));
        }
    }
    let files = if is_workbook { workbook::sheets(&file, budget)? } else { files };
    if files.is_empty() { Err(Problem::Empty) } else { Ok(files) }
}

impl From<ZipError> for Problem {
    fn from(error: ZipError) -> Self {
        match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) | ZipError::InvalidPassword => Self::Locked,
            ZipError::CompressionMethodNotSupported(_) => Self::OtherCompression,
            other => Self::damaged(other),
        }
    }
}
