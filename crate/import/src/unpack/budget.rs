//! The limits on what one file may unpack to, however its contents nest.

use super::problem::Problem;
use std::io::{self, Read};

const MAX_FILES: usize = 1000;

pub struct Budget {
    max_bytes: u64,
    bytes: u64,
    files: usize,
}

impl Budget {
    pub fn new(max_bytes: u64) -> Self {
        Self { max_bytes, bytes: 0, files: 0 }
    }

    /// Refuses a size that would not fit, without counting it.
    pub fn check(&self, bytes: u64) -> Result<(), Problem> {
        if bytes > self.max_bytes - self.bytes { Err(Problem::TooLarge { max: self.max_bytes }) } else { Ok(()) }
    }

    pub fn take(&mut self, bytes: u64) -> Result<(), Problem> {
        self.check(bytes)?;
        self.bytes += bytes;
        Ok(())
    }

    pub fn take_files(&mut self, files: usize) -> Result<(), Problem> {
        self.files += files;
        if self.files > MAX_FILES { Err(Problem::TooManyFiles { max: MAX_FILES }) } else { Ok(()) }
    }

    /// The length of a stream, found without keeping any of it. The size that a file states can be false.
    pub fn measure(&self, stream: impl Read) -> Result<u64, Problem> {
        let mut limited = stream.take((self.max_bytes - self.bytes).saturating_add(1));
        let bytes = io::copy(&mut limited, &mut io::sink()).map_err(Problem::damaged)?;
        self.check(bytes).map(|()| bytes)
    }

    /// Reads a stream whose length has been measured.
    pub fn read(&mut self, mut stream: impl Read, length: u64) -> Result<Vec<u8>, Problem> {
        self.take(length)?;
        let mut bytes = vec![0; length as usize];
        stream.read_exact(&mut bytes).map_err(Problem::damaged)?;
        Ok(bytes)
    }
}
