//! Slots.

use crate::console::log;
use motet::prelude::*;

pub mod conditional {
    use super::*;

    component! {
        pub App {
            setup {
                let foot = ref_(false);
                let side = ref_("left");
            }
            template {
                <Card>
                    <template v-if={foot} #foot>foot</template>
                    <template #[side]>here</template>
                </Card>
                <button id="foot" @click={foot = !foot}>foot</button>
                <button id="side" @click={side = "right"}>side</button>
            }
        }

        Card {
            template {
                <div>
                    <b><slot name="left">-</slot></b>
                    <i><slot name="right">-</slot></i>
                    <footer v-if={slots.foot}><slot name="foot" /></footer>
                </div>
            }
        }
    }
}

pub mod injection {
    use super::*;

    static THEME: InjectionKey<&str> = InjectionKey::new("theme");

    component! {
        pub App {
            setup { provide(&THEME, "app"); }
            template {
                <Reader />
                <Theme name="dark">
                    <Reader />
                    <Theme name="light"><Reader /></Theme>
                    <Reader />
                </Theme>
                <Reader />
            }
        }

        Reader {
            setup { let theme = inject(&THEME); }
            template { <i>{{ theme }}</i> }
        }

        Theme {
            props { name: &'static str }
            setup { provide(&THEME, name.value); }
            template { <div><slot /></div> }
        }
    }
}

pub mod lazy_instances {
    use super::*;

    component! {
        pub App { template { <Panel><Probe /></Panel> } }

        Panel {
            setup { let copies = ref_(0); }
            template {
                <button id="more" @click={copies += 1}>more</button>
                <button id="none" @click={copies = 0}>none</button>
                <div v-for={n in 1..=copies} :key={n}><slot /></div>
            }
        }

        Probe {
            setup {
                let n = ref_(0);
                log!("setup");
                on_unmounted(|| log!("unmounted"));
            }
            template { <i @click={n += 1}>{{ n }}</i> }
        }
    }
}

pub mod named_fallback {
    use super::*;

    component! {
        pub App {
            setup {
                let on = ref_(true);
                let items = ref_(Vec::<u32>::new());
            }
            template {
                <Card />
                <Card>
                    <template #head><b v-if={on}>head</b></template>
                    <i v-for={item in items} :key={item}>{{ item }}</i>
                </Card>
                <button id="toggle" @click={on = !on}>toggle</button>
                <button id="add" @click={items.push(1)}>add</button>
            }
        }

        Card {
            template {
                <section>
                    <header><slot name="head">no head</slot></header>
                    <slot>no body</slot>
                </section>
            }
        }
    }
}

pub mod scoped {
    use super::*;

    component! {
        pub App {
            setup { let unit = ref_("kg"); }
            template {
                <Counter v-slot={count, bump}>
                    <button id="bump" @click={bump}>{{ count }}{{ unit }}</button>
                </Counter>
                <button id="unit" @click={unit = "lb"}>unit</button>
            }
        }

        Counter {
            slots { default(count: i32, bump: fn()) }
            setup {
                let count = ref_(0);
                let bump = || count.value += 1;
            }
            template { <div><slot :count :bump /></div> }
        }
    }
}
