//! Scopes: what is made in one stops with it.

use super::{
    graph::{self, Change, Context, Erased, Id, Kind, NO_NODE, Stage, flag},
    ownership::stop,
};
use std::{any::Any, marker::PhantomData, rc::Rc};

/// Owns the refs, watchers, tasks and nested scopes that are made while it [runs](Self::run).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EffectScope {
    pub(super) id: Id,
    thread: PhantomData<*const ()>,
}

/// Makes a scope that stops with the current one, or earlier by hand.
///
/// ```
/// # use motet::prelude::*;
/// let scope = effect_scope();
/// let count = scope.run(|| ref_(1));
/// scope.stop();
/// motet::testing::flush();
/// assert_eq!(count.try_get(), None);
/// ```
#[inline(never)]
#[must_use]
pub fn effect_scope() -> EffectScope {
    EffectScope::of(graph::create(Kind::Scope, None, None))
}

/// The scope of a row or a branch. Nothing is attached to one, so it can [`lodge`] a value.
#[inline(never)]
pub(crate) fn template_scope() -> EffectScope {
    let scope = effect_scope();
    graph::with(|graph| graph.nodes[scope.id.key].flags |= flag::VACANT | flag::TEMPLATE);
    scope
}

/// Keeps `value` for as long as the current scope: in that scope's own node, if it is vacant.
pub(super) fn lodge(value: Erased) -> Id {
    let lodged = graph::with(|graph| {
        let owner = graph.context.owner;
        match graph.get(owner) {
            Some(scope) if scope.flags & flag::VACANT != 0 => {
                scope.flags &= !flag::VACANT;
                scope.value = Some(value);
                Ok(owner)
            }
            _ => Err(value),
        }
    });
    lodged.unwrap_or_else(|value| graph::create(Kind::Stored, Some(value), None))
}

/// The scopes around the call that made a detached one, innermost first.
struct MadeIn(Vec<EffectScope>);

/// Makes a scope that lives until it is [stopped](EffectScope::stop) by hand.
#[must_use]
pub fn detached_scope() -> EffectScope {
    let (maker, scope) = (EffectScope::current(), EffectScope::NONE.run(effect_scope));
    // Its watchers take their turn among those of the component that made it, as in Vue.
    graph::with(|graph| {
        let order = graph.get(maker.id).map_or(0, |node| node.order);
        graph.nodes[scope.id.key].order = order;
    });
    scope.attach(Rc::new(MadeIn(maker.lineage().collect())));
    scope
}

/// The scope that owns what is made now, if there is one.
#[must_use]
pub fn current_scope() -> Option<EffectScope> {
    Some(EffectScope::current()).filter(|&scope| scope != EffectScope::NONE)
}

/// Calls `dispose` when the current scope stops. Outside any scope it is never called.
pub fn on_scope_dispose(dispose: impl FnOnce() + 'static) {
    on_stop(Stage::Dispose, dispose);
}

pub(crate) fn on_stop(stage: Stage, cleanup: impl FnOnce() + 'static) {
    let mut cleanup = Some(cleanup);
    add_cleanup(
        stage,
        graph::code(move |_| {
            if let Some(cleanup) = cleanup.take() {
                cleanup();
            }
            Change::None
        }),
    );
}

fn add_cleanup(stage: Stage, mut cleanup: graph::BoxedCode) {
    match current_scope() {
        Some(scope) if scope.is_active() => {
            _ = graph::create(Kind::Cleanup(stage), None, Some(cleanup))
        }
        // Nothing else would undo what the caller has just set up.
        Some(_) => _ = untracked(|| cleanup.run(&mut None)),
        // What it holds lives on, as everything made outside a scope does.
        None => _ = graph::create(Kind::Stored, None, Some(cleanup)),
    }
}

/// Calls `read` without making what it reads a dependency.
pub fn untracked<R>(read: impl FnOnce() -> R) -> R {
    let _outer = EffectScope::current().enter();
    read()
}

/// Restores the context that was current before.
pub(crate) struct Entered(Context);

#[inline]
fn enter(change: impl FnOnce(&mut Context)) -> Entered {
    graph::with(|graph| {
        let outer = graph.context;
        change(&mut graph.context);
        Entered(outer)
    })
}

impl Drop for Entered {
    #[inline(never)]
    fn drop(&mut self) {
        graph::try_with(|graph| graph.context = self.0);
    }
}

impl EffectScope {
    /// The owner of what lives as long as the thread.
    pub(crate) const NONE: Self = Self::of(Id::NONE);

    pub(super) const fn of(id: Id) -> Self {
        Self { id, thread: PhantomData }
    }

    #[inline(never)]
    pub(crate) fn current() -> Self {
        Self::of(graph::with(|graph| graph.context.owner))
    }

    /// The scope that owns a node.
    #[inline(never)]
    pub(super) fn owner_of(node: Id) -> Self {
        Self::of(Id::of(graph::with(|graph| graph.get(node).map_or(NO_NODE, |node| node.owner))))
    }

    /// The node if it is a scope, or else its owner.
    #[inline(never)]
    pub(super) fn nearest(node: Id) -> Self {
        let is_scope =
            graph::with(|graph| graph.get(node).is_some_and(|it| it.kind == Kind::Scope));
        if is_scope { Self::of(node) } else { Self::owner_of(node) }
    }

    /// Calls `body` with this as the current scope. In a stopped scope, what `body` makes is
    /// stopped from the start.
    pub fn run<R>(self, body: impl FnOnce() -> R) -> R {
        let _outer = enter(|context| context.owner = self.id);
        body()
    }

    /// Makes this the current scope, with nothing tracking, until the result is dropped.
    #[must_use]
    #[inline(never)]
    pub(crate) fn enter(self) -> Entered {
        enter(|context| {
            context.owner = self.id;
            context.observer = NO_NODE;
        })
    }

    /// Whether it has not been stopped.
    #[inline(never)]
    pub fn is_active(self) -> bool {
        graph::with(|graph| graph.active(self.id).is_some())
    }

    /// Stops its watchers and tasks, calls its disposers, then stops its nested scopes. Its refs
    /// stay readable until the end of the flush.
    #[inline(never)]
    pub fn stop(self) {
        stop(self.id);
    }

    /// Makes the scope of a component or an app. Its watchers run after all that exists so far,
    /// and before all that is rendered from now on.
    pub(crate) fn for_instance(is_app: bool) -> Self {
        let scope = effect_scope();
        graph::with(|graph| {
            let order = graph.tick();
            let node = &mut graph.nodes[scope.id.key];
            node.order = order;
            node.flags |= flag::TEMPLATE | if is_app { flag::APP } else { 0 };
        });
        scope
    }

    #[inline(never)]
    pub(super) fn has(self, flag: u32) -> bool {
        graph::with(|graph| graph.get(self.id).is_some_and(|node| node.flags & flag != 0))
    }

    /// Whether the flush that stopped it is over, and it is only kept for those that hold it.
    pub(crate) fn is_retained(self) -> bool {
        self.has(flag::RETAINED)
    }

    /// Keeps what it owns for the handlers above it, which may take its handles from a template ref.
    pub(crate) fn expose(self) {
        graph::with(|graph| graph.escape(self.id));
    }

    /// The scope of the app that it is in.
    pub(super) fn app(self) -> Self {
        self.lineage().find(|scope| scope.has(flag::APP)).unwrap_or(Self::NONE)
    }

    /// As [`find`](Self::find), and on from a detached scope to the live ones that it was made in.
    pub(crate) fn find_beyond_detached<T: Any>(self) -> Option<Rc<T>> {
        let beyond = || {
            let made_in = self.find::<MadeIn>()?;
            made_in.0.iter().find(|scope| scope.is_active())?.find_beyond_detached()
        };
        self.find().or_else(beyond)
    }

    /// Attaches a value, for the scopes below to [find](Self::find).
    pub(crate) fn attach(self, value: Erased) {
        let _replaced = graph::with(|graph| graph.get(self.id)?.value.replace(value));
    }

    pub(crate) fn attached<T: Any>(self) -> Option<Rc<T>> {
        graph::value(self.id, 0)?.downcast().ok()
    }

    #[inline(never)]
    pub(crate) fn parent(self) -> Option<Self> {
        graph::with(|graph| {
            let owner = graph.get(self.id)?.owner;
            (owner != NO_NODE).then(|| Self::of(Id::of(owner)))
        })
    }

    /// The nearest `T` that is attached to this scope or one above it.
    pub(crate) fn find<T: Any>(self) -> Option<Rc<T>> {
        std::iter::successors(Some(self), |scope| scope.parent()).find_map(Self::attached)
    }
}
