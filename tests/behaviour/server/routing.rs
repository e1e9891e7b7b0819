use super::render;
use motet::{prelude::*, router::*};
use std::{cell::RefCell, rc::Rc, time::Duration};

#[derive(Routes, Clone, Debug, PartialEq)]
enum Route {
    #[route("/account", view = view! { account })]
    Account,
    #[route("/login", view = view! { <RouterLink :to={Route::Account}>login</RouterLink> })]
    Login,
    #[route(not_found, view = view! { lost })]
    NotFound { url: String },
}

/// The page, the route that it shows, and the one that a redirect came from.
fn serve(url: &str) -> (String, Route, Option<Route>) {
    let router = create_router(History::memory(url)).on_before_each(|to, _| async move {
        sleep(Duration::from_millis(1)).await;
        if to == Route::Account { Verdict::Redirect(Route::Login) } else { Verdict::Allow }
    });
    let arrival = Rc::new(RefCell::new(None));
    let noted = arrival.clone();
    router.on_after_each(move |to, _| drop(noted.replace(Some((to, router.redirected_from())))));
    let html = render(create_app(RouterView).plugin(router));
    let (route, asked) = arrival.take().unwrap();
    (html, route, asked)
}

#[test]
fn a_render_waits_for_the_guards_and_learns_of_a_redirect() {
    let (html, route, asked) = serve("/account");
    assert!(html.contains(r#"href="/account""#) && html.contains("login"), "{html}");
    assert_eq!((route, asked), (Route::Login, Some(Route::Account)));
}

#[test]
fn a_malformed_url_renders_the_not_found_page() {
    let (html, route, asked) = serve("/%zz");
    assert!(html.contains("lost") && route.is_not_found() && asked.is_none(), "{html}");
}
