//! Between a control's text and a model's type. Each type has its own code, so an app with no
//! float model holds no float parser.

use std::{fmt::Display, str::FromStr};

/// The syntax of the types that this file lists, which read as they do in Vue.
pub struct BuiltIn;
/// The syntax of any other type: its `FromStr` and its `Display`.
pub struct Parsed;
/// The same, inside an `Option`.
pub struct ParsedOption;

/// What the text of a `value="…"` or of an option can stand for.
#[diagnostic::on_unimplemented(
    message = "the model holds `{Self}`, which cannot be read from text",
    label = "this gives text",
    note = "bind a value of that type with `:value={{..}}`, or give the type `FromStr`"
)]
pub trait FromText<Syntax = BuiltIn>: Sized {
    /// `None` if the text stands for no value of this type.
    fn from_text(text: &str) -> Option<Self>;

    /// As `from_text`, for text that is written in the template.
    fn from_fixed(text: &'static str) -> Option<Self> {
        Self::from_text(text)
    }
}

/// What can be typed into a field.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the model of a text field",
    label = "expected a type with `FromStr`, `Display`, `Clone` and `PartialEq`, or an `Option` of one",
    note = "a `bool` needs `type=\"checkbox\"`"
)]
pub trait TextModel<Syntax = BuiltIn>: FromText<Syntax> + PartialEq + Clone + 'static {
    fn to_text(&self) -> String;
}

#[diagnostic::on_unimplemented(
    message = "`.number` needs a number as its model, and this is `{Self}`",
    label = "the model's type decides what is stored",
    note = "make the model a number, or an `Option` of one"
)]
pub trait NumberModel {}

impl FromText for String {
    fn from_text(text: &str) -> Option<Self> {
        Some(text.into())
    }
}

#[diagnostic::do_not_recommend]
impl TextModel for String {
    fn to_text(&self) -> String {
        self.clone()
    }
}

impl FromText for &'static str {
    fn from_text(_: &str) -> Option<Self> {
        None
    }

    fn from_fixed(text: &'static str) -> Option<Self> {
        Some(text)
    }
}

impl FromText for bool {
    fn from_text(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

impl FromText for char {
    fn from_text(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

#[diagnostic::do_not_recommend]
impl TextModel for char {
    fn to_text(&self) -> String {
        self.to_string()
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromText<Parsed> for T {
    fn from_text(text: &str) -> Option<Self> {
        // A `datetime-local` field leaves out seconds that are zero, which most parsers want.
        let lacks_seconds = matches!(text.as_bytes(), [.., b'T', _, _, b':', _, _]);
        let with_seconds = || lacks_seconds.then(|| [text, ":00"].concat())?.parse().ok();
        text.parse().ok().or_else(with_seconds)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromStr + Display + PartialEq + Clone + 'static> TextModel<Parsed> for T {
    fn to_text(&self) -> String {
        self.to_string()
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromText<Parsed>> FromText<ParsedOption> for Option<T> {
    fn from_text(text: &str) -> Option<Self> {
        Some(T::from_text(text).filter(|_| !text.is_empty()))
    }
}

#[diagnostic::do_not_recommend]
impl<T: TextModel<Parsed>> TextModel<ParsedOption> for Option<T> {
    fn to_text(&self) -> String {
        self.as_ref().map(T::to_text).unwrap_or_default()
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromText> FromText for Option<T> {
    fn from_text(text: &str) -> Option<Self> {
        Some(T::from_text(text).filter(|_| !text.is_empty()))
    }

    fn from_fixed(text: &'static str) -> Option<Self> {
        Some(T::from_fixed(text).filter(|_| !text.is_empty()))
    }
}

#[diagnostic::do_not_recommend]
impl<T: TextModel> TextModel for Option<T> {
    fn to_text(&self) -> String {
        self.as_ref().map(T::to_text).unwrap_or_default()
    }
}

#[diagnostic::do_not_recommend]
impl<T: NumberModel> NumberModel for Option<T> {}

macro_rules! numbers {
    ($($($type:ty),* => |$number:ident| $convert:expr;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl FromText for $type {
            #[allow(clippy::useless_conversion, reason = "one arm serves every width")]
            fn from_text(text: &str) -> Option<Self> {
                let $number = Number::leading(text)?;
                $convert
            }
        }

        #[diagnostic::do_not_recommend]
        impl TextModel for $type {
            fn to_text(&self) -> String {
                self.to_string()
            }
        }

        #[diagnostic::do_not_recommend]
        impl NumberModel for $type {}
    )*)*};
}

numbers! {
    u8, u16, u32, u64, u128, usize => |number| number.unsigned()?.try_into().ok();
    i8, i16, i32, i64, i128, isize => |number| number.signed()?.try_into().ok();
    f32, f64 => |number| number.text.parse().ok().filter(|float: &Self| float.is_finite());
}

/// The decimal number that a text starts with, as JavaScript's `parseFloat` finds it.
struct Number<'a> {
    text: &'a str,
    is_negative: bool,
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: isize,
}

/// Whether the text starts with a minus, and what follows its sign.
fn sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

fn digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count())
}

impl<'a> Number<'a> {
    fn leading(text: &'a str) -> Option<Self> {
        let text = text.trim_start();
        let (is_negative, rest) = sign(text.as_bytes());
        let (whole, rest) = digits(rest);
        let (fraction, mut rest) = rest.strip_prefix(b".").map_or((&[][..], rest), digits);
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let mut exponent = 0;
        if let [b'e' | b'E', power @ ..] = rest
            && let (is_below_one, power) = sign(power)
            && let (power @ [_, ..], after) = digits(power)
        {
            let size = power.iter().fold(0, |size: isize, digit| {
                size.saturating_mul(10).saturating_add(isize::from(digit - b'0'))
            });
            (exponent, rest) = (if is_below_one { -size } else { size }, after);
        }
        let text = text.get(..text.len() - rest.len())?;
        Some(Self { text, is_negative, whole, fraction, exponent })
    }

    /// Its size, if it is whole. No float is involved, so every digit of a `u128` counts.
    fn magnitude(&self) -> Option<u128> {
        let mut places = self.exponent.saturating_add_unsigned(self.whole.len());
        let mut size = 0u128;
        for digit in self.whole.iter().chain(self.fraction).map(|digit| u128::from(digit - b'0')) {
            if places > 0 {
                size = size.checked_mul(10)?.checked_add(digit)?;
                places -= 1;
            } else if digit != 0 {
                return None;
            }
        }
        while places > 0 && size != 0 {
            size = size.checked_mul(10)?;
            places -= 1;
        }
        Some(size)
    }

    fn unsigned(&self) -> Option<u128> {
        self.magnitude().filter(|size| !self.is_negative || *size == 0)
    }

    fn signed(&self) -> Option<i128> {
        match self.is_negative {
            true => 0i128.checked_sub_unsigned(self.magnitude()?),
            false => self.magnitude()?.try_into().ok(),
        }
    }
}
