//! The `sscn` command, run as a user runs it.

use serde_json::Value;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

const LINK: &str = "https://example.org/sscn/#v=1&seed=7&n=3000&pairs=6000";

fn sscn(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_sscn")).current_dir(folder).args(arguments).output().unwrap()
}

fn printed(folder: &Path, arguments: &[&str]) -> String {
    let output = sscn(folder, arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn json(folder: &Path, arguments: &[&str]) -> Value {
    serde_json::from_str(&printed(folder, arguments)).unwrap()
}

#[test]
fn results_do_not_depend_on_threads() {
    let here = Path::new(".");
    let spreading = format!("{LINK}&process=sis&horizon=3&strategy=random");
    for command in [
        vec!["run", &spreading],
        vec!["figure", "race", LINK, "--seeds", "1..2"],
        vec!["sweep", LINK, "--vary", "q=1..5", "--seeds", "1..3"],
    ] {
        let with = |threads| printed(here, &[&command[..], &["--threads", threads]].concat());
        assert_eq!(with("1"), with("5"));
    }
}

#[test]
fn exports_match_the_run_and_import_to_the_same_one() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    assert_eq!(printed(folder, &["export", LINK, "--out", "a/b", "--format", "csv,graphml,gexf"]), "");
    let read = |name: &str| fs::read_to_string(folder.join("a/b").join(name)).unwrap();
    let run = json(folder, &["run", LINK]);
    assert!(
        read("nodes.csv").starts_with("id,x,y,city,degree\n0,")
            && read("edges.csv").starts_with("source,target,kind\n0,1,direct\n")
    );
    assert_eq!(read("edges.csv").lines().count() - 1, run["network"]["ties"]);
    assert_eq!(read("link.txt").trim(), run["link"]);
    for files in [
        &["--nodes", "a/b/nodes.csv", "--edges", "a/b/edges.csv"][..],
        &["--graph", "a/b/network.graphml"],
        &["--graph", "a/b/network.gexf"],
    ] {
        let again = json(folder, &[&["run", "seed=7&pairs=6000&from=2&to=1"], files].concat());
        assert_eq!((&again["fingerprint"], &again["experiment"]), (&run["fingerprint"], &run["experiment"]));
    }
}

#[test]
fn the_map_shows_each_large_city_and_carries_its_link() {
    let folder = tempfile::tempdir().unwrap();
    printed(folder.path(), &["export", "", "--out", ".", "--format", "png"]);
    let mut reader =
        png::Decoder::new(std::io::Cursor::new(fs::read(folder.path().join("map.png")).unwrap())).read_info().unwrap();
    assert_eq!(reader.info().uncompressed_latin1_text[0].text, json(folder.path(), &["run"])["link"]);
    let mut pixels = vec![0; 3600 * 2700 * 3];
    reader.next_frame(&mut pixels).unwrap();
    let count = |test: fn(&[u8]) -> bool| pixels.chunks(3).filter(|pixel| test(pixel)).count();
    assert!(count(|pixel| pixel.iter().all(|&channel| channel < 40)) > 3600 * 2700 / 2);
    let [orange, blue, green] = [
        count(|pixel| pixel[0] > 200 && pixel[2] < 100),
        count(|pixel| pixel[0] < 130 && pixel[1] < pixel[2] && pixel[2] > 200),
        count(|pixel| pixel[0] < 100 && pixel[1] > pixel[2] && pixel[1] > 180),
    ];
    assert!(orange > blue && blue.min(green) > 1000, "{orange} {blue} {green}");
}

#[test]
fn route_answers_in_order_with_the_files_own_ids() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("people.csv"), "id,x,y\n=a,0,0\nb,1,0\nc,2,0\nd,-1,0\n").unwrap();
    fs::write(folder.join("ties.csv"), "from,to\n=a,b\nb,c\n").unwrap();
    fs::write(folder.join("pairs.csv"), "\u{feff}source;target\r\n=a;c\r\nc;d\r\nb;b\r\n").unwrap();
    let routed =
        printed(folder, &["route", "lambda=1", "--nodes", "people.csv", "--edges", "ties.csv", "--pairs", "pairs.csv"]);
    assert_eq!(routed, "source,target,outcome,hops\n'=a,c,delivered,2\nc,d,stuck,2\nb,b,delivered,0\n");
}

#[test]
fn sweeps_over_disjoint_seeds_join_into_one_table() {
    let sweep = |extra: &[&str]| printed(Path::new("."), &[&["sweep", LINK, "--vary", "eps=0,0.1"], extra].concat());
    let whole = sweep(&["--seeds", "1..5"]);
    assert_eq!(whole.lines().count(), 11);
    assert_eq!(sweep(&["--seeds", "1..2"]) + &sweep(&["--seeds", "3..5", "--no-header"]), whole);
    let last: Vec<_> = whole.lines().last().unwrap().rsplit(',').collect();
    assert_eq!(json(Path::new("."), &["run", last[0]])["fingerprint"], last[1]);
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("pairs.csv"), "source,target\n1,2\n1,99\n").unwrap();
    fs::write(folder.join("nodes.csv"), "precious").unwrap();
    for (arguments, words) in [
        (&["run", "eps=2"][..], "eps=2 is not allowed"),
        (&["run", "n=2e7&q=99"], "at most 200000000"),
        (&["route", "n=50", "--pairs", "pairs.csv"], "pairs.csv, row 3: “99” is nobody"),
        (&["route", "n=50", "--pairs", "missing.csv"], "missing.csv could not be read"),
        (&["export", "model=imported", "--out", "."], "a link cannot hold the files"),
        (&["export", "n=9", "--out", "pairs.csv"], "could not be written"),
        (&["figure", "nope"], "city-sizes"),
        (&["figure", "map", "--seeds", "1..999"], "at most 200"),
        (&["sweep", "--vary", "q=1,999"], "q=999"),
        (&["run", "--threads", "0"], "--threads"),
    ] {
        let output = sscn(folder, arguments);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && output.stdout.is_empty() && message.contains(words),
            "{arguments:?}: {message}"
        );
    }
    assert_eq!(fs::read_to_string(folder.join("nodes.csv")).unwrap(), "precious");
}
