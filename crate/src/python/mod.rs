//! The only code that knows Python: the module `sscn._core`, which the package in `crate/python` wraps.

mod arrays;
mod job;
mod links;
mod studies;

use crate::{Error, LinkError};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::{
        arrays::{is_geographic, network, tables},
        job::Imported,
        links::read_link,
        studies::{figure, figure_names, route, run, sweep},
    };
}

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        PyValueError::new_err(error.to_string())
    }
}

impl From<LinkError> for PyErr {
    fn from(error: LinkError) -> Self {
        Error::from(error).into()
    }
}
