//! Lets one thread stop the work of others, before their next task.

use crate::Error;
use crate::error::ErrorKind;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Its clones share one flag.
#[derive(Clone, Default)]
pub(crate) struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    #[cfg(any(test, feature = "python"))]
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    pub fn check(&self) -> Result<(), Error> {
        if self.0.load(Relaxed) { Err(ErrorKind::Cancelled.into()) } else { Ok(()) }
    }
}
