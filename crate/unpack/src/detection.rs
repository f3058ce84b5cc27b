//! Text in another script than Latin, in a legacy encoding that it does not declare. Excel saves CSV so.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, ISO_8859_4, ISO_8859_13};
use encoding_rs::{WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258};

/// A list of names from several countries does not tell these apart, so all are left to be read as Windows-1252.
static LATIN: [&Encoding; 8] =
    [WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258, ISO_8859_2, ISO_8859_4, ISO_8859_13];
/// Of the lines that go beyond ASCII.
const BYTES_OF_EVIDENCE: usize = 100_000;

/// Rewrites such text as UTF-8, and names its encoding. Anything else is left as it is.
pub fn transcode(bytes: &mut Vec<u8>) -> Option<&'static str> {
    let is_binary = bytes.iter().take(4000).any(|byte| matches!(byte, 0..=8 | 14..=25));
    let is_utf_16 = matches!(bytes[..], [0xff, 0xfe, ..] | [0xfe, 0xff, ..]);
    if is_binary || is_utf_16 || std::str::from_utf8(bytes).is_ok() {
        return None;
    }
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let evidence: Vec<u8> = lines.flatten().copied().take(BYTES_OF_EVIDENCE).collect();
    if !has_foreign_word(&evidence) || is_mostly_utf_8(&evidence) {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&evidence, false);
    let encoding = Some(detector.guess(None, Utf8Detection::Deny)).filter(|guess| !LATIN.contains(guess))?;
    *bytes = encoding.decode_without_bom_handling_and_without_replacement(bytes)?.into_owned().into_bytes();
    Some(encoding.name())
}

/// An accent or a degree sign on its own would fit almost any encoding.
fn has_foreign_word(text: &[u8]) -> bool {
    text.windows(3).any(|three| three.iter().all(|byte| !byte.is_ascii()))
}

fn is_mostly_utf_8(text: &[u8]) -> bool {
    let invalid: usize = text.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    4 * invalid < text.iter().filter(|byte| !byte.is_ascii()).count()
}
