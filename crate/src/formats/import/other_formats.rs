//! Names the formats that are not read, so that none is mistaken for a table.

/// By the bytes that a file starts with.
const SIGNATURES: [(&[u8], &str); 32] = [
    (b"\xd0\xcf\x11\xe0", "an old Excel or Office file (.xls), or a workbook with a password"),
    (b"PK\x03\x04", "a zip archive"),
    (b"\x1f\x8b", "a gzip file"),
    (b"\xfd7zXZ\0", "an xz file"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard file"),
    (b"7z\xbc\xaf", "a 7-Zip archive"),
    (b"Rar!\x1a", "a RAR archive"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "an RTF document"),
    (b"\x89PNG", "a PNG picture"),
    (b"\xff\xd8\xff", "a JPEG picture"),
    (b"PAR1\x15", "a Parquet file"),
    (b"ARROW1\0", "an Arrow or Feather file"),
    (b"SQLite format 3\0", "an SQLite database or GeoPackage"),
    (b"\0\0\x27\x0a", "a shapefile"),
    (b"\x89HDF", "an HDF5 file"),
    (b"\x93NUMPY", "a NumPy array"),
    (b"\x80\x02", "a Python pickle"),
    (b"\x80\x03", "a Python pickle"),
    (b"\x80\x04", "a Python pickle"),
    (b"\x80\x05", "a Python pickle"),
    (b"MATLAB 5.0 MAT", "a MATLAB file"),
    (b"RDX2\n", "an R data file"),
    (b"RDX3\n", "an R data file"),
    (b"X\n\0\0", "an R data file"),
    (b"$FL2@", "an SPSS file"),
    (b"<stata_dta>", "a Stata file"),
    (b"\xe2\x9b\xbe gt", "a graph-tool file"),
    (b"version https://git-lfs", "a Git LFS pointer, and not the file that it stands for"),
    (b">>graph6<<", "a graph6 file"),
    (b">>sparse6<<", "a sparse6 file"),
    (b"\xff\xfe\0\0", "text in UTF-32"),
];

/// By the start of a line near the top, in lower case.
const OPENINGS: [(&str, &str); 12] = [
    ("leda.graph", "a LEDA graph"),
    ("(tlp ", "a Tulip file (.tlp)"),
    ("*node data", "a NetDraw file (.vna)"),
    ("*tie data", "a NetDraw file (.vna)"),
    ("nodedef>", "a GUESS file (.gdf)"),
    ("@prefix ", "an RDF file"),
    ("@relation ", "a Weka file (.arff)"),
    ("p edge ", "a DIMACS graph"),
    ("p sp ", "a DIMACS graph"),
    ("create table ", "an SQL script"),
    ("insert into ", "an SQL script"),
    ("% bip ", "a two-mode KONECT network, whose two columns number different things"),
];

/// Formats that nothing inside tells from a table.
const EXTENSIONS: [(&str, &str); 11] = [
    ("lgl", "an LGL adjacency list"),
    ("tgf", "a Trivial Graph Format file"),
    ("g6", "a graph6 file"),
    ("s6", "a sparse6 file"),
    ("yaml", "a YAML file"),
    ("yml", "a YAML file"),
    ("nt", "an RDF file"),
    ("md", "a Markdown document"),
    ("dbf", "a dBase table"),
    ("clu", "a Pajek partition"),
    ("vec", "a Pajek vector"),
];

pub fn by_bytes(bytes: &[u8]) -> Option<&'static str> {
    let has = |at: usize, part: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(part));
    let known = SIGNATURES.iter().find(|(signature, _)| has(0, signature)).map(|(_, format)| *format);
    known
        .or((has(0, b"BZh") && has(4, b"1AY&SY")).then_some("a bzip2 file"))
        .or(has(257, b"ustar\0").then_some("a tar archive"))
        .or(has(257, b"ustar  \0").then_some("a tar archive"))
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
        _ if code.iter().all(|line| has_extra_words(line)) => {
            Some("an edge list with spaces both inside its names and between them")
        }
        "graph" | "digraph" | "strict" if opens_block => Some("a Graphviz file (.dot)"),
        "dl" if says_size => Some("a UCINET file (.dl)"),
        _ => lines()
            .find_map(|line| OPENINGS.iter().find(|(opening, _)| line.starts_with(opening)))
            .map(|(_, format)| *format),
    }
}

/// By the first element of an XML file.
pub fn by_xml_root(root: &str) -> Option<&'static str> {
    Some(match &*root.to_ascii_lowercase() {
        "html" => "a web page",
        "svg" => "an SVG picture",
        "kml" => "a KML file",
        "gpx" => "a GPX file",
        "osm" => "an OpenStreetMap extract",
        "graph" => "an XGMML file",
        "gxl" => "a GXL file",
        "rdf" => "an RDF file",
        "featurecollection" => "a Geography Markup Language file",
        "workbook" => "an Excel 2003 XML workbook",
        _ => return None,
    })
}
