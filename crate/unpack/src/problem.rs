//! Why a file cannot be unpacked.

/// Prints as a sentence that names the file and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{file} {problem}.")]
pub struct Error {
    file: String,
    problem: Problem,
}

impl Error {
    pub(crate) fn new(file: String, problem: Problem) -> Self {
        Self { file, problem }
    }
}

/// In words that follow the file's name.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum Problem {
    #[error("unpacks to more than {max} bytes, which is the most that a file may have")]
    TooLarge { max: u64 },
    #[error("holds more than {max} files. Unpack it, and give the ones with the network")]
    TooManyFiles { max: usize },
    #[error("is packed more than {max} times over. Unpack it first")]
    TooDeep { max: u32 },
    #[error("could not be unpacked ({0}). It may be damaged or cut short")]
    Damaged(String),
    #[error("is locked with a password. Unpack it first")]
    Locked,
    #[error("is compressed by a method other than zip's usual one. Unpack it first")]
    OtherCompression,
    #[error("is {0}, which SSCN does not read. Save the network as CSV, XLSX or GraphML")]
    OtherFormat(&'static str),
    #[error("is empty")]
    Empty,
    #[error("says that its encoding is “{0}”, which is not a known one. Save it in UTF-8")]
    UnknownEncoding(String),
    #[error("says that its encoding is {0}, but has bytes that are not. Save it in UTF-8")]
    WrongEncoding(&'static str),
}

impl Problem {
    pub fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string().chars().filter(|c| !c.is_control()).take(120).collect())
    }
}
