//! All that the router keeps for each thread.

use std::cell::Cell;

thread_local! {
    /// How many routes in parameters the URL that is being read is inside.
    pub(crate) static DEPTH: Cell<u8> = const { Cell::new(0) };
}
