//! Networks as teachers type them: surveys, lists of contacts, and matrices among other things.

use super::*;

pub const SURVEY: &str = "Name,Friend 1,Friend 2\nAda,Bo,Cy\nBo,Ada,\nCy,Di,NA\nDi,,\n";
pub const FRAMED: &str = "My class,,,,,\n,,,,,\n,,Ada,Bo,Cy,Di\n,Ada,,x,x,\n,Bo,x,,,\n,Cy,,,,x\n,Di,,,,\n";
pub const ADJACENCY: &str = "# by NetworkX\nAda Bo Cy\nBo\nCy Di\nDi\n";
const CLASS: &str = "Ada-Bo Ada-Cy Cy-Di";

#[test]
fn each_person_is_tied_to_those_whom_they_name() {
    let people = "id,x,y\nAda,0,0\nBo,0,1\nCy,1,1\nDi,2,2\n";
    for table in [
        SURVEY,
        ADJACENCY,
        "Ada: Bo Cy\nBo:\nCy: Di\nDi:\n",
        "Ada,Bo,Cy\nBo,Ada,\nCy,Di,\nDi,,\n",
        "Name,Friends\nAda,\"Bo, Cy\"\nBo,Ada\nCy,Di\nDi,\n",
        "When,Who are you?,Sex,Sits with,Plays with\n2026-01-01 9:00,Ada,F,Bo,Cy\n2026-01-01 9:01,Bo,M,Ada,\n\
         2026-01-01 9:02,Cy,M,Di,Ada\n",
        "Nombre;Amigos\nAda;Bo|Cy\nBo;\nCy;Ada|Di\n",
    ] {
        assert_eq!(ties_of(&read(&[table]).0), CLASS, "{table}");
        assert_eq!(ties_of(&read(&[people, table]).0), CLASS, "{table} with people");
    }
    let (base, summary) = read(&["Student,Choice1,Choice2\n1,2,3\n2,1,\n3,4,1\n4,3,\n5,,\n"]);
    assert_eq!((ties_of(&base), summary.people), ("1-2 1-3 3-4".into(), 5));
    assert_notes(&summary, "each person in Student was tied to those named in Choice1, Choice2");
}

#[test]
fn other_tables_are_no_surveys() {
    let numbered = "id,friend1,friend2\n1,1,2\n2,1,3\n3,1,4\n4,2,3\n5,2,4\n6,3,4\n7,4,1\n8,3,1\n";
    assert_eq!(ties_of(&read(&[numbered]).0), "1-2 1-3 1-4 2-3 2-4 3-4");
    let family = "name,mother,father\nAda,Bo,Cy\nBo,,\nCy,,\nDi,Bo,Cy\n";
    assert_eq!(ties_of(&read(&[family, "from,to\nAda,Di\n"]).0), "Ada-Di");
    assert_notes(
        &read(&["name,x,y,mother,father\nAda,0,0,Bo,Cy\nBo,1,1,,\nCy,2,1,,\n"]).1,
        "mother, father were not used",
    );
    assert_notes(&read(&["name,x,y,,from,to\nAda,0,0,,Ada,Bo\nBo,1,1,,,\n"]).1, "from and to were not used");
}

#[test]
fn a_matrix_is_found_among_titles_attributes_and_totals() {
    for matrix in [
        FRAMED,
        "Ada Bo Cy Di\nAda 0 1 1 0\nBo 1 0 0 0\nCy 1 0 0 1\nDi 0 0 1 0\n",
        ",Ada,Bo,Cy,Di\nAda\nBo,1\nCy,1,0\nDi,0,0,1\n",
        ",Ada,Bo,Cy,Di\nAda,no,yes,Yes,no\nBo,no,no,no,no\nCy,no,no,no,yes\nDi,no,no,no,no\n",
        ",Ada,Bo,Cy,Di\nAda,Inf,2,2,Inf\nBo,2,Inf,Inf,Inf\nCy,2,Inf,Inf,2\nDi,Inf,Inf,2,Inf\n",
        "Name,Sex,Ada,Bo,Cy,Di,Total\nAda,F,0,1,1,0,2\nBo,M,1,0,0,0,1\nCy,M,1,0,0,1,2\nDi,F,0,0,1,0,1\nTotal,,2,1,2,1,6\n",
        ",,1,2,3,4\n1,Ada,0,1,1,0\n2,Bo,1,0,0,0\n3,Cy,1,0,0,1\n4,Di,0,0,1,0\n",
        ",Ada,Bo,Cy,Di\nAda,0,1,1,0\nCy,1,0,0,1\nDi,0,0,1,0\n1 marks a friend,,,,\n",
    ] {
        let (base, summary) = read(&[matrix]);
        assert_eq!((ties_of(&base), summary.people), (CLASS.into(), 4), "{matrix}");
    }
    assert!(refusal(&[&FRAMED.replace("\n,Di", "\n,Dee")]).contains("row 7: “Dee” has a row in the matrix, but no"));
    assert!(refusal(&[",E1,E2,E3\nAda,1,1,0\nBo,0,1,0\nCy,1,0,1\nDi,0,0,1\n"]).contains("looks like a matrix"));
}

#[test]
fn what_is_no_person_does_not_become_one() {
    for (edges, ties) in [
        ("from,to\nAda,Bo\nCy,NA\nDi,NA\nNan,Bo\n", "Ada-Bo Bo-Nan"),
        ("from,to\nZA,NA\nNA,AO\n", "AO-NA NA-ZA"),
        ("Ada -> Bo\nBo -> Cy\nCy -> Di\n", "Ada-Bo Bo-Cy Cy-Di"),
        ("0,1\nAda,Bo\nBo,Cy\n", "Ada-Bo Bo-Cy"),
        ("4 5\n1 2\n1 3\n2 3\n3 4\n1 4\n", "1-2 1-3 1-4 2-3 3-4"),
        ("4 3\n0 1\n1 2\n2 3\n", "0-1 1-2 2-3"),
    ] {
        assert_eq!(ties_of(&read(&[edges]).0), ties, "{edges}");
    }
    assert_notes(&read(&["4 3\n1 2\n2 3\n1 4\n"]).1, "If it counts the people and the ties");
    assert_notes(&read(&["from,to,weight\na,b,1\na,c,0\n"]).1, "1 tie of weight 0 kept");
    assert_notes(&read(&["drug,target,source\nasp,COX1,Bank\n"]).1, "source and target were read as");
}

#[test]
fn tables_that_would_give_a_false_network_are_refused() {
    for (edges, cause) in [
        ("Ada Lee E1 {}\nBo Ray E1 {}\n", "spaces both inside its names and between them"),
        ("Ada Lee Bo Ray\nBo Ray Cy Fox\nAda Lee Cy Fox\n", "which two columns"),
        ("userId,movieId,rating\n1,1,4\n1,3,4\n2,1,5\n", "two kinds of thing"),
        ("trip_id,stop_id,stop_sequence\nt1,3,1\nt1,1,2\nt2,2,1\nt2,3,2\n", "which two columns"),
    ] {
        assert!(refusal(&[edges]).contains(cause), "{edges}");
    }
    assert_eq!(ties_of(&read(&["user,movie\nAda,7\nAda,8\n"]).0), "7-Ada 8-Ada");
}

#[test]
fn rows_are_ids_if_the_ties_or_the_user_say_so() {
    let (ranked, chain) = ("name,rank\nAda,3\nBo,1\nCy,2\n", "from,to\n1,2\n2,3\n");
    assert!(refusal(&[ranked, chain]).contains("both by its column “rank” and by the numbers of its rows"));
    let by = |id: &str, people: &str| {
        ties_of(&read_with(&[people, chain], &choosing(|options| options.id = Some(id.into()))).unwrap().0)
    };
    assert_eq!(by("rows-from-1", ranked), "Ada-Bo Bo-Cy");
    assert_eq!(ties_of(&read(&["name,x,y\nAda,3,0\nBo,1,0\nCy,2,5\n", chain]).0), "Ada-Bo Bo-Cy");
    let with_loner = "name,x,y\nAda,0,0\nBo,0,9\nCy,9,9\nDi,7,7\n";
    assert!(refusal(&[with_loner, chain]).contains("--id rows-from-0"));
    assert_eq!([by("rows-from-0", with_loner), by("rows-from-1", with_loner)], ["Bo-Cy Cy-Di", "Ada-Bo Bo-Cy"]);
    let namesakes = "id,name,x,y\n1,Ada,0,0\n2,Bo,1,1\n3,Ada,2,0\n";
    assert!(refusal(&[namesakes, "from,to\nAda,Bo\n"]).contains("“Ada” more than once in “name”"));
}

#[test]
fn south_and_west_are_negative_however_they_are_marked() {
    for people in [
        "id,lat,NS,lon,EW\n1,33.5,S,70.25,W\n2,40.5,N,7.5,E\n",
        "id,Latitude (S),Longitude (°W)\n1,33.5,70.25\n",
        "id,Latitude (N/S),Longitude (W is negative)\n1,-33.5,-70.25\n2,1,1\n",
        "id,lat,lon\n1,33°30′S,70°15′0″W\n",
        "id,lat,lon\n1,-33° 30',-70° 15'\n",
    ] {
        let positions = read(&[people]).0.positions;
        assert_eq!(positions.raw[0], [-70.25, -33.5], "{people}");
        assert!(positions.raw[1..].as_flattened().iter().all(|&degrees| degrees > 0.0), "{people}");
    }
    let named = choosing(|options| (options.x, options.space) = (Some("location".into()), Some("sphere".into())));
    let (base, summary) = read_with(&["id,location\n1,\"51.5, -0.25\"\n"], &named).unwrap();
    assert_eq!(base.positions.raw, [[-0.25, 51.5]]);
    assert_notes(&summary, "the second number in location was read as longitude");
}

#[test]
fn an_accent_is_the_same_whether_joined_to_its_letter_or_not() {
    for (one, other) in [("José", "Jose\u{301}"), ("\u{1100}\u{1175}\u{11b7}", "김")] {
        let ties = format!("source,target\n{one},A\nB,{other}\n");
        let people = format!("id,x,y\n{one},0,0\nA,1,0\nB,0,1\n");
        for texts in [&[&*people, &ties][..], &[&ties]] {
            assert_eq!(ties_of(&read(texts).0), format!("A-{one} B-{one}"));
        }
        let told_apart = read(&[&format!("{people}{other},1,1\n"), &ties]).0;
        assert_eq!(ties_of(&told_apart), format!("A-{one} B-{other}"));
    }
}
