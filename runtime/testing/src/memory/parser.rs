//! Parses the markup given to `innerHTML`: html5ever decides on the tree, and this builds it.

use std::borrow::Cow;

use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::{StrTendril, TendrilSink};
use html5ever::{Attribute, ExpandedName, ParseOpts, QualName, ns};

use super::node::{Kind, Node};
use motet_core::host::Namespace;

/// The nodes that `html` stands for as the content of `context`.
pub(super) fn parse_fragment(html: &str, context: &Node) -> Vec<Node> {
    let namespace = match context.namespace().unwrap_or_default() {
        Namespace::Html => ns!(html),
        Namespace::Svg => ns!(svg),
        Namespace::MathMl => ns!(mathml),
    };
    let name = QualName::new(None, namespace, context.tag().unwrap_or_default().into());
    let builder = Builder { document: Node::new(Kind::Document) };
    let mut options = ParseOpts::default();
    options.tokenizer.discard_bom = false;
    html5ever::parse_fragment(builder, options, name, Vec::new(), true).one(html)
}

/// A node, with what the parser asks about it later.
#[derive(Clone)]
struct Handle {
    node: Node,
    name: Option<QualName>,
    /// Whether it is an `<annotation-xml>` whose content is HTML.
    annotates_html: bool,
}

impl From<Node> for Handle {
    fn from(node: Node) -> Self {
        Self { node, name: None, annotates_html: false }
    }
}

struct Builder {
    document: Node,
}

/// Puts `child` in `parent`, before `next` or last. Neighbouring texts become one.
fn insert(parent: &Node, child: NodeOrText<Handle>, next: Option<&Node>) {
    let previous = next.map_or_else(|| parent.last_child(), Node::previous);
    match (child, previous.as_ref().map(|node| &node.kind)) {
        (NodeOrText::AppendText(text), Some(Kind::Text(earlier))) => {
            earlier.borrow_mut().push_str(&text);
        }
        (NodeOrText::AppendText(text), _) => parent.attach(&Node::text(&text), next),
        (NodeOrText::AppendNode(Handle { node, .. }), _) => {
            node.detach();
            parent.attach(&node, next);
        }
    }
}

impl TreeSink for Builder {
    type Handle = Handle;
    type Output = Vec<Node>;
    type ElemName<'a> = ExpandedName<'a>;

    fn finish(self) -> Vec<Node> {
        // A fragment is parsed as the content of an `<html>`.
        let nodes: Vec<_> = self.document.children().flat_map(|html| html.children()).collect();
        nodes.iter().for_each(Node::detach);
        nodes
    }

    fn get_document(&self) -> Handle {
        self.document.clone().into()
    }

    fn elem_name<'a>(&'a self, target: &'a Handle) -> ExpandedName<'a> {
        target.name.as_ref().expect("the parser asks only for an element's name").expanded()
    }

    fn create_element(&self, name: QualName, given: Vec<Attribute>, flags: ElementFlags) -> Handle {
        let namespace = match name.ns {
            ns!(svg) => Namespace::Svg,
            ns!(mathml) => Namespace::MathMl,
            _ => Namespace::Html,
        };
        let node = Node::element(&name.local, namespace);
        for Attribute { name, value } in given {
            let name = match name.prefix.filter(|prefix| !prefix.is_empty()) {
                Some(prefix) => format!("{prefix}:{}", name.local),
                None => name.local.to_string(),
            };
            node.write_attribute(&name, Some(&value));
        }
        let annotates_html = flags.mathml_annotation_xml_integration_point;
        Handle { node, name: Some(name), annotates_html }
    }

    fn create_comment(&self, text: StrTendril) -> Handle {
        Node::new(Kind::Comment((*text).into())).into()
    }

    fn create_pi(&self, _target: StrTendril, data: StrTendril) -> Handle {
        self.create_comment(data)
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        insert(&parent.node, child, None);
    }

    fn append_before_sibling(&self, sibling: &Handle, child: NodeOrText<Handle>) {
        if let Some(parent) = sibling.node.parent() {
            insert(&parent, child, Some(&sibling.node));
        }
    }

    fn append_based_on_parent_node(
        &self,
        table: &Handle,
        fallback: &Handle,
        child: NodeOrText<Handle>,
    ) {
        match table.node.parent() {
            Some(parent) => insert(&parent, child, Some(&table.node)),
            None => self.append(fallback, child),
        }
    }

    fn remove_from_parent(&self, target: &Handle) {
        target.node.detach();
    }

    fn reparent_children(&self, old: &Handle, new: &Handle) {
        while let Some(child) = old.node.first_child() {
            child.detach();
            new.node.attach(&child, None);
        }
    }

    fn get_template_contents(&self, template: &Handle) -> Handle {
        template.clone()
    }

    fn same_node(&self, one: &Handle, other: &Handle) -> bool {
        one.node == other.node
    }

    fn is_mathml_annotation_xml_integration_point(&self, handle: &Handle) -> bool {
        handle.annotates_html
    }

    fn allow_declarative_shadow_roots(&self, _parent: &Handle) -> bool {
        false
    }

    // `innerHTML` reports no error, and cannot change the document, its `<html>` or its `<body>`.
    fn parse_error(&self, _message: Cow<'static, str>) {}
    fn set_quirks_mode(&self, _mode: QuirksMode) {}
    fn append_doctype_to_document(&self, _name: StrTendril, _: StrTendril, _: StrTendril) {}
    fn add_attrs_if_missing(&self, _root: &Handle, _attributes: Vec<Attribute>) {}
}
