//! The memory host: a DOM for tests, which behaves as Chromium's does but lays nothing out.
//!
//! Listeners run from inside its methods and call back in, so nothing stays borrowed across an event.

mod actions;
mod attributes;
mod events;
mod focus;
mod forms;
mod id_table;
mod media;
mod methods;
mod navigation;
mod node;
mod operation;
mod parser;
mod properties;
mod select;
mod selector;
mod serialize;
mod storage;
mod stored;
mod tab;
#[cfg(test)]
mod tests;
mod url;
mod window;

use std::cell::RefCell;
use std::rc::{Rc, Weak};

pub(crate) use self::events::{EventState, usual_init};
use self::id_table::IdTable;
pub(crate) use self::node::{Kind, Node};
pub use self::operation::Operation;
pub(crate) use self::selector::Selector;
pub(crate) use self::storage::StorageArea;
use self::stored::Stored;
pub(crate) use self::stored::Thing;
pub(crate) use self::tab::TabState;
use motet_core::extend::warn;
use motet_core::host::{
    Host, ListenOptions, Listener, Method, Namespace, NodeId, Object, Position, Property,
    Subscription, Template, TemplatePart, Value,
};

/// A listener, and the node that it is on.
type Attached = (Node, Rc<events::Registration>);

pub(crate) struct MemoryHost {
    this: Weak<Self>,
    pub(crate) tab: Rc<TabState>,
    pub(crate) window: Node,
    pub(crate) document: Node,
    pub(crate) body: Node,
    pub(crate) app: Node,
    pub(crate) overlay: Node,
    table: IdTable,
    media_lists: RefCell<Vec<Node>>,
    focused: RefCell<Option<Node>>,
    subscriptions: RefCell<Vec<Option<Attached>>>,
    pub(crate) sheets: RefCell<Vec<&'static str>>,
    pub(crate) log: RefCell<Vec<Operation>>,
}

impl MemoryHost {
    /// A document of `html > body > div#app + div#overlay`, in `tab`.
    pub(crate) fn new(tab: Rc<TabState>) -> Rc<Self> {
        let add = |parent: &Node, tag, id| {
            let element = Node::element(tag, Namespace::Html);
            element.write_attribute("id", id);
            parent.attach(&element, None);
            element
        };
        let (window, document) = (Node::new(Kind::Window), Node::new(Kind::Document));
        let body = add(&add(&document, "html", None), "body", None);
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            tab: tab.showing(this),
            app: add(&body, "div", Some("app")),
            overlay: add(&body, "div", Some("overlay")),
            table: IdTable::new(window.clone()),
            window,
            document,
            body,
            media_lists: RefCell::default(),
            focused: RefCell::default(),
            subscriptions: RefCell::default(),
            sheets: RefCell::default(),
            log: RefCell::default(),
        })
    }

    pub(crate) fn object(&self, thing: Thing) -> Object {
        let host: Rc<dyn Host> =
            self.this.upgrade().expect("a host is only reached through its `Rc`");
        Object::adopt(&host, self.table.add(vec![thing]))
    }

    /// How many ids have not been released, the window's aside.
    pub(crate) fn live_ids(&self) -> usize {
        self.table.live()
    }

    /// How many listeners are attached to the window, the document and the nodes in it.
    pub(crate) fn live_listeners(&self) -> usize {
        self.document
            .subtree()
            .chain([self.window.clone()])
            .chain(self.media_lists.borrow().clone())
            .map(|node| node.listeners.borrow().len())
            .sum()
    }

    fn record(&self, operation: Operation) {
        self.log.borrow_mut().push(operation);
    }

    fn take_out(&self, node: &Node) {
        self.blur_within(node);
        node.detach();
    }
}

impl Host for MemoryHost {
    fn instantiate(&self, template: &'static Template, namespace: Namespace) -> NodeId {
        self.record(Operation::Instantiate);
        let addressed = build(template, namespace);
        assert_eq!(
            addressed.len(),
            template.id_count() as usize,
            "{template:?} miscounts its addressed nodes"
        );
        self.table.add(addressed)
    }

    fn alias(&self, node: NodeId) -> NodeId {
        self.table.add(vec![self.table.thing(node)])
    }

    fn is_same(&self, node: NodeId, other: NodeId) -> bool {
        self.table.thing(node) == self.table.thing(other)
    }

    fn release(&self, first: NodeId, count: u32) {
        self.table.release(first, count);
    }

    fn insert(&self, node: NodeId, position: Position) {
        let node = self.table.node(node);
        self.record(if node.parent().is_some() { Operation::Move } else { Operation::Insert });
        let (Position::End(anchor) | Position::Before(anchor)) = position;
        // As in the browser host, a move within the page keeps the focus.
        if !self.table.node(anchor).is_connected() {
            self.blur_within(&node);
        }
        let (parent, next) = match position {
            Position::End(parent) => (Some(self.table.node(parent)), None),
            Position::Before(next) => {
                let next = self.table.node(next);
                (next.parent(), if next == node { node.next() } else { Some(next) })
            }
        };
        match parent {
            Some(parent) if node.contains(&parent) => warn("a node cannot be put inside itself"),
            Some(parent) => {
                node.detach();
                parent.attach(&node, next.as_ref());
            }
            None => {}
        }
    }

    fn remove(&self, node: NodeId) {
        self.record(Operation::Remove);
        self.take_out(&self.table.node(node));
    }

    fn remove_run(&self, nodes: &[NodeId]) {
        let run: Vec<_> = nodes.iter().map(|&node| self.table.node(node)).collect();
        self.record(Operation::RemoveRun(run.len()));
        run.iter().for_each(|node| self.blur_within(node));
        run.iter().for_each(Node::detach);
    }

    fn set_text(&self, node: NodeId, text: &str) {
        self.record(Operation::SetText(text.to_owned()));
        self.set_node_property(&self.table.node(node), Property::DATA, text.into());
    }

    fn set_attribute(&self, node: NodeId, name: &str, value: Option<&str>) {
        self.record(Operation::SetAttribute(name.to_owned(), value.map(str::to_owned)));
        if value.is_none() || attributes::is_attribute_name(name) {
            self.table.node(node).set_attribute(name, value);
        } else {
            warn(&format!("`{name}` is not a valid attribute name"));
        }
    }

    fn set_style(&self, node: NodeId, name: &str, value: Option<&str>) {
        self.record(Operation::SetStyle(name.to_owned(), value.map(str::to_owned)));
        self.table.node(node).set_style(name, value);
    }

    fn set(&self, node: NodeId, property: Property<'_>, value: &Value) {
        self.record(Operation::SetProperty(property.0.to_owned(), value.clone()));
        let value = self.table.store(value);
        match self.table.thing(node) {
            Thing::Node(node) => self.set_node_property(&node, property, value),
            Thing::Event(event) => event.fields.set(property, value),
            Thing::Record(fields) => fields.set(property, value),
            Thing::Service(service) => self.set_service_property(service, property, &value),
            _ => warn(&format!("the memory host cannot set `{}` on this object", property.0)),
        }
    }

    fn get(&self, node: NodeId, property: Property<'_>) -> Value {
        self.table.export(match self.table.thing(node) {
            Thing::Node(node) => self.node_property(&node, property),
            Thing::Event(event) => event.get(property),
            Thing::Record(fields) => fields.get(property),
            Thing::Service(service) => self.service_property(service, property),
            Thing::List(nodes) if property == Property::LENGTH => (nodes.len() as f64).into(),
            _ => Stored::NULL,
        })
    }

    fn call(&self, node: NodeId, method: Method<'_>, arguments: &[Value]) -> Value {
        let arguments: Vec<_> =
            arguments.iter().map(|argument| self.table.store(argument)).collect();
        match self.call_method(&self.table.thing(node), method, &arguments) {
            Some(answer) => answer.map_or_else(Value::Thrown, |answer| self.table.export(answer)),
            None => Value::Thrown(format!(
                "the memory host has no method `{}` on this object",
                method.0
            )),
        }
    }

    fn listen(&self, node: NodeId, event: &str, options: ListenOptions, listener: Listener) {
        self.record(Operation::Listen(event.to_owned()));
        self.table.node(node).add_listener(event, options, listener);
    }

    fn subscribe(
        &self,
        node: NodeId,
        event: &str,
        options: ListenOptions,
        listener: Listener,
    ) -> Subscription {
        self.record(Operation::Listen(event.to_owned()));
        let node = self.table.node(node);
        let registration = node.add_listener(event, options, listener);
        let mut subscriptions = self.subscriptions.borrow_mut();
        subscriptions.push(Some((node, registration)));
        Subscription(subscriptions.len() as u32 - 1)
    }

    fn unsubscribe(&self, subscription: Subscription) {
        self.record(Operation::Unlisten);
        if let Some((node, registration)) =
            self.subscriptions.borrow_mut()[subscription.0 as usize].take()
        {
            node.remove_listener(&registration);
        }
    }

    fn add_style_sheet(&self, css: &'static str) {
        if !self.sheets.borrow().contains(&css) {
            self.record(Operation::AddStyleSheet);
            self.sheets.borrow_mut().push(css);
        }
    }
}

/// Makes the nodes of `template`, and gives the addressed ones.
fn build(template: &Template, namespace: Namespace) -> Vec<Thing> {
    let mut addressed = Vec::new();
    // Each open element, with the namespace of its content.
    let mut open: Vec<(Node, Namespace)> = Vec::new();
    let mut latest = None;
    for part in template.parts() {
        let finished = match part {
            TemplatePart::Open(tag) => {
                let own = open.last().map_or(namespace, |(_, content)| *content).of_element(tag);
                open.push((latest.insert(Node::element(tag, own)).clone(), own.of_content(tag)));
                continue;
            }
            TemplatePart::Attribute(name, value) => {
                latest.iter().for_each(|element| element.set_attribute(name, Some(value)));
                continue;
            }
            TemplatePart::Addressed => {
                addressed.extend(latest.clone().map(Thing::Node));
                continue;
            }
            TemplatePart::Text(text) => Some(latest.insert(Node::text(text)).clone()),
            TemplatePart::Marker => Some(latest.insert(Node::new(Kind::Marker)).clone()),
            // An element joins its parent only now, so that a select sees an option's attributes.
            TemplatePart::Close => open.pop().map(|(element, _)| element),
            other => panic!("the test DOM does not know {other:?}"),
        };
        if let (Some(child), Some((parent, _))) = (finished, open.last()) {
            parent.attach(&child, None);
        }
    }
    addressed
}
