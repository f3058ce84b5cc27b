//! What is wrong at one place in a user's file.

use super::Columns;
use sscn_messages::text::shorten;
use sscn_messages::{Message, t};

#[derive(Clone, Debug)]
pub(crate) enum RowProblem {
    OneColumn,
    OpenQuote,
    FieldCount { fields: usize, width: usize },

    BrokenXml(String),
    Entity(String),
    DeclaresEntities,
    CutShort,
    TooDeep { max: usize },
    UnknownXml { root: String },
    Hyperedge,

    BrokenGml { found: String },
    BrokenPajek,
    BrokenJson(String),
    JsonLines,
    NotInAMatrix { cell: String },
    NotSquare,
    RowWithoutColumn { name: String },
    TwoKinds([Message; 2]),

    Unclear { role: ColumnRole, columns: Columns },
    UnclearPairs,

    TooManyPeople { max: u32 },
    EmptyId { column: Message },
    RepeatedId { id: String },
    NotPeople { id: String },
    NotAPoint { cell: String, column: Message },
    NotACoordinate { cell: String, column: Message },
    AmbiguousMark { cell: String },
    OffTheGlobe { latitude: f64, longitude: f64 },

    TooManyTies { max: u32 },
    NoKnownTie { id: String },
    UnknownId { id: String },
    UnknownNumber { id: String, last: u32 },
}

/// A part that columns have to fill.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ColumnRole {
    Coordinates,
    DistinctCoordinates,
    Ends,
}

impl RowProblem {
    pub fn message(&self) -> Message {
        match self {
            Self::OneColumn => t!("row-one-column"),
            Self::OpenQuote => t!("row-open-quote"),
            Self::FieldCount { fields, width } => t!("row-field-count", fields, width),

            Self::BrokenXml(cause) => t!("row-broken-xml", cause = shorten(cause)),
            Self::Entity(text) => t!("row-entity", text = shorten(text)),
            Self::DeclaresEntities => t!("row-declares-entities"),
            Self::CutShort => t!("row-cut-short"),
            Self::TooDeep { max } => t!("row-too-deep", max),
            Self::UnknownXml { root } => t!("row-unknown-xml", root = shorten(root)),
            Self::Hyperedge => t!("row-hyperedge"),

            Self::BrokenGml { found } => t!("row-broken-gml", found = shorten(found)),
            Self::BrokenPajek => t!("row-broken-pajek"),
            Self::BrokenJson(cause) => t!("row-broken-json", cause = shorten(cause)),
            Self::JsonLines => t!("row-json-lines"),
            Self::NotInAMatrix { cell } => t!("row-not-in-a-matrix", cell = shorten(cell)),
            Self::NotSquare => t!("row-not-square"),
            Self::RowWithoutColumn { name } => t!("row-without-column", name = shorten(name)),
            Self::TwoKinds([first, second]) => t!("row-two-kinds", first, second),

            Self::Unclear { role, columns } => match role {
                ColumnRole::Coordinates => t!("row-unclear-coordinates", columns = columns.message()),
                ColumnRole::DistinctCoordinates => t!("row-same-coordinates", columns = columns.message()),
                ColumnRole::Ends => t!("row-unclear-ends", columns = columns.message()),
            },
            Self::UnclearPairs => t!("row-unclear-pairs"),

            Self::TooManyPeople { max } => t!("row-too-many-people", max),
            Self::EmptyId { column } => t!("row-empty-id", column),
            Self::RepeatedId { id } => t!("row-repeated-id", id = shorten(id)),
            Self::NotPeople { id } => t!("row-not-people", id = shorten(id)),
            Self::NotAPoint { cell, column } => t!("row-not-a-point", cell = shorten(cell), column),
            Self::NotACoordinate { cell, column } => t!("row-not-a-coordinate", cell = shorten(cell), column),
            Self::AmbiguousMark { cell } if cell.contains(',') => t!("row-ambiguous-comma", cell = shorten(cell)),
            Self::AmbiguousMark { cell } => t!("row-ambiguous-point", cell = shorten(cell)),
            Self::OffTheGlobe { latitude, longitude } => t!("row-off-the-globe", latitude, longitude),

            Self::TooManyTies { max } => t!("row-too-many-ties", max),
            Self::NoKnownTie { id } => t!("row-no-known-tie", id = shorten(id)),
            Self::UnknownId { id } => t!("row-unknown-id", id = shorten(id)),
            Self::UnknownNumber { id, last } => t!("row-unknown-number", id = shorten(id), last),
        }
    }
}
