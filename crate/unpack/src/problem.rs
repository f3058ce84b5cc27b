//! Why a file cannot be unpacked.

/// The code of a message in the sscn crate's catalogue, and its values.
#[derive(Clone, Debug)]
pub struct Error {
    pub code: &'static str,
    pub file: String,
    /// Empty where the message has none.
    pub detail: String,
}

impl Error {
    pub(crate) fn new(file: String, problem: Problem) -> Self {
        let (code, detail) = match problem {
            Problem::TooLarge { max } => ("unpack-too-large", max.to_string()),
            Problem::TooManyFiles { max } => ("unpack-too-many-files", max.to_string()),
            Problem::TooDeep { max } => ("unpack-too-deep", max.to_string()),
            Problem::Damaged(cause) => ("unpack-damaged", cause),
            Problem::Locked => ("unpack-locked", String::new()),
            Problem::OtherCompression => ("unpack-other-compression", String::new()),
            Problem::OtherFormat(format) => ("unpack-other-format", format.into()),
            Problem::Empty => ("file-empty", String::new()),
            Problem::UnknownEncoding(name) => ("unpack-unknown-encoding", name),
            Problem::WrongEncoding(name) => ("unpack-wrong-encoding", name.into()),
        };
        Self { code, file, detail }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Problem {
    TooLarge { max: u64 },
    TooManyFiles { max: usize },
    TooDeep { max: u32 },
    Damaged(String),
    Locked,
    OtherCompression,
    OtherFormat(&'static str),
    Empty,
    UnknownEncoding(String),
    WrongEncoding(&'static str),
}

impl Problem {
    pub fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string().chars().filter(|c| !c.is_control()).take(120).collect())
    }
}
