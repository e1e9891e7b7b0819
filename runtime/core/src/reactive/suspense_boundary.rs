//! Keeps back the hooks and post effects of a scope whose nodes are not in the page yet.

use super::{
    effect::Effect,
    graph::{self, Kind, Phase, flag},
    refs::Ref,
    scheduler::queue_post,
    scope::{EffectScope, on_scope_dispose},
    thread_state::SUSPENSE_GATE,
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

type Job = Box<dyn FnOnce()>;

/// How post jobs reach the boundaries.
#[derive(Clone, Copy)]
pub(super) struct Gate {
    queue: fn(EffectScope, Job),
    catch_effects: fn(EffectScope),
}

/// As [`queue_post`], but not before what `scope` renders is in the page.
pub(crate) fn queue_when_shown(scope: EffectScope, job: Job) {
    match SUSPENSE_GATE.get() {
        Some(gate) => (gate.queue)(scope, job),
        None => queue_post(job),
    }
}

/// Has the post effects that `scope` has made so far wait as [`queue_when_shown`] does.
pub(crate) fn hold_post_effects(scope: EffectScope) {
    if let Some(gate) = SUSPENSE_GATE.get() {
        (gate.catch_effects)(scope);
    }
}

/// Keeps the post jobs of a scope whose nodes are not in the page yet, and counts what it awaits.
pub(crate) struct SuspenseBoundary {
    scope: EffectScope,
    awaited: Cell<usize>,
    /// Triggered when nothing is awaited any more.
    ready: Ref<()>,
    is_released: Cell<bool>,
    jobs: RefCell<Vec<Job>>,
}

impl SuspenseBoundary {
    pub fn new(scope: EffectScope, ready: Ref<()>) -> Rc<Self> {
        SUSPENSE_GATE.set(Some(Gate { queue: Self::queue, catch_effects: Self::catch_effects }));
        let (awaited, is_released, jobs) = Default::default();
        let boundary = Rc::new(Self { scope, awaited, ready, is_released, jobs });
        scope.attach(boundary.clone());
        boundary
    }

    /// The nearest boundary over `scope` that is still in force.
    pub fn over(scope: EffectScope) -> Option<Rc<Self>> {
        scope.lineage().filter_map(EffectScope::attached::<Self>).find(|it| !it.is_released.get())
    }

    fn queue(scope: EffectScope, job: Job) {
        match Self::over(scope) {
            Some(boundary) => boundary.jobs.borrow_mut().push(job),
            None => queue_post(job),
        }
    }

    fn catch_effects(scope: EffectScope) {
        let Some(boundary) = Self::over(scope) else { return };
        scope.walk(&mut |id, kind, flags| {
            if kind == Kind::Effect(Phase::Post) && flags & flag::PAUSED == 0 {
                let effect = Effect(id);
                effect.set_paused(true);
                boundary.jobs.borrow_mut().push(Box::new(move || {
                    effect.set_paused(false);
                    effect.run_if_stale();
                }));
            }
        });
    }

    /// Has the boundary over the current scope wait until the result is called or that scope stops.
    pub fn wait() -> impl Fn() {
        let boundary = Rc::new(Cell::new(Self::over(EffectScope::current()).inspect(|boundary| {
            boundary.awaited.set(boundary.awaited.get() + 1);
        })));
        let end = move || {
            if let Some(boundary) = boundary.take()
                && boundary.awaited.replace(boundary.awaited.get() - 1) == 1
            {
                boundary.ready.trigger();
            }
        };
        on_scope_dispose(end.clone());
        end
    }

    pub fn is_waiting(&self) -> bool {
        self.awaited.get() > 0
    }

    /// Passes its jobs on: to the queue, or to a boundary further out.
    pub fn release(&self) {
        self.is_released.set(true);
        self.jobs.take().into_iter().for_each(|job| Self::queue(self.scope, job));
    }
}

impl Effect {
    /// Runs it now if it was woken, so that it keeps its place among the hooks that were held.
    fn run_if_stale(self) {
        if graph::with(|graph| graph.active(self.0).is_some_and(|it| it.flags & flag::DIRTY != 0)) {
            self.run();
        }
    }
}
