//! The persistence plugin, and the format that it stores.
//!
//! Texts that were written in this format must read the same in every later release.

use super::{StateField, Store, StoreHandle, store_plugin};
use motet_composables::{
    StorageError,
    extend::{Apply, Format, link, without_mark},
};
use motet_core::{Error, host::Property, prelude::*};
use serde_json::{Map, Value};
use std::{cell::RefCell, fmt, marker::PhantomData, rc::Rc};

/// The JSON of a store's persisted fields, by name, as a [migration](Persist::on_upgrade) edits it.
pub type StoredState = Map<String, Value>;

type Migration = Rc<dyn Fn(&mut StoredState) -> Result<(), Error>>;

/// The plugin that [`persist`] makes.
#[must_use = "give it to `Application::plugin`"]
pub struct Persist<S> {
    settings: Settings,
    store: PhantomData<fn() -> S>,
}

#[derive(Clone)]
struct Settings {
    key: String,
    area: Property<'static>,
    version: u32,
    migrations: Vec<(u32, Migration)>,
}

/// A plugin that keeps the `#[persist]` state of the store `S` in `localStorage`, under `key`.
///
/// It behaves as [`use_local_storage`](motet_composables::use_local_storage) does, and tells of a
/// failure in the store's [`storage_error`](StoreHandle::storage_error). A store with no such state
/// is an error, which goes to the app's handler.
pub fn persist<S: Store>(key: impl Into<String>) -> Persist<S> {
    let (key, area) = (key.into(), Property::LOCAL_STORAGE);
    Persist {
        settings: Settings { key, area, version: 1, migrations: Vec::new() },
        store: PhantomData,
    }
}

impl<S> Persist<S> {
    /// Uses `sessionStorage`, which each tab has for itself.
    pub fn in_session(mut self) -> Self {
        self.settings.area = Property::SESSION_STORAGE;
        self
    }

    /// Adds the step from the version before to `version`. The highest of these is the version that
    /// is saved; with none it is 1. Stored state goes through each step that it lacks, in order.
    pub fn on_upgrade(
        mut self,
        version: u32,
        migrate: impl Fn(&mut StoredState) -> Result<(), Error> + 'static,
    ) -> Self {
        let migrations = &mut self.settings.migrations;
        let place = migrations.partition_point(|step| step.0 <= version);
        migrations.insert(place, (version, Rc::new(migrate)));
        self.settings.version = self.settings.version.max(version);
        self
    }
}

impl<S: Store> Plugin for Persist<S> {
    fn install(self, app: Application) -> Application {
        app.plugin(store_plugin(move |store| match store.downcast::<S>() {
            Some(_) => self.settings.apply_to(store),
            None => Ok(()),
        }))
    }
}

impl<S> fmt::Debug for Persist<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Settings { key, version, .. } = &self.settings;
        formatter.debug_struct("Persist").field("key", key).field("version", version).finish()
    }
}

impl Settings {
    fn apply_to(&self, store: StoreHandle) -> Result<(), Error> {
        let fields: Vec<_> = store.state().into_iter().filter(StateField::is_persisted).collect();
        if fields.is_empty() {
            let name = store.name();
            return Err(Error::msg(format!("`{name}` has no state that is marked `#[persist]`")));
        }
        let format = Versioned { settings: self.clone(), fields, strangers: Rc::default() };
        let error = link(self.area, &self.key, Rc::new(format));
        store.inner.get().iter().for_each(|inner| inner.storage_error.set(Some(error)));
        Ok(())
    }
}

/// `{"version":1,"state":{..}}`
struct Versioned {
    settings: Settings,
    fields: Vec<StateField>,
    /// Stored fields that this store does not have. They are written back as they came.
    strangers: Rc<RefCell<StoredState>>,
}

impl Versioned {
    /// The stored state, brought up to this version.
    fn open(&self, key: &str, text: &str) -> Result<StoredState, StorageError> {
        let unreadable = |reason| StorageError::Unreadable { key: key.into(), reason };
        let mut whole: StoredState =
            serde_json::from_str(without_mark(text)).map_err(|it| unreadable(it.to_string()))?;
        let version =
            whole.get("version").and_then(Value::as_u64).and_then(|it| it.try_into().ok());
        let version =
            version.ok_or_else(|| unreadable("`version` is not a whole number".into()))?;
        if version > self.settings.version {
            return Err(StorageError::Newer { key: key.into(), version });
        }
        let Some(Value::Object(mut state)) = whole.remove("state") else {
            return Err(unreadable("`state` is not an object".into()));
        };
        for (next, migrate) in self.settings.migrations.iter().filter(|step| step.0 > version) {
            migrate(&mut state).map_err(|why| {
                unreadable(format!("the upgrade to version {next} failed: {why}"))
            })?;
        }
        Ok(state)
    }
}

impl Format for Versioned {
    fn read(&self, key: &str, text: Option<&str>) -> Result<Apply, StorageError> {
        let mut state = text.map(|text| self.open(key, text)).transpose()?.unwrap_or_default();
        let mut steps: Vec<Apply> = Vec::new();
        for field in &self.fields {
            steps.push(match state.remove(field.name()) {
                Some(json) => {
                    field.persisted_codec().and_then(|it| it.read(&json)).map_err(|why| {
                        let reason = format!("in `{}`: {why}", field.name());
                        StorageError::Unreadable { key: key.into(), reason }
                    })?
                }
                None => {
                    let field = field.clone();
                    Box::new(move || field.reset())
                }
            });
        }
        let strangers = self.strangers.clone();
        Ok(Box::new(move || {
            strangers.replace(state);
            steps.into_iter().for_each(|step| step());
        }))
    }

    fn write(&self, key: &str) -> Result<Option<String>, StorageError> {
        let mut state = self.strangers.borrow().clone();
        for field in &self.fields {
            let json = field.persisted_codec().and_then(|codec| {
                let json = codec.write()?;
                codec.read(&json).map(|_| json)
            });
            let json = json.map_err(|why| StorageError::Unwritable {
                key: key.into(),
                reason: format!("in `{}`: {why}", field.name()),
            })?;
            state.insert(field.name().into(), json);
        }
        let (version, state) = (self.settings.version, Value::Object(state));
        Ok(Some(format!(r#"{{"version":{version},"state":{state}}}"#)))
    }
}
