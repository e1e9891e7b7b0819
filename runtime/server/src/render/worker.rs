//! A thread that renders many requests at a time.

use super::{
    RenderError,
    request::{Delivery, Render},
};
use motet_core::Application;
use std::{
    collections::{BTreeMap, VecDeque},
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        mpsc::{Receiver, Sender},
    },
    task::{Context, Poll, Wake, Waker},
};

pub(super) enum Message {
    Start(Box<dyn FnOnce() -> Application + Send>, Delivery, Outlet),
    Poll(Arc<Pipe>),
    Cancel(Arc<Pipe>),
    /// No more will be started.
    Close,
}

/// What a request's two threads share. As a waker, it has the worker poll the request.
pub(super) struct Pipe {
    pub worker: Sender<Message>,
    pub output: Mutex<Output>,
}

#[derive(Default)]
pub(super) struct Output {
    pub chunks: VecDeque<Result<String, RenderError>>,
    pub is_over: bool,
    pub reader: Option<Waker>,
}

impl Pipe {
    pub fn output(&self) -> MutexGuard<'_, Output> {
        self.output.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn key(self: &Arc<Self>) -> usize {
        Arc::as_ptr(self).addr()
    }

    fn send(&self, chunk: Result<String, RenderError>, is_last: bool) {
        let mut output = self.output();
        if !output.is_over {
            output.chunks.push_back(chunk);
            output.is_over = is_last;
        }
        let reader = output.reader.take();
        drop(output);
        reader.into_iter().for_each(Waker::wake);
    }
}

impl Wake for Pipe {
    fn wake(self: Arc<Self>) {
        // A worker that has ended has no request left to poll.
        _ = self.worker.send(Message::Poll(self.clone()));
    }
}

/// The worker's end of a pipe. However it goes, the reader is not left waiting.
pub(super) struct Outlet {
    pub pipe: Arc<Pipe>,
    /// Counts as the worker's load.
    pub _load: Arc<()>,
}

impl Drop for Outlet {
    fn drop(&mut self) {
        if !self.pipe.output().is_over {
            self.pipe.send(Err(RenderError::Stopped), true);
        }
    }
}

/// Returns when it has been closed and its requests are over.
pub(super) fn work(messages: &Receiver<Message>) {
    let (mut requests, mut is_open) = (BTreeMap::new(), true);
    while (is_open || !requests.is_empty())
        && let Ok(message) = messages.recv()
    {
        let key = match message {
            Message::Start(build, delivery, outlet) => {
                let key = outlet.pipe.key();
                requests.insert(key, (Render::new(build, delivery), outlet));
                key
            }
            Message::Poll(pipe) => pipe.key(),
            Message::Cancel(pipe) => {
                requests.remove(&pipe.key());
                continue;
            }
            Message::Close => {
                is_open = false;
                continue;
            }
        };
        if requests.get_mut(&key).is_some_and(|(render, outlet)| advance(render, &outlet.pipe)) {
            requests.remove(&key);
        }
    }
}

/// Tells whether the request is over.
fn advance(render: &mut Render, pipe: &Arc<Pipe>) -> bool {
    // It was cancelled while it waited in the queue.
    if pipe.output().is_over {
        return true;
    }
    let waker = Waker::from(pipe.clone());
    match catch_unwind(AssertUnwindSafe(|| render.poll_chunk(&Context::from_waker(&waker)))) {
        Ok(Poll::Pending | Poll::Ready(None)) => {}
        Ok(Poll::Ready(Some(chunk))) => pipe.send(Ok(chunk), render.is_over()),
        Err(panic) => {
            let text = panic.downcast_ref::<&str>().map(|text| (*text).to_owned());
            let message = text.or_else(|| panic.downcast_ref::<String>().cloned());
            pipe.send(Err(RenderError::Panicked(message.unwrap_or_default())), true);
        }
    }
    render.is_over()
}
