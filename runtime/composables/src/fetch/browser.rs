//! The browser's `fetch`, through plain imports, so that an app that does not fetch has none of it.

use super::{FetchError, Request, Response, transport::Answer};
use std::{
    cell::Cell,
    future::poll_fn,
    rc::Rc,
    task::{Poll, Waker},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    fn fetch(url: &str, init: &Init) -> Promise;
    #[wasm_bindgen(js_name = String)]
    fn describe(value: &JsValue) -> String;

    type Promise;
    #[wasm_bindgen(method)]
    fn then(this: &Promise, fulfilled: &JsValue, rejected: &JsValue);

    #[wasm_bindgen(js_name = Object)]
    type Init;
    #[wasm_bindgen(constructor, js_class = "Object")]
    fn new() -> Init;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Init, name: &str, value: &JsValue);

    type AbortController;
    #[wasm_bindgen(constructor)]
    fn new() -> AbortController;
    #[wasm_bindgen(method, getter)]
    fn signal(this: &AbortController) -> JsValue;
    #[wasm_bindgen(method)]
    fn abort(this: &AbortController);

    type Headers;
    #[wasm_bindgen(constructor)]
    fn new() -> Headers;
    #[wasm_bindgen(method, catch)]
    fn append(this: &Headers, name: &str, value: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(method, js_name = forEach)]
    fn for_each(this: &Headers, visit: &mut dyn FnMut(String, String));

    #[wasm_bindgen(js_name = Response)]
    type RawResponse;
    #[wasm_bindgen(method, getter, js_class = "Response")]
    fn status(this: &RawResponse) -> u16;
    #[wasm_bindgen(method, getter, js_class = "Response")]
    fn headers(this: &RawResponse) -> Headers;
    #[wasm_bindgen(method, js_class = "Response")]
    fn text(this: &RawResponse) -> Promise;
}

struct AbortOnDrop(AbortController);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// The promise's value or its error. One callback takes both, so it is always called, and so freed.
async fn settled(promise: Promise) -> JsValue {
    let shared = Rc::new((Cell::new(None), Cell::new(None::<Waker>)));
    let written = shared.clone();
    let callback = Closure::once_into_js(move |outcome: JsValue| {
        written.0.set(Some(outcome));
        written.1.take().into_iter().for_each(Waker::wake);
    });
    promise.then(&callback, &callback);
    poll_fn(|context| {
        shared.1.set(Some(context.waker().clone()));
        shared.0.take().map_or(Poll::Pending, Poll::Ready)
    })
    .await
}

pub(super) async fn send(request: Request) -> Answer {
    let failure = |error: JsValue| FetchError::Network(describe(&error));
    let (init, headers) = (Init::new(), Headers::new());
    let controller = AbortOnDrop(AbortController::new());
    for (name, value) in &request.headers {
        headers.append(name, value).map_err(failure)?;
    }
    init.set("method", &request.method.as_str().into());
    init.set("headers", &headers);
    init.set("body", &request.body.as_deref().into());
    init.set("signal", &controller.0.signal());
    if request.with_credentials {
        init.set("credentials", &"include".into());
    }
    let raw: RawResponse = settled(fetch(&request.url, &init)).await.dyn_into().map_err(failure)?;
    let body = settled(raw.text()).await;
    let mut response = Response::new(raw.status(), body.as_string().ok_or_else(|| failure(body))?);
    raw.headers().for_each(&mut |value, name| response.headers.push((name, value)));
    Ok(response)
}
