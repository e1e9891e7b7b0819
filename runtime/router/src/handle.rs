//! The router as an app sees it.

use super::{
    guard::{IntoVerdict, allowed, deciding},
    history::History,
    location::Location,
    navigation::Navigation,
    navigator::{Move, Navigator, Phase},
    routes::Routes,
    scroll::Scroll,
    view::{PLACE, Place},
};
use motet_core::{Outcome, current_app, prelude::*, report_error};
use std::{
    any::{TypeId, type_name},
    fmt,
    marker::PhantomData,
    rc::Rc,
};

/// A router of any enum of routes.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Untyped {
    navigator: Ref<Rc<Navigator>>,
    scope: EffectScope,
    routes: TypeId,
}

static ROUTER: InjectionKey<Untyped> = InjectionKey::new("router");

impl Untyped {
    fn new(history: History, resolve: fn(&str) -> Location, routes: TypeId) -> Self {
        let scope = effect_scope();
        Self {
            navigator: scope.run(|| ref_(Rc::new(Navigator::new(history, resolve)))),
            scope,
            routes,
        }
    }

    #[track_caller]
    fn installed(routes: TypeId, name: &str) -> Self {
        match current_app().and_then(|app| app.inject(&ROUTER)) {
            Some(router) if router.routes == routes => router,
            _ => panic!(
                "there is no router of `{name}` here; add one with \
                 `create_app(App).plugin(create_router(History::web()))`"
            ),
        }
    }

    fn navigate(self, url: String, how: Move) -> Navigation {
        untracked(|| self.navigator.try_get()).map_or_else(Navigation::superseded, |navigator| {
            untracked(|| navigator.navigate(url, how))
        })
    }

    fn install(self, app: Application) -> Application {
        let navigator = self.navigator.peek();
        let place = Place {
            location: navigator.location.into(),
            has_arrived: navigator.has_arrived.into(),
            depth: 0,
        };
        let app = app.provide(&ROUTER, self).provide(&PLACE, place);
        navigator.start();
        on_scope_dispose(move || self.scope.stop());
        app
    }
}

/// A `Copy` handle to a router. As a [`Plugin`] it serves one app, and is freed with it.
///
/// After that, a navigation does nothing, and the other methods panic as a freed ref does.
pub struct Router<R>(Untyped, PhantomData<fn(R) -> R>);

/// Makes a router. Its first navigation begins when its app is mounted.
#[must_use = "give it to `Application::plugin`"]
pub fn create_router<R: Routes>(history: History) -> Router<R> {
    Router(Untyped::new(history, Location::resolve::<R>, TypeId::of::<R>()), PhantomData)
}

/// The app's router. It works in setup, and also in a handler, a watcher, a store or a guard.
///
/// # Panics
/// If the app has no router of `R`.
#[track_caller]
pub fn use_router<R: Routes>() -> Router<R> {
    Router(Untyped::installed(TypeId::of::<R>(), type_name::<R>()), PhantomData)
}

impl<R: Routes> Router<R> {
    #[track_caller]
    pub(super) fn navigator(self) -> Rc<Navigator> {
        self.0.navigator.peek()
    }

    /// Goes to a route, in a new entry of the history. If no guard awaits, it has arrived when this
    /// returns. Before the app is mounted, it sets where the app starts.
    pub fn push(self, to: R) -> Navigation {
        self.0.navigate(to.to_url(), Move::Push)
    }

    /// As [`push`](Self::push), in the place of the current entry.
    pub fn replace(self, to: R) -> Navigation {
        self.0.navigate(to.to_url(), Move::Replace)
    }

    /// Moves through the history, backwards for a negative number. Past its end nothing happens.
    pub fn go(self, steps: i32) {
        if let Some(navigator) = untracked(|| self.0.navigator.try_get()).filter(|_| steps != 0) {
            untracked(|| navigator.history.stack.go(steps));
        }
    }

    /// Goes one entry back.
    pub fn back(self) {
        self.go(-1);
    }

    /// Goes one entry forward.
    pub fn forward(self) {
        self.go(1);
    }

    /// The current route; until the first navigation has arrived, the one that was asked for. The
    /// read is tracked. In a page, prefer [`use_route`](super::use_route).
    #[must_use]
    #[track_caller]
    pub fn route(self) -> R {
        self.navigator().location.get().route()
    }

    /// The current URL as it was given, with the parts that its route has no field for, and without
    /// the base. The read is tracked.
    #[must_use]
    #[track_caller]
    pub fn url(self) -> String {
        self.navigator().location.get().url().into()
    }

    /// The route that was asked for, if a redirect led from it to the current one. The read is
    /// tracked.
    #[must_use]
    #[track_caller]
    pub fn redirected_from(self) -> Option<R> {
        self.navigator().redirected_from.get().map(|location| location.route())
    }

    /// Whether a navigation is waiting for a guard. The read is tracked.
    #[must_use]
    #[track_caller]
    pub fn is_navigating(self) -> bool {
        self.navigator().is_navigating.get()
    }

    /// The first navigation that was not superseded. It begins when the app is mounted.
    #[must_use]
    #[track_caller]
    pub fn ready(self) -> Navigation {
        self.navigator().ready.clone()
    }

    /// What a link to a route has as its `href`: with the base, and in hash mode the `#`.
    #[must_use]
    #[track_caller]
    pub fn href(self, to: &R) -> String {
        self.navigator().history.href(&to.to_url())
    }

    /// Asks `guard` before each navigation, until the current scope stops. It gets the route to go
    /// to and the one to leave, which the first navigation lacks.
    ///
    /// A guard runs in the app's scope, so it can use stores. If another navigation begins while it
    /// awaits, it is cancelled.
    #[track_caller]
    pub fn on_before_each<V: IntoVerdict<R, M>, M>(
        self,
        guard: impl Fn(R, Option<R>) -> V + 'static,
    ) -> Self {
        self.navigator().add_hook(
            Phase::Each,
            Rc::new(move |to, from| deciding(guard(to.route(), from.map(Location::route)))),
        );
        self
    }

    /// Calls `hook` when a navigation has arrived, before the page is updated, until the current
    /// scope stops.
    #[track_caller]
    pub fn on_after_each<O: Outcome>(self, hook: impl Fn(R, Option<R>) -> O + 'static) -> Self {
        self.navigator().add_hook(
            Phase::After,
            Rc::new(move |to, from| {
                hook(to.route(), from.map(Location::route))
                    .into_result()
                    .unwrap_or_else(report_error);
                allowed()
            }),
        );
        self
    }

    /// Lets `behavior` choose where the window scrolls after each navigation. Its last argument is
    /// what the router would do.
    #[track_caller]
    pub fn on_scroll(self, behavior: impl Fn(R, Option<R>, Scroll) -> Scroll + 'static) -> Self {
        self.navigator().scroll_behavior.replace(Some(Rc::new(move |to, from, usual| {
            behavior(to.route(), from.map(Location::route), usual)
        })));
        self
    }
}

impl<R: Routes> Plugin for Router<R> {
    fn install(self, app: Application) -> Application {
        self.0.install(app)
    }
}

impl<R> Clone for Router<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Router<R> {}

impl<R> PartialEq for Router<R> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<R> Eq for Router<R> {}

impl<R> fmt::Debug for Router<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Router").finish_non_exhaustive()
    }
}
