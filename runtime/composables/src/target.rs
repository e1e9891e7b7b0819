//! What a composable is pointed at.

use motet_core::{
    current_document, current_window,
    host::{Object, Property},
    prelude::*,
};

/// An object of the page that may come, go or change: [`Window`], [`Document`], [`Body`], an
/// [`Element`], an [`element_ref`], any [`Object`], or a getter of an optional element.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not something in the page",
    label = "expected `Window`, `Document`, `Body`, an element, an `element_ref()` or a getter of \
             one"
)]
pub trait Target: 'static {
    /// The object, if it is there now. The read is tracked.
    fn object(&self) -> Option<Object>;
}

/// The current app's window, as a [`Target`].
#[derive(Clone, Copy, Debug)]
pub struct Window;

/// The current app's document, as a [`Target`].
#[derive(Clone, Copy, Debug)]
pub struct Document;

/// The body of the current app's document, as a [`Target`].
#[derive(Clone, Copy, Debug)]
pub struct Body;

impl Target for Window {
    fn object(&self) -> Option<Object> {
        current_window()
    }
}

impl Target for Document {
    fn object(&self) -> Option<Object> {
        current_document()
    }
}

impl Target for Body {
    fn object(&self) -> Option<Object> {
        current_document()?.get_object(Property::BODY)
    }
}

impl Target for Object {
    fn object(&self) -> Option<Object> {
        Some(self.clone())
    }
}

impl Target for Element {
    fn object(&self) -> Option<Object> {
        Some(self.clone().into())
    }
}

impl<T: Target> Target for Option<T> {
    fn object(&self) -> Option<Object> {
        self.as_ref()?.object()
    }
}

impl<T: Target + Clone> Target for Ref<T> {
    fn object(&self) -> Option<Object> {
        self.try_get()?.object()
    }
}

impl<T: Target + Clone> Target for ReadRef<T> {
    fn object(&self) -> Option<Object> {
        self.try_get()?.object()
    }
}

impl<T: Target, F: Fn() -> T + 'static> Target for F {
    fn object(&self) -> Option<Object> {
        self().object()
    }
}

/// Ends a composable before its scope does. Dropping the handle leaves it running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StopHandle(EffectScope);

impl StopHandle {
    /// Runs `start` in a scope of its own, which the handle stops.
    pub fn of(start: impl FnOnce()) -> Self {
        let scope = effect_scope();
        scope.run(start);
        Self(scope)
    }

    /// Ends it for good.
    pub fn stop(self) {
        self.0.stop();
    }

    /// Whether it has not been stopped.
    pub fn is_active(self) -> bool {
        self.0.is_active()
    }
}

/// Calls `attach` with each object that `target` comes to name, in a scope that stops when the
/// target names another or none. On a server it is never called.
///
/// ```
/// # use motet::{composables::{Target, watch_target}, prelude::*};
/// fn use_busy_mark(target: impl Target) {
///     watch_target(target, |object| {
///         let element = Element::from(object);
///         element.set_attribute("aria-busy", "true");
///         on_scope_dispose(move || element.remove_attribute("aria-busy"));
///     });
/// }
/// ```
pub fn watch_target(target: impl Target, attach: impl Fn(Object) + 'static) -> StopHandle {
    follow(Box::new(target), Box::new(attach))
}

fn follow(target: Box<dyn Target>, attach: Box<dyn Fn(Object)>) -> StopHandle {
    StopHandle::of(|| {
        if motet_core::is_server() {
            return;
        }
        watch_immediate(
            move || target.object(),
            move |object: &Option<Object>, _| {
                if let Some(object) = object {
                    let attached = StopHandle::of(|| attach(object.clone()));
                    on_watcher_cleanup(move || attached.stop());
                }
            },
        )
        .flush(Flush::Sync);
    })
}
