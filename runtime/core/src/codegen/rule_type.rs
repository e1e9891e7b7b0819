//! Carries the type of a validated field to the closures of its rules.

use crate::reactive::MaybeRefOrGetter;
use std::marker::PhantomData;

#[inline]
pub fn field_of<T: 'static, V: MaybeRefOrGetter<T>>(_: PhantomData<T>, value: V) -> V {
    value
}

#[inline]
pub fn rule_of<T, R, F: Fn(&T) -> R>(_: PhantomData<T>, test: F) -> F {
    test
}
