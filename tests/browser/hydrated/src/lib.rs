use motet::{
    Error, is_server,
    prelude::*,
    ssr::{use_server_data, use_server_state},
};
use std::time::Duration;

pub const HOSTILE: &str = "</script></textarea><!--<b>\r\n";

pub fn page(name: &str) -> View {
    match name {
        "texts" => view! { <Texts /> },
        "parser" => view! { <Parser /> },
        "sections" => view! { <Sections /> },
        "fields" => view! { <Fields /> },
        "data" => view! { <Suspense><Data /><template #fallback>Waiting</template></Suspense> },
        _ => panic!("there is no page `{name}`"),
    }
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
