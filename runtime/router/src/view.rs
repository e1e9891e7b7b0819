//! `RouterView`, and what a page knows of the route that shows it.

use super::{
    guard::{IntoVerdict, allowed, deciding},
    handle::use_router,
    location::{Location, Parameters, Record},
    navigator::Phase,
    routes::Routes,
};
use motet_core::{Error, prelude::*};
use std::rc::Rc;

/// What the app or a page provides to the components in it.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place {
    /// In a page, it is the last location that showed that page, so a page that is kept alive or is
    /// leaving never sees the next one's.
    pub location: ReadRef<Location>,
    pub has_arrived: ReadRef<bool>,
    /// How many pages it is in.
    pub depth: usize,
}

pub(super) static PLACE: InjectionKey<Place> = InjectionKey::new("router view");

component! {
    /// Shows the current route's page; inside a page, that of its nested route.
    ///
    /// Put `<Transition>` and `<KeepAlive>` straight around it. A page stays mounted while only its
    /// fields change.
    pub RouterView {
        setup {
            let place = inject(&PLACE).ok_or_else(|| Error::msg(
                "`<RouterView>` needs a router; add one with `.plugin(create_router(..))`",
            ))?;
            let page = use_page(place);
        }
        template { <component :is={page} /> }
    }
}

/// A view per record, each made once: its identity is what `KeepAlive` keeps a page by.
fn use_page(outer: Place) -> ReadRef<Option<View>> {
    let (owner, shown) = (effect_scope(), ref_(None));
    let mut known: Vec<(Record, Ref<Location>, View)> = Vec::new();
    let show = move |(location, has_arrived): &(Location, bool), _: Option<&_>| {
        let Some(page) = location.page(outer.depth).filter(|_| *has_arrived) else {
            return shown.set(None);
        };
        let index = known.iter().position(|known| known.0 == page.record).unwrap_or_else(|| {
            known.push(owner.run(|| {
                let own = ref_(location.clone());
                let place = Place { location: own.into(), depth: outer.depth + 1, ..outer };
                let content = (page.view)(Parameters { location: own.into(), depth: outer.depth });
                (page.record, own, content.provide(&PLACE, place))
            }));
            known.len() - 1
        });
        known[index].1.set(location.clone());
        shown.set(Some(known[index].2.clone()));
    };
    watch_immediate((outer.location, outer.has_arrived), show).flush(Flush::Sync);
    shown.into()
}

#[track_caller]
fn place() -> Place {
    inject(&PLACE).expect("a router provides its place with itself")
}

/// The current route, as a ref. In a page it is the last route that showed that page, so it always
/// has that page's variant.
///
/// # Panics
/// Outside setup, or if the app has no router of `R`.
#[track_caller]
pub fn use_route<R: Routes>() -> ReadRef<R> {
    use_router::<R>();
    let location = place().location;
    computed(move || location.get().route())
}

/// Asks `guard` before a navigation takes away the page that this component is in. It gets the
/// route to go to and the one to leave.
///
/// # Panics
/// Outside setup, or if the app has no router of `R`.
#[track_caller]
pub fn on_before_route_leave<R: Routes, V: IntoVerdict<R, M>, M>(
    guard: impl Fn(R, R) -> V + 'static,
) {
    guard_page(Phase::Leave, guard);
}

/// As [`on_before_route_leave`], for a navigation that keeps the page and changes its fields.
#[track_caller]
pub fn on_before_route_update<R: Routes, V: IntoVerdict<R, M>, M>(
    guard: impl Fn(R, R) -> V + 'static,
) {
    guard_page(Phase::Update, guard);
}

#[track_caller]
fn guard_page<R: Routes, V: IntoVerdict<R, M>, M>(
    phase: Phase,
    guard: impl Fn(R, R) -> V + 'static,
) {
    let (navigator, place) = (use_router::<R>().navigator(), place());
    let shows_page = move |other: &Location| place.location.peek().shares_pages(other, place.depth);
    navigator.add_hook(
        phase,
        Rc::new(move |to, from| match from {
            Some(from) if shows_page(from) && shows_page(to) == (phase == Phase::Update) => {
                deciding(guard(to.route(), from.route()))
            }
            _ => allowed(),
        }),
    );
}
