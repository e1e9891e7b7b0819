//! A `:key` of any type as one concrete type, so that lists and branches are compiled once.

use std::{
    fmt,
    hash::{Hash, Hasher},
};

/// All that a value feeds to a hasher. Unlike a hash, it is the same only for equal values.
#[derive(Clone, PartialEq, Default)]
pub enum Key {
    #[default]
    Empty,
    Number(u64),
    Bytes(Vec<u8>),
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a `:key`, as it has no `Hash`",
    label = "use an id, or derive `Hash`"
)]
pub trait AsKey: Hash {}

#[diagnostic::do_not_recommend]
impl<T: Hash + ?Sized> AsKey for T {}

impl Key {
    #[inline]
    pub fn of<T: AsKey + ?Sized>(value: &T) -> Self {
        let mut key = Self::Empty;
        value.hash(&mut key);
        key
    }
}

macro_rules! write_as_u64 {
    ($($method:ident: $type:ty),*) => {$(
        #[inline]
        fn $method(&mut self, number: $type) {
            self.write_u64(number as u64);
        }
    )*};
}

impl Hasher for Key {
    /// Spreads the key over all bits, for a table that uses the highest.
    #[inline(never)]
    fn finish(&self) -> u64 {
        let mix = |hash: u64, word: u64| {
            (hash.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        match self {
            Self::Empty => 0,
            Self::Number(number) => mix(0, *number),
            Self::Bytes(bytes) => bytes.iter().fold(0, |hash, &byte| mix(hash, byte.into())),
        }
    }

    #[inline(never)]
    fn write(&mut self, more: &[u8]) {
        let mut bytes = match std::mem::take(self) {
            // Room for the terminator that `str` writes next.
            Self::Empty => Vec::with_capacity(more.len() + 1),
            Self::Number(number) => number.to_le_bytes().to_vec(),
            Self::Bytes(bytes) => bytes,
        };
        bytes.extend_from_slice(more);
        *self = Self::Bytes(bytes);
    }

    #[inline]
    fn write_u64(&mut self, number: u64) {
        match self {
            Self::Empty => *self = Self::Number(number),
            _ => self.write(&number.to_le_bytes()),
        }
    }

    #[inline]
    fn write_u8(&mut self, byte: u8) {
        match self {
            Self::Empty => *self = Self::Number(byte.into()),
            _ => self.write(&[byte]),
        }
    }

    write_as_u64!(write_u16: u16, write_u32: u32, write_usize: usize);
    write_as_u64!(write_i16: i16, write_i32: i32, write_i64: i64, write_isize: isize);
}

/// Exact for numbers and strings, and a hint for the rest.
impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => formatter.write_str("()"),
            Self::Number(number) => (*number as i64).fmt(formatter),
            Self::Bytes(bytes) => match bytes.strip_suffix(&[0xff]).map(str::from_utf8) {
                Some(Ok(text)) => text.escape_debug().fmt(formatter),
                _ => bytes.escape_ascii().fmt(formatter),
            },
        }
    }
}
