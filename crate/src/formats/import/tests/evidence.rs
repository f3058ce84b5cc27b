//! The header and the values decide what a column is, and where they cannot, the import asks.

use super::*;

const CHAIN: &str = "source,target\n1,2\n2,3\n";
const FIVE: &str = "id,x,y\n1,0,0\n2,0,1\n3,1,1\n4,2,2\n5,3,2\n";

#[test]
fn latitude_and_longitude_are_known_in_the_major_languages() {
    for header in [
        "id,latitud,longitud",
        "Código,Latitudine,Longitudine",
        "Nr,Breitengrad,Längengrad",
        "код,Широта,Долгота",
        "编号,站点纬度,站点经度",
        "番号,緯度,経度",
        "번호,위도,경도",
        "id,خط العرض,خط الطول",
        "no,Enlem,Boylam",
        "id,szerokość geograficzna,długość geograficzna",
        "id,homeLat,homeLon",
        "id,Breite,La\u{308}nge",
    ] {
        let (base, _) = read(&[&format!("{header}\n1,40.5,-3.5\n2,41.5,-4.5\n3,42.5,2.5\n"), CHAIN]);
        assert_eq!((base.space, base.positions.raw[0]), (Space::Sphere, [-3.5, 40.5]), "{header}");
    }
}

#[test]
fn numbers_that_the_header_calls_something_else_are_no_places() {
    let table = |header: &str| format!("{header}\n1,0.5,0.25\n2,0.75,0.6\n3,0.7,0.1\n");
    for header in ["Id,closeness,betweenness", "id,age_x,age_y", "id,Eigenvector Centrality,zest"] {
        assert!(read(&[&table(header), CHAIN]).1.made_up_places, "{header}");
    }
    let unknown = table("id,zeal,zest");
    assert!(refusal(&[&unknown, CHAIN]).contains("which two columns hold the coordinates, if any"));
    let answer = |x: &str| choosing(|options| (options.x, options.y) = (Some(x.into()), Some("zest".into())));
    assert!(read_with(&[&unknown, CHAIN], &answer("none")).unwrap().1.made_up_places);
    assert_eq!(read_with(&[&unknown, CHAIN], &answer("zeal")).unwrap().0.positions.raw[0], [0.5, 0.25]);
    for header in ["V1,V2,V3", "id,utm_x,utm_y", "id,X坐标,Y坐标"] {
        assert_eq!(read(&[&table(header), CHAIN]).0.positions.raw[0], [0.5, 0.25], "{header}");
    }
}

#[test]
fn one_column_can_hold_both_coordinates() {
    for (header, cell, space) in [
        ("id,geom", "POINT (8.5 50.25)", Space::Plane),
        ("id,shape", "SRID=4326;POINT Z (8.5 50.25 3)", Space::Sphere),
        ("# index, _pos", "array([ 8.5 , 50.25])", Space::Plane),
        ("id,pos", "(np.float64(8.5), np.float64(50.25))", Space::Plane),
        ("id,pos", "8.5,50.25!", Space::Plane),
        ("id,lat_lng", "50.25, 8.5", Space::Sphere),
        ("id,lonlat", "8,5; 50,25", Space::Sphere),
    ] {
        let (base, _) = read(&[&format!("{header}\n1,\"{cell}\"\n2,\"{cell}\"\n3,\"{cell}\"\n"), CHAIN]);
        assert_eq!((base.space, base.positions.raw[0]), (space, [8.5, 50.25]), "{cell}");
    }
    assert!(refusal(&["id,geometry\n1,POINT (1 2)\n2,POINT (3 4)\n3,POINT (5)\n"]).contains("row 4: “POINT (5)”"));
}

#[test]
fn a_stated_reference_system_decides_the_space() {
    let graph = |crs: &str| {
        format!(
            r#"<graphml><key id="c" for="graph" attr.name="crs"/><key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
            <graph><node id="a"><data key="x">10.5</data><data key="y">60</data></node><data key="c">{crs}</data></graph></graphml>"#
        )
    };
    for crs in ["epsg:4326", "{'init': 'epsg:4269'}", "+proj=longlat +datum=WGS84", "WGS 84", "GEOGCRS[\"WGS 84\"]"] {
        assert_eq!(read(&[&graph(crs)]).0.space, Space::Sphere, "{crs}");
    }
    for crs in ["EPSG:32633", "+proj=utm +zone=33 +datum=WGS84", "PROJCRS[\"WGS 84 / UTM\", ID[4326]]"] {
        assert_eq!(read(&[&graph(crs)]).0.space, Space::Plane, "{crs}");
    }
    assert_notes(&read(&[&graph("home-made")]).1, "If they are degrees");
    assert_notes(&read(&["Node,X,Y\n1,-100.7,44.6\n"]).1, "If they are degrees");
}

#[test]
fn swapped_degrees_are_told_from_one_slip() {
    let (base, summary) = read(&["id,lat,lon\n1,-120.5,35.5\n2,-80.5,36.5\n3,-119.5,37.5\n"]);
    assert_eq!(base.positions.raw[1], [-80.5, 36.5]);
    assert_notes(&summary, "swapped");
    assert!(refusal(&["id,lat,lon\n1,20.5,35.5\n2,205,36.5\n3,19.5,37.5\n"]).contains("row 3: latitude 205"));
}

#[test]
fn what_is_not_used_of_a_place_is_reported() {
    assert_notes(&read(&["id,x,y,z\n1,0,0,5\n2,0,0,-5\n"]).1, "(z) is not used");
    assert!(!read(&["id,x,y,z\n1,0,0,5\n2,0,1,5\n"]).1.notes.concat().contains("(z)"));
    let (base, summary) = read(&[r#"<gexf><graph mode="dynamic"><nodes>
        <node id="a"><viz:position x="1" y="1" z="0" end="2"/><viz:position x="4" y="1" z="0" start="2"/></node>
        <node id="b"><viz:position x="2" y="3" z="9"/></node></nodes></graph></gexf>"#]);
    assert_eq!(base.positions.raw, [[4.0, 1.0], [2.0, 3.0]]);
    for words in ["1 person with a place that changes over time", "(z) is not used", "times are not used"] {
        assert_notes(&summary, words);
    }
}

#[test]
fn people_who_are_seen_often_live_where_they_are_seen_most() {
    let visits = [(1, "5"), (2, ""), (1, "6"), (3, "7"), (2, "9"), (1, "6"), (3, "3"), (2, "8"), (2, "8"), (2, "9")];
    let table: String = visits.iter().map(|(user, lat)| format!("{user},2020-03-01 10:00,{lat},100\n")).collect();
    let (base, summary) = read(&[&format!("user,seen,lat,lon\n{table}"), CHAIN]);
    assert_eq!(base.names.as_ref().unwrap().ids.raw.join(""), "132");
    assert_eq!(base.positions.raw, [[100.0, 6.0], [100.0, 7.0], [100.0, 9.0]]);
    assert_eq!(summary.notes, ["a: 3 people seen at several places put at their commonest, the first among equals."]);
}

#[test]
fn the_ends_of_ties_are_found_by_name_and_by_what_they_share() {
    for edges in [
        "line,station1,station2\n1,1,2\n1,2,3\n2,3,4\n2,4,5\n",
        "route,from_stop_id,to_stop_id\n1,1,2\n1,2,3\n2,3,4\n2,4,5\n",
        "línea,origen,destino\n1,1,2\n1,2,3\n2,3,4\n2,4,5\n",
        "线路,起点,终点\n1,1,2\n1,2,3\n2,3,4\n2,4,5\n",
        "tram,here,there\n1,1,2\n1,2,3\n1,3,4\n1,4,5\n",
        "Orig,Dest,2001,2002\n1,2,3,\n2,3,,1\n3,4,1,1\n4,5,2,2\n",
        "Here,There,2001,2002\n1,2,3,\n2,3,,1\n3,4,1,1\n4,5,2,2\n",
    ] {
        assert_eq!(ties_of(&read(&[FIVE, edges]).0), "1-2 2-3 3-4 4-5", "{edges}");
        assert_eq!(ties_of(&read(&[edges]).0), "1-2 2-3 3-4 4-5", "{edges} alone");
    }
    for edges in ["tram,here,there\n1,1,3\n1,3,2\n2,2,4\n", "1,1,2\n1,2,3\n1,3,4\n1,4,5\n"] {
        assert!(refusal(&[FIVE, edges]).contains("which two columns hold the ids"), "{edges}");
    }
    let by_name = choosing(|options| (options.source, options.target) = (Some("who".into()), Some("whom".into())));
    assert_eq!(ties_of(&read_with(&["who,whom\nAda,Bo\n"], &by_name).unwrap().0), "Ada-Bo");
}

#[test]
fn a_first_row_that_looks_like_a_header_can_be_a_tie() {
    for (edges, ties) in [
        ("node1,node2\nnode3,node4\n", "node1-node2 node3-node4"),
        ("A B\nB C\n", "A-B B-C"),
        ("Stop 1\tStop 2\nStop 2\tStop 3\n", "Stop 1-Stop 2 Stop 2-Stop 3"),
        ("person1,person2\nAda,Bo\n", "Ada-Bo"),
        ("who,whom\na,b\nb,c\nc,d\nd,e\ne,a\n", "a-b a-e b-c c-d d-e"),
        ("1,2.0\n2,\n3,1.0\n", "1-2 1-3"),
    ] {
        assert_eq!(ties_of(&read(&[edges]).0), ties, "{edges}");
    }
    assert_notes(&read(&["Ada,Bo\nCy,Di\n"]).1, "first row was read as a tie");
}

#[test]
fn ties_show_how_people_are_numbered() {
    let places = "x,y\n10,20\n11,21\n12,22\n";
    for (edges, ties) in [("0 1\n1 2\n", "0-1 1-2"), (CHAIN, "1-2 2-3")] {
        let (base, summary) = read(&[places, edges]);
        assert_eq!((ties_of(&base), base.ties[0].ends().map(|id| id.0)), (ties.into(), [0, 1]));
        assert_notes(&summary, "numbered by their row");
    }
    assert!(refusal(&[places, "1 2\n"]).contains("count from 0 or from 1"));
    assert_eq!(ties_of(&read(&["name,x,y\nAda,0,0\nBo,0,1\nCy,1,1\n", CHAIN]).0), "Ada-Bo Bo-Cy");
    // The names are numbers too, and all but one of the ties would fit them.
    let (base, summary) = read(&["nr,name,x,y\n0,1,0,0\n1,2,0,1\n2,3,1,1\n3,4,2,2\n", "0 1\n1 2\n2 3\n"]);
    assert_eq!((ties_of(&base), labels_of(&base)), ("0-1 1-2 2-3".into(), "1|2|3|4".into()));
    assert_notes(&summary, "ids were read from nr");
}

#[test]
fn people_without_places_keep_their_labels_and_need_no_tie() {
    for nodes in ["id,name\n1,Ada\n2,Bo\n3,Cy\n4,Di\n", "Id;Nombre;Edad\n1;Ada;30\n2;Bo;31\n3;Cy;9\n4;Di;5\n"] {
        for texts in [[nodes, "1 2\n2 3\n"], [CHAIN, nodes]] {
            let (base, summary) = read(&texts);
            assert_eq!((ties_of(&base), labels_of(&base)), ("1-2 2-3".into(), "Ada|Bo|Cy|Di".into()));
            assert!(summary.made_up_places && summary.notes[0].contains("made up"));
        }
    }
    assert_eq!(read(&["1\n2\n3\n4\n", CHAIN]).1.people, 4);
}

#[test]
fn made_up_places_follow_the_seed_and_are_owned_up_to() {
    let mut lab = Lab::new();
    lab.import(files(&[b"0 1\n1 2\n2 0\n2 3\n4 5\n"]), &ImportOptions::default()).unwrap();
    let mut run = |link: &str| lab.run(&Scenario::for_imported(link).unwrap()).unwrap();
    let reports = ["seed=1", "seed=2", "seed=1&lambda=1"].map(&mut run);
    assert_ne!(reports[0].fingerprint, reports[1].fingerprint);
    assert_eq!(reports[0].fingerprint, reports[2].fingerprint);
    assert!(reports.iter().all(|report| report.notices[0].contains("made up")));
    let figure = lab.figure("measures", &Scenario::for_imported("").unwrap()).unwrap();
    assert!(figure.notices[0].to_string().contains("made up"));
    assert!(lab.run(&scenario("n=20&from=any&to=any")).unwrap().notices.is_empty());
}
