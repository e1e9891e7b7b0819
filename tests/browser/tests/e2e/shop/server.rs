//! The shop on a port of its own, with a server that a test can make slow or faulty.

use browser::Page;
use serve::{
    App, Bundle, Profile, Toolchain,
    http::{Response, Server},
};
use std::{
    env,
    sync::{Arc, Condvar, LazyLock, Mutex},
    time::Duration,
};

static BUNDLE: LazyLock<Bundle> = LazyLock::new(|| {
    let app = App::find(&env::current_dir().unwrap(), "shop").unwrap().among(browser::APPS);
    Bundle::build(&app, &Toolchain::provide().unwrap(), Profile::Debug).unwrap()
});

#[derive(Default)]
struct State {
    failing: Option<&'static str>,
    held: Option<&'static str>,
    asked: Vec<String>,
    answered: Vec<String>,
}

pub struct Shop {
    url: String,
    state: Arc<(Mutex<State>, Condvar)>,
}

impl Shop {
    pub fn start() -> Self {
        let (bundle, state) = (&*BUNDLE, Arc::new((Mutex::new(State::default()), Condvar::new())));
        let shared = state.clone();
        let url = Server::bind(0).unwrap().spawn(move |path| {
            let (state, changed) = &*shared;
            let mut state = state.lock().unwrap();
            state.asked.push(path.into());
            changed.notify_all();
            let mut state = changed.wait_while(state, |state| state.held == Some(path)).unwrap();
            state.answered.push(path.into());
            changed.notify_all();
            match state.failing == Some(path) {
                true => Response::error(500, "Internal Server Error"),
                false => (bundle.respond(path))
                    .with_header("Content-Security-Policy", crate::STRICT_POLICY),
            }
        });
        Self { url, state }
    }

    pub fn open(&self, path: &str) -> Page {
        Page::open(&self.url, path)
    }

    /// Answers `path` with a 500 from now on.
    pub fn fail(&self, path: Option<&'static str>) {
        self.state.0.lock().unwrap().failing = path;
    }

    /// Leaves requests for `path` unanswered, and answers those that were held before.
    pub fn hold(&self, path: Option<&'static str>) {
        self.state.0.lock().unwrap().held = path;
        self.state.1.notify_all();
    }

    pub fn requests_for(&self, path: &str) -> usize {
        self.state.0.lock().unwrap().asked.iter().filter(|asked| *asked == path).count()
    }

    pub fn wait_until_asked(&self, path: &str) {
        self.wait(|state| state.asked.iter().any(|asked| asked == path));
    }

    pub fn wait_until_answered(&self, path: &str) {
        self.wait(|state| state.answered.iter().any(|answered| answered == path));
    }

    fn wait(&self, is_done: impl Fn(&State) -> bool) {
        let (state, limit) = (self.state.0.lock().unwrap(), Duration::from_secs(30));
        let waited = self.state.1.wait_timeout_while(state, limit, |state| !is_done(state));
        assert!(!waited.unwrap().1.timed_out(), "the request never came");
    }
}
