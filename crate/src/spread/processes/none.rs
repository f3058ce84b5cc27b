//! A run in which nothing spreads.

use crate::spread::Process;

pub static PROCESS: Process = Process::USUAL;
