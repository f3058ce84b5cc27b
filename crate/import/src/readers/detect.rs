//! Tells a file's format from its contents.

use super::contacts::{adjacency_list, survey::Survey};
use super::{delimited, gml, json, json_text, matrix, matrix_market, pajek, xml};
use crate::columns::PlaceColumns;
use crate::decode::{Text, extension};
use crate::error::{Error, FileProblem};
use crate::other_formats;
use crate::sheet::Contents;

/// With `is_plain_table`, delimited text is not tried as a matrix or as lists of contacts. `has_company` allows a
/// table of one column, as other files can hold the ties.
pub fn read(source: &Text, is_plain_table: bool, has_company: bool) -> Result<Contents<'_>, Error> {
    let text = &source.contents;
    if xml::is_xml(text) {
        xml::read(source)
    } else if json_text::is_json(text) {
        json::read(source)
    } else if gml::is_gml(text) {
        gml::read(source)
    } else if pajek::is_pajek(text) {
        pajek::read(source)
    } else if matrix_market::is_matrix_market(text) {
        matrix_market::read(source)
    } else if let Some(format) = other_formats::by_text(text).or(other_formats::by_extension(&extension(&source.file)))
    {
        Err(FileProblem::OtherFormat(format).in_file(&source.file))
    } else if is_plain_table {
        delimited::sheet(source, has_company).map(Contents::Table)
    } else if let Some(matrix) = matrix::read(source)? {
        Ok(matrix)
    } else if let Some(lists) = adjacency_list::read(source)? {
        Ok(lists)
    } else {
        let sheet = delimited::sheet(source, has_company)?;
        let survey = if PlaceColumns::evident(&sheet)?.is_none() { Survey::find(&sheet)? } else { None };
        match survey {
            Some(survey) => survey.read(source, sheet),
            None => Ok(Contents::Table(sheet)),
        }
    }
}
