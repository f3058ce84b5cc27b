//! What an import has to tell the user: one line for each kind of thing, however often it happened.

use sscn_messages::{Message, Value, t};

#[derive(Clone, Default)]
pub struct Notes {
    lines: Vec<Message>,
    /// The lines that suggest that the files were misunderstood.
    pub doubts: Vec<Message>,
}

/// How often something happened, and the first time that it did.
#[derive(Default)]
pub struct Count {
    pub times: u32,
    first: Option<Message>,
}

impl Count {
    /// A count with no example.
    pub fn of(times: usize) -> Self {
        Self { times: times as u32, first: (times > 0).then(Message::default) }
    }

    pub fn add(&mut self, example: impl FnOnce() -> Message) {
        self.times += 1;
        self.first.get_or_insert_with(example);
    }

    pub fn has_example(&self) -> bool {
        self.first.as_ref().is_some_and(|first| !first.is_empty())
    }

    pub fn add_more(&mut self, times: u32) {
        self.times += times;
        self.first = self.first.take().or((times > 0).then(Message::default));
    }
}

impl Notes {
    pub fn say(&mut self, line: Message) {
        self.lines.push(line);
    }

    pub fn doubt(&mut self, line: Message) {
        self.doubts.push(line.clone());
        self.say(line);
    }

    pub fn say_first(&mut self, line: Message) {
        self.lines.insert(0, line);
    }

    /// The message of `code` takes the file and the count, and the first case if the count has one.
    pub fn count(&mut self, file: &str, count: Count, code: &str) {
        self.lines.extend(count.first.map(|first| t!(code, file, count = Value::Count(count.times), first)));
    }

    pub fn passed_over(&mut self, file: &str, rows: u32) {
        self.count(file, Count::of(rows as usize), "note-comment-rows");
    }

    pub fn into_lines(self) -> Vec<Message> {
        self.lines
    }
}
