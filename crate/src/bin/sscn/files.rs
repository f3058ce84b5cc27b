//! Reading and writing the user's files.

use crate::Failure;
use crate::arguments::{Files, NetworkFormat};
use sscn::{Format, ImportFile, ImportOptions, Lab, Scenario};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

pub fn read(path: &Path) -> Result<ImportFile, Failure> {
    let name = path.display().to_string();
    let cannot = |error: io::Error| format!("{name} could not be read: {error}.");
    let source: Box<dyn Read> = if name == "-" {
        Box::new(io::stdin())
    } else {
        ImportFile::check_size(&name, fs::metadata(path).map_err(cannot)?.len())?;
        Box::new(File::open(path).map_err(cannot)?)
    };
    let mut bytes = Vec::new();
    // A pipe has no size to check beforehand.
    source.take(ImportFile::MOST_BYTES + 1).read_to_end(&mut bytes).map_err(cannot)?;
    Ok(ImportFile { name, bytes })
}

/// Imports the files, if any were given.
pub fn import(lab: &mut Lab, files: Files) -> Result<(), Failure> {
    let read: Vec<_> = [&files.graph, &files.nodes, &files.edges]
        .into_iter()
        .flatten()
        .map(|path| read(path))
        .collect::<Result<_, _>>()?;
    if read.is_empty() {
        return Ok(());
    }
    let mut options = ImportOptions::default();
    options.nodes_file = (files.edges.is_some() && files.nodes.is_none()).then_some(1);
    (options.id, options.label, options.x, options.y) = (files.id, files.label, files.x, files.y);
    (options.source, options.target, options.space, options.decimal) =
        (files.source, files.target, files.space, files.decimal);
    let summary = lab.import(read, &options)?;
    let count = |number: u32, one: &str, many: &str| format!("{number} {}", if number == 1 { one } else { many });
    let place = if summary.made_up_places { "in made-up places".into() } else { format!("on the {}", summary.space) };
    eprintln!(
        "Imported {} and {}, {place}.",
        count(summary.people, "person", "people"),
        count(summary.ties, "tie", "ties")
    );
    summary.notes.iter().for_each(|note| eprintln!("  {note}"));
    Ok(())
}

pub fn export(lab: &mut Lab, scenario: &Scenario, formats: &[NetworkFormat], folder: &Path) -> Result<(), Failure> {
    let cannot = |path: &Path, error: io::Error| format!("{} could not be written: {error}.", path.display());
    let files = formats.iter().flat_map(|format| match format {
        NetworkFormat::Csv => &[(Format::Nodes, "nodes.csv"), (Format::Edges, "edges.csv")][..],
        NetworkFormat::Graphml => &[(Format::GraphMl, "network.graphml")],
        NetworkFormat::Gexf => &[(Format::Gexf, "network.gexf")],
        NetworkFormat::Png => &[(Format::Png, "map.png")],
    });
    for &(format, name) in files {
        lab.export(scenario, format, &mut LazyFile { folder, name, file: None })?;
    }
    // CSV has no room for the link, so it goes beside the files.
    let path = folder.join("link.txt");
    Ok(fs::write(&path, scenario.link() + "\n").map_err(|error| cannot(&path, error))?)
}

/// It is created with the first bytes, so that an export that cannot start spares a file that is already there.
struct LazyFile<'a> {
    folder: &'a Path,
    name: &'a str,
    file: Option<File>,
}

impl io::Write for LazyFile<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let path = self.folder.join(self.name);
        let create = || fs::create_dir_all(self.folder).and_then(|()| File::create(&path));
        let file = self.file.take().map_or_else(create, Ok);
        let written = file.and_then(|file| self.file.insert(file).write(bytes));
        written.map_err(|error| io::Error::other(format!("{}: {error}", path.display())))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
