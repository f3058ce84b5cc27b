mod archives;
mod evidence;
mod formats;
mod spreadsheets;

use super::*;
use crate::network::BaseNetwork;
use crate::spatial::Space;
use crate::testing::{awkward_networks, scenario, seeded, small_links};
use crate::{Error, Format, Lab, Scenario};
use proptest::prelude::*;

const NODES: &str = "id,label,x,y\n7,Café,1.5,-2.25\n8,\"b, c\",3,4.125\n10,d,1234.5,0\n";
const EDGES: &str = "source,target\n7,8\n8,10\n";

fn files(contents: &[&[u8]]) -> Vec<ImportFile> {
    contents
        .iter()
        .zip(["a", "b"])
        .map(|(bytes, name)| ImportFile { name: name.into(), bytes: bytes.to_vec() })
        .collect()
}

fn read_with(texts: &[&str], options: &ImportOptions) -> Result<(BaseNetwork, ImportSummary), Error> {
    import(files(&texts.iter().map(|text| text.as_bytes()).collect::<Vec<_>>()), options)
}

fn read(texts: &[&str]) -> (BaseNetwork, ImportSummary) {
    read_with(texts, &ImportOptions::default()).unwrap_or_else(|error| panic!("{error}\n{texts:?}"))
}

fn choosing(change: impl FnOnce(&mut ImportOptions)) -> ImportOptions {
    let mut options = ImportOptions::default();
    change(&mut options);
    options
}

fn refusal(texts: &[&str]) -> String {
    read_with(texts, &ImportOptions::default()).err().unwrap_or_else(|| panic!("{texts:?} was accepted")).to_string()
}

/// Each tie by its people's ids, in order.
fn ties_of(base: &BaseNetwork) -> String {
    let ids = &base.names.as_ref().unwrap().ids;
    let mut ties: Vec<_> = base
        .ties
        .iter()
        .map(|tie| {
            let [a, b] = tie.ends().map(|end| &*ids[end]);
            format!("{}-{}", a.min(b), a.max(b))
        })
        .collect();
    ties.sort();
    ties.join(" ")
}

fn labels_of(base: &BaseNetwork) -> String {
    base.names.as_ref().unwrap().labels.raw.join("|")
}

fn assert_notes(summary: &ImportSummary, words: &str) {
    assert!(summary.notes.iter().any(|note| note.contains(words)), "no “{words}” in {:?}", summary.notes);
}

fn assert_is_the_sample(base: &BaseNetwork, what: &str) {
    assert_eq!(base.positions.raw, [[1.5, -2.25], [3.0, 4.125], [1234.5, 0.0]], "{what}");
    assert_eq!(base.ties.iter().map(|tie| tie.ends().map(|id| id.0)).collect::<Vec<_>>(), [[0, 1], [1, 2]], "{what}");
}

#[test]
fn tables_of_people_read_alike_however_they_were_saved() {
    for nodes in [
        NODES,
        "\u{feff}id,x,y\r\n7,1.5,-2.25\r\n8,3,4.125\r\n10,1234.5,0",
        "id,x,y\r7,1.5,-2.25\r\r8,3,4.125\r10,1234.5,0\r\u{1a}",
        "sep=;\nID;X;Y\n7;1,5;-2,25\n8;3;4,125\n10;1.234,5;0\n",
        "Y (m)\tnote\tX_coord\tNode ID\n−2.25\t\t1.5\t7\n4.125\tx\t3\t8\n0\t\t1,234.5\t10\n",
        "  id    x      y\n   7  1.5  -2.25\n   8    3  4.125\n  10 1234.5  0\n",
        "7 1,5 -2,25\n8 3 4,125\n10 1234,5 0\n",
        "My places,,\n,,\n# made by hand\n\"id\", x , y\n7,1.5,-2.25\n,,\n# halfway\n8,3,4.125\n10,1.2345E+03,0,,\n",
        "# id x y\n7 1.5 -2.25\n8 3 4.125\n10 1234.5 0\n",
        "Places\n7,1.5,-2.25\n8,3,4.125\n10,1234.5,0\n",
        "wer|ost|nord\n7|1.5|-2.25\n8|3|4.125\n10|1234.5|0\n",
        ",id,x,y\n0,7.0,1.5,-2.25\n1,8.0,3,4.125\n2,10.0,1234.5,0\n",
        "\"id\" \"x\" \"y\"\n\"1\" 7 1.5 -2.25\n\"2\" 8 3 4.125\n\"3\" 10 1234.5 0\n",
        "id,x,y\n007,\"1,5\",\"-2,25\"\n=\"008\",3,\"4,125\"\n010,\"1234,5\",0\n",
        "id, name, x, y\n7, \"Smith, J\", 1.5, -2.25\n8, \"B, C\", 3, 4.125\n10, \"D, E\", 1234.5, 0\n",
        "# columns: id, y, x\nid,x,y\n7,1.5,-2.25\n8,3,4.125\n10,1234.5,0\n",
        "name,x,y,valid\n7,1.5,-2.25,1\n8,3,4.125,1\n10,1234.5,0,1\n",
        ",x,y,name\n7,1.5,-2.25,a\n8,3,4.125,b\n10,1234.5,0,c\n",
        "id,x,y\n7,1.5,-2.25\n8,3,4.125\n10,1234.5,0\nTotal,1239,1.875\n",
        ",0,1\n7,1.5,-2.25\n8,3,4.125\n10,1234.5,0\n",
        "id,x,y\n7,1.5,-2.25\n8,3,4.125\nid,x,y\n10,1234.5,0\n",
    ] {
        assert_is_the_sample(&read(&[nodes, EDGES]).0, nodes);
        assert_is_the_sample(&read(&[EDGES, nodes]).0, nodes);
    }
}

#[test]
fn tables_of_ties_read_alike_however_they_were_saved() {
    for edges in [
        "7 8\n8 10\n",
        "7 8 {}\n8 10 {'weight': 3}\n",
        "7,8,7\n8,10,7\n",
        "# Directed graph\n# FromNodeId\tToNodeId\n7\t8\n8\t10\n",
        "Weight;To;From\n0,5;8;7\n1;10;8\n",
        "source,target\n7.0,008\n8.00,1.00E+01\n",
        "edge_id,start_node,end_node\n10,7,8\n7,8,10\n",
        "# Flights from 2010 to 2020\n7 8 # first\n8 10\n",
        "source,target,source_id,target_id\n7,8,a,b\n8,10,b,c\n",
        "XY,99,7,8\nXZ,98,8,10\n",
    ] {
        assert_is_the_sample(&read(&[edges, NODES]).0, edges);
    }
}

#[test]
fn every_encoding_keeps_the_labels() {
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{NODES}");
    let mixed = [NODES.as_bytes(), b"# caf\xe9\n"].concat();
    let windows = NODES.chars().map(|c| c as u8).collect();
    for bytes in [
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked, u16::to_be_bytes),
        utf_16(NODES, u16::to_le_bytes),
        windows,
        mixed,
    ] {
        let (base, _) = import(files(&[&bytes, EDGES.as_bytes()]), &ImportOptions::default()).unwrap();
        assert_is_the_sample(&base, "an encoding");
        assert_eq!(base.names.unwrap().labels.raw, ["Café".into(), "b, c".into(), "d".into()]);
    }
}

#[test]
fn degrees_are_told_from_planar_coordinates() {
    let world = [[174.8, -36.9], [-157.9, 21.3]];
    for nodes in [
        "id,Lat,Lng\na,-36.9,174.8\nb,21.3,202.1\n",
        "1,Auckland,-36.9,174.8,7\n2,Honolulu,21.3,-157.9,6\n",
        "stop_id,stop_lat,stop_lon\na,-36.9,174.8\nb,21.3,-157.9\n",
        "id,latitude,longitude\na,36.9°S,174.8°E\nb,21.3 N,157.9 W\n",
    ] {
        let (base, _) = read(&[nodes]);
        assert_eq!(base.space, Space::Sphere);
        assert!(
            base.positions.raw.as_flattened().iter().zip(world.as_flattened()).all(|(a, b)| (a - b).abs() < 1e-9),
            "{nodes}"
        );
    }
    let (base, summary) = read(&["1,10.5,120.5\n2,30.5,40.5\n"]);
    assert!(base.space == Space::Plane && summary.notes[0].contains("If they are degrees"));
}

#[test]
fn nothing_is_dropped_silently() {
    let nodes = "id,x,y\na,0,0\nb,1,0\nb,1,0\nc,,\nd,2,2\n";
    let edges = "source,target,type\na,b,\na,b,\nb,a,\na,a,\n\na,c,\na,z,\nb,d,Directed\n";
    let (_, summary) = read(&[nodes, edges]);
    assert_eq!((summary.people, summary.ties), (3, 2));
    let expected = [
        "a: 1 person without coordinates left out (first: row 5, “c”).",
        "a: 1 duplicate row left out (first: row 4, “b”).",
        "b: 1 tie to unknown people left out (first: row 8, “z”).",
        "b: 1 tie to people without coordinates left out (first: row 7, “c”).",
        "b: 1 self tie left out (first: row 5, “a”).",
        "b: 1 duplicate tie merged.",
        "b: 1 tie listed in both directions merged with the reverse.",
        "b: 1 directed tie made mutual.",
    ];
    assert_eq!(summary.notes, expected);
}

#[test]
fn what_cannot_be_read_is_named_by_file_row_and_cause() {
    let deep = format!("<graphml>{}", "<a>".repeat(200));
    for (texts, words) in [
        (vec!["id,x,y\n1,0,0\n\n2,abc,0\n"], "a, row 4: “abc” in “x” is not a number"),
        (vec!["id,x,y\n1,inf,0\n"], "row 2: “inf”"),
        (vec!["id,x,y\n1,0,0\n1,0,1\n"], "row 3: the id “1” appears again"),
        (vec!["id,x,y\n1,0,5,0,5\n"], "row 2: there are 5 fields"),
        (vec!["id\tx\ty\n1\t1,234\t5,678\n"], "row 2: the comma in “1,234” could mark"),
        (vec!["id,lat,lon\n1,120,30\n"], "row 2: latitude 120"),
        (vec!["id,name,x,y\n1,\"a,0,0\n2,b,1,1\n"], "row 2: a quotation mark"),
        (vec!["1,0.5,0.5,0.5\n2,0.1,0.2,0.3\n"], "which two columns hold the coordinates"),
        (vec![NODES, "source,target\nx,y\n"], "b, row 2: “x” is nobody's id"),
        (vec!["id;x;y\n1;1,5;2.25\n2;3.456;4\n"], "row 3: the point in “3.456” could mark"),
        (vec!["id,x,y\n1,0,0\n2,0,1\n3,1,1\n4,2,2\n", "1 2 3\n2 3 4\n3 4\n"], "which two columns hold the ids"),
        (vec!["id,label\n1,a\n2,b\n"], "neither places nor ties"),
        (vec![EDGES, EDGES], "a and b both hold ties"),
        (vec![" \n"], "a is empty"),
        (vec!["PK\u{3}\u{4}"], "a could not be unpacked"),
        (vec!["<!DOCTYPE g [<!ENTITY a \"b\">]><graphml/>"], "entities are not expanded"),
        (vec!["<graphml><graph><node id=\"a\">&x;</node></graph></graphml>"], "entities are not expanded"),
        (vec!["<graphml>\n<graph>\n<node id=\"a\">"], "row 3: the file ends"),
        (vec!["<?xml version=\"1.0\"?><poem/>"], "neither GraphML nor GEXF"),
        (vec![&deep], "nest 100 deep"),
    ] {
        assert!(refusal(&texts).contains(words), "{}", refusal(&texts));
    }
    assert!(ImportFile::check_size("big", ImportFile::MOST_BYTES + 1).is_err());
}

#[test]
fn words_as_ids_are_told_from_headers_and_separators() {
    let nodes = "Stop 1,1.5,-2.25\nStop 2,3,4.125\nStop 3,1234.5,0\n";
    for edges in ["Stop 1,Stop 2\nStop 2,Stop 3\n", "who,whom\nStop 1,Stop 2\nStop 2,Stop 3\n"] {
        let (base, summary) = read(&[nodes, edges]);
        assert_is_the_sample(&base, edges);
        assert!(!summary.notes.concat().contains("unknown"));
    }
}

#[test]
fn a_plane_in_the_unit_square_is_not_taken_for_a_torus() {
    let nodes: String = (0..12).map(|id| format!("{id},0.{id}1,0.{}\n", id * 7 % 10)).collect();
    let mut lab = Lab::new();
    lab.import(files(&[nodes.as_bytes()]), &ImportOptions::default()).unwrap();
    let files = exported(&mut lab, &Scenario::for_imported("q=2").unwrap(), &[Format::GraphMl]);
    assert_eq!(lab.import(files, &ImportOptions::default()).unwrap().space, "plane");
}

#[test]
fn options_correct_a_reading() {
    let options = choosing(|options| {
        options.x = Some("4".into());
        options.y = Some("B".into());
        options.decimal = Some("point".into());
    });
    assert_eq!(
        read_with(&["id\ta\tb\tc\nn\t1.5\t2,000\t3,000\n"], &options).unwrap().0.positions.raw,
        [[3000.0, 2000.0]]
    );
}

#[test]
fn graph_files_read_as_other_tools_write_them() {
    let igraph = r#"<graphml><key id="v_name" for="node" attr.name="name"/><key id="v_x" for="node" attr.name="x"/>
        <key id="v_y" for="node" attr.name="y"><default>0</default></key><graph edgedefault="directed"><edge source="n0" target="n1"/>
        <node id="n0"><data key="v_name">A &amp; B</data><data key="v_x">1.5</data><data key="v_y">-2.25</data></node>
        <node id="n1"><data key="v_name"><![CDATA[<b>]]></data><data key="v_x">3</data><data key="v_y">4.125</data></node>
        <node id="n2"><data key="v_name">c</data><data key="v_x">1234.5</data></node><edge source="n1" target="n2"/></graph></graphml>"#;
    let (base, summary) = read(&[igraph]);
    assert_is_the_sample(&base, "igraph");
    assert_eq!(base.names.unwrap().ids.raw, ["A & B".into(), "<b>".into(), "c".into()]);
    assert_eq!(summary.notes, ["a: 2 directed ties made mutual."]);
    let gephi = r#"<?xml version="1.0"?><gexf xmlns:viz="v"><graph><nodes><node id="7" label="a"><viz:position x="1.5" y="-2.25"/></node>
        <node id="8"><viz:position x="3" y="4.125"/></node><node id="10"><viz:position x="1234.5" y="0"/></node></nodes>
        <edges><edge source="7" target="8"/><edge source="8" target="10"/></edges></graph></gexf>"#;
    assert_is_the_sample(&read(&[gephi]).0, "Gephi");
}

fn exported(lab: &mut Lab, scenario: &Scenario, formats: &[Format]) -> Vec<ImportFile> {
    let file = |&format: &Format| {
        let mut bytes = Vec::new();
        lab.export(scenario, format, &mut bytes).unwrap();
        ImportFile { name: format!("{format:?}"), bytes }
    };
    formats.iter().map(file).collect()
}

fn formats() -> impl Strategy<Value = &'static [Format]> {
    prop_oneof![Just(&[Format::Edges, Format::Nodes][..]), Just(&[Format::GraphMl][..]), Just(&[Format::Gexf][..])]
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn our_exports_import_to_the_same_run(link in small_links(), formats in formats()) {
        let (original, mut lab) = (scenario(&format!("{link}&from=any&to=1&pairs=200")), Lab::new());
        prop_assume!(original.stored_people() >= Some(9));
        let (before, files) = (lab.run(&original).unwrap(), exported(&mut lab, &original, formats));
        lab.import(files, &ImportOptions::default()).unwrap();
        let imported = Scenario::read_with(&original.link(), &[("model", Some("imported")), ("q", None), ("eps", None)]).unwrap();
        let after = lab.run(&imported).unwrap();
        prop_assert_eq!((after.fingerprint, after.experiment), (before.fingerprint, before.experiment));
    }

    #[test]
    fn any_ids_and_labels_survive_a_round_trip((_, positions, ties) in awkward_networks(), text in "[=@'\"<&,;+ é#%/-]{1,4}[a-z]", formats in formats()) {
        let cell = |person: u32| format!("\"{}{person}\"", text.replace('"', "\"\""));
        let nodes: String = (0..).zip(&positions).map(|(person, [x, y])| format!("{x},{y},{},{}\n", cell(person), cell(person + 1))).collect();
        let edges: String = ties.iter().map(|&(a, b)| format!("1,{},{}\n", cell(a), cell(b))).collect();
        let (mut lab, scenario) = (Lab::new(), Scenario::for_imported("").unwrap());
        lab.import(files(&[format!("x,y,id,label\n{nodes}").as_bytes(), format!("w,source,target\n{edges}").as_bytes()]), &ImportOptions::default()).unwrap();
        let tables = |lab: &mut Lab| exported(lab, &scenario, &[Format::Nodes, Format::Edges]).into_iter().map(|file| String::from_utf8(file.bytes).unwrap()).collect::<Vec<_>>();
        let (before, files) = (tables(&mut lab), exported(&mut lab, &scenario, formats));
        lab.import(files, &ImportOptions::default()).unwrap();
        prop_assert_eq!(tables(&mut lab), before);
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_mutated_file_imports_or_is_refused(
        formats in formats(),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..40_usize, prop::collection::vec(prop::sample::select(b"\"<>/&;,\t\r\n #-e09.='\0\xff\xc3".to_vec()), 0..3)), 1..4),
    ) {
        let mut lab = Lab::new();
        let mut files = exported(&mut lab, &scenario("n=4&q=1"), formats);
        for (place, removed, inserted) in edits {
            let bytes = &mut files[removed % formats.len()].bytes;
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed / 4), inserted);
        }
        match lab.import(files, &ImportOptions::default()) {
            Ok(summary) => prop_assert_eq!(lab.run(&Scenario::for_imported("q=2&eps=0.5&pairs=9").unwrap()).unwrap().network.people, summary.people),
            Err(error) => prop_assert!(!error.to_string().is_empty()),
        }
    }
}

#[test]
fn a_label_with_a_formula_after_a_semicolon_is_exported_as_text_and_comes_back() {
    let mut lab = Lab::new();
    lab.import(files(&["id,label,x,y\n7,\"a;=1+1;b\",0,0\n8,c,1,1\n".as_bytes()]), &ImportOptions::default()).unwrap();
    let mut nodes = Vec::new();
    lab.export(&scenario("model=imported"), Format::Nodes, &mut nodes).unwrap();
    let nodes = String::from_utf8(nodes).unwrap();
    assert!(nodes.contains(",\"a;'=1+1;b\"\n"), "{nodes}");
    assert_eq!(&*read(&[&nodes]).0.names.unwrap().labels.raw[0], "a;=1+1;b");
}

#[test]
fn ties_alone_invent_nobody_from_an_exponent_or_a_fence() {
    for edges in ["source,target\n7,1e+05\n100000,8.0\n", "```csv\nsource,target\n7,100000\n100000,8\n```\n"] {
        let (base, summary) = read(&[edges]);
        assert_eq!((base.names.unwrap().ids.raw.join(" "), summary.ties), ("7 8 100000".into(), 2), "{edges}");
    }
}
