//! `<Suspense>`.

use super::{
    directed::{self, Directed},
    direction::{Branch, Direction, Suspender, SuspenseEvent},
};
use crate::{
    component,
    component::render_with,
    reactive::{EffectScope, Hold, Timer, effect_scope, is_server},
    view::{Block, Cases, Cx, Key},
};
use std::{cell::Cell, rc::Rc, time::Duration};

component! {
    /// Shows its `fallback` slot until every async setup in its content has ended.
    ///
    /// The content's mounted hooks and post effects wait until it is in the page. When the root of
    /// the content is replaced later, the old one stays until the new one is ready.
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
            use tag_of::arguments::*;
            let events = |event| match event {
                SuspenseEvent::Pending => emit.pending(),
                SuspenseEvent::Fallback => emit.fallback(),
                SuspenseEvent::Resolve => emit.resolve(),
            };
            render_with(|this, cx| {
                let content = Content(|cx: &Cx| {
                    this.plain_slot(cx, "default", || Suspense_default_arguments {})
                });
                if is_server() {
                    return content.render(cx);
                }
                let suspender = Suspender {
                    timeout: Box::new(|| timeout.get().map(u64::from).map(Duration::from_millis)),
                    fallback: Box::new(|cx| {
                        this.plain_slot(cx, "fallback", || Suspense_fallback_arguments {})
                    }),
                    emit: Box::new(events),
                    update: Directed::update_when_ready,
                };
                let direction = Direction { suspender: Some(Rc::new(suspender)), ..Direction::of(cx) };
                let is_boundary = !suspensible.get() || Hold::over(EffectScope::current()).is_none();
                directed::switch(&direction.over(cx), Box::new(content), is_boundary)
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

/// A branch that is rendered, but not in the page.
pub(super) struct Waiting {
    branch: Branch,
    hold: Option<Rc<Hold>>,
    is_fallback_due: Rc<Cell<bool>>,
    _timeout: Option<Timer>,
}

impl Directed {
    fn update_when_ready(&mut self, suspender: &Suspender, key: Option<Key>) {
        let is_stale = |waiting: &mut Waiting| Some(&waiting.branch.key) != key.as_ref();
        let given_up = self.waiting.take_if(is_stale).map(|waiting| waiting.branch.scope.stop());
        let is_part_of_outer = self.is_first || Hold::over(EffectScope::current()).is_some();
        let key = match key {
            Some(key) if !self.shows(Some(&key)) && (self.is_boundary || !is_part_of_outer) => key,
            key => {
                self.update(key);
                if given_up.is_some() {
                    self.shown.iter().for_each(|shown| shown.scope.pause_renders(false));
                    (suspender.emit)(SuspenseEvent::Resolve);
                }
                return;
            }
        };
        let waiting = self.waiting.take().unwrap_or_else(|| self.begin(suspender, key));
        if waiting.hold.as_ref().is_some_and(|hold| hold.is_waiting()) {
            if waiting.is_fallback_due.get() && !self.shows_fallback && self.make_room(true) {
                self.show_fallback(suspender);
            }
        } else if self.make_room(true) {
            waiting.hold.iter().for_each(|hold| hold.release());
            self.show(waiting.branch);
            return (suspender.emit)(SuspenseEvent::Resolve);
        }
        self.waiting = Some(waiting);
    }

    fn begin(&self, suspender: &Suspender, key: Key) -> Waiting {
        if !self.is_first {
            (suspender.emit)(SuspenseEvent::Pending);
        }
        // The old branch stays in the page, but what guards its expressions no longer holds.
        if let Some(shown) = self.shown.as_ref().filter(|_| !self.shows_fallback) {
            shown.scope.pause_renders(true);
        }
        let (branch, hold) = self.take_back(&key).map(|kept| (kept, None)).unwrap_or_else(|| {
            let scope = effect_scope();
            let hold = Hold::new(scope, self.wake);
            (self.render(key, scope), Some(hold))
        });
        if self.is_first && hold.as_ref().is_some_and(|hold| hold.is_waiting()) {
            (suspender.emit)(SuspenseEvent::Pending);
        }
        let delay = if self.is_first { Some(Duration::ZERO) } else { (suspender.timeout)() };
        let is_fallback_due = Rc::new(Cell::new(delay == Some(Duration::ZERO)));
        let (is_due, wake) = (is_fallback_due.clone(), self.wake);
        let fall_back = Box::new(move || {
            is_due.set(true);
            wake.trigger();
        });
        let timeout = delay.filter(|it| !it.is_zero()).map(|it| Timer::after(it, fall_back));
        Waiting { branch, hold, is_fallback_due, _timeout: timeout }
    }

    fn show_fallback(&mut self, suspender: &Suspender) {
        (suspender.emit)(SuspenseEvent::Fallback);
        let (scope, cx) = (effect_scope(), self.direction.animator_only().over(&self.cx));
        let block = scope.run(|| (suspender.fallback)(&cx));
        self.show(Branch { key: Key::of("#fallback"), scope, block });
        self.shows_fallback = true;
    }
}
