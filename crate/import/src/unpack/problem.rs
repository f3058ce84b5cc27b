//! Why a file cannot be unpacked.

use crate::Error;
use sscn_messages::t;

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
    pub fn in_file(self, file: &str) -> Error {
        match self {
            Self::TooLarge { max } => t!("unpack-too-large", file, detail = max),
            Self::TooManyFiles { max } => t!("unpack-too-many-files", file, detail = max),
            Self::TooDeep { max } => t!("unpack-too-deep", file, detail = max),
            Self::Damaged(detail) => t!("unpack-damaged", file, detail),
            Self::Locked => t!("unpack-locked", file),
            Self::OtherCompression => t!("unpack-other-compression", file),
            Self::OtherFormat(detail) => t!("unpack-other-format", file, detail),
            Self::Empty => t!("file-empty", file),
            Self::UnknownEncoding(detail) => t!("unpack-unknown-encoding", file, detail),
            Self::WrongEncoding(detail) => t!("unpack-wrong-encoding", file, detail),
        }
    }

    pub fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string().chars().filter(|c| !c.is_control()).take(120).collect())
    }
}
