//! Refs, watchers, reactive objects and `#[composable]`, and their known pitfalls.

mod corpus;
mod floats;
mod formats;
mod keyed;
mod list_methods;
mod model;
mod nested_watchers;
mod number_formats;
mod paused_scopes;
mod pitfalls;
mod read_only;
mod refs;
mod rendered;
mod rewrites;
mod scopes;
mod serde;
mod sharing;
mod structs;
mod vecs;
mod watchers;

use motet::{prelude::*, testing::flush};

/// What has happened, in order.
#[derive(Clone, Copy, Default, PartialEq)]
struct Log(Ref<Vec<String>>);

impl Log {
    fn add(self, line: impl ToString) {
        let line = line.to_string();
        self.0.update_untracked(|lines| lines.push(line));
    }

    /// The lines since the last call, with nothing flushed.
    fn take(self) -> Vec<String> {
        self.0.try_update(std::mem::take).unwrap()
    }

    /// The lines since the last call, after a flush.
    fn flushed(self) -> Vec<String> {
        flush();
        self.take()
    }
}

const NOTHING: [&str; 0] = [];

fn panic_message<R>(action: impl FnOnce() -> R) -> String {
    let Err(payload) = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)) else {
        panic!("it did not panic");
    };
    match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast::<&str>().unwrap().to_string(),
    }
}
