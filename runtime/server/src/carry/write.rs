//! A value to its travelling form.

use super::{FLOAT, INTEGER, MAP, SOME};
use serde::{Serialize, Serializer, ser};
use serde_json::{Error, Value};

pub(super) struct Writer;

type Written = Result<Value, Error>;

fn tagged(tag: &str, content: impl Into<Value>) -> Value {
    Value::from_iter([(tag, content)])
}

macro_rules! as_json {
    ($($method:ident: $type:ty),*) => {$(
        fn $method(self, value: $type) -> Written {
            serde_json::to_value(value)
        }
    )*};
}

/// The methods that begin a sequence or a map. The last names are those of their variant, if any.
macro_rules! begin {
    ($($method:ident($($ignored:ty),* $(; $variant:ident)?);)*) => {$(
        fn $method(self, $(_: $ignored,)* $($variant: &'static str, _: usize)?) -> Result<Parts, Error> {
            Ok(Parts { $($variant: Some($variant),)? ..Parts::default() })
        }
    )*};
}

impl Serializer for Writer {
    type Ok = Value;
    type Error = Error;
    type SerializeSeq = Parts;
    type SerializeTuple = Parts;
    type SerializeTupleStruct = Parts;
    type SerializeTupleVariant = Parts;
    type SerializeMap = Parts;
    type SerializeStruct = Parts;
    type SerializeStructVariant = Parts;

    as_json!(serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64);
    as_json!(serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64);
    as_json!(serialize_bool: bool, serialize_char: char, serialize_str: &str, serialize_bytes: &[u8]);

    begin! {
        serialize_seq(Option<usize>);
        serialize_tuple(usize);
        serialize_tuple_struct(&'static str, usize);
        serialize_tuple_variant(&'static str, u32; variant);
        serialize_map(Option<usize>);
        serialize_struct(&'static str, usize);
        serialize_struct_variant(&'static str, u32; variant);
    }

    fn serialize_i128(self, number: i128) -> Written {
        Ok(i64::try_from(number).map_or_else(|_| tagged(INTEGER, number.to_string()), Value::from))
    }

    fn serialize_u128(self, number: u128) -> Written {
        Ok(u64::try_from(number).map_or_else(|_| tagged(INTEGER, number.to_string()), Value::from))
    }

    fn serialize_f32(self, number: f32) -> Written {
        self.serialize_f64(number.into())
    }

    fn serialize_f64(self, number: f64) -> Written {
        Ok(if number.is_finite() { number.into() } else { tagged(FLOAT, number.to_string()) })
    }

    fn serialize_none(self) -> Written {
        Ok(Value::Null)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, content: &T) -> Written {
        let content = content.serialize(self)?;
        let is_ambiguous = content.is_null() || content.get(SOME).is_some();
        Ok(if is_ambiguous { tagged(SOME, content) } else { content })
    }

    fn serialize_unit(self) -> Written {
        Ok(Value::Null)
    }

    fn serialize_unit_struct(self, _: &str) -> Written {
        Ok(Value::Null)
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Written {
        Ok(variant.into())
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, content: &T) -> Written {
        content.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        variant: &str,
        content: &T,
    ) -> Written {
        Ok(tagged(variant, content.serialize(self)?))
    }
}

/// A sequence's items, or a map's keys and values in turn.
#[derive(Default)]
pub(super) struct Parts {
    variant: Option<&'static str>,
    values: Vec<Value>,
}

impl Parts {
    fn push(&mut self, part: &(impl Serialize + ?Sized)) -> Result<(), Error> {
        self.values.push(part.serialize(Writer)?);
        Ok(())
    }

    fn finish(self, join: fn(Vec<Value>) -> Value) -> Written {
        let whole = join(self.values);
        Ok(match self.variant {
            Some(variant) => tagged(variant, whole),
            None => whole,
        })
    }
}

/// An object's keys are read in the order of their text.
fn map(parts: Vec<Value>) -> Value {
    let is_sorted = parts.iter().step_by(2).map(Value::as_str).is_sorted_by(|a, b| a < b);
    if is_sorted { fields(parts) } else { tagged(MAP, parts) }
}

fn fields(mut parts: Vec<Value>) -> Value {
    let is_name = |key: &Value| key.as_str().is_some_and(|name| !name.starts_with('$'));
    if !parts.iter().step_by(2).all(is_name) {
        return tagged(MAP, parts);
    }
    let entries = parts.as_chunks_mut().0.iter_mut();
    entries.filter_map(|[name, value]| Some((name.as_str()?, value.take()))).collect()
}

macro_rules! gather {
    ($($kind:ident => $join:path { $($method:ident($($name:ident)?)),* })*) => {$(
        impl ser::$kind for Parts {
            type Ok = Value;
            type Error = Error;

            $(fn $method<T: Serialize + ?Sized>(&mut self, $($name: &'static str,)? part: &T) -> Result<(), Error> {
                $(self.push($name)?;)?
                self.push(part)
            })*

            fn end(self) -> Written {
                self.finish($join)
            }
        }
    )*};
}

gather! {
    SerializeSeq => Value::Array { serialize_element() }
    SerializeTuple => Value::Array { serialize_element() }
    SerializeTupleStruct => Value::Array { serialize_field() }
    SerializeTupleVariant => Value::Array { serialize_field() }
    SerializeMap => map { serialize_key(), serialize_value() }
    SerializeStruct => fields { serialize_field(name) }
    SerializeStructVariant => fields { serialize_field(name) }
}
