//! A reactive struct or collection as the place of a `v-model`, which sees its plain form.

use super::write_path::{Assign, Cursor};
use crate::reactive::{GetRefs, Refs, SetRefs};
use std::{cell::OnceCell, ops::Deref};

pub struct Plain<R: Refs>(R, OnceCell<R::Plain>);

impl<R: GetRefs> Deref for Plain<R> {
    type Target = R::Plain;

    fn deref(&self) -> &R::Plain {
        self.1.get_or_init(|| Refs::get(self.0))
    }
}

#[diagnostic::do_not_recommend]
impl<R: GetRefs + SetRefs> Assign for Plain<R> {
    fn assign(self, value: R::Plain) {
        Refs::set(self.0, value);
    }
}

impl<G: Deref<Target: GetRefs + SetRefs>> Cursor<G> {
    pub fn into_model(self) -> Cursor<Plain<G::Target>> {
        Cursor(Plain(*self.0, OnceCell::new()))
    }
}

pub trait PlainModel: Sized {
    fn into_model(self) -> Self {
        self
    }
}

impl<G> PlainModel for Cursor<G> {}
