#![forbid(unsafe_code)]

pub mod late;

use motet::{
    Error,
    composables::use_fetch,
    host::{Object, Property},
    is_server,
    prelude::*,
    router::{History, create_router},
    ssr::{use_server_data, use_server_state},
    store,
};
use std::time::Duration;

pub const HOSTILE: &str = "</script></textarea><!--<b>\r\n";

pub fn page(name: &str) -> View {
    match name {
        "texts" => view! { <Texts /> },
        "parser" => view! { <Parser /> },
        "markup" => view! { <Markup /> },
        "sections" => view! { <Sections /> },
        "fields" => view! { <Fields /> },
        "data" => view! { <Suspense><Data /><template #fallback>Waiting</template></Suspense> },
        "teleports" => view! { <Teleports /> },
        "carried" => view! { <Carried /> },
        "policy" => view! { <Policy /> },
        "refused" => view! { <Refused /> },
        _ => late::page(name).unwrap_or_else(|| panic!("there is no page `{name}`")),
    }
}

pub fn app(name: &str) -> Application {
    let app = create_app(page(name));
    if name != "routed" {
        return app;
    }
    let is_browser = cfg!(target_arch = "wasm32");
    let history = if is_browser { History::web() } else { History::memory("/routed.html") };
    app.plugin(create_router::<late::Route>(history))
}

component! {
    Texts {
        setup {
            let (empty, long, b) = (ref_(String::new()), ref_("x".repeat(70_000)), ref_("b"));
            let change = || {
                empty.value = "e".to_owned();
                long.value = "l".to_owned();
                b.value = "B";
            };
        }
        template {
            <p>{{ empty }}{{ b }}</p>
            <p>{{ long }}{{ b }}</p>
            <p><template v-for={text in [empty, long, empty]}>{{ text }}</template>{{ b }}</p>
            <button @click={change}>Change</button>
        }
    }
}

component! {
    Parser {
        setup { let (text, color) = (ref_(HOSTILE), ref_("red")); }
        template {
            <noscript><p>{{ text }}</p></noscript>
            <title>{{ text }}<template v-if={color == "blue"}>"!"</template></title>
            <style>"pre { color: "{{ color }}" } /* "{{ text }}" */"</style>
            <textarea>"\n"{{ text }}</textarea>
            <pre>"\n"{{ text }}</pre>
            <svg viewBox="0 0 9 9"><use :xlink:href={"#a"} /><foreignObject><a>{{ color }}</a></foreignObject></svg>
            <button @click={text = "new"; color = "blue"}>Change</button>
        }
    }
}

component! {
    Markup {
        setup { let (count, name) = (ref_(1), HOSTILE); }
        template "markup.html"
    }
}

component! {
    Sections {
        setup { let count = ref_(0); }
        template {
            <section v-for={name in ["first", "second"]} :id={name}>
                <button :title={name} @click={count += 1}>{{ count }}</button>
                <i v-if={count > 0}>counted</i>
            </section>
        }
    }
}

component! {
    Fields {
        setup {
            let [text, long, kept] = ["a", "b", "c"].map(|text| ref_(text.to_owned()));
            let (is_on, radio, option) = (ref_(false), ref_(1), ref_(2));
            let (field, is_live) = (element_ref(), ref_(false));
            on_mounted(|| is_live.value = field.get().is_some_and(|it| it.is_connected()));
        }
        template {
            <input id="text" ref={field} v-model={text} />
            <textarea v-model={long} />
            <input id="kept" v-model={kept} />
            <input type="checkbox" v-model={is_on} />
            <input v-for={n in 1..3} type="radio" name="n" :value={n} v-model={radio} />
            <select v-model={option}><option v-for={n in 1..4} :value={n}>{{ n }}</option></select>
            <output>{{ text }} {{ long }} {{ kept }} {{ is_on }} {{ radio }} {{ option }} {{ is_live }}</output>
        }
    }
}

component! {
    Data {
        setup {
            let side = || if is_server() { HOSTILE } else { "loaded again" }.to_owned();
            let state = use_server_state("state", side);
            let data = use_server_data("data", async { Ok((side(), u64::MAX)) }).await?;
            sleep(Duration::from_millis(20)).await;
            let failed = use_server_data::<()>("failed", async { Err(Error::msg(side())) }).await;
            let message = failed.err().map(|error| error.to_string());
            let (clicks, is_mounted) = (ref_(0), ref_(false));
            on_mounted(|| is_mounted.value = true);
        }
        template {
            <p>{{ state }}</p><p>{{ data.0 }}</p><p>{{ message }}</p><p>{{ data.1 }}</p>
            <button :class={ mounted: is_mounted } @click={clicks += 1}>{{ clicks }}</button>
            <Teleport to="#overlay"><b>{{ clicks }}</b></Teleport>
        }
    }
}

component! {
    Teleports {
        setup {
            let (count, to) = (ref_(0), ref_("#overlay"));
            let gate = motet::current_window().and_then(|it| it.get_object(Property("gate")));
        }
        template {
            <Teleport :to><b>plain {{ count }}</b></Teleport>
            <Teleport to="#overlay" :disabled={count == 0}><b>disabled</b></Teleport>
            <Teleport to="#overlay" defer><b>deferred {{ count }}</b></Teleport>
            <Suspense>
                <Gated :gate={gate.clone()}>
                    <Teleport to="#overlay"><b @click={count += 1}>held {{ count }}</b></Teleport>
                </Gated>
                <template #fallback><Teleport to="#overlay"><b>waiting</b></Teleport></template>
            </Suspense>
            <Teleport to="#app"><u>own container</u></Teleport>
            <button @click={to = "body"}>Move</button>
        }
    }

    /// Waits until the page's script has opened the `gate`, if it has made one.
    Gated {
        props { gate: Option<Object> }
        setup {
            while gate.get().is_some_and(|gate| !gate.get(Property("open")).is_true()) {
                sleep(Duration::from_millis(5)).await;
            }
        }
        template { <slot /> }
    }
}

component! {
    Refused {
        setup { let (tag, name, url) = (ref_("p title=x"), ref_("a b=\"c\""), ref_(" JaVa\tScript:x")); }
        template {
            <component :is={tag} /><p :[name]={1} />
            <a :href={url} /><svg><use :xlink:href={url} /></svg><img :src={url} />
            <form :action={url}><button :formaction={url} /></form>
        }
    }
}

#[store]
fn use_scores() -> Scores {
    let average: Ref<f64> = ref_(if is_server() { f64::NAN } else { 0.0 });
    let names: Ref<Vec<String>> = ref_(Vec::from_iter(is_server().then(|| "Ada".to_owned())));
    Scores { average, names }
}

component! {
    /// It has each kind of state that travels, and shows none of it before it is mounted.
    Carried {
        setup {
            let (scores, fetched) = (use_scores(), use_fetch::<Vec<u8>>("/numbers.json"));
            let state = use_server_state("state", || (1_u8, Some("a".to_owned())));
            let data = use_server_data("data", async { Ok(vec![1.5]) }).await.ok();
            let is_mounted = ref_(false);
            on_mounted(|| is_mounted.value = true);
        }
        template {
            <div v-if={is_mounted}>
                <p>{{ scores.names.join(" ") }}</p>
                <b>{{ scores.average }}</b> {{ fetched.data.is_some() }} {{ state.0 }} {{ data.is_some() }}
            </div>
        }
    }
}

component! {
    /// It has all that a framework might do with inline styles or scripts.
    Policy {
        setup {
            let (is_on, items) = (ref_(true), ref_(vec![1, 2, 3]));
            let tint = computed(|| if is_on.value { "rgb(1, 1, 1)" } else { "rgb(2, 2, 2)" });
            let toggle = || {
                is_on.value = !is_on.value;
                items.value.reverse();
            };
        }
        template {
            <h1>Scoped</h1>
            <h2 style="margin: 3px" :style={ color: tint }>Bound</h2>
            <h3 v-show={!is_on}>Shown</h3>
            <Transition><p v-if={is_on}>Branch</p></Transition>
            <Transition><address v-show={is_on}>Hidden</address></Transition>
            <TransitionGroup tag="ul"><li v-for={item in items} :key={item}>{{ item }}</li></TransitionGroup>
            <input style="width: 40px" />
            <button @click={toggle}>Toggle</button>
        }
        style scoped {
            "h1 { font-style: italic; color: v-bind(tint) }
            .v-enter-active, .v-leave-active, .v-move { transition: all 30ms }
            .v-enter-from, .v-leave-to { opacity: 0 }"
        }
    }
}
