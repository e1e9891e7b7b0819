//! A value from its travelling form.

use super::{FLOAT, INTEGER, MAP, SOME};
use serde::de::{
    Deserializer, Error as _, IntoDeserializer, Visitor,
    value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer},
};
use serde_json::{Error, Map, Value};
use std::vec;

pub(super) struct Reader(pub Value);

type Entries<'de> = MapDeserializer<'de, vec::IntoIter<(Reader, Reader)>, Error>;

fn entries<'de>(object: Map<String, Value>) -> Entries<'de> {
    let entries = object.into_iter().map(|(key, value)| (Reader(key.into()), Reader(value)));
    MapDeserializer::new(Vec::from_iter(entries).into_iter())
}

fn pairs<'de>(parts: Vec<Value>) -> Entries<'de> {
    let mut parts = parts.into_iter().map(Reader);
    let pairs = std::iter::from_fn(|| parts.next().zip(parts.next()));
    MapDeserializer::new(Vec::from_iter(pairs).into_iter())
}

/// What a JSON value stands for. It is worked out apart from the visitors, which are generic.
enum Part<'de> {
    Plain(Value),
    Float(f64),
    Signed(i128),
    Unsigned(u128),
    Some(Value),
    Map(Entries<'de>),
}

fn part<'de>(value: Value) -> Result<Part<'de>, Error> {
    let Value::Object(mut object) = value else { return Ok(Part::Plain(value)) };
    let tagged = [FLOAT, INTEGER, SOME, MAP].into_iter().find_map(|tag| object.remove_entry(tag));
    let Some((tag, content)) = tagged else { return Ok(Part::Map(entries(object))) };
    match (tag.as_str(), content) {
        (SOME, content) => Ok(Part::Some(content)),
        (MAP, Value::Array(parts)) => Ok(Part::Map(pairs(parts))),
        (FLOAT, Value::String(text)) => Ok(Part::Float(match text.as_str() {
            "inf" => f64::INFINITY,
            "-inf" => f64::NEG_INFINITY,
            _ => f64::NAN,
        })),
        (INTEGER, Value::String(text)) => (text.parse().map(Part::Unsigned))
            .or_else(|_| text.parse().map(Part::Signed))
            .map_err(Error::custom),
        _ => Err(Error::custom(["a malformed `", &tag, "`"].concat())),
    }
}

impl<'de> IntoDeserializer<'de, Error> for Reader {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for Reader {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match part(self.0)? {
            Part::Plain(Value::Array(items)) => {
                SeqDeserializer::new(items.into_iter().map(Self)).deserialize_any(visitor)
            }
            Part::Plain(Value::Bool(truth)) => visitor.visit_bool(truth),
            Part::Plain(Value::Number(number)) => number.deserialize_any(visitor),
            Part::Plain(Value::String(text)) => visitor.visit_string(text),
            Part::Plain(_) => visitor.visit_unit(),
            Part::Float(number) => visitor.visit_f64(number),
            Part::Signed(number) => visitor.visit_i128(number),
            Part::Unsigned(number) => visitor.visit_u128(number),
            Part::Some(content) => visitor.visit_some(Self(content)),
            Part::Map(entries) => entries.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(mut self, visitor: V) -> Result<V::Value, Error> {
        if self.0.is_null() {
            return visitor.visit_none();
        }
        visitor.visit_some(self.0.get_mut(SOME).map(Value::take).map_or(self, Self))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        // A `RawValue` writes itself as a struct, and asks for that back under such a name.
        if name.starts_with("$serde_json") {
            return self.deserialize_any(visitor);
        }
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _name: &'static str,
        _variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let variant = match self.0 {
            Value::Object(variant) => variant,
            Value::String(name) => Map::from_iter([(name, Value::Null)]),
            _ => return Err(Error::custom("expected an enum")),
        };
        visitor.visit_enum(MapAccessDeserializer::new(entries(variant)))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit
        unit_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}
