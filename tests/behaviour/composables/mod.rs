mod bus;
mod cleanup;
mod fetch;
mod page;
mod state;
mod storage;
mod time;
mod validation;
mod window;

use std::time::Duration;

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}
