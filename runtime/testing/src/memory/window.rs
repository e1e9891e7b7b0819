//! The window, and the objects that hang from it.

use super::MemoryHost;
use super::storage::{FORBIDDEN, StorageArea};
use super::stored::{Answer, Stored, Thing};
use motet_core::host::{Method, Property, Value};
use motet_core::{detached_scope, extend::warn, next_tick, spawn};

/// An object of which a window has one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Service {
    Location,
    History,
    LocalStorage,
    SessionStorage,
}

impl MemoryHost {
    /// Does what a browser does in a task of its own: before the flush ends, but not at once.
    pub(super) fn later(&self, action: impl FnOnce(&Self) + 'static) {
        let (this, tick) = (self.this.clone(), next_tick());
        let scope = detached_scope();
        scope.run(|| {
            spawn(async move {
                tick.await;
                scope.stop();
                if let Some(host) = this.upgrade() {
                    action(&host);
                }
            })
        });
    }

    pub(super) fn window_property(&self, property: Property<'_>) -> Option<Stored> {
        let service = |service| Stored::Thing(Thing::Service(service));
        let storage = |area: &StorageArea, which| match area.is_forbidden.get() {
            true => Value::Thrown(FORBIDDEN.into()).into(),
            false => service(which),
        };
        Some(match property {
            Property::LOCAL_STORAGE => storage(&self.tab.local_storage, Service::LocalStorage),
            Property::SESSION_STORAGE => {
                storage(&self.tab.session_storage, Service::SessionStorage)
            }
            Property::LOCATION => service(Service::Location),
            Property::HISTORY => service(Service::History),
            Property::INNER_WIDTH => self.tab.size.get().0.into(),
            Property::INNER_HEIGHT => self.tab.size.get().1.into(),
            Property::SCROLL_X => self.tab.history.borrow().scroll().0.into(),
            Property::SCROLL_Y => self.tab.history.borrow().scroll().1.into(),
            _ => return None,
        })
    }

    pub(super) fn service_property(&self, service: Service, property: Property<'_>) -> Stored {
        match service {
            Service::Location => self.location_property(property),
            Service::History => self.history_property(property),
            Service::LocalStorage | Service::SessionStorage => Stored::NULL,
        }
    }

    pub(super) fn set_service_property(
        &self,
        service: Service,
        property: Property<'_>,
        value: &Stored,
    ) {
        let text = value.to_text();
        match (service, property) {
            (Service::Location, Property::HREF) => self.navigate(&text, false),
            (Service::Location, Property::HASH) => {
                self.navigate(&format!("#{}", text.strip_prefix('#').unwrap_or(&text)), false);
            }
            (Service::History, Property::SCROLL_RESTORATION) => self.set_scroll_restoration(&text),
            _ => warn(&format!("the memory host cannot set `{}` on this object", property.0)),
        }
    }

    pub(super) fn service_method(
        &self,
        service: Service,
        method: Method<'_>,
        arguments: &[Stored],
    ) -> Option<Answer> {
        match service {
            Service::Location => {
                self.location_method(method, &arguments.first().unwrap_or(&Stored::NULL).to_text())
            }
            Service::History => self.history_method(method, arguments),
            Service::LocalStorage => self.tab.local_storage.call(self, method, arguments),
            Service::SessionStorage => self.tab.session_storage.call(self, method, arguments),
        }
    }
}
