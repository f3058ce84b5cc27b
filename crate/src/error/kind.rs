//! The public error, and the causes behind it.

use super::{Limit, LinkError, TownProblem};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use sscn_messages::text::shorten;
use sscn_messages::{Message, t};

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
    #[cfg(feature = "wasm")]
    NoSuchFormat(String),
    Write(String),
    #[cfg(not(target_arch = "wasm32"))]
    Threads(String),
    #[cfg(not(target_arch = "wasm32"))]
    Cancelled,
    /// An error of which only the message is known: the reader of files gave it, or it was serialised.
    Said(Message),
}

impl ErrorKind {
    fn message(&self) -> Message {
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
            #[cfg(feature = "wasm")]
            Self::NoSuchFormat(text) => t!("error-no-such-format", text = shorten(text)),
            Self::Write(cause) => t!("error-write", cause),
            #[cfg(not(target_arch = "wasm32"))]
            Self::Threads(cause) => t!("error-threads", cause),
            #[cfg(not(target_arch = "wasm32"))]
            Self::Cancelled => t!("error-cancelled"),
            Self::Said(message) => message.clone(),
        }
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Self {
        Self(Box::new(kind))
    }
}

impl Error {
    pub(crate) fn said(message: Message) -> Self {
        ErrorKind::Said(message).into()
    }

    pub(crate) fn message(&self) -> Message {
        self.0.message()
    }
}

impl From<LinkError> for Error {
    fn from(error: LinkError) -> Self {
        let missing = error.problem.missing_table();
        missing.map_or(ErrorKind::Link(error), |table| ErrorKind::Town(TownProblem::NotLoaded { table })).into()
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
        self.message().into_sentence() == other.message().into_sentence()
    }
}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_newtype_struct("Error", &self.message())
    }
}

impl<'de> Deserialize<'de> for Error {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "Error")]
        struct Sentence(Message);
        Ok(Self::said(Sentence::deserialize(deserializer)?.0))
    }
}
