//! The HTML host: a page that is only ever written out. It has no events and no layout.

mod escape;
mod shape;
mod tree;
mod write;

pub(crate) use escape::{push_css, push_escaped, push_json};

use self::{
    shape::{Kind, Piece, Shape, shape_of},
    tree::{Aspect, NONE, Tree},
    write::{Writer, option_value},
};
use motet_core::host::{
    Host, ListenOptions, Listener, Method, Namespace, NodeId, Position, Property, Template, Value,
};
use std::cell::RefCell;

/// Room for a typical node's share of the markup, so that the page seldom moves as it grows.
const BYTES_PER_NODE: usize = 48;

pub(crate) struct HtmlHost {
    tree: RefCell<Tree>,
    /// By template index and namespace. It spares each instance the lock of the process's cache.
    shapes: RefCell<Vec<[Option<Shape>; 3]>>,
    document: NodeId,
    pub(crate) container: NodeId,
    /// The rest of the page is not known, so every selector that is asked for names a container.
    targets: RefCell<Vec<(String, NodeId)>>,
    pub(crate) title: RefCell<Option<String>>,
    pub(crate) sheets: RefCell<Vec<&'static str>>,
}

/// A container's content.
pub(crate) struct Written {
    pub html: String,
    /// The markers that were asked for, in order, each with its offset if a cut is safe there.
    pub markers: Vec<(u32, Option<usize>)>,
}

impl HtmlHost {
    pub(crate) fn new() -> Self {
        let mut tree = Tree::new();
        Self {
            document: NodeId(tree.add_bare()),
            container: NodeId(tree.add_bare()),
            tree: RefCell::new(tree),
            shapes: RefCell::default(),
            targets: RefCell::default(),
            title: RefCell::default(),
            sheets: RefCell::default(),
        }
    }

    pub(crate) fn write(&self, container: NodeId, markers: &[u32]) -> Written {
        let tree = self.tree.borrow();
        let mut writer = Writer::new(&tree, markers);
        if container == self.container {
            writer.html.reserve(tree.size() * BYTES_PER_NODE);
        }
        if tree[container.0].end != NONE {
            writer.ring(tree[container.0].end);
        }
        Written { html: writer.html, markers: writer.found }
    }

    /// The selector and the HTML of each container that something was put in.
    pub(crate) fn teleports(&self) -> Vec<(String, String)> {
        let targets = self.targets.borrow();
        let all = targets.iter().map(|(name, id)| (name.clone(), self.write(*id, &[]).html));
        all.filter(|(_, html)| !html.is_empty()).collect()
    }

    /// Puts a new marker before `next`.
    pub(crate) fn mark(&self, next: u32) -> u32 {
        static MARKER: [&Piece; 1] = [&Piece::Marker { slot: 0 }];
        let tree = &mut *self.tree.borrow_mut();
        let marker = tree.add(&MARKER);
        tree.put_before(marker, next);
        marker
    }

    fn target(&self, selector: &str) -> NodeId {
        let mut targets = self.targets.borrow_mut();
        targets.iter().find(|target| target.0 == selector).map(|target| target.1).unwrap_or_else(
            || {
                let target = NodeId(self.tree.borrow_mut().add_bare());
                targets.push((selector.into(), target));
                target
            },
        )
    }
}

impl Host for HtmlHost {
    fn instantiate(&self, template: &'static Template, namespace: Namespace) -> NodeId {
        let (mut shapes, index) = (self.shapes.borrow_mut(), template.index());
        if shapes.len() <= index {
            shapes.resize(index + 1, [None; 3]);
        }
        let shape =
            shapes[index][namespace as usize].get_or_insert_with(|| shape_of(template, namespace));
        NodeId(self.tree.borrow_mut().add(shape))
    }

    fn alias(&self, node: NodeId) -> NodeId {
        node
    }

    fn is_same(&self, node: NodeId, other: NodeId) -> bool {
        node == other
    }

    fn release(&self, _: NodeId, _: u32) {}

    fn insert(&self, node: NodeId, position: Position) {
        match position {
            Position::Before(next) => self.tree.borrow_mut().put_before(node.0, next.0),
            Position::End(parent) => self.tree.borrow_mut().put_last(node.0, parent.0),
        }
    }

    fn remove(&self, node: NodeId) {
        self.tree.borrow_mut().detach(node.0);
    }

    fn set_text(&self, node: NodeId, text: &str) {
        self.tree.borrow_mut().set_content(node.0, text);
    }

    fn set_attribute(&self, node: NodeId, name: &str, value: Option<&str>) {
        if self.tree.borrow().element(node.0).is_some() {
            self.tree.borrow_mut().change(node.0, Aspect::Attribute, name, value);
        }
    }

    fn set_style(&self, node: NodeId, name: &str, value: Option<&str>) {
        if self.tree.borrow().element(node.0).is_some() {
            self.tree.borrow_mut().change(node.0, Aspect::Style, name, value);
        }
    }

    /// Keeps the properties that HTML can express.
    fn set(&self, node: NodeId, property: Property<'_>, value: &Value) {
        let text = if let Value::Text(text) = value { text.as_str() } else { "" };
        if node == self.document && property == Property::TITLE {
            self.title.replace(Some(text.into()));
        }
        let (tree, id) = (&mut *self.tree.borrow_mut(), node.0);
        let Some(element) = tree.element(id) else { return };
        let switch = value.is_true().then_some("");
        let property = match (property, element.tag) {
            (Property::VALUE, "output") => Property::TEXT_CONTENT,
            _ => property,
        };
        match (property, element.kind) {
            (Property::VALUE, Kind::Select) => tree.change(id, Aspect::Choice, "", Some(text)),
            (Property::SELECTED_INDEX, Kind::Select) if value.as_number() == Some(-1.0) => {
                tree.change(id, Aspect::Choice, "", None);
            }
            (Property::SELECTED, Kind::Option) => tree.change(id, Aspect::Choice, "", switch),
            (Property::VALUE, Kind::Void) => {
                tree.change(id, Aspect::Attribute, "value", Some(text))
            }
            (Property::CHECKED, Kind::Void) => {
                tree.change(id, Aspect::Attribute, "checked", switch)
            }
            (Property::VALUE, Kind::Textarea)
            | (Property::TEXT_CONTENT | Property("innerText") | Property::INNER_HTML, _) => {
                tree.change(id, Aspect::Html, "", (property == Property::INNER_HTML).then_some(""));
                tree.set_content(id, text);
            }
            _ => {}
        }
    }

    fn get(&self, node: NodeId, property: Property<'_>) -> Value {
        let (tree, id) = (self.tree.borrow(), node.0);
        match (property, tree.element(id)) {
            (Property::DOCUMENT, _) if node == NodeId::WINDOW => Value::Node(self.document),
            (Property::TITLE, _) if node == self.document => self.title.borrow().clone().into(),
            (Property::VALUE, Some(element)) => match element.kind {
                Kind::Option => {
                    option_value(&tree, element, id, id - element.slot.unwrap_or_default()).into()
                }
                Kind::Textarea => tree[id].content.map(|content| tree.text(content)).into(),
                _ => tree.attribute(id, element, "value").into(),
            },
            _ => Value::Null,
        }
    }

    fn call(&self, node: NodeId, method: Method<'_>, arguments: &[Value]) -> Value {
        match (method, arguments) {
            (Method::QUERY_SELECTOR, [Value::Text(selector)]) if node == self.document => {
                Value::Node(self.target(selector))
            }
            _ => Value::Null,
        }
    }

    fn listen(&self, _: NodeId, _: &str, _: ListenOptions, _: Listener) {}

    fn add_style_sheet(&self, css: &'static str) {
        let mut sheets = self.sheets.borrow_mut();
        if !sheets.iter().any(|sheet| std::ptr::eq(*sheet, css) || *sheet == css) {
            sheets.push(css);
        }
    }
}
