//! One instance of a static skeleton, while its bindings are attached.

use super::{Block, Cx, Region};
use crate::{
    host::{Host, Namespace, NodeId, Position, Template, TemplatePart},
    reactive::Kept,
};
use std::rc::Rc;

/// Generated code names a node by its number among the template's addressed ones; the root is 0.
#[derive(Clone, Copy)]
pub struct Nodes<'a> {
    pub(crate) cx: &'a Cx,
    pub(crate) template: &'static Template,
    first: NodeId,
}

/// Gives an instance's ids back when its scope is freed, which is after its nodes are removed.
struct Ids {
    host: Rc<dyn Host>,
    first: NodeId,
    count: u32,
}

impl Drop for Ids {
    fn drop(&mut self) {
        self.host.release(self.first, self.count);
    }
}

impl<'a> Nodes<'a> {
    #[inline(never)]
    pub fn new(cx: &'a Cx, template: &'static Template) -> Self {
        let first = cx.host.instantiate(cx.marked(template), cx.namespace);
        Kept::new(Ids { host: cx.host.clone(), first, count: template.addressed() });
        Self { cx, template, first }
    }

    pub(crate) fn id(&self, number: u32) -> NodeId {
        self.first.offset(number)
    }

    pub fn root(&self) -> Block {
        Block::Node(self.first)
    }

    /// The context for what is rendered inside these elements.
    pub fn inside(&self, namespace: Option<Namespace>) -> Cx {
        self.cx.inside(namespace)
    }

    /// The context for what is rendered inside a root whose tag is known only now.
    pub fn inside_root(&self) -> Cx {
        let Some(TemplatePart::Open(tag)) = self.template.parts().next() else {
            return self.inside(None);
        };
        self.inside(Some(self.cx.namespace.of_element(tag).of_content(tag)))
    }

    /// Gives the root the attribute that scoped styles select by.
    pub fn mark_root(&self, attribute: &str) {
        self.cx.host.set_attribute(self.first, attribute, Some(""));
    }

    #[inline(never)]
    pub fn place_before(&self, sibling: u32, block: Block) {
        block.insert(&*self.cx.host, Position::Before(self.id(sibling)));
    }

    #[inline(never)]
    pub fn place_last(&self, parent: u32, block: Block) {
        block.insert(&*self.cx.host, Position::End(self.id(parent)));
    }
}

pub(super) fn marker_node(cx: &Cx) -> NodeId {
    static MARKER: Template = Template::__new("!\0*", 1);
    Nodes::new(cx, &MARKER).first
}

pub(super) fn text_node(cx: &Cx) -> NodeId {
    static TEXT: Template = Template::__new("\"\0*", 1);
    Nodes::new(cx, &TEXT).first
}

/// A block that shows nothing.
pub fn marker(cx: &Cx) -> Block {
    Block::Region(Region::new(cx))
}
