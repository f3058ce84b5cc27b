//! Text in another script than Latin, in a legacy encoding that it does not declare. Excel saves CSV so.

use super::File;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13};
use encoding_rs::{WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258};

/// A list of names from several countries does not tell these apart, so all are left to be read as Windows-1252.
static LATIN: [&Encoding; 8] =
    [WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258, ISO_8859_2, ISO_8859_4, ISO_8859_13];
/// From each file, of the lines that go beyond ASCII.
const BYTES_OF_EVIDENCE: usize = 100_000;

/// Rewrites such files as UTF-8, and names the encoding of each that was. They are taken to share one, so that a name
/// is the same in all, also in a file that would be too short to tell.
pub fn transcode(files: &mut [File]) -> Vec<Option<&'static str>> {
    let evidence: Vec<_> = files.iter().map(|file| evidence(&file.bytes)).collect();
    let encoding = guess(&evidence.concat());
    let rewrite = |(file, evidence): (&mut File, Vec<u8>)| {
        let encoding = encoding.filter(|_| !evidence.is_empty())?;
        file.bytes = encoding.decode_without_bom_handling_and_without_replacement(&file.bytes)?.into_owned().into();
        Some(encoding.name())
    };
    files.iter_mut().zip(evidence).map(rewrite).collect()
}

/// Empty unless the file is text in a legacy encoding.
fn evidence(bytes: &[u8]) -> Vec<u8> {
    let is_binary = bytes.iter().take(4000).any(|byte| matches!(byte, 0..=8 | 14..=25));
    let is_utf_16 = matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]);
    let mut lines = Vec::new();
    if !is_binary && !is_utf_16 && std::str::from_utf8(bytes).is_err() {
        // Whole lines, so that no letter is cut in two.
        for line in bytes.split(|byte| b"\r\n".contains(byte)).filter(|line| !line.is_ascii()) {
            if lines.len() < BYTES_OF_EVIDENCE {
                lines.extend(line.iter().chain(b"\n"));
            }
        }
    }
    if is_mostly_utf_8(&lines) { Vec::new() } else { lines }
}

fn guess(evidence: &[u8]) -> Option<&'static Encoding> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // A file may be all one line.
    detector.feed(&evidence[..evidence.len().min(10 * BYTES_OF_EVIDENCE)], false);
    Some(detector.guess(None, Utf8Detection::Deny)).filter(|guess| has_foreign_word(evidence) && !LATIN.contains(guess))
}

/// An accent or a degree sign on its own would fit almost any encoding.
fn has_foreign_word(text: &[u8]) -> bool {
    text.windows(3).any(|three| three.iter().all(|byte| !byte.is_ascii()))
}

fn is_mostly_utf_8(text: &[u8]) -> bool {
    let invalid: usize = text.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    4 * invalid < text.iter().filter(|byte| !byte.is_ascii()).count()
}
