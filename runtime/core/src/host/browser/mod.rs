//! The browser host. It writes operations into a batch, which crosses to JavaScript about once a flush.
//!
//! JavaScript can call back in from any import, as when a removal fires `blur`, so the state is never
//! borrowed across one.

mod batch;
mod thread_state;

use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::rc::Rc;

use wasm_bindgen::prelude::*;

use self::batch::{Batch, Code};
use self::thread_state::HOST;
use super::ids::IdPool;
use super::{
    Host, ListenOptions, Listener, Method, Namespace, NodeId, Object, Position, Property,
    Subscription, Template, Value,
};
use crate::reactive::{StoredValue, before_post};

mod bridge {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(module = "/src/host/browser/bridge.js")]
    extern "C" {
        pub(super) fn start(exports: JsValue);
        pub(super) fn commit(words: *const u32, count: usize, text: Option<&str>);
        pub(super) fn hold(object: &JsValue);
        pub(super) fn lookup(id: u32) -> JsValue;
        pub(super) fn same(id: u32, other: u32) -> bool;
        /// Calls a method with the last `count` arguments sent, or reads a property if it is
        /// negative. It gives the kind of the answer, and holds one that is an object.
        pub(super) fn ask(id: u32, name: &str, count: i32) -> u32;
        #[wasm_bindgen(js_name = answer)]
        pub(super) fn number() -> f64;
        #[wasm_bindgen(js_name = answer)]
        pub(super) fn text() -> String;
    }
}

/// It lasts as long as the page, so no app needs the code that would drop its state.
struct BrowserHost(ManuallyDrop<RefCell<State>>);

struct State {
    batch: Batch,
    ids: IdPool,
    /// For each template's index, a bit for each namespace in which the bridge has its prototype.
    defined: Vec<u8>,
    is_commit_queued: bool,
}

/// The host of this page.
pub(crate) fn browser() -> Rc<dyn Host> {
    the_host()
}

#[inline(never)]
fn the_host() -> Rc<BrowserHost> {
    HOST.with(Rc::clone)
}

pub(super) fn object_of(value: &JsValue) -> Object {
    bridge::hold(value);
    held_object()
}

#[inline(never)]
fn held_object() -> Object {
    Object::adopt(&browser(), the_host().take_held())
}

pub(super) fn raw(object: &Object) -> JsValue {
    assert!(
        Rc::ptr_eq(object.host(), &browser()),
        "`raw` needs an object of the browser, not of a custom renderer"
    );
    the_host().commit();
    bridge::lookup(object.id().0)
}

/// Applies `css` to the shadow root that `node` is in, or else to the document.
#[inline(never)]
pub(crate) fn add_style_sheet_at(node: NodeId, css: &str) {
    the_host().edit().batch.start(Code::AddSheet, node).text(Some(css));
}

/// The bridge calls it, holding the event. An export spares each app wasm-bindgen's closures.
#[wasm_bindgen(js_name = __motet_dispatch, skip_typescript)]
pub fn dispatch(key_low: u32, key_high: u32, number: u32) {
    Listener {
        handlers: StoredValue::from_bits(u64::from(key_high) << 32 | u64::from(key_low)),
        number,
    }
    .dispatch(held_object().into());
}

fn commit_queued() {
    let host = the_host();
    host.0.borrow_mut().is_commit_queued = false;
    host.commit();
}

/// Without a hook, a panic shows only as `unreachable`.
#[cfg(debug_assertions)]
fn log_panics() {
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = console, js_name = error)]
        fn log_panic(message: &str);
    }
    let earlier = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        log_panic(&panic.to_string());
        earlier(panic);
    }));
}

fn write_listener(batch: &mut Batch, event: &str, options: ListenOptions, listener: Listener) {
    let flags =
        u32::from(options.capture) | u32::from(options.once) << 1 | u32::from(options.passive) << 2;
    let key = listener.handlers.to_bits();
    batch.name(Some(event), listener.number << 3 | flags).word(key as u32).word((key >> 32) as u32);
}

impl BrowserHost {
    fn new() -> Self {
        #[cfg(debug_assertions)]
        log_panics();
        bridge::start(wasm_bindgen::exports());
        Self(ManuallyDrop::new(RefCell::new(State {
            batch: Batch::new(),
            ids: IdPool::new(),
            defined: Vec::new(),
            is_commit_queued: false,
        })))
    }

    /// The state, with a commit queued for what is about to be written.
    #[inline(never)]
    fn edit(&self) -> std::cell::RefMut<'_, State> {
        if !std::mem::replace(&mut self.0.borrow_mut().is_commit_queued, true) {
            before_post(commit_queued);
        }
        self.0.borrow_mut()
    }

    /// Crosses even with nothing new, so that from a handler it finishes the batch that fired the event.
    fn commit(&self) {
        let (mut words, mut text) = self.0.borrow_mut().batch.take();
        // Decoding has a cost per call, even of nothing.
        bridge::commit(
            words.as_ptr(),
            words.len(),
            Some(text.as_str()).filter(|text| !text.is_empty()),
        );
        let batch = &mut self.0.borrow_mut().batch;
        if batch.words.is_empty() {
            words.clear();
            text.clear();
            (batch.words, batch.text) = (words, text);
        }
    }

    /// The id is bound by an operation, since its last holder's release may still be in the batch.
    #[inline(never)]
    fn take_held(&self) -> NodeId {
        let mut state = self.edit();
        let id = state.ids.take(1);
        state.batch.start(Code::TakeHeld, id);
        id
    }

    fn ask(&self, node: NodeId, name: &str, count: i32) -> Value {
        self.commit();
        match bridge::ask(node.0, name, count) {
            0 => Value::Null,
            1 => Value::Bool(bridge::number() > 0.0),
            2 => Value::Number(bridge::number()),
            3 => Value::Text(bridge::text()),
            4 => Value::Node(self.take_held()),
            _ => Value::Thrown(bridge::text()),
        }
    }
}

impl Host for BrowserHost {
    fn instantiate(&self, template: &'static Template, namespace: Namespace) -> NodeId {
        let state = &mut *self.edit();
        let index = template.index();
        let key = (index as u32) << 2 | namespace as u32;
        while state.defined.len() <= index {
            state.defined.push(0);
        }
        let (defined, bit) = (&mut state.defined[index], 1 << namespace as u8);
        if *defined & bit == 0 {
            *defined |= bit;
            state
                .batch
                .start(Code::Define, NodeId::WINDOW)
                .word(key)
                .text(Some(template.encoded()));
        }
        let root = state.ids.take(template.id_count());
        state.batch.start(Code::Instantiate, root).word(key);
        root
    }

    fn alias(&self, node: NodeId) -> NodeId {
        let mut state = self.edit();
        let alias = state.ids.take(1);
        state.batch.start(Code::Alias, node).word(alias.0);
        alias
    }

    fn is_same(&self, node: NodeId, other: NodeId) -> bool {
        self.commit();
        bridge::same(node.0, other.0)
    }

    fn release(&self, first: NodeId, count: u32) {
        let mut state = self.edit();
        state.ids.give_back(first, count);
        state.batch.release(first, count);
    }

    fn insert(&self, node: NodeId, position: Position) {
        let (code, anchor) = match position {
            Position::Before(sibling) => (Code::InsertBefore, sibling),
            Position::End(parent) => (Code::Append, parent),
        };
        self.edit().batch.start(code, node).word(anchor.0);
    }

    fn remove(&self, node: NodeId) {
        self.edit().batch.start(Code::Remove, node);
    }

    fn remove_run(&self, nodes: &[NodeId]) {
        let batch = &mut self.edit().batch;
        batch.start(Code::RemoveRun, NodeId::WINDOW).word(nodes.len() as u32);
        nodes.iter().for_each(|node| _ = batch.word(node.0));
    }

    fn set_text(&self, node: NodeId, text: &str) {
        self.edit().batch.start(Code::SetText, node).text(Some(text));
    }

    fn set_attribute(&self, node: NodeId, name: &str, value: Option<&str>) {
        let batch = &mut self.edit().batch;
        batch.start(Code::SetAttribute, node).name(Some(name), 0);
        // Classes repeat, and a batch with no text needs no decoding.
        _ = if name == "class" { batch.name(value, 0) } else { batch.text(value) };
    }

    fn set_style(&self, node: NodeId, name: &str, value: Option<&str>) {
        self.edit().batch.start(Code::SetStyle, node).name(Some(name), 0).text(value);
    }

    fn set(&self, node: NodeId, property: Property<'_>, value: &Value) {
        self.edit().batch.start(Code::Set, node).name(Some(property.0), 0).value(value);
    }

    fn get(&self, node: NodeId, property: Property<'_>) -> Value {
        self.ask(node, property.0, -1)
    }

    fn call(&self, node: NodeId, method: Method<'_>, arguments: &[Value]) -> Value {
        for argument in arguments {
            self.edit().batch.start(Code::Argument, NodeId::WINDOW).value(argument);
        }
        self.ask(node, method.0, arguments.len() as i32)
    }

    fn listen(&self, node: NodeId, event: &str, options: ListenOptions, listener: Listener) {
        write_listener(self.edit().batch.start(Code::Listen, node), event, options, listener);
    }

    fn subscribe(
        &self,
        node: NodeId,
        event: &str,
        options: ListenOptions,
        listener: Listener,
    ) -> Subscription {
        let mut state = self.edit();
        let id = state.ids.take(1);
        write_listener(
            state.batch.start(Code::Subscribe, node).word(id.0),
            event,
            options,
            listener,
        );
        Subscription(id.0)
    }

    fn unsubscribe(&self, subscription: Subscription) {
        let id = NodeId(subscription.0);
        self.edit().batch.start(Code::Unsubscribe, id);
        self.release(id, 1);
    }

    fn add_style_sheet(&self, css: &'static str) {
        add_style_sheet_at(NodeId::WINDOW, css);
    }
}
