//! `<Suspense>`.

use crate::console::log;
use motet::prelude::*;
use std::time::Duration;

component! {
    Late {
        props { name: &'static str }
        setup { sleep(Duration::from_millis(100)).await; }
        template { <i>{{ name }}</i> }
    }
}

pub mod async_setup {
    use super::*;

    component! {
        pub App {
            template {
                <Suspense @resolve={log!("resolve")}>
                    <div><Ready /><Slow name="a" :ms={100} /><Slow name="b" :ms={50} /></div>
                    <template #fallback><p>loading</p></template>
                </Suspense>
            }
        }

        Ready {
            setup { on_mounted(|| log!("ready mounted")); }
            template { <b>ready</b> }
        }

        Slow {
            props { name: String, ms: u64 }
            setup {
                log!("{name} start");
                sleep(Duration::from_millis(ms.value)).await;
                log!("{name} loaded");
                on_mounted(|| log!("{name} mounted"));
            }
            template { <i>{{ name }}</i> }
        }
    }
}

pub mod old_branch_live {
    use super::*;

    component! {
        pub App {
            setup { let step = ref_(0); }
            template {
                <button id="next" @click={step += 1}>next</button>
                <Suspense>
                    <Counter v-if={step % 2 == 0} :step />
                    <Late v-else name="slow" />
                </Suspense>
            }
        }

        Counter {
            props { step: i32 }
            setup { let n = ref_(0); }
            template { <p @click={n += 1}>{{ step }}:{{ n }}<b v-if={n % 2 == 0}>even</b></p> }
        }
    }
}

pub mod old_slot_live {
    use super::*;

    component! {
        pub App {
            setup { let (tab, clicks) = (ref_("a"), ref_(0)); }
            template {
                <button id="b" @click={tab = "b"}>go</button>
                <Suspense>
                    <Page :key={tab} :name={tab}><p @click={clicks += 1}>{{ clicks }}</p></Page>
                </Suspense>
            }
        }

        Page {
            props { name: &'static str }
            setup { sleep(Duration::from_millis(100)).await; }
            template { <div>{{ name }}<slot /></div> }
        }
    }
}

pub mod switch_while_pending {
    use super::{super::Tabs, *};

    component! {
        pub App {
            setup { let tab = ref_("a"); }
            template {
                <Tabs :tab />
                <Suspense
                    :timeout={50}
                    @pending={log!("pending")}
                    @fallback={log!("fallback")}
                    @resolve={log!("resolve")}
                >
                    <Late :key={tab} :name={tab} />
                    <template #fallback><p>loading</p></template>
                </Suspense>
            }
        }
    }
}
