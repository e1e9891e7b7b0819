//! A handle prints as its value does, in each of the formats of numbers.

use super::{ReadRef, Ref, Shared, StoredValue};
use std::fmt::{self, Binary, LowerExp, LowerHex, Octal, UpperExp, UpperHex};

macro_rules! formats {
    ($($format:ident)*) => {$(
        formats!($format for Ref: |handle| handle.snapshot());
        formats!($format for ReadRef: |handle| handle.snapshot());
        formats!($format for StoredValue: |handle| handle.get());
        formats!($format for Shared: |handle| &**handle);
    )*};
    ($format:ident for $type:ident: |$handle:ident| $value:expr) => {
        impl<T: $format + 'static> $format for $type<T> {
            #[track_caller]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $handle = self;
                T::fmt(&$value, formatter)
            }
        }
    };
}

formats!(Binary LowerExp LowerHex Octal UpperExp UpperHex);
