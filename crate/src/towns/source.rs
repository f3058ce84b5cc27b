//! A table of towns as a world declares it. It is compiled in, except in the page, which fetches it when it is needed.

use super::Towns;
use crate::error::TownProblem;
use std::sync::OnceLock;

pub struct TownTable {
    /// Its file is `NAME.tsv` in this folder.
    pub name: &'static str,
    pub people: u32,
    /// The hash of the one text that links mean.
    fingerprint: u64,
    built_in: Option<&'static str>,
    loaded: OnceLock<Towns>,
}

pub static UNITED_STATES: TownTable = TownTable::new("us", 246_469_822, 0xd6bd_fb87_bfaf_af2f, include_str!("us.tsv"));

impl TownTable {
    const fn new(name: &'static str, people: u32, fingerprint: u64, text: &'static str) -> Self {
        let built_in = if cfg!(host_translates) { None } else { Some(text) };
        Self { name, people, fingerprint, built_in, loaded: OnceLock::new() }
    }

    pub fn towns(&self) -> Result<&Towns, TownProblem> {
        match (self.loaded.get(), self.built_in) {
            (Some(towns), _) => Ok(towns),
            (None, Some(text)) => self.load(text),
            (None, None) => Err(TownProblem::NotLoaded { table: self.name }),
        }
    }

    pub fn load(&self, text: &str) -> Result<&Towns, TownProblem> {
        if let Some(towns) = self.loaded.get() {
            return Ok(towns);
        }
        let towns =
            Towns::read(text).filter(|towns| towns.fingerprint == self.fingerprint).ok_or(TownProblem::Damaged)?;
        Ok(self.loaded.get_or_init(|| towns))
    }
}
