//! The browser's side. The app renders a draft as it would anywhere; then the scripts beside this
//! file move its ids and listeners over to the server's nodes.

use crate::{
    Application, InjectionKey, MountedApp, current_app,
    host::{Element, Object, browser, query},
    reactive::{PostHold, finished, next_tick, pending_places, run_jobs, spawn, watch_post_effect},
};
use std::rc::{Rc, Weak};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/host/browser/bridge.js")]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_name = inner)]
    static BRIDGE: JsValue;
}

#[wasm_bindgen(module = "/src/hydrate/hydrate.js")]
extern "C" {
    type Hydration;

    #[wasm_bindgen(constructor)]
    fn new(bridge: &JsValue, container: &JsValue) -> Hydration;
    #[wasm_bindgen(method, getter)]
    fn draft(this: &Hydration) -> JsValue;
    #[wasm_bindgen(method, js_name = draftOf)]
    fn draft_of(this: &Hydration, selector: &str) -> JsValue;
    #[wasm_bindgen(method)]
    fn adopt(this: &Hydration, pairing: &Pairing, user: &EarlyUse);
    #[wasm_bindgen(method)]
    fn end(this: &Hydration);

    pub(crate) fn restore(key: &str) -> Option<String>;
}

#[wasm_bindgen(module = "/src/hydrate/pairing.js")]
extern "C" {
    type Pairing;

    #[wasm_bindgen(constructor)]
    fn new(bridge: &JsValue, user: &EarlyUse) -> Pairing;
}

#[wasm_bindgen(module = "/src/hydrate/early_use.js")]
extern "C" {
    type EarlyUse;

    #[wasm_bindgen(constructor)]
    fn new(bridge: &JsValue) -> EarlyUse;
    #[wasm_bindgen(method)]
    fn tell(this: &EarlyUse);
}

/// Also ends if the app is unmounted before it has adopted anything.
struct InProgress {
    hydration: Hydration,
    _hold: PostHold,
}

impl Drop for InProgress {
    fn drop(&mut self) {
        self.hydration.end();
    }
}

static IN_PROGRESS: InjectionKey<Weak<InProgress>> = InjectionKey::new("hydration");

/// While the current app hydrates, what stands in for a teleport's target that the server filled.
pub(crate) fn draft_of(selector: &str) -> Option<Element> {
    let draft = current_app()?.inject(&IN_PROGRESS)?.upgrade()?.hydration.draft_of(selector);
    (!draft.is_null()).then(|| Object::from_raw(&draft).into())
}

pub(super) fn hydrate(app: Application, selector: &str) -> MountedApp {
    let Some(container) = query(&browser(), selector) else { return app.mount(selector) };
    let hydration = BRIDGE.with(|bridge| Hydration::new(bridge, &Object::raw(&container)));
    let draft = Object::from_raw(&hydration.draft());
    let in_progress = Rc::new(InProgress { hydration, _hold: PostHold::new() });
    let (scope, app) = (app.scope(), app.provide(&IN_PROGRESS, Rc::downgrade(&in_progress)));
    let mounted = app.mount_in(&draft.into());
    let adopt = async move {
        // What has just finished may still have to render, and start more.
        while !pending_places(scope).is_empty() {
            finished(scope).await;
            run_jobs();
        }
        // It carries out the operations that are still in the batch.
        Object::raw(&container);
        let user = BRIDGE.with(EarlyUse::new);
        in_progress.hydration.adopt(&BRIDGE.with(|bridge| Pairing::new(bridge, &user)), &user);
        drop(in_progress);
        scope.run(|| tell_when_mounted(user, container));
    };
    scope.run(|| spawn(adopt));
    run_jobs();
    mounted
}

/// Early input goes on top of what mounted hooks and storage put in the models, as later input would.
fn tell_when_mounted(user: EarlyUse, container: Element) {
    let mut tell = Some(async move {
        next_tick().await;
        Object::raw(&container);
        user.tell();
    });
    watch_post_effect(move || _ = tell.take().map(spawn));
}
