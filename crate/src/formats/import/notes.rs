//! What an import has to tell the user: one line for each kind of thing, however often it happened.

use crate::text::grouped;

#[derive(Clone, Default)]
pub struct Notes {
    lines: Vec<String>,
    /// The lines that suggest that the files were misunderstood.
    pub doubts: Vec<String>,
}

/// How often something happened, and the first time that it did.
#[derive(Default)]
pub struct Count {
    pub times: u32,
    first: Option<String>,
}

impl Count {
    /// A count with no example.
    pub fn of(times: usize) -> Self {
        Self { times: times as u32, first: (times > 0).then(String::new) }
    }

    pub fn add(&mut self, example: impl FnOnce() -> String) {
        self.times += 1;
        self.first.get_or_insert_with(example);
    }

    pub fn add_more(&mut self, times: u32) {
        self.times += times;
        self.first = self.first.take().or((times > 0).then(String::new));
    }
}

impl Notes {
    pub fn say(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }

    pub fn doubt(&mut self, line: String) {
        self.doubts.push(line.clone());
        self.say(line);
    }

    pub fn say_first(&mut self, line: &str) {
        self.lines.insert(0, line.into());
    }

    /// `nouns` are the singular and the plural.
    pub fn count(&mut self, file: &str, count: Count, nouns: [&str; 2], what: &str) {
        if let Some(first) = count.first {
            let noun = nouns[usize::from(count.times != 1)];
            let example = if first.is_empty() { first } else { format!(" (first: {first})") };
            self.say(format!("{file}: {} {noun} {what}{example}.", grouped(count.times)));
        }
    }

    pub fn passed_over(&mut self, file: &str, rows: u32) {
        self.count(file, Count::of(rows as usize), ["title or comment row", "title or comment rows"], "passed over");
    }

    pub fn into_lines(self) -> Vec<String> {
        self.lines
    }
}
