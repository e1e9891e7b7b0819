//! Plays the transitions of one `<Transition>` or `<TransitionGroup>`, in Vue's order.

use super::{
    TransitionDone, TransitionDuration, TransitionType, css,
    element_transition::{self, ElementTransition, Motion},
};
use crate::{
    builtin::{
        managed_switch::BuiltInHooks,
        switch_hooks::{Animator, TransitionMode},
    },
    host::{Element, Host, NodeId, Property},
    reactive::{
        EffectScope, ReadRef, Ref, effect_scope, is_server, next_frame, on_scope_dispose,
        queue_when_shown, sleep, spawn, untracked,
    },
    view::{
        Block, Cx, Key, Region, RowHooks,
        attributes::{Target, observe_transitions},
    },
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

pub(super) struct Settings {
    pub name: ReadRef<String>,
    pub appear: ReadRef<bool>,
    pub css: ReadRef<bool>,
    pub kind: ReadRef<Option<TransitionType>>,
    pub duration: ReadRef<Option<TransitionDuration>>,
    pub mode: Option<ReadRef<Option<TransitionMode>>>,
    /// The custom classes to enter, leave and appear.
    pub classes: [[ReadRef<Option<String>>; 3]; 3],
    pub emit: Box<dyn Fn(Motion, Moment, Element)>,
    pub group: Option<Rc<dyn Group>>,
}

/// What only `<TransitionGroup>` does.
pub(super) trait Group {
    fn before_change(self: Rc<Self>, player: Rc<Player>);
    fn rows(&self, player: Rc<Player>) -> Rc<dyn RowHooks>;
}

/// It is attached to the scope of its content.
pub(super) struct Player {
    pub settings: Settings,
    pub host: Rc<dyn Host>,
    pub scope: EffectScope,
    pub content: OnceCell<Block>,
    pub runs: RefCell<Vec<Rc<ElementTransition>>>,
}

/// Calls `visit` with the top-level nodes of `block` that can be elements.
pub(super) fn each_root(block: &Block, visit: &mut dyn FnMut(NodeId)) {
    match block {
        Block::Node(node) => visit(*node),
        Block::Many(blocks) => blocks.iter().for_each(|block| each_root(block, visit)),
        Block::Region(region) => region.content.borrow().iter().for_each(|it| each_root(it, visit)),
    }
}

impl Player {
    /// Renders content whose root elements get transitions.
    pub fn render(settings: Settings, cx: &Cx, content: &dyn Fn(&Cx) -> Block) -> Block {
        if is_server() {
            return content(cx);
        }
        observe_transitions(element_transition::class_written, Self::shown_or_hidden);
        let (host, scope) = (cx.host.clone(), effect_scope());
        let player = Rc::new(Self {
            settings,
            host,
            scope,
            content: OnceCell::new(),
            runs: Vec::new().into(),
        });
        scope.attach(player.clone());
        let _scope = scope.enter();
        let cx = BuiltInHooks { animator: Some(player.clone()), ..BuiltInHooks::of(cx) }.over(cx);
        let block = content(&cx);
        let block = player.content.get_or_init(|| block).clone();
        if player.settings.appear.get() {
            let mut elements = player.elements(&block);
            elements.retain(|(_, element)| element.style().get_property_value("display") != "none");
            for (node, element) in elements {
                player.begin_entering(&player.run(Motion::Appear, node, element, None));
            }
        }
        on_scope_dispose(move || {
            player.runs.take().iter().filter_map(|run| run.conclude.take()).for_each(|end| end());
        });
        block
    }

    pub fn elements(&self, block: &Block) -> Vec<(NodeId, Element)> {
        const ELEMENT_NODE: Option<f64> = Some(1.0);
        let mut nodes = Vec::new();
        each_root(block, &mut |node| nodes.push(node));
        nodes.retain(|&node| self.host.get(node, Property::NODE_TYPE).as_number() == ELEMENT_NODE);
        nodes.into_iter().map(|node| (node, Element::of(&self.host, node))).collect()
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

    pub fn run(
        &self,
        motion: Motion,
        node: NodeId,
        element: Element,
        origin: Option<(NodeId, Key)>,
    ) -> Rc<ElementTransition> {
        let (scope, (is_put_off, conclude, classes)) =
            (self.scope.run(effect_scope), <_>::default());
        let run = Rc::new(ElementTransition {
            motion,
            node,
            element,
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
    fn interrupt(self: &Rc<Self>, node: NodeId, element: &Element) -> bool {
        let runs = self.runs_where(&|run| run.motion != Motion::Move && run.is_on(node, element));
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
        (self.settings.emit)(run.motion, moment, run.element.clone());
    }

    fn begin_entering(self: &Rc<Self>, run: &Rc<ElementTransition>) {
        self.emit(run, Moment::Before);
        run.add_classes(&self.class(run.motion, Class::From));
        run.add_classes(&self.class(run.motion, Class::Active));
        let (player, run) = (self.clone(), run.clone());
        queue_when_shown(self.scope, Box::new(move || player.play(&run)));
    }

    fn begin_leaving(self: &Rc<Self>, run: &Rc<ElementTransition>, was_entering: bool) {
        self.emit(run, Moment::Before);
        if self.settings.css.get() {
            element_transition::restore_classes();
            run.add_classes(&self.class(run.motion, Class::From));
            // An element that was entering goes on from where it is, and does not jump to its end.
            if !was_entering {
                css::reflow(&run.element);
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
        let (_scope, player, run) = (run.scope.enter(), self.clone(), run.clone());
        spawn(async move {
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
                None => css::when_played(&run.element, player.settings.kind.get(), end),
            }
        });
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
        if let (Motion::Enter, Some((anchor, _))) = (run.motion, &run.origin) {
            self.resume_leaves(*anchor);
        }
    }

    /// Starts the leaves that were put off, once nothing is entering in their place.
    fn resume_leaves(self: &Rc<Self>, anchor: NodeId) {
        if !self.is_running(&|run| run.motion == Motion::Enter && run.is_from(anchor)) {
            for run in self.runs_where(&|run| run.is_put_off.get() && run.is_from(anchor)) {
                run.is_put_off.set(false);
                self.begin_leaving(&run, false);
            }
        }
    }

    /// Removes all of `block` but its elements, and makes a run for each of those. It starts once
    /// `prepare` has seen it.
    pub fn take_out(
        self: &Rc<Self>,
        origin: (NodeId, &Key),
        block: &Block,
        prepare: &dyn Fn(&Rc<ElementTransition>),
    ) {
        let mut elements = self.elements(block);
        elements.retain(|(node, element)| {
            !self.is_running(&|run| run.motion == Motion::Leave && run.is_on(*node, element))
        });
        let mut others = Vec::new();
        block.each_node(&mut |node| others.push(node));
        others.retain(|&node| elements.iter().all(|element| element.0 != node));
        others.into_iter().for_each(|node| self.host.remove(node));
        for (node, element) in elements {
            let was_entering = self.interrupt(node, &element);
            let run = self.run(Motion::Leave, node, element, Some((origin.0, origin.1.clone())));
            run.disarm();
            prepare(&run);
            if !run.is_put_off.get() {
                self.begin_leaving(&run, was_entering);
            }
        }
    }

    /// Hears of each change to the style of an element with `v-show`, and tells whether it is
    /// leaving, and so must not be hidden yet.
    fn shown_or_hidden(target: &Target<'_>, is_hidden: bool, was_hidden: bool) -> bool {
        let Some(player) = EffectScope::current().find::<Self>() else { return false };
        let (node, mut is_root) = (target.node, false);
        player.content.get().inspect(|it| each_root(it, &mut |root| is_root |= root == node));
        if !is_root {
            return false;
        }
        let (_untracked, element) = (player.scope.enter(), Element::of(target.host, node));
        if is_hidden != was_hidden {
            player.clone().before_change();
            let was_entering = player.interrupt(node, &element);
            if is_hidden {
                let (run, style) =
                    (player.run(Motion::Leave, node, element.clone(), None), element.style());
                run.conclude.set(Some(Box::new(move || style.set_property("display", "none"))));
                player.begin_leaving(&run, was_entering);
            } else {
                player.begin_entering(&player.run(Motion::Enter, node, element.clone(), None));
            }
        }
        player.is_running(&|run| run.motion == Motion::Leave && run.is_on(node, &element))
    }
}

impl Animator for Player {
    fn mode(&self) -> Option<TransitionMode> {
        self.settings.mode?.get()
    }

    fn before_change(self: Rc<Self>) {
        if let Some(group) = self.settings.group.clone() {
            group.before_change(self);
        }
    }

    fn leave(
        self: Rc<Self>,
        region: &Rc<Region>,
        key: &Key,
        block: &Block,
        later: bool,
        gone: Ref<()>,
    ) {
        self.take_out((region.anchor, key), block, &|run| {
            let (region, element) = (region.clone(), run.element.clone());
            region.edit(|content| content.push(Block::Node(element.id())));
            run.is_put_off.set(later);
            run.conclude.set(Some(Box::new(move || {
                let is_it = |block: &Block| matches!(block, Block::Node(it) if *it == element.id());
                region.edit(|content| content.retain(|block| !is_it(block)));
                element.host().remove(element.id());
                gone.trigger();
            })));
        });
    }

    fn enter(self: Rc<Self>, anchor: NodeId, key: &Key, block: &Block) {
        let elements = self.elements(block);
        elements.iter().for_each(|(node, element)| _ = self.interrupt(*node, element));
        let is_former = |run: &ElementTransition| {
            run.motion == Motion::Leave
                && run.origin.as_ref().is_some_and(|origin| origin.0 == anchor && origin.1 == *key)
        };
        self.runs_where(&is_former).iter().for_each(|run| self.finish(run, Moment::After));
        for (node, element) in elements {
            self.begin_entering(&self.run(
                Motion::Enter,
                node,
                element,
                Some((anchor, key.clone())),
            ));
        }
        self.resume_leaves(anchor);
    }

    fn is_leaving(&self, anchor: NodeId) -> bool {
        self.is_running(&|run| run.motion == Motion::Leave && run.is_from(anchor))
    }

    fn rows(self: Rc<Self>) -> Option<Rc<dyn RowHooks>> {
        Some(self.settings.group.clone()?.rows(self))
    }
}
