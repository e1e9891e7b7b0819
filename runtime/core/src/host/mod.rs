//! What the runtime draws on: the [`Host`] trait, the browser's host, and the DOM's types.
//!
//! Apps need nothing from here. Implement [`Host`] to write a custom renderer.

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod browser;
mod dom;
pub(crate) mod ids;
mod listener;
mod names;
pub(crate) mod note;
mod template;
mod value;

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
pub use crate::reactive::EventLoop;
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
pub(crate) use browser::{add_style_sheet_at, browser};
pub use dom::*;
pub use listener::{ListenOptions, Listener, Subscription};
pub use names::{Method, Property};
pub use template::{Namespace, Template, TemplatePart};
pub use value::Value;
pub(crate) use {
    ids::IdRun,
    listener::{Handle, Handlers},
};

/// A host's name for one of its objects: a node, an event, the window.
///
/// An id is valid from the call that gave it until it is [released](Host::release). One object may
/// have several ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(pub u32);

impl NodeId {
    /// The global object, from which the document is reached. It is never released.
    pub const WINDOW: Self = Self(0);

    /// The id `offset` places after this one, in the run that [`Host::instantiate`] gave.
    #[must_use]
    pub const fn offset(self, offset: u32) -> Self {
        Self(self.0 + offset)
    }
}

/// Where [`Host::insert`] puts a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// Just before this node. Nothing happens if it has no parent.
    Before(NodeId),
    /// After the last child of this element.
    End(NodeId),
}

/// A tree of nodes that components render into.
///
/// A host may put off the methods that return nothing, as long as it keeps their order and has
/// carried them out before [`get`](Self::get) or [`call`](Self::call) answers.
///
/// The trait grows without breaking hosts: a later method has a default body. [`Value`] and
/// [`TemplatePart`] may gain variants, and new properties and methods arrive through `get` and
/// `call`. [`Position`], [`Namespace`] and [`ListenOptions`] are complete.
pub trait Host: 'static {
    /// Makes a detached copy of `template`. Its addressed nodes get consecutive ids, in document
    /// order, starting at the returned id of its root.
    fn instantiate(&self, template: &'static Template, namespace: Namespace) -> NodeId;

    /// Gives a further id for the object that `node` names, which is released on its own.
    fn alias(&self, node: NodeId) -> NodeId;

    /// Whether two ids name one object.
    fn is_same(&self, node: NodeId, other: NodeId) -> bool;

    /// Forgets `count` consecutive ids that were given together. The nodes stay where they are.
    fn release(&self, first: NodeId, count: u32);

    /// Puts `node` at `position`, taking it from where it was.
    fn insert(&self, node: NodeId, position: Position);

    /// Takes `node` from its parent, if it has one.
    fn remove(&self, node: NodeId);

    /// Removes nodes that were put side by side, such as all the rows of a list.
    fn remove_run(&self, nodes: &[NodeId]) {
        nodes.iter().for_each(|&node| self.remove(node));
    }

    /// Replaces the text of a text node.
    fn set_text(&self, node: NodeId, text: &str);

    /// Sets an attribute, or removes it for `None`.
    fn set_attribute(&self, node: NodeId, name: &str, value: Option<&str>);

    /// Sets one inline style declaration, or removes it for `None`. A value may end in `!important`.
    fn set_style(&self, node: NodeId, name: &str, value: Option<&str>);

    /// Sets a property of an object.
    fn set(&self, node: NodeId, property: Property<'_>, value: &Value);

    /// Reads a property of an object. A [`Value::Node`] in the answer is a new id, which the caller
    /// releases. What the host does not know is [`Value::Null`].
    fn get(&self, node: NodeId, property: Property<'_>) -> Value;

    /// Calls a method of an object. It answers as [`get`](Self::get) does, and with
    /// [`Value::Thrown`] if the call fails.
    fn call(&self, node: NodeId, method: Method<'_>, arguments: &[Value]) -> Value;

    /// Has `listener` [dispatched](Listener::dispatch) for each `event` that reaches `node`.
    fn listen(&self, node: NodeId, event: &str, options: ListenOptions, listener: Listener);

    /// As [`listen`](Self::listen), for an object that outlives the listener, such as the window.
    ///
    /// By default the listener stays attached, and only goes deaf.
    fn subscribe(
        &self,
        node: NodeId,
        event: &str,
        options: ListenOptions,
        listener: Listener,
    ) -> Subscription {
        self.listen(node, event, options, listener);
        Subscription(0)
    }

    /// Detaches a listener that [`subscribe`](Self::subscribe) attached.
    fn unsubscribe(&self, _subscription: Subscription) {}

    /// Applies a style sheet to the whole tree. Giving the same sheet again does nothing.
    fn add_style_sheet(&self, css: &'static str);
}
