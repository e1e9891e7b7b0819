//! What the code of `#[derive(Reactive)]` calls.

pub use super::Object;
pub use crate::reactive::{Holds, Parts};
pub use crate::{
    __if_serde as if_serde, __read_only_object as read_only_object, __watch_deeply as watch_deeply,
};
#[cfg(feature = "serde")]
pub use serde;

use crate::reactive::{Ref, Refs, Traversal, Traverse};
use std::fmt;

/// Tracks all that is inside a reactive object.
pub fn track_deeply(object: &impl Traverse) {
    object.traverse(&mut Traversal::new(usize::MAX));
}

/// Visits a struct's fields, which are one level.
pub fn descend(traversal: &mut Traversal, fields: impl FnOnce(&mut Traversal)) {
    traversal.descend(fields);
}

/// A field. A method called on `&&Field(..)` uses a trait of the field's type if it has that trait.
#[derive(Debug)]
pub struct Field<T>(pub T);

/// The first choice of `visit`.
pub trait Searchable {
    /// Tracks the field and the handles in its value.
    fn visit(&self, traversal: &mut Traversal);
}

/// The second choice of `visit`.
pub trait Opaque {
    /// Tracks the field.
    fn visit(&self, traversal: &mut Traversal);
}

impl<T: Traverse + 'static> Searchable for &Field<Ref<T>> {
    fn visit(&self, traversal: &mut Traversal) {
        traversal.enter(self.0.into());
    }
}

impl<T: 'static> Opaque for Field<Ref<T>> {
    fn visit(&self, traversal: &mut Traversal) {
        self.0.track_as_part(traversal);
    }
}

impl<T: Traverse> Searchable for &Field<&T> {
    fn visit(&self, traversal: &mut Traversal) {
        self.0.traverse(traversal);
    }
}

impl<T> Opaque for Field<&T> {
    fn visit(&self, _: &mut Traversal) {}
}

/// The first choice of `shown`.
pub trait Printable {
    /// The field itself.
    fn shown(&self) -> &dyn fmt::Debug;
}

/// The second choice of `shown`.
pub trait Unprintable {
    /// What prints as `..`.
    fn shown(&self) -> &dyn fmt::Debug {
        &(..)
    }
}

impl<T: fmt::Debug> Printable for &Field<&T> {
    fn shown(&self) -> &dyn fmt::Debug {
        self.0
    }
}

impl<T> Unprintable for Field<&T> {}

/// Keeps the items that it is given if motet's `serde` feature is on, which a derive cannot see.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ($($item:item)*) => { $($item)* };
}

/// Keeps the items that it is given if motet's `serde` feature is on, which a derive cannot see.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ($($item:item)*) => {};
}

/// The first choice of `list`.
pub trait Listed {
    /// Lists the handles in the field.
    fn list(&self, parts: &mut Parts);
}

/// The second choice of `list`.
pub trait Unlisted {
    /// A field of this type is passed over.
    const IS_LISTED: bool = false;

    /// Lists nothing.
    fn list(&self, _: &mut Parts) {}
}

impl<T: Holds> Field<&T> {
    /// It does not ask `T`, as a struct may be a part of its own fields.
    pub const IS_LISTED: bool = true;
}

impl<T: Holds> Listed for &Field<&T> {
    fn list(&self, parts: &mut Parts) {
        self.0.list_handles(parts);
    }
}

impl<T> Unlisted for Field<&T> {}
