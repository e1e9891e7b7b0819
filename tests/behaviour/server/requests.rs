use super::{block_on, parsed::Parsed};
use motet::{
    prelude::*,
    router::*,
    ssr::{RenderError, RenderPool, render_to_string},
    store,
    testing::live_nodes,
};
use std::{
    future::poll_fn,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::mpsc::channel,
    task::{Context, Poll, Waker},
    time::Duration,
};

#[derive(Routes, Clone, Debug, PartialEq)]
enum Route {
    #[route("/users/:name", component = Greeting)]
    User { name: String },
    #[route(not_found, view = View::default())]
    NotFound { url: String },
}

#[store]
fn use_session() -> Session {
    let user: Ref<String> = ref_(String::new());
    Session { user }
}

static PROVIDED: InjectionKey<Ref<String>> = InjectionKey::new("user");

component! {
    /// Each place that knows the user is read after an await, when other requests have run.
    Greeting {
        props { name: String }
        setup {
            let rounds = ref_(0);
            motet::ssr::on_server_prefetch(move || async move {
                for _ in 0..3 {
                    sleep(Duration::from_millis(1)).await;
                    rounds.value += 1;
                }
            });
            sleep(Duration::from_millis(1)).await;
            let (user, provided) = (use_session().user, inject(&PROVIDED).unwrap());
            let route = use_router::<Route>().route();
            assert!(user.value != "setup", "in setup");
            let checked = computed(|| {
                assert!(user.value != "binding" || rounds.value < 3, "in a binding");
                user.get()
            });
            if user.value == "stuck" {
                std::future::pending::<()>().await;
            }
        }
        template {
            <p>{{ checked }} {{ provided }} {{ name }} {{ rounds }}</p>
            <RouterLink :to={route.clone()} />
        }
    }
}

struct User(&'static str);

impl Plugin for User {
    /// The guard signs in whoever the URL names.
    fn install(self, app: Application) -> Application {
        let router = create_router(History::memory(&format!("/users/{}", self.0)));
        router.on_before_each(|to, _| async move {
            sleep(Duration::from_millis(1)).await;
            let Route::User { name } = to else { return false };
            assert!(name != "guard", "in a guard");
            use_session().user.set(name);
            true
        });
        app.provide(&PROVIDED, ref_(self.0.into())).plugin(router)
    }
}

fn app(user: &'static str) -> Application {
    create_app(RouterView).plugin(User(user))
}

#[track_caller]
fn assert_is_only_of(user: &str, html: &str) {
    let page = Parsed::body(html);
    assert_eq!(page.tags(), ["p", "a", "script"], "{html}");
    assert_eq!(page.find("p").text, format!("{user} {user} {user} 3"));
    assert_eq!(page.find("a").attr("href"), Some(&*format!("/users/{user}")));
    assert_eq!(page.find("script").text, format!(r#"{{"user":"{user}"}}"#));
}

#[test]
fn interleaved_renders_keep_their_own_user_while_others_panic() {
    let before = live_nodes();
    let mut renders = ["ada", "guard", "setup", "binding", "grace"]
        .map(|user| (Box::pin(render_to_string(app(user))), None));
    block_on(poll_fn(|context| {
        for (render, page) in renders.iter_mut().filter(|(_, page)| page.is_none()) {
            *page = match catch_unwind(AssertUnwindSafe(|| render.as_mut().poll(context))) {
                Ok(Poll::Ready(html)) => Some(html),
                Ok(Poll::Pending) => None,
                Err(_) => Some("panic".into()),
            };
        }
        if renders.iter().all(|(_, page)| page.is_some()) { Poll::Ready(()) } else { Poll::Pending }
    }));
    assert_eq!(live_nodes(), before);
    let [ada, failed @ .., grace] = renders.map(|(_, page)| page.unwrap());
    assert_eq!(failed, ["panic"; 3]);
    assert_is_only_of("ada", &ada);
    assert_is_only_of("grace", &grace);
}

#[test]
fn a_dropped_render_frees_its_app() {
    let before = live_nodes();
    let mut render = Box::pin(render_to_string(app("stuck")));
    assert!(render.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
    assert!(live_nodes() > before);
    drop((render, render_to_string(app("never polled"))));
    assert_eq!(live_nodes(), before);
}

#[test]
fn a_pool_outlives_panics_and_cancellations_and_frees_everything() {
    let (report, left) = channel();
    let pool = RenderPool::with_wrapper(1, move |work| {
        work();
        report.send(live_nodes()).unwrap();
    });
    let stuck = pool.render_to_string(|| app("stuck"));
    let [ada, failed] = ["ada", "binding"].map(|user| pool.render_to_string(move || app(user)));
    let own = pool.render_to_string(|| {
        let router = create_router::<Route>(History::memory("/users/own"));
        router.on_after_each(|_, _| use_session().user.set("own".into()));
        create_app(RouterView).provide(&PROVIDED, ref_("own".into())).plugin(router)
    });
    let ada = std::thread::spawn(|| block_on(ada)).join().unwrap();
    assert_is_only_of("ada", &ada.unwrap());
    assert_eq!(block_on(failed), Err(RenderError::Panicked("in a binding".into())));
    assert_is_only_of("own", &block_on(own).unwrap());

    let mut stream = pool.render_to_stream(|| app("grace"));
    let chunks = std::iter::from_fn(|| block_on(stream.next_chunk()));
    assert_is_only_of("grace", &chunks.collect::<Result<String, _>>().unwrap());
    drop((stuck, pool));
    assert_eq!(left.recv(), Ok(0));
}

#[test]
fn a_pool_whose_thread_has_ended_says_so() {
    let pool = RenderPool::with_wrapper(1, |_| {});
    assert_eq!(block_on(pool.render_to_string(|| app("ada"))), Err(RenderError::Stopped));
}
