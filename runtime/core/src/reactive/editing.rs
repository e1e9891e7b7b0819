//! The read that an in-place write starts from. A bound model answers it with what was last
//! written, and every other read with what its parent gave.

use super::thread_state::EDIT_READER;
use super::{
    graph::{self, NodeKey},
    scope::untracked,
};

#[inline(never)]
fn running() -> Option<NodeKey> {
    Some(graph::with(|graph| graph.context.running))
}

/// Runs `read`, untracked, for the sake of a write.
pub(crate) fn for_edit<R>(read: impl FnOnce() -> R) -> R {
    struct Outer(Option<NodeKey>);
    impl Drop for Outer {
        fn drop(&mut self) {
            EDIT_READER.set(self.0);
        }
    }

    let _outer = Outer(EDIT_READER.replace(running()));
    untracked(read)
}

pub(crate) fn is_for_edit() -> bool {
    EDIT_READER.get() == running()
}
