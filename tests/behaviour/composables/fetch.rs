use super::ms;
use motet::{
    composables::{FetchError, HttpMethod, Request, Response, fetch_with, use_fetch},
    prelude::*,
    testing::{Tab, mount, with_setup, with_setup_in},
};
use std::collections::BTreeMap;

component! {
    Search {
        setup {
            let query = ref_(String::from("a"));
            let found = use_fetch::<Vec<String>>(|| Request::get("/find").query("q", query));
        }
        template {
            <input v-model={query} />
            <p v-if={found.loading}>Loading</p>
            <p v-else-if={found.error.is_some()}>{{ found.error }}</p>
            <p v-else>{{ found.data.iter().flatten().count() }} found</p>
            <button @click={found.execute()}>Again</button>
        }
    }
}

#[test]
fn a_slow_old_answer_never_replaces_a_new_one() {
    let page = mount(Search);
    page.find("input").set_value("a&é");
    let (old, new) = (page.request("/find?q=a"), page.request("/find?q=a%26%C3%A9"));
    assert!(old.is_aborted() && !new.is_aborted());
    assert_eq!(page.find("p").text(), "Loading");
    new.respond(200, r#"["x"]"#);
    old.respond(200, r#"["x", "y"]"#);
    assert_eq!(page.find("p").text(), "1 found");
}

#[test]
fn it_can_be_tried_again() {
    let page = mount(Search);
    page.request("/find?q=a").respond(500, "");
    assert_eq!(page.find("p").text(), "the server answered 500");
    page.find("button").click();
    assert_eq!(page.find("p").text(), "Loading");
    page.request("/find?q=a").respond(200, "[]");
    assert_eq!(page.find("p").text(), "0 found");
}

#[test]
fn the_failures_are_told_apart_and_keep_the_data() {
    let (number, page) = with_setup(|| use_fetch::<u32>(Request::get("/n").timeout(ms(50))));
    let next = || {
        number.execute();
        page.flush();
        assert_eq!(number.error.get(), None);
        page.request("/n")
    };
    page.request("/n").respond(200, "7");
    next().respond(404, "gone");
    assert_eq!(number.error.get(), Some(FetchError::Status(Response::new(404, "gone"))));
    next().fail();
    assert!(matches!(number.error.get(), Some(FetchError::Network(_))));
    for body in ["<html>", "\"7\"", ""] {
        next().respond(200, body);
        assert!(matches!(number.error.get(), Some(FetchError::Json(_))), "{body}");
    }
    let slow = next();
    page.advance(ms(50));
    assert!(slow.is_aborted());
    assert_eq!((number.error.get(), number.data.get()), (Some(FetchError::Timeout), Some(7)));
    next().respond(204, "");
    assert_eq!((number.data.get(), number.error.get(), number.loading.get()), (None, None, false));
}

#[test]
fn it_waits_for_a_request_and_ignores_an_equal_one() {
    let id = ref_(0);
    let url = move || (id.get() > 0).then(|| format!("/page/{}", id.get() / 10));
    let (fetched, page) = with_setup(move || use_fetch::<u32>(url));
    assert!(!fetched.loading.get() && page.requests().is_empty());
    for new in [11, 12] {
        id.set(new);
        page.flush();
    }
    assert_eq!(page.requests().len(), 1);
    fetched.abort();
    page.flush();
    assert!(page.request("/page/1").is_aborted());
    assert_eq!((fetched.loading.get(), fetched.error.get()), (false, None));
}

#[test]
fn one_request_is_sent_with_its_method_headers_and_body() {
    let (place, page) = with_setup(|| {
        let place = ref_(None);
        spawn(async move {
            let order =
                Request::post("/orders#top").query("n", 1).header("X-Key", "k").json(&[1, 2]);
            place.set(order.send().await?.header("location").map(String::from));
            Ok(())
        });
        place
    });
    let sent = page.request("/orders?n=1#top");
    assert_eq!((sent.method, sent.body.as_deref()), (HttpMethod::Post, Some("[1,2]")));
    let headers = [("x-key", "k"), ("content-type", "application/json")];
    assert_eq!(sent.headers, headers.map(|(name, value)| (name.into(), value.into())));
    sent.respond_with(Response::new(201, "").with_header("Location", "/orders/9"));
    assert_eq!(place.get().as_deref(), Some("/orders/9"));
}

#[test]
fn a_body_that_has_no_json_is_not_sent() {
    let body = BTreeMap::from([((1, 2), 3)]);
    let (fetched, page) = with_setup(move || use_fetch::<()>(Request::put("/").json(&body)));
    assert!(matches!(fetched.error.get(), Some(FetchError::Json(_))));
    assert!(page.requests().is_empty());
}

#[test]
fn it_can_be_awaited_and_a_tab_can_serve_it() {
    let tab = Tab::new().serving(|request| Some(Response::new(200, request.url.len().to_string())));
    let (length, _page) = tab.with_setup(|| {
        let length = ref_(None);
        spawn(async move { length.set(use_fetch::<u32>("/abc").await.data.get()) });
        length
    });
    assert_eq!(length.get(), Some(4));
}

#[test]
fn an_app_can_bring_its_own_transport() {
    let transport = fetch_with(async |_| Ok(Response::new(200, "3")));
    let (fetched, page) = with_setup_in(|app| app.plugin(transport), || use_fetch::<u32>("/"));
    assert_eq!((fetched.data.get(), page.requests().len()), (Some(3), 0));
}

#[test]
fn half_a_surrogate_pair_does_not_lose_the_answer() {
    let body = r#"["cut \ud83d", "\uDE00\ud83d\ud83d\ude00", "\\ud83d é"]"#;
    let texts = ["cut \u{fffd}", "\u{fffd}\u{fffd}😀", r"\ud83d é"];
    assert_eq!(Response::new(200, body).json(), Ok(texts.map(String::from)));
}
