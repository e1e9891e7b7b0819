//! Tells an [`Animator`] which elements of a slot come and go, and keeps one that leaves in the page
//! until the animator lets go of it.

use super::{
    managed_switch::BuiltInHooks, switch_hooks::SwitchAnimation, transition_options::TransitionMode,
};
use crate::{
    component::{This, render_with},
    host::{Element, Host, NodeId, Property},
    reactive::{EffectScope, ReadRef, Ref, SuspenseBoundary, effect_scope, is_server},
    view::{
        Block, Cx, IntoDynamic, Key, Nodes, Region, RowHooks,
        attributes::{Target, observe_transitions},
        dynamic,
    },
};
use std::{cell::OnceCell, rc::Rc};

/// An element at the root of the animated content. Two are equal if they are the same element.
#[derive(Clone, Debug)]
pub struct Root {
    /// The template's id for the element. It is only compared, as it may have been released.
    node: NodeId,
    /// The element.
    pub element: Element,
}

impl PartialEq for Root {
    fn eq(&self, other: &Self) -> bool {
        // The ids come first, as a comparison of elements may have to ask the browser.
        self.element.id() == other.node || self.node == other.node && self.element == other.element
    }
}

/// The branch or row that an element belongs to.
#[derive(Clone, PartialEq)]
#[allow(missing_debug_implementations, reason = "a key is only the input of a hasher")]
pub struct Origin {
    /// Names the `v-if` or `v-for`, or whatever else swaps the branches.
    pub switch: NodeId,
    key: Key,
}

/// Plays the animations of one component. A server has none.
pub trait Animator: 'static {
    /// The order in which two branches swap.
    fn mode(&self) -> Option<TransitionMode>;
    /// Whether the rows of a `v-for` are animated too.
    fn animates_rows(&self) -> bool;
    /// The content has been rendered, and is not in the page yet. `roots` gives its elements as
    /// they are at each call.
    fn start(self: Rc<Self>, roots: Box<dyn Fn() -> Vec<Root>>);
    /// Elements are about to come, go or move.
    fn before_change(self: Rc<Self>);
    /// `roots` are about to be inserted.
    fn enter(self: Rc<Self>, origin: Origin, roots: Vec<Root>);
    /// `root` stays in the page until `remove` is called. With `later`, it should not begin to
    /// leave before its successor has entered.
    fn leave(self: Rc<Self>, origin: Origin, root: Root, later: bool, remove: Box<dyn FnOnce()>);
    /// `v-show` hides or shows `root`. It is the animator that hides one that is then leaving.
    fn toggle(self: Rc<Self>, root: Root, is_hidden: bool);
    /// Whether `root` is on its way out.
    fn is_leaving(&self, root: &Root) -> bool;
    /// Whether any element of this [switch](Origin::switch) is on its way out.
    fn is_vacating(&self, switch: NodeId) -> bool;
}

/// Has the component in setup render its default slot, in the place of a template, under the
/// animator that `make` gives in the content's scope. While `tag` names an element, the content is
/// in one, which takes the other attributes.
///
/// `on_class` is called whenever any `:class` binding has been written, which takes away the classes
/// that script had added. A thread has one such function, the last that was given.
pub fn animate_slot(
    tag: Option<ReadRef<Option<String>>>,
    on_class: fn(),
    make: impl Fn() -> Rc<dyn Animator> + 'static,
) {
    render_with(move |this, cx| {
        let content = move |cx: &Cx| Stage::render(this, cx, on_class, &make);
        let Some(tag) = tag.filter(|tag| tag.with(Option::is_some)) else { return content(cx) };
        let element = move |cx: &Cx, template| {
            let (nodes, inherited) = (Nodes::new(cx, template), this.root(true));
            nodes.place_last(0, content(&nodes.inside_root()));
            nodes.bind_root(Vec::new(), &inherited);
            nodes.inherit_actions(0, &inherited);
            nodes.root()
        };
        dynamic(cx, Box::new(move || tag.get().to_dynamic()), Box::new(element), None)
    });
}

/// Animated content. It is attached to its scope.
struct Stage {
    animator: Rc<dyn Animator>,
    host: Rc<dyn Host>,
    scope: EffectScope,
    content: OnceCell<Block>,
}

/// Calls `visit` with the top-level nodes of `block` that can be elements.
fn each_root(block: &Block, visit: &mut dyn FnMut(NodeId)) {
    match block {
        Block::Node(node) => visit(*node),
        Block::Many(blocks) => blocks.iter().for_each(|block| each_root(block, visit)),
        Block::Region(region) => region.content.borrow().iter().for_each(|it| each_root(it, visit)),
    }
}

fn roots(host: &Rc<dyn Host>, block: &Block) -> Vec<Root> {
    const ELEMENT_NODE: Option<f64> = Some(1.0);
    let mut nodes = Vec::new();
    each_root(block, &mut |node| nodes.push(node));
    nodes.retain(|&node| host.get(node, Property::NODE_TYPE).as_number() == ELEMENT_NODE);
    nodes.into_iter().map(|node| Root { node, element: Element::of(host, node) }).collect()
}

impl Stage {
    fn render(this: This, cx: &Cx, on_class: fn(), make: &dyn Fn() -> Rc<dyn Animator>) -> Block {
        if is_server() {
            return this.plain_slot(cx, "default");
        }
        observe_transitions(on_class, Self::shown_or_hidden);
        let (host, scope) = (cx.host.clone(), effect_scope());
        let _scope = scope.enter();
        let stage = Rc::new(Self { animator: make(), host, scope, content: OnceCell::new() });
        scope.attach(stage.clone());
        let cx = BuiltInHooks { animation: Some(stage.clone()), ..BuiltInHooks::of(cx) }.over(cx);
        let block = this.plain_slot(&cx, "default");
        let content = stage.content.get_or_init(|| block.clone()).clone();
        stage.animator.clone().start(Box::new(move || roots(&cx.host, &content)));
        block
    }

    /// Removes all of `block` but the elements that now begin to leave, and gives those.
    fn take_out(&self, block: &Block) -> Vec<Root> {
        let (mut roots, mut others) = (roots(&self.host, block), Vec::new());
        roots.retain(|root| !self.animator.is_leaving(root));
        block.each_node(&mut |node| others.push(node));
        others.retain(|&node| roots.iter().all(|root| root.node != node));
        others.into_iter().for_each(|node| self.host.remove(node));
        roots
    }

    /// Hears of each change to the style of an element with `v-show`, and tells whether it is
    /// leaving, and so must not be hidden yet.
    fn shown_or_hidden(target: &Target<'_>, is_hidden: bool, was_hidden: bool) -> bool {
        let Some(stage) = EffectScope::current().find::<Self>() else { return false };
        let (node, mut is_root) = (target.node, false);
        stage.content.get().inspect(|it| each_root(it, &mut |root| is_root |= root == node));
        if !is_root {
            return false;
        }
        let _untracked = stage.scope.enter();
        let root = Root { node, element: Element::of(target.host, node) };
        if is_hidden != was_hidden {
            stage.animator.clone().toggle(root.clone(), is_hidden);
        }
        stage.animator.is_leaving(&root)
    }
}

impl SwitchAnimation for Stage {
    fn mode(&self) -> Option<TransitionMode> {
        self.animator.mode()
    }

    fn leave_switch(
        &self,
        from: &Rc<Region>,
        key: &Key,
        block: &Block,
        later: bool,
        gone: Ref<()>,
    ) {
        for root in self.take_out(block) {
            let (region, element) = (from.clone(), root.element.clone());
            region.edit(|content| content.push(Block::Node(element.id())));
            let remove = move || {
                let is_it = |block: &Block| matches!(block, Block::Node(it) if *it == element.id());
                region.edit(|content| content.retain(|block| !is_it(block)));
                element.host().remove(element.id());
                gone.trigger();
            };
            let origin = Origin { switch: from.anchor, key: key.clone() };
            self.animator.clone().leave(origin, root, later, Box::new(remove));
        }
    }

    fn is_vacating(&self, switch: NodeId) -> bool {
        self.animator.is_vacating(switch)
    }

    fn animates_rows(&self) -> bool {
        self.animator.animates_rows()
    }
}

impl RowHooks for Stage {
    fn before_change(&self) -> bool {
        let is_seen = SuspenseBoundary::over(self.scope).is_none();
        if is_seen {
            self.animator.clone().before_change();
        }
        is_seen
    }

    fn leave(&self, list: NodeId, key: &Key, row: &Block) {
        for root in self.take_out(row) {
            let (origin, element) =
                (Origin { switch: list, key: key.clone() }, root.element.clone());
            let remove = move || element.host().remove(element.id());
            self.animator.clone().leave(origin, root, false, Box::new(remove));
        }
    }

    fn enter(&self, switch: NodeId, key: &Key, block: &Block) {
        self.animator.clone().enter(Origin { switch, key: key.clone() }, roots(&self.host, block));
    }
}
