//! The run of sibling nodes that a piece of template has rendered.

use crate::{
    host::{Host, NodeId, Position},
    reactive::{EffectScope, Ref, ref_},
};
use std::{
    cell::{OnceCell, RefCell},
    rc::Rc,
};

/// At least one node. It is made detached, and whoever asked for it inserts it.
#[derive(Clone)]
pub enum Block {
    Node(NodeId),
    Many(Rc<[Block]>),
    Region(Rc<Region>),
}

/// Content that changes, followed by a node that does not.
pub struct Region {
    pub(crate) anchor: NodeId,
    pub(crate) content: RefCell<Vec<Block>>,
    /// Whether it counts as content even with nothing before the anchor.
    solid: bool,
    scope: EffectScope,
    /// Made for the first reader of [`Block::is_empty`].
    changes: OnceCell<Ref<()>>,
}

impl Region {
    pub(crate) fn at(anchor: NodeId, solid: bool) -> Rc<Self> {
        let (content, changes) = Default::default();
        Rc::new(Self { anchor, content, solid, scope: EffectScope::current(), changes })
    }

    /// Records the content, whose nodes the caller puts in place, and gives back the former.
    pub(crate) fn replace(&self, content: Vec<Block>) -> Vec<Block> {
        let former = self.content.replace(content);
        if let Some(changes) = self.changes.get() {
            changes.trigger();
        }
        former
    }

    /// Adds a block at the end.
    pub(crate) fn append(&self, host: &dyn Host, block: Block) {
        block.insert(host, Position::Before(self.anchor));
        self.edit(|content| content.push(block));
    }

    /// As [`Self::replace`], in place.
    pub(crate) fn edit(&self, change: impl FnOnce(&mut Vec<Block>)) {
        let mut content = self.content.take();
        change(&mut content);
        self.replace(content);
    }
}

impl Block {
    pub fn many<const N: usize>(blocks: [Self; N]) -> Self {
        Self::Many(Rc::new(blocks))
    }

    /// Calls `visit` with each top-level node, in order.
    pub(crate) fn each_node(&self, visit: &mut dyn FnMut(NodeId)) {
        match self {
            Self::Node(node) => visit(*node),
            Self::Many(blocks) => blocks.iter().for_each(|block| block.each_node(visit)),
            Self::Region(region) => {
                region.content.borrow().iter().for_each(|block| block.each_node(visit));
                visit(region.anchor);
            }
        }
    }

    pub(crate) fn first_node(&self) -> NodeId {
        match self {
            Self::Node(node) => *node,
            Self::Many(blocks) => blocks[0].first_node(),
            Self::Region(region) => {
                region.content.borrow().first().map_or(region.anchor, Self::first_node)
            }
        }
    }

    pub(crate) fn insert(&self, host: &dyn Host, position: Position) {
        self.each_node(&mut |node| host.insert(node, position));
    }

    pub(crate) fn remove(&self, host: &dyn Host) {
        self.each_node(&mut |node| host.remove(node));
    }

    /// Whether it is only closed branches and empty lists. The answer is tracked.
    pub(crate) fn is_empty(&self) -> bool {
        match self {
            Self::Node(_) => false,
            Self::Many(blocks) => blocks.iter().all(Self::is_empty),
            Self::Region(region) => {
                region.changes.get_or_init(|| region.scope.run(|| ref_(()))).try_get();
                !region.solid && region.content.borrow().iter().all(Self::is_empty)
            }
        }
    }
}
