//! Server rendering. Pages are read back with html5ever, which parses as browsers do.

mod code;
mod escaping;
mod forms;
mod fuzz;
mod ids;
mod kit;
mod markup;
mod page;
mod parsed;
mod payload;
mod requests;
mod routing;
mod trees;
mod waiting;

use motet::{Application, ssr::render_to_string};
use std::{
    pin::pin,
    sync::Arc,
    task::{Context, Poll, Wake},
    thread::{self, Thread},
};

/// The least of executors: it polls only when it is woken.
fn block_on<T>(future: impl Future<Output = T>) -> T {
    struct Unpark(Thread);
    impl Wake for Unpark {
        fn wake(self: Arc<Self>) {
            self.0.unpark();
        }
    }

    let (waker, mut future) = (Arc::new(Unpark(thread::current())).into(), pin!(future));
    loop {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(output) => return output,
            Poll::Pending => thread::park(),
        }
    }
}

fn render(app: impl Into<Application>) -> String {
    block_on(render_to_string(app))
}
