//! All that this layer keeps for each thread.

use super::{
    error::{Error, log_unhandled},
    event_loop::platform,
    graph::{Graph, NodeKey},
    scheduler::RenderObserver,
    scope::EffectScope,
    shared::Share,
    suspense_boundary::Gate,
    task::{Current, NOTHING, Task},
    wake_queue::WakeQueue,
};
use std::{
    cell::{Cell, RefCell},
    collections::{BTreeMap, VecDeque},
    rc::Weak,
    sync::Arc,
    task::Waker,
};

thread_local! {
    pub(super) static GRAPH: RefCell<Graph> = const { RefCell::new(Graph::new()) };
    pub(super) static SHARES: RefCell<Vec<Weak<Share>>> = const { RefCell::new(Vec::new()) };
    /// What was running when the read for an edit began. A computed that it wakes is not part of it.
    pub(super) static EDIT_READER: Cell<Option<NodeKey>> = const { Cell::new(None) };
    pub(super) static IS_RELEASING: Cell<bool> = const { Cell::new(false) };

    pub(super) static MICROTASKS: RefCell<VecDeque<Box<dyn FnOnce()>>> = const { RefCell::new(VecDeque::new()) };
    pub(super) static CURRENT_TASK: Cell<Current> = const { Cell::new(NOTHING) };
    pub(super) static WAKE_QUEUE: RefCell<Arc<WakeQueue>> = RefCell::default();

    pub(super) static IS_SERVER: Cell<bool> = const { Cell::new(false) };
    pub(super) static LAST_WORK: Cell<u64> = const { Cell::new(0) };
    /// The scope of each piece of pending work, and the node before which its content will go.
    pub(super) static PENDING_WORK: RefCell<BTreeMap<u64, (EffectScope, Option<u32>)>> = const { RefCell::new(BTreeMap::new()) };
    pub(super) static AWAITING_WORK: Cell<Vec<Waker>> = const { Cell::new(Vec::new()) };
}

// The hooks. Each is set by the first use of a feature, so that an app without it has none of its
// code, and so that a higher layer can be called without being named.
thread_local! {
    /// Takes an error to whoever handles it. An app sets it.
    pub(super) static ERROR_ROUTE: Cell<fn(Error, EffectScope)> = const { Cell::new(|error, _| log_unhandled(&error, "")) };
    /// Polls the woken tasks and tells whether there were any. `spawn` sets it.
    pub(super) static POLL_WOKEN: Cell<Option<fn() -> bool>> = const { Cell::new(None) };
    /// Hears of each new task. A text field sets it, to know that its model is debounced.
    pub(crate) static ON_SPAWN: Cell<Option<fn(Task)>> = const { Cell::new(None) };
    /// The update hooks and the debugging hooks set it.
    pub(super) static RENDER_OBSERVER: Cell<Option<RenderObserver>> = const { Cell::new(None) };
    /// `<Suspense>` sets it.
    pub(super) static SUSPENSE_GATE: Cell<Option<Gate>> = const { Cell::new(None) };
    /// Takes back the garbage that is shared. `share` sets it.
    pub(super) static RESCUE_SHARED: Cell<Option<fn()>> = const { Cell::new(None) };
    /// Sets aside the garbage that is still held. An async handler or a ref of handles sets it.
    pub(super) static SWEEP: Cell<Option<fn(&mut Graph)>> = const { Cell::new(None) };
}

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
thread_local! {
    pub(super) static IS_TURN_REQUESTED: Cell<bool> = const { Cell::new(false) };
    pub(super) static TURN: (platform::Promise, wasm_bindgen::JsValue) = platform::turn_request();
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
thread_local! {
    pub(super) static NOW: Cell<std::time::Duration> = const { Cell::new(std::time::Duration::ZERO) };
    pub(super) static TIMERS_MADE: Cell<u64> = const { Cell::new(0) };
    pub(super) static TIMERS: RefCell<platform::Timers> = const { RefCell::new(BTreeMap::new()) };
    pub(super) static MESSAGES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}
