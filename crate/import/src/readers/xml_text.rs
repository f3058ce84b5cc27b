//! Going through XML piece by piece. Nothing is held, and no entity is expanded.

use crate::decode::Text;
use crate::error::{Error, RowProblem};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::borrow::Cow;

const MAX_DEPTH: usize = 100;

/// What the reader reports: an element's start, text inside it, and its end.
pub enum Piece<'a> {
    Open(&'a str, &'a Attributes<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub struct Attributes<'a>(Vec<(&'a str, Cow<'a, str>)>);

impl<'a> Attributes<'a> {
    fn of(element: &'a BytesStart) -> Result<Self, quick_xml::Error> {
        // The check for repeated attributes can take quadratic time.
        let mut attributes = element.attributes();
        let read = attributes.with_checks(false).map(|attribute| {
            let attribute = attribute?;
            Ok((attribute.key.0, attribute.normalized_value(XmlVersion::Implicit1_0)?))
        });
        read.collect::<Result<_, _>>().map(Self)
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(key, _)| *key == name).map(|(_, value)| &**value)
    }
}

/// Walks the document until `visit` says false.
pub fn walk(source: &Text, visit: &mut dyn FnMut(usize, Piece) -> Result<bool, Error>) -> Result<(), Error> {
    let mut reader = Reader::from_str(&source.contents);
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0;
    loop {
        let offset = reader.buffer_position() as usize;
        let refuse = |problem| source.error(offset, problem);
        let broken = |error: quick_xml::Error| refuse(RowProblem::BrokenXml(error.to_string()));
        let go_on = match reader.read_event().map_err(broken)? {
            Event::Start(_) if depth == MAX_DEPTH => {
                return Err(refuse(RowProblem::TooDeep { max: MAX_DEPTH }));
            }
            Event::Start(element) => {
                depth += 1;
                visit(
                    offset,
                    Piece::Open(element.local_name().into_inner(), &Attributes::of(&element).map_err(broken)?),
                )?
            }
            Event::End(element) => {
                depth = depth.saturating_sub(1);
                visit(offset, Piece::Close(element.local_name().into_inner()))?
            }
            Event::Text(text) => visit(offset, Piece::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(offset, Piece::Text(&text.xml10_content()))?,
            Event::GeneralRef(name) => {
                let reference = format!("&{};", name.xml10_content());
                let text = quick_xml::escape::unescape(&reference)
                    .map_err(|_| refuse(RowProblem::Entity(reference.clone())))?;
                visit(offset, Piece::Text(&text))?
            }
            Event::DocType(text) if text.xml10_content().contains("<!ENTITY") => {
                return Err(refuse(RowProblem::DeclaresEntities));
            }
            Event::Eof if depth > 0 => {
                return Err(refuse(RowProblem::CutShort));
            }
            Event::Eof => false,
            _ => true,
        };
        if !go_on {
            return Ok(());
        }
    }
}
