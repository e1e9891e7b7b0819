//! Errors that `From` cannot take, as they are no [`std::error::Error`].

use super::error::Error;
use std::{borrow::Cow, error::Error as StdError, ops::Deref};

/// What [`Error::from_any`] takes. The marker `M` lets the impls overlap; rustc infers it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no error that motet can report",
    label = "fails with `{Self}`",
    note = "implement `std::error::Error` for it, or make it a message with `.map_err(..)`"
)]
pub trait AnyError<M> {
    fn into_error(self) -> Error;
}

pub struct Standard;
pub struct Pointer;
pub struct Text;
pub struct Thrown;

#[diagnostic::do_not_recommend]
impl<E: Into<Error>> AnyError<Standard> for E {
    fn into_error(self) -> Error {
        self.into()
    }
}

pub trait DynError {
    fn as_dyn(&self) -> &(dyn StdError + 'static);
}

macro_rules! dyn_errors {
    ($($object:ty),*) => {$(
        impl DynError for $object {
            fn as_dyn(&self) -> &(dyn StdError + 'static) {
                self
            }
        }
    )*};
}

dyn_errors!(dyn StdError, dyn StdError + Send, dyn StdError + Send + Sync);

/// A box, or the report of a crate such as `anyhow`.
#[diagnostic::do_not_recommend]
impl<P: Deref<Target: DynError> + 'static> AnyError<Pointer> for P {
    fn into_error(self) -> Error {
        struct Pointee<P>(P);

        impl<P: Deref<Target: DynError>> AsRef<dyn StdError> for Pointee<P> {
            fn as_ref(&self) -> &(dyn StdError + 'static) {
                self.0.as_dyn()
            }
        }

        super::error::Lender(Box::new(Pointee(self))).into()
    }
}

macro_rules! texts {
    ($($text:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl AnyError<Text> for $text {
            fn into_error(self) -> Error {
                Error::msg(self)
            }
        }
    )*};
}

texts!(String, &str, Cow<'_, str>);

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod thrown {
    use super::{AnyError, Error, Thrown};
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(catch, js_name = String)]
        fn describe(thrown: &JsValue) -> Result<String, JsValue>;
    }

    #[diagnostic::do_not_recommend]
    impl AnyError<Thrown> for JsValue {
        fn into_error(self) -> Error {
            Error::msg(describe(&self).as_deref().unwrap_or("a JavaScript exception"))
        }
    }
}

/// `JsValue` by its shape, so that browser code passes `cargo check`, and no native build waits for
/// wasm-bindgen.
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
#[diagnostic::do_not_recommend]
impl<V> AnyError<Thrown> for V
where
    V: std::fmt::Debug + std::ops::Not<Output = bool> + From<&'static str> + From<f64>,
{
    fn into_error(self) -> Error {
        Error::msg(format_args!("{self:?}"))
    }
}

impl Error {
    /// Converts any error, also one that `From` cannot: an `anyhow::Error`, a `Box<dyn Error>`, a
    /// `String`, a `&str` or a `JsValue`. In code that the macros compile, `?` does this.
    ///
    /// ```
    /// fn check(name: &str) -> Result<(), motet::Error> {
    ///     name.chars().next().ok_or("no name").map_err(motet::Error::from_any)?;
    ///     Ok(())
    /// }
    /// assert_eq!(check("").unwrap_err().to_string(), "no name");
    /// ```
    pub fn from_any<M>(error: impl AnyError<M>) -> Self {
        error.into_error()
    }
}
