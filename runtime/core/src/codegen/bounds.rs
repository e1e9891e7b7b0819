//! Finds out whether a ref's value is `Clone` or `PartialEq`, so that a write needs neither.
//!
//! As in `write_site`, the lookup waits for the end of the function.

use super::{
    dot_value::Target,
    write_path::{Cursor, Whole},
    write_site::{Keeping, ValueType, WriteSite},
};
use crate::reactive::{Access, Lacking, ReadOnly, Ref, Usual};

impl<T> Keeping<T> for Usual {}
impl<T> Keeping<T> for Lacking {}

/// These settle the type of a site that is no ref's, or that `#[cfg]` has removed.
impl ValueType<()> {
    pub fn cloning(self) -> Usual {
        Usual
    }

    pub fn comparing(self) -> Usual {
        Usual
    }
}

pub trait HasClone: Sized {
    fn cloning(self) -> Usual {
        Usual
    }
}

pub trait HasPartialEq: Sized {
    fn comparing(self) -> Usual {
        Usual
    }
}

pub trait LacksBound {
    fn cloning(&self) -> Lacking {
        Lacking
    }

    fn comparing(&self) -> Lacking {
        Lacking
    }
}

impl<T: Clone> HasClone for ValueType<T> {}
impl<T: PartialEq> HasPartialEq for ValueType<T> {}
impl<T> LacksBound for ValueType<T> {}

impl<T> Access<T> {
    #[inline]
    pub fn bounded_at<B>(self, _: WriteSite<T, B>) -> Access<T, B> {
        self.with_bound()
    }
}

impl<T> Cursor<Whole<Access<T>>> {
    #[inline]
    pub fn bounded_at<B>(self, _: WriteSite<T, B>) -> Cursor<Whole<Access<T, B>>> {
        Cursor(Whole(self.0.0.with_bound()))
    }
}

impl<T> Target<(Ref<T>, Usual)> {
    #[inline]
    pub fn bounded_at<B: Default>(self, _: WriteSite<T, B>) -> Target<(Ref<T>, B)> {
        Target((self.0.0, B::default()))
    }
}

/// What is written turns out to be no ref that can be.
pub trait Unbounded: Sized {
    #[inline]
    fn bounded_at<B>(self, _: WriteSite<(), B>) -> Self {
        self
    }
}

impl<T: ?Sized> Unbounded for &T {}
impl<T: ?Sized> Unbounded for &mut T {}
impl<T> Unbounded for ReadOnly<T> {}
impl<T> Unbounded for Target<&mut T> {}
impl<G> Unbounded for Cursor<G> {}
