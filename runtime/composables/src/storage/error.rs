//! What can go wrong with a stored value.

use std::fmt;

/// Why a value was not read from storage, or not written to it. The app goes on with what it has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StorageError {
    /// The browser denies the page this storage.
    Forbidden {
        /// The value's key.
        key: String,
    },
    /// There is no room for the value.
    Full {
        /// The value's key.
        key: String,
    },
    /// The stored text is not a value of the expected type. It is copied to a side key before it is
    /// written over.
    Unreadable {
        /// The value's key.
        key: String,
        /// What is wrong with the text, and where.
        reason: String,
    },
    /// The value has no JSON that reads back, as a float that is not a number has none.
    Unwritable {
        /// The value's key.
        key: String,
        /// What is wrong with the value.
        reason: String,
    },
    /// A later version of the app has saved the store. It is neither read nor written over.
    Newer {
        /// The store's key.
        key: String,
        /// The version that is stored.
        version: u32,
    },
}

impl fmt::Display for StorageError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Forbidden { key } => {
                write!(formatter, "cannot keep `{key}`: the browser forbids storage")
            }
            Self::Full { key } => write!(formatter, "cannot save `{key}`: the storage is full"),
            Self::Unreadable { key, reason } => {
                write!(formatter, "cannot read the stored `{key}`: {reason}")
            }
            Self::Unwritable { key, reason } => write!(formatter, "cannot save `{key}`: {reason}"),
            Self::Newer { key, version } => {
                write!(
                    formatter,
                    "the stored `{key}` is of version {version}, which is newer than this app"
                )
            }
        }
    }
}

impl std::error::Error for StorageError {}
