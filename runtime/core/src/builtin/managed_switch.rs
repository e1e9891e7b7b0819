//! A switch whose branches may be kept, animated or waited for.

use super::{
    switch_hooks::{Branch, BranchCache, SwitchAnimation},
    transition_options::TransitionMode,
};
use crate::{
    reactive::{
        EffectScope, FrozenRenders, Ref, SuspenseBoundary, Timer, effect_scope, end_tracking, ref_,
        render_effect,
    },
    view::{Block, Cases, Cx, Key, Region, RowHooks, SwitchHooks},
};
use std::{any::Any, cell::Cell, rc::Rc, time::Duration};

#[derive(Clone, Copy)]
pub(super) enum SuspenseEvent {
    Pending,
    Fallback,
    Resolve,
}

/// The part of `<Suspense>`.
pub(super) struct Suspender {
    pub timeout: Box<dyn Fn() -> Option<Duration>>,
    pub fallback: Box<dyn Fn(&Cx) -> Block>,
    pub emit: Box<dyn Fn(SuspenseEvent)>,
    /// One of its switches has begun to wait, and none has resolved since.
    pub is_pending: Cell<bool>,
    /// Steps a switch that may have to wait.
    pub update: fn(&mut ManagedSwitch, &Self, Option<Key>),
}

/// What the enclosing built-ins want of a piece of template.
#[derive(Clone, Default)]
pub(super) struct BuiltInHooks {
    pub cache: Option<Rc<dyn BranchCache>>,
    pub animation: Option<Rc<dyn SwitchAnimation>>,
    pub suspender: Option<Rc<Suspender>>,
    /// Below a switch, the cache and the suspender reach no further than the next component.
    pub is_taken: bool,
}

impl BuiltInHooks {
    /// The hooks that `cx` is under.
    pub fn of(cx: &Cx) -> Self {
        let hooks = cx.hooks.as_deref().map(|hooks| hooks as &dyn Any);
        hooks.and_then(<dyn Any>::downcast_ref).cloned().unwrap_or_default()
    }

    /// `cx`, under these hooks.
    pub fn over(self, cx: &Cx) -> Cx {
        Cx { hooks: Some(Rc::new(self)), ..cx.clone() }
    }

    pub fn animation_only(&self) -> Self {
        Self { animation: self.animation.clone(), ..Self::default() }
    }
}

impl SwitchHooks for BuiltInHooks {
    fn switch(&self, cx: &Cx, cases: Box<dyn Cases>) -> Block {
        self.cache.iter().for_each(|cache| cache.claim());
        switch(&Self { is_taken: true, ..self.clone() }.over(cx), cases, false)
    }

    fn component(self: Rc<Self>, name: &'static str) -> Option<Rc<dyn SwitchHooks>> {
        if !self.is_taken {
            return Some(self);
        }
        self.cache.iter().for_each(|cache| cache.admit(name));
        self.animation.is_some().then(|| Rc::new(self.animation_only()) as _)
    }

    fn rows(&self) -> Option<Rc<dyn RowHooks>> {
        self.animation.clone().filter(|it| it.animates_rows()).map(|it| it as _)
    }
}

/// A branch that is rendered, but not in the page.
pub(super) struct Waiting {
    pub branch: Branch,
    pub boundary: Option<Rc<SuspenseBoundary>>,
    pub wait: Wait,
}

/// The time from a switch's first change until it resolves, however often it changes meanwhile.
pub(super) struct Wait {
    pub old_bindings: FrozenRenders,
    pub is_fallback_due: Rc<Cell<bool>>,
    pub _timeout: Option<Timer>,
}

pub(super) struct ManagedSwitch {
    pub cx: Cx,
    pub hooks: BuiltInHooks,
    /// Holds the elements that are leaving, and then the branch that is shown.
    region: Rc<Region>,
    pub cases: Box<dyn Cases>,
    pub shown: Option<Branch>,
    /// What is shown is a fallback, which no key stands for.
    pub shows_fallback: bool,
    pub waiting: Option<Waiting>,
    /// It is a `<Suspense>`'s own, so it waits even for its first branch.
    pub is_boundary: bool,
    /// Has it look again, when something that it waits for has happened.
    pub wake: Ref<()>,
    pub is_first: bool,
}

/// A switch under the hooks of `cx`.
pub(super) fn switch(cx: &Cx, cases: Box<dyn Cases>, is_boundary: bool) -> Block {
    let region = Region::new(cx);
    let mut switch = ManagedSwitch {
        cx: cx.clone(),
        hooks: BuiltInHooks::of(cx),
        region: region.clone(),
        cases,
        shown: None,
        shows_fallback: false,
        waiting: None,
        is_boundary,
        wake: ref_(()),
        is_first: true,
    };
    render_effect(move || {
        let key = switch.cases.choose();
        switch.wake.get();
        end_tracking();
        match switch.hooks.suspender.clone() {
            Some(suspender) => (suspender.update)(&mut switch, &suspender, key),
            None => switch.update(key),
        }
        switch.is_first = false;
    });
    Block::Region(region)
}

impl ManagedSwitch {
    pub fn shows(&self, key: Option<&Key>) -> bool {
        !self.shows_fallback && self.shown.as_ref().map(|branch| &branch.key) == key
    }

    pub fn update(&mut self, key: Option<Key>) {
        if !self.shows(key.as_ref())
            && self.make_room(key.is_some())
            && let Some(key) = key
        {
            let branch = self.take_back(&key).unwrap_or_else(|| self.render(key, effect_scope()));
            self.show(branch);
        }
    }

    /// Nothing is animated in the first render, or out of the page.
    fn animation(&self) -> Option<Rc<dyn SwitchAnimation>> {
        let is_seen = || !self.is_first && SuspenseBoundary::over(EffectScope::current()).is_none();
        self.hooks.animation.clone().filter(|_| is_seen())
    }

    pub fn take_back(&self, key: &Key) -> Option<Branch> {
        self.hooks.cache.as_ref()?.take_back(self.region.anchor, key)
    }

    pub fn render(&self, key: Key, scope: EffectScope) -> Branch {
        Branch { key, scope, block: scope.run(|| self.cases.render(&self.cx)) }
    }

    /// Dismisses what is shown, and tells whether its successor may come now.
    pub fn make_room(&mut self, has_successor: bool) -> bool {
        let animation = self.animation();
        let mode = animation.as_ref().and_then(|animation| animation.mode());
        animation.iter().for_each(|animation| _ = animation.before_change());
        self.shows_fallback = false;
        if let Some(branch) = self.shown.take() {
            let (key, block) = (branch.key.clone(), branch.block.clone());
            match &self.hooks.cache {
                Some(cache) => cache.put_away(self.region.anchor, branch),
                None => branch.scope.stop(),
            }
            self.region.edit(|content| drop(content.pop()));
            let later = has_successor && mode == Some(TransitionMode::InOut);
            match animation.clone() {
                Some(animation) => {
                    animation.leave_switch(&self.region, &key, &block, later, self.wake)
                }
                None => block.remove(&*self.cx.host),
            }
        }
        mode != Some(TransitionMode::OutIn)
            || animation.is_none_or(|animation| !animation.is_vacating(self.region.anchor))
    }

    pub fn show(&mut self, branch: Branch) {
        if let Some(cache) = &self.hooks.cache {
            cache.shown(branch.scope);
        }
        if let Some(animation) = self.animation() {
            animation.enter(self.region.anchor, &branch.key, &branch.block);
        }
        if self.is_first {
            self.region.replace(vec![branch.block.clone()]);
        } else {
            self.region.append(&*self.cx.host, branch.block.clone());
        }
        self.shown = Some(branch);
    }
}
