//! The stores of one app, and its store plugins.

use super::StoreHandle;
use motet_composables::extend::report;
use motet_core::{Outcome, current_app, prelude::*};
use std::{
    any::{Any, TypeId},
    cell::RefCell,
    rc::Rc,
};

type Extension = Rc<dyn Fn(StoreHandle)>;

#[derive(Default)]
struct Registry {
    stores: RefCell<Vec<StoreHandle>>,
    extensions: RefCell<Vec<Extension>>,
}

static REGISTRY: InjectionKey<Rc<Registry>> = InjectionKey::new("stores");

fn extend(store: StoreHandle, extension: &Extension) {
    if let Some(inner) = store.inner.get().filter(|inner| inner.typed.get().is_some()) {
        inner.scope.run(|| extension(store));
    }
}

/// The current app's store of the type `kind`, which `setup` makes if there is none yet.
#[track_caller]
pub(super) fn find_or_create(
    name: &'static str,
    kind: TypeId,
    setup: &mut dyn FnMut(StoreHandle) -> Box<dyn Any>,
) -> StoreHandle {
    let Some(app) = current_app() else {
        panic!(
            "the store `{name}` was used outside an app: use it in a setup, a handler, a task or a \
             plugin, and in a test through `motet::testing::with_setup`"
        )
    };
    let registry = app.inject_or_provide(&REGISTRY, Rc::default);
    let is_wanted = |store: &StoreHandle| store.inner.get().is_some_and(|it| it.kind == kind);
    let existing = registry.stores.borrow().iter().copied().find(is_wanted);
    existing.unwrap_or_else(|| {
        app.run(|| {
            let scope = effect_scope();
            let store = scope.run(|| StoreHandle::new(name, kind, scope));
            registry.stores.borrow_mut().push(store);
            let typed = scope.run(|| setup(store));
            if let Some(inner) = store.inner.get() {
                inner.typed.get_or_init(|| typed);
            }
            let extensions = registry.extensions.borrow().clone();
            extensions.iter().for_each(|extension| extend(store, extension));
            store
        })
    })
}

struct StorePlugin(Extension);

impl Plugin for StorePlugin {
    fn install(self, app: Application) -> Application {
        if let Some(running) = current_app() {
            let registry = running.inject_or_provide(&REGISTRY, Rc::default);
            registry.extensions.borrow_mut().push(self.0.clone());
            let stores = registry.stores.borrow().clone();
            stores.into_iter().for_each(|store| extend(store, &self.0));
        }
        app
    }
}

/// A plugin that calls `extend` with each store of the app, right after the store's setup and in its
/// scope. It is called at once for those that an earlier plugin has used.
#[must_use = "give it to `Application::plugin`"]
pub fn store_plugin<O: Outcome>(extend: impl Fn(StoreHandle) -> O + 'static) -> impl Plugin {
    StorePlugin(Rc::new(move |store| report(extend(store))))
}
