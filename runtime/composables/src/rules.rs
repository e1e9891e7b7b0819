//! The rules of a [validated field](super::Validation::field). Each is given its own message.
//!
//! Only [`required`] objects to empty text, so an optional field takes the others as they are.

use motet_core::prelude::*;
use std::{fmt, ops::RangeBounds};

/// One demand on a value of type `T`. It is checked again when a ref that it reads has changed.
#[must_use = "a rule does nothing until a field has it"]
pub struct Rule<T>(Box<Complaint<T>>);

type Complaint<T> = dyn Fn(&T) -> Option<String>;

impl<T: 'static> Rule<T> {
    /// A rule that words its own message, and gives `None` for a value that passes.
    pub fn new(complaint: impl Fn(&T) -> Option<String> + 'static) -> Self {
        Self(Box::new(complaint))
    }

    /// The same rule, which holds only while `condition` is true.
    pub fn when(self, condition: impl MaybeRefOrGetter<bool>) -> Self {
        Self::new(move |value| to_value(&condition).then(|| self.0(value)).flatten())
    }

    /// The same rule for an `Option`, which `None` passes.
    pub fn if_some(self) -> Rule<Option<T>> {
        Rule::new(move |value: &Option<T>| self.0(value.as_ref()?))
    }

    pub(super) fn complaint(&self, value: &T) -> Option<String> {
        self.0(value)
    }
}

impl<T> fmt::Debug for Rule<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Rule").finish_non_exhaustive()
    }
}

/// A value that can be left out, for [`required`].
pub trait Fillable {
    /// Whether the user has given it.
    fn is_filled(&self) -> bool;
}

impl Fillable for String {
    fn is_filled(&self) -> bool {
        !self.trim().is_empty()
    }
}

impl Fillable for bool {
    fn is_filled(&self) -> bool {
        *self
    }
}

impl<T> Fillable for Option<T> {
    fn is_filled(&self) -> bool {
        self.is_some()
    }
}

impl<T> Fillable for Vec<T> {
    fn is_filled(&self) -> bool {
        !self.is_empty()
    }
}

/// The value must pass `test`.
pub fn rule<T: 'static>(
    test: impl Fn(&T) -> bool + 'static,
    message: impl MaybeRefOrGetter<String>,
) -> Rule<T> {
    Rule::new(move |value| (!test(value)).then(|| to_value(&message)))
}

/// Text must be more than whitespace, a box checked, an `Option` given, and a list not empty.
pub fn required<T: Fillable + 'static>(message: impl MaybeRefOrGetter<String>) -> Rule<T> {
    rule(T::is_filled, message)
}

/// The text must have at least `length` characters.
pub fn min_length(length: usize, message: impl MaybeRefOrGetter<String>) -> Rule<String> {
    rule(move |text: &String| text.is_empty() || text.chars().count() >= length, message)
}

/// The text must have at most `length` characters.
pub fn max_length(length: usize, message: impl MaybeRefOrGetter<String>) -> Rule<String> {
    rule(move |text: &String| text.chars().count() <= length, message)
}

/// The text must look like `name@example.org`, in any script. Whitespace around it is allowed.
pub fn email(message: impl MaybeRefOrGetter<String>) -> Rule<String> {
    rule(|text: &String| !text.is_filled() || is_email(text.trim()), message)
}

fn is_email(text: &str) -> bool {
    let Some((name, domain)) = text.split_once('@') else { return false };
    let is_dotted = |text: &str, forbidden: &str| {
        let is_allowed = |c: char| !c.is_whitespace() && !c.is_control() && !forbidden.contains(c);
        text.split('.').all(|part| !part.is_empty() && part.chars().all(is_allowed))
    };
    is_dotted(name, "\"(),:;<>[\\]")
        && is_dotted(domain, "!\"#$%&'()*+,/:;<=>?@[\\]^_`{|}~")
        && domain.contains('.')
}

/// The value must be within `range`, such as `1..=99` or `18..`.
pub fn within<T: PartialOrd + 'static>(
    range: impl RangeBounds<T> + 'static,
    message: impl MaybeRefOrGetter<String>,
) -> Rule<T> {
    rule(move |value| range.contains(value), message)
}

/// The value must equal `other`, as a repeated password must.
pub fn same_as<T: PartialEq + 'static>(
    other: impl MaybeRefOrGetter<T>,
    message: impl MaybeRefOrGetter<String>,
) -> Rule<T> {
    rule(move |value| *value == to_value(&other), message)
}
