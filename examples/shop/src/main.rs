//! A record shop. Run it with `cargo serve shop`.
//!
//! Its server is the JSON files in `public/api`, so signing in and ordering happen in the browser.

#![forbid(unsafe_code)]

mod api;
mod app;
mod pages;
mod parts;
mod routes;
mod stores;

use motet::{prelude::*, router::*, store::persist};
use stores::{Basket, Customer};

fn main() {
    let router = create_router(History::web()).on_before_each(routes::require_customer);
    let router = router.on_scroll(routes::scroll);
    create_app(app::App)
        .plugin(persist::<Basket>("cantus-basket"))
        .plugin(persist::<Customer>("cantus-customer").in_session())
        .plugin(router)
        .mount("#app");
}
