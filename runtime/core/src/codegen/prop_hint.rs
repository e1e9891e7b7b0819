//! Lets a prop's declared type decide what the value at the call site is.

use crate::{
    builtin::{TransitionMode, TransitionType},
    component::props::Mode,
};
use std::marker::PhantomData;

/// A value that may have no type of its own, as the result of `collect()` has none.
///
/// Method lookup takes the inherent methods whenever their types may be the value's, which settles
/// that type. A value of another type passes through [`Unhinted`].
pub struct Hinted<H, V>(V, PhantomData<H>);

#[inline]
pub fn hinted<M: Mode, V>(_: &M, value: V) -> Hinted<M::Hint, V> {
    Hinted(value, PhantomData)
}

impl<Declared, Inner> Hinted<(Declared, Inner), Declared> {
    pub fn or_declared(self) -> Declared {
        self.0
    }
}

impl<Declared, Inner> Hinted<(Declared, Inner), Inner> {
    pub fn or_inner(self) -> Inner {
        self.0
    }
}

/// An enum of a built-in component whose variants a tag spells as words.
pub trait Keyword {}

impl Keyword for TransitionMode {}
impl Keyword for TransitionType {}

#[diagnostic::on_unimplemented(
    message = "this word is no `{Self}`",
    label = "`mode` takes `out-in` or `in-out`, and `type` takes `transition` or `animation`"
)]
pub trait HasThisWord {}

impl<Declared, K: Keyword> Hinted<(Declared, K), &str> {
    pub fn known_word(self, variant: K) -> K {
        variant
    }

    pub fn unknown_word(self) -> K
    where
        K: HasThisWord,
    {
        super::missing()
    }
}

pub trait Unhinted<V>: Sized {
    fn or_declared(self) -> V;

    fn or_inner(self) -> V {
        self.or_declared()
    }

    fn known_word(self, _: impl Keyword) -> V {
        self.or_declared()
    }

    fn unknown_word(self) -> V {
        self.or_declared()
    }
}

impl<H, V> Unhinted<V> for Hinted<H, V> {
    fn or_declared(self) -> V {
        self.0
    }
}

/// A component of the user's that is called `RouterLink` may take text. The router's own has a
/// function of this name that refuses it.
pub trait OwnLink {
    fn link_target<Text>(text: Text) -> Text {
        text
    }
}

impl<C> OwnLink for C {}
