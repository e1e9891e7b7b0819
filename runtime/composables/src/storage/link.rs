//! Keeps some state and one key of a storage in step.

use super::StorageError;
use crate::{handle::peek, hydration::when_live};
use motet_core::{
    current_app, current_window,
    host::{ListenOptions, Method, Object, Property, Value},
    prelude::*,
    report_error,
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

/// Gives the state what was read. Dropping it changes nothing.
pub type Apply = Box<dyn FnOnce()>;

/// The text to store, or `None` to store nothing.
type Written = Result<Option<String>, StorageError>;

/// Some state, and its stored form.
pub trait Format: 'static {
    /// Reads the stored text, or for `None` prepares the defaults.
    fn read(&self, key: &str, text: Option<&str>) -> Result<Apply, StorageError>;

    /// The text to store, or `None` to store nothing. What it reads of the state is tracked.
    fn write(&self, key: &str) -> Result<Option<String>, StorageError>;
}

struct Link {
    key: Rc<str>,
    storage: Object,
    format: Rc<dyn Format>,
    written: ReadRef<Written>,
    /// What `written` was when the state last agreed with the storage.
    settled: RefCell<Written>,
    /// The stored text as this link last saw it.
    seen: RefCell<Option<String>>,
    is_seen_readable: Cell<bool>,
    error: Ref<Option<StorageError>>,
}

/// Keeps `format` and the text under `key` in step, and gives the latest failure. `area` is the
/// window's property that holds the storage.
pub fn link(
    area: Property<'static>,
    key: &str,
    format: Rc<dyn Format>,
) -> ReadRef<Option<StorageError>> {
    let (error, key) = (ref_(None), Rc::from(key));
    when_live(move || start(area, key, format, error));
    error.into()
}

fn start(
    area: Property<'static>,
    key: Rc<str>,
    format: Rc<dyn Format>,
    error: Ref<Option<StorageError>>,
) {
    let Some(window) = current_window() else { return };
    let storage = match window.get(area) {
        Value::Node(id) => Object::adopt(window.host(), id),
        // A custom renderer need have no storage.
        Value::Null => return,
        _ => {
            fail(error, StorageError::Forbidden { key: key.to_string() });
            return;
        }
    };
    let (own_key, own_format) = (key.clone(), format.clone());
    let written = computed(move || own_format.write(&own_key));
    let (settled, seen) = (RefCell::new(written.peek()), RefCell::default());
    let is_seen_readable = Cell::new(true);
    let link =
        Rc::new(Link { key, storage, format, written, settled, seen, is_seen_readable, error });
    untracked(|| link.load());

    let [on_change, on_storage] = [(); 2].map(|()| link.clone());
    watch(written, move |_, _| on_change.save());
    window.listen("storage", ListenOptions::default(), move |event| {
        if event.get_text(Property::KEY).is_none_or(|key| key == *on_storage.key) {
            on_storage.load();
        }
    });
    // A page in the back/forward cache is not told of every write.
    for event in [&link.event_name(), "pageshow"] {
        let link = link.clone();
        window.listen(event, ListenOptions::default(), move |_| link.load());
    }
    // A write in the tick that unmounts would otherwise be lost.
    on_scope_dispose(move || link.save());
}

/// It goes to the app and not through the components, whose error boundaries would take down a
/// page that still works.
fn fail(slot: Ref<Option<StorageError>>, error: StorageError) {
    if peek(slot).flatten().as_ref() != Some(&error) {
        slot.set(Some(error.clone()));
        match current_app() {
            Some(app) => app.run(|| report_error(error)),
            None => report_error(error),
        }
    }
}

impl Link {
    /// The browser tells only other tabs of a write, so the links of this one tell each other.
    fn event_name(&self) -> String {
        ["motet:storage:", &self.key].concat()
    }

    fn get(&self, key: &str) -> Result<Option<String>, StorageError> {
        match self.storage.call(Method::GET_ITEM, &[key.into()]) {
            Value::Thrown(_) => Err(StorageError::Forbidden { key: self.key.to_string() }),
            answer => Ok(answer.into_text()),
        }
    }

    fn put(&self, key: &str, text: Option<&str>) -> Result<(), StorageError> {
        let answer = match text {
            Some(text) => self.storage.call(Method::SET_ITEM, &[key.into(), text.into()]),
            None => self.storage.call(Method::REMOVE_ITEM, &[key.into()]),
        };
        let key = self.key.to_string();
        match answer {
            Value::Thrown(why) if why.starts_with("Quota") => Err(StorageError::Full { key }),
            Value::Thrown(_) => Err(StorageError::Forbidden { key }),
            _ => Ok(()),
        }
    }

    fn load(&self) {
        self.try_load().unwrap_or_else(|error| fail(self.error, error));
    }

    fn try_load(&self) -> Result<(), StorageError> {
        let text = self.get(&self.key)?;
        if self.seen.replace(text.clone()) != text {
            let apply = self.format.read(&self.key, text.as_deref());
            self.is_seen_readable.set(apply.is_ok());
            apply?();
            _ = self.settled.replace(self.written.peek());
            self.error.set(None);
        }
        Ok(())
    }

    fn save(&self) {
        self.try_save().unwrap_or_else(|error| fail(self.error, error));
    }

    fn try_save(&self) -> Result<(), StorageError> {
        let written = self.written.peek();
        if written == *self.settled.borrow() {
            // Back at what is stored, it no longer matters that a write failed.
            use StorageError::{Full, Unwritable};
            if matches!(peek(self.error).flatten(), Some(Full { .. } | Unwritable { .. })) {
                self.error.set(None);
            }
            return Ok(());
        }
        let text = written?;
        self.protect_stored()?;
        self.put(&self.key, text.as_deref())?;
        self.seen.replace(text.clone());
        self.is_seen_readable.set(true);
        _ = self.settled.replace(Ok(text));
        self.error.set(None);
        self.tell_neighbours();
        Ok(())
    }

    /// Makes sure that a write loses no text that this app cannot read, whoever put it there.
    fn protect_stored(&self) -> Result<(), StorageError> {
        let Some(stored) = self.get(&self.key)? else { return Ok(()) };
        if self.is_seen_readable.get() && self.seen.borrow().as_ref() == Some(&stored) {
            return Ok(());
        }
        match self.format.read(&self.key, Some(&stored)) {
            Ok(_) => Ok(()),
            Err(newer @ StorageError::Newer { .. }) => Err(newer),
            Err(_) => self.set_aside(&stored),
        }
    }

    /// Uses the first side key that is free, so that an earlier copy stays too.
    fn set_aside(&self, text: &str) -> Result<(), StorageError> {
        let (mut side_key, mut number) = (format!("{}.unreadable", self.key), 1);
        while let Some(earlier) = self.get(&side_key)? {
            if earlier == text {
                return Ok(());
            }
            number += 1;
            side_key = format!("{}.unreadable.{number}", self.key);
        }
        self.put(&side_key, Some(text))
    }

    fn tell_neighbours(&self) {
        let host = self.storage.host();
        let document = Object::document(host);
        if let Some(event) =
            document.and_then(|it| it.call_object(Method::CREATE_EVENT, &["Event".into()]))
        {
            event.invoke(Method::INIT_EVENT, &[self.event_name().into()]);
            Object::window(host).invoke(Method::DISPATCH_EVENT, &[(&event).into()]);
        }
    }
}
