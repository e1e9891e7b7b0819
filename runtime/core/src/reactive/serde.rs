//! Refs and reactive objects serialise as their values. Serialising tracks what it reads, and
//! deserialising makes new refs in the current scope.

use super::{
    Reactive, ReactiveKey, ReactiveMap, ReactiveSet, ReactiveVec, ReadRef, Ref, Shared, reactive,
    ref_,
};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{MapAccess, Visitor},
};
use std::{fmt, marker::PhantomData};

impl<T: Serialize + 'static> Serialize for ReadRef<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.with(|value| value.serialize(serializer))
    }
}

impl<T: Serialize + 'static> Serialize for Ref<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.with(|value| value.serialize(serializer))
    }
}

impl<R: Serialize> Serialize for Shared<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        R::serialize(self, serializer)
    }
}

impl<T: Reactive<Refs: Serialize>> Serialize for ReactiveVec<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl<K: ReactiveKey + Serialize, V: Reactive<Refs: Serialize>, P> Serialize
    for ReactiveMap<K, V, P>
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}

impl<K: ReactiveKey + Serialize, P> Serialize for ReactiveSet<K, P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

impl<'de, T: Deserialize<'de> + 'static> Deserialize<'de> for Ref<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(ref_)
    }
}

impl<'de, T: Reactive + Deserialize<'de>> Deserialize<'de> for ReactiveVec<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::<T>::deserialize(deserializer).map(reactive)
    }
}

impl<'de, K: ReactiveKey + Deserialize<'de>, P> Deserialize<'de> for ReactiveSet<K, P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let members = Vec::deserialize(deserializer)?;
        let set = Self::default();
        set.extend(members);
        Ok(set)
    }
}

impl<'de, K, V, P> Deserialize<'de> for ReactiveMap<K, V, P>
where
    K: ReactiveKey + Deserialize<'de>,
    V: Reactive + Deserialize<'de>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let entries = deserializer.deserialize_map(InOrder(PhantomData))?;
        Ok(Self::default().fill(entries))
    }
}

/// Reads a map's entries without losing their order.
struct InOrder<K, V>(PhantomData<(K, V)>);

impl<'de, K: Deserialize<'de>, V: Deserialize<'de>> Visitor<'de> for InOrder<K, V> {
    type Value = Vec<(K, V)>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
