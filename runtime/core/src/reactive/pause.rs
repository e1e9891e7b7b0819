//! Keeps a scope's work back: its renders while it is paused, its post jobs while it is held.

use super::{
    effect::Effect,
    graph::{self, Id, Kind, Phase, flag},
    refs::Ref,
    scheduler::queue_post,
    scope::{EffectScope, on_scope_dispose},
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

impl EffectScope {
    /// Calls `visit` with the nodes below it, owners first, but with nothing in a paused scope.
    fn walk(self, visit: &mut dyn FnMut(Id, Kind, u32)) {
        self.walk_except(&|_| false, visit);
    }

    fn walk_except(self, skips: &dyn Fn(Self) -> bool, visit: &mut dyn FnMut(Id, Kind, u32)) {
        let children: Vec<_> = graph::with(|graph| {
            let is_active = graph.active(self.id).is_some();
            let children = is_active.then(|| graph.children(self.id.key)).into_iter().flatten();
            let describe = |at| (Id::of(at), graph.nodes[at].kind, graph.nodes[at].flags);
            children.map(describe).collect()
        });
        for (id, kind, flags) in children {
            if kind != Kind::Scope {
                visit(id, kind, flags);
            } else if flags & flag::PAUSED == 0 && !skips(Self::of(id)) {
                visit(id, kind, flags);
                Self::of(id).walk_except(skips, visit);
            }
        }
    }

    /// Itself, then the scopes above it.
    pub(crate) fn lineage(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |scope| scope.parent())
    }

    /// Itself and the scopes below it that are not paused, owners first.
    pub(crate) fn with_descendants(self) -> Vec<Self> {
        let mut scopes = vec![self];
        self.walk(&mut |id, kind, _| scopes.extend((kind == Kind::Scope).then(|| Self::of(id))));
        scopes
    }

    /// Pauses or resumes the render effects below it. A scope that is paused itself stays so.
    pub(crate) fn pause_renders(self, paused: bool) {
        graph::with(|graph| {
            if let Some(node) = graph.active(self.id) {
                node.flags = node.flags & !flag::PAUSED | if paused { flag::PAUSED } else { 0 };
            }
        });
        self.walk(&mut |id, kind, _| {
            if kind == Kind::Effect(Phase::Render) {
                Effect(id).set_paused(paused);
            }
        });
    }

    /// Holds back the render effects below it, but for those in the scopes that it `spares`.
    pub(crate) fn freeze_renders(self, spares: &dyn Fn(Self) -> bool) -> FrozenRenders {
        let mut frozen = Vec::new();
        self.walk_except(spares, &mut |id, kind, flags| {
            if kind == Kind::Effect(Phase::Render) && flags & flag::FROZEN == 0 {
                Effect(id).hold_back(flag::FROZEN, true);
                frozen.push(Effect(id));
            }
        });
        FrozenRenders(frozen)
    }

    /// Whether its renders are paused, by itself or by a scope above it.
    pub(crate) fn is_paused(self) -> bool {
        self.lineage().any(|scope| {
            graph::with(|graph| graph.get(scope.id).is_some_and(|it| it.flags & flag::PAUSED != 0))
        })
    }
}

/// What [`EffectScope::freeze_renders`] has held back.
#[derive(Default)]
pub(crate) struct FrozenRenders(Vec<Effect>);

impl FrozenRenders {
    pub fn thaw(self) {
        self.0.into_iter().for_each(|effect| effect.hold_back(flag::FROZEN, false));
    }
}

type Job = Box<dyn FnOnce()>;

/// The first hold sets it, so that other apps have none of this in their wasm.
#[derive(Clone, Copy)]
struct Gate {
    queue: fn(EffectScope, Job),
    catch_effects: fn(EffectScope),
}

thread_local! {
    static GATE: Cell<Option<Gate>> = const { Cell::new(None) };
}

/// As [`queue_post`], but not before what `scope` renders is in the page.
pub(crate) fn queue_when_shown(scope: EffectScope, job: Job) {
    match GATE.get() {
        Some(gate) => (gate.queue)(scope, job),
        None => queue_post(job),
    }
}

/// Has the post effects that `scope` has made so far wait as [`queue_when_shown`] does.
pub(crate) fn hold_post_effects(scope: EffectScope) {
    if let Some(gate) = GATE.get() {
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
        GATE.set(Some(Gate { queue: Self::queue, catch_effects: Self::catch_effects }));
        let (awaited, is_released, jobs) = Default::default();
        let hold = Rc::new(Self { scope, awaited, ready, is_released, jobs });
        scope.attach(hold.clone());
        hold
    }

    /// The nearest hold over `scope` that is still in force.
    pub fn over(scope: EffectScope) -> Option<Rc<Self>> {
        scope.lineage().filter_map(EffectScope::attached::<Self>).find(|it| !it.is_released.get())
    }

    fn queue(scope: EffectScope, job: Job) {
        match Self::over(scope) {
            Some(hold) => hold.jobs.borrow_mut().push(job),
            None => queue_post(job),
        }
    }

    fn catch_effects(scope: EffectScope) {
        let Some(hold) = Self::over(scope) else { return };
        scope.walk(&mut |id, kind, flags| {
            if kind == Kind::Effect(Phase::Post) && flags & flag::PAUSED == 0 {
                let effect = Effect(id);
                effect.set_paused(true);
                hold.jobs.borrow_mut().push(Box::new(move || {
                    effect.set_paused(false);
                    effect.run_if_stale();
                }));
            }
        });
    }

    /// Has the hold over the current scope wait until the result is called or that scope stops.
    pub fn wait() -> impl Fn() {
        let hold = Rc::new(Cell::new(Self::over(EffectScope::current()).inspect(|hold| {
            hold.awaited.set(hold.awaited.get() + 1);
        })));
        let end = move || {
            if let Some(hold) = hold.take()
                && hold.awaited.replace(hold.awaited.get() - 1) == 1
            {
                hold.ready.trigger();
            }
        };
        on_scope_dispose(end.clone());
        end
    }

    pub fn is_waiting(&self) -> bool {
        self.awaited.get() > 0
    }

    /// Passes its jobs on: to the queue, or to a hold further out.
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
