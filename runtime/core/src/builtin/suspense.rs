//! `<Suspense>`.

use super::{
    managed_switch::{self, BuiltInHooks, ManagedSwitch, Suspender, SuspenseEvent, Wait, Waiting},
    switch_hooks::Branch,
};
use crate::{
    component,
    component::{Instance, render_with},
    reactive::{EffectScope, FrozenRenders, SuspenseBoundary, Timer, effect_scope, is_server},
    view::{Block, Cases, Cx, Key},
};
use std::{cell::Cell, rc::Rc, time::Duration};

component! {
    /// Shows its `fallback` slot until every async setup in its content has ended.
    ///
    /// The content's mounted hooks and post effects wait until it is in the page. When the root of
    /// the content is replaced later, the old one stays, and works, until the new one is ready.
    pub Suspense {
        props {
            /// After how many milliseconds the fallback takes the place of old content.
            timeout: Option<u32>,
            /// Leaves the waiting to an enclosing `Suspense` that is pending.
            suspensible: bool,
        }
        emits {
            /// It has begun to wait for new content.
            pending(),
            /// It is about to show the fallback.
            fallback(),
            /// The new content is shown.
            resolve(),
        }
        slots {
            /// The content to wait for.
            default(),
            /// What is shown meanwhile.
            fallback(),
        }

        setup {
            let events = |event| match event {
                SuspenseEvent::Pending => emit.pending(),
                SuspenseEvent::Fallback => emit.fallback(),
                SuspenseEvent::Resolve => emit.resolve(),
            };
            render_with(|this, cx| {
                let content = Content(|cx: &Cx| this.plain_slot(cx, "default"));
                if is_server() {
                    return content.render(cx);
                }
                let suspender = Suspender {
                    timeout: Box::new(|| timeout.get().map(u64::from).map(Duration::from_millis)),
                    fallback: Box::new(|cx| this.plain_slot(cx, "fallback")),
                    emit: Box::new(events),
                    is_pending: Cell::new(false),
                    update: ManagedSwitch::update_when_ready,
                };
                let hooks = BuiltInHooks { suspender: Some(Rc::new(suspender)), ..BuiltInHooks::of(cx) };
                let is_boundary = !suspensible.get() || SuspenseBoundary::over(EffectScope::current()).is_none();
                managed_switch::switch(&hooks.over(cx), Box::new(content), is_boundary)
            });
        }
    }
}

/// The default slot, as the one case of a switch.
struct Content<F>(F);

impl<F: Fn(&Cx) -> Block + 'static> Cases for Content<F> {
    fn choose(&mut self) -> Option<Key> {
        Some(Key::Empty)
    }

    fn render(&self, cx: &Cx) -> Block {
        self.0(cx)
    }
}

impl Suspender {
    fn announce_pending(&self) {
        if !self.is_pending.replace(true) {
            (self.emit)(SuspenseEvent::Pending);
        }
    }

    fn resolve(&self, wait: Option<Wait>) {
        wait.into_iter().for_each(|wait| wait.old_bindings.thaw());
        self.is_pending.set(false);
        (self.emit)(SuspenseEvent::Resolve);
    }
}

impl ManagedSwitch {
    fn update_when_ready(&mut self, suspender: &Suspender, key: Option<Key>) {
        let is_stale = |waiting: &mut Waiting| Some(&waiting.branch.key) != key.as_ref();
        let begun = self.waiting.take_if(is_stale).map(|given_up| {
            given_up.branch.scope.stop();
            given_up.wait
        });
        let is_part_of_outer =
            self.is_first || SuspenseBoundary::over(EffectScope::current()).is_some();
        let is_change = !self.shows(key.as_ref());
        let key = match key {
            Some(key) if is_change && (self.is_boundary || !is_part_of_outer) => key,
            key => {
                self.update(key);
                // What waited may have been a switch inside the branch that has just gone.
                if begun.is_some() || is_change && !is_part_of_outer && suspender.is_pending.get() {
                    suspender.resolve(begun);
                }
                return;
            }
        };
        let waiting = self.waiting.take().unwrap_or_else(|| self.prepare(suspender, key, begun));
        if waiting.boundary.as_ref().is_some_and(|boundary| boundary.is_waiting()) {
            if waiting.wait.is_fallback_due.get() && !self.shows_fallback && self.make_room(true) {
                self.show_fallback(suspender);
            }
        } else if self.make_room(true) {
            waiting.boundary.iter().for_each(|boundary| boundary.release());
            self.show(waiting.branch);
            return suspender.resolve(Some(waiting.wait));
        }
        self.waiting = Some(waiting);
    }

    fn prepare(&self, suspender: &Suspender, key: Key, begun: Option<Wait>) -> Waiting {
        if !self.is_first {
            suspender.announce_pending();
        }
        let (branch, boundary) =
            self.take_back(&key).map(|kept| (kept, None)).unwrap_or_else(|| {
                let scope = effect_scope();
                let boundary = SuspenseBoundary::new(scope, self.wake);
                (self.render(key, scope), Some(boundary))
            });
        if boundary.as_ref().is_some_and(|boundary| boundary.is_waiting()) {
            suspender.announce_pending();
        }
        Waiting { branch, boundary, wait: begun.unwrap_or_else(|| self.begin_wait(suspender)) }
    }

    fn begin_wait(&self, suspender: &Suspender) -> Wait {
        let delay = if self.is_first { Some(Duration::ZERO) } else { (suspender.timeout)() };
        let is_fallback_due = Rc::new(Cell::new(delay == Some(Duration::ZERO)));
        let (is_due, wake) = (is_fallback_due.clone(), self.wake);
        let fall_back = Box::new(move || {
            is_due.set(true);
            wake.trigger();
        });
        let timeout = delay.filter(|it| !it.is_zero()).map(|it| Timer::after(it, fall_back));
        Wait { old_bindings: self.freeze_shown(), is_fallback_due, _timeout: timeout }
    }

    /// The template around the switch has moved on to the new branch, so its bindings in the old
    /// one wait. The components there go on, unless they would evaluate what a `v-if` has guarded.
    fn freeze_shown(&self) -> FrozenRenders {
        let stays_live = |scope: EffectScope| {
            scope.attached::<Instance>().is_some_and(|instance| {
                instance.is_component() && !(self.cases.is_guard() && instance.renders_for_parent())
            })
        };
        let shown = self.shown.as_ref().filter(|_| !self.shows_fallback);
        shown.map(|shown| shown.scope.freeze_renders(&stays_live)).unwrap_or_default()
    }

    fn show_fallback(&mut self, suspender: &Suspender) {
        (suspender.emit)(SuspenseEvent::Fallback);
        let (scope, cx) = (effect_scope(), self.hooks.animation_only().over(&self.cx));
        let block = scope.run(|| (suspender.fallback)(&cx));
        self.show(Branch { key: Key::of("#fallback"), scope, block });
        self.shows_fallback = true;
    }
}
