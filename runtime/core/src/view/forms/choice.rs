//! The value that a radio, a checkbox or an option stands for, as its model's type.

use super::convert::{BuiltIn, FromText, NumberModel, Parsed, ParsedOption};
use crate::view::{
    Model,
    attributes::{AttributeValue, Bound},
};
use std::{any::Any, marker::PhantomData};

/// What a `:value` of type `V` can be stored as. The marker `M` lets the impls overlap.
#[diagnostic::on_unimplemented(
    message = "this value is `{V}`, but the model holds `{Self}`",
    label = "expected `{Self}`"
)]
pub trait Choice<V: ?Sized, M> {
    fn of(value: &V) -> Self;
}

pub struct Same;
pub struct Borrowed;
pub struct Wrapped;
pub struct Converted;

#[diagnostic::do_not_recommend]
impl<T: Clone> Choice<T, Same> for T {
    fn of(value: &T) -> T {
        value.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone> Choice<&T, Borrowed> for T {
    fn of(value: &&T) -> T {
        T::clone(value)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone> Choice<T, Wrapped> for Option<T> {
    fn of(value: &T) -> Self {
        Some(value.clone())
    }
}

macro_rules! texts {
    ($($given:ty => $stored:ty = |$value:ident| $convert:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Choice<$given, Converted> for $stored {
            fn of($value: &$given) -> Self {
                $convert
            }
        }
    )*};
}

texts! {
    str => String = |text| text.into();
    &str => String = |text| (*text).into();
    str => Option<String> = |text| Some(text.into());
    &str => Option<String> = |text| Some((*text).into());
    Option<&str> => Option<String> = |text| text.map(String::from);
}

/// The value of a checkbox whose model is only on or off.
#[derive(PartialEq)]
pub struct Unused;

#[diagnostic::do_not_recommend]
impl<V: ?Sized> Choice<V, Converted> for Unused {
    fn of(_: &V) -> Self {
        Self
    }
}

#[diagnostic::do_not_recommend]
impl FromText for Unused {
    fn from_text(_: &str) -> Option<Self> {
        Some(Self)
    }
}

/// Stands for the type of a model's values, so that each `:value` is checked against it.
pub struct ItemType<T>(PhantomData<fn() -> T>);

impl<T> Clone for ItemType<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for ItemType<T> {}

impl<T> ItemType<T> {
    pub(super) const NEW: Self = Self(PhantomData);

    pub fn bound<V: ?Sized, M>(self, value: &V) -> T
    where
        T: Choice<V, M>,
    {
        T::of(value)
    }

    pub fn exactly(self, value: T) -> T {
        value
    }

    pub fn check_number(self)
    where
        T: NumberModel,
    {
    }
}

impl<T> Model<T> {
    pub fn item_type(&self) -> ItemType<T> {
        ItemType::NEW
    }
}

/// How a `T` is read from text. `ItemType::syntax` gives the first that the type has.
pub struct Syntax<T, S>(PhantomData<fn() -> (T, S)>);

impl<T: FromText> ItemType<T> {
    pub fn syntax(self) -> Syntax<T, BuiltIn> {
        Syntax(PhantomData)
    }
}

pub trait ParsesOption<T>: Sized {
    fn syntax(self) -> Syntax<Option<T>, ParsedOption> {
        Syntax(PhantomData)
    }
}

impl<T> ParsesOption<T> for ItemType<Option<T>> {}

pub trait Parses<T> {
    fn syntax(&self) -> Syntax<T, Parsed> {
        Syntax(PhantomData)
    }
}

impl<T> Parses<T> for ItemType<T> {}

impl<T, S> Syntax<T, S> {
    pub fn fixed(self, text: &'static str) -> Option<T>
    where
        T: FromText<S>,
    {
        T::from_fixed(text)
    }

    pub fn check_text(self)
    where
        T: FromText<S>,
    {
    }
}

/// Makes values of options that have only text, as far as their type allows.
pub struct TextReader<T> {
    pub(super) any: fn(&str) -> Option<T>,
    pub(super) fixed: fn(&'static str) -> Option<T>,
}

impl<T: FromText<S>, S> Syntax<T, S> {
    pub fn text_reader(self) -> TextReader<T> {
        TextReader { any: T::from_text, fixed: T::from_fixed }
    }
}

pub trait ReadsEmpty<T> {
    fn text_reader(self) -> TextReader<T>;
}

/// `<option value="">` is `None`, whatever the other options are.
impl<T: 'static, S> ReadsEmpty<Option<T>> for Syntax<Option<T>, S> {
    fn text_reader(self) -> TextReader<Option<T>> {
        let any: fn(&str) -> _ =
            |text| if text.is_empty() { Some(None) } else { guess(text).map(Some) };
        TextReader { any, fixed: any }
    }
}

pub trait ReadsAny<T: 'static> {
    fn text_reader(&self) -> TextReader<T> {
        TextReader { any: guess, fixed: |text| cast(|| Some(text)).or_else(|| guess(text)) }
    }
}

impl<T: 'static, S> ReadsAny<T> for Syntax<T, S> {}

/// What the model of radio buttons takes when a reset leaves none checked.
impl<T> ItemType<Option<T>> {
    pub fn empty(self) -> fn() -> Option<Option<T>> {
        || Some(None)
    }
}

pub trait EmptyText<T: 'static> {
    fn empty(&self) -> fn() -> Option<T> {
        || cast(|| Some(String::new())).or_else(|| cast(|| Some("")))
    }
}

impl<T: 'static> EmptyText<T> for ItemType<T> {}

/// What `make` gives, if `T` is its type. The optimiser removes the call if not.
#[inline(always)]
fn cast<T: 'static, U: 'static>(make: impl FnOnce() -> Option<U>) -> Option<T> {
    let mut slot = None::<T>;
    let typed: &mut Option<U> = (&mut slot as &mut dyn Any).downcast_mut()?;
    *typed = make();
    slot
}

/// Reads text for a generic component's model, whose bounds do not say that it can be read.
fn guess<T: 'static>(text: &str) -> Option<T> {
    macro_rules! first_of {
        ($($type:ty)*) => {
            None$(
                .or_else(|| cast(|| <$type as FromText>::from_text(text)))
                .or_else(|| cast(|| <Option<$type> as FromText>::from_text(text)))
            )*
        };
    }
    first_of!(String i8 i16 i32 i64 isize u8 u16 u32 u64 usize)
}

/// A `:value`, which is the element's `value` attribute too if it has a text.
pub struct Shown<'a, V: ?Sized>(pub &'a V);

pub trait ShowsText<M> {
    fn show_in(self, out: &mut Bound);
}

impl<V: AttributeValue<M> + ?Sized, M> ShowsText<M> for Shown<'_, V> {
    fn show_in(self, out: &mut Bound) {
        out.set(self.0);
    }
}

pub trait ShowsNothing {
    fn show_in(&self, _: &mut Bound) {}
}

impl<V: ?Sized> ShowsNothing for Shown<'_, V> {}
