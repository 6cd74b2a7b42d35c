//! The texts under one name, as whichever type is asked for.

use serde::de::value::SeqDeserializer;
use serde::de::{Deserializer, IntoDeserializer, Visitor};

use super::Error;
use crate::support::words::Word;

#[derive(Clone, Copy)]
pub(super) struct Entry<'a>(pub(super) &'a [String]);

impl<'a> Entry<'a> {
    fn text(self) -> &'a str {
        self.0.first().map_or("", String::as_str)
    }

    fn filled(self) -> Result<&'a str, Error> {
        Some(self.text().trim())
            .filter(|text| !text.is_empty())
            .ok_or(Error::BuiltIn(Word::Required))
    }

    fn number(self) -> Result<f64, Error> {
        self.filled()?
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite())
            .ok_or(Error::BuiltIn(Word::NotANumber))
    }

    fn whole(self, least: i128, most: i128) -> Result<i128, Error> {
        let number = self.number()?;
        match self.filled()?.parse().ok().or((number.fract() == 0.0).then_some(number as i128)) {
            None => Err(Error::BuiltIn(Word::NotWhole)),
            Some(whole) if whole < least => Err(Error::Limit(Word::AtLeast, least.to_string())),
            Some(whole) if whole > most => Err(Error::Limit(Word::AtMost, most.to_string())),
            Some(whole) => Ok(whole),
        }
    }
}

impl IntoDeserializer<'_, Error> for Entry<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! whole_numbers {
    ($($method:ident $visit:ident $type:ty,)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.$visit(self.whole(<$type>::MIN.into(), <$type>::MAX.into())? as $type)
        }
    )*};
}

impl<'de> Deserializer<'de> for Entry<'_> {
    type Error = Error;

    serde::forward_to_deserialize_any!(char str string bytes byte_buf unit unit_struct map struct identifier ignored_any i128 u128);

    whole_numbers! {
        deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16, deserialize_i32 visit_i32 i32, deserialize_i64 visit_i64 i64,
        deserialize_u8 visit_u8 u8, deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32, deserialize_u64 visit_u64 u64,
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_str(self.text()).map_err(|error| self.filled().err().unwrap_or(error))
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_bool(!matches!(self.text(), "" | "false" | "off" | "no" | "0"))
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_f64(visitor)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_f64(self.number()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.0.iter().all(|text| text.trim().is_empty()) {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let filled = self.0.chunks(1).map(Entry).filter(|entry| !entry.text().is_empty());
        SeqDeserializer::new(filled).deserialize_any(visitor)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_enum(self.text().into_deserializer())
    }
}
