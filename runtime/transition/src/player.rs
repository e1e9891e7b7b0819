//! Plays the transitions of one `<Transition>` or `<TransitionGroup>`, in Vue's order.

use crate::{
    css,
    done::TransitionDone,
    element_transition::{self, ElementTransition, Motion},
};
use motet_core::{
    EffectScope, ReadRef, TransitionDuration, TransitionMode, TransitionType, effect_scope,
    extend::animation::{Animator, Origin, Root, when_shown},
    host::{Element, NodeId},
    next_frame, on_scope_dispose, sleep, spawn, untracked,
};
use std::{
    cell::{OnceCell, RefCell},
    rc::Rc,
};

/// The classes of one motion, in the order of [`Settings::classes`].
#[derive(Clone, Copy)]
enum Class {
    From,
    Active,
    To,
}

pub(super) enum Moment {
    Before,
    Start(TransitionDone),
    After,
    Cancelled,
}

#[derive(Clone)]
pub(super) struct Settings {
    pub name: ReadRef<String>,
    pub appear: ReadRef<bool>,
    pub css: ReadRef<bool>,
    pub kind: ReadRef<Option<TransitionType>>,
    pub duration: ReadRef<Option<TransitionDuration>>,
    pub mode: Option<ReadRef<Option<TransitionMode>>>,
    /// The custom classes to enter, leave and appear.
    pub classes: [[ReadRef<Option<String>>; 3]; 3],
    pub emit: Rc<dyn Fn(Motion, Moment, Element)>,
    pub group: Option<Rc<dyn Group>>,
}

/// What only `<TransitionGroup>` does.
pub(super) trait Group {
    fn before_change(self: Rc<Self>, player: Rc<Player>);
}

pub(super) struct Player {
    pub settings: Settings,
    /// The scope of the content.
    pub scope: EffectScope,
    pub roots: OnceCell<Box<dyn Fn() -> Vec<Root>>>,
    runs: RefCell<Vec<Rc<ElementTransition>>>,
}

impl Player {
    pub fn new(settings: Settings) -> Rc<Self> {
        let scope = motet_core::current_scope().unwrap_or_else(effect_scope);
        Rc::new(Self { settings, scope, roots: OnceCell::new(), runs: RefCell::default() })
    }

    pub fn runs_where(
        &self,
        is_wanted: &dyn Fn(&ElementTransition) -> bool,
    ) -> Vec<Rc<ElementTransition>> {
        self.runs.borrow().iter().filter(|run| is_wanted(run)).cloned().collect()
    }

    fn is_running(&self, is_wanted: &dyn Fn(&ElementTransition) -> bool) -> bool {
        self.runs.borrow().iter().any(|run| is_wanted(run))
    }

    pub fn run(&self, motion: Motion, root: Root, origin: Option<Origin>) -> Rc<ElementTransition> {
        let (scope, (is_put_off, conclude, classes)) =
            (self.scope.run(effect_scope), <_>::default());
        let run = Rc::new(ElementTransition {
            motion,
            root,
            origin,
            scope,
            is_put_off,
            conclude,
            classes,
        });
        self.runs.borrow_mut().push(run.clone());
        run
    }

    /// Cancels what the element is doing, and tells whether that was anything.
    fn interrupt(self: &Rc<Self>, root: &Root) -> bool {
        let runs = self.runs_where(&|run| run.motion != Motion::Move && run.root == *root);
        runs.iter().for_each(|run| self.finish(run, Moment::Cancelled));
        !runs.is_empty()
    }

    fn class(&self, motion: Motion, class: Class) -> String {
        let custom = |motion| self.settings.classes[motion as usize][class as usize].get();
        let named = |verb: &str| {
            [&*self.settings.name.get(), verb, ["from", "active", "to"][class as usize]].concat()
        };
        match motion {
            _ if !self.settings.css.get() => String::new(),
            Motion::Leave => custom(motion).unwrap_or_else(|| named("-leave-")),
            _ => {
                custom(motion).or_else(|| custom(Motion::Enter)).unwrap_or_else(|| named("-enter-"))
            }
        }
    }

    fn emit(&self, run: &ElementTransition, moment: Moment) {
        (self.settings.emit)(run.motion, moment, run.root.element.clone());
    }

    fn begin_entering(self: &Rc<Self>, run: &Rc<ElementTransition>) {
        self.emit(run, Moment::Before);
        run.add_classes(&self.class(run.motion, Class::From));
        run.add_classes(&self.class(run.motion, Class::Active));
        let (player, run) = (self.clone(), run.clone());
        when_shown(self.scope, Box::new(move || player.play(&run)));
    }

    fn begin_leaving(self: &Rc<Self>, run: &Rc<ElementTransition>, was_entering: bool) {
        self.emit(run, Moment::Before);
        if self.settings.css.get() {
            element_transition::restore_classes();
            run.add_classes(&self.class(run.motion, Class::From));
            // An element that was entering goes on from where it is, and does not jump to its end.
            if !was_entering {
                css::reflow(&run.root.element);
            }
            run.add_classes(&self.class(run.motion, Class::Active));
        }
        self.play(run);
    }

    /// A function that ends the run in the usual way. It does not keep the element alive.
    pub fn ending(self: &Rc<Self>, run: &Rc<ElementTransition>) -> Rc<dyn Fn()> {
        let (player, run) = (Rc::downgrade(self), Rc::downgrade(run));
        Rc::new(move || {
            if let (Some(player), Some(run)) = (player.upgrade(), run.upgrade()) {
                untracked(|| player.finish(&run, Moment::After));
            }
        })
    }

    fn play(self: &Rc<Self>, run: &Rc<ElementTransition>) {
        if !run.scope.is_active() {
            return;
        }
        let end = self.ending(run);
        self.emit(run, Moment::Start(TransitionDone(end.clone())));
        let is_ended_by_code = Rc::strong_count(&end) > 1;
        if !self.settings.css.get() {
            return if !is_ended_by_code {
                end()
            };
        }
        let (scope, player, run) = (run.scope, self.clone(), run.clone());
        let steps = async move {
            // The first frame paints the starting state.
            next_frame().await;
            next_frame().await;
            run.remove_classes(&player.class(run.motion, Class::From));
            run.add_classes(&player.class(run.motion, Class::To));
            match player.settings.duration.get() {
                _ if is_ended_by_code => {}
                Some(TransitionDuration { enter, leave }) => {
                    sleep(if run.motion == Motion::Leave { leave } else { enter }).await;
                    end();
                }
                None => css::when_played(&run.root.element, player.settings.kind.get(), end),
            }
        };
        scope.run(|| untracked(|| spawn(steps)));
    }

    pub fn finish(self: &Rc<Self>, run: &Rc<ElementTransition>, how: Moment) {
        if !run.scope.is_active() {
            return;
        }
        run.scope.stop();
        self.runs.borrow_mut().retain(|other| !Rc::ptr_eq(other, run));
        run.undress();
        run.conclude.take().into_iter().for_each(|conclude| conclude());
        if run.motion != Motion::Move && !run.is_put_off.get() {
            self.emit(run, how);
        }
        if let (Motion::Enter, Some(origin)) = (run.motion, &run.origin) {
            self.resume_leaves(origin.switch);
        }
    }

    /// Starts the leaves that were put off, once nothing is entering in their place.
    fn resume_leaves(self: &Rc<Self>, switch: NodeId) {
        if !self.is_running(&|run| run.motion == Motion::Enter && run.is_from(switch)) {
            for run in self.runs_where(&|run| run.is_put_off.get() && run.is_from(switch)) {
                run.is_put_off.set(false);
                self.begin_leaving(&run, false);
            }
        }
    }
}

impl Animator for Player {
    fn mode(&self) -> Option<TransitionMode> {
        self.settings.mode?.get()
    }

    fn animates_rows(&self) -> bool {
        self.settings.group.is_some()
    }

    fn start(self: Rc<Self>, roots: Box<dyn Fn() -> Vec<Root>>) {
        let roots = self.roots.get_or_init(|| roots);
        if self.settings.appear.get() {
            let mut shown = roots();
            shown.retain(|root| root.element.style().get_property_value("display") != "none");
            for root in shown {
                self.begin_entering(&self.run(Motion::Appear, root, None));
            }
        }
        on_scope_dispose(move || {
            self.runs.take().iter().filter_map(|run| run.conclude.take()).for_each(|end| end());
        });
    }

    fn before_change(self: Rc<Self>) {
        if let Some(group) = self.settings.group.clone() {
            group.before_change(self);
        }
    }

    fn enter(self: Rc<Self>, origin: Origin, roots: Vec<Root>) {
        roots.iter().for_each(|root| _ = self.interrupt(root));
        let is_former = |run: &ElementTransition| {
            run.motion == Motion::Leave && run.origin.as_ref() == Some(&origin)
        };
        self.runs_where(&is_former).iter().for_each(|run| self.finish(run, Moment::After));
        for root in roots {
            self.begin_entering(&self.run(Motion::Enter, root, Some(origin.clone())));
        }
        self.resume_leaves(origin.switch);
    }

    fn leave(self: Rc<Self>, origin: Origin, root: Root, later: bool, remove: Box<dyn FnOnce()>) {
        let was_entering = self.interrupt(&root);
        let run = self.run(Motion::Leave, root, Some(origin));
        run.disarm();
        run.is_put_off.set(later);
        run.conclude.set(Some(remove));
        if !later {
            self.begin_leaving(&run, was_entering);
        }
    }

    fn toggle(self: Rc<Self>, root: Root, is_hidden: bool) {
        self.clone().before_change();
        let was_entering = self.interrupt(&root);
        if is_hidden {
            let (style, run) = (root.element.style(), self.run(Motion::Leave, root, None));
            run.conclude.set(Some(Box::new(move || style.set_property("display", "none"))));
            self.begin_leaving(&run, was_entering);
        } else {
            self.begin_entering(&self.run(Motion::Enter, root, None));
        }
    }

    fn is_leaving(&self, root: &Root) -> bool {
        self.is_running(&|run| run.motion == Motion::Leave && run.root == *root)
    }

    fn is_vacating(&self, switch: NodeId) -> bool {
        self.is_running(&|run| run.motion == Motion::Leave && run.is_from(switch))
    }
}
