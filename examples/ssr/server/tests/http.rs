use axum::{extract::Path, routing::get};
use motet::{prelude::*, ssr::RenderPool, testing::live_nodes};
use ssr_server::{
    Site,
    client::{Answer, Connection, spawn_server},
    router,
};
use std::{
    rc::Rc,
    sync::{
        atomic::{AtomicUsize, Ordering::SeqCst},
        mpsc::channel,
    },
    time::Duration,
};
use tokio::runtime::{Builder, Runtime};

fn connect(runtime: &Runtime) -> Connection {
    let site = Site::of_page(include_str!("../../index.html")).unwrap();
    let port = spawn_server(runtime, router(site, runtime.handle().clone())).unwrap();
    Connection::open(port).unwrap()
}

#[test]
fn pages_are_whole_and_have_their_status() {
    let runtime = Runtime::new().unwrap();
    let mut connection = connect(&runtime);
    for (path, status, text) in [
        ("/", 200, ">Locus iste</a>"),
        ("/", 200, ">&lt;Ada&gt;</b>"),
        ("/works/2", 200, "<title>Ave verum corpus · Repertoire</title>"),
        ("/works/2", 200, "William Byrd, for 4 voices"),
        ("/works/99", 404, ">Not found</h1>"),
        ("/works/%zz", 404, ">Not found</h1>"),
        ("/nowhere", 404, "<title>Not found · Repertoire</title>"),
        ("/pieces/3", 302, "location: /works/3\r\n"),
        ("/api/works/6", 200, "\"title\":\"Locus iste\""),
    ] {
        let answer = connection.get(path, "<Ada>").unwrap();
        assert!(answer.has_status(status), "{path}: {answer:?}");
        assert!(answer.head.contains(text) || answer.body.contains(text), "{path}: {answer:?}");
    }
}

#[test]
fn the_load_test_notices_each_piece_of_another_requests_data() {
    let runtime = Runtime::new().unwrap();
    let mut connection = connect(&runtime);
    let (works, page) =
        (connection.works().unwrap(), connection.get("/works/1", "singer-1").unwrap());
    assert!(page.is_only_of("singer-1", &works[0], &works), "{page:?}");
    for (own, other) in [("singer-1", "singer-12"), (&works[0].title, &works[1].title)] {
        for (at, _) in page.body.match_indices(own) {
            let body = [&page.body[..at], other, &page.body[at + own.len()..]].concat();
            let mixed = Answer { head: page.head.clone(), body };
            assert!(!mixed.is_only_of("singer-1", &works[0], &works), "{mixed:?}");
        }
    }
}

const REQUESTS: usize = 500;
static STARTED: AtomicUsize = AtomicUsize::new(0);
static FREED: AtomicUsize = AtomicUsize::new(0);

fn is_cancelled(number: usize) -> bool {
    number.is_multiple_of(5)
}

component! {
    Holder {
        props { number: usize }
        setup {
            let held = Rc::new(number.get());
            STARTED.fetch_add(1, SeqCst);
            on_scope_dispose(|| _ = FREED.fetch_add(1, SeqCst));
            // Those that are to be cancelled never end, and the rest only once those are freed.
            while is_cancelled(*held) || FREED.load(SeqCst) < REQUESTS / 5 {
                tokio::time::sleep(Duration::from_millis(20)).await;
            }
        }
        template { <p>{{ held }}</p> }
    }
}

#[test]
fn five_hundred_requests_at_once_leave_nothing_behind() {
    let runtime = Builder::new_multi_thread().worker_threads(4).enable_all().build().unwrap();
    let ((report, leaks), handle) = (channel(), runtime.handle().clone());
    let pool = RenderPool::with_wrapper(3, move |work| {
        let (_runtime, before) = (handle.enter(), live_nodes());
        work();
        report.send(live_nodes() - before).unwrap();
    });
    let render = async move |Path(number): Path<usize>| {
        pool.render_to_string(move || view! { <Holder :number /> }).await.unwrap()
    };
    let port = spawn_server(&runtime, axum::Router::new().route("/{number}", get(render))).unwrap();

    let start = |number| {
        let mut connection = Connection::open(port).unwrap();
        connection.send(&format!("/{number}"), "").unwrap();
        (number, connection)
    };
    let mut connections: Vec<_> = (0..REQUESTS).map(start).collect();
    while STARTED.load(SeqCst) < REQUESTS {
        std::thread::sleep(Duration::from_millis(5));
    }
    connections.retain(|&(number, _)| !is_cancelled(number));
    for (number, mut connection) in connections {
        assert_eq!(connection.receive().unwrap().body, format!("<p>{number}</p>"));
    }
    assert_eq!(FREED.load(SeqCst), REQUESTS);
    drop(runtime);
    assert_eq!(leaks.iter().collect::<Vec<_>>(), [0, 0, 0]);
}
