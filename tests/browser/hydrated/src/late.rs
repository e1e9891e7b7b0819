//! Pages that are used before their wasm arrives.

use motet::{
    Error,
    composables::{Request, use_fetch, use_local_storage},
    host::Property,
    is_server,
    prelude::*,
    router::*,
    ssr::{use_server_data, use_server_state},
};
use std::collections::BTreeMap;

pub fn page(name: &str) -> Option<View> {
    Some(match name {
        "media" => view! { <Media /> },
        "stored" => view! { <Stored /> },
        "widgets" => view! { <Widgets /> },
        "form" => view! { <Form /> },
        "rows" => view! { <Rows /> },
        "values" => view! { <Values /> },
        "routed" => view! { <RouterView /> },
        _ => return None,
    })
}

#[derive(Routes, Clone, Debug, PartialEq)]
pub enum Route {
    #[route("/routed.html", view = view! { <Tall /> })]
    Tall {
        #[route(fragment)]
        at: Option<String>,
    },
    #[route(not_found, view = view! { <p style="height: 5000px">Other</p> })]
    Other { url: String },
}

component! {
    Tall {
        setup {
            let is_mounted = ref_(false);
            on_mounted(|| is_mounted.value = true);
        }
        template {
            <RouterLink :to={Route::Other { url: "/other".into() }} style="position: fixed">On</RouterLink>
            <div style="height: 2000px" /><div id="middle" style="height: 3000px" />
            <div v-if={is_mounted} id="grown" style="height: 3000px" />
        }
    }

    /// Keeps the draft alive for long enough to load.
    Held {
        setup {
            let window = motet::current_window();
            while window.as_ref().is_some_and(|it| it.get(Property("isHeld")).is_true()) {
                sleep(std::time::Duration::from_millis(5)).await;
            }
        }
    }

    Media {
        setup {
            let (loads, errors, toggles, size) = (ref_(0), ref_(0), ref_(0), ref_(3));
            let sound = ref_("/sound.wav");
        }
        template {
            <audio :src={sound} autoplay loop @error={errors += 1}></audio>
            <img src="/near.svg" @load={loads += 1} />
            <details open @toggle={toggles += 1}></details>
            <x-gauge :size={size}></x-gauge>
            <output>{{ loads }} {{ toggles }}</output><u>{{ errors }}</u>
            <div style="height: 20000px" />
            <img src="/far.svg" loading="lazy" />
            <div v-html={"<img src='/markup.svg' loading='lazy'>"} />
            <Held />
        }
    }

    Stored {
        setup {
            let (note, _) = use_local_storage("note", String::new());
            let (pair, _) = use_local_storage("pair", (String::new(), String::new()));
            let (size, _) = use_local_storage("size", 1);
            let (color, _) = use_local_storage("color", 1);
            let (name, lazy) = (ref_(String::new()), ref_(String::new()));
            on_mounted(|| name.value = "from a hook".to_owned());
        }
        template {
            <input id="note" v-model.trim={note} />
            <input id="left" v-model={pair.0} /><input id="right" v-model={pair.1} />
            <input v-for={n in 1..4} type="radio" name="size" :value={n} v-model={size} />
            <select v-model={color}><option v-for={n in 1..4} :value={n}>{{ n }}</option></select>
            <input id="hooked" v-model={name} /><input id="lazy" v-model.lazy={lazy} />
            <output>{{ note }}|{{ pair.0 }}|{{ pair.1 }}|{{ size }}|{{ color }}|{{ name }}|{{ lazy }}</output>
        }
    }

    Widgets {
        setup {
            let (is_open, text, edits, volume) = (ref_(true), ref_("Draft"), ref_(0), ref_(0.5));
        }
        template {
            <details id="shut" :open={is_open} @toggle={|event: Event| is_open = event.target().is_some_and(|it| it.get_bool(Property("open")))}>
                <summary>Shut</summary>
            </details>
            <details id="opened"><summary>Opened</summary></details>
            <dialog open><form method="dialog"><button>Close</button></form></dialog>
            <textarea :style={ color: "red", height: "40px" }></textarea>
            <div contenteditable="true" @input={edits += 1}>{{ text }}</div>
            <video :muted={true} :volume.prop={volume}></video>
            <output>{{ is_open }} {{ edits }}</output>
        }
    }

    Form {
        setup { let (name, mail, is_long) = (ref_(String::new()), ref_(String::new()), ref_(false)); }
        template {
            <form class="plain" style="margin: 1px">
                <div><label>Name <input name="id" v-model={name} /></label></div>
                <div id="row"><input name="remove" type="email" v-model={mail} /></div>
                <p v-if={is_server()}>Please wait.</p>
                <button type="button" :disabled={is_server()} @click={is_long = true}>More</button>
                <i v-if={is_long}>More</i>
            </form>
            <output>{{ name }}|{{ mail }}</output>
        }
    }

    /// The two sides differ in their order, as they do over a `HashMap`.
    Rows {
        setup {
            let keys = ref_(if is_server() { ["a", "b", "c"] } else { ["c", "a", "b"] });
            let [named, bare, split] = [(); 3].map(|()| ref_(Vec::<&str>::new()));
        }
        template {
            <ul>
                <li v-for={key in keys} :key={key}>
                    <input type="checkbox" @change={named.push(key)} />{{ key }}
                </li>
            </ul>
            <p><input v-for={key in keys} type="checkbox" :value={key} v-model={bare} /></p>
            <dl>
                <template v-for={key in keys} :key={key}>
                    <dt>{{ key }}</dt><dd><input type="checkbox" @change={split.push(key)} /></dd>
                </template>
            </dl>
            <output>{{ named.concat() }}|{{ bare.concat() }}|{{ split.concat() }}</output>
        }
    }

    Failing {
        setup { use_server_data::<()>("failing", async { Err(Error::msg(side())) }).await?; }
        template { <p>Loaded</p> }
    }

    Values {
        setup {
            let failure = ref_(None::<String>);
            on_error_captured(|error| {
                failure.value = Some(error.to_string());
                false
            });
            let awkward = use_server_state("awkward", || is_server().then(awkward));
            let [english, french] = ["en", "fr"]
                .map(|it| use_fetch::<String>(Request::get("/word").header("accept-language", it)).data);
        }
        template {
            <p v-if={failure.is_some()}>{{ failure }}</p><Failing v-else />
            <p>{{ format!("{awkward:?}") }}</p>
            <p>{{ english }} {{ french }}</p>
        }
    }
}

fn side() -> &'static str {
    if is_server() { "from the server" } else { "loaded again" }
}

type Awkward = ([f64; 3], Option<f32>, Option<Option<u8>>, BTreeMap<(u8, u8), u128>);

/// JSON has none of these.
pub fn awkward() -> Awkward {
    ([f64::NAN, f64::NEG_INFINITY, -0.0], Some(f32::NAN), Some(None), [((1, 2), u128::MAX)].into())
}
