//! Each format reads as its writers mean it, and any other is named.

use super::*;

const GML: &str = "Creator \"me\"\n# a comment\ngraph [ directed 1\n node [ id 7 label \"Caf&#233;\" pos 1.5 pos -2.25 ]\n\
    node [ id 8 label \"b [c]\" pos 3 pos 4.125 ] node [id 10 label \"d & e\" pos 1234.5 pos 0]\n\
    edge [ source 7 target 8 graphics [ x 1 y 1 ] ] edge [ source 8 target 10 ] ]";
const PAJEK: &str = "% a comment\n*Network n\n*Vertices 3\n1 \"Café\" 1.5 -2.25 0.5 box\n2 \"b [c]\" 3 4.125 0.5\n\
    3 \"d & e\" 1234.5 0 0.5\n*Arcs :1 \"likes\"\n1 2 3\n*Edgeslist\n3 2\n*Partition p\n*Vertices 3\n1\n1\n2\n";
const JSON: &str = r#"{"graph": {}, "links": [{"source": 7, "target": 8}, {"source": 8, "target": 10, "w": NaN}], "nodes": [
    {"id": 7, "name": "Caf\u00e9", "x": 1.5, "y": -2.25}, {"id": 8, "name": "b [c]", "y": 4.125, "x": 3},
    {"id": 10, "name": "d & e", "x": 1.2345e3, "y": 0, "note": "NaN \" ]"}]}"#;
const CYTOSCAPE: &str = r#"{"elements": [{"data": {"id": "a", "label": "Café"}, "position": {"x": 1.5, "y": -2.25}},
    {"data": {"id": "b", "label": "b [c]"}, "position": {"x": 3, "y": 4.125}}, {"data": {"source": "a", "target": "b"}},
    {"data": {"id": "c", "label": "d & e"}, "position": {"x": 1234.5, "y": 0}}, {"data": {"source": "b", "target": "c"}}]}"#;
const YED: &str = r#"<graphml><key id="d" for="node" yfiles.type="nodegraphics"/><graph>
    <node id="a"><data key="d"><y:Geometry x="0.5" y="-4.25" width="2" height="4"/><y:NodeLabel x="9">Café<y:LabelModel/> </y:NodeLabel></data></node>
    <node id="g" yfiles.foldertype="group"><data key="d"><y:Geometry x="0" y="0"/><y:NodeLabel>Group</y:NodeLabel></data><graph>
    <node id="g::b"><data key="d"><y:Geometry x="3" y="4.125"/><y:NodeLabel>b [c]</y:NodeLabel><y:NodeLabel>more</y:NodeLabel></data></node></graph></node>
    <node id="c"><data key="l"><y:Label Text="d &amp; e"/></data><data key="d"><y:RectD X="1230" Y="-1" Width="9" Height="2"/></data></node>
    <edge source="a" target="g::b"/><edge source="g::b" target="c"/></graph></graphml>"#;
const GEOJSON: &str = r#"{"type": "FeatureCollection", "features": [
    {"type": "Feature", "id": 7, "properties": {"name": "Ada", "x": 0, "y": 0}, "geometry": {"type": "Point", "coordinates": [8.5, 50.5]}},
    {"type": "Feature", "properties": null, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
    {"type": "Feature", "id": 8, "properties": {"name": "Bo"}, "geometry": {"coordinates": [9, 51], "type": "Point"}},
    {"type": "Feature", "id": 10, "properties": {"name": "Cy"}, "geometry": null}]}"#;
const MATRIX: &str = ",a,b,c\na,0,1,0\nb,1,0,2.5\nc,0,2.5,0\n";
const MARKET: &str = "%%MatrixMarket matrix coordinate real symmetric\n% a comment\n4 4 3\n2 1 1\n3 2 5\n3 1 0\n";

#[test]
fn every_graph_format_gives_the_same_network() {
    let by_index = r#"{"nodes": [{"name": "Café", "pos": [1.5, -2.25]}, {"name": "b [c]", "pos": [3, 4.125]},
        {"name": "d & e", "pos": [1234.5, 0]}], "edges": [[0, 1], [1, 2]]}"#;
    assert_is_the_sample(&read(&[by_index]).0, by_index);
    for text in [GML, PAJEK, JSON, CYTOSCAPE, YED] {
        let (base, _) = read(&[text]);
        assert_is_the_sample(&base, text);
        assert_eq!(labels_of(&base), "Café|b [c]|d & e", "{text}");
    }
    assert_notes(&read(&[GML]).1, "2 directed ties");
    assert_notes(&read(&[YED]).1, "1 box around a group");
}

#[test]
fn graphs_without_places_are_laid_out() {
    for text in [
        "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 3 target 2 ] ]",
        "*vertices 3\n*edges\n1 2\n2 3\n",
        "*vertices 3\n1 a 0.0 0.0 ellipse\n2 b 0.0 0.0 ellipse\n3 c 0.0 0.0 ellipse\n*matrix\n0 1 0\n1 0 1\n0 1 0\n",
        r#"{"graph": {"nodes": {"1": {}, "2": {}, "3": {}}, "edges": [{"source": "1", "target": "2"}, {"source": "2", "target": "3"}]}}"#,
        r#"[{"from": 1, "to": 2}, {"from": 2, "to": 3}]"#,
        r#"<graphml><key id="x" attr.name="x"/><key id="y" attr.name="y"/><graph><node id="1"/><node id="2"/><node id="3"/>
            <edge source="1" target="2"/><edge source="2" target="3"/></graph></graphml>"#,
        MARKET,
    ] {
        let (base, summary) = read(&[text]);
        assert_eq!((&*ties_of(&base), summary.made_up_places), ("1-2 2-3", true), "{text}");
    }
    assert_eq!(ties_of(&read(&["*Vertices 5 2\n*Matrix\n1 0 0\n0 1 1\n"]).0), "1-3 2-4 2-5");
}

#[test]
fn geojson_points_are_people_on_the_globe() {
    let (base, summary) = read(&[EDGES, GEOJSON]);
    assert_eq!((base.space, &base.positions.raw[..]), (Space::Sphere, &[[8.5, 50.5], [9.0, 51.0]][..]));
    assert_eq!((ties_of(&base), labels_of(&base)), ("7-8".into(), "Ada|Bo".into()));
    assert_notes(&summary, "1 line or area left out");
    assert_notes(&summary, "1 person without coordinates");
    let projected = GEOJSON.replacen('{', r#"{"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::27700"}},"#, 1);
    assert_eq!(read(&[&projected]).0.space, Space::Plane);
    assert!(
        refusal(&[&GEOJSON.replace("\"Point\"", "\"Polygon\"").replace("null}]", "{\"type\": \"Polygon\"}}]")])
            .contains("no points")
    );
}

#[test]
fn a_matrix_is_told_from_a_list_of_ties() {
    let people = "id,x,y\na,0,0\nb,0,1\nc,1,1\n";
    for matrix in [
        MATRIX,
        "name;c;b;a\na;;1;\nb;1;;1\nc;;1;\n",
        "\"a\" \"b\" \"c\"\n\"a\" FALSE TRUE FALSE\n\"b\" FALSE FALSE TRUE\n\"c\" FALSE FALSE FALSE\n",
        "a,b,c\n0,1,0\n1,0,1\n0,1,0\n",
        "a\t0\t1\t0\nb\t1\t0\t1\nc\t0\t1\t0\n",
    ] {
        assert_eq!(ties_of(&read(&[matrix]).0), "a-b b-c", "{matrix}");
        assert_eq!(ties_of(&read(&[matrix, people]).0), "a-b b-c", "{matrix}");
    }
    assert_eq!(ties_of(&read(&["\"\",\"X1\",\"X2\"\n\"1\",0,1\n\"2\",1,0\n"]).0), "1-2");
    assert_eq!(ties_of(&read(&[people, "0.0e+00 1.0e+00 0\n1 0 1\n0 1 0\n"]).0), "a-b b-c");
    assert_eq!(ties_of(&read(&["1 2 5\n2 3 7\n1 3 9\n"]).0), "1-2 1-3 2-3");
    assert!(refusal(&[people, "0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n"]).contains("the table of people has 3 rows"));
    assert!(refusal(&["0,1,0,0,1\n1,0,1,0,0\n0,1,0,1,1\n"]).contains("looks like a matrix"));
    assert!(refusal(&[",e,f,g\na,0,1,0\nb,1,0,1\nc,0,1,1\n"]).contains("looks like a matrix"));
}

#[test]
fn other_formats_are_named() {
    for (bytes, name) in [
        (&b"// by hand\ndigraph G {\n a -> b\n}\n"[..], "Graphviz"),
        (b"graph\n{\n a -- b\n}\n", "Graphviz"),
        (b"DL n=3\nformat = edgelist1\ndata:\n1 2\n", "UCINET"),
        (b"nodedef>name VARCHAR,x DOUBLE,y DOUBLE\na,1,2\n", "GUESS"),
        (b"c a comment\np edge 2 1\ne 1 2\n", "DIMACS"),
        (b"% bip unweighted\n1 1\n1 2\n", "two-mode"),
        (b"<!DOCTYPE html><html lang=en><meta charset=utf-8>", "a web page"),
        (b"<kml><Document/></kml>", "KML"),
        (b"{\"source\": 1, \"target\": 2}\n{\"source\": 2, \"target\": 3}\n", "JSON Lines"),
        (b"{\"type\": \"Topology\"}", "TopoJSON"),
        (b"{\"a\": 1}", "JSON without"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 9\n", "Git LFS"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", ".xls"),
        (b"PAR1\x15\x04", "Parquet"),
        (b"BZh91AY&SY", "bzip2"),
        (b"\x80\x04\x95", "pickle"),
        (b"\x01\x02\x03,\x04\n\x05,\x06\n", "not text"),
    ] {
        let refusal = import(files(&[bytes]), &ImportOptions::default()).err().expect(name).to_string();
        assert!(refusal.contains(name), "{refusal}");
    }
}

#[test]
fn a_broken_graph_is_refused_at_its_row() {
    for (text, words) in [
        ("graph [\n node [ id 1 ]\n node [ 5 ]\n]", "row 3: the GML is broken at “5”"),
        ("graph [\n node [ id 1 ]\n", "cut short"),
        ("graph [ ] graph [ ]", "several networks"),
        ("<graphml><graph id=\"a\"/><graph id=\"b\"/></graphml>", "several networks"),
        ("*Vertices 2\n1 a\n3 c\n", "row 3: a Pajek file"),
        ("*Vertices 99999999999\n", "may have 5000000 people"),
        ("{\"nodes\": [\n{\"id\": 1},\n{\"id\" 2}]}", "row 3: the JSON is broken"),
    ] {
        assert!(refusal(&[text]).contains(words), "{}", refusal(&[text]));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_matrix_of_any_size_gives_its_cells(rows in (4..30_usize).prop_flat_map(|n| prop::collection::vec(prop::collection::vec(0..3_u8, n), n))) {
        let cell = |row: usize, column: usize| if row == column { 0 } else { rows[row][column] };
        let lines = (0..rows.len()).map(|row| (0..rows.len()).map(|column| cell(row, column).to_string()).collect::<Vec<_>>().join(","));
        let pairs = (0..rows.len()).flat_map(|a| (a + 1..rows.len()).map(move |b| [a, b]));
        let expected: Vec<_> = pairs.filter(|&[a, b]| cell(a, b) + cell(b, a) > 0).collect();
        let (base, _) = read(&[&lines.collect::<Vec<_>>().join("\n")]);
        prop_assert_eq!(base.ties.iter().map(|tie| tie.ends().map(usize::from)).collect::<Vec<_>>(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_mutated_file_of_any_format_imports_or_is_refused(
        texts in prop::sample::subsequence(vec![GML, PAJEK, JSON, CYTOSCAPE, YED, GEOJSON, MATRIX, MARKET, NODES, EDGES, spreadsheets::SURVEY, spreadsheets::FRAMED, spreadsheets::ADJACENCY], 1..=2),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..40_usize, prop::collection::vec(prop::sample::select(b"\"[]{}:*\\<>/,\t\n #%-e019.N\xc3".to_vec()), 0..3)), 1..4),
    ) {
        let mut files = files(&texts.iter().map(|text| text.as_bytes()).collect::<Vec<_>>());
        for (place, removed, inserted) in edits {
            let bytes = &mut files[removed % texts.len()].bytes;
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed / 4), inserted);
        }
        let mut lab = Lab::new();
        match lab.import(files, &ImportOptions::default()) {
            Ok(summary) => prop_assert_eq!(lab.run(&Scenario::for_imported("q=2&eps=0.5&pairs=9").unwrap()).unwrap().network.people, summary.people),
            Err(error) => prop_assert!(!error.to_string().is_empty()),
        }
    }
}
