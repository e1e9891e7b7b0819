//! The objects that ids name, and the values that this host keeps.

use std::cell::RefCell;
use std::rc::Rc;

use super::events::EventState;
use super::node::Node;
use super::window::Service;
use motet_core::host::{Property, Value};

#[derive(Clone)]
pub(crate) enum Thing {
    Node(Node),
    Event(Rc<EventState>),
    ClassList(Node),
    Style(Node),
    List(Rc<[Node]>),
    /// Properties and nothing else, as a rectangle is.
    Record(Rc<Fields>),
    Service(Service),
}

impl PartialEq for Thing {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Node(a), Self::Node(b))
            | (Self::ClassList(a), Self::ClassList(b))
            | (Self::Style(a), Self::Style(b)) => a == b,
            (Self::Event(a), Self::Event(b)) => Rc::ptr_eq(a, b),
            (Self::List(a), Self::List(b)) => Rc::ptr_eq(a, b),
            (Self::Record(a), Self::Record(b)) => Rc::ptr_eq(a, b),
            (Self::Service(a), Self::Service(b)) => a == b,
            _ => false,
        }
    }
}

/// A [`Value`] that holds its object itself, not an id.
#[derive(Clone)]
pub(crate) enum Stored {
    Primitive(Value),
    Thing(Thing),
}

/// What a method answers, or the message that it throws.
pub(super) type Answer = Result<Stored, String>;

impl Stored {
    pub(super) const NULL: Self = Self::Primitive(Value::Null);

    pub(super) fn is_null(&self) -> bool {
        matches!(self, Self::Primitive(Value::Null))
    }

    pub(super) fn list(nodes: impl Iterator<Item = Node>) -> Self {
        Self::Thing(Thing::List(nodes.collect()))
    }

    pub(super) fn node(node: Option<Node>) -> Self {
        node.map_or(Self::NULL, |node| Self::Thing(Thing::Node(node)))
    }

    pub(super) fn as_node(&self) -> Option<&Node> {
        match self {
            Self::Thing(Thing::Node(node)) => Some(node),
            _ => None,
        }
    }

    /// As JavaScript converts it, but for null, which the DOM's text properties take as empty.
    pub(super) fn to_text(&self) -> String {
        match self {
            Self::Primitive(Value::Null) => String::new(),
            Self::Primitive(Value::Bool(truth)) => truth.to_string(),
            Self::Primitive(Value::Number(number)) => number.to_string(),
            Self::Primitive(Value::Text(text)) => text.clone(),
            _ => "[object Object]".to_owned(),
        }
    }

    pub(super) fn to_number(&self) -> f64 {
        self.to_text().trim().parse().unwrap_or_default()
    }

    pub(super) fn is_truthy(&self) -> bool {
        match self {
            Self::Primitive(Value::Null) => false,
            Self::Primitive(Value::Bool(truth)) => *truth,
            Self::Primitive(Value::Number(number)) => *number != 0.0 && !number.is_nan(),
            Self::Primitive(Value::Text(text)) => !text.is_empty(),
            _ => true,
        }
    }
}

impl<T: Into<Value>> From<T> for Stored {
    fn from(value: T) -> Self {
        Self::Primitive(value.into())
    }
}

#[derive(Default)]
pub(crate) struct Fields(RefCell<Vec<(String, Stored)>>);

impl Fields {
    pub(super) fn get(&self, property: Property<'_>) -> Stored {
        self.0
            .borrow()
            .iter()
            .find(|(name, _)| name == property.0)
            .map_or(Stored::NULL, |(_, value)| value.clone())
    }

    pub(crate) fn set(&self, property: Property<'_>, value: impl Into<Stored>) {
        let mut fields = self.0.borrow_mut();
        fields.retain(|(name, _)| name != property.0);
        fields.push((property.0.to_owned(), value.into()));
    }
}
