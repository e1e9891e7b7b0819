//! `<Suspense>`.

use crate::console::log;
use motet::prelude::*;

pub mod async_setup {
    use super::*;
    use std::time::Duration;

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
