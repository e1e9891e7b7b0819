use crate::{pages::*, stores::use_customer};
use motet::{prelude::*, router::*};

#[derive(Routes, Clone, PartialEq)]
pub enum Route {
    #[route("/", component = CataloguePage)]
    Catalogue {
        #[route(query = "q")]
        search: String,
        #[route(query)]
        sort: Sort,
        #[route(query, default = 1)]
        page: usize,
    },
    #[route("/records/:id", component = RecordPage)]
    Record { id: u32 },
    #[route("/basket", component = BasketPage)]
    Basket,
    #[route("/checkout", component = CheckoutPage)]
    Checkout,
    #[route("/sign-in", component = SignInPage)]
    SignIn {
        #[route(query)]
        next: Option<Box<Route>>,
    },
    #[route(not_found, view = view! { <NotFoundPage /> })]
    NotFound { url: String },
}

impl Route {
    pub const HOME: Self = Self::Catalogue { search: String::new(), sort: Sort::Title, page: 1 };

    pub fn sign_in_for(next: Self) -> Self {
        Self::SignIn { next: Some(next.into()) }
    }
}

pub fn require_customer(to: Route, _from: Option<Route>) -> Verdict<Route> {
    match (to, use_customer().name.get()) {
        (Route::Checkout, None) => Verdict::Redirect(Route::sign_in_for(Route::Checkout)),
        (Route::SignIn { next }, Some(_)) => Verdict::Redirect(next.map_or(Route::HOME, |to| *to)),
        _ => Verdict::Allow,
    }
}

/// A new query alone scrolls nothing, but another page of the catalogue is read from its top.
pub fn scroll(to: Route, from: Option<Route>, usual: Scroll) -> Scroll {
    match (to, from, usual) {
        (Route::Catalogue { page, .. }, Some(Route::Catalogue { page: old, .. }), Scroll::Stay)
            if page != old =>
        {
            Scroll::Top
        }
        (.., usual) => usual,
    }
}
