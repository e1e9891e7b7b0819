use super::*;
use motet::{
    Error,
    testing::{mount, take_console},
};
use std::time::Duration;

const SECOND: Duration = Duration::from_secs(1);

/// Takes a second over each user, and sends user 0 to the help.
async fn slow(to: Route, _: Option<Route>) -> Verdict<Route> {
    let Route::User { id, .. } = to else { return Verdict::Allow };
    sleep(SECOND).await;
    if id == 0 { Verdict::Redirect(HELP) } else { Verdict::Allow }
}

#[test]
fn nothing_shows_until_the_first_guards_have_answered() {
    let router = create_router(History::memory("/users/0/posts")).on_before_each(slow);
    let page = mount(create_app(RouterView).plugin(router));
    let ready = ending_of(router.ready());
    assert_eq!((page.html(), ready.get(), router.is_navigating()), (String::new(), None, true));
    page.advance(SECOND);
    assert_eq!((page.text(), ready.get()), ("help".into(), Some(Ok(()))));
    assert_eq!((router.redirected_from(), router.is_navigating()), (Some(posts(0)), false));
}

#[test]
fn a_later_navigation_supersedes_a_slow_one() {
    let router = web().on_before_each(slow);
    let page = open("/", router);
    let first = go(router, posts(0));
    assert_eq!((page.url(), page.text()), ("/".into(), "home".into()));
    go(router, search("a", 1));
    page.advance(SECOND);
    assert_eq!(first.get(), Some(Err(NavigationFailure::Superseded)));
    assert_eq!(page.text(), "a page 1");
}

#[test]
fn a_cancelled_move_through_the_history_is_undone() {
    for history in [History::web(), History::hash(), History::memory("/")] {
        let locked = ref_(false);
        let router = create_router(history).on_before_each(move |_, _| !locked.get());
        let page = open("/", router);
        go(router, search("a", 1));
        go(router, HELP);
        let url = page.url();
        locked.set(true);
        assert_eq!(go(router, Route::Home).get(), Some(Err(NavigationFailure::Cancelled)));
        page.batch(|| router.go(-2));
        assert_eq!((page.url(), page.text()), (url, "help".into()));
        locked.set(false);
        page.batch(|| router.back());
        assert_eq!(page.text(), "a page 1");
    }
}

#[test]
fn returning_while_a_guard_decides_drops_the_navigation() {
    let router = web().on_before_each(slow);
    let page = open("/users/1/posts", router);
    page.advance(SECOND);
    go(router, HELP);
    page.back();
    page.forward();
    page.advance(SECOND);
    assert_eq!((page.text(), router.is_navigating()), ("help".into(), false));
}

#[test]
fn a_guards_error_cancels_and_reaches_the_app() {
    let router = web().on_before_each(|to, _| async move {
        if to == HELP { Err(Error::msg("offline")) } else { Ok(true) }
    });
    let page = open("/", router);
    assert!(matches!(go(router, HELP).get(), Some(Err(NavigationFailure::Failed(_)))));
    assert_eq!(page.url(), "/");
    assert_eq!(take_console(), ["motet: unhandled error: offline"]);
}

#[test]
fn endless_redirects_end_in_an_error() {
    let page = open("/", web().on_before_each(|_, _| Verdict::Redirect(HELP)));
    assert_eq!(page.html(), "");
    assert!(take_console()[0].contains("the redirects have no end; the last was to `/help`"));
}

#[test]
fn a_guard_or_a_hook_may_itself_navigate() {
    let router = web();
    router.on_before_each(move |to, _| {
        if to == posts(1) {
            router.push(HELP);
        }
        true
    });
    router.on_after_each(move |to, _| {
        if to == HELP {
            router.replace(search("z", 1));
        }
    });
    let page = open("/", router);
    assert_eq!(go(router, posts(1)).get(), Some(Err(NavigationFailure::Superseded)));
    assert_eq!((page.url(), page.text()), ("/search?q=z".into(), "z page 1".into()));
}

#[test]
fn a_guard_ends_with_its_scope() {
    let (router, scope) = (web(), effect_scope());
    let page = open("/", router);
    scope.run(|| router.on_before_each(|_, _| false));
    go(router, HELP);
    assert_eq!(page.url(), "/");
    scope.stop();
    go(router, HELP);
    assert_eq!(page.url(), "/help");
}

#[derive(Routes, Clone, Debug, PartialEq)]
enum Editor {
    #[route("/:id", view = view! { <Draft /> })]
    Draft { id: u32 },
    #[route(not_found, view = View::default())]
    Other { url: String },
}

static LOG: InjectionKey<Ref<Vec<String>>> = InjectionKey::new("log");

component! {
    Draft {
        setup {
            let log = inject(&LOG).unwrap();
            on_before_route_leave(|to: Editor, from| {
                log.value.push(format!("leave {from} for {to}"));
                to.to_url() != "/unsaved"
            });
            on_before_route_update(|to: Editor, _| {
                log.value.push(format!("update {to}"));
                true
            });
        }
    }
}

#[test]
fn guards_run_in_vues_order() {
    let log = ref_(Vec::new());
    let router = create_router::<Editor>(History::memory("/1"))
        .on_before_each(move |to, from| {
            log.update(|log| log.push(format!("each {to} {}", from.is_some())));
            true
        })
        .on_after_each(move |to, _| log.update(|log| log.push(format!("after {to}"))));
    let page = mount(create_app(RouterView).provide(&LOG, log).plugin(router));
    assert_eq!(log.get(), ["each /1 false", "after /1"]);
    let visit = |url| {
        log.set(Vec::new());
        page.batch(|| router.push(Editor::from_url(url)));
        log.get()
    };
    assert_eq!(visit("/2"), ["each /2 true", "update /2", "after /2"]);
    assert_eq!(visit("/unsaved"), ["leave /2 for /unsaved"]);
    assert_eq!(visit("/x"), ["leave /2 for /x", "each /x true", "after /x"]);
    assert_eq!(visit("/y"), ["each /y true", "after /y"]);
}
