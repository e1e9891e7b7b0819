//! The `Host`: it keeps a tree of nodes, and turns keys into `keydown` events.

use crate::{
    layout::{Line, lines},
    node::Node,
};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use motet::{
    Element,
    host::{
        Host, ListenOptions, Listener, Method, Namespace, NodeId, Object, Position, Property,
        Template, TemplatePart, Value,
    },
};
use std::{
    cell::{Cell, RefCell},
    collections::HashMap,
    iter::successors,
    rc::Rc,
};

/// What an id names.
#[derive(Clone, Debug)]
enum Thing {
    Node(Rc<Node>),
    Key(Rc<Keystroke>),
}

#[derive(Debug)]
struct Keystroke {
    key: KeyEvent,
    is_stopped: Cell<bool>,
}

/// Renders components as lines of text.
#[derive(Debug)]
pub struct TerminalHost {
    /// It is the window too, so that listeners on the window hear every key.
    screen: Rc<Node>,
    things: RefCell<HashMap<NodeId, Thing>>,
    next_id: Cell<NodeId>,
}

impl TerminalHost {
    /// A host with an empty screen.
    pub fn new() -> Rc<Self> {
        let screen = Node::new("div", "");
        let things = RefCell::new([(NodeId::WINDOW, Thing::Node(screen.clone()))].into());
        Rc::new(Self { screen, things, next_id: Cell::new(NodeId::WINDOW.offset(1)) })
    }

    /// The element to mount an app in.
    pub fn screen(self: &Rc<Self>) -> Element {
        self.object(Thing::Node(self.screen.clone())).into()
    }

    /// What a screen of that `height` shows now.
    pub fn lines(&self, height: u16) -> Vec<Line> {
        lines(&self.screen, height)
    }

    /// How many ids motet has not released.
    pub fn live_ids(&self) -> usize {
        self.things.borrow().len() - 1
    }

    /// Sends a `keydown` to the element with `autofocus`, from where it bubbles.
    pub fn press(self: &Rc<Self>, key: KeyEvent) {
        let keystroke = Rc::new(Keystroke { key, is_stopped: Cell::new(false) });
        let event = self.object(Thing::Key(keystroke.clone()));
        let target = self.screen.focused().unwrap_or_else(|| self.screen.clone());
        let path = successors(Some(target), |node| node.parent());
        for node in path.take_while(|_| !keystroke.is_stopped.get()) {
            node.listeners.borrow_mut().retain(|(_, listener)| listener.is_active());
            // A handler may call back into the host, so nothing stays borrowed.
            let listeners = node.listeners.borrow().clone();
            for (_, listener) in listeners.iter().filter(|(name, _)| name == "keydown") {
                listener.dispatch(event.clone().into());
            }
        }
    }

    fn object(self: &Rc<Self>, thing: Thing) -> Object {
        Object::adopt(&(self.clone() as Rc<dyn Host>), self.name(thing))
    }

    fn name(&self, thing: Thing) -> NodeId {
        let id = self.next_id.replace(self.next_id.get().offset(1));
        self.things.borrow_mut().insert(id, thing);
        id
    }

    fn thing(&self, id: NodeId) -> Thing {
        self.things.borrow()[&id].clone()
    }

    fn node(&self, id: NodeId) -> Rc<Node> {
        match self.thing(id) {
            Thing::Node(node) => node,
            Thing::Key(_) => panic!("{id:?} is an event, not a node"),
        }
    }
}

fn assign(map: &RefCell<HashMap<String, String>>, name: &str, value: Option<&str>) {
    match value {
        Some(value) => map.borrow_mut().insert(name.into(), value.into()),
        None => map.borrow_mut().remove(name),
    };
}

/// The key's name in the DOM, which modifiers such as `.enter` go by.
fn key_name(code: KeyCode) -> String {
    match code {
        KeyCode::Char(letter) => letter.into(),
        KeyCode::Up | KeyCode::Down | KeyCode::Left | KeyCode::Right => format!("Arrow{code:?}"),
        KeyCode::Esc => "Escape".into(),
        KeyCode::F(number) => format!("F{number}"),
        other => format!("{other:?}"),
    }
}

impl Host for TerminalHost {
    fn instantiate(&self, template: &'static Template, _: Namespace) -> NodeId {
        let (root, mut open) = (self.next_id.get(), Vec::<Rc<Node>>::new());
        let mut latest = Node::new("", "");
        for part in template.parts() {
            let made = match part {
                TemplatePart::Open(tag) => Some(Node::new(tag, "")),
                TemplatePart::Text(text) => Some(Node::new("", text)),
                TemplatePart::Marker => Some(Node::new("", "")),
                _ => None,
            };
            if let Some(node) = made {
                open.last().inspect(|parent| parent.add(node.clone(), None));
                latest = node;
            }
            match part {
                TemplatePart::Open(_) => open.push(latest.clone()),
                TemplatePart::Attribute(name, value) => {
                    assign(&latest.attributes, name, Some(value))
                }
                TemplatePart::Addressed => _ = self.name(Thing::Node(latest.clone())),
                TemplatePart::Close => _ = open.pop(),
                _ => {}
            }
        }
        root
    }

    fn alias(&self, node: NodeId) -> NodeId {
        self.name(self.thing(node))
    }

    fn is_same(&self, node: NodeId, other: NodeId) -> bool {
        match (self.thing(node), self.thing(other)) {
            (Thing::Node(node), Thing::Node(other)) => Rc::ptr_eq(&node, &other),
            (Thing::Key(key), Thing::Key(other)) => Rc::ptr_eq(&key, &other),
            _ => false,
        }
    }

    fn release(&self, first: NodeId, count: u32) {
        (0..count).for_each(|offset| _ = self.things.borrow_mut().remove(&first.offset(offset)));
    }

    fn insert(&self, node: NodeId, position: Position) {
        let node = self.node(node);
        node.detach();
        match position {
            Position::End(parent) => self.node(parent).add(node, None),
            Position::Before(next) => {
                if let Some((parent, index)) = self.node(next).place() {
                    parent.add(node, Some(index));
                }
            }
        }
    }

    fn remove(&self, node: NodeId) {
        self.node(node).detach();
    }

    fn set_text(&self, node: NodeId, text: &str) {
        self.node(node).text.replace(text.into());
    }

    fn set_attribute(&self, node: NodeId, name: &str, value: Option<&str>) {
        assign(&self.node(node).attributes, name, value);
    }

    fn set_style(&self, node: NodeId, name: &str, value: Option<&str>) {
        assign(&self.node(node).style, name, value);
    }

    fn set(&self, node: NodeId, property: Property<'_>, value: &Value) {
        if let (Property::TEXT_CONTENT, Value::Text(text)) = (property, value) {
            let node = self.node(node);
            node.children.take();
            node.text.replace(text.clone());
        }
    }

    fn get(&self, node: NodeId, property: Property<'_>) -> Value {
        let Thing::Key(keystroke) = self.thing(node) else { return Value::Null };
        let holds = |modifier| keystroke.key.modifiers.contains(modifier).into();
        match property {
            Property::TYPE => "keydown".into(),
            Property::KEY => key_name(keystroke.key.code).into(),
            Property::CTRL_KEY => holds(KeyModifiers::CONTROL),
            Property::SHIFT_KEY => holds(KeyModifiers::SHIFT),
            Property::ALT_KEY => holds(KeyModifiers::ALT),
            _ => Value::Null,
        }
    }

    fn call(&self, node: NodeId, method: Method<'_>, _: &[Value]) -> Value {
        match (self.thing(node), method) {
            (Thing::Key(keystroke), Method::STOP_PROPAGATION) => keystroke.is_stopped.set(true),
            // No key does anything by default.
            (Thing::Key(_), Method::PREVENT_DEFAULT) => {}
            _ => return Value::Thrown(format!("a terminal has no `{}`", method.0)),
        }
        Value::Null
    }

    fn listen(&self, node: NodeId, event: &str, _: ListenOptions, listener: Listener) {
        self.node(node).listeners.borrow_mut().push((event.into(), listener));
    }

    /// A terminal has no CSS: tags and `:style` give the look.
    fn add_style_sheet(&self, _: &'static str) {}
}
