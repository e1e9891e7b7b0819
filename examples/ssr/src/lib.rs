//! The app, as both the server and the browser run it.

#![forbid(unsafe_code)]

mod pages;

use motet::{
    current_app,
    prelude::*,
    router::{History, RouterLink, RouterView, Routes, create_router},
    ssr::use_ssr_context,
    store,
};
use pages::{Catalogue, Missing, WorkPage};
use serde::{Deserialize, Serialize};

/// Who is asking, if the server can tell.
pub static SINGER: InjectionKey<Option<String>> = InjectionKey::new("singer");

/// What the API sends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub id: u32,
    pub title: String,
    pub composer: String,
    pub voices: u8,
    pub note: String,
}

#[derive(Routes, Clone, Debug, PartialEq)]
enum Route {
    #[route("/", component = Catalogue)]
    Home,
    #[route("/works/:id", component = WorkPage)]
    Work { id: u32 },
    #[route("/pieces/:id", redirect = Self::Work { id })]
    FormerWork { id: u32 },
    #[route(not_found, view = view! { <Missing /> })]
    NotFound { url: String },
}

#[store]
fn use_visit() -> Visit {
    // In the browser, the value that the server's store ended with takes the place of this one.
    let singer: Ref<Option<String>> = ref_(current_app().and_then(|app| app.inject(&SINGER)?));
    let programme: Ref<Vec<u32>> = ref_(Vec::new());
    Visit { singer: readonly(singer), programme }
}

component! {
    /// The layout around every page.
    pub App {
        setup { let visit = use_visit(); }

        template {
            <header>
                <RouterLink :to={Route::Home}>Repertoire</RouterLink>
                <p>
                    Welcome, <b id="singer">{{ visit.singer.as_deref().unwrap_or("guest") }}</b>.
                    <span id="programme">{{ visit.programme.len() }}</span> in your programme.
                </p>
            </header>
            <main><RouterView /></main>
        }

        style {
            "body { margin: 0; background: #faf7f2; color: #29241f; font: 17px/1.5 system-ui, sans-serif }
            header, main { max-width: 42rem; margin: auto; padding: 1rem 1.5rem }
            header { display: flex; flex-wrap: wrap; gap: 0 2rem; align-items: baseline;
                justify-content: space-between; border-bottom: 1px solid #e2dacd }
            header a { font: bold 1.4rem Georgia, serif; text-decoration: none }
            header p { margin: 0; color: #6b6257 }
            h1 { font: 2rem Georgia, serif }
            a { color: #8c2f1e }
            @media (scripting: none) { input, button { display: none } }"
        }
    }
}

/// A new router. On a server it passes redirects on to the context, which must be installed first.
pub fn router(history: History) -> impl Plugin {
    let router = create_router::<Route>(history);
    router.on_after_each(move |to, _| {
        if let (Some(context), Some(_)) = (use_ssr_context(), router.redirected_from()) {
            context.set_redirect(router.href(&to));
        }
    })
}
