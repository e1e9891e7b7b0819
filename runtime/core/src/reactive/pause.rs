//! Walks the scopes below one, and pauses or freezes their effects.

use super::{
    effect::Effect,
    graph::{self, Id, Kind, Phase, flag},
    scheduler::batch,
    scope::EffectScope,
};

impl EffectScope {
    /// Holds back the watchers and bindings that it and its nested scopes have now, until
    /// [`resume`](Self::resume). Computeds and tasks go on.
    pub fn pause(self) {
        self.suspend(true);
    }

    /// Ends a pause. What changed meanwhile arrives as one call of each watcher.
    pub fn resume(self) {
        batch(|| self.suspend(false));
    }

    fn suspend(self, is_on: bool) {
        let children: Option<Vec<_>> = graph::with(|graph| {
            let flags = &mut graph.active(self.id)?.flags;
            (is_on || *flags & flag::SUSPENDED != 0).then_some(())?;
            *flags = *flags & !flag::SUSPENDED | if is_on { flag::SUSPENDED } else { 0 };
            Some(graph.children(self.id.key).map(|at| (Id::of(at), graph.nodes[at].kind)).collect())
        });
        for (id, kind) in children.into_iter().flatten() {
            match kind {
                Kind::Scope => Self::of(id).suspend(is_on),
                // `<KeepAlive>` pauses these for reasons of its own.
                Kind::Effect(Phase::Render) => Effect(id).hold_back(flag::SUSPENDED, is_on),
                Kind::Effect(_) => Effect(id).set_paused(is_on),
                _ => {}
            }
        }
    }

    /// Calls `visit` with the nodes below it, owners first, but with nothing in a paused scope.
    pub(super) fn walk(self, visit: &mut dyn FnMut(Id, Kind, u32)) {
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
