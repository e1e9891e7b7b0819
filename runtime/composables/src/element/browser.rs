//! The browser's observers. They are plain imports, so an app that observes nothing has none.

use motet_core::{host::Object, prelude::*};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type Observer;
    #[wasm_bindgen(method)]
    fn observe(this: &Observer, element: &JsValue);
    #[wasm_bindgen(method)]
    fn disconnect(this: &Observer);

    #[wasm_bindgen(extends = Observer)]
    type ResizeObserver;
    #[wasm_bindgen(constructor)]
    fn new(callback: &JsValue) -> ResizeObserver;

    #[wasm_bindgen(extends = Observer)]
    type IntersectionObserver;
    #[wasm_bindgen(constructor)]
    fn new(callback: &JsValue) -> IntersectionObserver;

    type Entries;
    #[wasm_bindgen(method)]
    fn pop(this: &Entries) -> Entry;

    type Entry;
    #[wasm_bindgen(method, getter, js_name = isIntersecting)]
    fn is_intersecting(this: &Entry) -> bool;
    #[wasm_bindgen(method, getter, js_name = contentRect)]
    fn content_rect(this: &Entry) -> ContentRect;

    type ContentRect;
    #[wasm_bindgen(method, getter)]
    fn width(this: &ContentRect) -> f64;
    #[wasm_bindgen(method, getter)]
    fn height(this: &ContentRect) -> f64;
}

fn observe(element: &Object, make: fn(&JsValue) -> Observer, latest: Box<dyn Fn(Entry)>) {
    let scope = effect_scope();
    // An observer may still deliver what it had queued when it was disconnected, so the callback
    // is left to JavaScript's collector, and goes deaf with the scope.
    let callback = Closure::<dyn Fn(Entries)>::new(move |entries: Entries| {
        if scope.is_active() {
            latest(entries.pop());
        }
    });
    let observer = make(&callback.into_js_value());
    observer.observe(&element.raw());
    on_scope_dispose(move || observer.disconnect());
}

pub(super) fn observe_size(element: &Object, set: impl Fn(f64, f64) + 'static) {
    let latest = move |entry: Entry| {
        let rect = entry.content_rect();
        set(rect.width(), rect.height());
    };
    observe(element, |callback| ResizeObserver::new(callback).into(), Box::new(latest));
}

pub(super) fn observe_visibility(element: &Object, set: impl Fn(bool) + 'static) {
    let latest = move |entry: Entry| set(entry.is_intersecting());
    observe(element, |callback| IntersectionObserver::new(callback).into(), Box::new(latest));
}
