//! Event handlers. One that has begun goes on after its component has gone, until it waits for
//! something that only a live component could want.

use super::{
    error::{self, Error},
    event_loop,
    graph::Caller,
    pending_work::is_server,
    retain::Claim,
    scope::{EffectScope, effect_scope, on_scope_dispose},
    task::{self, BoxedFuture, Running, Task},
};
use std::{cell::Cell, future::poll_fn, rc::Rc, task::Poll};

/// Runs a handler as the code of `owner`, the component that wrote it. `site` is the scope of the
/// element or the component that it listens to, from which a failure is reported.
#[inline]
pub(crate) fn run_handler(
    owner: EffectScope,
    site: EffectScope,
    handler: impl FnOnce() -> Result<(), Error>,
) {
    let (_owner, _running) = (owner.enter(), Running::handler(site, owner));
    if let Err(error) = handler() {
        error::report(error, site);
    }
}

/// Runs the future that the running handler has returned.
pub(crate) fn continue_handler(mut future: BoxedFuture) {
    let Some((site, owner)) = Running::current_handler().filter(|_| !is_server()) else {
        task::spawn_boxed(future);
        return;
    };
    let (claim, idle) = (Claim::new(site, owner, true), Rc::new(Idle::default()));
    let (watched, started) = (idle.clone(), idle.clone());
    let watch = owner.run(effect_scope);
    watch.run(|| on_scope_dispose(move || watched.cut_off()));
    let handler = poll_fn(move |context| {
        let (_owner, running) = (owner.enter(), Running::handler(site, owner));
        idle.line.set(None);
        let Poll::Ready(result) = claim.covering(|| future.as_mut().poll(context)) else {
            idle.line.set(running.idle_line());
            if !watch.is_active() {
                idle.cut_off();
            }
            return Poll::Pending;
        };
        watch.stop();
        if let Err(error) = result {
            error::report(error, if owner.is_retained() { owner.app() } else { site });
        }
        Poll::Ready(Ok(()))
    });
    let task = Task::unowned(Box::pin(handler), owner);
    started.task.set(Some(task));
    task.start();
}

/// Where a handler waits for a read or a timer, if it does.
#[derive(Default)]
struct Idle {
    line: Cell<Option<Caller>>,
    task: Cell<Option<Task>>,
}

impl Idle {
    fn cut_off(&self) {
        let (Some(line), Some(task)) = (self.line.take(), self.task.get()) else { return };
        task.end_with_scope();
        if cfg!(debug_assertions) {
            event_loop::log_debug(&format!(
                "motet: a handler was ended at {line}, as its component has gone"
            ));
        }
    }
}
