//! The public error, and the causes behind it.

use super::{FileProblem, Limit, LinkError, RowProblem, TownProblem};
use crate::text::{quoted, some_of};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Why something could not be done. It prints, and serialises, as a sentence for the person who asked.
///
/// ```
/// let error = sscn::Lab::new().route(&"n=100".parse()?, &[[0, 100]]).unwrap_err();
/// assert_eq!(error.to_string(), "There is no person 100: people are numbered from 0 to 99.");
/// # Ok::<(), sscn::LinkError>(())
/// ```
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(Box<ErrorKind>);

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum ErrorKind {
    #[error("{0}")]
    Link(LinkError),
    #[error("{0}")]
    Limit(Limit),
    #[error("{0}")]
    Town(TownProblem),

    #[error("There is no person {id}: people are numbered from 0 to {last}.")]
    NoSuchPerson { id: u32, last: u32 },
    #[error(
        "There is no City {rank}: this country has {}. Letters can still go from anyone to anyone.",
        count_of_cities(*.cities)
    )]
    NoSuchCity { rank: u32, cities: usize },
    #[error("Everyone has moved out of City {rank}. Choose another city, or anyone.")]
    EmptyCity { rank: u32 },
    #[error("One person has nobody to write to. An experiment needs at least two people.")]
    OnlyOnePerson,
    #[cfg(feature = "wasm")]
    #[error("This chain does not fit this country: person {holder} cannot pass the letter to person {next}.")]
    BrokenChain { holder: u32, next: u32 },

    #[error("There is no figure {}. The figures are {}.", quoted(.name), .known.join(", "))]
    NoSuchFigure { name: String, known: Vec<&'static str> },
    #[error("seeds names {seeds} seeds, and a figure takes at most {max}. The command sscn sweep takes more.")]
    TooManySeeds { seeds: usize, max: usize },
    #[error("A sweep needs a parameter to vary, such as vary=eps=0..0.2:0.05.")]
    NothingToSweep,
    #[error("A sweep's chart takes at most {max} runs, which is values × seeds. The command sscn sweep takes more.")]
    TooManyRuns { max: usize },
    #[cfg(feature = "wasm")]
    #[error(
        "This would take {tasks} tasks, and the page takes {max}. Use fewer seeds, values or pairs, or the sscn command."
    )]
    TooManyTasks { tasks: usize, max: usize },

    #[error("This link is for an imported network, and a link cannot hold the files. Give the same files again.")]
    FilesNotGiven,
    #[error("Give one file with the whole network, or two: one of people and one of ties.")]
    WrongSetOfFiles,
    #[error("{} and {} both hold ties. Give one of them, alone or with a table of people.", .0[0], .0[1])]
    TwoFilesOfTies([String; 2]),
    #[error("It is not clear which of these hold the network: {}. Give the one or two that do on their own, or hide a workbook's other sheets.", some_of(.0))]
    SeveralNetworks(Vec<String>),
    #[cfg(not(target_arch = "wasm32"))]
    #[error("{0}")]
    Unpack(sscn_unpack::Error),
    #[error("The decimal mark must be point or comma, not {}.", quoted(.0))]
    NoSuchDecimalMark(String),
    #[error("The space must be plane, sphere or torus, not {}.", quoted(.0))]
    NoSuchSpace(String),
    #[error("{file}: on a torus, coordinates must be at least 0 and below √N, which is {side}.")]
    OffTheTorus { file: String, side: f64 },
    #[error("{file} {problem}.")]
    File { file: String, problem: FileProblem },
    #[error("{file}, row {row}: {problem}")]
    Row { file: String, row: usize, problem: RowProblem },

    #[cfg(feature = "wasm-full")]
    #[error("There is no format {}. The formats are nodes, edges, graphml and gexf.", quoted(.0))]
    NoSuchFormat(String),
    #[error("The output could not be written: {0}.")]
    Write(String),
    #[cfg(not(target_arch = "wasm32"))]
    #[error("The threads could not be started: {0}.")]
    Threads(String),
    #[cfg(not(target_arch = "wasm32"))]
    #[error("The work was cancelled.")]
    Cancelled,
    /// An error that was serialised, as when it comes from a worker. Only its sentence is left.
    #[error("{0}")]
    Deserialised(String),
}

fn count_of_cities(count: usize) -> String {
    match count {
        0 => "no cities".into(),
        1 => "only one city".into(),
        _ => format!("only {count} cities"),
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Self {
        Self(Box::new(kind))
    }
}

impl FileProblem {
    pub fn in_file(self, file: &str) -> Error {
        ErrorKind::File { file: file.into(), problem: self }.into()
    }
}

impl From<LinkError> for Error {
    fn from(error: LinkError) -> Self {
        ErrorKind::Link(error).into()
    }
}

impl From<TownProblem> for Error {
    fn from(problem: TownProblem) -> Self {
        ErrorKind::Town(problem).into()
    }
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Self {
        ErrorKind::Limit(limit).into()
    }
}

/// By the sentence, so that an error equals itself after a round trip.
impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_newtype_struct("Error", &self.to_string())
    }
}

impl<'de> Deserialize<'de> for Error {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "Error")]
        struct Sentence(String);
        Ok(ErrorKind::Deserialised(Sentence::deserialize(deserializer)?.0).into())
    }
}
