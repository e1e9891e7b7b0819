//! Reading and writing a node's value, whatever its type.
//!
//! A slot holds an `Rc`. A read clones it; a write takes it out and puts it back when done.

use super::{
    graph::{self, Caller, Change, Erased, Graph, GraphCell, Id, Kind, flag},
    old_values, propagate, scheduler,
};
use std::rc::Rc;

/// What `.value` is a field of.
#[derive(Clone)]
pub struct Slot<T> {
    /// The ref's value.
    pub value: T,
}

/// A value, or the freed node that should have had it.
pub(crate) type Fetched = Result<Erased, Id>;

/// The getter and setter of a ref that keeps no value of its own. Both pass a `Slot`.
pub(crate) struct Accessor {
    pub get: Box<dyn Fn(Caller) -> Fetched>,
    pub set: Box<dyn Fn(Erased)>,
}

#[inline]
pub(crate) fn typed<T: 'static>(value: Erased) -> Rc<Slot<T>> {
    value.downcast().unwrap_or_else(|_| graph::broken())
}

fn accessor(value: &Erased) -> &Accessor {
    value.downcast_ref().unwrap_or_else(|| graph::broken())
}

/// The current value, tracked. `None` if the node is freed.
pub(super) fn try_read(id: Id, caller: Caller) -> Option<Erased> {
    fetch(id, caller).ok()
}

#[inline(never)]
#[cfg_attr(debug_assertions, track_caller)]
pub(super) fn read(id: Id, caller: Caller) -> Erased {
    let ready = graph::with(|graph| {
        let slow = flag::STALE | flag::HOLDS;
        let node = graph.get(id).filter(|n| n.flags & slow == 0 && n.kind != Kind::Custom)?;
        let value = node.value.clone()?;
        graph.track(id.key);
        Some(value)
    });
    match ready.ok_or(()).or_else(|()| fetch(id, caller)) {
        Ok(value) => value,
        Err(freed) => disposed(freed, caller),
    }
}

#[inline(never)]
pub(super) fn fetch(id: Id, caller: Caller) -> Fetched {
    graph::lend(|cell| bring_up_to_date(cell, id, caller))
}

#[inline]
fn bring_up_to_date(cell: GraphCell<'_>, id: Id, caller: Caller) -> Fetched {
    let flags = cell.borrow().get(id).ok_or(id)?.flags;
    if flags & flag::DIRTY != 0 || flags & flag::PENDING != 0 && propagate::is_dirty(cell, id.key) {
        propagate::run(cell, id.key);
    }
    let (kind, value) = {
        let mut graph = cell.borrow();
        graph.track(id.key);
        // A getter that wrote to its own inputs leaves it stale; its reader must hear the next push.
        let node = &mut graph.nodes[id.key];
        node.flags &= !flag::NOTIFIED;
        let found = (node.kind, node.value.clone());
        if node.flags & flag::HOLDS != 0 {
            graph.lend_handles();
        }
        found
    };
    let value = value.unwrap_or_else(|| conflict(id, caller));
    if kind == Kind::Custom { (accessor(&value).get)(caller) } else { Ok(value) }
}

#[inline(never)]
pub(super) fn is_live(id: Id) -> bool {
    graph::with(|graph| graph.get(id).is_some())
}

#[inline(never)]
pub(super) fn track(id: Id) {
    graph::with(|graph| {
        if graph.get(id).is_some() {
            graph.track(id.key);
        }
    });
}

/// A value that is out of its slot, to be changed. Dropping it ends the write.
pub struct Write {
    id: Id,
    caller: Caller,
    /// The setter to call instead, for a ref that has one.
    custom: Option<Erased>,
    pub(super) value: Option<Erased>,
    pub(super) change: Change,
}

impl Write {
    /// Takes the value out. `None` if the node is freed. A custom ref's getter is called only if
    /// the write is `in_place`.
    pub(super) fn begin(id: Id, caller: Caller, in_place: bool) -> Option<Self> {
        let (custom, value) = graph::with(|graph| {
            let node = graph.get(id)?;
            if node.kind == Kind::Custom {
                return Some((node.value.clone(), None));
            }
            let value = node.value.take();
            if value.is_some() {
                graph.open_writes.push((id.key, caller));
                graph.queues.batch += 1;
            }
            Some((None, value))
        })?;
        let value = match &custom {
            Some(_) if !in_place => None,
            Some(custom) => Some(super::for_edit(|| (accessor(custom).get)(caller)).ok()?),
            None => Some(value.unwrap_or_else(|| conflict(id, caller))),
        };
        Some(Self { id, caller, custom, value, change: Change::None })
    }
}

impl Drop for Write {
    fn drop(&mut self) {
        let unwinding = || cfg!(panic = "unwind") && std::thread::panicking();
        if let Some(custom) = &self.custom {
            if let Some(value) = self.value.take().filter(|_| !unwinding()) {
                super::untracked(|| (accessor(custom).set)(value));
            }
            return;
        }
        let has_sync_work = graph::try_with(|graph| {
            graph.queues.batch -= 1;
            graph.open_writes.retain(|&(key, _)| key != self.id.key);
            if let Some(node) = graph.get(self.id) {
                node.value = self.value.take();
                let flags = node.flags;
                if flags & flag::HOLDS != 0 {
                    graph.lend_handles();
                    graph.request_sweep();
                }
                if flags & flag::SILENT == 0 {
                    graph.changed(self.id, self.change, self.caller);
                }
            }
            graph.queues.has_sync_work()
        });
        if has_sync_work == Some(true) && !unwinding() {
            scheduler::run_sync_effects();
        }
    }
}

impl Graph {
    #[inline]
    fn changed(&mut self, id: Id, change: Change, caller: Caller) {
        if change != Change::None {
            if let Some(log) = &mut self.write_log {
                log.push((id, caller));
                self.request_flush();
            }
            self.push(id.key, change);
        }
    }
}

/// Wakes the readers of a node as if it had been written.
pub(super) fn trigger(id: Id, change: Change, caller: Caller) {
    graph::with(|graph| {
        if graph.get(id).is_some() {
            graph.changed(id, change, caller);
        }
    });
    scheduler::run_sync_effects();
}

#[cold]
#[cfg_attr(debug_assertions, track_caller)]
pub(super) fn disposed(id: Id, caller: Caller) -> ! {
    #[cfg(debug_assertions)]
    let made = users_line(" made at ", id.created);
    #[cfg(not(debug_assertions))]
    let made = (id, "").1;
    let read = users_line(" at ", caller);
    panic!(
        "a value{made} was read{read} after its owner was disposed; \
         use `try_get`, or `share` to keep it alive"
    )
}

/// A line after the words that lead to it, unless it is one of motet's or std's.
fn users_line(lead: &str, line: Caller) -> String {
    /// What the paths of all motet's crates start with, in a checkout and in a registry.
    const OURS: &[u8] = {
        let mut start = file!().as_bytes();
        while let [rest @ .., _] = start
            && !matches!(start, [.., b'c', b'o', b'r', b'e'])
        {
            start = rest;
        }
        start.split_at(start.len().saturating_sub("core".len())).0
    };
    let file = line.file().as_bytes();
    if file.starts_with(OURS) || file.starts_with(b"/rustc/") {
        return String::new();
    }
    super::message(format_args!("{lead}{line}"))
}

#[cold]
fn conflict(id: Id, caller: Caller) -> ! {
    match graph::with(|graph| graph.open_writes.iter().find(|write| write.0 == id.key).copied()) {
        Some((_, writer)) => panic!(
            "a ref was used at {caller} during its own in-place write at {writer}; \
             end the write first, or read the ref into a variable before it"
        ),
        None => panic!("a computed was read at {caller} while it was computing itself"),
    }
}

impl Write {
    /// The value, for a type that cannot be copied. Its watchers give up their old value.
    pub(super) fn make_unique<T: 'static>(&mut self) -> &mut Slot<T> {
        let shared = self.value.as_mut().unwrap_or_else(|| graph::broken());
        if Rc::strong_count(shared) > 1 {
            old_values::release(self.id);
        }
        let Some(value) = Rc::get_mut(shared) else {
            panic!(
                "a value with no `Clone` was written in place at {} while it was being read; \
                 end that borrow first, assign a new value, or derive `Clone`",
                self.caller
            )
        };
        value.downcast_mut().unwrap_or_else(|| graph::broken())
    }

    /// The value, copied first if a snapshot shares it.
    pub(super) fn make_mut<T: Clone + 'static>(&mut self) -> &mut Slot<T> {
        let shared = self.value.as_mut().unwrap_or_else(|| graph::broken());
        if Rc::get_mut(shared).is_none() {
            *shared = Rc::new(Slot::<T>::clone(&typed(shared.clone())));
        }
        Rc::get_mut(shared)
            .and_then(|value| value.downcast_mut())
            .unwrap_or_else(|| graph::broken())
    }
}
