//! A URL with its route and its pages, in one type for every app.

use super::{
    escape::tidy,
    routes::{RouteTable, Routes},
};
use motet_core::prelude::*;
use std::{
    any::{Any, TypeId},
    rc::Rc,
};

/// Names a variant of an enum of routes.
pub(super) type Record = (TypeId, usize);

/// What one `RouterView` shows.
pub(super) struct Page {
    pub record: Record,
    /// The variant, with its fields.
    route: Box<dyn Any>,
    pub view: fn(Parameters) -> View,
}

#[derive(Default)]
pub struct Pages(Vec<Page>);

impl Pages {
    pub fn add<T: RouteTable>(&mut self, route: &T, variant: usize, view: fn(Parameters) -> View) {
        let record = (TypeId::of::<T>(), variant);
        self.0.push(Page { record, route: Box::new(route.clone()), view });
    }
}

struct Resolved {
    url: String,
    route: Box<dyn Any>,
    pages: Pages,
    redirect: Option<String>,
}

/// Two are equal if their URLs are.
#[derive(Clone)]
pub(super) struct Location(Rc<Resolved>);

impl Location {
    pub fn resolve<R: Routes>(url: &str) -> Self {
        let (route, mut pages) = (R::from_url(url), Pages::default());
        route.pages(&mut pages);
        let redirect = route.redirect().map(|to| to.to_url());
        Self(Rc::new(Resolved { url: tidy(url), route: Box::new(route), pages, redirect }))
    }

    pub fn url(&self) -> &str {
        &self.0.url
    }

    pub fn redirect(&self) -> Option<&str> {
        self.0.redirect.as_deref()
    }

    pub fn route<R: Routes>(&self) -> R {
        let route = self.0.route.downcast_ref::<R>();
        route.expect("a router is handed out only for its own enum of routes").clone()
    }

    pub fn page(&self, depth: usize) -> Option<&Page> {
        self.0.pages.0.get(depth)
    }

    /// Whether both show the same pages in the outermost `count` views.
    pub fn shares_pages(&self, other: &Self, count: usize) -> bool {
        let record = |location: &Self, depth| location.page(depth).map(|page| page.record);
        (0..count).all(|depth| record(self, depth) == record(other, depth))
    }
}

impl PartialEq for Location {
    fn eq(&self, other: &Self) -> bool {
        self.url() == other.url()
    }
}

/// The fields of one page's variant.
#[derive(Clone, Copy)]
pub struct Parameters {
    /// The last location that showed this page.
    pub(super) location: ReadRef<Location>,
    pub(super) depth: usize,
}

impl Parameters {
    pub fn field<T: RouteTable, F: Clone + PartialEq + 'static>(
        self,
        pick: fn(&T) -> Option<&F>,
    ) -> ReadRef<F> {
        computed(move || {
            let location = self.location.get();
            let route = location.page(self.depth).and_then(|page| page.route.downcast_ref());
            route.and_then(pick).expect("a page is given its own routes only").clone()
        })
    }
}
