//! Watchers.

use super::text_of;
use crate::console::log;
use motet::prelude::*;

pub mod batch_revert {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                watch(n, |now, before| log!("watch {before}->{now}"));
                watch_post_effect(|| log!("effect {n}"));
                let write = |first, second| {
                    n.value += first;
                    n.value += second;
                    log!("handler done");
                };
            }
            template {
                <button id="batch" @click={write(1, 1)}>{{ n }}</button>
                <button id="revert" @click={write(1, -1)}>revert</button>
            }
        }
    }
}

pub mod cleanup_stop {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let watcher = watch(n, |&now, _| {
                    log!("run {now}");
                    on_watcher_cleanup(|| log!("cleanup a {now}"));
                    on_watcher_cleanup(|| log!("cleanup b {now}"));
                });
                let write_then_stop = || {
                    n.value += 1;
                    watcher.stop();
                    log!("stopped");
                };
            }
            template {
                <button id="inc" @click={n += 1}>{{ n }}</button>
                <button id="revert" @click={n += 1; n -= 1}>revert</button>
                <button id="stop" @click={write_then_stop}>stop</button>
            }
        }
    }
}

pub mod deep {
    use super::*;

    #[derive(Reactive)]
    struct Inner {
        n: i32,
    }

    #[derive(Reactive)]
    struct Boxed {
        #[reactive(nested)]
        inner: Inner,
    }

    #[derive(Reactive)]
    struct State {
        top: i32,
        #[reactive(nested)]
        inner: Inner,
    }

    component! {
        pub App {
            setup {
                // Vue's `ref` makes an object reactive by itself.
                let make = |n| reactive(Boxed { inner: Inner { n } });
                let boxed = ref_(make(0));
                let state = reactive(State { top: 0, inner: Inner { n: 0 } });
                watch(boxed, |_, _| log!("ref shallow"));
                watch(deep(boxed), |now, _| log!("ref deep {}", now.inner.n)).flush(Flush::Post);
                watch(state, |_, _| log!("reactive"));
                watch(depth(state, 1), |_, _| log!("reactive depth 1")).flush(Flush::Post);
            }
            template {
                <button id="inside" @click={boxed.inner.n += 1}>inside</button>
                <button id="replace" @click={boxed = make(9)}>replace</button>
                <button id="nested" @click={state.inner.n += 1}>nested</button>
                <button id="top" @click={state.top += 1}>top</button>
            }
        }
    }
}

pub mod flush_order {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let out = element_ref();
                let report = |name| log!("{name} n={n} dom={}", text_of(out));
                watch(n, |_, _| report("post")).flush(Flush::Post);
                watch(n, |_, _| report("pre"));
                watch(n, |_, _| report("sync")).flush(Flush::Sync);
                let twice = || {
                    n.value += 1;
                    n.value += 1;
                    report("handler");
                };
            }
            template {
                <p ref={out}>{{ n }}</p>
                <button @click={twice}>go</button>
            }
        }
    }
}

pub mod immediate_once {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(1);
                watch_immediate(n, |now, before| {
                    log!("immediate {}->{now}", before.unwrap_or(&-1));
                });
                watch(n, |now, _| log!("once {now}")).once();
                watch_immediate(n, |now, _| log!("both {now}")).once();
                log!("setup done");
            }
            template { <button @click={n += 1}>{{ n }}</button> }
        }
    }
}

pub mod multi_getter {
    use super::*;

    component! {
        pub App {
            setup {
                let (a, b) = (ref_(1), ref_(2));
                watch((a, || b.value * 10), |(a1, b1), (a0, b0)| {
                    log!("multi {a0},{b0}->{a1},{b1}");
                });
                watch(|| a.value + b.value, |now, _| log!("sum {now}")).flush(Flush::Post);
            }
            template {
                <button id="trade" @click={a += 1; b -= 1}>trade</button>
                <button id="b" @click={b += 1}>b</button>
            }
        }
    }
}

pub mod pause_resume {
    use super::*;

    component! {
        pub App {
            setup {
                let n = ref_(0);
                let handle = watch(n, |now, before| log!("watch {before}->{now}"));
                let resume = || {
                    handle.resume();
                    log!("resumed");
                };
            }
            template {
                <button id="inc" @click={n += 1}>{{ n }}</button>
                <button id="pause" @click={handle.pause()}>pause</button>
                <button id="resume" @click={resume}>resume</button>
            }
        }
    }
}

pub mod sync_nested {
    use super::*;

    component! {
        pub App {
            setup {
                let (n, single, ping, pong) = (ref_(0), ref_(0), ref_(0), ref_(0));
                let flush = Flush::Sync;
                watch(n, |&now, old| {
                    log!("enter {old} to {now}");
                    on_watcher_cleanup(|| log!("clean {now}"));
                    if now < 3 {
                        n.value += 1;
                    }
                    log!("leave {now} at {n}");
                })
                .flush(flush);
                watch(n, |now, old| log!("other {old} to {now}")).flush(flush);
                watch(single, |now, _| {
                    single.value += 1;
                    log!("once {now}");
                })
                .flush(flush)
                .once();
                watch(ping, |&now, _| {
                    pong.value = now;
                    log!("ping {now}");
                })
                .flush(flush);
                watch(pong, |&now, _| {
                    if now < 2 {
                        ping.value += 1;
                    }
                    log!("pong {now}");
                })
                .flush(flush);
            }
            template {
                <button id="n" @click={n += 1}>{{ n }}</button>
                <button id="once" @click={single += 1}>{{ single }}</button>
                <button id="pair" @click={ping += 1}>{{ ping }}</button>
            }
        }
    }
}

pub mod trigger_order {
    use super::*;

    component! {
        pub App {
            setup {
                let (a, b) = (ref_(0), ref_(0));
                watch(a, |_, _| log!("a first"));
                watch(b, |_, _| log!("b"));
                watch(a, |_, _| log!("a second"));
            }
            template {
                <button id="ab" @click={a += 1; b += 1}>ab</button>
                <button id="ba" @click={b += 1; a += 1}>ba</button>
            }
        }
    }
}

pub mod writes_own_source {
    use super::*;

    component! {
        pub App {
            setup {
                let (n, runs) = (ref_(0), ref_(0));
                watch(n, |&now, before| {
                    log!("watch {before}->{now}");
                    if now > 10 {
                        n.value = 10;
                    }
                });
                watch_effect(|| runs.value += 1);
                on_updated(|| log!("updated {n}"));
            }
            template {
                <p>{{ n }},{{ runs }}</p>
                <button id="big" @click={n = 50}>big</button>
                <button id="runs" @click={runs = 100}>runs</button>
            }
        }
    }
}
