//! The public error, and the causes behind it.

use super::{FileProblem, Limit, LinkError, RowProblem, TownProblem};
use crate::message::{some_of, t};
use crate::text::shorten;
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
#[error("{}", self.message())]
pub(crate) enum ErrorKind {
    Link(LinkError),
    Limit(Limit),
    Town(TownProblem),

    NoSuchPerson {
        id: u32,
        last: u32,
    },
    NoSuchCity {
        rank: u32,
        cities: usize,
    },
    EmptyCity {
        rank: u32,
    },
    OnlyOnePerson,
    #[cfg(feature = "wasm")]
    BrokenChain {
        holder: u32,
        next: u32,
    },

    NoSuchFigure {
        name: String,
        known: Vec<&'static str>,
    },
    TooManySeeds {
        seeds: usize,
        max: usize,
    },
    NothingToSweep,
    TooManyRuns {
        max: usize,
    },
    #[cfg(feature = "wasm")]
    TooManyTasks {
        tasks: usize,
        max: usize,
    },

    FilesNotGiven,
    WrongSetOfFiles,
    TwoFilesOfTies([String; 2]),
    SeveralNetworks(Vec<String>),
    #[cfg(not(target_arch = "wasm32"))]
    Unpack(sscn_unpack::Error),
    NoSuchDecimalMark(String),
    NoSuchSpace(String),
    OffTheTorus {
        file: String,
        side: f64,
    },
    File {
        file: String,
        problem: FileProblem,
    },
    Row {
        file: String,
        row: usize,
        problem: RowProblem,
    },

    #[cfg(feature = "wasm")]
    NoSuchFormat(String),
    Write(String),
    #[cfg(not(target_arch = "wasm32"))]
    Threads(String),
    #[cfg(not(target_arch = "wasm32"))]
    Cancelled,
    /// An error that was serialised, as when it comes from a worker. Only its message is left.
    Deserialised(String),
}

impl ErrorKind {
    fn message(&self) -> String {
        match self {
            Self::Link(error) => error.problem.message(),
            Self::Limit(limit) => limit.message(),
            Self::Town(problem) => problem.message(),

            Self::NoSuchPerson { id, last } => t!("error-no-such-person", id, last),
            Self::NoSuchCity { rank, cities } => t!("error-no-such-city", rank, cities),
            Self::EmptyCity { rank } => t!("error-empty-city", rank),
            Self::OnlyOnePerson => t!("error-only-one-person"),
            #[cfg(feature = "wasm")]
            Self::BrokenChain { holder, next } => t!("error-broken-chain", holder, next),

            Self::NoSuchFigure { name, known } => {
                t!("error-no-such-figure", name = shorten(name), known = known.join(", "))
            }
            Self::TooManySeeds { seeds, max } => t!("error-too-many-seeds", seeds, max),
            Self::NothingToSweep => t!("error-nothing-to-sweep"),
            Self::TooManyRuns { max } => t!("error-too-many-runs", max),
            #[cfg(feature = "wasm")]
            Self::TooManyTasks { tasks, max } => t!("error-too-many-tasks", tasks, max),

            Self::FilesNotGiven => t!("error-files-not-given"),
            Self::WrongSetOfFiles => t!("files-wrong-set"),
            Self::TwoFilesOfTies([first, second]) => t!("files-both-ties", first, second),
            Self::SeveralNetworks(files) => t!("files-several-networks", files = some_of(files)),
            #[cfg(not(target_arch = "wasm32"))]
            Self::Unpack(error) => t!(error.code, file = error.file, detail = error.detail),
            Self::NoSuchDecimalMark(text) => t!("files-no-such-decimal-mark", text = shorten(text)),
            Self::NoSuchSpace(text) => t!("files-no-such-space", text = shorten(text)),
            Self::OffTheTorus { file, side } => t!("file-off-the-torus", file, side),
            Self::File { file, problem } => problem.message(file),
            Self::Row { file, row, problem } => {
                t!("row-problem", file, row, problem = problem.message())
            }

            #[cfg(feature = "wasm")]
            Self::NoSuchFormat(text) => t!("error-no-such-format", text = shorten(text)),
            Self::Write(cause) => t!("error-write", cause),
            #[cfg(not(target_arch = "wasm32"))]
            Self::Threads(cause) => t!("error-threads", cause),
            #[cfg(not(target_arch = "wasm32"))]
            Self::Cancelled => t!("error-cancelled"),
            Self::Deserialised(message) => message.clone(),
        }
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
