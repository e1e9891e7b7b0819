//! Rendering for servers whose futures must be `Send`.

use super::{
    RenderError,
    request::Delivery,
    worker::{Message, Outlet, Pipe, work},
};
use futures_core::Stream;
use motet_core::Application;
use std::{
    fmt,
    future::poll_fn,
    pin::Pin,
    sync::{
        Arc,
        mpsc::{Sender, channel},
    },
    task::{Context, Poll},
    thread,
};

/// As much as a main thread has, since components nest by recursion.
const STACK_SIZE: usize = 8 << 20;

/// Threads that render apps. An app stays on one of them, and only its HTML crosses back.
///
/// Clones share the threads, which end once every clone is dropped and their renders are over.
#[derive(Clone)]
#[must_use = "dropping it ends its threads"]
pub struct RenderPool(Arc<[Worker]>);

struct Worker {
    messages: Sender<Message>,
    /// Each of its requests holds a clone.
    load: Arc<()>,
}

impl Drop for Worker {
    fn drop(&mut self) {
        _ = self.messages.send(Message::Close);
    }
}

impl RenderPool {
    /// Starts `threads` threads, and at least one.
    ///
    /// # Panics
    /// If the system cannot start a thread.
    pub fn new(threads: usize) -> Self {
        Self::with_wrapper(threads, |work| work())
    }

    /// As [`new`](Self::new). Each thread calls `wrapper`, which must call its argument: that is
    /// all of the thread's work. Enter an async runtime around it, if components use its I/O.
    ///
    /// # Panics
    /// If the system cannot start a thread.
    pub fn with_wrapper(
        threads: usize,
        wrapper: impl Fn(&dyn Fn()) + Send + Sync + 'static,
    ) -> Self {
        let wrapper = Arc::new(wrapper);
        let start = |_| {
            let ((messages, received), wrapper) = (channel(), wrapper.clone());
            (thread::Builder::new().name("motet-render".into()).stack_size(STACK_SIZE))
                .spawn(move || wrapper(&|| work(&received)))
                .expect("a render pool needs its threads");
            Worker { messages, load: Arc::default() }
        };
        Self((0..threads.max(1)).map(start).collect())
    }

    /// Calls `build` on one of the threads, in a scope of its own, and
    /// [renders](super::render_to_string) its app. Dropping the future cancels that.
    ///
    /// # Errors
    /// If `build` or the app panics.
    pub fn render_to_string<A: Into<Application>, F: FnOnce() -> A + Send + 'static>(
        &self,
        build: F,
    ) -> impl Future<Output = Result<String, RenderError>> + Send + use<A, F> {
        let mut stream = self.start(Box::new(|| build().into()), Delivery::Whole);
        async move { stream.next_chunk().await.unwrap_or(Err(RenderError::Stopped)) }
    }

    /// As [`render_to_string`](Self::render_to_string), in [chunks](super::render_to_stream).
    pub fn render_to_stream<A: Into<Application>>(
        &self,
        build: impl FnOnce() -> A + Send + 'static,
    ) -> PoolStream {
        self.start(Box::new(|| build().into()), Delivery::Chunks)
    }

    fn start(&self, build: Box<dyn FnOnce() -> Application + Send>, how: Delivery) -> PoolStream {
        let idlest = self.0.iter().min_by_key(|worker| Arc::strong_count(&worker.load));
        let worker = idlest.expect("a pool has a thread");
        let pipe = Arc::new(Pipe { worker: worker.messages.clone(), output: Default::default() });
        let outlet = Outlet { pipe: pipe.clone(), _load: worker.load.clone() };
        // If the worker is gone, the outlet says so as it drops.
        _ = worker.messages.send(Message::Start(build, how, outlet));
        PoolStream(pipe)
    }
}

/// The chunks of [`RenderPool::render_to_stream`]. An error ends it; dropping it cancels the render.
#[must_use = "dropping it cancels the render"]
pub struct PoolStream(Arc<Pipe>);

impl PoolStream {
    /// The next chunk, or `None` after the last.
    pub async fn next_chunk(&mut self) -> Option<Result<String, RenderError>> {
        poll_fn(|context| Pin::new(&mut *self).poll_next(context)).await
    }
}

impl Stream for PoolStream {
    type Item = Result<String, RenderError>;

    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let mut output = self.0.output();
        match output.chunks.pop_front() {
            None if !output.is_over => {
                output.reader = Some(context.waker().clone());
                Poll::Pending
            }
            chunk => Poll::Ready(chunk),
        }
    }
}

impl Drop for PoolStream {
    fn drop(&mut self) {
        if !std::mem::replace(&mut self.0.output().is_over, true) {
            _ = self.0.worker.send(Message::Cancel(self.0.clone()));
        }
    }
}

impl fmt::Debug for RenderPool {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("RenderPool").field("threads", &self.0.len()).finish()
    }
}

impl fmt::Debug for PoolStream {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("PoolStream").finish_non_exhaustive()
    }
}
