//! An app: a root, what is provided to it, and its place in a page.

use super::{
    Complete, Component, InjectionKey,
    call::Call,
    errors,
    instance::{Hook, InSetup, Instance},
    render_component,
};
use crate::{
    host::{Element, Host, Position, Property, Value},
    reactive::{EffectScope, Error, Stage, on_stop, route_errors, run_jobs},
    view::{Cx, View, marker},
};
use std::{fmt, rc::Rc};

/// What can be the root of an app: a [`View`], or a component with no required props.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be mounted",
    label = "expected a component with no required props, or a `view! {{ .. }}`"
)]
pub trait IntoView {
    /// The view that shows it.
    fn into_view(self) -> View;
}

#[diagnostic::do_not_recommend]
impl IntoView for View {
    fn into_view(self) -> View {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<C: Component<Tag: Complete>> IntoView for C {
    fn into_view(self) -> View {
        View::new(|cx| render_component(cx, C::__tag()))
    }
}

/// Adds something to a whole app, mostly by providing it.
pub trait Plugin: 'static {
    /// Runs when the app is mounted, before anything renders, so the app has its
    /// [window](super::current_window). It runs as a setup does, in the app's own scope: what it
    /// makes lives as long as the app.
    fn install(self, app: Application) -> Application;
}

/// An app that is not mounted yet.
#[must_use = "an app does nothing until it is mounted"]
pub struct Application {
    root: View,
    instance: Rc<Instance>,
    unmounted: StopOnDrop,
    /// What waits for the host, in the order it was asked for.
    steps: Vec<Step>,
}

type Step = Box<dyn FnOnce(Application) -> Application>;

/// Frees an app that is never mounted.
struct StopOnDrop(Option<EffectScope>);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.into_iter().for_each(EffectScope::stop);
    }
}

/// Starts an app. Inside a scope, the app belongs to that scope.
pub fn create_app(root: impl IntoView) -> Application {
    Application::new(root.into_view())
}

impl<V: IntoView> From<V> for Application {
    fn from(root: V) -> Self {
        create_app(root)
    }
}

impl Application {
    fn new(root: View) -> Self {
        // The host logs panics, and one may come before the app is mounted.
        #[cfg(all(debug_assertions, target_arch = "wasm32", target_os = "unknown"))]
        crate::host::browser();
        route_errors(errors::route);
        let instance = Instance::new(Call::new("", &[], |_, cx| marker(cx)), None, None);
        Self { root, unmounted: StopOnDrop(Some(instance.scope)), instance, steps: Vec::new() }
    }

    fn then(mut self, step: Step) -> Self {
        if self.instance.host.borrow().is_some() {
            return step(self);
        }
        self.steps.push(step);
        self
    }

    #[cfg(any(
        all(feature = "ssr", not(target_arch = "wasm32")),
        all(feature = "hydrate", target_arch = "wasm32")
    ))]
    pub(crate) fn scope(&self) -> EffectScope {
        self.instance.scope
    }

    /// Gives the app its host, and installs its plugins.
    pub(crate) fn start_on(mut self, host: &Rc<dyn Host>) -> Self {
        self.instance.host.replace(Some(host.clone()));
        let scope = self.instance.scope;
        let (_scope, _setup) = (scope.enter(), InSetup::enter(Some(scope)));
        std::mem::take(&mut self.steps).into_iter().fold(self, |app, step| step(app))
    }

    /// Offers `value` to every component of the app.
    pub fn provide<T>(self, key: &'static InjectionKey<T>, value: T) -> Self {
        self.then(Box::new(move |app| {
            app.instance.provide(key, value);
            app
        }))
    }

    pub(crate) fn first(mut self, step: Step) -> Self {
        self.steps.insert(0, step);
        self
    }

    /// Adds a plugin. It sees what was provided before it.
    pub fn plugin(self, plugin: impl Plugin) -> Self {
        self.then(Box::new(|app| plugin.install(app)))
    }

    /// Sets what gets the errors that no component stopped, those of plugins included. Without it
    /// they are logged.
    pub fn on_error(self, mut handler: impl FnMut(&Error) + 'static) -> Self {
        self.instance.hooks.borrow_mut().retain(|hook| hook.0 != Hook::ErrorCaptured);
        errors::capture(&self.instance, move |error| {
            handler(error);
            false
        });
        self
    }

    /// Renders the app in the first element of the page that `selector` matches, in the place of
    /// that element's content. If there is none, it logs an error and renders nothing.
    ///
    /// # Panics
    /// Outside a browser, where there is no page. Tests use `motet::testing::mount`.
    #[track_caller]
    pub fn mount(self, selector: &str) -> MountedApp {
        #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
        return match crate::host::query(&crate::host::browser(), selector) {
            Some(container) => self.mount_in(&container),
            None => {
                crate::reactive::log_error(&crate::reactive::message(format_args!(
                    "motet: cannot mount the app: nothing matches `{selector}`"
                )));
                MountedApp(self.instance.scope)
            }
        };
        #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
        panic!(
            "cannot mount on `{selector}` outside a browser: build for wasm32-unknown-unknown, \
             or use `motet::testing::mount` in a test"
        )
    }

    /// As [`mount`](Self::mount), in an element of any host.
    pub fn mount_in(mut self, container: &Element) -> MountedApp {
        let (host, scope) = (container.host().clone(), self.instance.scope);
        self = self.start_on(&host);
        self.unmounted.0 = None;
        {
            let (_scope, _setup) = (scope.enter(), InSetup::enter(None));
            host.set(container.id(), Property::TEXT_CONTENT, &Value::Text(String::new()));
            let block = self.root.render(&Cx::new(container, scope));
            block.insert(&*host, Position::End(container.id()));
            on_stop(Stage::Last, move || block.remove(&*host));
            self.instance.queue_hooks(Hook::Mounted);
        }
        run_jobs();
        MountedApp(scope)
    }
}

impl fmt::Debug for Application {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Application").finish_non_exhaustive()
    }
}

/// A running app. Dropping the handle leaves it running.
#[derive(Debug)]
pub struct MountedApp(EffectScope);

impl MountedApp {
    /// Runs the unmount hooks, removes the app's nodes and frees all that it owns.
    pub fn unmount(self) {
        self.0.stop();
        run_jobs();
    }
}
