//! Links `sscn`'s `python` module as a shared library, which no other build of that crate has to wait for.

use sscn as _;
