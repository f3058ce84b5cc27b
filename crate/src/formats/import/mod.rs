//! The user's files as a network. The crate `sscn_import` does the reading.

use crate::Error;
use crate::network::{BaseNetwork, MAX_PEOPLE, Names, PersonId, Tie, TieKind};
use crate::spatial::{Bounds, Space};
use sscn_import::{File, ImportOptions, ImportSummary, PeopleAndTies};

const _: () = assert!(sscn_import::MAX_PEOPLE <= MAX_PEOPLE);

/// A file's name, which messages use, and its contents.
pub struct ImportFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl ImportFile {
    /// The largest file that can be imported, and the most that an archive or a workbook may unpack to.
    pub const MOST_BYTES: u64 = File::MOST_BYTES;

    /// Refuses a file that is too large, so that it need not be read first.
    ///
    /// ```
    /// assert!(sscn::ImportFile::check_size("huge.csv", 2_000_000_000).is_err());
    /// ```
    ///
    /// # Errors
    /// If `bytes` is more than [`ImportFile::MOST_BYTES`].
    pub fn check_size(name: &str, bytes: u64) -> Result<(), Error> {
        File::check_size(name, bytes).map_err(Error::said)
    }

    fn into_file(self) -> File {
        File { name: self.name, bytes: self.bytes }
    }
}

pub(crate) fn import(files: Vec<ImportFile>, options: &ImportOptions) -> Result<(BaseNetwork, ImportSummary), Error> {
    let files = files.into_iter().map(ImportFile::into_file).collect();
    let (read, summary) = sscn_import::read(files, options, &TieKind::ALL.map(TieKind::word)).map_err(Error::said)?;
    Ok((read.into(), summary))
}

/// Pairs of people, from a table that names them as exports do.
pub(crate) fn read_pairs(people: u32, names: Option<&Names>, file: ImportFile) -> Result<Vec<[u32; 2]>, Error> {
    sscn_import::read_pairs(people, names.map(|names| &names.ids.raw[..]), file.into_file()).map_err(Error::said)
}

impl From<PeopleAndTies> for BaseNetwork {
    fn from(PeopleAndTies { ids, labels, places, cities, ties }: PeopleAndTies) -> Self {
        let lacks_places = places.is_none();
        let (space, landing_distance, positions) = match places {
            Some((sscn_import::Space::Sphere, positions)) => (Space::Sphere, 1.0, positions),
            Some((sscn_import::Space::Torus { side }, positions)) => (Space::Torus { side }, 1.0, positions),
            // In the paper's country, distance 1 is about a thousandth of the width.
            Some((sscn_import::Space::Plane, positions)) => {
                (Space::Plane, Bounds::of(positions.iter().copied()).side() / 1000.0, positions)
            }
            None => (Space::Plane, 1.0, vec![[0.0; 2]; ids.len()]),
        };
        let tie = |tie: sscn_import::Tie| {
            let [lower, higher] = tie.ends().map(PersonId);
            Tie::new(lower, higher, TieKind::ALL[tie.kind()])
        };
        Self {
            landing_distance,
            cities: cities.map(Into::into),
            names: Some(Names { ids: ids.into(), labels: labels.into() }.into()),
            lacks_places,
            ..Self::new(space, positions, ties.into_iter().map(tie).collect())
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
