//! Stops components that nest without end, before the stack overflows.

use super::instance::Instance;
use crate::reactive::{Error, check, queue_post};
use std::{cell::Cell, rc::Rc};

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
    has_runaway: Cell<bool>,
}

fn stack_position() -> usize {
    let local = 0_u8;
    std::ptr::from_ref(&local).addr()
}

impl Depth {
    pub(super) fn below(parent: Option<&Instance>) -> Self {
        let (levels, stack_start) = match parent {
            Some(Instance { depth, .. }) => (depth.levels + 1, depth.stack_start),
            None => (0, stack_position()),
        };
        Self { levels, stack_start, has_runaway: Cell::new(false) }
    }
}

/// Whether a new instance is part of an endless recursion, which is reported at the limit.
pub(super) fn is_runaway(instance: &Rc<Instance>) -> bool {
    // One that renders itself twice would otherwise reach the limit by each of 2^200 ways.
    if instance.parent.as_ref().is_some_and(|parent| parent.depth.has_runaway.get())
        && instance.ancestors().any(|above| above.call.name == instance.call.name)
    {
        return true;
    }
    let Depth { levels, stack_start, .. } = instance.depth;
    if levels <= MOST_LEVELS && stack_start.saturating_sub(stack_position()) <= MOST_STACK {
        return false;
    }
    let deepest = instance.clone();
    let mark = move |is_on| deepest.ancestors().for_each(|it| it.depth.has_runaway.set(is_on));
    mark(true);
    queue_post(Box::new(move || mark(false)));
    check(Err(Error::msg(
        "components are nested more than 200 deep, or deeper than the stack allows; \
         does one render itself without end?",
    )));
    true
}
