//! A binding that several closures use, as a handle that each can copy.
//!
//! Each closure binds the name again: to the value if that is `Copy`, and else to a reference.

use super::{
    capture::{Handle, HandleOf},
    dot_value::Given,
};
use crate::reactive::{Source, StoredValue};
use std::rc::Rc;

#[derive(Clone, Copy)]
pub struct CopyBinding<T>(T);

pub struct SharedBinding<T>(StoredValue<T>);

pub struct OpenBinding<T>(Rc<T>);

impl<T> Clone for SharedBinding<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for SharedBinding<T> {}

impl<T: Copy> Given<T> {
    #[inline]
    pub fn share_binding(self) -> CopyBinding<T> {
        CopyBinding(self.0)
    }
}

pub trait ShareBinding<T> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn share_binding(self) -> SharedBinding<T>
    where
        T: 'static;
}

impl<T> ShareBinding<T> for Given<T> {
    fn share_binding(self) -> SharedBinding<T>
    where
        T: 'static,
    {
        SharedBinding(StoredValue::new(self.0))
    }
}

impl<T> CopyBinding<T> {
    #[inline]
    pub fn open(self) -> Self {
        self
    }

    #[inline]
    pub fn lend(self) -> T {
        self.0
    }

    #[inline]
    pub fn place(self, binding: &T) -> &T {
        binding
    }

    #[inline]
    pub fn copied(self, binding: T) -> T {
        binding
    }

    #[inline]
    pub fn for_template(self) -> T {
        self.0
    }
}

#[diagnostic::on_unimplemented(
    message = "this `{Self}` is shared by several closures, so it cannot be moved",
    label = "add `.clone()`, or lend it with `&`"
)]
pub trait CopyOfShared: Copy {}

#[diagnostic::do_not_recommend]
impl<T: Copy> CopyOfShared for T {}

impl<T: 'static> SharedBinding<T> {
    #[track_caller]
    pub fn open(self) -> OpenBinding<T> {
        OpenBinding(self.0.get())
    }

    pub fn place<'a>(self, binding: &&'a T) -> &'a T {
        binding
    }

    pub fn copied(self, binding: &T) -> T
    where
        T: CopyOfShared,
    {
        *binding
    }
}

impl<T> OpenBinding<T> {
    pub fn lend(&self) -> &T {
        &self.0
    }
}

impl<S: Source<Access: HandleOf<S::Value>> + 'static> SharedBinding<S> {
    pub fn for_template(self) -> Handle<S> {
        S::Access::handle(self.0.get().read_ref())
    }
}

pub trait PlainBinding<T> {
    fn for_template(self) -> StoredValue<T>;
}

impl<T> PlainBinding<T> for SharedBinding<T> {
    fn for_template(self) -> StoredValue<T> {
        self.0
    }
}
