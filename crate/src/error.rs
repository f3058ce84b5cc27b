//! The one error that a valid scenario can still meet.

/// Why something could not be done, as a sentence for the person who asked.
#[derive(Clone, Debug, PartialEq, thiserror::Error, serde::Serialize, serde::Deserialize)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl From<crate::LinkError> for Error {
    fn from(error: crate::LinkError) -> Self {
        Self(error.to_string())
    }
}
