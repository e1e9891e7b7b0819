use super::block_on;
use motet::{
    prelude::*,
    ssr::{RenderError, RenderPool, render_to_string},
    testing::live_nodes,
};
use std::{
    future::poll_fn,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::mpsc::channel,
    task::{Context, Poll, Waker},
    time::Duration,
};

static USER: InjectionKey<Ref<String>> = InjectionKey::new("user");

component! {
    Greeting {
        setup {
            let rounds = ref_(0);
            motet::ssr::on_server_prefetch(move || async move {
                for _ in 0..3 {
                    sleep(Duration::from_millis(1)).await;
                    rounds.value += 1;
                }
            });
            sleep(Duration::from_millis(1)).await;
            let user = inject(&USER).unwrap();
            assert!(user.value != "setup", "in setup");
            let checked = computed(|| {
                assert!(user.value != "binding" || rounds.value < 3, "in a binding");
                user.get()
            });
            if user.value == "stuck" {
                std::future::pending::<()>().await;
            }
        }
        template { <p>{{ checked }} {{ rounds }}</p> }
    }
}

struct User(&'static str);

impl Plugin for User {
    fn install(self, app: Application) -> Application {
        app.provide(&USER, ref_(self.0.into()))
    }
}

fn app(user: &'static str) -> Application {
    create_app(Greeting).plugin(User(user))
}

#[test]
fn interleaved_renders_keep_their_own_user_while_others_panic() {
    let before = live_nodes();
    let mut renders = ["ada", "setup", "binding", "grace"]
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
    let pages = renders.map(|(_, page)| page.unwrap());
    assert_eq!(pages, ["<p>ada 3</p>", "panic", "panic", "<p>grace 3</p>"]);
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
    let own = pool.render_to_string(|| create_app(Greeting).provide(&USER, ref_("own".into())));
    let ada = std::thread::spawn(|| block_on(ada)).join().unwrap();
    assert_eq!(ada.as_deref(), Ok("<p>ada 3</p>"));
    assert_eq!(block_on(failed), Err(RenderError::Panicked("in a binding".into())));
    assert_eq!(block_on(own).as_deref(), Ok("<p>own 3</p>"));

    let mut stream = pool.render_to_stream(|| app("grace"));
    let chunks = std::iter::from_fn(|| block_on(stream.next_chunk()));
    assert_eq!(chunks.collect::<Result<String, _>>().as_deref(), Ok("<p>grace 3</p>"));
    drop((stuck, pool));
    assert_eq!(left.recv(), Ok(0));
}

#[test]
fn a_pool_whose_thread_has_ended_says_so() {
    let pool = RenderPool::with_wrapper(1, |_| {});
    assert_eq!(block_on(pool.render_to_string(|| app("ada"))), Err(RenderError::Stopped));
}
