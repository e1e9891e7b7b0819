//! The browser's event loop and console.

use crate::reactive::thread_state::{IS_TURN_REQUESTED, TURN};
use std::{cell::Cell, time::Duration};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    pub(in crate::reactive) type Promise;
    #[wasm_bindgen(static_method_of = Promise)]
    fn resolve() -> Promise;
    #[wasm_bindgen(method)]
    fn then(this: &Promise, callback: &JsValue);
    type Exports;
    #[wasm_bindgen(method, getter, js_name = __motet_turn)]
    fn exported_turn(this: &Exports) -> JsValue;
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &JsValue, milliseconds: f64) -> u32;
    #[wasm_bindgen(js_name = clearTimeout)]
    fn clear_timeout(id: u32);
    #[wasm_bindgen(js_name = requestAnimationFrame)]
    fn request_animation_frame(callback: &JsValue) -> u32;
    #[wasm_bindgen(js_name = cancelAnimationFrame)]
    fn cancel_animation_frame(id: u32);
    #[wasm_bindgen(js_namespace = console, js_name = warn)]
    pub(crate) fn warn(message: &str);
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    pub(crate) fn log_error(message: &str);
    #[wasm_bindgen(js_namespace = console, js_name = debug)]
    pub(crate) fn log_debug(message: &str);
}

/// A settled promise, which queues a microtask far sooner than `queueMicrotask` does, and [`turn`].
pub(in crate::reactive) fn turn_request() -> (Promise, JsValue) {
    (Promise::resolve(), wasm_bindgen::exports().unchecked_ref::<Exports>().exported_turn())
}

/// An export spares each app wasm-bindgen's closures. A place in the function table would too, but
/// exporting that table crashes a Chromium tab whose heap is inspected.
#[wasm_bindgen(js_name = __motet_turn, skip_typescript)]
pub fn turn() {
    super::flush();
    IS_TURN_REQUESTED.set(false);
}

/// Has the browser run our microtasks in one of its own.
#[inline(never)]
pub(crate) fn request_turn() {
    if !IS_TURN_REQUESTED.replace(true) {
        TURN.with(|(settled, turn)| settled.then(turn));
    }
}

/// A callback that waits for its time. Dropping it cancels the call.
pub(crate) struct Timer {
    id: u32,
    cancel: fn(u32),
    _callback: Closure<dyn Fn()>,
}

fn once(callback: Box<dyn FnOnce()>) -> Closure<dyn Fn()> {
    let callback = Cell::new(Some(callback));
    Closure::new(move || {
        if let Some(callback) = callback.take() {
            callback();
        }
    })
}

impl Timer {
    pub fn after(delay: Duration, callback: Box<dyn FnOnce()>) -> Self {
        let callback = once(callback);
        // A longer delay would overflow, and fire at once.
        let milliseconds = (delay.as_secs_f64() * 1000.0).round().min(f64::from(i32::MAX));
        Self {
            id: set_timeout(callback.as_ref(), milliseconds),
            cancel: clear_timeout,
            _callback: callback,
        }
    }

    pub fn next_frame(callback: Box<dyn FnOnce()>) -> Self {
        let callback = once(callback);
        Self {
            id: request_animation_frame(callback.as_ref()),
            cancel: cancel_animation_frame,
            _callback: callback,
        }
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        (self.cancel)(self.id);
    }
}
