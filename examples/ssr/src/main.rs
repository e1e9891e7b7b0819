//! The browser's entry point. The server's is in `../server`.

#![forbid(unsafe_code)]

use motet::{create_app, router::History};

fn main() {
    create_app(ssr::App).plugin(ssr::router(History::web())).hydrate("#app");
}
