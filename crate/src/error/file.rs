//! Why a user's file is refused.

use crate::text::{quoted, shorten};
use std::fmt;

/// What is wrong with a file as a whole, in words that follow its name.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum FileProblem {
    #[error("has {bytes} bytes, and a file may have {max}")]
    TooLarge { bytes: u64, max: u64 },
    #[error(
        "is {0}, which SSCN does not read. It reads CSV and similar tables, XLSX, GraphML, GEXF, GML, Pajek, \
         node-link JSON, GeoJSON and adjacency matrices, also in .gz or .zip"
    )]
    OtherFormat(&'static str),
    #[error("starts as UTF-16 but is damaged or cut short")]
    DamagedUtf16,
    #[error("is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV in UTF-8")]
    NotText,
    #[error("is empty")]
    Empty,
    #[error("has {columns} columns, and a file may have {max}")]
    TooManyColumns { columns: usize, max: usize },
    #[error("has no column {}. {columns}", quoted(.name))]
    NoSuchColumn { name: String, columns: Columns },
    #[error("holds several networks. Save the one that you want on its own")]
    SeveralGraphs,
    #[error("holds several tables. Give the one with the pairs on its own")]
    SeveralTables,
    #[error("has no people")]
    NoPeople,
    #[error("has no points, only shapes such as {}. People have to be points", quoted(.shape))]
    NoPoints { shape: String },
    #[error(
        "gives neither places nor ties. Add a table of ties, or say that this is one: in the preview, or with --edges"
    )]
    NoPlacesOrTies,
    #[error("has no coordinates, and made-up places lie on a plane. Choose its coordinates, or leave the space open")]
    NoPlacesForSpace,
    #[error("is a matrix of {size} people without names, and the table of people has {people} rows")]
    MatrixOfOthers { size: usize, people: usize },
    #[error(
        "has no ids that the ties use, and the ties do not show whether its rows count from 0 or from 1. Choose the \
         id in the preview, or with --id rows-from-0 or --id rows-from-1"
    )]
    UnclearRows,
    #[error(
        "fits the ties both by its column {} and by the numbers of its rows. Choose the id in the preview, or with \
         --id and that column, --id rows-from-0 or --id rows-from-1",
        quoted(.column)
    )]
    ColumnOrRows { column: String },
    #[error("has {} more than once in {}, the column that the ties use. Each person needs an id of their own", quoted(.id), quoted(.column))]
    RepeatedName { id: String, column: String },
}

/// What is wrong at one place in a file.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum RowProblem {
    #[error("there is only one column. Separate columns with commas, semicolons, tabs or spaces.")]
    OneColumn,
    #[error("a quotation mark opens a field and never closes it.")]
    OpenQuote,
    #[error(
        "there are {fields} fields where the table has {width}. \
         Put quotation marks around any field that holds the separator."
    )]
    FieldCount { fields: usize, width: usize },

    #[error("the XML is broken: {}.", shorten(.0))]
    BrokenXml(String),
    #[error("{} is an entity, and entities are not expanded.", quoted(.0))]
    Entity(String),
    #[error("the file declares entities, and entities are not expanded.")]
    DeclaresEntities,
    #[error("the file ends in the middle of an element. Was it cut short?")]
    CutShort,
    #[error("elements may nest {max} deep, and these go deeper.")]
    TooDeep { max: usize },
    #[error("this is neither GraphML nor GEXF: it starts with {}.", quoted(.root))]
    UnknownXml { root: String },
    #[error("a hyperedge joins more than two people, which a tie cannot.")]
    Hyperedge,

    #[error("the GML is broken at {}, where a key and its value should be.", quoted(.found))]
    BrokenGml { found: String },
    #[error("a Pajek file has *Vertices and their number, and then one line for each, numbered from 1.")]
    BrokenPajek,
    #[error("the JSON is broken: {}.", shorten(.0))]
    BrokenJson(String),
    #[error("this is JSON Lines, which SSCN does not read. Save it as CSV or as node-link JSON.")]
    JsonLines,
    #[error("{} in the matrix is neither a number nor a yes or no.", quoted(.cell))]
    NotInAMatrix { cell: String },
    #[error("this looks like a matrix, but not one with the same people in its rows and its columns.")]
    NotSquare,
    #[error("{} has a row in the matrix, but no column. Is it spelt otherwise along the top?", quoted(.name))]
    RowWithoutColumn { name: String },
    #[error(
        "{} and {} seem to number two kinds of thing, and equal numbers would become one person. Put a letter before \
         the ids of one kind. If they are all people, say so in the preview, or with --source and --target.",
        quoted(&.0[0]),
        quoted(&.0[1])
    )]
    TwoKinds([String; 2]),

    #[error("it is not clear which {role}. {columns}. Choose them in the preview, or with {}.", .role.flags())]
    Unclear { role: ColumnRole, columns: Columns },
    #[error("it is not clear which two columns hold the ids. Name them source and target.")]
    UnclearPairs,

    #[error("a network may have {max} people, and this one has more.")]
    TooManyPeople { max: u32 },
    #[error("the id is empty in {}.", quoted(.column))]
    EmptyId { column: String },
    #[error("the id {} appears again, with other coordinates.", quoted(.id))]
    RepeatedId { id: String },
    #[error("the id {} appears again, so this is no list of people.", quoted(.id))]
    NotPeople { id: String },
    #[error("{} in {} is not a point, such as POINT (8.1 50.1) or [8.1, 50.1].", quoted(.cell), quoted(.column))]
    NotAPoint { cell: String, column: String },
    #[error("{} in {} is not a number from −10¹⁵ to 10¹⁵.", quoted(.cell), quoted(.column))]
    NotACoordinate { cell: String, column: String },
    #[error(
        "the {} in {} could mark decimals or thousands. Choose the decimal mark in the preview, or with --decimal.",
        if .cell.contains(',') { "comma" } else { "point" },
        quoted(.cell)
    )]
    AmbiguousMark { cell: String },
    #[error(
        "latitude {latitude} and longitude {longitude} are not on the globe. \
         Are the columns swapped, or are they not degrees?"
    )]
    OffTheGlobe { latitude: f64, longitude: f64 },

    #[error("a network may have {max} ties, and this one has more.")]
    TooManyTies { max: u32 },
    #[error("{} is nobody's id, and no other tie joins two known people. Are the right columns chosen?", quoted(.id))]
    NoKnownTie { id: String },
    #[error("{} is nobody's id in the imported network.", quoted(.id))]
    UnknownId { id: String },
    #[error("{} is nobody: people are numbered from 0 to {last}.", quoted(.id))]
    UnknownNumber { id: String, last: u32 },
}

/// A part that columns have to fill, in words that follow "which".
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum ColumnRole {
    #[error("two columns hold the coordinates, if any")]
    Coordinates,
    #[error("two columns hold the coordinates, as one is chosen for both")]
    DistinctCoordinates,
    #[error("two columns hold the ids of the people who are tied")]
    Ends,
}

impl ColumnRole {
    fn flags(self) -> &'static str {
        match self {
            Self::Coordinates => "--x and --y. If none do, choose None, or --x none, to have places made up",
            Self::DistinctCoordinates => "--x and --y",
            Self::Ends => "--source and --target",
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

impl fmt::Display for Columns {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if self.names.is_empty() {
            return write!(formatter, "It has no header, and columns 1 to {}", self.width);
        }
        let names: Vec<_> = self.names.iter().take(12).map(|name| quoted(name)).collect();
        write!(formatter, "Its columns are {}", names.join(", "))
    }
}
