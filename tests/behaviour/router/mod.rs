//! The router, and the small site that most of its tests share.

mod builtins;
mod fuzz;
mod guards;
mod history;
mod links;
mod pages;
mod scrolling;
mod urls;

use motet::{
    prelude::*,
    router::*,
    testing::{Page, Tab},
};

#[derive(Routes, Clone, Debug, PartialEq)]
enum Route {
    #[route("/", view = view! { <h1>home</h1> })]
    Home,
    #[route("/search", component = Search)]
    Search {
        #[route(query)]
        q: String,
        #[route(query, default = 1)]
        page: u32,
    },
    #[route("/users/:id", component = UserLayout)]
    User {
        id: u32,
        #[route(nested)]
        section: Section,
    },
    #[route("/people/:id", redirect = posts(id))]
    Person { id: u32 },
    #[route("/help", view = view! { <h1>help</h1> })]
    Help {
        #[route(fragment)]
        topic: Option<String>,
    },
    #[route(not_found, view = view! { <h1>no {{ url }}</h1> })]
    NotFound { url: String },
}

#[derive(Routes, Clone, Debug, PartialEq)]
enum Section {
    #[route("/", redirect = Self::Posts)]
    Index,
    #[route("/posts", view = view! { <p>posts</p> })]
    Posts,
    #[route("/posts/:post", view = view! { <p>post {{ post }}</p> })]
    Post { post: u32 },
}

component! {
    Search {
        props { q: String, page: u32 }
        template { <h1>{{ q }} page {{ page }}</h1> }
    }

    UserLayout {
        props { id: u32 }
        setup { let clicks = ref_(0); }
        template {
            <div><h1 @click={clicks += 1}>user {{ id }}/{{ clicks }}</h1> <RouterView /></div>
        }
    }
}

const HELP: Route = Route::Help { topic: None };

fn posts(id: u32) -> Route {
    Route::User { id, section: Section::Posts }
}

fn post(id: u32, post: u32) -> Route {
    Route::User { id, section: Section::Post { post } }
}

fn search(q: &str, page: u32) -> Route {
    Route::Search { q: q.into(), page }
}

fn web() -> Router<Route> {
    create_router(History::web())
}

fn open(url: &str, router: Router<Route>) -> Page {
    Tab::new().at(url).mount(create_app(RouterView).plugin(router))
}

/// Pushes a route, and flushes.
fn go(router: Router<Route>, to: Route) -> Ref<Option<Result<(), NavigationFailure>>> {
    ending_of(router.push(to))
}

fn ending_of(navigation: Navigation) -> Ref<Option<Result<(), NavigationFailure>>> {
    let ending = ref_(None);
    spawn(async move { ending.set(Some(navigation.await)) });
    motet::testing::flush();
    ending
}
