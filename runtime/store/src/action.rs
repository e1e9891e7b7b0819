//! Runs a store's actions.

use super::{ActionEvent, ActionStage, StoreHandle};
use motet_core::{Error, extend::StartedFuture, prelude::*, report_error};
use std::{
    cell::Cell,
    fmt,
    future::poll_fn,
    pin::{Pin, pin},
    rc::Rc,
    task::{Context, Poll, Waker},
};

/// An async action that has started. It belongs to its store, so it goes on when its caller has
/// gone. Await it for the result; if nobody does, an `Err` goes to the app's error handler.
pub struct AsyncAction<T>(Rc<Shared<T>>);

struct Shared<T> {
    result: Cell<Option<T>>,
    waiting: Cell<Option<Waker>>,
    failure: fn(T) -> Option<Error>,
    scope: Option<EffectScope>,
}

impl<T> Drop for Shared<T> {
    fn drop(&mut self) {
        if let (Some(error), Some(scope)) = (self.result.take().and_then(self.failure), self.scope)
        {
            scope.run(|| report_error(error));
        }
    }
}

impl<T> StartedFuture for AsyncAction<T> {}

impl<T> Future for AsyncAction<T> {
    type Output = T;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<T> {
        self.0.waiting.set(Some(context.waker().clone()));
        self.0.result.take().map_or(Poll::Pending, Poll::Ready)
    }
}

impl<T> fmt::Debug for AsyncAction<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("AsyncAction").finish_non_exhaustive()
    }
}

/// A stretch of an action with no await in it.
struct Stretch(Option<StoreHandle>, &'static str);

impl Stretch {
    fn begin(store: StoreHandle, action: &'static str) -> Self {
        let outermost = store.inner.get().filter(|inner| !inner.is_acting.get());
        if let Some(inner) = &outermost {
            inner.tell(None);
            inner.is_acting.set(true);
        }
        Self(outermost.map(|_| store), action)
    }
}

impl Drop for Stretch {
    fn drop(&mut self) {
        if let Some(inner) = self.0.and_then(|store| store.inner.get()) {
            inner.is_acting.set(false);
            if !std::thread::panicking() {
                inner.tell(Some(self.1));
            }
        }
    }
}

impl StoreHandle {
    fn scope(self) -> Option<EffectScope> {
        self.inner.get().map(|inner| inner.scope)
    }

    fn announce(self, action: &'static str, stage: ActionStage) {
        let event = ActionEvent { store: self.name(), action, stage };
        if let Some(inner) = self.inner.get() {
            inner.on_action.each(|handler, _| handler(&event));
        }
    }

    /// What `body` reads is tracked, so that an action can be a getter that takes arguments.
    pub(super) fn act<R>(self, action: &'static str, body: impl FnOnce() -> R) -> R {
        self.announce(action, ActionStage::Started);
        let stretch = Stretch::begin(self, action);
        let result = match self.scope() {
            Some(scope) => scope.run(body),
            None => body(),
        };
        drop(stretch);
        self.announce(action, ActionStage::Finished);
        result
    }

    pub(super) fn act_async<T: 'static>(
        self,
        action: &'static str,
        failure: fn(T) -> Option<Error>,
        body: impl Future<Output = T> + 'static,
    ) -> AsyncAction<T> {
        let (result, waiting) = Default::default();
        let shared = Rc::new(Shared { result, waiting, failure, scope: self.scope() });
        let handle = AsyncAction(shared.clone());
        let task = async move {
            self.announce(action, ActionStage::Started);
            let mut body = pin!(body);
            let result = poll_fn(|context| {
                let _stretch = Stretch::begin(self, action);
                body.as_mut().poll(context)
            });
            shared.result.set(Some(result.await));
            self.announce(action, ActionStage::Finished);
            shared.waiting.take().into_iter().for_each(Waker::wake);
        };
        if let Some(scope) = self.scope() {
            scope.run(|| spawn(task));
        }
        handle
    }
}
