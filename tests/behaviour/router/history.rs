use super::*;

#[test]
fn every_mode_goes_back_and_forward() {
    for history in [History::web(), History::hash(), History::memory("/")] {
        let router = create_router(history);
        let page = open("/", router);
        let after = |action: &dyn Fn()| {
            page.batch(action);
            page.text()
        };
        go(router, HELP);
        go(router, search("a", 1));
        assert_eq!(after(&|| _ = router.replace(search("b", 1))), "b page 1");
        assert_eq!(after(&|| router.back()), "help");
        assert_eq!(after(&|| router.forward()), "b page 1");
        assert_eq!(after(&|| router.go(-2)), "home");
        assert_eq!(after(&|| router.go(-1)), "home");
        go(router, posts(1));
        assert_eq!(after(&|| router.forward()), "user 1/0 posts");
        assert_eq!(after(&|| router.go(0)), "user 1/0 posts");
        assert!(page.take_page_loads().is_empty());
    }
}

#[test]
fn hash_mode_keeps_the_path_and_follows_an_edited_fragment() {
    let router = create_router(History::hash());
    let page = open("/app.html?v=1#/search?q=x", router);
    assert_eq!(page.text(), "x page 1");
    go(router, Route::Help { topic: Some("a".into()) });
    assert_eq!(page.url(), "/app.html?v=1#/help#a");
    page.navigate("#/people/2");
    assert_eq!(page.url(), "/app.html?v=1#/users/2/posts");
    page.back();
    assert_eq!(page.text(), "help");
}

#[test]
fn memory_mode_leaves_the_address_bar_alone() {
    let router = create_router(History::memory("/help?utm=1"));
    let page = open("/elsewhere", router);
    assert_eq!((router.route(), router.url()), (HELP, "/help?utm=1".into()));
    go(router, Route::Home);
    assert_eq!((page.url(), page.text()), ("/elsewhere".into(), "home".into()));
}

#[test]
fn a_base_is_a_whole_number_of_segments() {
    let under = || create_router(History::web().base("/shop"));
    assert_eq!(open("/shop", under()).text(), "home");
    assert_eq!(open("/shop?x", under()).text(), "home");
    assert_eq!(open("/shop/people/1", under()).url(), "/shop/users/1/posts");
    for outside in ["/shophelp", "/help", "/"] {
        let router = under();
        let page = open(outside, router);
        assert!(router.route().is_not_found() && page.url() == outside, "{outside}");
    }
}

#[test]
fn the_same_route_twice_adds_no_entry() {
    let router = web();
    let page = open("/", router);
    assert_eq!(go(router, HELP).get(), Some(Ok(())));
    assert_eq!(go(router, HELP).get(), Some(Err(NavigationFailure::Duplicated)));
    page.back();
    assert_eq!(page.url(), "/");
}

#[test]
fn a_push_before_mounting_sets_the_start() {
    let router = web();
    let ending = go(router, HELP);
    let page = open("/", router);
    assert_eq!((page.url(), ending.get()), ("/help".into(), Some(Ok(()))));
}
