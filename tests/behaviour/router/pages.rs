use super::*;
use motet::testing::{live_nodes, mount, pending_timers, take_console};

#[test]
fn a_page_gets_its_fields_as_props() {
    assert_eq!(open("/search?q=<b>&page=3", web()).html(), "<h1>&lt;b&gt; page 3</h1>");
}

#[test]
fn a_layout_stays_while_its_fields_and_its_nested_page_change() {
    let router = web();
    let page = open("/users/1/posts", router);
    page.find("h1").click();
    go(router, post(1, 5));
    assert_eq!(page.text(), "user 1/1 post 5");
    go(router, post(2, 6));
    assert_eq!(page.text(), "user 2/1 post 6");
    go(router, Route::Home);
    go(router, posts(3));
    assert_eq!(page.text(), "user 3/0 posts");
}

#[test]
fn a_redirect_takes_the_place_of_its_url() {
    for url in ["/people/4", "/users/4"] {
        let router = web();
        let page = open(url, router);
        assert_eq!((page.url(), page.text()), ("/users/4/posts".into(), "user 4/0 posts".into()));
        assert_eq!(router.redirected_from(), Some(Route::from_url(url)));
        go(router, Route::Home);
        assert_eq!(router.redirected_from(), None);
    }
}

#[test]
fn an_unknown_url_stays_in_the_address_bar() {
    let page = open("/users/%zz?x=1", web());
    assert_eq!((page.url(), page.text()), ("/users/%zz?x=1".into(), "no /users/%zz?x=1".into()));
}

#[derive(Routes, Clone, Debug, PartialEq)]
enum Watched {
    #[route("/:id", component = Watcher)]
    Item { id: u32 },
    #[route(not_found, view = view! { gone })]
    Gone { url: String },
}

static LOG: InjectionKey<Ref<Vec<String>>> = InjectionKey::new("log");

component! {
    Watcher {
        props { id: u32 }
        setup {
            let (route, log) = (use_route::<Watched>(), inject(&LOG).unwrap());
            watch(route, |route, _| log.value.push(route.to_url())).flush(Flush::Sync);
            on_unmounted(|| log.value.push(format!("left {id} at {route}")));
        }
        template { {{ id }} }
    }
}

#[test]
fn a_page_never_sees_the_next_pages_route() {
    let (router, log) = (create_router(History::memory("/1")), ref_(Vec::new()));
    let page = mount(create_app(RouterView).provide(&LOG, log).plugin(router));
    for url in ["/2", "/x"] {
        page.batch(|| router.push(Watched::from_url(url)));
    }
    assert_eq!(log.get(), ["/2", "left 2 at /2"]);
}

#[test]
fn use_route_follows_every_route_outside_the_pages() {
    let router = web();
    let (route, _page) = Tab::new().with_setup_in(|app| app.plugin(router), use_route::<Route>);
    go(router, search("a", 2));
    assert_eq!(route.get(), search("a", 2));
}

#[test]
fn unmounting_frees_the_router() {
    let before = live_nodes();
    let router = web().on_before_each(|_, _| true);
    let page = open("/users/1/posts", router);
    page.batch(|| router.push(Route::Help { topic: Some("absent".into()) }));
    page.unmount();
    router.push(Route::Home);
    router.back();
    assert_eq!(page.url(), "/help#absent");
    assert_eq!((live_nodes(), page.live_listeners(), pending_timers()), (before, 0, 0));
}

#[test]
fn a_view_with_no_router_says_so() {
    let _page = mount(RouterView);
    assert!(take_console()[0].contains("`<RouterView>` needs a router"));
}

#[test]
#[should_panic(expected = "there is no router of")]
fn the_wrong_enum_is_named() {
    Tab::new().with_setup_in(|app| app.plugin(web()), use_router::<Watched>);
}
