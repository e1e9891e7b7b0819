//! A router whose routes are an enum, so that a dead link or a missing parameter does not compile.
//!
//! ```
//! use motet::{prelude::*, router::*};
//!
//! #[derive(Routes, Clone, Debug, PartialEq)]
//! enum Route {
//!     #[route("/", view = view! { <RouterLink :to={Route::User { id: 7 }}>Ada</RouterLink> })]
//!     Home,
//!     #[route("/users/:id", component = UserPage)]
//!     User { id: u32 },
//!     #[route(not_found, view = view! { Nothing is at {{ url }}. })]
//!     NotFound { url: String },
//! }
//!
//! component! { UserPage { props { id: u32 } template { <h1>User {{ id }}</h1> } } }
//!
//! let router = create_router::<Route>(History::web());
//! let page = motet::testing::mount(create_app(RouterView).plugin(router));
//! page.find("a").click();
//! assert_eq!(page.html(), "<h1>User 7</h1>");
//! ```

#![deny(missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

mod escape;
mod guard;
mod handle;
mod history;
mod link;
#[allow(missing_docs, missing_debug_implementations)]
mod location;
mod navigation;
mod navigator;
#[allow(missing_docs, missing_debug_implementations)]
mod reader;
mod routes;
mod scroll;
mod served_scroll;
mod thread_state;
mod view;
#[allow(missing_docs, missing_debug_implementations)]
mod writer;

pub use guard::{IntoVerdict, Verdict};
pub use handle::{Router, create_router, use_router};
pub use history::History;
pub use link::{Link, RouterLink, use_link};
pub use motet_macros::Routes;
pub use navigation::{Navigation, NavigationFailure};
pub use routes::Routes;
pub use scroll::Scroll;
pub use view::{RouterView, on_before_route_leave, on_before_route_update, use_route};

// In errors, rustc spells out the path of whatever is inside a hidden module, but not of what is
// behind a hidden re-export.
#[doc(hidden)]
pub use derive::codegen as __private;

mod derive {
    /// What `#[derive(Routes)]` calls.
    pub mod codegen {
        pub use crate::{
            link::IsRoute,
            location::Pages,
            reader::Read,
            routes::{Parameter, RouteTable},
            writer::Writer,
        };
        pub use std::{
            boxed::Box,
            option::Option::{self, None, Some},
            string::String,
        };
    }
}
