//! The running app, as its components, plugins and composables reach it.

use super::{
    InjectionKey,
    instance::{InSetup, Instance},
};
use crate::{
    host::{Object, Property},
    reactive::{EffectScope, Error, broken, check},
};
use std::{fmt, rc::Rc};

/// A handle to a running app.
#[derive(Clone)]
pub struct AppInstance(Rc<Instance>);

/// The app whose plugin, setup, hook, handler, watcher, computed or task is running.
#[must_use]
pub fn current_app() -> Option<AppInstance> {
    let nearest = EffectScope::current().find::<Instance>();
    std::iter::successors(nearest, |instance| instance.parent.clone()).last().map(AppInstance)
}

/// The window of the [current app](current_app). Outside any app it is the browser's, if there is
/// one. On a server it answers every question with nothing.
#[must_use]
pub fn current_window() -> Option<Object> {
    let window = current_app().map(|app| app.window());
    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    let window = window.or_else(|| Some(Object::window(&crate::host::browser())));
    window
}

/// The document of the [current window](current_window). A server has none.
#[must_use]
pub fn current_document() -> Option<Object> {
    current_window()?.get_object(Property::DOCUMENT)
}

/// Reports `error` as if a handler of the current component had returned it.
pub fn report_error(error: impl Into<Error>) {
    check(Err(error.into()));
}

impl AppInstance {
    /// The window of the host that it is mounted on.
    pub fn window(&self) -> Object {
        Object::window(self.0.host.borrow().as_ref().unwrap_or_else(|| broken()))
    }

    /// A clone of what the app itself provides. Unlike [`inject`](super::inject) it works at any
    /// time, and does not see what components provide.
    pub fn inject<T: Clone>(&self, key: &'static InjectionKey<T>) -> Option<T> {
        self.0.own(key)
    }

    /// As [`inject`](Self::inject). If there is nothing, it [runs](Self::run) `make` and provides
    /// the result, so that all the callers in one app share one value.
    ///
    /// ```
    /// # use motet::{current_app, prelude::*};
    /// static UNREAD: InjectionKey<Ref<u32>> = InjectionKey::new("unread");
    ///
    /// fn use_unread() -> Option<Ref<u32>> {
    ///     Some(current_app()?.inject_or_provide(&UNREAD, || ref_(0)))
    /// }
    ///
    /// let ((first, second), _page) = motet::testing::with_setup(|| (use_unread(), use_unread()));
    /// assert!(first.is_some() && first == second);
    /// ```
    pub fn inject_or_provide<T: Clone>(
        &self,
        key: &'static InjectionKey<T>,
        make: impl FnOnce() -> T,
    ) -> T {
        self.inject(key).unwrap_or_else(|| {
            let value = self.run(make);
            self.0.provide(key, value.clone());
            value
        })
    }

    /// Calls `body` as a plugin is called: the app owns what it makes, it can
    /// [`inject`](super::inject) what the app provides, and what it reads is not tracked.
    pub fn run<R>(&self, body: impl FnOnce() -> R) -> R {
        let (_scope, _setup) = (self.0.scope.enter(), InSetup::enter(Some(self.0.scope)));
        body()
    }
}

impl PartialEq for AppInstance {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for AppInstance {}

impl fmt::Debug for AppInstance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("AppInstance").finish_non_exhaustive()
    }
}
