//! The `ssr` example, as `cargo serve ssr` runs it.

use browser::{Page, json};
use serve::{App, AppServer, Profile};

const API_REQUESTS: &str = "performance.getEntriesByType('resource')
    .map((entry) => new URL(entry.name).pathname).filter((path) => path.startsWith('/api'))";

fn start(port: u16) -> AppServer {
    let app = App::find(&std::env::current_dir().unwrap(), "ssr").unwrap().among(browser::APPS);
    AppServer::start(app, Profile::Debug, port).unwrap()
}

#[test]
fn the_page_comes_alive_fetches_nothing_twice_and_reloads_after_a_restart() {
    let server = start(0);
    let page = Page::open(&server.url(), "/pieces/2");
    assert_eq!(page.eval("location.pathname"), "/works/2");
    page.click("button");
    assert_eq!(page.text("#programme"), "1");
    assert_eq!(page.eval(API_REQUESTS), json!([]));

    page.eval("document.cookie = 'singer=Ada; path=/'");
    page.goto("/");
    page.click("input");
    page.type_text("tallis");
    assert_eq!(page.texts("li a"), ["Spem in alium"]);
    page.click("li a");
    page.wait_for("button");
    assert_eq!(page.eval("document.title"), "Spem in alium · Repertoire");
    assert_eq!(
        (page.text("#singer"), page.eval(API_REQUESTS)),
        ("Ada".into(), json!(["/api/works/1"]))
    );

    page.goto("/works/99");
    assert_eq!((page.text("h1"), page.eval(API_REQUESTS)), ("Not found".into(), json!([])));
    assert_eq!(page.console().iter().filter(|line| line.text.contains("motet")).count(), 0);

    let port = server.url().rsplit(':').next().unwrap().parse().unwrap();
    page.eval("isStale = true");
    drop(server);
    let _restarted = start(port);
    page.wait_until("!window.isStale && document.querySelector('h1')");
}
