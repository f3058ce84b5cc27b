//! Why a user's file is refused as a whole.

use sscn_messages::text::shorten;
use sscn_messages::{Message, Value, t};

#[derive(Clone, Debug)]
pub(crate) enum FileProblem {
    TooLarge {
        bytes: u64,
        max: u64,
    },
    /// The code of the format's name.
    OtherFormat(&'static str),
    DamagedUtf16,
    NotText,
    Empty,
    TooManyColumns {
        columns: usize,
        max: usize,
    },
    NoSuchColumn {
        name: String,
        columns: Columns,
    },
    SeveralGraphs,
    SeveralTables,
    NoPeople,
    NoPoints {
        shape: String,
    },
    NoPlacesOrTies,
    NoPlacesForSpace,
    MatrixOfOthers {
        size: usize,
        people: usize,
    },
    UnclearRows,
    ColumnOrRows {
        column: Message,
    },
    RepeatedName {
        id: String,
        column: Message,
    },
}

impl FileProblem {
    pub fn in_file(&self, file: &str) -> Message {
        match self {
            Self::TooLarge { bytes, max } => t!("file-too-large", file, bytes, max),
            Self::OtherFormat(code) => t!("file-other-format", file, format = t!(code)),
            Self::DamagedUtf16 => t!("file-damaged-utf16", file),
            Self::NotText => t!("file-not-text", file),
            Self::Empty => t!("file-empty", file),
            Self::TooManyColumns { columns, max } => t!("file-too-many-columns", file, columns, max),
            Self::NoSuchColumn { name, columns } => {
                t!("file-no-such-column", file, name = shorten(name), columns = columns.message())
            }
            Self::SeveralGraphs => t!("file-several-graphs", file),
            Self::SeveralTables => t!("file-several-tables", file),
            Self::NoPeople => t!("file-no-people", file),
            Self::NoPoints { shape } => t!("file-no-points", file, shape = shorten(shape)),
            Self::NoPlacesOrTies => t!("file-no-places-or-ties", file),
            Self::NoPlacesForSpace => t!("file-no-places-for-space", file),
            Self::MatrixOfOthers { size, people } => t!("file-matrix-of-others", file, size, people),
            Self::UnclearRows => t!("file-unclear-rows", file),
            Self::ColumnOrRows { column } => t!("file-column-or-rows", file, column),
            Self::RepeatedName { id, column } => t!("file-repeated-name", file, id = shorten(id), column),
        }
    }
}

/// The columns that there are to choose from.
#[derive(Clone, Debug)]
pub(crate) struct Columns {
    /// Empty when there is no header.
    pub names: Vec<String>,
    pub width: usize,
}

impl Columns {
    pub fn message(&self) -> Message {
        if self.names.is_empty() {
            return t!("file-numbered-columns", last = self.width);
        }
        let names = self.names.iter().take(12).map(|name| t!("quoted", text = shorten(name)));
        t!("file-named-columns", names = Value::List(names.collect()))
    }
}
