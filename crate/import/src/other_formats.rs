//! Names the formats that are not read, so that none is mistaken for a table. Each name is a message's code.

/// By the bytes that a file starts with.
const SIGNATURES: [(&[u8], &str); 32] = [
    (b"\xd0\xcf\x11\xe0", "format-old-office"),
    (b"PK\x03\x04", "format-zip"),
    (b"\x1f\x8b", "format-gzip"),
    (b"\xfd7zXZ\0", "format-xz"),
    (b"\x28\xb5\x2f\xfd", "format-zstandard"),
    (b"7z\xbc\xaf", "format-7-zip"),
    (b"Rar!\x1a", "format-rar"),
    (b"%PDF-", "format-pdf"),
    (b"{\\rtf", "format-rtf"),
    (b"\x89PNG", "format-png"),
    (b"\xff\xd8\xff", "format-jpeg"),
    (b"PAR1\x15", "format-parquet"),
    (b"ARROW1\0", "format-arrow"),
    (b"SQLite format 3\0", "format-sqlite"),
    (b"\0\0\x27\x0a", "format-shapefile"),
    (b"\x89HDF", "format-hdf5"),
    (b"\x93NUMPY", "format-numpy"),
    (b"\x80\x02", "format-python"),
    (b"\x80\x03", "format-python"),
    (b"\x80\x04", "format-python"),
    (b"\x80\x05", "format-python"),
    (b"MATLAB 5.0 MAT", "format-matlab"),
    (b"RDX2\n", "format-r"),
    (b"RDX3\n", "format-r"),
    (b"X\n\0\0", "format-r"),
    (b"$FL2@", "format-spss"),
    (b"<stata_dta>", "format-stata"),
    (b"\xe2\x9b\xbe gt", "format-graph-tool"),
    (b"version https://git-lfs", "format-git-lfs"),
    (b">>graph6<<", "format-graph6"),
    (b">>sparse6<<", "format-sparse6"),
    (b"\xff\xfe\0\0", "format-utf-32"),
];

/// By the start of a line near the top, in lower case.
const OPENINGS: [(&str, &str); 12] = [
    ("leda.graph", "format-leda"),
    ("(tlp ", "format-tulip"),
    ("*node data", "format-netdraw"),
    ("*tie data", "format-netdraw"),
    ("nodedef>", "format-guess"),
    ("@prefix ", "format-rdf"),
    ("@relation ", "format-weka"),
    ("p edge ", "format-dimacs"),
    ("p sp ", "format-dimacs"),
    ("create table ", "format-sql"),
    ("insert into ", "format-sql"),
    ("% bip ", "format-konect"),
];

/// Formats that nothing inside tells from a table.
const EXTENSIONS: [(&str, &str); 11] = [
    ("lgl", "format-lgl"),
    ("tgf", "format-tgf"),
    ("g6", "format-graph6"),
    ("s6", "format-sparse6"),
    ("yaml", "format-yaml"),
    ("yml", "format-yaml"),
    ("nt", "format-rdf"),
    ("md", "format-markdown"),
    ("dbf", "format-dbase"),
    ("clu", "format-pajek-partition"),
    ("vec", "format-pajek-vector"),
];

pub fn by_bytes(bytes: &[u8]) -> Option<&'static str> {
    let has = |at: usize, part: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(part));
    let known = SIGNATURES.iter().find(|(signature, _)| has(0, signature)).map(|(_, format)| *format);
    known
        .or((has(0, b"BZh") && has(4, b"1AY&SY")).then_some("format-bzip2"))
        .or(has(257, b"ustar\0").then_some("format-tar"))
        .or(has(257, b"ustar  \0").then_some("format-tar"))
}

pub fn by_extension(extension: &str) -> Option<&'static str> {
    EXTENSIONS.iter().find(|(known, _)| *known == extension).map(|(_, format)| *format)
}

pub fn by_text(text: &str) -> Option<&'static str> {
    let start: String = text.chars().take(4000).map(|c| c.to_ascii_lowercase()).collect();
    let lines = || start.lines().map(str::trim).filter(|line| !line.is_empty());
    let code: Vec<&str> = lines().filter(|line| !line.starts_with(['#', '/', '*'])).take(2).collect();
    let words: Vec<&str> = code.first()?.split([' ', '\t', ',', '{', '=']).collect();
    let opens_block = code[0].contains('{') && !code[0].ends_with("{}") || code.get(1) == Some(&"{");
    let says_size = code
        .concat()
        .replace(' ', "")
        .split(['='])
        .next()
        .is_some_and(|head| ["dln", "dl,n", "dlnr", "dlnm"].contains(&head));
    // NetworkX ends each line with the tie's attributes, so two names come before those.
    let has_extra_words =
        |line: &str| line.ends_with('}') && line.split_once(" {").is_some_and(|(ends, _)| ends.split(' ').count() > 2);
    match words[0] {
        _ if code.iter().all(|line| has_extra_words(line)) => Some("format-spaced-names"),
        "graph" | "digraph" | "strict" if opens_block => Some("format-graphviz"),
        "dl" if says_size => Some("format-ucinet"),
        _ => lines()
            .find_map(|line| OPENINGS.iter().find(|(opening, _)| line.starts_with(opening)))
            .map(|(_, format)| *format),
    }
}

/// By the first element of an XML file.
pub fn by_xml_root(root: &str) -> Option<&'static str> {
    Some(match &*root.to_ascii_lowercase() {
        "html" => "format-html",
        "svg" => "format-svg",
        "kml" => "format-kml",
        "gpx" => "format-gpx",
        "osm" => "format-openstreetmap",
        "graph" => "format-xgmml",
        "gxl" => "format-gxl",
        "rdf" => "format-rdf",
        "featurecollection" => "format-geography-markup",
        "workbook" => "format-excel-xml",
        _ => return None,
    })
}
