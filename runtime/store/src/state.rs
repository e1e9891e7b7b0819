//! One piece of a store's state, whatever its type.

use motet_composables::extend::Apply;
use motet_core::{GetRefs, prelude::*};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Error, Value};
use std::{
    cell::{Cell, OnceCell},
    fmt,
    rc::Rc,
};

/// One `ref_` or `reactive` of a store, as a [plugin](super::store_plugin) sees it.
#[derive(Clone)]
pub struct StateField(pub(super) Rc<Inner>);

pub(super) struct Inner {
    name: &'static str,
    /// Differs after each write.
    revision: ReadRef<u64>,
    reported: Cell<u64>,
    reset: Box<dyn Fn()>,
    pub codec: OnceCell<Box<dyn Codec>>,
    pub is_persisted: Cell<bool>,
}

/// State that has JSON.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be persisted",
    label = "its value needs `Serialize` and `Deserialize`"
)]
#[allow(missing_docs)]
pub trait Codec {
    fn write(&self) -> Result<Value, Error>;
    fn read(&self, json: &Value) -> Result<Apply, Error>;
    /// As `write`, in the form that travels in a page. What is stored keeps to plain JSON.
    #[cfg(feature = "payload")]
    fn pack(&self) -> Result<Value, Error>;
    #[cfg(feature = "payload")]
    fn unpack(&self, packed: Value) -> Result<(), Error>;
}

#[diagnostic::do_not_recommend]
impl<R: GetRefs<Plain: Serialize + DeserializeOwned>> Codec for R {
    fn write(&self) -> Result<Value, Error> {
        serde_json::to_value(self.get())
    }

    fn read(&self, json: &Value) -> Result<Apply, Error> {
        let (state, value) = (*self, R::Plain::deserialize(json)?);
        Ok(Box::new(move || state.replace(value)))
    }

    #[cfg(feature = "payload")]
    fn pack(&self) -> Result<Value, Error> {
        motet_server::extend::pack::<R::Plain>(&self.get())
    }

    #[cfg(feature = "payload")]
    fn unpack(&self, packed: Value) -> Result<(), Error> {
        motet_server::extend::unpack(packed).map(|value| self.replace(value))
    }
}

impl StateField {
    pub(super) fn new(name: &'static str, track: Box<dyn Fn()>, reset: Box<dyn Fn()>) -> Self {
        let revision = computed_with_previous(move |last| {
            track();
            last.map_or(0, |last| last + 1)
        });
        let (reported, codec, is_persisted) = Default::default();
        Self(Rc::new(Inner { name, revision, reported, reset, codec, is_persisted }))
    }

    /// The name of its variable.
    pub fn name(&self) -> &'static str {
        self.0.name
    }

    /// Whether it is marked `#[persist]`.
    pub fn is_persisted(&self) -> bool {
        self.0.is_persisted.get()
    }

    /// Gives it the value that it was made with.
    pub fn reset(&self) {
        (self.0.reset)();
    }

    /// Its value as JSON. The read is tracked.
    ///
    /// # Errors
    /// If it is not marked `#[persist]`, or its value has no JSON.
    pub fn to_json(&self) -> Result<Value, Error> {
        self.persisted_codec()?.write()
    }

    /// Sets its value from JSON.
    ///
    /// # Errors
    /// If it is not marked `#[persist]`, or the JSON is not of its type. It then stays as it is.
    pub fn set_json(&self, json: &Value) -> Result<(), Error> {
        self.persisted_codec()?.read(json).map(|apply| apply())
    }

    pub(super) fn persisted_codec(&self) -> Result<&dyn Codec, Error> {
        let codec = self.0.codec.get().filter(|_| self.is_persisted());
        codec.map(|codec| &**codec).ok_or_else(|| {
            serde::de::Error::custom(format_args!("`{}` is not marked `#[persist]`", self.name()))
        })
    }

    /// Whether it has been written since the last call. The read is tracked.
    pub(super) fn take_change(&self) -> bool {
        let revision = self.0.revision.get();
        self.0.reported.replace(revision) != revision
    }

    pub(super) fn revision(&self) -> u64 {
        self.0.revision.get()
    }
}

impl fmt::Debug for StateField {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("StateField").field(&self.name()).finish()
    }
}
