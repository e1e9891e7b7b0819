//! The requests of an app under test, which wait until the test answers them.

use super::{Page, Tab};
use motet_composables::{FetchError, Request, Response, fetch_with};
use motet_core::Plugin;
use motet_core::extend::flush;
use std::{
    cell::{Cell, RefCell},
    fmt,
    future::poll_fn,
    ops::Deref,
    rc::Rc,
    task::{Poll, Waker},
};

type Answer = Result<Response, FetchError>;
type Server = Rc<dyn Fn(&Request) -> Option<Response>>;

#[derive(Default)]
pub(super) struct Network {
    requests: RefCell<Vec<TestRequest>>,
    server: RefCell<Option<Server>>,
}

/// A request that the app has sent. It derefs to the [`Request`]. Answering it ends with a flush.
#[derive(Clone)]
pub struct TestRequest(Rc<Exchange>);

struct Exchange {
    request: Request,
    answer: Cell<Option<Answer>>,
    waiting: Cell<Option<Waker>>,
    is_answered: Cell<bool>,
    is_aborted: Cell<bool>,
}

struct AbortOnDrop(TestRequest);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.0.is_aborted.set(!self.0.0.is_answered.get());
    }
}

impl Network {
    pub(super) fn plugin(self: Rc<Self>) -> impl Plugin {
        fetch_with(move |request| {
            let (answer, waiting, is_answered, is_aborted) = Default::default();
            let sent = TestRequest(Rc::new(Exchange {
                request,
                answer,
                waiting,
                is_answered,
                is_aborted,
            }));
            self.requests.borrow_mut().push(sent.clone());
            let server = self.server.borrow().clone();
            if let Some(response) = server.and_then(|server| server(&sent)) {
                sent.settle(Ok(response));
            }
            let (guard, tick) = (AbortOnDrop(sent), motet_core::next_tick());
            async move {
                // No answer comes before the code that asked has returned.
                tick.await;
                let guard = guard;
                poll_fn(|context| {
                    guard.0.0.waiting.set(Some(context.waker().clone()));
                    guard.0.0.answer.take().map_or(Poll::Pending, Poll::Ready)
                })
                .await
            }
        })
    }
}

impl TestRequest {
    /// Answers with a status and a body. An answer to an aborted request goes nowhere.
    ///
    /// # Panics
    ///
    /// If it has been answered, or has failed, already.
    pub fn respond(&self, status: u16, body: &str) {
        self.respond_with(Response::new(status, body));
    }

    /// As [`respond`](Self::respond), with an answer that has headers.
    pub fn respond_with(&self, response: Response) {
        self.settle(Ok(response));
        flush();
    }

    /// Fails as when the network is down.
    pub fn fail(&self) {
        self.settle(Err(FetchError::Network("the network is down".into())));
        flush();
    }

    /// Whether the app gave up on it before it was answered.
    #[must_use]
    pub fn is_aborted(&self) -> bool {
        self.0.is_aborted.get()
    }

    fn settle(&self, answer: Answer) {
        assert!(!self.0.is_answered.replace(true), "{self:?} was answered twice");
        self.0.answer.set(Some(answer));
        self.0.waiting.take().into_iter().for_each(Waker::wake);
    }
}

impl Deref for TestRequest {
    type Target = Request;

    fn deref(&self) -> &Request {
        &self.0.request
    }
}

impl fmt::Debug for TestRequest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.method, self.url)
    }
}

impl Tab {
    /// Has `server` answer each request within the flush. Those that it gives `None` for wait for
    /// the test.
    #[must_use]
    pub fn serving(self, server: impl Fn(&Request) -> Option<Response> + 'static) -> Self {
        self.network.server.replace(Some(Rc::new(server)));
        self
    }
}

/// The network.
impl Page {
    /// Every request that was sent from its tab, oldest first.
    #[must_use]
    pub fn requests(&self) -> Vec<TestRequest> {
        self.tab.network.requests.borrow().clone()
    }

    /// The latest request for exactly `url` that has not been answered.
    ///
    /// # Panics
    ///
    /// If there is none. The message lists the requests.
    #[track_caller]
    pub fn request(&self, url: &str) -> TestRequest {
        let requests = self.requests();
        match requests.iter().rfind(|it| it.url == url && !it.0.is_answered.get()) {
            Some(request) => request.clone(),
            None => {
                panic!("no request for `{url}` waits for an answer; these were sent: {requests:?}")
            }
        }
    }
}
