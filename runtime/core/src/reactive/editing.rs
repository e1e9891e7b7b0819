//! The read that an in-place write starts from. A bound model answers it with what was last
//! written, and every other read with what its parent gave.

use super::{
    graph::{self, NodeKey},
    scope::untracked,
};
use std::cell::Cell;

thread_local! {
    /// What was running when the read began. A computed that the read wakes is not part of it.
    static READER: Cell<Option<NodeKey>> = const { Cell::new(None) };
}

#[inline(never)]
fn running() -> Option<NodeKey> {
    Some(graph::with(|graph| graph.context.running))
}

/// Runs `read`, untracked, for the sake of a write.
pub(crate) fn for_edit<R>(read: impl FnOnce() -> R) -> R {
    struct Outer(Option<NodeKey>);
    impl Drop for Outer {
        fn drop(&mut self) {
            READER.set(self.0);
        }
    }

    let _outer = Outer(READER.replace(running()));
    untracked(read)
}

pub(crate) fn is_for_edit() -> bool {
    READER.get() == running()
}
