//! The browser's side. The app renders into a detached element as it would anywhere; then
//! `hydrate.js` walks that beside the server's nodes, and moves the ids and listeners over.

use crate::{
    Application, InjectionKey, MountedApp, current_app,
    host::{Element, Object, browser, query},
    reactive::{PostHold, finished, pending_places, run_jobs, spawn},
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
    fn adopt(this: &Hydration);
    #[wasm_bindgen(method)]
    fn end(this: &Hydration);

    pub(crate) fn restore(key: &str) -> Option<String>;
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
        in_progress.hydration.adopt();
        drop(in_progress);
    };
    scope.run(|| spawn(adopt));
    run_jobs();
    mounted
}
