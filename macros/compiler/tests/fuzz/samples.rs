//! Valid input for each macro, and pieces to damage it with.

pub const COMPONENTS: &[&str] = &[
    r#"pub Counter {
        props { label: String, step: i32 = 1, format: Option<fn(i32) -> String> }
        emits { changed(i32) }
        setup {
            let count = ref_(0);
            let add = || count.value += step.value;
            watch(count, |new, _| emit.changed(*new));
        }
        template {
            <button @click.stop={add} :class={ big: count > 9 }>{{ label }}: {{ count }}</button>
            <p v-if={count > 1}>Twice (or more)</p> <p v-else>"Don't stop."</p>
        }
    }"#,
    r#"List<T: Clone> where T: PartialEq {
        props { items: Vec<T> }
        slots { row(item: T, index: usize) }
        template {
            <ul><li v-for={(item, index) in items} :key={index}>
                <slot name="row" :item :index>none</slot>
            </li></ul>
        }
        style scoped { "li { color: red }" }
    }"#,
    r#"Form {
        models { text: String [upper] = "a" }
        expose { reset: fn() }
        setup { let reset = || text.value.clear(); }
        template {
            <input v-model.trim="text" ref={field} :[name]={v} v-bind={attrs} v-focus:a.b={1} />
            <ui::List::<u8> v-model:open={a.b[0]} @saved={|x: u8| n = x}>
                <template #row={item, index: i}>{{ item }}</template>
            </ui::List>
        }
    }"#,
    r#"Quoted { template {
        <p v-if="a.b > 1 && !c" @click="n += 1; m = x" :class="{ a: b, c: e }" title="&lt;&#x41;" />
        <p v-else-if="d"><i v-for="(a, i) in 0..3" v-bind:key="a" v-on:keyup.ctrl.exact="f" v-text="t" /></p>
        <template v-else><b v-html={h} /> 1.5 &nbsp;&#65; <br> <A v-slot:[n]="{ a }" /></template>
        <select v-model.number={n}><option :value={1}>a</option></select>
    } }"#,
];

pub const VIEW: &str = r#"<!-- note --> <component :is={if a { A } else { B }} v-show={on} />
    <svg v-once><a :style={[{ color: c }, s]} @keyup.enter={m.entry(k).or_default().push(1); save()?} /></svg>
    <pre v-pre>{{ raw }} &amp;</pre>"#;

pub const COMPOSABLE: &str = r#"async fn use_items(items: Ref<Vec<u8>>) {
    (a.value, b.value) = (1, items.value[0]);
    for item in &items.value { assert!(matches!(item, 1 | 2 if b.value > 0), "{item}"); }
    if let Some(last) = items.value.pop() { spawn(async { save(last).await }); }
}"#;

pub const ROUTES: &str = r#"enum Route {
    #[route("/", redirect = Self::User { id: 1, tab: Tab::A })] Home,
    #[route("/users/:id", component = ui::User)] User { id: u32, #[route(nested)] tab: Tab },
    #[route("/files/*path", view = view! { {{ path.len() }} })] Files { path: Vec<String> },
    #[route("/find/é", component = Find)] Find {
        #[route(query = "q", default = 1)] r#type: u8,
        #[route(fragment)] at: Option<String>,
    },
    #[route(not_found, component = Lost)] Lost { url: String },
}"#;

pub const STORE: &str = r#"pub fn use_basket() -> Basket {
    #[persist] let lines: Ref<Vec<u8>> = ref_(Vec::new());
    let add = |line: u8| lines.value.push(line);
    let pay = async || -> Result<(), Error> { Ok(()) };
    Basket { lines: readonly(lines), add, pay }
}"#;

pub const STRUCT: &str =
    "pub struct User<T: Clone> where T: Eq { pub a: T, #[reactive(nested)] r#in: Vec<Tag> }";

/// Set apart by spaces. Each is whole tokens.
pub const PIECES: &str = r##"< > </ /> = : :: @ # . , ; - ! ? & * | || => .. $ 'a 'x' _ () [] {} {{}} {{a}}
    "" "é" "{" "a;b" "&#xD800;" "/:" "/*a/b" r#"a"# b"a" c"a" 1 1. 1u8 1e3 0x1 é r#in Self self crate in
    as async .await mut let fn for if match return move .value v-if v-else v-for v-model v-slot v-bind
    v-on v-pre v-once v-show template slot component is key ref name class style svg A a props emits
    models slots expose setup scoped <!-- --> #[a] #[route(query)] not_found nested"##;
