//! Effects, scopes and ticks.

use super::text_of;
use crate::console::log;
use motet::prelude::*;

pub mod next_tick {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let out = element_ref();
                let report = |name| log!("{name} dom={}", text_of(out));
                watch(n, |_, _| report("post")).flush(Flush::Post);
                let go = || async {
                    spawn(async {
                        next_tick().await;
                        report("early tick");
                    });
                    n.value += 1;
                    report("handler");
                    next_tick().await;
                    report("first tick");
                    n.value += 1;
                    next_tick().await;
                    report("second tick");
                };
            }
            template {
                <p ref={out}>{{ n }}</p>
                <button @click={go}>go</button>
            }
        }
    }
}

pub mod scope_stop {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let scope = effect_scope();
                let detached = scope.run(|| {
                    effect_scope().run(|| {
                        watch(n, |_, _| log!("nested"));
                        on_scope_dispose(|| log!("dispose nested"));
                    });
                    let detached = detached_scope();
                    detached.run(|| {
                        watch(n, |_, _| log!("detached"));
                        on_scope_dispose(|| log!("dispose detached"));
                    });
                    watch_effect(|| on_watcher_cleanup(|| log!("effect cleanup")));
                    on_scope_dispose(|| log!("dispose outer 1"));
                    on_scope_dispose(|| log!("dispose outer 2"));
                    detached
                });
                // JavaScript leaves this to the garbage collector.
                on_unmounted(|| detached.stop());
            }
            template {
                <button id="inc" @click={n += 1}>{{ n }}</button>
                <button id="stop" @click={scope.stop()}>stop</button>
            }
        }
    }
}

pub mod timing_tracking {
    use super::*;

    component! {
        pub App {
            setup {
                let (a, b) = (ref_(0), ref_(0));
                let out = element_ref();
                watch_post_effect(|| log!("post {a} dom={}", text_of(out)));
                watch_effect(|| {
                    let seen = a.value;
                    log!("effect {seen}");
                    on_watcher_cleanup(|| log!("cleanup {seen} b={b}"));
                });
                watch(a, |_, _| log!("callback b={b}")).flush(Flush::Sync);
                on_before_mount(|| log!("before mount"));
                on_mounted(|| log!("mounted"));
            }
            template {
                <p ref={out}>{{ a }}</p>
                <button id="a" @click={a += 1}>a</button>
                <button id="b" @click={b += 1}>b</button>
            }
        }
    }
}
