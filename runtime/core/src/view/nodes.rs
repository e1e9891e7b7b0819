//! One instance of a static skeleton, while its bindings are attached.

use super::{Block, Cx, Region};
use crate::{
    host::{Event, Handle, Handlers, IdRun, Namespace, NodeId, Position, Template, TemplatePart},
    reactive::{Error, StoredValue, is_server},
};
use motet_formats::skeleton;
use std::rc::Rc;

/// Generated code names a node by its number among the template's addressed ones; the root is 0.
#[derive(Clone, Copy)]
pub struct Nodes<'a> {
    pub(crate) cx: &'a Cx,
    pub(crate) template: &'static Template,
    first: NodeId,
    /// A server keeps none: it has no events, and frees a page whole.
    pub(super) handlers: Option<StoredValue<Handlers>>,
}

impl<'a> Nodes<'a> {
    #[inline]
    pub fn new(cx: &'a Cx, template: &'static Template) -> Self {
        Self::with(cx, template, None)
    }

    /// An instance whose handlers `handle` runs, by their number.
    #[inline]
    pub fn handled(
        cx: &'a Cx,
        template: &'static Template,
        handle: impl Fn(u32, Event) -> Result<(), Error> + 'static,
    ) -> Self {
        Self::with(cx, template, if is_server() { None } else { Some(Box::new(handle)) })
    }

    #[inline(never)]
    fn with(cx: &'a Cx, template: &'static Template, handle: Option<Box<dyn Handle>>) -> Self {
        let first = cx.host.instantiate(cx.marked(template), cx.namespace);
        let handlers = (!is_server()).then(|| {
            let ids = IdRun { host: cx.host.clone(), first, count: template.id_count() };
            StoredValue::lodged(Handlers { owner: cx.owner, handle, _ids: Some(ids) })
        });
        Self { cx, template, first, handlers }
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

impl Region {
    /// A region behind a new marker.
    pub(crate) fn new(cx: &Cx) -> Rc<Self> {
        static MARKER: Template = Template::__new(skeleton::LONE_MARKER, 1);
        Self::at(Nodes::new(cx, &MARKER).first, false)
    }
}

pub(super) fn text_node(cx: &Cx) -> NodeId {
    static TEXT: Template = Template::__new(skeleton::LONE_TEXT, 1);
    Nodes::new(cx, &TEXT).first
}

/// A block that shows nothing.
pub fn marker(cx: &Cx) -> Block {
    Block::Region(Region::new(cx))
}
