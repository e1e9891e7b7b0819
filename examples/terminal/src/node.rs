//! The tree that the host keeps.

use motet::host::Listener;
use std::{
    cell::RefCell,
    collections::HashMap,
    rc::{Rc, Weak},
};

/// An element, or with no tag a text. A marker is an empty text.
#[derive(Debug, Default)]
pub struct Node {
    pub tag: &'static str,
    pub text: RefCell<String>,
    pub attributes: RefCell<HashMap<String, String>>,
    pub style: RefCell<HashMap<String, String>>,
    pub listeners: RefCell<Vec<(String, Listener)>>,
    pub children: RefCell<Vec<Rc<Node>>>,
    parent: RefCell<Weak<Node>>,
}

impl Node {
    pub fn new(tag: &'static str, text: &str) -> Rc<Self> {
        Rc::new(Self { tag, text: text.to_owned().into(), ..Self::default() })
    }

    pub fn parent(&self) -> Option<Rc<Self>> {
        self.parent.borrow().upgrade()
    }

    /// Its parent, and its index there.
    pub fn place(self: &Rc<Self>) -> Option<(Rc<Self>, usize)> {
        let parent = self.parent()?;
        let index = parent.children.borrow().iter().position(|child| Rc::ptr_eq(child, self))?;
        Some((parent, index))
    }

    pub fn detach(self: &Rc<Self>) {
        if let Some((parent, index)) = self.place() {
            parent.children.borrow_mut().remove(index);
            self.parent.take();
        }
    }

    /// Adds a detached node at `index`, or else at the end.
    pub fn add(self: &Rc<Self>, child: Rc<Self>, index: Option<usize>) {
        child.parent.replace(Rc::downgrade(self));
        let mut children = self.children.borrow_mut();
        let index = index.unwrap_or(children.len());
        children.insert(index, child);
    }

    /// The first node at or below it that has `autofocus`.
    pub fn focused(self: &Rc<Self>) -> Option<Rc<Self>> {
        if self.attributes.borrow().contains_key("autofocus") {
            return Some(self.clone());
        }
        self.children.borrow().iter().find_map(Self::focused)
    }
}
