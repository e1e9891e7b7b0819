//! Errors on their way up. Where the originals throw, these return `Err`.

use crate::console::log;
use motet::prelude::*;

pub mod propagation {
    use super::*;

    component! {
        pub App {
            setup {
                on_error_captured(|error| {
                    log!("app {error}");
                    false
                });
            }
            template { <Middle /> }
        }

        Middle {
            setup {
                on_error_captured(|error| {
                    log!("middle first {error}");
                    error.to_string() != "minor"
                });
                on_error_captured(|error| {
                    log!("middle second {error}");
                    true
                });
            }
            template { <Leaf /> }
        }

        Leaf {
            setup {
                on_error_captured(|_| {
                    log!("leaf");
                    true
                });
                let fail = |message| Err::<(), _>(motet::Error::msg(message));
            }
            template {
                <button id="minor" @click={fail("minor")}>minor</button>
                <button id="major" @click={fail("major")}>major</button>
            }
        }
    }
}

pub mod sources {
    use super::*;

    component! {
        pub App {
            setup {
                let last = ref_(String::from("none"));
                on_error_captured(|error| {
                    log!("captured {error}");
                    last.value = error.to_string();
                    false
                });
            }
            template {
                <p>{{ last }}</p>
                <Child />
            }
        }

        Child {
            setup {
                let n = ref_(0);
                on_mounted(|| Err(motet::Error::msg("hook")));
                on_mounted(|| log!("second hook"));
                watch(n, |&now, _| {
                    if now == 1 {
                        return Err(motet::Error::msg("watcher"));
                    }
                    log!("watcher {now}");
                    Ok(())
                });
                let later = || async {
                    next_tick().await;
                    Err(motet::Error::msg("async"))
                };
            }
            template {
                <button id="inc" @click={n += 1}>{{ n }}</button>
                <button id="later" @click={later}>later</button>
            }
        }
    }
}
