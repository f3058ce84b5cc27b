//! One reader for each format. Each gives sheets, which read their rows from the text again whenever asked.

mod contacts;
pub mod delimited;
mod detect;
mod geojson;
mod gml;
mod json;
mod json_text;
mod matrix;
mod matrix_market;
mod pajek;
mod records;
mod xml;
mod xml_text;

pub use contacts::survey::Survey;
pub use detect::read;
pub use json_text::without_non_finite_numbers;
pub use matrix::is_yes_or_no;
