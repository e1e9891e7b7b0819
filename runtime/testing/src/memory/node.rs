//! The tree: nodes and their links.

use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::{Rc, Weak};

use super::events::Registration;
use super::stored::Fields;
use motet_core::host::Namespace;

pub(crate) enum Kind {
    Window,
    Document,
    Element { tag: Box<str>, namespace: Namespace },
    Text(RefCell<String>),
    Comment(Box<str>),
    Marker,
}

/// A counted handle, equal to another when both name one node.
#[derive(Clone)]
pub(crate) struct Node(Rc<Data>);

pub(crate) struct Data {
    pub(crate) kind: Kind,
    links: RefCell<Links>,
    pub(super) attributes: RefCell<Vec<(String, String)>>,
    /// Properties that mean nothing to this host, kept as a script would find them again.
    pub(super) expandos: Fields,
    pub(super) listeners: RefCell<Vec<Rc<Registration>>>,
    /// A field's value, once it no longer follows the markup.
    pub(super) dirty_value: RefCell<Option<String>>,
    /// What a field held before the user typed in it, until `change` has told of that.
    pub(super) value_before_edit: RefCell<Option<String>>,
    /// An input's checkedness, or an option's selectedness.
    pub(super) is_chosen: Cell<bool>,
    /// Whether `is_chosen` no longer follows the markup.
    pub(super) is_choice_dirty: Cell<bool>,
    pub(super) is_being_clicked: Cell<bool>,
    /// The option that a select chose last, which may have left or been deselected since.
    pub(super) last_chosen: RefCell<Weak<Data>>,
}

#[derive(Default)]
struct Links {
    parent: Weak<Data>,
    previous: Weak<Data>,
    next: Option<Node>,
    first_child: Option<Node>,
    last_child: Weak<Data>,
}

impl Drop for Data {
    // Dropping along `next` would take a stack frame per sibling.
    fn drop(&mut self) {
        let mut child = self.links.get_mut().first_child.take();
        while let Some(node) = child {
            let mut links = node.links.borrow_mut();
            links.previous = Weak::new();
            child = links.next.take();
        }
    }
}

impl std::ops::Deref for Node {
    type Target = Data;

    fn deref(&self) -> &Data {
        &self.0
    }
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Node {
    pub(super) fn new(kind: Kind) -> Self {
        Self(Rc::new(Data {
            kind,
            links: RefCell::default(),
            attributes: RefCell::default(),
            expandos: Fields::default(),
            listeners: RefCell::default(),
            dirty_value: RefCell::default(),
            value_before_edit: RefCell::default(),
            is_chosen: Cell::default(),
            is_choice_dirty: Cell::default(),
            is_being_clicked: Cell::default(),
            last_chosen: RefCell::default(),
        }))
    }

    pub(super) fn element(tag: &str, namespace: Namespace) -> Self {
        Self::new(Kind::Element { tag: tag.into(), namespace })
    }

    pub(super) fn text(text: &str) -> Self {
        Self::new(Kind::Text(RefCell::new(text.to_owned())))
    }

    pub(super) fn downgrade(&self) -> Weak<Data> {
        Rc::downgrade(&self.0)
    }

    pub(super) fn upgrade(node: &Weak<Data>) -> Option<Self> {
        node.upgrade().map(Self)
    }

    pub(crate) fn tag(&self) -> Option<&str> {
        match &self.kind {
            Kind::Element { tag, .. } => Some(tag),
            _ => None,
        }
    }

    pub(crate) fn namespace(&self) -> Option<Namespace> {
        match self.kind {
            Kind::Element { namespace, .. } => Some(namespace),
            _ => None,
        }
    }

    /// The tag of an HTML element, and empty for any other node.
    pub(crate) fn html_tag(&self) -> &str {
        match &self.kind {
            Kind::Element { tag, namespace: Namespace::Html } => tag,
            _ => "",
        }
    }

    pub(crate) fn is_element(&self) -> bool {
        self.tag().is_some()
    }

    pub(crate) fn parent(&self) -> Option<Node> {
        self.links.borrow().parent.upgrade().map(Self)
    }

    pub(super) fn previous(&self) -> Option<Node> {
        self.links.borrow().previous.upgrade().map(Self)
    }

    pub(super) fn next(&self) -> Option<Node> {
        self.links.borrow().next.clone()
    }

    pub(super) fn first_child(&self) -> Option<Node> {
        self.links.borrow().first_child.clone()
    }

    pub(super) fn last_child(&self) -> Option<Node> {
        self.links.borrow().last_child.upgrade().map(Self)
    }

    pub(crate) fn children(&self) -> impl Iterator<Item = Node> + use<> {
        successors(self.first_child(), Node::next)
    }

    /// The elements before it in its parent, nearest first.
    pub(super) fn elements_before(&self) -> impl Iterator<Item = Node> + use<> {
        successors(self.previous(), Node::previous).filter(Node::is_element)
    }

    pub(super) fn elements_after(&self) -> impl Iterator<Item = Node> + use<> {
        successors(self.next(), Node::next).filter(Node::is_element)
    }

    /// Itself, then its ancestors.
    pub(super) fn lineage(&self) -> impl Iterator<Item = Node> + use<> {
        successors(Some(self.clone()), Node::parent)
    }

    /// Itself, then everything inside it, in document order. A template's content is not inside it.
    pub(crate) fn subtree(&self) -> impl Iterator<Item = Node> + use<> {
        let root = self.clone();
        successors(Some(self.clone()), move |node| {
            node.first_child().filter(|_| node.html_tag() != "template").or_else(|| {
                node.lineage().take_while(|node| *node != root).find_map(|node| node.next())
            })
        })
    }

    pub(crate) fn descendants(&self) -> impl Iterator<Item = Node> + use<> {
        self.subtree().skip(1)
    }

    pub(super) fn root(&self) -> Node {
        self.lineage().last().unwrap_or_else(|| self.clone())
    }

    /// The nearest of itself and its ancestors that is the HTML element `tag`.
    pub(super) fn enclosing(&self, tag: &str) -> Option<Node> {
        self.lineage().find(|node| node.html_tag() == tag)
    }

    pub(super) fn contains(&self, other: &Node) -> bool {
        other.lineage().any(|node| node == *self)
    }

    pub(crate) fn is_connected(&self) -> bool {
        matches!(self.root().kind, Kind::Document)
    }

    pub(crate) fn text_content(&self) -> String {
        let mut content = String::new();
        for node in self.subtree() {
            if let Kind::Text(text) = &node.kind {
                content.push_str(&text.borrow());
            }
        }
        content
    }

    /// Takes it from its parent. No event fires: that is the host's part.
    pub(super) fn detach(&self) {
        let Some(parent) = self.parent() else { return };
        let (previous, next) = (self.previous(), self.next());
        parent.join(previous.as_ref(), next.as_ref());
        let mut links = self.links.borrow_mut();
        (links.parent, links.previous, links.next) = (Weak::new(), Weak::new(), None);
        drop(links);
        parent.child_left(self);
    }

    /// Makes the detached `child` the child before `next`, or the last.
    pub(super) fn attach(&self, child: &Node, next: Option<&Node>) {
        let previous = next.map_or_else(|| self.last_child(), Node::previous);
        child.links.borrow_mut().parent = Rc::downgrade(&self.0);
        self.join(Some(child), next);
        self.join(previous.as_ref(), Some(child));
        self.child_arrived(child);
    }

    /// Makes two of its children neighbours; `None` is the start or the end.
    fn join(&self, left: Option<&Node>, right: Option<&Node>) {
        match left {
            Some(left) => left.links.borrow_mut().next = right.cloned(),
            None => self.links.borrow_mut().first_child = right.cloned(),
        }
        let left = left.map_or_else(Weak::new, |left| Rc::downgrade(&left.0));
        match right {
            Some(right) => right.links.borrow_mut().previous = left,
            None => self.links.borrow_mut().last_child = left,
        }
    }
}
