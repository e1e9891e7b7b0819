//! `watch` for a callback that is an `Fn`, and so can be called again by a write that it makes.
//! The macros use these for a sync watcher.

use super::{
    callbacks::Completion,
    effect::{Effect, boxed},
    graph::{self, NodeKey, flag},
    old_values::is_releasing,
    watch::{WatchHandle, call, compare, take_reading, watcher},
    watch_source::WatchSource,
};
use std::{
    borrow::Borrow,
    cell::{Cell, RefCell},
    rc::Rc,
};

/// Past this much stack, or this many runs and writes in progress, a watcher waits for its own call
/// to end. A ring of watchers then meets the limit on reruns before the stack overflows.
const MOST_STACK: usize = 256 << 10;
const MOST_BUSY: u32 = 256;

/// As [`super::watch`].
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch<S: WatchSource, R: Completion<O>, O>(
    source: S,
    callback: impl Fn(&S::Value, &S::Value) -> R + 'static,
) -> WatchHandle {
    let latest = Default::default();
    let effect = on_change(source, move |new, old| {
        if let Some(old) = old {
            call(&latest, || callback(new, old));
        }
    });
    WatchHandle::start(effect, false)
}

/// As [`super::watch_immediate`].
#[cfg_attr(debug_assertions, track_caller)]
pub fn watch_immediate<S: WatchSource, R: Completion<O>, O>(
    source: S,
    callback: impl Fn(&S::Value, Option<&S::Value>) -> R + 'static,
) -> WatchHandle {
    let latest = Default::default();
    let effect = on_change(source, move |new, old| call(&latest, || callback(new, old)));
    WatchHandle::start(effect, true)
}

#[cfg_attr(debug_assertions, track_caller)]
fn on_change<S: WatchSource>(
    source: S,
    changed: impl Fn(&S::Value, Option<&S::Value>) + 'static,
) -> Effect {
    let (source, last, is_released) = (RefCell::new(source), Cell::new(None), Cell::new(false));
    let code: Rc<dyn Fn()> = Rc::new(move || {
        if is_releasing() {
            return is_released.set(last.take().is_some() || is_released.get());
        }
        let (reading, forced) = take_reading(&mut *source.borrow_mut());
        let reading = Rc::new(reading);
        let previous = last.replace(Some(reading.clone()));
        let (new, old) = (S::Reading::borrow(&reading), previous.as_deref().map(Borrow::borrow));
        compare::<S>(new, old, forced, is_released.take(), &changed);
    });
    watcher::<S>(move || run(&code, None))
}

/// Runs `code` with a copy of it left in the running effect, so that the scheduler finds that idle.
/// `outermost` is where the stack was in the effect's first run of those in progress.
fn run(code: &Rc<dyn Fn()>, outermost: Option<usize>) {
    /// The run that ends expects to find the place empty.
    struct Copy(NodeKey);
    impl Drop for Copy {
        fn drop(&mut self) {
            let _code = graph::try_with(|graph| graph.nodes[self.0].run.take());
        }
    }

    if is_releasing() {
        return code();
    }
    let here = std::ptr::from_ref(&outermost).addr();
    let (outermost, again) = (outermost.unwrap_or(here), code.clone());
    let _copy = graph::with(|graph| {
        let has_room = outermost.saturating_sub(here) < MOST_STACK && graph.queues.busy < MOST_BUSY;
        let key = graph.context.running;
        let node = &mut graph.nodes[key];
        (has_room && node.flags & flag::ONCE == 0).then(|| {
            node.run = Some(boxed(move || run(&again, Some(outermost))));
            Copy(key)
        })
    });
    code();
}
