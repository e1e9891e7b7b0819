//! A place in a file that is not Rust, which no span can point into.

use std::{fmt, rc::Rc};

/// Lines and columns count from 1, columns in characters.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// The path as the component gives it.
    pub file: Rc<str>,
    pub line: u32,
    pub column: u32,
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}
