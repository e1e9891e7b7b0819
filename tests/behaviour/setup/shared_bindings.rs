use super::*;
use motet::testing::{flush, live_nodes};
use std::{cell::Cell, rc::Rc};

/// It has no `Clone`, so nothing can have copied it.
struct Api {
    base: String,
    calls: Cell<u32>,
    _alive: Rc<()>,
}

impl Api {
    fn new(alive: &Rc<()>) -> Self {
        Self { base: "/api".into(), calls: Cell::new(0), _alive: alive.clone() }
    }

    fn count(&self) -> u32 {
        self.calls.replace(self.calls.get() + 1) + 1
    }

    async fn call(&self, path: &str) -> String {
        next_tick().await;
        format!("{}/{path} {}", self.base, self.count())
    }
}

component! {
    Client {
        props { alive: Rc<()>, log: Ref<Vec<String>> }
        emits { close() }
        setup {
            let api = Api::new(&alive.value);
            let load = async || log.value.push(api.call("load").await);
            let save = || async {
                emit.close();
                next_tick().await;
                next_tick().await;
                log.value.push(api.call("save").await);
            };
            let length = computed(|| api.base.len());
            on_mounted(load);
        }
        template { <button @click={load} /><button @click={save} />{{ api.base }} {{ length }} }
    }
}

#[test]
fn handlers_computeds_and_the_template_share_one_value_until_the_last_has_ended() {
    let (counted, log, is_open) = (Rc::new(()), ref_(Vec::new()), ref_(true));
    let alive = counted.clone();
    let page = mount(view! { <Client v-if={is_open} :alive :log @close={is_open = false} /> });
    assert_eq!(page.text(), "/api 4");
    click_each(&page);
    assert_eq!(taken(log), ["/api/load 1", "/api/load 2", "/api/save 3"]);
    page.flush();
    assert_eq!(Rc::strong_count(&counted), 2, "only the test and its view hold it");
}

#[composable]
fn use_search(words: Vec<String>, prefix: String) -> (ReadRef<usize>, impl Fn(&str) -> bool, View) {
    let total = computed(|| {
        let mut total = prefix.len();
        for word in &words {
            total += word.len();
        }
        total
    });
    let has =
        |word: &str| prefix == word || words.iter().any(|it| *it == format!("{prefix}{word}"));
    assert_eq!(prefix, "a");
    (total, has, view! { <p>{{ prefix }}{{ words.len() }}</p> })
}

#[test]
fn a_composables_closures_share_its_parameters() {
    let (total, has, view) = use_search(vec!["ab".into()], "a".into());
    assert_eq!((total.get(), has("a"), has("b"), has("c")), (3, true, true, false));
    assert_eq!(mount(view).text(), "a1");
}

#[test]
#[composable]
fn a_closure_that_is_used_twice_shares_what_it_names() {
    let (api, count, log) = (Api::new(&Rc::new(())), ref_(0), ref_(Vec::new()));
    let note = || log.value.push(api.count());
    watch_effect(note);
    watch(count, |_, _| note());
    note();
    count.value += 1;
    flush();
    assert_eq!(log.value, [1, 2, 3]);
}

#[test]
#[composable]
fn each_run_of_a_watcher_may_spawn_with_it() {
    let (api, count, log) = (Api::new(&Rc::new(())), ref_(0), ref_(Vec::new()));
    watch_immediate(count, |_, _| {
        spawn(async { log.value.push(api.call("a").await) });
    });
    count.value += 1;
    flush();
    assert_eq!(log.value, ["/api/a 1", "/api/a 2"]);
}

#[test]
#[composable]
fn a_shared_ref_or_a_pointer_is_shared_too() {
    let (count, config) = (ref_(1).share(), Rc::new((String::from("ab"), 3)));
    let sum = computed(|| count.value + config.0.len());
    let grow = || count.value += config.1 + (*config).0.len();
    grow();
    assert_eq!((sum.value, count.value), (8, 6));
}

#[test]
#[composable]
fn what_one_closure_takes_is_still_moved() {
    struct Parts(String, u8);
    let (nodes, text, parts) = (live_nodes(), String::from("a"), Parts("b".into(), 1));
    let sizes = (|| parts.1, || parts.1 + 1);
    let take: Box<dyn FnOnce() -> Vec<u8>> = match sizes.0() + sizes.1() {
        3 => Box::new(|| text.into_bytes()),
        _ => Box::new(|| text.into()),
    };
    assert_eq!((take(), parts.0, live_nodes()), (vec![b'a'], "b".into(), nodes));
}

component! {
    Email {
        setup {
            use motet::composables::{rules::*, use_validation};
            let name = ref_(String::new());
            let field = use_validation().field(name, [rule(|name| name.contains('@'), "Needs an @")]);
        }
        template { <button @click={name = "a"} />{{ field.error }} }
    }
}

#[test]
fn a_rules_closure_knows_the_type_of_its_field() {
    let page = mount(view! { <Email /> });
    click_each(&page);
    assert_eq!(page.text(), "Needs an @");
}
