//! Which object each id names.

use std::cell::RefCell;

use super::node::Node;
use super::stored::{Stored, Thing};
use motet_core::extend::IdPool;
use motet_core::host::{NodeId, Value};

/// Unlike a browser, it panics at the misuse of an id, so that tests find such faults.
pub(super) struct IdTable {
    ids: RefCell<IdPool>,
    things: RefCell<Vec<Option<Thing>>>,
}

impl IdTable {
    pub(super) fn new(window: Node) -> Self {
        Self {
            ids: RefCell::new(IdPool::new()),
            things: RefCell::new(vec![Some(Thing::Node(window))]),
        }
    }

    /// Gives `run` consecutive ids, and answers with the first.
    pub(super) fn add(&self, run: Vec<Thing>) -> NodeId {
        let first = self.ids.borrow_mut().take(run.len() as u32);
        let mut things = self.things.borrow_mut();
        let length = things.len().max(first.0 as usize + run.len());
        things.resize(length, None);
        for (slot, thing) in things[first.0 as usize..].iter_mut().zip(run) {
            *slot = Some(thing);
        }
        first
    }

    pub(super) fn release(&self, first: NodeId, count: u32) {
        for id in (0..count).map(|offset| first.offset(offset)) {
            let released = self.things.borrow_mut().get_mut(id.0 as usize).and_then(Option::take);
            assert!(released.is_some(), "{id:?} was released twice");
        }
        self.ids.borrow_mut().give_back(first, count);
    }

    pub(super) fn live(&self) -> usize {
        self.things.borrow().iter().skip(1).flatten().count()
    }

    pub(super) fn thing(&self, id: NodeId) -> Thing {
        let thing = self.things.borrow().get(id.0 as usize).cloned().flatten();
        thing.unwrap_or_else(|| panic!("{id:?} was used after its release"))
    }

    pub(super) fn node(&self, id: NodeId) -> Node {
        match self.thing(id) {
            Thing::Node(node) => node,
            _ => panic!("{id:?} was used as a node, which it is not"),
        }
    }

    pub(super) fn store(&self, value: &Value) -> Stored {
        match value {
            Value::Node(id) => Stored::Thing(self.thing(*id)),
            primitive => Stored::Primitive(primitive.clone()),
        }
    }

    /// An object gets a new id.
    pub(super) fn export(&self, stored: Stored) -> Value {
        match stored {
            Stored::Thing(thing) => Value::Node(self.add(vec![thing])),
            Stored::Primitive(primitive) => primitive,
        }
    }
}
