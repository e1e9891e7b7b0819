//! Tells when components nest without end, before the stack overflows.

use std::cell::Cell;

const MOST_LEVELS: u32 = 200;

/// How much stack rendering may take, which in a debug build can come before [`MOST_LEVELS`]. A
/// thread has 2 MiB. Wasm has 1 MiB, and V8's own stack ends when about 900 KiB of that is used.
const MOST_STACK: usize = if cfg!(target_arch = "wasm32") { 640 << 10 } else { 1536 << 10 };

/// How deep an instance is in its app.
pub(super) struct Depth {
    levels: u32,
    /// Where the stack was when the app was made. It grows towards lower addresses.
    stack_start: usize,
    /// In this flush, something below the instance was nested too deep.
    pub has_runaway: Cell<bool>,
}

fn stack_position() -> usize {
    let local = 0_u8;
    std::ptr::from_ref(&local).addr()
}

impl Depth {
    pub(super) fn below(parent: Option<&Self>) -> Self {
        let (levels, stack_start) = match parent {
            Some(depth) => (depth.levels + 1, depth.stack_start),
            None => (0, stack_position()),
        };
        Self { levels, stack_start, has_runaway: Cell::new(false) }
    }

    pub(super) fn is_too_deep(&self) -> bool {
        self.levels > MOST_LEVELS || self.stack_start.saturating_sub(stack_position()) > MOST_STACK
    }
}
