//! Files inside gzip, zip and workbooks, and text in older encodings.

use super::*;
use std::io::{Cursor, Write};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        writer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// With one sheet, of these `<row>` elements.
fn workbook(rows: &str) -> Vec<u8> {
    let relation = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="r" Type="{kind}" Target="{target}"/></Relationships>"#)
    };
    zip(&[
        ("[Content_Types].xml", b"<Types/>"),
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/workbook.xml", br#"<workbook><sheets><sheet name="Ties" sheetId="1" r:id="r"/></sheets></workbook>"#),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml").as_bytes()),
        ("xl/worksheets/sheet1.xml", format!("<worksheet><sheetData>{rows}</sheetData></worksheet>").as_bytes()),
    ])
}

const ROWS: &str = r#"<row r="3"><c r="B3"><v>7</v></c><c r="C3"><f>B3+1</f><v>8</v></c></row>
    <row r="4"><c r="B4" t="inlineStr"><is><t>8</t></is></c><c r="C4"><v>10</v></c></row>"#;

fn read_bytes(contents: &[&[u8]]) -> Result<(BaseNetwork, ImportSummary), String> {
    import(files(contents), &ImportOptions::default()).map_err(|error| error.to_string())
}

fn refusal_of(bytes: &[u8]) -> String {
    read_bytes(&[bytes]).err().expect("it was accepted")
}

#[test]
fn packed_tables_read_as_plain_ones() {
    let (nodes, edges) = (NODES.as_bytes(), EDGES.as_bytes());
    let in_two_streams = [gzip(&nodes[..20]), gzip(&nodes[20..])].concat();
    let both = zip(&[("e.txt.gz", &gzip(edges)), ("n.txt", nodes), ("__MACOSX/._n.txt", b"\0\x05")]);
    for contents in [vec![&in_two_streams[..], edges], vec![&both], vec![&gzip(&both)], vec![nodes, &workbook(ROWS)]] {
        assert_is_the_sample(&read_bytes(&contents).unwrap().0, "packed");
    }
}

#[test]
fn an_archive_gives_its_network_and_names_the_rest() {
    let (nodes, edges) = (("d/nodes.csv", NODES.as_bytes()), ("d/edges.csv", EDGES.as_bytes()));
    let rest =
        [("README", &b"Read me"[..]), ("d/gprops.csv", b"# prop_name, value\nname,x\n"), ("map.png", b"\x89PNG")];
    let (base, summary) = read_bytes(&[&zip(&[&rest[..], &[nodes, edges]].concat())]).unwrap();
    assert_is_the_sample(&base, "an archive");
    rest.iter().for_each(|(name, _)| assert_notes(&summary, &format!("a › {name}")));

    let graph = ("club.net", &b"*Vertices 2\n*Edges\n1 2\n"[..]);
    assert_eq!(read_bytes(&[&zip(&[("club.txt", b"Two people\nin club\n"), graph])]).unwrap().1.people, 2);
    assert!(refusal_of(&zip(&[graph, edges])).contains("a › club.net, a › d/edges.csv"));
    assert!(refusal_of(&zip(&[("n.csv", b"id,x,y\n7,\"0,0\n8,1,1\n"), edges])).contains("a › n.csv, row 2"));
    assert!(refusal_of(&zip(&[("word/document.xml", b"<w/>")])).contains("a Word document"));
}

#[test]
fn the_limit_is_on_the_unpacked_size() {
    let unpacked =
        |bytes: Vec<u8>, max| sscn_import::unpack::unpack(sscn_import::File { name: "a".into(), bytes }, max);
    let text = [b'0'; 5000];
    let mut understated = zip(&[("a", &text)]);
    for at in 0..understated.len() - 3 {
        if understated[at..at + 4] == 5000_u32.to_le_bytes() {
            understated[at + 1] = 0;
        }
    }
    assert!(unpacked(understated, 4999).is_err());
    for packed in [gzip(&text), zip(&[("a", &text[..2000]), ("b", &text[2000..])])] {
        assert!(unpacked(packed.clone(), 5000).is_ok());
        assert!(unpacked(packed, 4999).err().unwrap().to_string().contains("more than 4999 bytes"));
    }
    let far_corner = format!(r#"{ROWS}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#);
    assert!(refusal_of(&workbook(&far_corner)).contains("unpacks to more than"));
    assert!(refusal_of(&gzip(&gzip(&gzip(&gzip(b"1 2"))))).contains("more than 3 times"));
    assert!(refusal_of(&gzip(EDGES.as_bytes())[..20]).contains("damaged or cut short"));
}

#[test]
fn xml_is_read_in_the_encoding_that_it_declares() {
    let graph = |encoding: &str, label: &[u8]| {
        let start = format!("<?xml version='1.0' encoding='{encoding}'?><gexf><node id='1' label='");
        [start.as_bytes(), label, b"'><position x='0' y='0'/></node></gexf>"].concat()
    };
    for (encoding, bytes, label) in [
        ("windows-1251", &b"\xc4\xf3\xe1"[..], "Дуб"),
        ("Shift_JIS", b"\x93\x8c\x8b\x9e", "東京"),
        ("ISO-8859-2", b"\xa3\xf3d\xbc", "Łódź"),
        ("ISO-8859-1", "Café".as_bytes(), "Café"),
    ] {
        assert_eq!(labels_of(&read_bytes(&[&graph(encoding, bytes)]).unwrap().0), label);
    }
    assert!(refusal_of(&graph("runes", b"\xe9")).contains("“runes”"));
}

#[test]
fn an_encoding_that_is_not_declared_is_detected_and_named() {
    for (name, [x, y], labels) in [
        ("GBK", ["经度", "纬度"], ["北京", "上海", "广州", "乌鲁木齐"]),
        ("Big5", ["經度", "緯度"], ["臺北", "高雄", "花蓮", "新竹市"]),
        ("Shift_JIS", ["lon", "lat"], ["東京", "大阪", "さいたま", "札幌"]),
        ("EUC-KR", ["lon", "lat"], ["서울", "부산", "인천", "대구"]),
        ("windows-1251", ["долгота", "широта"], ["Москва", "Казань", "Омск", "Самара"]),
        ("windows-1256", ["lon", "lat"], ["القاهرة", "دمشق", "الرياض", "تونس"]),
        ("windows-1252", ["lon", "lat"], ["Müller", "São João", "Hveragerði", "36°N"]),
        ("windows-1252", ["lon", "lat"], ["Ærøskøbing", "Þórður", "Gößnitz", "Guðríður «Éric»"]),
    ] {
        let rows = (1..).zip(labels).map(|(id, label)| format!("{id},{label},{id}0.5,{id}.5\r\n"));
        let text = format!("id,name,{x},{y}\r\n{}", String::from_iter(rows));
        let bytes = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap().encode(&text).0;
        for bytes in [bytes.to_vec(), gzip(&bytes)] {
            let (base, summary) = read_bytes(&[&bytes]).unwrap();
            assert_eq!((labels_of(&base), summary.space), (labels.join("|"), "sphere"), "{name}");
            assert!(summary.notes[0].to_lowercase().contains(&format!("read as {}.", name.to_lowercase())));
        }
    }
    // Alone, these ties would pass for EUC-JP.
    let [people, ties] =
        ["id,x,y\n李娜,0,0\n王伟,1,0\n张敏,2,0\n陈静,3,0\n刘洋,4,0\n杨磊,5,0\nAnn,6,0\n", "source,target\n李娜,Ann\n"]
            .map(|text| encoding_rs::GBK.encode(text).0);
    assert_eq!(ties_of(&read_bytes(&[&people, &ties]).unwrap().0), "Ann-李娜");
    let mixed = ["id,name,x,y\n1,北京,0,0\n2,上海,0,1\n".as_bytes(), b"3,Caf\xe9,1,0\n"].concat();
    assert_eq!(labels_of(&read_bytes(&[&mixed]).unwrap().0), "北京|上海|Café");
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_damaged_archive_or_sheet_imports_or_is_refused(
        kind in 0..3,
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::collection::vec(prop::sample::select(b"0999ZZZ\"<>-e\0\xff".to_vec()), 1..14)), 1..3),
    ) {
        let mut bytes = match kind { 0 => gzip(EDGES.as_bytes()), 1 => workbook(ROWS), _ => ROWS.into() };
        for (place, inserted) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..=start, inserted.into_iter().take(if kind == 2 { usize::MAX } else { 1 }));
        }
        let bytes = if kind == 2 { workbook(&String::from_utf8_lossy(&bytes)) } else { bytes };
        let files = sscn_import::unpack::unpack(sscn_import::File { name: "a".into(), bytes }, 1_000_000);
        prop_assert!(files.map_or_else(|error| error.to_string().starts_with("a "), |files| !files.is_empty()));
    }
}
