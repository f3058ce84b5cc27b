//! Where a matrix lies in its table.

use std::collections::BTreeSet;

pub struct Shape {
    pub separator: u8,
    /// Whose row each record is. A title, the names along the top and a row of totals are nobody's.
    pub rows: Vec<Option<String>>,
    /// Each person's column.
    pub columns: Vec<(usize, String)>,
    pub has_names: bool,
    /// How many cells each row must have, if nothing but their number shows that none is missing.
    pub width: Option<usize>,
    /// The names of other columns.
    pub passed_over: Vec<String>,
}

impl Shape {
    /// In the order of the rows, and then those who have only a column.
    pub fn people(&self) -> Vec<String> {
        let mut seen = BTreeSet::new();
        let names = self.rows.iter().flatten().chain(self.columns.iter().map(|(_, name)| name));
        names.filter(|name| seen.insert(*name)).cloned().collect()
    }
}
