//! Hands out runs of consecutive ids.

use super::{Host, NodeId};
use std::rc::Rc;

/// Hands out a host's ids. A released run is reused whole:
/// instances of one template come and go in runs of one length.
#[derive(Debug)]
pub struct IdPool {
    next: u32,
    /// The first ids of the free runs, by length.
    free: Vec<Vec<u32>>,
}

impl IdPool {
    /// A pool that has given no id.
    pub const fn new() -> Self {
        Self { next: NodeId::WINDOW.0 + 1, free: Vec::new() }
    }

    /// The first of `count` consecutive ids.
    pub fn take(&mut self, count: u32) -> NodeId {
        let reused = self.free.get_mut(count as usize).and_then(Vec::pop);
        NodeId(reused.unwrap_or_else(|| {
            self.next += count;
            self.next - count
        }))
    }

    /// Takes back a run, as it was given.
    pub fn give_back(&mut self, first: NodeId, count: u32) {
        while self.free.len() <= count as usize {
            self.free.push(Vec::new());
        }
        self.free[count as usize].push(first.0);
    }
}

impl Default for IdPool {
    fn default() -> Self {
        Self::new()
    }
}

/// Gives an instance's ids back when its scope is freed, which is after its nodes are removed.
pub(crate) struct IdRun {
    pub host: Rc<dyn Host>,
    pub first: NodeId,
    pub count: u32,
}

impl Drop for IdRun {
    fn drop(&mut self) {
        self.host.release(self.first, self.count);
    }
}
