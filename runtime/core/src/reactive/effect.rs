//! Effects: code that the scheduler runs again when what it read changes.

use super::{
    graph::{self, Change, Id, Kind, NO_LINK, NO_NODE, Phase, flag},
    ownership, propagate,
    scope::{self, EffectScope},
    thread_state::RENDER_OBSERVER,
};
use std::{cell::Cell, rc::Rc};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Effect(pub(super) Id);

/// An effect's value: what to call before its next run and when it stops.
type Cleanups = Cell<Vec<Box<dyn FnOnce()>>>;

pub(super) fn boxed(mut run: impl FnMut() + 'static) -> graph::BoxedCode {
    graph::code(move |_| {
        run();
        Change::None
    })
}

/// Runs `render` now, and in the render phase after each change to what it read.
#[inline]
pub(crate) fn render_effect(render: impl FnMut() + 'static) -> Effect {
    start_rendering(boxed(render))
}

/// As [`render_effect`], for code that is boxed already.
#[inline(never)]
pub(crate) fn start_rendering(run: graph::BoxedCode) -> Effect {
    let effect = Effect(graph::create(Kind::Effect(Phase::Render), None, Some(run)));
    // Creation order puts a branch or a list ahead of the bindings that it guards.
    graph::with(|graph| graph.nodes[effect.0.key].order = graph.tick());
    let observer = RENDER_OBSERVER.get();
    graph::lend(|cell| propagate::run(cell, effect.0.key));
    if let Some(observer) = observer {
        (observer.after)(effect);
    }
    // What read nothing can never run again.
    let _constant = graph::with(|graph| {
        if graph.active(effect.0)?.deps.first != NO_LINK {
            return None;
        }
        graph.disown(effect.0.key);
        graph.free(effect.0.key)
    });
    effect
}

/// Ends the running effect's reading. What it does from here on is not tracked, and a write to
/// what it read queues it again.
#[inline(never)]
pub(crate) fn end_tracking() {
    graph::with(|graph| {
        let observer = std::mem::replace(&mut graph.context.observer, NO_NODE);
        if observer != NO_NODE {
            graph.end_tracking(observer);
        }
    });
}

impl Effect {
    /// Makes an effect that has not run yet.
    #[cfg_attr(debug_assertions, track_caller)]
    pub fn new(phase: Phase, run: impl FnMut() + 'static) -> Self {
        Self(graph::create(Kind::Effect(phase), None, Some(boxed(run))))
    }

    /// Runs `run` now, and after each change ahead of the bindings of the current component.
    pub fn before_renders(run: impl FnMut() + 'static) {
        Self::new(Phase::Pre, run).run();
    }

    /// The effect that is tracking now.
    pub fn current() -> Self {
        Self(graph::with(|graph| Id::of(graph.context.observer)))
    }

    pub fn is_active(self) -> bool {
        graph::with(|graph| graph.active(self.0).is_some())
    }

    pub fn scope(self) -> EffectScope {
        EffectScope::owner_of(self.0)
    }

    /// Runs it now, changed or not.
    #[inline(never)]
    pub fn run(self) {
        if self.is_active() {
            graph::lend(|cell| propagate::run(cell, self.0.key));
        }
    }

    /// Queues it as a change would.
    pub fn schedule(self) {
        graph::with(|graph| {
            let Some(node) = graph.active(self.0) else { return };
            let queued = node.flags & flag::NOTIFIED != 0;
            node.flags |= flag::DIRTY | flag::NOTIFIED;
            if !queued {
                graph.enqueue(self.0.key);
            }
        });
    }

    /// Whether, since its last run, something that it reads was triggered by hand or replaced.
    /// Ask while it is tracking.
    pub fn is_forced(self) -> bool {
        graph::with(|graph| graph.get(self.0).is_some_and(|node| node.flags & flag::FORCED != 0))
    }

    pub(super) fn set_flag(self, flag: u32) {
        graph::with(|graph| graph.get(self.0).map(|node| node.flags |= flag));
    }

    pub fn set_phase(self, phase: Phase) {
        graph::with(|graph| {
            if let Some(node) = graph.active(self.0) {
                node.kind = Kind::Effect(phase);
            }
        });
    }

    /// A paused effect notes changes, and runs for them when it is resumed.
    pub fn set_paused(self, paused: bool) {
        self.hold_back(flag::PAUSED, paused);
    }

    /// Sets or clears one of the flags that keep it from running.
    pub(super) fn hold_back(self, reason: u32, is_on: bool) {
        graph::with(|graph| {
            let Some(node) = graph.active(self.0) else { return };
            let flags = node.flags;
            node.flags = if is_on { flags | reason } else { flags & !reason };
            if !is_on && flags & reason != 0 && flags & flag::STALE != 0 {
                graph.enqueue(self.0.key);
            }
        });
        super::scheduler::run_sync_effects();
    }

    pub fn stop(self) {
        ownership::stop(self.0);
    }

    /// Keeps `cleanup` for [`Self::clean_up`] or for the stop; after the stop, calls it at once.
    pub fn add_cleanup(self, cleanup: Box<dyn FnOnce()>) {
        let list = graph::with(|graph| {
            Some(
                graph
                    .active(self.0)?
                    .value
                    .get_or_insert_with(|| Rc::new(Cleanups::default()))
                    .clone(),
            )
        });
        match list.as_ref().and_then(|list| list.downcast_ref::<Cleanups>()) {
            Some(list) => {
                let mut cleanups = list.take();
                cleanups.push(cleanup);
                list.set(cleanups);
            }
            None => scope::untracked(cleanup),
        }
    }

    /// Calls the cleanups that were added since the last call.
    pub fn clean_up(self) {
        let list = graph::with(|graph| graph.get(self.0)?.value.take());
        if let Some(list) = list.as_ref().and_then(|list| list.downcast_ref::<Cleanups>()) {
            scope::untracked(|| list.take().into_iter().for_each(|cleanup| cleanup()));
        }
    }
}

/// One run of an effect that has read something.
#[derive(Clone, Copy)]
pub(crate) struct EffectRun {
    effect: Effect,
    stamp: u32,
}

impl EffectRun {
    /// The run that is tracking now.
    pub fn current() -> Option<Self> {
        graph::with(|graph| {
            let graph::Context { observer, stamp, .. } = graph.context;
            (observer != NO_NODE).then(|| Self { effect: Effect(Id::of(observer)), stamp })
        })
    }

    /// Whether its effect is active and has not run since. Each run stamps the links that it reads.
    #[inline(never)]
    pub fn is_latest(self) -> bool {
        graph::with(|graph| {
            let first = graph.active(self.effect.0).map_or(NO_LINK, |node| node.deps.first);
            graph.links.get(first).is_some_and(|link| link.stamp == self.stamp)
        })
    }

    /// Has its effect run again, unless it has already.
    pub fn repeat(self) {
        if self.is_latest() {
            self.effect.schedule();
        }
    }
}
