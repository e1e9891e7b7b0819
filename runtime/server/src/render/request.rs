//! One request, from its app's creation until all of it is freed.
//!
//! Requests on a thread share its graph and its queue of effects. Each has its own tasks and timers
//! and leaves the queue empty, so whatever runs in a request's turn, a panic included, is its own.

use super::{html::HtmlHost, payload};
use crate::use_ssr_context;
use motet_core::{
    Application, EffectScope, detached_scope,
    extend::server::{as_server, pending_places, scope_of, set_waker},
    host::{EventLoop, Host, Object},
};
use std::{
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    rc::Rc,
    task::{Context, Poll, Waker},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Delivery {
    Whole,
    Chunks,
}

pub(super) struct Render {
    build: Option<Box<dyn FnOnce() -> Application>>,
    delivery: Delivery,
    event_loop: EventLoop,
    host: Rc<HtmlHost>,
    /// The scope that `build` runs in, then the app's. Empty once the render is over.
    scopes: Vec<EffectScope>,
    sent: Option<Sent>,
}

/// Where the latest chunk ended.
struct Sent {
    marker: u32,
    /// What followed it then. It closes the page if the marker is removed with an element around it.
    rest: String,
}

impl Render {
    pub fn new(build: Box<dyn FnOnce() -> Application>, delivery: Delivery) -> Self {
        Self {
            build: Some(build),
            delivery,
            event_loop: EventLoop::new(Waker::noop().clone()),
            host: Rc::new(HtmlHost::new()),
            scopes: vec![detached_scope()],
            sent: None,
        }
    }

    pub fn is_over(&self) -> bool {
        self.scopes.is_empty()
    }

    pub fn poll_chunk(&mut self, context: &Context<'_>) -> Poll<Option<String>> {
        if self.is_over() {
            return Poll::Ready(None);
        }
        set_waker(&self.event_loop, context.waker());
        match catch_unwind(AssertUnwindSafe(|| as_server(|| self.turn()))) {
            Ok(Some(chunk)) => Poll::Ready(Some(chunk)),
            Ok(None) => Poll::Pending,
            Err(panic) => {
                self.free();
                resume_unwind(panic)
            }
        }
    }

    fn turn(&mut self) -> Option<String> {
        let Self { build, event_loop, host, scopes, .. } = self;
        event_loop.run(|| {
            if let Some(build) = build.take() {
                let app = scopes[0].run(build);
                scopes.push(scope_of(&app));
                let container = Object::adopt(&(host.clone() as Rc<dyn Host>), host.container);
                app.mount_in(&container.into());
            }
        });
        let app = self.scopes[1];
        let places = pending_places(app);
        let is_whole = places.is_empty();
        let chunk = match self.delivery {
            Delivery::Whole if !is_whole => None,
            // A part that has no place may change anything.
            _ => self.cut(places.into_iter().collect::<Option<_>>()?),
        };
        let mut chunk = chunk?;
        app.run(|| self.report(is_whole));
        if is_whole {
            app.run(|| payload::write(&mut chunk));
            self.free();
        }
        Some(chunk)
    }

    /// The HTML from the end of the latest chunk up to the first of `places`.
    fn cut(&mut self, mut places: Vec<u32>) -> Option<String> {
        let is_whole = places.is_empty();
        places.extend(self.sent.as_ref().map(|sent| sent.marker));
        let written = self.host.write(self.host.container, &places);
        let (mut html, mut markers) = (written.html, written.markers.into_iter());
        let start = match &mut self.sent {
            None => 0,
            Some(sent) => match markers.find(|(marker, _)| *marker == sent.marker) {
                Some((_, Some(offset))) => offset,
                _ => return is_whole.then(|| std::mem::take(&mut sent.rest)),
            },
        };
        if !is_whole {
            let (place, end) = markers.next()?;
            let rest = html.split_off(end.filter(|&end| end > start)?);
            self.sent = Some(Sent { marker: self.host.mark(place), rest });
        }
        html.drain(..start);
        Some(html)
    }

    fn report(&self, is_whole: bool) {
        let Some(context) = use_ssr_context() else { return };
        let mut collected = context.lock();
        collected.title.clone_from(&self.host.title.borrow());
        collected.styles.clone_from(&self.host.sheets.borrow());
        if is_whole {
            // The comments tell hydration which of the target's children are the app's.
            let marked = |(to, html)| (to, format!("<!--teleport-->{html}<!--/teleport-->"));
            collected.teleports = self.host.teleports().into_iter().map(marked).collect();
        }
    }

    /// A disposer's panic has been printed, and must not keep the rest from being freed.
    fn free(&mut self) {
        let succeeds = |step: &dyn Fn()| catch_unwind(AssertUnwindSafe(|| as_server(step))).is_ok();
        if self.is_over() {
            return;
        }
        self.build = None;
        while let Some(scope) = self.scopes.pop() {
            succeeds(&|| scope.stop());
        }
        // Each failure uses up the job that panicked, unless the thread's graph is gone already.
        (0..100).any(|_| succeeds(&|| self.event_loop.run(|| ())));
    }
}

impl Drop for Render {
    fn drop(&mut self) {
        self.free();
    }
}
