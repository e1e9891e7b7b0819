//! A counted handle to any object of a host.

use std::fmt;
use std::rc::Rc;

use super::{Element, Event};
use crate::host::{Host, ListenOptions, Listener, Method, NodeId, Property, Value};
use crate::reactive::{EffectScope, on_scope_dispose, warn};

/// An object of a host: a node, an event, the window.
///
/// It reaches the properties and methods that [`Element`] and [`Event`] do not mirror. Two handles
/// are equal when they name the same object.
#[derive(Clone)]
pub struct Object(Rc<Handle>);

struct Handle {
    host: Rc<dyn Host>,
    id: NodeId,
}

impl Drop for Handle {
    fn drop(&mut self) {
        if self.id != NodeId::WINDOW {
            self.host.release(self.id, 1);
        }
    }
}

impl Object {
    /// Takes over a fresh `id`, and releases it when the last clone is dropped.
    pub fn adopt(host: &Rc<dyn Host>, id: NodeId) -> Self {
        Self(Rc::new(Handle { host: Rc::clone(host), id }))
    }

    /// A handle to what `id` names, which stays valid after `id` is released.
    pub fn of(host: &Rc<dyn Host>, id: NodeId) -> Self {
        Self::adopt(host, host.alias(id))
    }

    /// The global object of `host`.
    pub fn window(host: &Rc<dyn Host>) -> Self {
        Self::adopt(host, NodeId::WINDOW)
    }

    /// The document of `host`, if it has one.
    pub fn document(host: &Rc<dyn Host>) -> Option<Self> {
        Self::window(host).get_object(Property::DOCUMENT)
    }

    /// Its id, which is valid while this handle lives.
    pub fn id(&self) -> NodeId {
        self.0.id
    }

    /// The host that it belongs to.
    pub fn host(&self) -> &Rc<dyn Host> {
        &self.0.host
    }

    /// Reads a property. Pass a [`Value::Node`] in the answer to [`adopt`](Self::adopt), or use
    /// [`get_object`](Self::get_object), so that its id is released.
    pub fn get(&self, property: Property<'_>) -> Value {
        self.host().get(self.id(), property)
    }

    /// Whether a property is `true`.
    pub fn get_bool(&self, property: Property<'_>) -> bool {
        self.get_primitive(property).is_true()
    }

    /// Reads a numeric property. Anything else gives 0.
    pub fn get_number(&self, property: Property<'_>) -> f64 {
        self.get_primitive(property).as_number().unwrap_or_default()
    }

    /// Reads a property that holds a string.
    pub fn get_text(&self, property: Property<'_>) -> Option<String> {
        self.get_primitive(property).into_text()
    }

    /// Reads a property that holds an object.
    pub fn get_object(&self, property: Property<'_>) -> Option<Self> {
        self.object_from(self.get(property))
    }

    /// Sets a property.
    pub fn set(&self, property: Property<'_>, value: impl Into<Value>) {
        self.host().set(self.id(), property, &value.into());
    }

    /// Calls a method. It answers as [`get`](Self::get) does, and with [`Value::Thrown`] if the call
    /// fails.
    pub fn call(&self, method: Method<'_>, arguments: &[Value]) -> Value {
        self.host().call(self.id(), method, arguments)
    }

    /// Calls a method that answers with an object. A failure is logged as a warning.
    pub fn call_object(&self, method: Method<'_>, arguments: &[Value]) -> Option<Self> {
        self.object_from(self.call_or_warn(method, arguments))
    }

    /// Calls a method that answers with a primitive or with nothing. A failure is logged as a warning.
    pub fn invoke(&self, method: Method<'_>, arguments: &[Value]) -> Value {
        self.primitive_from(self.call_or_warn(method, arguments))
    }

    /// The objects in a list such as a `NodeList`.
    pub fn items(&self) -> Vec<Self> {
        let length = self.get_number(Property::LENGTH) as u32;
        (0..length).filter_map(|index| self.call_object(Method::ITEM, &[index.into()])).collect()
    }

    /// Calls `handler` for each `event` that reaches this object, until the current scope stops.
    /// It runs in that scope, so it can reach the app.
    pub fn listen(&self, event: &str, options: ListenOptions, handler: impl Fn(Event) + 'static) {
        let handler = move |event| {
            handler(event);
            Ok(())
        };
        self.subscribe(event, options, Listener::new(EffectScope::current(), handler));
    }

    pub(crate) fn is_browsers(&self) -> bool {
        #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
        return Rc::ptr_eq(self.host(), &crate::host::browser());
        #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
        false
    }

    fn subscribe(&self, event: &str, options: ListenOptions, listener: Listener) {
        let host = Rc::clone(self.host());
        let subscription = host.subscribe(self.id(), event, options, listener);
        on_scope_dispose(move || host.unsubscribe(subscription));
    }

    pub(super) fn get_primitive(&self, property: Property<'_>) -> Value {
        self.primitive_from(self.get(property))
    }

    pub(super) fn get_string(&self, property: Property<'_>) -> String {
        self.get_text(property).unwrap_or_default()
    }

    pub(super) fn get_integer(&self, property: Property<'_>) -> i32 {
        self.get_number(property) as i32
    }

    /// Gives `None` for the window, the document and text, which can be an event's target too.
    pub(super) fn get_element(&self, property: Property<'_>) -> Option<Element> {
        const ELEMENT_NODE: i32 = 1;
        let object = self.get_object(property)?;
        (object.get_integer(Property::NODE_TYPE) == ELEMENT_NODE).then(|| object.into())
    }

    fn call_or_warn(&self, method: Method<'_>, arguments: &[Value]) -> Value {
        let answer = self.call(method, arguments);
        if let Value::Thrown(message) = &answer {
            warn(message);
        }
        answer
    }

    fn object_from(&self, value: Value) -> Option<Self> {
        match value {
            Value::Node(id) => Some(Self::adopt(self.host(), id)),
            _ => None,
        }
    }

    fn primitive_from(&self, value: Value) -> Value {
        match value {
            Value::Node(id) => {
                self.host().release(id, 1);
                Value::Null
            }
            primitive => primitive,
        }
    }
}

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
impl Object {
    /// A handle to a JavaScript object.
    pub fn from_raw(value: &wasm_bindgen::JsValue) -> Self {
        crate::host::browser::object_of(value)
    }

    /// The JavaScript object, with every pending change to the page carried out.
    ///
    /// # Panics
    ///
    /// If it belongs to a custom renderer.
    pub fn raw(&self) -> wasm_bindgen::JsValue {
        crate::host::browser::raw(self)
    }
}

impl PartialEq for Object {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(self.host(), other.host())
            && (self.id() == other.id() || self.host().is_same(self.id(), other.id()))
    }
}

impl Eq for Object {}

impl fmt::Debug for Object {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Object").field(&self.id().0).finish()
    }
}

/// The value borrows the object's id: keep the object until the value has been used.
impl From<&Object> for Value {
    fn from(object: &Object) -> Self {
        Self::Node(object.id())
    }
}
