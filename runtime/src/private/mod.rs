//! What generated code calls. None of it is part of motet's API.

#![allow(missing_docs, missing_debug_implementations)]

mod value;

pub use crate::reactive::derive;
pub use value::{Given, Lent, skipped_write};

pub mod traits {
    pub use super::value::{LendExclusive as _, LendShared as _, LendSource as _, PlainBase as _};
}
